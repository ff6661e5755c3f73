"""The normal and t distributions, with the probabilities of boxes."""

from functools import partial
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import inherited
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.foreign_types import Unpack
from lowvar._core.labels import Labelled
from lowvar._domains.domains import NormalDomain, StudentDomain
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.running import run_options
from lowvar._estimators.results import Estimate


class Normal(NormalDomain):
    """A normal distribution, built by principal components.

    Parameters
    ----------
    mean : array of length dim, or a number
    cov : array of shape (dim, dim), optional
        May be singular. A vector or a number gives the variances; by default they are 1.

    References
    ----------
    Acworth, Broadie and Glasserman (1998). In Monte Carlo and Quasi-Monte Carlo Methods 1996,
    Springer, 1-18.
    """

    def probability(
        self,
        lower: ArrayLike | Labelled | None = None,
        upper: ArrayLike | Labelled | None = None,
        **options: Unpack[RunKeywords],
    ) -> Estimate:
        """The probability of a box, with a small relative error however small it is.

        Parameters
        ----------
        lower, upper : number or array, optional
            May be infinite, as they are by default.
        **options
            Those of `integrate` that say how many points to use, and which.

        References
        ----------
        - Genz (1992). Journal of Computational and Graphical Statistics 1, 141-149.
        - Botev (2017). Journal of the Royal Statistical Society B 79, 125-148.

        Examples
        --------
        >>> z = lv.Normal(0, 0.5 + 0.5 * np.eye(9))
        >>> round(z.probability(upper=0, seed=1).value, 4)
        0.1
        """
        return _box_probability(self, lower, upper, options)


class StudentT(StudentDomain):
    """A multivariate t distribution.

    Parameters
    ----------
    degrees_of_freedom : float
    location, shape
        As `mean` and `cov` are for `Normal`.
    independent : bool
        Map independent t variables, in place of a spherical vector.

    References
    ----------
    Genz and Bretz (2009). Computation of Multivariate Normal and t Probabilities. Springer.
    """

    def probability(
        self,
        lower: ArrayLike | Labelled | None = None,
        upper: ArrayLike | Labelled | None = None,
        **options: Unpack[RunKeywords],
    ) -> Estimate:
        """The probability of a box, as in `Normal.probability`.

        References
        ----------
        Genz and Bretz (2009). Computation of Multivariate Normal and t Probabilities. Springer.
        """
        return _box_probability(self, lower, upper, options)


def _box_probability(
    law: Normal | StudentT, lower: object, upper: object, options: RunKeywords
) -> Estimate:
    coordinates = inherited(law._coordinates, law.dim, "the coordinates")

    def side(given: object, name: str, infinity: float) -> Array:
        entries = infinity if given is None else coordinates.entries(given, name)
        bounds = arguments.frozen(entries, name, 1)
        return np.repeat(bounds, law.dim) if np.ndim(cast(ArrayLike, entries)) == 0 else bounds

    build = partial(_build, law, side(lower, "lower", -np.inf), side(upper, "upper", np.inf))
    return run_options(options, "probability").run(build)


def _build(
    law: Normal | StudentT, lower: Array, upper: Array, options: "extension.RunOptions"
) -> extension.Run:
    handle = cast("extension.Normal | extension.StudentT", law._handle)
    return extension.box_run(handle, lower, upper, **options)
