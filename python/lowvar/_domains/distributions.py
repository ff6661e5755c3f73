"""SciPy's distributions as domains."""

import numbers
from collections.abc import Callable, Mapping, Sequence, Sized
from dataclasses import field
from functools import partial
from typing import Protocol, TypeAlias, TypeGuard, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.alignment import inherited
from lowvar._core.arguments import whole
from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass
from lowvar._core.backend import extension
from lowvar._core.containers import Portable, portable
from lowvar._domains.domains import Domain, NormalDomain, StudentDomain, mapped_handle


class FrozenUnivariate(Protocol):
    """Such as ``stats.gamma(3)``."""

    def ppf(self, probabilities: Array, /) -> ArrayLike: ...


class NewStyleUnivariate(Protocol):
    """Such as ``stats.Normal(mu=0, sigma=1)``."""

    def icdf(self, probabilities: Array, /) -> ArrayLike: ...


class Continuous(Protocol):
    def logpdf(self, x: Array, /) -> Array: ...


class Discrete(Protocol):
    def logpmf(self, x: Array, /) -> Array: ...


class MultivariateNormal(Protocol):
    @property
    def mean(self) -> ArrayLike: ...
    @property
    def cov(self) -> ArrayLike: ...


class MultivariateT(Protocol):
    @property
    def df(self) -> float: ...
    @property
    def loc(self) -> ArrayLike: ...
    @property
    def shape(self) -> ArrayLike: ...


Univariate: TypeAlias = FrozenUnivariate | NewStyleUnivariate
Margins: TypeAlias = Sequence[Univariate] | Mapping[str, Univariate]
Distribution: TypeAlias = Domain | Univariate | MultivariateNormal | MultivariateT
DomainLike: TypeAlias = int | Distribution


def is_univariate(distribution: object) -> TypeGuard[Univariate]:
    return hasattr(distribution, "ppf") or hasattr(distribution, "icdf")


def _has_density(distribution: object) -> bool:
    # A new-style discrete distribution has a logpdf too, which is infinite.
    discrete = any(base.__name__ == "DiscreteDistribution" for base in type(distribution).__mro__)
    return hasattr(distribution, "logpdf") and not discrete


def _quantile_function(distribution: Univariate) -> Callable[[Array], ArrayLike]:
    return distribution.icdf if hasattr(distribution, "icdf") else distribution.ppf


def _quantiles(distributions: Sequence[Univariate], u: Array) -> Array:
    return np.array([_quantile_function(d)(column) for d, column in zip(distributions, u.T)]).T


def log_density(distributions: Sequence[Univariate], x: Array) -> ArrayLike:
    """Of independent coordinates; for a discrete one, its log probability."""
    return sum(
        cast(Continuous, d).logpdf(column) if _has_density(d) else cast(Discrete, d).logpmf(column)
        for d, column in zip(distributions, x.T)
    )


@dataclass(frozen=True, eq=False)
class Independent(Domain):
    """Independent SciPy distributions, frozen or new style, by their quantile functions.

    A mapping gives the coordinates labels.

    References
    ----------
    Devroye (1986). Non-Uniform Random Variate Generation, chapter 2. Springer.

    Examples
    --------
    >>> from scipy import stats
    >>> domain = lv.Independent([stats.expon(), stats.Normal(mu=2, sigma=1)])
    >>> round(lv.integrate(lambda x: x.prod(axis=1), domain, seed=1).value, 1)
    2.0
    """

    distributions: Attribute[Margins, Sequence[Univariate]]
    _coordinates: Portable = field(default=None, repr=False, kw_only=True, compare=False)

    def _build(self) -> extension.Domain:
        size = len(self.distributions) if isinstance(self.distributions, Sized) else 0
        coordinates = inherited(self._coordinates, size, "the coordinates")
        given = cast(Sequence[Univariate], coordinates.entries(self.distributions, "distributions"))
        each = tuple(given) if np.iterable(given) else ()
        if not each or not all(map(is_univariate, each)):
            raise TypeError(
                "distributions must be a sequence of univariate SciPy distributions, "
                f"not {self.distributions!r}"
            )
        if any(np.ndim(_quantile_function(d)(cast(Array, 0.5))) > 0 for d in each):
            raise ValueError(
                "a SciPy distribution with arrays of parameters is several distributions; "
                "give lv.Independent a list of them"
            )
        self._set(distributions=each, _coordinates=portable(coordinates.labels))
        density = partial(log_density, each) if all(map(_has_density, each)) else None
        return mapped_handle(len(each), partial(_quantiles, each), density)


def domain_handle(domain: object) -> extension.Domain:
    if isinstance(domain, numbers.Real) and not isinstance(domain, bool):
        return extension.unit_cube(whole(domain, "the dimension", 1))
    if type(domain).__name__ == "multivariate_normal_frozen":
        normal = cast(MultivariateNormal, domain)
        domain = NormalDomain(normal.mean, normal.cov)
    elif type(domain).__name__ == "multivariate_t_frozen":
        t = cast(MultivariateT, domain)
        domain = StudentDomain(t.df, t.loc, t.shape)
    elif is_univariate(domain):
        domain = Independent([domain])
    if not isinstance(domain, Domain):
        raise TypeError(
            "domain must be a dimension, a SciPy distribution or a lowvar domain such as "
            f"lv.Box(lower, upper) or lv.Independent(distributions), not {domain!r}"
        )
    return domain._handle
