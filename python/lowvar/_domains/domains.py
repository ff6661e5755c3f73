"""Domains map the unit cube to the user's space."""

from dataclasses import KW_ONLY, field, replace
from typing import Literal, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis, inherited
from lowvar._core.arguments import frozen, whole
from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._core.containers import Portable, portable
from lowvar._core.functions import Function, function
from lowvar._core.native_failures import NativeFailures
from lowvar._core.stored import Stored

Construction: TypeAlias = Literal["forward", "bridge", "pca", "auto"]


@dataclass(frozen=True, eq=False)
class Domain(Stored):
    """What every domain offers. Where a domain is asked for, an int is the unit cube.

    Attributes
    ----------
    dim : int
        The number of coordinates, in the cube and in the domain.
    """

    def __post_init__(self) -> None:
        self._handle: extension.Domain
        self.dim: int
        handle = self._build()
        self._set(_handle=handle, dim=handle.dim())

    def _build(self) -> extension.Domain:
        raise TypeError("Domain is a base class; use Box, Normal or another domain")

    def transform(self, points: ArrayLike) -> Array:
        """The images of an ``(n, dim)`` array of points inside the unit cube."""
        with NativeFailures():
            return np.ascontiguousarray(self._handle.transform(arguments.table(points, "points")))


@dataclass(frozen=True, eq=False)
class Box(Domain):
    """Lebesgue measure on a box. Integrals, and control means, are not divided by its volume.

    Bounds may be infinite. Such sides suit integrands that live on a scale of about 1 near the
    finite bound, or near 0. A side whose bounds are reversed changes the sign.

    Examples
    --------
    >>> est = lv.integrate(lambda x: np.exp(-x[:, 0] ** 2), lv.Box(-np.inf, np.inf), seed=1)
    >>> round(est.value**2, 4)
    3.1416
    """

    lower: Attribute[ArrayLike, Array]
    upper: Attribute[ArrayLike, Array]
    _coordinates: Portable = field(default=None, repr=False, kw_only=True, compare=False)

    def _build(self) -> extension.Domain:
        sides = inherited(self._coordinates, np.size(self.lower), "the coordinates")
        given = sides.entries(self.lower, "lower"), sides.entries(self.upper, "upper")
        lower, upper = frozen(given[0], "lower", 1), frozen(given[1], "upper", 1)
        if any(np.ndim(cast(ArrayLike, side)) == 0 for side in given):
            lower, upper = (side.copy() for side in np.broadcast_arrays(lower, upper))
        self._set(lower=lower, upper=upper, _coordinates=portable(sides.labels))
        return extension.box(lower, upper)


def _location_and_matrix(
    domain: "NormalDomain | StudentDomain", names: tuple[str, str]
) -> tuple[Array, Array | None]:
    """Reads the two fields, and stores them in one order with the labels of the coordinates."""
    size = np.size(cast(ArrayLike, Axis().entries(getattr(domain, names[0]), names[0])))
    coordinates = inherited(domain._coordinates, size, "the coordinates")
    location = coordinates.entries(getattr(domain, names[0]), names[0])
    matrix = coordinates.square(getattr(domain, names[1]), names[1])
    centre, spread = frozen(location, names[0], 1), None
    if matrix is not None:
        given = arguments.numeric(matrix, names[1])
        if given.ndim == 0:
            given = np.full(len(centre), given)
        if np.ndim(cast(ArrayLike, location)) == 0:
            centre = np.full(len(given), centre[0])
        spread = frozen(given, names[1], min(given.ndim, 2))
    domain._set(**dict(zip(names, (centre, spread))))
    domain._set(_coordinates=portable(coordinates.labels))
    return centre, spread


@dataclass(frozen=True, eq=False)
class NormalDomain(Domain):
    """`lowvar.Normal` without `probability`, which needs the engine."""

    mean: Attribute[ArrayLike, Array]
    cov: Attribute[ArrayLike | None, Array | None] = default(None)
    _coordinates: Portable = field(default=None, repr=False, kw_only=True)

    def _build(self) -> extension.Domain:
        mean, cov = _location_and_matrix(self, ("mean", "cov"))
        return extension.normal(mean, cov)


@dataclass(frozen=True, eq=False)
class StudentDomain(Domain):
    """`lowvar.StudentT` without `probability`, which needs the engine."""

    degrees_of_freedom: float
    location: Attribute[ArrayLike, Array]
    shape: Attribute[ArrayLike | None, Array | None] = default(None)
    _: KW_ONLY
    independent: bool = False
    _coordinates: Portable = field(default=None, repr=False)

    def _build(self) -> extension.Domain:
        location, shape = _location_and_matrix(self, ("location", "shape"))
        degrees = arguments.real(self.degrees_of_freedom, "degrees_of_freedom")
        independent = arguments.flag(self.independent, "independent")
        return extension.student_t(degrees, location, shape, independent)


def in_order(domain: object, coordinates: Axis) -> object:
    """A labelled `Normal` or `StudentT` with its coordinates in that order; others as they are."""
    if not isinstance(domain, NormalDomain | StudentDomain):
        return domain
    order = coordinates.order(domain._coordinates, "a proposal")
    if order is None:
        return domain
    matrix = domain.cov if isinstance(domain, NormalDomain) else domain.shape
    if matrix is not None:
        matrix = matrix[np.ix_(*[order] * matrix.ndim)]
    if isinstance(domain, NormalDomain):
        return NormalDomain(domain.mean[order], matrix)
    return replace(domain, location=domain.location[order], shape=matrix, _coordinates=None)


@dataclass(frozen=True, eq=False)
class BrownianMotion(Domain):
    """Standard Brownian motion at the given times.

    Parameters
    ----------
    times : increasing array
    construction : {"pca", "bridge", "forward", "auto"}
        Which features of the path get the first, most uniform, coordinates. ``"auto"`` takes the
        principal components of a few dates, and bridges between those.
    correlation : array of shape (c, c), optional
        Between c components. ``x.reshape(len(x), len(times), c)`` then separates them.

    References
    ----------
    - Caflisch, Morokoff and Owen (1997). Journal of Computational Finance 1(1), 27-46.
    - Acworth, Broadie and Glasserman (1998). In Monte Carlo and Quasi-Monte Carlo Methods 1996,
      Springer, 1-18.
    """

    times: Attribute[ArrayLike, Array]
    _: KW_ONLY
    construction: Construction = "pca"
    correlation: Attribute[ArrayLike | None, Array | None] = default(None)

    def _build(self) -> extension.Domain:
        self._set(times=frozen(self.times, "times", 1))
        if self.correlation is not None:
            matrix = Axis().square(self.correlation, "correlation")
            self._set(correlation=frozen(matrix, "correlation", 2))
        construction = arguments.choice(self.construction, "construction", Construction)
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
    map: Function
    log_density: Function | None = None

    def _build(self) -> extension.Domain:
        return mapped_handle(whole(self.dim, "dim", 1), self.map, self.log_density)


def mapped_handle(dim: int, map: Function, log_density: Function | None) -> extension.Domain:
    draws = extension.mapped(dim, function(map, "map"))
    if log_density is None:
        return draws
    return extension.Distribution(draws, function(log_density, "log_density"))
