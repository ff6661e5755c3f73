"""The stand-in for prices that a contract's function computes with."""

import inspect
import operator
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import partial
from types import FrameType
from typing import NoReturn, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from lowvar._core.arguments import frozen, numeric
from lowvar._core.containers import items_of, labels_along, portable
from lowvar.finance._booleans import gives_boolean, refuse_inverted_bool
from lowvar.finance._recording import Recording
from lowvar.finance._replay import ELEMENTWISE

Operand: TypeAlias = "Symbol | ArrayLike"
Axes: TypeAlias = int | tuple[int, ...] | None

_SUPPORTED = (
    "write it with arithmetic, comparisons, &, |, ~, @ and NumPy's where, maximum, minimum, clip, "
    "abs, exp, log, sqrt, power, min, max, sum and mean, or use a Payoff"
)


def _forward(ufunc: np.ufunc) -> Callable[["Symbol", Operand], "Symbol"]:
    return lambda self, other: self.__array_ufunc__(ufunc, "__call__", self, other)


def _reflected(ufunc: np.ufunc) -> Callable[["Symbol", Operand], "Symbol"]:
    return lambda self, other: self.__array_ufunc__(ufunc, "__call__", other, self)


def _unary(ufunc: np.ufunc) -> Callable[["Symbol"], "Symbol"]:
    return lambda self: self.__array_ufunc__(ufunc, "__call__", self)


def _numpy_caller() -> FrameType | None:
    """The frame that called the present method of a symbol, if it is NumPy's."""
    own = inspect.currentframe()
    caller = own and own.f_back and own.f_back.f_back
    return caller if caller and caller.f_globals.get("__name__", "").startswith("numpy.") else None


