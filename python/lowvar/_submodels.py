"""Estimators that use more of what is known about the baseline measure."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lowvar import _arguments as arguments
from lowvar._arguments import Array, flag, table, thread_count
from lowvar._backend import core
from lowvar._functions import call_on_many, function, optional_function
from lowvar._results import Estimate, wrap
from lowvar._stored import Stored


@dataclass(frozen=True, eq=False)
class Symmetry(Stored):
    """A finite group of maps. Averaging over it keeps integrals, and can only lower the variance.

    Parameters
    ----------
    maps : sequence of functions
        The elements, each from ``(m, dim)`` to ``(m, dim)``. The identity may be left out. Closure
        is checked on a few draws.
    log_jacobians : sequence of functions or None, optional
        The log absolute determinant of each map, where None stands for 0.

    Examples
    --------
    >>> x = np.random.default_rng(1).normal(1.0, size=(100, 1))
    >>> log_q = lambda x: np.column_stack([-((x - 1) ** 2) / 2, -((x + 1) ** 2) / 2])
    >>> fit = lv.fit_measure(lv.Symmetry([np.negative]).log_q(log_q, x), [100, 0])
    >>> fit.log_ratio(1, 0).standard_error
    0.0
    """

    maps: Sequence[Callable[[Array], ArrayLike]]
    log_jacobians: Sequence[Callable[[Array], ArrayLike] | None] | None = None

    def __post_init__(self) -> None:
        self._handle: Any
        self._set(maps=tuple(self.maps), log_jacobians=tuple(self.log_jacobians or ()) or None)
        maps = [function(g, "a map") for g in self.maps]
        jacobians = [optional_function(g, "a log Jacobian") for g in self.log_jacobians or ()]
        self._set(_handle=core.Symmetry(maps, jacobians))

    def log_q(self, log_densities: Any, draws: ArrayLike, *, threads: int | None = None) -> Array:
        """The log of each averaged density at the draws, for `fit_measure`.

        `log_densities` maps an ``(m, dim)`` array to ``(m, k)``.
        """
        densities = function(log_densities, "log_densities")
        return np.asarray(
            self._handle.log_q(densities, table(draws, "draws"), thread_count(threads))
        )

    def values(
        self, f: Any, log_density: Any, draws: ArrayLike, *, threads: int | None = None
    ) -> Array:
        """The mean of `f` over each draw's orbit under one density, for an expectation."""
        both = function(f, "f"), function(log_density, "log_density")
        means: Array = self._handle.values(*both, table(draws, "draws"), thread_count(threads))
        return means[:, 0] if means.shape[1] == 1 else means


def product_integral(
    f: Any,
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
    """
    raw = core.product_integral(
        function(f, "f"),
        table(draws, "draws"),
        table(log_q, "log_q"),
        flag(symmetric, "symmetric"),
        thread_count(threads),
    )
    return wrap(raw)


def _transition(transition: Any) -> Any:
    if not callable(transition):
        return arguments.frozen(transition, "transition", 2)

    def checked(draws: Array, states: Array) -> Any:
        shape = len(draws), len(states)
        given = f"{len(draws)} draws and {len(states)} states"
        result = call_on_many(transition, [draws, states], "transition", given, shape)
        log_p = arguments.numeric(result, "the result of transition")
        if log_p.shape != shape:
            raise ValueError(
                f"transition was given {given}, and must return shape {shape}, not {log_p.shape}"
            )
        return log_p

    return checked


def markov_chain_constants(
    log_q: ArrayLike,
    draws: ArrayLike,
    states: ArrayLike,
    transition: ArrayLike | Callable[[Array, Array], ArrayLike],
    *,
    normalized: bool = True,
    thin: int = 1,
    correct_bias: bool = True,
    threads: int | None = None,
) -> Estimate:
    """Log normalizing constants from one Markov chain, taken as n samplers with one draw each.

    It takes time ``n**2`` and memory n, and its error can fall as fast as ``1 / n``.

    Parameters
    ----------
    log_q : array of shape (n,) or (n, k)
        The log integrands at the draws.
    draws : array of shape (n, dim)
    states : array with n rows
        Row i is what draw i was drawn from.
    transition : covariance matrix or function
        With a matrix, each draw is normal with its state as the mean. A function takes m draws and
        l states and returns their ``(m, l)`` log densities.
    normalized : bool
        If the transition densities do not integrate to 1, their constants are fitted too, and the
        result is ``log(c_r / c_0)`` for r = 1, 2, ...
    thin : int
        Use every `thin`-th draw.
    correct_bias : bool
        Remove the bias of order 1/n by the jackknife. If False, the error bar is widened by it.
    """
    raw = core.markov_chain_constants(
        table(log_q, "log_q"),
        table(draws, "draws"),
        table(states, "states"),
        _transition(transition),
        flag(normalized, "normalized"),
        arguments.whole(thin, "thin", 1),
        flag(correct_bias, "correct_bias"),
        thread_count(threads),
    )
    labels = arguments.column_labels(log_q)
    return wrap(raw, labels=labels and labels[0 if normalized else 1 :])


def chib(
    log_q: float,
    point: ArrayLike,
    states: ArrayLike,
    transition: ArrayLike | Callable[[Array, Array], ArrayLike],
) -> Estimate:
    """Chib's estimate of the log constant, from `log_q` at one `point` of high density.

    `states` and `transition` are as in `markov_chain_constants`.
    """
    at = arguments.real(log_q, "log_q"), arguments.frozen(point, "point", 1)
    return wrap(core.chib(*at, table(states, "states"), _transition(transition)))
