"""Domains map the unit cube to the user's space."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arguments import Array, frozen, whole
from lowvar._core.backend import extension
from lowvar._core.functions import function
from lowvar._core.stored import Stored

CONSTRUCTIONS = ["forward", "bridge", "pca"]


@dataclass(frozen=True, eq=False)
class Domain(Stored):
    """What every domain offers. Where a domain is asked for, an int is the unit cube.

    Attributes
    ----------
    dim : int
        The number of coordinates, in the cube and in the domain.
    """

    def __post_init__(self) -> None:
        self._handle: Any
        self.dim: int
        handle = self._build()
        self._set(_handle=handle, dim=handle.dim())

    def _build(self) -> Any:
        raise TypeError("Domain is a base class; use Box, Normal or another domain")

    def transform(self, points: ArrayLike) -> Array:
        """The images of an ``(n, dim)`` array of points inside the unit cube."""
        return np.ascontiguousarray(self._handle.transform(arguments.table(points, "points")))


@dataclass(frozen=True, eq=False)
class Box(Domain):
    """Lebesgue measure on a box. Integrals, and control means, are not divided by its volume.

    Bounds may be infinite. Such sides suit integrands that live on a scale of about 1 near the
    finite bound, or near 0.

    Examples
    --------
    >>> est = lv.integrate(lambda x: np.exp(-x[:, 0] ** 2), lv.Box(-np.inf, np.inf), seed=1)
    >>> round(est.value**2, 4)
    3.1416
    """

    lower: ArrayLike
    upper: ArrayLike

    def _build(self) -> Any:
        lower, upper = frozen(self.lower, "lower", 1), frozen(self.upper, "upper", 1)
        if np.ndim(self.lower) == 0 or np.ndim(self.upper) == 0:
            lower, upper = (side.copy() for side in np.broadcast_arrays(lower, upper))
        self._set(lower=lower, upper=upper)
        return extension.box(lower, upper)


def _location_and_matrix(location: Any, matrix: Any, names: tuple[str, str]) -> tuple[Array, Any]:
    centre = frozen(location, names[0], 1)
    if matrix is None:
        return centre, None
    spread = arguments.numeric(matrix, names[1])
    if spread.ndim == 0:
        spread = np.full(len(centre), spread)
    if np.ndim(location) == 0:
        centre = np.full(len(spread), centre[0])
    return centre, frozen(spread, names[1], min(spread.ndim, 2))


@dataclass(frozen=True, eq=False)
class Normal(Domain):
    """A normal distribution, built by principal components.

    Parameters
    ----------
    mean : array of length dim, or a number
    cov : array of shape (dim, dim), optional
        May be singular. A vector or a number gives the variances; by default they are 1.
    """

    mean: ArrayLike
    cov: ArrayLike | None = None

    def _build(self) -> Any:
        mean, cov = _location_and_matrix(self.mean, self.cov, ("mean", "cov"))
        self._set(mean=mean, cov=cov)
        return extension.normal(mean, cov)


@dataclass(frozen=True, eq=False)
class StudentT(Domain):
    """A multivariate t distribution.

    Parameters
    ----------
    degrees_of_freedom : float
    location, shape
        As `mean` and `cov` are for `Normal`.
    independent : bool
        Map independent t variables, in place of a spherical vector.
    """

    degrees_of_freedom: float
    location: ArrayLike
    shape: ArrayLike | None = None
    _: KW_ONLY
    independent: bool = False

    def _build(self) -> Any:
        location, shape = _location_and_matrix(self.location, self.shape, ("location", "shape"))
        self._set(location=location, shape=shape)
        degrees = arguments.real(self.degrees_of_freedom, "degrees_of_freedom")
        independent = arguments.flag(self.independent, "independent")
        return extension.student_t(degrees, location, shape, independent)


@dataclass(frozen=True, eq=False)
class BrownianMotion(Domain):
    """Standard Brownian motion at the given times.

    Parameters
    ----------
    times : increasing array
    construction : {"pca", "bridge", "forward"}
        Which features of the path get the leading, most even, coordinates.
    correlation : array of shape (c, c), optional
        Between c components. ``x.reshape(len(x), len(times), c)`` then separates them.
    """

    times: ArrayLike
    _: KW_ONLY
    construction: str = "pca"
    correlation: ArrayLike | None = None

    def _build(self) -> Any:
        self._set(times=frozen(self.times, "times", 1))
        if self.correlation is not None:
            self._set(correlation=frozen(self.correlation, "correlation", 2))
        construction = arguments.choice(self.construction, "construction", CONSTRUCTIONS)
        return extension.brownian_motion(self.times, construction, self.correlation)


@dataclass(frozen=True, eq=False)
class Mapped(Domain):
    """Your own distribution: the law of ``map(u)`` for uniform u.

    Parameters
    ----------
    dim : int
    map : function
        From an ``(m, dim)`` array in the unit cube to one of the same shape.
    log_density : function, optional
        The normalized log density, which a proposal needs.
    """

    dim: int
    map: Callable[[Array], ArrayLike]
    log_density: Callable[[Array], ArrayLike] | None = None

    def _build(self) -> Any:
        return mapped_handle(whole(self.dim, "dim", 1), self.map, self.log_density)


def mapped_handle(dim: int, map: Any, log_density: Any) -> Any:
    draws = extension.mapped(dim, function(map, "map"))
    if log_density is None:
        return draws
    return extension.Distribution(draws, function(log_density, "log_density"))
