"""MBAR and BAR, with the interface of alchemlyb's estimators."""

import numpy as np

from lowvar._core import arguments
from lowvar._core.foreign_types import DataFrame
from lowvar._core.labels import is_frame
from lowvar._core.seeds import Seed
from lowvar._estimators.results import diagnose
from lowvar._likelihood.fit import mbar
from lowvar._likelihood.measure import MeasureFit
from lowvar._likelihood.origins import frame_origins
from lowvar.chemistry._results import Estimator, Results


def _require_frame(u_nk: object) -> None:
    if not is_frame(u_nk):
        raise TypeError(
            f"u_nk must be one alchemlyb frame, not a {type(u_nk).__name__}; join windows with "
            "alchemlyb.concat, and give arrays to lowvar.mbar"
        )


def _with_check(results: Results, fit: MeasureFit, correlated: bool | None) -> Results:
    if correlated is None and fit._handle.shows_autocorrelation():
        message = (
            "the rows are autocorrelated or repeated, so these errors, which are for independent "
            "draws, are too small; pass correlated=True, or thin the frame"
        )
        results.diagnostics += diagnose([("autocorrelated", message)])
    return results


class MBAR(Estimator):
    """`lowvar.mbar` as an alchemlyb estimator, which its plots and unit converters take.

    After `fit`, `delta_f_` and `d_delta_f_` are frames of the free energy from each row's state to
    each column's and of its error, in the unit of the fitted frame. `states_`, `overlap_matrix` and
    `diagnostics_` are set too.

    Parameters
    ----------
    maximum_iterations : int
    relative_tolerance, initial_f_k, method, verbose
        Taken so that alchemlyb's calls work, and unused: the fit finds its own start, and always
        converges fully.
    n_bootstraps : int
        If positive, `d_delta_f_` comes from that many resamples, drawn with `seed`.
    correlated : bool, optional
        Errors allow for autocorrelation, so that the frame need not be thinned. If it is left out,
        they are alchemlyb's, with a warning if the frame shows autocorrelation.
    seed, threads

    References
    ----------
    Shirts and Chodera (2008). Journal of Chemical Physics 129, 124105.
    """

    def __init__(
        self,
        maximum_iterations: int = 10000,
        relative_tolerance: float = 1e-7,
        initial_f_k: object = "BAR",
        method: str = "robust",
        n_bootstraps: int = 0,
        verbose: bool = False,
        *,
        correlated: bool | None = None,
        seed: Seed = None,
        threads: int | None = None,
    ) -> None:
        self.maximum_iterations = arguments.whole(maximum_iterations, "maximum_iterations", 1)
        self.n_bootstraps = arguments.whole(n_bootstraps, "n_bootstraps")
        self.correlated = arguments.optional_flag(correlated, "correlated")
        self.seed = seed
        self.threads = threads

    def fit(self, u_nk: DataFrame, compute_entropy_enthalpy: bool = False) -> "MBAR":
        """Fit a frame of energies, with its rows in any order, and return this estimator."""
        _require_frame(u_nk)
        fit = mbar(
            u_nk,
            correlated=bool(self.correlated),
            max_iterations=self.maximum_iterations,
            threads=self.threads,
        )
        results = Results.of(fit, u_nk)
        if self.n_bootstraps > 0:
            resampled = fit.bootstrap(self.n_bootstraps, seed=self.seed)
            results.add("f", -fit.log_c, np.atleast_2d(np.cov(resampled.T)))
        if arguments.flag(compute_entropy_enthalpy, "compute_entropy_enthalpy"):
            k = len(fit.log_c)
            changes = fit._changes([0, *range(k)])
            for name, own in ("h", slice(k, 2 * k)), ("sT", slice(2 * k, 3 * k)):
                results.add(name, changes.value[own], changes.covariance[own, own])
            results.diagnostics = changes.diagnostics
        self._results = _with_check(results, fit, self.correlated)
        return self

    @property
    def delta_h_(self) -> DataFrame:
        """The changes of enthalpy, after a fit with `compute_entropy_enthalpy`."""
        return self._frame("delta_h")

    @property
    def d_delta_h_(self) -> DataFrame:
        """The standard errors of `delta_h_`."""
        return self._frame("d_delta_h")

    @property
    def delta_sT_(self) -> DataFrame:
        """The changes of entropy, times the temperature."""
        return self._frame("delta_sT")

    @property
    def d_delta_sT_(self) -> DataFrame:
        """The standard errors of `delta_sT_`."""
        return self._frame("d_delta_sT")


class BAR(Estimator):
    """Bennett's method between consecutive sampled states, as an alchemlyb estimator.

    Its frames leave out the states without draws. `d_delta_f_` is given for every pair, and allows
    for the draws that adjacent pairs share.

    Parameters
    ----------
    maximum_iterations, relative_tolerance, method, verbose, correlated, threads
        As in `MBAR`.

    References
    ----------
    Bennett (1976). Journal of Computational Physics 22, 245-268.
    """

    def __init__(
        self,
        maximum_iterations: int = 10000,
        relative_tolerance: float = 1e-7,
        method: str = "false-position",
        verbose: bool = False,
        *,
        correlated: bool | None = None,
        threads: int | None = None,
    ) -> None:
        self.maximum_iterations = arguments.whole(maximum_iterations, "maximum_iterations", 1)
        self.correlated = arguments.optional_flag(correlated, "correlated")
        self.threads = threads

    def fit(self, u_nk: DataFrame) -> "BAR":
        """Fit a frame of energies, with its rows in any order, and return this estimator."""
        _require_frame(u_nk)
        sampled = np.unique(frame_origins(u_nk).columns)
        if len(sampled) < 2:
            states = list(u_nk.columns[sampled])
            raise ValueError(f"BAR needs draws from at least 2 states, but u_nk has only {states}")
        fit = mbar(
            u_nk if len(sampled) == u_nk.shape[1] else u_nk.iloc[:, sampled],
            method="bennett",
            correlated=bool(self.correlated),
            max_iterations=self.maximum_iterations,
            threads=self.threads,
        )
        self._results = _with_check(Results.of(fit, u_nk), fit, self.correlated)
        return self
