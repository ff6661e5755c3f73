"""Turns what users pass into what the extension takes, or says why it cannot."""

import numbers
import reprlib
from collections.abc import Mapping, Sequence
from typing import cast, get_args

import numpy as np

from lowvar._core.arrays import Array, Floats
from lowvar._core.containers import ndim, with_nulls_as_none
from lowvar._core.reading import real_array, unwrapped


def scalar(value: object, name: str) -> object:
    """The number in an array without axes, of any library."""
    if isinstance(value, int | float | str | np.generic):
        return value
    plain = with_nulls_as_none(value)
    if hasattr(plain, "__array__") and ndim(plain) == 0:
        return np.asarray(unwrapped(plain, name)).item()
    return plain


def whole(value: object, name: str, least: int = 0) -> int:
    """An integer; floats such as 1e6 pass."""
    value = scalar(value, name)
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be an integer, not {reprlib.repr(value)}")
    number = cast(float, value)
    if not least <= number < 2**63 or number != int(number):
        raise ValueError(f"{name} must be a whole number from {least} to 2^63 - 1, not {value!r}")
    return int(number)


def wholes(values: object, name: str, least: int = 0) -> tuple[int, ...]:
    items = values if np.iterable(values) else [values]
    return tuple(whole(item, name, least) for item in items)


def real(value: object, name: str) -> float:
    value = scalar(value, name)
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a real number, not {reprlib.repr(value)}")
    return float(value)


def positive(value: object, name: str) -> float | None:
    if value is None:
        return None
    number = real(value, name)
    if not number > 0:
        raise ValueError(f"{name} must be positive, not {value!r}")
    return number


def optional_flag(value: object, name: str) -> bool | None:
    return None if value is None else flag(value, name)


def flag(value: object, name: str) -> bool:
    value = scalar(value, name)
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {reprlib.repr(value)}")
    return bool(value)


def choice(value: object, name: str, literal: object) -> int:
    """The position of `value` in a Literal type, which is its number in the matching C++ enum."""
    options = get_args(literal)
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"{name} must be one of {list(options)}, not {value!r}")
    return options.index(value)


def thread_count(threads: object) -> int:
    if threads is None:
        return 0
    count = whole(threads, "threads", 1)
    if count > 1024:
        raise ValueError(f"threads must be from 1 to 1024, not {count}")
    return count


def numeric(value: object, name: str, *, in_kt: bool = False) -> Floats:
    """An aligned float32 or float64 array, which is `value` itself where that will do.

    `in_kt` marks a log density or an energy, which is converted if it states a unit.
    """
    array = real_array(value, name, in_kt)
    return array.astype(np.float32) if array.itemsize == 2 else cast(Floats, array)


def table(value: object, name: str, *, in_kt: bool = False) -> Floats:
    """Rows of draws; a vector is one column."""
    array = numeric(value, name, in_kt=in_kt)
    if array.ndim not in (1, 2):
        raise ValueError(f"{name} must have shape (n,) or (n, columns), not {array.shape}")
    return array[:, None] if array.ndim == 1 else array


def frozen(value: object, name: str, ndim: int, *, in_kt: bool = False) -> Array:
    """A private, read-only copy with `ndim` axes; a number is an array of one."""
    array = np.array(numeric(value, name, in_kt=in_kt), dtype=np.float64, order="C")
    if array.ndim not in (0, ndim):
        raise ValueError(f"{name} must have {ndim} dimension(s), not shape {array.shape}")
    array = array.reshape(array.shape or (1,) * ndim)
    array.flags.writeable = False
    return array


def vector(value: object, name: str) -> Array | None:
    return None if value is None else frozen(value, name, 1)


def small_table(value: object, name: str) -> Floats | None:
    """A number, a vector or a matrix, as a matrix."""
    return None if value is None else table(np.atleast_1d(numeric(value, name)), name)


def require_known(options: Mapping[str, object], known: Sequence[str], function: str) -> None:
    for name in options:
        if name not in known:
            raise TypeError(f"{function} has no option {name!r}; it passes on {', '.join(known)}")
