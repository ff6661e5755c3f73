"""Multilevel quasi-Monte Carlo."""

import dataclasses
from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.foreign_types import Unpack
from lowvar._core.functions import BlockFunction
from lowvar._domains.distributions import DomainLike, domain_handle
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.running import run_options
from lowvar._estimators.results import Estimate, wrap, wrap_quietly


def multilevel(
    difference: Callable[[int, Array], ArrayLike],
    domain_at: Callable[[int], DomainLike],
    *,
    max_level: int = 20,
    cost: Callable[[int], float] | None = None,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """The limit of the means of ``f_0, f_1, ...``, such as a simulation with ever finer steps.

    It adds levels until their bias is small, and puts the points where they gain the most for
    their cost. The error includes that bias, and the result's `levels` holds each term.

    Parameters
    ----------
    difference : function
        ``difference(level, x)`` is ``f_level - f_(level - 1)`` at the ``(m, dim)`` points `x`, or
        ``f_0`` at level 0. Compute both from the same `x`, so that they differ little.
    domain_at : function
        From a level to its domain, which is anything that `integrate` takes.
    max_level : int
        The finest level that may be asked for. At least the levels up to 2 are run, if allowed.
    cost : function, optional
        From a level to the cost of one evaluation, in any unit. By default its dimension, or twice
        the cost of the level before if that is more.
    **options
        Those of `integrate` that say how many points to use, and which. `n` and `max_n` count the
        evaluations of all the levels. A run cannot be resumed.

    References
    ----------
    - Giles (2008). Multilevel Monte Carlo path simulation. Operations Research 56, 607-617.
    - Giles and Waterhouse (2009). In Advanced Financial Modelling, de Gruyter, 165-181.

    Examples
    --------
    The mean of a geometric Brownian motion, by Euler's steps:

    >>> def euler(path):
    ...     return (1 + 0.1 / path.shape[1] + 0.2 * np.diff(path, prepend=0)).prod(axis=1)
    >>> def difference(level, path):
    ...     return euler(path) - (euler(path[:, 1::2]) if level else 0)
    >>> def paths(level):
    ...     return lv.BrownianMotion(np.arange(1, 2**level + 1) / 2**level, construction="bridge")
    >>> est = lv.multilevel(difference, paths, atol=2e-4, seed=1)
    >>> bool(abs(est.value - np.exp(0.1)) < 2e-4)
    True
    """
    for name, given in ("difference", difference), ("domain_at", domain_at), ("cost", cost or int):
        if not callable(given):
            raise TypeError(f"{name} must be a function of the level, not a {type(given).__name__}")
    finest = arguments.whole(max_level, "max_level")
    build = partial(_build, difference, domain_at, finest, cost, Axis())
    (total, *terms), seed = run_options(options, "multilevel").finish(build)
    return dataclasses.replace(wrap(total, seed=seed), levels=tuple(map(wrap_quietly, terms)))


def _build(
    difference: Callable[[int, Array], ArrayLike],
    domain_at: Callable[[int], DomainLike],
    max_level: int,
    cost: Callable[[int], float] | None,
    outputs: Axis,
    options: "extension.RunOptions",
) -> extension.LevelRun:
    def values(level: int, x: Array) -> object:
        result = difference(level, x)
        past_the_end = level > 0 and isinstance(result, int) and result == 0
        return np.zeros(len(x)) if past_the_end else result

    return extension.LevelRun(
        lambda k: BlockFunction(partial(values, k), f"difference at level {k}", outputs),
        lambda k: domain_handle(domain_at(k)),
        max_level,
        None if cost is None else lambda k: arguments.real(cost(k), "cost"),
        **options,
    )
