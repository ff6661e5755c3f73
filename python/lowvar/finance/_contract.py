"""A contract that the user writes."""

import contextlib
import reprlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Protocol, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar.finance._booleans import refusing_inverted_bools
from lowvar.finance._cross_check import OnPath, first_difference
from lowvar.finance._products import Product
from lowvar.finance._recording import Recording, check_size
from lowvar.finance._replay import Assets, Payment, Replay, ShapeError, Step
from lowvar.finance._symbols import Symbol, symbol
from lowvar.finance._times import year_or_years


class Prices(Protocol):
    """To a type checker the symbols are arrays, for NumPy's functions must accept them."""

    def __call__(self, time: ArrayLike, /) -> Array: ...
    def lowest(self, start: ArrayLike, end: ArrayLike, /) -> Array: ...
    def highest(self, start: ArrayLike, end: ArrayLike, /) -> Array: ...


class _Spot:
    """The prices, as a contract's function is given them."""

    def __init__(self, recording: Recording) -> None:
        self._recording = recording

    def __call__(self, time: ArrayLike) -> Symbol:
        """The price at `time`, or an array of the assets'. An array of times adds a first axis."""
        return Symbol(self._recording, self._recording.add("spot", (), _dates(time)))

    def lowest(self, start: ArrayLike, end: ArrayLike) -> Symbol:
        """The least price at any moment from `start` to `end`; its axes are those of a price."""
        return self._extreme(start, end, -1.0)

    def highest(self, start: ArrayLike, end: ArrayLike) -> Symbol:
        """The same for the greatest."""
        return self._extreme(start, end, 1.0)

    def _extreme(self, start: ArrayLike, end: ArrayLike, side: float) -> Symbol:
        ends = np.broadcast_arrays(_dates(start), _dates(end))
        return Symbol(self._recording, self._recording.add("extreme", (), *ends, side))


def _dates(time: object) -> Array:
    if isinstance(time, Symbol):
        raise TypeError("a date cannot depend on a price; read each date, and use np.where")
    return year_or_years(time, "a date")


Terms: TypeAlias = Callable[[Prices], Iterable[tuple[ArrayLike, ArrayLike]]]


@dataclass(frozen=True, eq=False, init=False, repr=False)
class RecordedProduct(Product):
    _steps: tuple[Step, ...] = field(init=False)
    _payments: tuple[Payment, ...] = field(init=False)
    # How the record differs from NumPy: on one asset (False), or on several (True).
    _disagreements: tuple[tuple[bool, str], ...] = field(init=False)

    def _record(self, terms: Terms) -> None:
        recording = Recording()
        with refusing_inverted_bools():
            payments = _payments_of(terms(cast(Prices, _Spot(recording))), recording)
        recording.open = False
        self._set(_steps=tuple(recording.steps), _payments=payments)
        self.__post_init__()
        # Replay it now, to raise at once any error that does not depend on the model.
        differences: dict[bool, str | None] = {}
        for trial in recording.trials():
            several = trial.assets.number > 1
            with contextlib.suppress(ShapeError):
                if several not in differences:
                    self._product(trial)
                    differences[several] = first_difference(
                        cast(OnPath, terms), self._steps, payments, trial
                    )
        self._set(_disagreements=tuple((k, text) for k, text in differences.items() if text))
        if differences and all(differences.values()):
            self._require_agreement(next(iter(differences)))

    def _require_agreement(self, several: bool) -> None:
        if difference := dict(self._disagreements).get(several):
            raise ValueError(
                f"with {'several assets' if several else 'one asset'}, the record of this function "
                f"is not what NumPy computes: {difference}. Join prices with np.stack, not "
                "np.array; write a = a + x, not a += x; keep no state between calls; or use a "
                "Payoff"
            )

    def __post_init__(self) -> None:
        self._built: dict[Assets, extension.Product]
        self._set(_built={})

    def _product(self, replay: Replay) -> extension.Product:
        for payment in self._payments:
            replay.pay(*payment)
        return replay.record.product()

    def _build(self, assets: Assets) -> extension.Product:
        if assets not in self._built:
            self._require_agreement(assets.number > 1)
            self._built[assets] = self._replayed(assets)
        return self._built[assets]

    def _replayed(self, assets: Assets) -> extension.Product:
        """One asset is a number or an array, as the spot is, unless only the other way fits."""

        def product(asset_axis: bool) -> extension.Product:
            return self._product(Replay(self._steps, assets, asset_axis=asset_axis))

        try:
            return product(assets.listed)
        except ShapeError as error:
            with contextlib.suppress(ShapeError):
                if assets.number == 1:
                    return product(not assets.listed)
            raise ValueError(str(error)) from None


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Contract(RecordedProduct):
    """Your own contract, which is recorded once and then runs at native speed.

    `terms` takes a function ``spot``, and yields pairs ``(time, amount)``, each discounted from
    its own time. ``spot(t)`` is the price at t, or an array of them for several assets, and an
    array of times adds a first axis. ``spot(0)`` is a fixing, which does not move with the spot.
    ``spot.lowest(t0, t1)`` and ``spot.highest(t0, t1)`` monitor the path continuously.

    The prices are symbols. Compute with arithmetic, comparisons, ``&``, ``|``, ``~``, ``@``,
    indices, and NumPy's `where`, `maximum`, `minimum`, `clip`, `abs`, `exp`, `log`, `sqrt`,
    `power`, `min`, `max`, `sum` and `mean`. Python's ``if`` cannot branch on them.
    `terms` is also run on real arrays for a few paths, and refused if its record pays otherwise.

    References
    ----------
    Savine and Andreasen (2021). Modern Computational Finance: Scripting for Derivatives and xVA.
    Wiley.

    Examples
    --------
    >>> def autocall(spot):
    ...     alive = np.True_
    ...     for year in (1, 2, 3):
    ...         called = spot(year) >= 100
    ...         yield year, np.where(alive & called, 100 + 8 * year, 0)
    ...         alive = alive & ~called
    ...     yield 3, alive * np.where(spot(3) >= 70, 100, spot(3))
    >>> model = finance.BlackScholes(spot=100, rate=0.03, volatility=0.25, dividend=0.01)
    >>> round(finance.price(finance.Contract(autocall), model, atol=1e-3, seed=1).value, 1)
    93.7
    """

    def __init__(self, terms: Terms) -> None:
        if not callable(terms):
            raise TypeError(f"terms must be a function of spot, not {reprlib.repr(terms)}")
        self._record(terms)

    def __repr__(self) -> str:
        times = np.concatenate([times.ravel() for times, _ in self._payments])
        return f"Contract({len(times)} payment(s), the last at {times.max():g})"


def _payments_of(given: object, recording: Recording) -> tuple[Payment, ...]:
    payments: list[Payment] = []
    listed = isinstance(given, Iterable) and not isinstance(given, Symbol)
    for pair in cast(Iterable[object], given) if listed else [given]:
        if not (isinstance(pair, tuple | list) and len(pair) == 2) or isinstance(pair[0], Symbol):
            raise TypeError(
                "a contract's function must yield pairs, as in `yield time, amount`, where the "
                f"time is fixed; it gave {reprlib.repr(pair)}"
            )
        times = year_or_years(pair[0], "the time of a payment")
        payments.append((times, symbol(recording, pair[1])._step))
        check_size(len(payments))
    if not payments:
        raise ValueError("the contract makes no payment; its function must `yield time, amount`")
    return tuple(payments)
