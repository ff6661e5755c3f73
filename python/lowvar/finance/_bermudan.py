"""Early exercise."""

import reprlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias, cast

from numpy.typing import ArrayLike

from lowvar._core.backend import extension
from lowvar.finance._contract import Prices, RecordedProduct
from lowvar.finance._replay import Replay
from lowvar.finance._times import years

Amount: TypeAlias = Callable[[Prices, float], ArrayLike]
Basis: TypeAlias = Callable[[Prices, float], Sequence[ArrayLike] | ArrayLike]


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Bermudan(RecordedProduct):
    """Pays ``payoff(spot, t)`` at the one of `times` that its holder chooses, or nothing.

    `payoff` is recorded as a `Contract` is, and may read any price up to ``t``. Priced alone, its
    estimate has a `lower` and an `upper` bound, and an interval that spans both.

    Parameters
    ----------
    payoff : callable
    times : array
    basis : callable, optional
        ``basis(spot, t)`` lists the regressors for the continuation value. A constant is added, and
        paths in and out of the money get separate regressions. The default basis is automatic.

    References
    ----------
    - Longstaff and Schwartz (2001). Review of Financial Studies 14, 113-147.
    - Rogers (2002). Monte Carlo valuation of American options. Mathematical Finance 12, 271-286.

    Examples
    --------
    >>> put = finance.Bermudan(lambda spot, t: np.maximum(40 - spot(t), 0), np.arange(1, 51) / 50)
    >>> est = finance.price(put, finance.BlackScholes(spot=36, rate=0.06, volatility=0.2), seed=1)
    >>> round(est.lower.value, 2), round(est.upper.value, 2)
    (4.48, 4.48)
    """

    def __init__(self, payoff: Amount, times: ArrayLike, *, basis: Basis | None = None) -> None:
        for name, given in (("payoff", payoff), ("basis", basis or payoff)):
            if not callable(given):
                raise TypeError(
                    f"{name} must be a function of spot and a time, not {reprlib.repr(given)}"
                )
        dates = years(times, "times")
        extension.require_exercise_times(dates)

        def terms(spot: Prices) -> Iterable[tuple[float, ArrayLike]]:
            for time in dates.tolist():
                yield time, payoff(spot, time)
                regressors = () if basis is None else basis(spot, time)
                listed = regressors if isinstance(regressors, list | tuple) else [regressors]
                yield from ((time, cast(ArrayLike, regressor)) for regressor in listed)

        self._record(terms)

    def __repr__(self) -> str:
        times = {float(time) for time, _ in self._payments}
        return f"Bermudan({len(times)} date(s), the last at {max(times):g})"

    def _product(self, replay: Replay) -> extension.Product:
        """The first entry of each date is what it pays, and the others are regressors."""
        last = None
        for time, step in self._payments:
            if time == last:
                for regressor in replay.result(step).ravel():
                    replay.record.pay(float(time), regressor)
            else:
                replay.pay(time, step)
            last = time
        return replay.record.bermudan()
