"""The sampling density that minimizes the variance of a fit's log ratios."""

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array
from lowvar._core.attributes import dataclass
from lowvar._core.backend import extension
from lowvar._core.containers import items_of
from lowvar._core.labels import Labels
from lowvar._core.stored import Stored
from lowvar._estimators.results import Estimate


@dataclass(frozen=True, eq=False, repr=False)
class BestSampler(Stored):
    """The result of `MeasureFit.best_sampler`.

    Attributes
    ----------
    variance : Estimate
        n times the mean variance of the log ratios, from n independent draws of the best density.
    present_variance : float
        The same for the draws of the fit.
    """

    variance: Estimate
    present_variance: float
    _log_c: Array
    _columns: tuple[int, ...]
    _labels: Labels | None

    @property
    def efficiency(self) -> float:
        """The share of the present draws that the best density would need.

        It can exceed 1, since a fit also knows how many draws came from each sampler.
        """
        return float(self.variance.value) / self.present_variance

    def log_density(self, log_q: ArrayLike) -> Array:
        """The best density's logarithm, at any points.

        `log_q` has a row for each point and the columns of the fit; for `mbar`, minus the energies.
        The integral is 1 on the scale of `log_c`: it is the first constant, unless any is known.
        """
        axis = Axis(self._labels, "the fit's columns")
        columns = (axis.columns if items_of(log_q) is None else axis.entries)(log_q, "log_q")
        table = np.atleast_2d(arguments.numeric(columns, "log_q", in_kt=True))
        scale = self._log_c + np.log(self.variance.value) / 2
        return extension.best_log_density(arguments.table(table, "log_q"), scale, self._columns)

    def __repr__(self) -> str:
        return (
            f"BestSampler(variance={self.variance}, present_variance={self.present_variance:.3g}, "
            f"efficiency={self.efficiency:.0%})"
        )
