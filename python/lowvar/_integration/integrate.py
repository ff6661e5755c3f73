"""Integrals and expectations of a function."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arguments import Array
from lowvar._core.backend import extension
from lowvar._core.functions import (
    BlockFunction,
    DerivativeFunction,
    PairFunction,
    function,
    optional_function,
)
from lowvar._core.seeds import Seed
from lowvar._domains.distributions import domain_handle
from lowvar._domains.domains import Domain
from lowvar._estimators.results import Estimate
from lowvar._integration.progress import Progress
from lowvar._integration.running import RunOptions
from lowvar._sampling.samplers import Sampler, Sobol


def integrate(
    f: Any,
    domain: int | Domain,
    *,
    sampler: Sampler = Sobol(),
    n: int | None = None,
    atol: float | None = None,
    rtol: float | None = None,
    level: float = 0.95,
    max_n: int = 2**26,
    time_limit: float | None = None,
    replicates: int = 16,
    controls: Any = None,
    control_means: ArrayLike | None = None,
    coefficient: str | ArrayLike = "auto",
    derivatives: Callable[[Array], tuple[ArrayLike, ArrayLike]] | None = None,
    strata: Any = None,
    stratum_probabilities: ArrayLike | None = None,
    covariate: Any = None,
    covariate_degree: int = 2,
    seed: Seed = None,
    threads: int | None = None,
    executor: Any = None,
    progress: Progress = None,
    resume: Estimate | None = None,
) -> Estimate:
    """The integral of `f` over a domain, with a standard error from independent replicates.

    Parameters
    ----------
    f : function
        Maps an ``(m, dim)`` array to ``(m,)``, or to ``(m, p)`` for p outputs. A Numba ``cfunc``,
        ctypes function or ``LowLevelCallable`` with the signature ``double(int, double*)`` takes
        one point, and runs on all threads.
    domain : int, Domain or SciPy distribution
        An int is the unit cube.
    sampler : Sampler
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
    covariate : function, optional
        Makes each coefficient a polynomial in its value. The controls' means must not depend on it.
    covariate_degree : int
    seed : int, Generator or SeedSequence, optional
    threads : int, optional
        By default OpenMP's number. The result does not depend on it.
    executor : concurrent.futures.Executor or dask.distributed.Client, optional
    progress : bool or function, optional
        By default a bar on a terminal or in a notebook, once a run has lasted. A function is
        called with the evaluations done and those planned.
    resume : Estimate, optional
        An earlier result of the same problem, to carry on from.

    Examples
    --------
    >>> est = lv.integrate(lambda x: np.exp(x.sum(axis=1)), 3, atol=1e-4, seed=1)
    >>> bool(abs(est.value - (np.e - 1) ** 3) < 2e-4), est.converged
    (True, True)
    """
    options = RunOptions(
        sampler=sampler,
        n=n,
        atol=atol,
        rtol=rtol,
        level=level,
        max_n=max_n,
        time_limit=time_limit,
        replicates=replicates,
        coefficient=coefficient,
        seed=seed,
        threads=threads,
        executor=executor,
        progress=progress,
        resume=resume,
    )
    build = partial(
        _build,
        f,
        domain,
        {"controls": controls, "strata": strata, "covariate": covariate},
        derivatives,
        control_means=_mean_rows(control_means),
        stratum_probabilities=arguments.vector(stratum_probabilities, "stratum_probabilities"),
        covariate_degree=arguments.whole(covariate_degree, "covariate_degree"),
    )
    return options.run(build)


def _mean_rows(control_means: Any) -> Any:
    if control_means is None:
        return None
    return arguments.table(
        np.atleast_2d(arguments.numeric(control_means, "control_means")), "control_means"
    )


def _build(f: Any, domain: Any, functions: dict[str, Any], derivatives: Any, **options: Any) -> Any:
    integrand = function(f, "f")
    means = options["control_means"]
    paired = functions["controls"] is None and means is not None and means.size > 0
    if paired and isinstance(integrand, BlockFunction):
        by_stratum = functions["strata"] is not None and len(means) > 1
        integrand = PairFunction(f, "f", means.shape[1] if by_stratum else means.size)
    if derivatives is not None:
        gradient = str(options["coefficient"]) == "gradient"
        options["derivatives"] = DerivativeFunction(derivatives, gradient)
    options |= {name: optional_function(g, name) for name, g in functions.items()}
    return extension.Run(integrand, domain_handle(domain), **options)
