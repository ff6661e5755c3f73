"""The user's log posterior, as a function of blocks of points."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import cast

import numpy as np

from lowvar._core.arrays import Array, Reals
from lowvar._core.functions import BlockFunction, NotVectorizedError, function
from lowvar._core.labels import Labels
from lowvar._core.native import Description
from lowvar._core.reading import real_array
from lowvar._engine.executors import Executor, Sender
from lowvar._integration.posterior_draws import Draws, Layout

_NAME = "log_posterior"
_FEWEST_TASKS = 64  # for each block of points


@dataclass(frozen=True)
class _ByName:
    f: Callable[..., object]
    layout: Layout
    left_out: Labels

    def __call__(self, x: Array) -> object:
        """For a block or a point. The scalars of a point are NumPy's, not arrays."""
        try:
            return self.f({name: x.take(columns, axis=-1) for name, columns in self.layout.items()})
        except KeyError as error:
            if not any(error.args == (name,) for name in self.left_out):
                raise
            raise ValueError(
                f"{error} was left out of the draws, as a sampler's own column; if it is a "
                f"parameter, name it in bounds, as in {{{error}: None}}"
            ) from error


class _PointByPoint(BlockFunction):
    def evaluate(self, x: Array) -> Reals:
        values = [real_array(self.f(point), f"the result of {_NAME}") for point in x.copy()]
        for value in values:
            if value.size != 1:
                raise ValueError(
                    f"with vectorized=False, {_NAME} must return one number, not the shape "
                    f"{value.shape}; sum its terms"
                )
        # Python's -inf is a float64, which would promote float32 results and hide their rounding.
        finite = [value.dtype for value in values if np.isfinite(value)]
        dtype = np.result_type(*finite) if finite else None
        return np.array([[value.item()] for value in values], dtype)


class _Vectorized(BlockFunction):
    def evaluate(self, x: Array) -> Reals:
        try:
            return super().evaluate(x)
        except NotVectorizedError as error:
            if error.name != self.name:  # from a call of lowvar inside the function
                raise
            raise ValueError(
                f"{error}. For a function of one point, pass vectorized=False"
            ) from error.__cause__


@dataclass(frozen=True)
class _Server:
    f: Callable[[Array], Reals]

    def serve(self, request: Array, /) -> Array:
        return cast(Array, self.f(request))


def _on_executor(f: Callable[[Array], Reals], executor: Executor) -> Callable[[Array], Reals]:
    send = Sender(executor, partial(_Server, f))

    def evaluate(x: Array) -> Reals:
        tasks = min(len(x), max(_FEWEST_TASKS, 4 * send.workers()))
        return np.concatenate(list(send(np.array_split(x, tasks))))

    return evaluate


def block_function(
    log_posterior: object, draws: Draws, vectorized: bool, executor: Executor | None
) -> Callable[[Array], Reals] | Description:
    given = function(log_posterior, _NAME)
    if not isinstance(given, BlockFunction):
        if draws.by_name or executor is not None:
            raise TypeError(f"a compiled {_NAME} needs draws in an array, and takes no executor")
        return given
    f = _ByName(given.f, draws.layout, draws.left_out) if draws.by_name else given.f
    blocks = (_Vectorized if vectorized else _PointByPoint)(f, _NAME)
    return blocks if executor is None else _on_executor(blocks, executor)


def takes_draws(
    log_posterior: object, vectorized: bool, executor: Executor | None, draws: Draws
) -> bool:
    """Whether it gives one number for each of a few of them."""
    some = np.array(draws.table[:3], dtype=float)
    try:
        f = cast(
            Callable[[Array], Reals], block_function(log_posterior, draws, vectorized, executor)
        )
        return f(some).size == len(some)
    except (IndexError, TypeError, ValueError):
        return False
