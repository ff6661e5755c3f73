"""Integrals under a baseline measure that is a product."""

from numpy.typing import ArrayLike

from lowvar._core.alignment import axis_of
from lowvar._core.arguments import flag, table, thread_count
from lowvar._core.backend import extension
from lowvar._core.functions import Function, function
from lowvar._core.native_failures import NativeFailures
from lowvar._estimators.results import Estimate, wrap


def product_integral(
    f: Function,
    draws: ArrayLike,
    log_q: ArrayLike,
    *,
    symmetric: bool = False,
    threads: int | None = None,
) -> Estimate:
    """The integral of `f`, from every combination of the draws' independent coordinates.

    Parameters
    ----------
    f : function
        As in `integrate`. It is evaluated about ``n**dim`` times.
    draws : array of shape (n, dim)
    log_q : array of shape (n, dim)
        The normalized log density of each coordinate's sampler, at that coordinate.
    symmetric : bool
        All coordinates come from one sampler, so they are pooled too.

    References
    ----------
    Kong et al. (2003). Journal of the Royal Statistical Society B 65, 585-618.
    """
    by_draw = axis_of(draws, 0, "draws").rows(log_q, "log_q")
    densities = axis_of(draws, 1, "draws").columns(by_draw, "log_q", may_differ=True)
    with NativeFailures():
        raw = extension.product_integral(
            function(f, "f"),
            table(draws, "draws"),
            table(densities, "log_q", in_kt=True),
            flag(symmetric, "symmetric"),
            thread_count(threads),
        )
    return wrap(raw)
