"""Path sampling, over nodes or over points."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias, TypedDict, cast, overload

from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import axis_of
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.foreign_types import Unpack
from lowvar._domains.distributions import DomainLike, domain_handle
from lowvar._domains.domains import Domain
from lowvar._engine.keywords import IntegrateKeywords
from lowvar._estimators.results import Estimate, wrap
from lowvar._integration.integrate import integrate

Score: TypeAlias = Callable[[Array, Array], ArrayLike]


class NodeKeywords(TypedDict, total=False):
    weights: ArrayLike | None
    correlated: bool | None


class PathKeywords(IntegrateKeywords, NodeKeywords, total=False):
    """Those of either form."""


@dataclass(frozen=True, eq=False)
class _WithLeadingTime(Domain):
    domain: object

    def _build(self) -> extension.Domain:
        return extension.with_leading_time(domain_handle(self.domain))


def _score_of_point(score: Score, x: Array) -> ArrayLike:
    return score(x[..., 0], x[..., 1:])


@overload
def path_sampling(
    score: Score, over: DomainLike, **options: Unpack[IntegrateKeywords]
) -> Estimate: ...
@overload
def path_sampling(
    score: ArrayLike, over: ArrayLike, **options: Unpack[NodeKeywords]
) -> Estimate: ...
def path_sampling(
    score: Score | ArrayLike, over: DomainLike | ArrayLike, **options: Unpack[PathKeywords]
) -> Estimate:
    """``log(c_1 / c_0)``, as the integral over t of the mean of ``d log q_t / dt`` under q_t.

    Parameters
    ----------
    score, over : an array of shape (draws, k), and k nodes
        The derivative at draws from each node. The quadrature is piecewise cubic, and the error
        includes an estimate of its own. The options are ``weights``, for another quadrature, and
        ``correlated``, if each column is a chain. By default they are tested for that.
    score, over : a function, and a domain
        ``score(t, x)`` turns points x of the domain into draws from q_t, for t in (0, 1), and
        returns the derivative there. The options are those of `integrate`.

    References
    ----------
    Gelman and Meng (1998). Simulating normalizing constants. Statistical Science 13, 163-185.

    Examples
    --------
    >>> score = lambda t, z: -1.5 * z[:, 0] ** 2 / (1 + 3 * t)  # q_t = exp(-(1 + 3t) x^2 / 2)
    >>> round(float(np.exp(lv.path_sampling(score, lv.Normal(0.0), seed=1).value)), 2)
    0.5
    """
    if callable(score):
        f = partial(_score_of_point, score)
        return integrate(f, _WithLeadingTime(over), **cast(IntegrateKeywords, options))
    arguments.require_known(options, list(NodeKeywords.__annotations__), "path_sampling over nodes")
    nodes = axis_of(score, 1, "score")
    raw = extension.path_sampling(
        arguments.table(score, "score", in_kt=True),
        arguments.frozen(nodes.entries(over, "the nodes"), "the nodes", 1),
        arguments.vector(nodes.entries(options.get("weights"), "weights"), "weights"),
        arguments.optional_flag(options.get("correlated"), "correlated"),
    )
    return wrap(raw)