class Symbol:
    """A number or an array that differs from path to path. What is done with it is recorded."""

    __pandas_priority__ = 5000  # pandas then defers to our reflected operators

    def __init__(self, recording: Recording, step: int, *, boolean: bool = False) -> None:
        self._recording = recording
        self._step = step
        self._boolean = boolean  # NumPy would give it the type bool

    def __add__(self, other: Operand) -> "Symbol":
        # NumPy sums a list of conditions with this operator, and then counts them.
        counted = self._boolean and _numpy_caller() is not None
        return combined(self._recording, "add", [self.astype(float) if counted else self, other])

    __radd__ = _reflected(np.add)
    __sub__, __rsub__ = _forward(np.subtract), _reflected(np.subtract)
    __mul__, __rmul__ = _forward(np.multiply), _reflected(np.multiply)
    __truediv__, __rtruediv__ = _forward(np.divide), _reflected(np.divide)
    __floordiv__, __rfloordiv__ = _forward(np.floor_divide), _reflected(np.floor_divide)
    __mod__, __rmod__ = _forward(np.remainder), _reflected(np.remainder)
    __pow__, __rpow__ = _forward(np.power), _reflected(np.power)
    __matmul__, __rmatmul__ = _forward(np.matmul), _reflected(np.matmul)
    __and__, __rand__ = _forward(np.bitwise_and), _reflected(np.bitwise_and)
    __or__, __ror__ = _forward(np.bitwise_or), _reflected(np.bitwise_or)
    __xor__, __rxor__ = _forward(np.logical_xor), _reflected(np.logical_xor)
    __lt__, __gt__ = _forward(np.less), _reflected(np.less)
    __le__, __ge__ = _forward(np.less_equal), _reflected(np.less_equal)
    __eq__, __ne__ = _forward(np.equal), _forward(np.not_equal)  # type: ignore[assignment]
    __neg__, __pos__ = _unary(np.negative), _unary(np.positive)
    __abs__, __invert__ = _unary(np.absolute), _unary(np.invert)
    exp, log, sqrt = _unary(np.exp), _unary(np.log), _unary(np.sqrt)  # for arrays of symbols

    def min(self, axis: Axes = None, *, keepdims: bool = False) -> "Symbol":
        return self._then("reduce", "minimum", axis, keepdims)

    def max(self, axis: Axes = None, *, keepdims: bool = False) -> "Symbol":
        return self._then("reduce", "maximum", axis, keepdims)

    def sum(self, axis: Axes = None, *, keepdims: bool = False) -> "Symbol":
        return self._then("reduce", "add", axis, keepdims)

    def prod(self, axis: Axes = None, *, keepdims: bool = False) -> "Symbol":
        return self._then("reduce", "multiply", axis, keepdims)

    def mean(self, axis: Axes = None, *, keepdims: bool = False) -> "Symbol":
        return self._then("mean", axis, keepdims)

    def var(self, axis: Axes = None) -> "Symbol":
        return ((self - self.mean(axis, keepdims=True)) ** 2).mean(axis)

    def std(self, axis: Axes = None) -> "Symbol":
        return self.var(axis).sqrt()

    def all(self, axis: Axes = None, *, keepdims: bool = False) -> "Symbol":
        return self._nonzero()._then("reduce", "bitwise_and", axis, keepdims)

    def any(self, axis: Axes = None, *, keepdims: bool = False) -> "Symbol":
        return self._nonzero()._then("reduce", "bitwise_or", axis, keepdims)

    def clip(self, min: "Operand | None" = None, max: "Operand | None" = None) -> "Symbol":
        return _clip(self, min, max)

    def astype(self, dtype: DTypeLike) -> "Symbol":
        """Numbers are float64. Only a condition can become an integer."""
        kind = np.dtype(dtype).kind
        if kind == "b":
            return self._nonzero()
        return Symbol(self._recording, (self if kind == "f" else self & True)._step)

    @property
    def T(self) -> "Symbol":
        return self._then("transpose")

    def __getitem__(self, key: object) -> "Symbol":
        parts = key if isinstance(key, tuple) else (key,)
        return self._then("index", *map(self._index_part, parts))

    def __len__(self) -> int:
        try:
            return self._recording.length(self._step)
        except TypeError:
            # NumPy asks this of each item of a list, and on a refusal takes it for one number. A
            # reduction is then right along the list only, so any other needs a single asset.
            # Only its frame tells which: through __array__, axis=0 and axis=-1 record alike.
            caller = _numpy_caller()
            if caller and caller.f_locals.get("axis", 0) != 0:
                self._then("alone")
            raise

    def __iter__(self) -> Iterator["Symbol"]:
        return map(self.__getitem__, range(len(self)))

    def __bool__(self) -> NoReturn:
        raise TypeError(
            "a price is not known while a contract is recorded, so Python cannot branch on it. For "
            "`if`, write np.where(condition, a, b); for and, or and not, write &, | and ~ on "
            "comparisons in brackets; for max(a, b), np.maximum(a, b); and for np.max of a list, "
            "np.max(np.stack(list))"
        )

    def __float__(self) -> NoReturn:
        raise TypeError(
            "a price is not known while a contract is recorded, so it is no float, and cannot go "
            f"into math's functions or an array of numbers; {_SUPPORTED}"
        )

    __int__ = __index__ = __round__ = __float__

    def __setitem__(self, key: object, value: object) -> NoReturn:
        raise TypeError("a recorded array cannot be assigned to; write np.where(condition, a, b)")

    def __getattr__(self, name: str) -> NoReturn:
        raise AttributeError(f"a contract cannot record .{name}; {_SUPPORTED}")

    def __repr__(self) -> str:
        return "<a value on each path>"

    def __array_ufunc__(
        self, ufunc: np.ufunc, method: str, *inputs: object, **options: object
    ) -> "Symbol":
        name = ufunc.__name__
        if getattr(np, name, None) is not ufunc:
            raise TypeError(
                f"a contract cannot record {name}, which is not NumPy's own; {_SUPPORTED}"
            )
        if "out" in options:
            raise TypeError("a price cannot go into an array in place; write a = a + x, not a += x")
        if method == "__call__" and not options and (name in ELEMENTWISE or name == "matmul"):
            return combined(self._recording, name, inputs)
        if method == "__call__" and not options and name in _DERIVED:
            return _DERIVED[name](*(symbol(self._recording, x) for x in inputs))
        reduction = _REDUCTIONS.get(name)
        if reduction and method in ("reduce", "accumulate") and set(options) <= {"axis"}:
            keepdims = (False,) if method == "reduce" else ()
            own = self._nonzero() if name.startswith("logical") else self
            return own._then(method, reduction, options.get("axis", 0), *keepdims)
        called = name if method == "__call__" else f"{name}.{method}"
        raise TypeError(f"a contract cannot record {called}{tuple(options) or ''}; {_SUPPORTED}")

    def __array_function__(
        self,
        function: Callable[..., object],
        types: Collection[type],
        args: Iterable[object],
        options: Mapping[str, object],
    ) -> "Symbol":
        name = function.__name__
        if name not in _FUNCTIONS:
            raise TypeError(f"a contract cannot record np.{name}; {_SUPPORTED}")
        if unknown := set(options) & {"out", "where", "initial", "ddof", "n", "returned"}:
            raise TypeError(f"a contract cannot record np.{name} with {unknown}; {_SUPPORTED}")
        first, *rest = args
        own = first if function in (np.stack, np.concatenate) else symbol(self._recording, first)
        record = partial(_FUNCTIONS[name], **{k: v for k, v in options.items() if k != "dtype"})
        dtype = cast("DTypeLike | None", options.get("dtype"))
        if dtype is None:
            return record(own, *rest)
        # NumPy converts first. As conditions, a sum is then "any" and a product "all".
        if isinstance(own, Symbol):
            own = own.astype(float if name.endswith("_like") else dtype)
        result = record(own, *rest)
        return result.astype(
            float if np.dtype(dtype).kind in "iu" and name in _KEEP_WHOLE else dtype
        )

    def _then(self, name: str, *settings: object) -> "Symbol":
        return combined(self._recording, name, [self], *settings)

    def _nonzero(self) -> "Symbol":
        return ~combined(self._recording, "equal", [self, 0])

    def _index_part(self, part: object) -> object:
        if isinstance(part, Symbol):
            raise TypeError("a price or a condition cannot be an index; write np.where")
        if isinstance(part, slice):
            ends = part.start, part.stop, part.step
            return tuple(None if end is None else operator.index(end) for end in ends)
        if isinstance(part, str):
            self._recording.names[part] = None
        if part is None or part is Ellipsis or isinstance(part, str):
            return part
        places = np.array(part)
        if places.dtype.kind == "U":
            self._recording.names.update(dict.fromkeys(places.ravel().tolist()))
            return places
        if places.dtype.kind not in "iub":
            raise TypeError(f"an index must be a whole number or an asset's label, not {part!r}")
        self._recording.sizes.add(int(places.max(initial=0)) + 1)
        return places if places.ndim else int(places)


