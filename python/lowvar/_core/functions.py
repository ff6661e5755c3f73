"""The user's functions, as the extension calls them."""

import itertools
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array, Floats, Reals
from lowvar._core.containers import labels_along
from lowvar._core.native import Description, Native, describe_native
from lowvar._core.reading import real_array

Pair: TypeAlias = tuple[ArrayLike, ArrayLike]
# Each union has one callable type, so that a type checker can infer a lambda's argument.
Function: TypeAlias = Callable[[Array], ArrayLike] | Native
Integrand: TypeAlias = Callable[[Array], ArrayLike | Pair] | Native
Derivatives: TypeAlias = Callable[[Array], Pair]


class NotVectorizedError(ValueError):
    """The function passed as the argument `name` does not give a row for each point of a block."""

    def __init__(self, message: str, name: str = "") -> None:
        super().__init__(message)
        self.name = name


def rows_of(result: object, points: tuple[int, ...], name: str) -> Reals:
    """`result` as a table with a row for each point."""
    if isinstance(result, tuple):
        raise ValueError(
            f"{name} returned a tuple. Give several outputs as the columns of one array; a pair "
            "(values, control_values) needs control_means and no controls"
        )
    values = real_array(result, f"the result of {name}")
    if values.ndim not in (1, 2) or len(values) != points[0]:
        raise NotVectorizedError(
            f"{name} was given points of shape {points} and returned shape {values.shape}, not "
            f"({points[0]},) or ({points[0]}, p). Each row is a point: index with x[:, j] and "
            "reduce with axis=1, or wrap a function of one point in np.apply_along_axis",
            name,
        )
    return values[:, None] if values.ndim == 1 else values


def _is_rounded(part: Reals) -> bool:
    """Of low precision, and not an indicator or a count, which such a type holds exactly."""
    if part.itemsize == 8:
        return False
    largest_whole = 2.0 ** np.finfo(part.dtype).nmant
    return not ((part == np.rint(part)) & (np.abs(part) < largest_whole)).all()


def _join_columns(parts: list[Reals]) -> Reals:
    """Join tables side by side; as float32 if any has low precision, so that this is detected."""
    joined = np.concatenate([part.T for part in parts]).T
    if joined.itemsize == 8 and any(map(_is_rounded, parts)):
        # Keep float64 if the cast would overflow or underflow.
        with suppress(FloatingPointError), np.errstate(over="raise", under="raise"):
            return joined.astype(np.float32)
    return joined


def _accepts(f: Callable[..., object], inputs: Sequence[Array]) -> bool:
    try:
        f(*(np.copy(x) for x in inputs))
    except Exception:
        return False
    return True


def _first_point_forms(block: Array) -> list[Array]:
    """The first point as a vector, as a block of one row and, in one dimension, as a number."""
    number = [block[0].squeeze()] if block.shape[1] == 1 else []
    return [block[0], block[:1], *number]


def _takes_one_point(f: Callable[..., object], blocks: list[Array]) -> bool:
    """Whether `f` accepts the first point alone and fails on a block of copies of that point.

    The values are the same in both calls, so only the shape can be at fault.
    """
    points = itertools.product(*map(_first_point_forms, blocks))
    copies = [np.broadcast_to(block[0], block.shape) for block in blocks]
    return any(_accepts(f, point) for point in points) and not _accepts(f, copies)


def call_on_many(
    f: Callable[..., object], blocks: list[Array], name: str, given: str, wanted: tuple[int, ...]
) -> object:
    """``f(*blocks)``, with an explanation if it fails because it was written for one point."""
    try:
        return f(*blocks)
    except (TypeError, ValueError, IndexError) as error:
        if not _takes_one_point(f, blocks):
            raise
        raise NotVectorizedError(
            f"{name} seems to take one point, but is given {given}, and must return shape "
            f"{wanted}; vectorize it. It said: {error}",
            name,
        ) from error


