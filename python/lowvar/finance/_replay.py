"""A contract's record is a list of array operations. Once the number of assets is known, this runs
them on the extension's symbols, so that shapes behave as in NumPy."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import NamedTuple, Protocol, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.containers import Portable
from lowvar._core.labels import Labels

# Pickles hold these: an operation's name, the steps that give its operands, and its settings.
Step: TypeAlias = tuple[str, tuple[int, ...], tuple[object, ...]]
Payment: TypeAlias = tuple[Array, int]  # the times, and the step that gives the amounts
Symbols: TypeAlias = NDArray[np.object_]
Made = TypeVar("Made")


class Assets(NamedTuple):
    """What a contract needs to know of the model's assets."""

    number: int
    labels: Portable = None
    listed: bool = False  # its spot is an array, though perhaps of one


class ShapeError(ValueError):
    """The record does not fit this number of assets."""


def _each(method: Callable[..., object], operands: int) -> np.ufunc:
    return cast(np.ufunc, np.frompyfunc(method, operands, 1, identity=None))


_Symbol = extension.Symbol
ELEMENTWISE = {
    "add": _each(_Symbol.__add__, 2),
    "subtract": _each(_Symbol.subtract, 2),
    "multiply": _each(_Symbol.__mul__, 2),
    "divide": _each(_Symbol.divide, 2),
    "power": _each(_Symbol.power, 2),
    "minimum": _each(_Symbol.minimum, 2),
    "maximum": _each(_Symbol.maximum, 2),
    "less": _each(_Symbol.less, 2),
    "less_equal": _each(_Symbol.less_equal, 2),
    "equal": _each(_Symbol.equal, 2),
    "bitwise_and": _each(_Symbol.both, 2),
    "bitwise_or": _each(_Symbol.either, 2),
    "invert": _each(_Symbol.invert, 1),
    "absolute": _each(_Symbol.absolute, 1),
    "exp": _each(_Symbol.exp, 1),
    "log": _each(_Symbol.log, 1),
    "where": _each(_Symbol.where, 3),
}
_constants = _each(_Symbol, 1)


def _sorted(x: Symbols, axis: int) -> Symbols:
    rows = [np.array(row) for row in np.moveaxis(x, axis, 0)]
    for last in range(1, len(rows)):
        for k in range(last, 0, -1):
            pair = rows[k - 1], rows[k]
            rows[k - 1], rows[k] = ELEMENTWISE["minimum"](*pair), ELEMENTWISE["maximum"](*pair)
    return np.moveaxis(np.stack(rows), 0, axis)


def _alone(x: Symbols) -> Symbols:
    if x.size > 1:
        raise ValueError(
            "NumPy cannot see the assets inside a list of prices; write np.mean(np.stack(list)), "
            "or give axis=0"
        )
    return x


def _mean(x: Symbols, axis: int | None, keepdims: bool) -> object:
    total = np.asarray(ELEMENTWISE["add"].reduce(x, axis, keepdims=keepdims))
    return ELEMENTWISE["divide"](total, _Symbol(x.size / total.size))


_ON_ARRAYS: dict[str, Callable[..., object]] = {
    "reduce": lambda x, name, axis, keep: ELEMENTWISE[name].reduce(x, axis, keepdims=keep),
    "accumulate": lambda x, name, axis: ELEMENTWISE[name].accumulate(x, axis, dtype=object),
    "alone": _alone,
    "mean": _mean,
    "sort": _sorted,
    "matmul": np.matmul,
    "transpose": np.transpose,
    "ravel": np.ravel,
    "stack": lambda *parts: np.stack(np.broadcast_arrays(*parts[:-1]), parts[-1]),
    "concatenate": lambda *parts: np.concatenate(parts[:-1], parts[-1]),
}


def _is_label(part: object) -> bool:
    return isinstance(part, str) or (isinstance(part, np.ndarray) and part.dtype.kind == "U")


class Path(Protocol):
    """Where a replay reads its prices."""

    def price(self, time: float, asset: int, /) -> extension.Symbol: ...
    def extreme(self, start: float, end: float, side: float, asset: int, /) -> extension.Symbol: ...


