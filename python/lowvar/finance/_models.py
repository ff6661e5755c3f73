"""Models of asset prices under the pricing measure."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import TYPE_CHECKING, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.alignment import Axis, inherited, portable
from lowvar._core.arguments import frozen, real
from lowvar._core.arrays import Array, SupportsArray
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._core.float_or_array import FloatOrArray
from lowvar._core.labels import Labelled, Labels, is_frame
from lowvar._core.stored import Stored
from lowvar.finance._times import years


@dataclass(frozen=True, eq=False)
class Curve(Stored):
    """A step function of time, for a rate, a dividend yield or a volatility.

    ``values[k]`` is the instantaneous (forward) value up to ``times[k]``; the last never ends.
    """

    times: Attribute[ArrayLike, Array]
    values: Attribute[ArrayLike, Array]

    def __post_init__(self) -> None:
        self._handle: extension.Curve
        knots = Axis()
        times, values = knots.rows(self.times, "times"), knots.rows(self.values, "values")
        self._set(times=years(times, "times"), values=frozen(values, "values", 1))
        self._set(_handle=extension.Curve(self.times, self.values))


Rate: TypeAlias = float | Curve
RateByAsset: TypeAlias = Rate | Sequence[Rate] | Mapping[str, Rate] | SupportsArray

if TYPE_CHECKING:  # each is read as it was given; these are types of the same kind as FloatOrArray

    class FloatOrCurve(float, Curve): ...

    class FloatOrCurveOrTuple(FloatOrCurve, tuple[FloatOrCurve, ...]): ...  # type: ignore[misc]


def _curve(value: object, name: str) -> extension.Curve:
    if isinstance(value, Curve):
        return value._handle
    if np.iterable(value) and not isinstance(value, str):
        raise TypeError(
            f"{name} must be a number or a finance.Curve, not a {type(value).__name__}; for values "
            "by tenor, write Curve(times, values), with forward values and times in years"
        )
    return extension.Curve([1.0], [real(value, name)])


def _pairs(matrix: Array) -> Array:
    return matrix[np.triu_indices(len(matrix), 1, matrix.shape[1])]


@dataclass(frozen=True, eq=False)
class BlackScholes(Stored):
    """Correlated geometric Brownian motions, simulated without any time-step error.

    Times are in years from today, and rates are continuously compounded. Series, mappings and
    frames are matched by their labels, and the assets are in the order of the first of them.

    Parameters
    ----------
    spot : float, or one for each asset
    rate : float or Curve
    volatility, dividend : float or Curve, or one for each asset
    correlation : matrix, optional
        The identity by default. A number is the correlation of every pair.
    """

    spot: Attribute[ArrayLike | Labelled, FloatOrArray]
    rate: Attribute[Rate, "FloatOrCurve"]
    volatility: Attribute[RateByAsset, "FloatOrCurveOrTuple"]
    dividend: Attribute[RateByAsset, "FloatOrCurveOrTuple"] = default(0.0)
    correlation: Attribute[ArrayLike | None, Array | None] = default(None)
    _assets: Labels | range | None = field(default=None, repr=False, kw_only=True)
    _one_correlation: bool = field(default=False, repr=False, compare=False, kw_only=True)

    def __post_init__(self) -> None:
        self._handle: extension.Model
        self._align()
        spot = frozen(self.spot, "spot", 1)
        self._set(spot=spot if np.ndim(self.spot) else float(spot[0]))
        volatility = self._curves("volatility", len(spot))
        dividend = self._curves("dividend", len(spot))
        if self.correlation is not None:
            matrix = frozen(self.correlation, "correlation", 2)
            given_as_one = np.ndim(self.correlation) == 0
            if given_as_one:
                matrix = np.where(np.eye(len(spot)), 1.0, matrix)
            # A pickle or `dataclasses.replace` passes the matrix that the number stood for.
            carried = bool(self._one_correlation) and len(set(_pairs(matrix))) <= 1
            self._set(correlation=matrix, _one_correlation=given_as_one or carried)
        rate = _curve(self.rate, "rate")
        handle = extension.black_scholes(spot, rate, volatility, dividend, self.correlation)
        self._set(_handle=handle)

    def _align(self) -> None:
        size = np.size(cast(ArrayLike, Axis().entries(self.spot, "spot")))
        assets = inherited(self._assets, size, "the assets")
        for name in ("spot", "volatility", "dividend"):
            if is_frame(getattr(self, name)):
                raise TypeError(f"{name} must have one entry for each asset, not be a DataFrame")
            self._set(**{name: assets.entries(getattr(self, name), name)})
        self._set(correlation=assets.square(self.correlation, "correlation"))
        self._set(_assets=portable(assets.labels))

    def _curves(self, name: str, assets: int) -> list[extension.Curve]:
        """A curve for each asset. A field that has an entry for each becomes a tuple."""
        given = getattr(self, name)
        if not np.iterable(given):
            return [_curve(given, name) for _ in range(assets)]
        each = tuple(given)
        self._set(**{name: each})
        return [_curve(one, name) for one in each]


@dataclass(frozen=True, eq=False, kw_only=True)
class Heston(Stored):
    """One asset with a stochastic variance, by Andersen's quadratic-exponential scheme.

    ``dV = mean_reversion (long_run_variance - V) dt + volatility_of_variance sqrt(V) dW``, from
    ``V = variance``. The error bar leaves out the bias of the time step: double `steps_per_year` to
    see it.
    """

    spot: float
    rate: Attribute[Rate, "FloatOrCurve"]
    variance: float
    mean_reversion: float
    long_run_variance: float
    volatility_of_variance: float
    correlation: float
    dividend: Attribute[Rate, "FloatOrCurve"] = default(0.0)
    steps_per_year: float = 32

    def __post_init__(self) -> None:
        self._handle: extension.Model
        handle = extension.heston(
            real(self.spot, "spot"),
            _curve(self.rate, "rate"),
            real(self.variance, "variance"),
            real(self.mean_reversion, "mean_reversion"),
            real(self.long_run_variance, "long_run_variance"),
            real(self.volatility_of_variance, "volatility_of_variance"),
            real(self.correlation, "correlation"),
            _curve(self.dividend, "dividend"),
            real(self.steps_per_year, "steps_per_year"),
        )
        self._set(_handle=handle)