class BlockFunction:
    """Calls a vectorized function, and checks its result without changing its float type.

    If it returns a frame, the columns are put in the order of `columns`, or of its first result.
    """

    def __init__(
        self, f: Callable[[Array], object], name: str, columns: Axis | None = None
    ) -> None:
        self.f = f
        self.name = name
        self.columns = columns or Axis()

    def __call__(self, x: Array) -> Reals:
        # On a square block, a function of one point could return the right shape by accident.
        if len(x) == x.shape[1] > 1:
            return np.concatenate([self.evaluate(half) for half in np.array_split(x, 2)])
        return self.evaluate(x)

    def evaluate(self, x: Array) -> Reals:
        shape = x.shape
        result = call_on_many(self.f, [x], self.name, f"points of shape {shape}", shape[:1])
        if len(x) == 1 and (np.isscalar(result) or getattr(result, "shape", None) == ()):
            # SciPy's densities return a scalar for a single row, so repeat the row.
            return self.evaluate(np.repeat(x, 3 if shape[1] == 2 else 2, axis=0))[:1]
        if isinstance(result, tuple):
            result = tuple(self._by_point(part, x, k) for k, part in enumerate(result))
        elif type(result) is not np.ndarray:
            result = self._by_point(result, x, None)
        return self.arrange(result, shape)

    def arrange(self, result: object, shape: tuple[int, ...]) -> Reals:
        # A copy, for f may return a buffer that it will use again.
        return np.array(self.table(result, shape, self.columns), order="F")

    def table(self, result: object, shape: tuple[int, ...], columns: Axis) -> Reals:
        if type(result) is not np.ndarray:
            result = columns.columns(result, f"the result of {self.name}")
        return rows_of(result, shape, self.name)

    def _by_point(self, result: object, x: Array, part: int | None) -> object:
        """Undoes the sorting or grouping of a frame that the function made from the points."""
        labels = labels_along(result, 0)
        if labels is None or isinstance(labels, range) or len(labels) != len(x):
            return result
        numbers = np.asarray(labels)
        if numbers.dtype.kind != "i" or not np.array_equal(np.sort(numbers), np.arange(len(x))):
            return result
        # A lookup in a table can give such labels too, but then a single point keeps its label.
        alone = self.f(x[[np.argmax(numbers)]])
        if part is not None and isinstance(alone, tuple):
            alone = alone[part]
        if not isinstance(labels_along(alone, 0), range):
            return result
        return Axis(range(len(x))).rows(result, f"the result of {self.name}")


class PairFunction(BlockFunction):
    """A function that returns (values, control_values)."""

    def __init__(self, values: BlockFunction, controls: int, control_columns: Axis) -> None:
        super().__init__(values.f, values.name, values.columns)
        self.controls = controls
        self.control_columns = control_columns

    def arrange(self, result: object, shape: tuple[int, ...]) -> Reals:
        if not isinstance(result, tuple) or len(result) != 2:
            raise ValueError(
                f"with control_means and no controls, {self.name} must return the pair "
                f"(values, control_values), not a {type(result).__name__}"
            )
        values = self.table(result[0], shape, self.columns)
        controls = self.table(result[1], shape, self.control_columns)
        if controls.shape[1] != self.controls:
            raise ValueError(
                f"{self.name} returned control values of shape {controls.shape}, but "
                f"control_means is for {self.controls} control(s)"
            )
        return _join_columns([values, controls])


class DerivativeFunction(BlockFunction):
    """A function that returns the derivatives of the values and of the controls."""

    def __init__(self, f: Callable[[Array], object], gradient: bool, controls: Axis) -> None:
        super().__init__(f, "derivatives", controls)
        self.gradient = gradient

    def arrange(self, result: object, shape: tuple[int, ...]) -> Reals:
        both = join_derivatives(result, shape if self.gradient else shape[:1], self.columns)
        return both.reshape(shape[0], -1, order="F")


def join_derivatives(pair: object, leading: tuple[int, ...], controls: Axis) -> Floats:
    """One array whose last axis runs over the outputs and then the controls."""
    if not isinstance(pair, tuple) or len(pair) != 2:
        raise TypeError("derivatives must be a pair: those of the values, those of the controls")
    names = "derivatives[0]", "derivatives[1]"
    points, coordinates = Axis(), Axis()
    first, second = map(points.rows, pair, names)
    if len(leading) == 2:
        first, second = map(partial(coordinates.columns, may_differ=True), (first, second), names)
    else:
        second = controls.columns(second, names[1], may_differ=True)
    parts = [arguments.numeric(part, "derivatives") for part in (first, second)]
    for part in parts:
        if leading not in (part.shape, part.shape[:-1]):
            raise ValueError(
                f"derivatives must have shape {leading}, with a further axis for several outputs "
                f"or controls, not {part.shape}"
            )
    return np.concatenate([part.reshape(*leading, -1) for part in parts], axis=-1)


def function(f: object, name: str, columns: Axis | None = None) -> BlockFunction | Description:
    """`f` in the form that the extension takes."""
    native = describe_native(f, name)
    if native is not None:
        return native
    if not callable(f):
        raise TypeError(f"{name} must be a function of an (m, dim) array, not a {type(f).__name__}")
    return BlockFunction(f, name, columns)


def optional_function(
    f: object, name: str, columns: Axis | None = None
) -> BlockFunction | Description | None:
    return None if f is None else function(f, name, columns)
