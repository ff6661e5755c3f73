"""The probability, the quantiles and the mean of the upper tail of a loss."""

from functools import partial

from lowvar._core import arguments
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.foreign_types import Unpack
from lowvar._core.functions import Function, function
from lowvar._domains.distributions import DomainLike, domain_handle
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.running import run_options, starting_state
from lowvar._estimators.results import Estimate


def probability(
    loss: Function,
    domain: DomainLike,
    above: float,
    *,
    adapt: bool | Estimate = True,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """``P(loss > above)``, however rare.

    Parameters
    ----------
    loss : function
        Maps an ``(m, dim)`` array to ``(m,)``. It should increase towards the event, since the
        pilot rounds raise a threshold on it in stages. Negate it for a lower tail.
    domain : int, Domain or SciPy distribution
        Any but a `Box`.
    above : float
    adapt, **options
        As in `integrate`, except those that concern controls.

    References
    ----------
    Rubinstein (1997). European Journal of Operational Research 99, 89-112.

    Examples
    --------
    >>> est = lv.probability(lambda z: z.sum(axis=1), lv.Normal(np.zeros(9)), above=18, seed=1)
    >>> print(f"{est.value:.1e}")
    9.9e-10
    """
    return _run("probability", loss, domain, arguments.real(above, "above"), adapt, options)


def quantile(
    loss: Function,
    domain: DomainLike,
    q: float,
    *,
    adapt: bool | Estimate = True,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """The least value that the loss stays at or below with probability `q`: the value at risk.

    The arguments are those of `probability`. A run cannot be resumed.

    References
    ----------
    - Rubinstein (1997). European Journal of Operational Research 99, 89-112.
    - Woodruff (1952). Journal of the American Statistical Association 47, 635-646.

    Examples
    --------
    >>> round(lv.quantile(lambda z: z.sum(axis=1), lv.Normal(np.zeros(4)), 0.999, seed=1).value, 2)
    6.18
    """
    return _run("quantile", loss, domain, arguments.real(q, "q"), adapt, options)


def tail_mean(
    loss: Function,
    domain: DomainLike,
    q: float,
    *,
    adapt: bool | Estimate = True,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """The mean of the loss's quantiles above `q`: the expected shortfall.

    The arguments are those of `probability`. A run cannot be resumed.

    References
    ----------
    Rockafellar and Uryasev (2000). Journal of Risk 2(3), 21-41.

    Examples
    --------
    >>> round(lv.tail_mean(lambda z: z[:, 0], lv.Normal(0.0), 0.975, seed=1).value, 3)
    2.338
    """
    return _run("tail_mean", loss, domain, arguments.real(q, "q"), adapt, options)


_RUNS = {
    "probability": extension.probability_run,
    "quantile": extension.quantile_run,
    "tail_mean": extension.tail_mean_run,
}


def _run(
    name: str, loss: Function, domain: DomainLike, x: float, adapt: object, options: RunKeywords
) -> Estimate:
    build = partial(_build, name, loss, domain, x, starting_state(adapt))
    return run_options(options, name).run(build)


def _build(
    name: str, f: object, domain: object, x: float, adapt: bool | Array, run: "extension.RunOptions"
) -> extension.Run:
    return _RUNS[name](function(f, "loss"), domain_handle(domain), x, adapt=adapt, **run)
