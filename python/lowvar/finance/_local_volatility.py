"""A volatility that depends on the time and the price."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.alignment import order_of_knots
from lowvar._core.arguments import frozen
from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._core.containers import labels_along, ndim
from lowvar._core.float_or_array import FloatOrArray
from lowvar._core.labels import Labelled, Labels, position
from lowvar.finance._curve import FloatOrCurve, FloatOrCurveOrTuple, Rate, curve_handle
from lowvar.finance._market import CashByAsset, Model, RateByAsset, steps_given
from lowvar.finance._times import year, years

ArrayByAsset: TypeAlias = ArrayLike | Sequence[ArrayLike] | Mapping[str, ArrayLike]


def _prices(value: object, name: str, most_axes: int) -> Array:
    if ndim(value) == 2 and len(set(map(np.size, cast(Sequence[ArrayLike], value)))) > 1:
        raise ValueError(f"every expiry needs equally many {name}; fill in those that are missing")
    return frozen(value, name, min(ndim(value) or 1, most_axes))


def _grid(volatility: object, times: Array, prices: Array) -> Array:
    grid = frozen(volatility, "volatility", 2)
    rows, columns = (labels_along(volatility, axis) for axis in (0, 1))
    if order := order_of_knots(rows, times, "volatility", "the times"):
        grid = grid[order]
    if prices.ndim == 1 and (order := order_of_knots(columns, prices, "volatility", "the prices")):
        grid = grid[:, order]
    return frozen(grid, "volatility", 2)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class LocalVolatility(Model):
    """``dS / S = (rate - dividend) dt + volatility(t, S) dW``, from a grid or from quotes.

    Interpolation is cubic in log price and linear in variance over time; extrapolation is flat.
    `spot`, `rate`, `dividend`, `correlation` and `cash_dividends` are as in `BlackScholes`, and
    `steps_per_year` as in `Heston`.

    Parameters
    ----------
    times, prices : array, or one for each asset
    volatility : matrix, or one for each asset
        With a row for each time and a column for each price.

    References
    ----------
    - Dupire (1994). Pricing with a smile. Risk 7(1), 18-20.
    - Kloeden and Platen (1992). Numerical Solution of Stochastic Differential Equations, section
      15.1. Springer.

    Examples
    --------
    >>> prices = np.geomspace(10, 1000, 60)
    >>> model = finance.LocalVolatility(
    ...     spot=100, rate=0, times=[1], prices=prices, volatility=[3 / np.sqrt(prices)]
    ... )
    >>> round(finance.price(finance.European(100, 1.0), model, seed=1).value, 2)
    11.93
    """

    spot: Attribute[ArrayLike | Labelled, FloatOrArray]
    rate: Attribute[Rate, FloatOrCurve]
    times: Attribute[ArrayByAsset, Array]
    prices: Attribute[ArrayByAsset, Array]
    volatility: Attribute[ArrayByAsset, Array]
    dividend: Attribute[RateByAsset, FloatOrCurveOrTuple] = default(0.0)
    correlation: Attribute[ArrayLike | None, Array | None] = default(None)
    cash_dividends: CashByAsset = None
    steps_per_year: float | None = None
    _implied: bool = field(default=False, repr=False)

    @classmethod
    def from_implied(
        cls,
        *,
        spot: ArrayLike | Labelled,
        rate: Rate,
        expiries: ArrayByAsset,
        strikes: ArrayByAsset,
        volatility: ArrayByAsset,
        dividend: RateByAsset = 0.0,
        correlation: ArrayLike | None = None,
        cash_dividends: CashByAsset = None,
        steps_per_year: float | None = None,
    ) -> "LocalVolatility":
        """The model that reprices Black's volatilities, given with a row for each expiry.

        Quotes with an arbitrage are refused. The sensitivities are by the quotes, and hold them
        fixed when anything else moves. `times`, `prices` and `volatility` keep the quotes.

        `strikes` may have a row for each expiry too. With several assets its first axis is theirs,
        unless it is a vector.

        References
        ----------
        Dupire (1994). Pricing with a smile. Risk 7(1), 18-20.
        """
        return cls(
            spot=spot,
            rate=rate,
            times=expiries,
            prices=strikes,
            volatility=volatility,
            dividend=dividend,
            correlation=correlation,
            cash_dividends=cash_dividends,
            steps_per_year=steps_per_year,
            _implied=True,
        )

    def __post_init__(self) -> None:
        self._surfaces: list[extension.LocalAsset]
        by_expiry = self._implied and ndim(self.spot) == 0
        own_axes = {"times": 1, "prices": 2 if by_expiry else 1, "volatility": 2}
        listed = [name for name, axes in own_axes.items() if ndim(self._given(name)) > axes]
        self._align(listed)
        for name in own_axes:
            if name in listed:
                self._list(name)
            elif isinstance(self._given(name), tuple):
                self._set(**{name: list(cast(Sequence[object], self._given(name)))})
        grids = self._grids(listed)
        rate = curve_handle(self.rate, "rate")
        make = extension.LocalAsset.from_implied if self._implied else extension.LocalAsset
        steps = steps_given(self.steps_per_year)
        dividends, cash = self._curves("dividend"), self._cash_dividends()
        surfaces = []
        for a, spot in enumerate(self._spots):
            try:
                surfaces.append(make(spot, rate, *grids[a], dividends[a], cash[a], steps))
            except ValueError as error:
                asset = (self._assets or range(len(grids)))[a]
                raise ValueError(f"asset {asset!r}: {error}" if grids[1:] else str(error)) from None
        handle = extension.local_volatility(surfaces, self._correlation())
        self._set(_surfaces=surfaces, _handle=handle)

    def volatility_at(self, time: float, price: ArrayLike, asset: int | str = 0) -> FloatOrArray:
        """The local volatility just after `time`, at a price or a vector of them."""
        surface = self._surfaces[position(asset, self._assets, len(self._surfaces))]
        values = surface.volatility_at(year(time, "time"), frozen(price, "price", 1))
        return cast(FloatOrArray, values if np.ndim(price) else float(values[0]))

    def _grids(self, listed: Sequence[str]) -> list[tuple[Array, Array, Array]]:
        """Each asset's times, prices and volatilities, which also become the attributes."""
        prices_name, times_name = ("strikes", "expiries") if self._implied else ("prices", "times")
        times = self._each("times", lambda x: years(x, times_name))
        most_axes = 2 if self._implied else 1
        prices = self._each("prices", lambda x: _prices(x, prices_name, most_axes))
        volatility = list(map(_grid, self._each("volatility", lambda x: x), times, prices))
        for name, each in (("times", times), ("prices", prices), ("volatility", volatility)):
            if each:
                self._set(**{name: tuple(each) if name in listed else each[0]})
        return list(zip(times, prices, volatility))

    def _nodes(self, value: object, asset: int | None) -> Labels | None:
        if not (isinstance(value, np.ndarray) and value.ndim == 2):
            return super()._nodes(value, asset)

        def along(name: str, size: int) -> Array:
            """Positions, if one grid serves assets that differ in this."""
            given: object = self._given(name)
            if isinstance(given, tuple):
                return np.arange(size, dtype=float) if asset is None else np.asarray(given[asset])
            return np.asarray(given)

        rows, columns = value.shape
        times, prices = np.broadcast_arrays(along("times", rows)[:, None], along("prices", columns))
        return tuple(zip(times.ravel().tolist(), prices.ravel().tolist()))

    def __repr__(self) -> str:
        renamed = {"times": "expiries", "prices": "strikes"} if self._implied else {}
        given = ", ".join(
            f"{renamed.get(name, name)}={value!r}"
            for name, value in self._fields().items()
            if not name.startswith("_")
        )
        return f"LocalVolatility{'.from_implied' if self._implied else ''}({given})"
