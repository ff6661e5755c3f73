"""The user's functions, as the extension calls them."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arrays import Array, Floats
from lowvar._core.native import Description, Native, describe_native

Pair: TypeAlias = tuple[ArrayLike, ArrayLike]
# Each union has one callable type, so that a type checker can infer a lambda's argument.
Function: TypeAlias = Callable[[Array], ArrayLike] | Native
Integrand: TypeAlias = Callable[[Array], ArrayLike | Pair] | Native
Derivatives: TypeAlias = Callable[[Array], Pair]


def rows_of(result: object, points: tuple[int, ...], name: str) -> Floats:
    """`result` as a table with a row for each point."""
    if isinstance(result, tuple):
        raise ValueError(
            f"{name} returned a tuple. Give several outputs as the columns of one array; a pair "
            "(values, control_values) needs control_means and no controls"
        )
    values = arguments.numeric(result, f"the result of {name}")
    if values.ndim not in (1, 2) or len(values) != points[0]:
        raise ValueError(
            f"{name} was given points of shape {points} and returned shape {values.shape}, not "
            f"({points[0]},) or ({points[0]}, p). Each row is a point: index with x[:, j] and "
            "reduce with axis=1, or wrap a function of one point in np.apply_along_axis"
        )
    return values[:, None] if values.ndim == 1 else values


def call_on_many(
    f: Callable[..., object], blocks: list[Array], name: str, given: str, wanted: tuple[int, ...]
) -> object:
    """``f(*blocks)``, explaining the errors that NumPy gives a function written for one point."""
    rows, dim = blocks[0].shape
    try:
        return f(*blocks)
    except (TypeError, ValueError, IndexError) as error:
        signs = ["converted to Python scalars", "truth value of an array", "values to unpack"]
        if rows < dim:
            signs.append(f"out of bounds for axis 0 with size {rows}")
        if any(sign in str(error) for sign in signs):
            raise ValueError(
                f"{name} seems to take one point, but is given {given}, and must return shape "
                f"{wanted}; vectorize it. It said: {error}"
            ) from error
        raise


class BlockFunction:
    """Calls a vectorized function and checks the shape of what it returns."""

    def __init__(self, f: Callable[[Array], object], name: str) -> None:
        self.f = f
        self.name = name

    def __call__(self, x: Array) -> Floats:
        # On a square block, a function of one point could return the right shape by accident.
        if len(x) == x.shape[1] > 1:
            return np.concatenate([self.evaluate(x[:-1]), self.evaluate(x[-1:])])
        return self.evaluate(x)

    def evaluate(self, x: Array) -> Floats:
        shape = x.shape
        result = call_on_many(self.f, [x], self.name, f"points of shape {shape}", shape[:1])
        return self.arrange(result, shape)

    def arrange(self, result: object, shape: tuple[int, ...]) -> Floats:
        # A copy, for f may return a buffer that it will use again.
        return np.array(rows_of(result, shape, self.name), dtype=np.float64, order="F")


class PairFunction(BlockFunction):
    """A function that returns (values, control_values)."""

    def __init__(self, f: Callable[[Array], object], name: str, controls: int) -> None:
        super().__init__(f, name)
        self.controls = controls

    def arrange(self, result: object, shape: tuple[int, ...]) -> Floats:
        if not isinstance(result, tuple) or len(result) != 2:
            raise ValueError(
                f"with control_means and no controls, {self.name} must return the pair "
                f"(values, control_values), not a {type(result).__name__}"
            )
        values, controls = (rows_of(part, shape, self.name) for part in result)
        if controls.shape[1] != self.controls:
            raise ValueError(
                f"{self.name} returned control values of shape {controls.shape}, but "
                f"control_means is for {self.controls} control(s)"
            )
        return np.concatenate([values.T, controls.T]).T


class DerivativeFunction(BlockFunction):
    """A function that returns the derivatives of the values and of the controls."""

    def __init__(self, f: Callable[[Array], object], gradient: bool) -> None:
        super().__init__(f, "derivatives")
        self.gradient = gradient

    def arrange(self, result: object, shape: tuple[int, ...]) -> Floats:
        both = join_derivatives(result, shape if self.gradient else shape[:1])
        return both.reshape(shape[0], -1, order="F")


def join_derivatives(pair: object, leading: tuple[int, ...]) -> Floats:
    """One array whose last axis runs over the outputs and then the controls."""
    if not isinstance(pair, tuple) or len(pair) != 2:
        raise TypeError("derivatives must be a pair: those of the values, those of the controls")
    parts = [arguments.numeric(part, "derivatives") for part in pair]
    for part in parts:
        if leading not in (part.shape, part.shape[:-1]):
            raise ValueError(
                f"derivatives must have shape {leading}, with a further axis for several outputs "
                f"or controls, not {part.shape}"
            )
    return np.concatenate([part.reshape(*leading, -1) for part in parts], axis=-1)


def function(f: object, name: str) -> BlockFunction | Description:
    """`f` in the form that the extension takes."""
    native = describe_native(f, name)
    if native is not None:
        return native
    if not callable(f):
        raise TypeError(f"{name} must be a function of an (m, dim) array, not a {type(f).__name__}")
    return BlockFunction(f, name)


def optional_function(f: object, name: str) -> BlockFunction | Description | None:
    return None if f is None else function(f, name)
