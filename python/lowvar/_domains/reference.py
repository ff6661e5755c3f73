"""A domain as the reference of a profile likelihood, which may be uniform or discrete."""

from functools import partial

import numpy as np

from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.functions import function
from lowvar._domains.distributions import Independent, domain_handle, is_univariate, log_density
from lowvar._domains.domains import Box, mapped_handle


def reference_handle(reference: object) -> extension.Distribution:
    handle = domain_handle(reference)
    if is_univariate(reference):
        reference = Independent([reference])
    if isinstance(reference, Independent):
        density = function(partial(log_density, reference.distributions), "the reference")
        return extension.Distribution(handle, density)
    if isinstance(reference, int | np.integer):
        reference = Box(np.zeros(reference), 1)
    if isinstance(reference, Box):
        handle = _uniform(*np.sort([reference.lower, reference.upper], axis=0))
    if not isinstance(handle, extension.Distribution):
        raise TypeError(
            "reference needs a density, as lv.Normal, a SciPy distribution, or lv.Mapped with "
            f"log_density has; {type(reference).__name__} has none"
        )
    return handle


def _uniform(lower: Array, upper: Array) -> extension.Domain:
    if not np.isfinite(upper - lower).all():
        raise ValueError("a Box is a reference only if it is finite; use lv.Normal or lv.StudentT")
    level = -np.log(upper - lower).sum()
    return mapped_handle(
        len(lower),
        lambda u: lower + u * (upper - lower),
        lambda x: np.where(((lower <= x) & (x <= upper)).all(axis=1), level, -np.inf),
    )
