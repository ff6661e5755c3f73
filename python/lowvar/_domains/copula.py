"""Dependent variables with given margins."""

import math
from collections.abc import Sequence, Sized
from dataclasses import field
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import inherited
from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass
from lowvar._core.backend import extension
from lowvar._core.containers import Portable, portable
from lowvar._domains.distributions import Independent, Margins, Univariate
from lowvar._domains.domains import Domain


@dataclass(frozen=True, eq=False)
class Copula(Domain):
    """Variables with given distributions, whose ranks move together as in a normal or t vector.

    Parameters
    ----------
    distributions : sequence or mapping of SciPy distributions
        One for each coordinate, as for `Independent`.
    correlation : array of shape (dim, dim), or one number for every pair
        Of the normal or t vector. Kendall's tau is ``2 / pi * arcsin(correlation)``.
    degrees_of_freedom : float, optional
        Gives the t copula, which has tail dependence.

    References
    ----------
    Demarta and McNeil (2005). International Statistical Review 73, 111-129.

    Examples
    --------
    >>> from scipy import stats
    >>> lives = lv.Copula([stats.expon(), stats.expon(scale=2)], 0.5)
    >>> both_short = lambda x: (x < np.log(2) * np.array([1, 2])).all(axis=1)
    >>> round(lv.integrate(both_short, lives, seed=1).value, 2)
    0.33
    """

    distributions: Attribute[Margins, tuple[Univariate, ...]]
    correlation: Attribute[ArrayLike, Array]
    degrees_of_freedom: float | None = None
    _coordinates: Portable = field(default=None, repr=False, kw_only=True)

    def _build(self) -> extension.Domain:
        size = len(self.distributions) if isinstance(self.distributions, Sized) else 0
        coordinates = inherited(self._coordinates, size, "the coordinates")
        each = coordinates.entries(self.distributions, "distributions")
        margins = Independent(cast(Sequence[Univariate], each))
        ordered = coordinates.square(self.correlation, "correlation")
        given = arguments.numeric(ordered, "correlation")
        if given.ndim == 0:
            given = np.where(np.eye(margins.dim), 1.0, given)
        correlation = arguments.frozen(given, "correlation", 2)
        self._set(distributions=margins.distributions, correlation=correlation)
        self._set(_coordinates=portable(coordinates.labels))
        degrees = arguments.positive(self.degrees_of_freedom, "degrees_of_freedom")
        return extension.copula(margins._handle, correlation, degrees or math.inf)
