"""Integrals and expectations of a function."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array, Floats
from lowvar._core.backend import extension
from lowvar._core.functions import (
    BlockFunction,
    DerivativeFunction,
    Derivatives,
    Function,
    Integrand,
    PairFunction,
    function,
    optional_function,
)
from lowvar._core.labels import Labelled
from lowvar._core.native import Description
from lowvar._core.seeds import Seed
from lowvar._domains.distributions import DomainLike, domain_handle
from lowvar._engine.executors import Executor
from lowvar._engine.keywords import ErrorMethod
from lowvar._engine.progress import Progress
from lowvar._engine.running import RunOptions, starting_state
from lowvar._estimators.coefficient import Coefficient, by_control, means_by_control
from lowvar._estimators.results import Estimate
from lowvar._sampling.samplers import Sampler, Sobol


def integrate(
    f: Integrand,
    domain: DomainLike,
    *,
    sampler: Sampler = Sobol(),
    n: int | None = None,
    atol: float | None = None,
    rtol: float | None = None,
    level: float = 0.95,
    max_n: int = 2**26,
    time_limit: float | None = None,
    replicates: int = 16,
    controls: Function | None = None,
    control_means: ArrayLike | Labelled | None = None,
    coefficient: Coefficient = "auto",
    derivatives: Derivatives | None = None,
    strata: Function | None = None,
    stratum_probabilities: ArrayLike | Labelled | None = None,
    covariate: Function | None = None,
    covariate_degree: int = 2,
    adapt: bool | Estimate = False,
    error: ErrorMethod = "replicates",
    seed: Seed = None,
    threads: int | None = None,
    executor: Executor | None = None,
    progress: Progress = None,
    resume: Estimate | None = None,
) -> Estimate:
    """The integral of `f` over a domain, with a standard error.

    Parameters
    ----------
    f : function
        Maps an ``(m, dim)`` array to ``(m,)``, or to ``(m, p)`` for p outputs. A Numba ``cfunc``,
        ctypes function or ``LowLevelCallable`` with the signature ``double(int, double*)`` takes
        one point, and runs on all threads.
    domain : int, Domain or SciPy distribution
        An int is the unit cube.
    sampler : Sampler
        Where the points come from. The default suits most problems.
    n : int, optional
        Evaluations over all replicates, rounded up to a balanced size. With a tolerance, the least
        to use. With no `n`, tolerance or time limit, 2**16.
    atol, rtol, level : float, optional
        Stop when the interval at `level` is within ``max(atol, rtol * |value|)`` of every output.
    max_n : int
        Bounds a run to a tolerance or to a time limit.
    time_limit : float, optional
        In seconds. The result is that of the last stage completed.
    replicates : int
        How many independent copies of the design share `n`. Their spread gives the error.
    controls : function, optional
        Like `f`, with known integrals. If only `control_means` is given, `f` returns the pair
        ``(values, control_values)``.
    control_means : array, optional
        One for each control; or a row for each stratum, which then has its own coefficient.
    coefficient : str or array
        Fixed values, or one of ``"auto"``, ``"mc"``, ``"replicates"``, ``"internal"``,
        ``"gradient"``, ``"mixed_partial"``, ``"cross_fitted"``, ``"ridge"``, ``"likelihood"`` and
        ``"ratio"``.
    derivatives : function, optional
        For ``"gradient"`` or ``"mixed_partial"``, in place of differences. Returns the derivatives
        of `f` and of the controls with respect to the cube's coordinates: gradients of shape
        ``(m, dim)`` or mixed partials of shape ``(m,)``, with one more axis for several.
    strata : function, optional
        Gives each point's stratum, from 0, for post-stratification.
    stratum_probabilities : array, optional
        The known probability of each stratum.
    covariate : function, optional
        Makes each coefficient a polynomial in its value. The controls' means must not depend on it.
    covariate_degree : int
        The degree of that polynomial.
    adapt : bool or Estimate
        Adaptive importance sampling, fitted in pilot rounds. `n` counts those, and the result's `n`
        is at most ``1.25 * n``. An earlier result of such a run gives a warm start.
    error : {"replicates", "bayesian"}
        From the spread of independent replicates, or from a Gaussian process fitted to one long
        one. That needs fewer evaluations of a smooth `f`, and keeps them all. It takes a `Lattice`
        or a net in one base, such as `Sobol`.
    seed : int, Generator or SeedSequence, optional
        By default fresh entropy. The result's `seed` replays the run.
    threads : int, optional
        By default OpenMP's number. The result does not depend on it.
    executor : concurrent.futures.Executor or dask.distributed.Client, optional
        Shares the run among its workers, with the same result.
    progress : bool or function, optional
        By default a bar on a terminal or in a notebook, for a long run. A function is
        called with the evaluations done and those planned.
    resume : Estimate, optional
        An earlier result of the same problem, to carry on from.

    References
    ----------
    - Owen (1997). SIAM Journal on Numerical Analysis 34, 1884-1910.
    - Hickernell, Lemieux and Owen (2005). Statistical Science 20, 1-31.

    Examples
    --------
    >>> est = lv.integrate(lambda x: np.exp(x.sum(axis=1)), 3, atol=1e-4, seed=1)
    >>> bool(abs(est.value - np.expm1(1) ** 3) < 2e-4), est.converged
    (True, True)
    """
    outputs, columns = Axis(), Axis()
    count = len(list(stratum_probabilities)) if np.iterable(stratum_probabilities) else 0
    groups = Axis(range(count), "the strata")  # a function numbers its strata from 0
    probabilities = groups.entries(stratum_probabilities, "stratum_probabilities")
    means = means_by_control(control_means, columns, None if strata is None else groups)
    mean_rows = None
    if means is not None:
        name = "control_means"
        mean_rows = arguments.table(np.atleast_2d(arguments.numeric(means, name)), name)
    options = RunOptions(
        sampler=sampler,
        n=n,
        atol=atol,
        rtol=rtol,
        level=level,
        max_n=max_n,
        time_limit=time_limit,
        replicates=replicates,
        coefficient=by_control(coefficient, columns, outputs),
        seed=seed,
        threads=threads,
        executor=executor,
        progress=progress,
        resume=resume,
    )
    problem = _Problem(
        f=f,
        domain=domain,
        controls=controls,
        control_means=mean_rows,
        outputs=outputs,
        control_columns=columns,
        derivatives=derivatives,
        strata=strata,
        stratum_probabilities=arguments.vector(probabilities, "stratum_probabilities"),
        covariate=covariate,
        covariate_degree=arguments.whole(covariate_degree, "covariate_degree"),
        adapt=starting_state(adapt),
        bayesian=bool(arguments.choice(error, "error", ErrorMethod)),
    )
    return options.run(problem.build)


@dataclass(frozen=True, eq=False, kw_only=True)
class _Problem:
    """What is integrated, in a form that pickles, so that a worker can build the run again."""

    f: Integrand
    domain: DomainLike
    controls: Function | None
    control_means: Floats | None
    outputs: Axis
    control_columns: Axis
    derivatives: Derivatives | None
    strata: Function | None
    stratum_probabilities: Array | None
    covariate: Function | None
    covariate_degree: int
    adapt: bool | Array
    bayesian: bool

    def build(self, options: "extension.RunOptions") -> extension.Run:
        derivatives = None
        if self.derivatives is not None:
            gradient = str(options["coefficient"]) == "gradient"
            derivatives = DerivativeFunction(self.derivatives, gradient, self.control_columns)
        return extension.Run(
            self._integrand(),
            domain_handle(self.domain),
            controls=optional_function(self.controls, "controls", self.control_columns),
            control_means=self.control_means,
            derivatives=derivatives,
            strata=optional_function(self.strata, "strata"),
            stratum_probabilities=self.stratum_probabilities,
            covariate=optional_function(self.covariate, "covariate"),
            covariate_degree=self.covariate_degree,
            adapt=self.adapt,
            bayesian=self.bayesian,
            **options,
        )

    def _integrand(self) -> BlockFunction | Description:
        integrand, means = function(self.f, "f", self.outputs), self.control_means
        if self.controls is not None or means is None or means.size == 0:
            return integrand
        if not isinstance(integrand, BlockFunction):
            return integrand
        by_stratum = self.strata is not None and len(means) > 1
        count = means.shape[1] if by_stratum else means.size
        return PairFunction(integrand, count, self.control_columns)