class Replay:
    """With `asset_axis` off, which needs one asset, a price is a number and not an array.

    On a given `path` of constants, the results are constants too.
    """

    def __init__(
        self, steps: Sequence[Step], assets: Assets, *, asset_axis: bool, path: Path | None = None
    ) -> None:
        self._steps = steps
        self.assets = assets
        self.asset_axis = asset_axis
        self.record = extension.ContractRecord(assets.number)
        self._path = path or self.record
        self._results: list[Symbols] = []

    def size(self) -> int:
        """How many numbers it has computed."""
        return sum(result.size for result in self._results)

    def result(self, step: int) -> Symbols:
        while len(self._results) <= step:
            name, operands, settings = self._steps[len(self._results)]
            made = self._run(name, [self._results[k] for k in operands], settings)
            self._results.append(np.asarray(made, dtype=object))
        return self._results[step]

    def pay(self, times: Array, step: int) -> None:
        amounts = self.result(step)
        if amounts.size > 1 and amounts.shape != times.shape:
            raise ShapeError(
                f"the payment at {times.tolist()} has the shape {amounts.shape} under a model "
                f"of {self.assets.number} asset(s), but must be one amount; choose an entry, "
                "as in spot(t)[0], or take np.min, np.max, np.mean or @ over them"
            )
        for time, amount in np.broadcast(times.ravel(), amounts.ravel()):
            self.record.pay(time, amount)

    def _run(self, name: str, operands: list[Symbols], settings: tuple[object, ...]) -> object:
        if name == "spot":
            return self._by_asset(self._path.price, settings)
        if name == "extreme":
            return self._by_asset(self._path.extreme, settings)
        if name == "constant":
            return self._constant(cast(Array, settings[0]), cast("Labels | None", settings[1]))
        if name == "index":
            return self._indexed(operands[0], settings)
        if name in ELEMENTWISE:
            if len({x.shape for x in operands} - {()}) > 1:
                self._shape_checked(partial(np.broadcast, *operands))
            return ELEMENTWISE[name](*operands)
        return self._shape_checked(partial(_ON_ARRAYS[name], *operands, *settings))

    def _shape_checked(self, work: Callable[[], Made]) -> Made:
        try:
            return work()
        except ValueError as error:
            raise ShapeError(
                f"the contract does not fit a model of {self.assets.number} asset(s): {error}"
            ) from None

    def _by_asset(self, read: Callable[..., object], settings: tuple[object, ...]) -> object:
        each = _each(read, len(settings) + 1)
        if not self.asset_axis:
            return each(*settings, 0)
        return each(*(np.asarray(x)[..., None] for x in settings), np.arange(self.assets.number))

    def _constant(self, values: Array, labels: Labels | None) -> object:
        assets = Axis(self.assets.labels, "the model's assets")
        order = self._shape_checked(partial(assets.order, labels, "a constant"))
        return _constants(values if order is None else values[order])

    def _indexed(self, x: Symbols, key: tuple[object, ...]) -> object:
        places = tuple(self._place(part) for part in key)
        if len(key) == 1 and _is_label(key[0]):  # a label alone picks an asset, as in a frame
            axes = [axis for axis, size in enumerate(x.shape) if size == self.assets.number]
            if len(axes) != 1:
                raise ShapeError(
                    f"the shape {x.shape} does not show which axis holds the assets; write it out, "
                    f"as in spot(times)[:, {key[0]!r}]"
                )
            places = (slice(None),) * axes[0] + places
        try:
            return x[cast("tuple[slice, ...]", places)]
        except IndexError as error:
            raise ShapeError(
                f"an asset or a date is out of range under a model of {self.assets.number} "
                f"asset(s), which are numbered from 0: {error}"
            ) from None

    def _place(self, part: object) -> object:
        if isinstance(part, tuple):
            return slice(*part)
        if not _is_label(part):
            return part
        if isinstance(part, np.ndarray):
            return [self._place(label) for label in part.tolist()]
        labels: Sequence[Hashable] = self.assets.labels or ()
        if part not in labels:
            raise ShapeError(f"the model has no asset {part!r}; its labels are {list(labels)}")
        return labels.index(part)
