"""Detection of the burn-in of a time series."""

from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.attributes import dataclass
from lowvar._core.backend import extension
from lowvar._core.stored import Stored
from lowvar._estimators.results import Diagnostic, diagnose


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Equilibration(Stored):
    """The result of `equilibration`.

    Attributes
    ----------
    start : int
        The position of the first entry to keep.
    inefficiency : float
        The statistical inefficiency from there on: how many entries are worth one independent draw.
    effective_sample_size : float
        The number of entries kept, divided by `inefficiency`.
    diagnostics : tuple of Diagnostic
    """

    start: int
    inefficiency: float
    effective_sample_size: float
    diagnostics: tuple[Diagnostic, ...]

    def __repr__(self) -> str:
        codes = "".join(f", {diagnostic.code}" for diagnostic in self.diagnostics)
        return (
            f"Equilibration(start={self.start}, inefficiency={self.inefficiency:.3g}, "
            f"effective_sample_size={self.effective_sample_size:.0f}{codes})"
        )


def equilibration(series: ArrayLike) -> Equilibration:
    """The end of a series' burn-in: the start that maximizes the effective sample size.

    Every start is tried, at a cost in proportion to the length. A series that is too short, or that
    equilibrates only in its second half, gets a warning.

    Parameters
    ----------
    series : array of length n
        Values at even steps of time, in the order simulated.

    References
    ----------
    - Chodera (2016). Journal of Chemical Theory and Computation 12, 1799-1805.
    - Geyer (1992). Practical Markov chain Monte Carlo. Statistical Science 7, 473-483.

    Examples
    --------
    >>> t = np.arange(20_000)
    >>> series = 10 * np.exp(-t / 100) + np.random.default_rng(1).normal(size=len(t))
    >>> 200 < lv.equilibration(series).start < 1000
    True
    """
    start, inefficiency, size, raw = extension.equilibration(arguments.table(series, "series"))
    return Equilibration(
        start=start,
        inefficiency=inefficiency,
        effective_sample_size=size,
        diagnostics=diagnose(raw),
    )
