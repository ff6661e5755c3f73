"""Densities averaged over a group that keeps the baseline measure."""

from collections.abc import Sequence
from dataclasses import dataclass

from numpy.typing import ArrayLike

from lowvar._core.arguments import table, thread_count
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.functions import Function, function, optional_function
from lowvar._core.native_failures import NativeFailures
from lowvar._core.stored import Stored


@dataclass(frozen=True, eq=False)
class Symmetry(Stored):
    """A finite group of maps. Averaging over it keeps integrals, and can only lower the variance.

    Parameters
    ----------
    maps : sequence of functions
        The elements, each from ``(m, dim)`` to ``(m, dim)``. The identity may be left out. Closure
        is checked on a few draws.
    log_jacobians : sequence of functions or None, optional
        The log absolute determinant of each map, where None stands for 0.

    References
    ----------
    Kong et al. (2003). Journal of the Royal Statistical Society B 65, 585-618.

    Examples
    --------
    >>> x = np.random.default_rng(1).normal(1.0, size=(100, 1))
    >>> log_q = lambda x: np.column_stack([-((x - 1) ** 2) / 2, -((x + 1) ** 2) / 2])
    >>> fit = lv.fit_measure(lv.Symmetry([np.negative]).log_q(log_q, x), [100, 0])
    >>> fit.log_ratio(1, 0).standard_error
    0.0
    """

    maps: Sequence[Function]
    log_jacobians: Sequence[Function | None] | None = None

    def __post_init__(self) -> None:
        self._handle: extension.Symmetry
        self._set(maps=tuple(self.maps), log_jacobians=tuple(self.log_jacobians or ()) or None)
        maps = [function(g, "a map") for g in self.maps]
        jacobians = [optional_function(g, "a log Jacobian") for g in self.log_jacobians or ()]
        self._set(_handle=extension.Symmetry(maps, jacobians))

    def log_q(
        self, log_densities: Function, draws: ArrayLike, *, threads: int | None = None
    ) -> Array:
        """The log of each averaged density at the draws, for `fit_measure`.

        `log_densities` maps an ``(m, dim)`` array to ``(m, k)``.
        """
        densities = function(log_densities, "log_densities")
        with NativeFailures():
            return self._handle.log_q(densities, table(draws, "draws"), thread_count(threads))

    def values(
        self, f: Function, log_density: Function, draws: ArrayLike, *, threads: int | None = None
    ) -> Array:
        """The mean of `f` over each draw's orbit under one density, for an expectation."""
        both = function(f, "f"), function(log_density, "log_density")
        with NativeFailures():
            means = self._handle.values(*both, table(draws, "draws"), thread_count(threads))
        return means[:, 0] if means.shape[1] == 1 else means
