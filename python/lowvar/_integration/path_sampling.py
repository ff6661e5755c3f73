"""Path sampling, over nodes or over points."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arguments import Array
from lowvar._core.backend import extension
from lowvar._domains.distributions import domain_handle
from lowvar._domains.domains import Domain
from lowvar._estimators.results import Estimate, wrap
from lowvar._integration.integrate import integrate


@dataclass(frozen=True, eq=False)
class _AfterTime(Domain):
    domain: Any

    def _build(self) -> Any:
        return extension.with_leading_time(domain_handle(self.domain))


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
    raw = extension.path_sampling(
        arguments.table(score, "score"),
        arguments.frozen(nodes, "the nodes", 1),
        arguments.vector(weights, "weights"),
        arguments.flag(correlated, "correlated"),
    )
    return wrap(raw)