def symbol(recording: Recording, value: object) -> Symbol:
    """`value` as a part of this recording."""
    if isinstance(value, Symbol):
        if value._recording is not recording or not recording.open:
            raise ValueError("a symbol was kept from another contract; ask spot for it again")
        return value
    refuse_inverted_bool(value)
    labels = None
    if (items := items_of(value)) is not None:
        labels = tuple(value) if isinstance(value, Mapping) else portable(labels_along(value, 0))
        value = [entry for _, entry in items]
    nested = isinstance(value, list | tuple) or getattr(value, "dtype", None) == np.dtype(object)
    if nested and any(isinstance(x, Symbol | list | tuple) for x in cast(Iterable[object], value)):
        return combined(recording, "stack", cast(Iterable[object], value), 0)
    given = numeric(value, "a number in a contract")
    numbers = frozen(given, "a number in a contract", given.ndim)
    recording.sizes.update(numbers.shape)
    named = labels if isinstance(labels, tuple) else None
    recording.names.update(dict.fromkeys(named or ()))
    boolean = np.asarray(cast(ArrayLike, value)).dtype.kind == "b"
    return Symbol(recording, recording.add("constant", (), numbers, named), boolean=boolean)


def combined(
    recording: Recording, name: str, operands: Iterable[object], *settings: object
) -> Symbol:
    parts = [symbol(recording, x) for x in operands]
    boolean = gives_boolean(name, [part._boolean for part in parts], settings)
    step = recording.add(name, tuple(part._step for part in parts), *settings)
    return Symbol(recording, step, boolean=boolean)


