"""Bridge sampling and path sampling."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from numpy.typing import ArrayLike

from lowvar import _arguments as arguments
from lowvar._arguments import Array
from lowvar._backend import core
from lowvar._domains import Domain, domain_handle
from lowvar._integrate import integrate
from lowvar._results import Estimate, wrap


def bridge_sampling(
    log_q: ArrayLike,
    counts: ArrayLike,
    *,
    log_bridge: ArrayLike | Callable[[int, int], ArrayLike] | None = None,
    correlated: bool = False,
    threads: int | None = None,
) -> Estimate:
    """``log(c_j / c_0)`` for j = 1, 2, ...; a scalar for two samplers.

    Parameters
    ----------
    log_q, counts, correlated, threads
        As in `fit_measure`, with the rows grouped by sampler.
    log_bridge : array of length n, or function, optional
        The log of your bridge function at every draw, or a function that gives it for the pair of
        samplers ``h < j``. With more than two samplers this is Tan's extended estimator. By default
        the bridge is the optimal one.

    Examples
    --------
    >>> x = np.random.default_rng(1).normal(np.repeat([0.0, 1.0], 5000))
    >>> log_q = np.column_stack([-(x**2) / 2, 3 - (x - 1) ** 2 / 2])
    >>> geometric = -log_q.mean(axis=1)
    >>> round(lv.bridge_sampling(log_q, [5000, 5000], log_bridge=geometric).value, 1)
    3.0
    """

    def for_pair(h: int, j: int) -> Array:
        values = log_bridge(h, j) if callable(log_bridge) else log_bridge
        return arguments.frozen(values, "log_bridge", 1)

    labels = arguments.column_labels(log_q)
    raw = core.bridge_sampling(
        arguments.table(log_q, "log_q"),
        arguments.frozen(arguments.by_label(counts, labels, "counts"), "counts", 1),
        None if log_bridge is None else for_pair,
        arguments.flag(correlated, "correlated"),
        arguments.thread_count(threads),
    )
    return wrap(raw, labels=labels and labels[1:])


@dataclass(frozen=True, eq=False)
class _AfterTime(Domain):
    domain: Any

    def _build(self) -> Any:
        return core.with_leading_time(domain_handle(self.domain))


def _score_of_point(score: Callable[[Array, Array], ArrayLike], x: Array) -> ArrayLike:
    return score(x[:, 0], x[:, 1:])


def path_sampling(score: Any, over: Any, **options: Any) -> Estimate:
    """``log(c_1 / c_0)``, as the integral over t of the mean of ``d log q_t / dt`` under q_t.

    Parameters
    ----------
    score, over : an array of shape (draws, k), and k nodes
        The derivative at draws from each node. The quadrature is piecewise cubic, and the error
        includes an estimate of its own. The options are ``weights``, for another quadrature, and
        ``correlated``, if each column is a chain.
    score, over : a function, and a domain
        ``score(t, x)`` turns points x of the domain into draws from q_t, for t in (0, 1), and
        returns the derivative there. The options are those of `integrate`.

    Examples
    --------
    >>> score = lambda t, z: -1.5 * z[:, 0] ** 2 / (1 + 3 * t)  # q_t = exp(-(1 + 3t) x^2 / 2)
    >>> round(float(np.exp(lv.path_sampling(score, lv.Normal(0.0), seed=1).value)), 2)
    0.5
    """
    if callable(score):
        return integrate(partial(_score_of_point, score), _AfterTime(over), **options)
    arguments.require_known(options, ["weights", "correlated"], "path_sampling over nodes")
    return _over_nodes(score, over, **options)


def _over_nodes(
    score: Any, nodes: Any, *, weights: Any = None, correlated: bool = False
) -> Estimate:
    raw = core.path_sampling(
        arguments.table(score, "score"),
        arguments.frozen(nodes, "the nodes", 1),
        arguments.vector(weights, "weights"),
        arguments.flag(correlated, "correlated"),
    )
    return wrap(raw)
