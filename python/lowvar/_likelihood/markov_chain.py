"""Normalizing constants from a Markov chain whose transition density is known."""

from collections.abc import Callable
from typing import TypeAlias

from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis, axis_of
from lowvar._core.arguments import flag, table, thread_count
from lowvar._core.arrays import Array, Reals
from lowvar._core.backend import extension
from lowvar._core.containers import column_labels, labels_along
from lowvar._core.functions import call_on_many
from lowvar._core.reading import real_array
from lowvar._estimators.results import Estimate, wrap

Transition: TypeAlias = ArrayLike | Callable[[Array, Array], ArrayLike]


def _in_sequence(value: object) -> bool:
    labels = labels_along(value, 0)
    return isinstance(labels, range) or bool(getattr(labels, "is_monotonic_increasing", False))


def _transition(
    transition: Transition, coordinates: Axis
) -> Array | Callable[[Array, Array], Reals]:
    if not callable(transition):
        matrix = coordinates.square(transition, "transition", may_differ=True)
        return arguments.frozen(matrix, "transition", 2)

    def checked(draws: Array, states: Array) -> Reals:
        shape = len(draws), len(states)
        given = f"{len(draws)} draws and {len(states)} states"
        result = call_on_many(transition, [draws, states], "transition", given, shape)
        log_p = real_array(result, "the result of transition")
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
    transition: Transition,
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

    References
    ----------
    Kong et al. (2003). Journal of the Royal Statistical Society B 65, 585-618.
    """
    steps, coordinates = axis_of(draws, 0, "draws"), axis_of(draws, 1, "draws")
    integrands = steps.rows(log_q, "log_q")
    # The states are often the chain itself lagged by one step, and then carry earlier labels.
    lagged = _in_sequence(states) and _in_sequence(draws)
    origins = states if lagged else steps.rows(states, "states")
    raw = extension.markov_chain_constants(
        table(integrands, "log_q", in_kt=True),
        table(draws, "draws"),
        table(coordinates.columns(origins, "states", may_differ=True), "states"),
        _transition(transition, coordinates),
        flag(normalized, "normalized"),
        arguments.whole(thin, "thin", 1),
        flag(correct_bias, "correct_bias"),
        thread_count(threads),
    )
    labels = column_labels(log_q)
    return wrap(raw, labels=labels and labels[0 if normalized else 1 :])


def chib(log_q: float, point: ArrayLike, states: ArrayLike, transition: Transition) -> Estimate:
    """Chib's estimate of the log constant, from `log_q` at one `point` of high density.

    `states` and `transition` are as in `markov_chain_constants`.

    References
    ----------
    Chib (1995). Journal of the American Statistical Association 90, 1313-1321.
    """
    coordinates = axis_of(states, 1, "states")
    order = coordinates.order(labels_along(point, 0), "point", may_differ=True)
    at = arguments.frozen(point, "point", 1)
    raw = extension.chib(
        arguments.real(log_q, "log_q"),
        at if order is None else at[order],
        table(states, "states"),
        _transition(transition, coordinates),
    )
    return wrap(raw)