def _clip(
    x: Symbol,
    a_min: "Operand | None" = None,
    a_max: "Operand | None" = None,
    *,
    min: "Operand | None" = None,
    max: "Operand | None" = None,
) -> Symbol:
    for name, bound in (("maximum", a_min), ("maximum", min), ("minimum", a_max), ("minimum", max)):
        x = x if bound is None else combined(x._recording, name, [x, bound])
    return x


def _joined(name: str, parts: Iterable[object], axis: int = 0) -> Symbol:
    parts = list(parts)
    recording = next(x._recording for x in parts if isinstance(x, Symbol))
    return combined(recording, name, parts, axis)


def _filled(x: Symbol, fill_value: Operand) -> Symbol:
    filled = x * 0 + fill_value
    return filled._nonzero() if x._boolean else filled


def _accumulated(name: str, x: Symbol, axis: int | None = None) -> Symbol:
    return (x._then("ravel") if axis is None else x)._then("accumulate", name, axis or 0)


def _diff(x: Symbol, *, axis: int = -1, prepend: "Operand | None" = None) -> Symbol:
    def part(of: Symbol, some: slice) -> Symbol:
        whole = (slice(None),) * (axis if axis >= 0 else -axis - 1)
        return of[(*whole, some) if axis >= 0 else (..., some, *whole)]

    if prepend is not None:
        first = symbol(x._recording, prepend)
        start = part(x, slice(1)) * 0 + first
        x = _joined("concatenate", [start._nonzero() if first._boolean else start, x], axis)
    later, earlier = part(x, slice(1, None)), part(x, slice(None, -1))
    return later != earlier if x._boolean else later - earlier


_REDUCTIONS = {name: name for name in ("add", "multiply", "minimum", "maximum")} | {
    "logical_and": "bitwise_and",
    "logical_or": "bitwise_or",
}
_DERIVED: dict[str, Callable[..., Symbol]] = {
    "greater": operator.gt,
    "greater_equal": operator.ge,
    "not_equal": lambda a, b: ~(a == b),
    "negative": lambda x: x * -1,
    "positive": lambda x: x,
    "fabs": lambda x: abs(x).astype(float),
    "sign": lambda x: (x > 0) - (x < 0),
    "sqrt": lambda x: x**0.5,
    "square": lambda x: (x * x).astype(float),
    "log1p": lambda x: (1 + x).log(),
    "expm1": lambda x: x.exp() - 1,
    "logical_not": lambda x: ~x._nonzero(),
    "logical_and": lambda a, b: a._nonzero() & b._nonzero(),
    "logical_or": lambda a, b: a._nonzero() | b._nonzero(),
    "logical_xor": lambda a, b: a._nonzero() != b._nonzero(),
}
_KEEP_WHOLE = "sum", "prod", "cumsum", "cumprod", "zeros_like", "ones_like"
_METHODS = "min", "max", "sum", "prod", "mean", "all", "any", "var", "std"
_FUNCTIONS: dict[str, Callable[..., Symbol]] = {
    **{name: getattr(Symbol, name) for name in _METHODS},
    "where": lambda condition, a, b: combined(condition._recording, "where", [condition, a, b]),
    "clip": _clip,
    "amin": Symbol.min,
    "amax": Symbol.max,
    "zeros_like": partial(_filled, fill_value=0),
    "ones_like": partial(_filled, fill_value=1),
    "full_like": _filled,
    "diff": _diff,
    "count_nonzero": lambda x, axis=None: x._nonzero().sum(axis),
    "dot": operator.matmul,
    "cumsum": partial(_accumulated, "add"),
    "cumprod": partial(_accumulated, "multiply"),
    "sort": lambda x, axis=-1: x._then("sort", axis),
    "stack": partial(_joined, "stack"),
    "concatenate": partial(_joined, "concatenate"),
}
