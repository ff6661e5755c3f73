"""Turns what users pass into what the extension takes, or says why it cannot."""

import hashlib
import numbers
import reprlib
import secrets
from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Seed: TypeAlias = "int | np.random.Generator | np.random.SeedSequence | None"


def whole(value: Any, name: str, least: int = 0) -> int:
    """An integer; floats such as 1e6 pass."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be an integer, not {reprlib.repr(value)}")
    number: Any = value
    if not least <= number < 2**63 or number != int(number):
        raise ValueError(f"{name} must be a whole number from {least} to 2^63 - 1, not {value!r}")
    return int(number)


def wholes(values: Any, name: str, least: int = 0) -> tuple[int, ...]:
    items = values if np.iterable(values) else [values]
    return tuple(whole(item, name, least) for item in items)


def real(value: Any, name: str) -> float:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a real number, not {reprlib.repr(value)}")
    return float(value)


def positive(value: Any, name: str) -> float | None:
    if value is None:
        return None
    number = real(value, name)
    if not number > 0:
        raise ValueError(f"{name} must be positive, not {value!r}")
    return number


def flag(value: Any, name: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {reprlib.repr(value)}")
    return bool(value)


def choice(value: Any, name: str, options: Sequence[str]) -> int:
    """The position of `value`, which is its number in the matching C++ enum."""
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"{name} must be one of {list(options)}, not {value!r}")
    return options.index(value)


def thread_count(threads: Any) -> int:
    if threads is None:
        return 0
    count = whole(threads, "threads", 1)
    if count > 1024:
        raise ValueError(f"threads must be from 1 to 1024, not {count}")
    return count


def numeric(value: Any, name: str) -> NDArray[Any]:
    """An aligned float32 or float64 array, which is `value` itself where that will do."""
    if isinstance(value, np.ma.MaskedArray) and np.ma.getmaskarray(value).any():
        raise ValueError(f"{name} has masked entries; fill or drop them")
    try:
        array = np.asarray(value)
        if array.dtype.kind == "O" and value is not None:
            array = array.astype(np.float64)
    except (TypeError, ValueError) as error:
        raise TypeError(f"{name} must be an array of real numbers: {error}") from None
    if array.dtype.kind == "c":
        raise TypeError(f"{name} is complex; give the real and imaginary parts as two columns")
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must be an array of real numbers, not {reprlib.repr(value)}")
    if array.dtype in (np.float32, np.float64) and array.flags.aligned:
        return array
    return array.astype(np.float64)


def table(value: Any, name: str) -> NDArray[Any]:
    """Rows of draws; a vector is one column."""
    array = numeric(value, name)
    if array.ndim not in (1, 2):
        raise ValueError(f"{name} must have shape (n,) or (n, columns), not {array.shape}")
    return array[:, None] if array.ndim == 1 else array


def frozen(value: Any, name: str, ndim: int) -> Array:
    """A private, read-only copy with `ndim` axes; a number is an array of one."""
    array = np.array(numeric(value, name), dtype=np.float64, order="C")
    if array.ndim not in (0, ndim):
        raise ValueError(f"{name} must have {ndim} dimension(s), not shape {array.shape}")
    array = array.reshape(array.shape or (1,) * ndim)
    array.flags.writeable = False
    return array


def vector(value: Any, name: str) -> Array | None:
    return None if value is None else frozen(value, name, 1)


def small_table(value: Any, name: str) -> NDArray[Any] | None:
    """A number, a vector or a matrix, as a matrix."""
    return None if value is None else table(np.atleast_1d(numeric(value, name)), name)


def coefficient(value: Any) -> Any:
    return (
        value
        if isinstance(value, str)
        else small_table(numeric(value, "coefficient"), "coefficient")
    )


def seed_number(seed: Seed) -> int:
    """The integer that replays a run."""
    if seed is None:
        return secrets.randbits(63)
    if isinstance(seed, np.random.Generator):
        return int(seed.integers(2**63))
    if isinstance(seed, np.random.SeedSequence):
        return int(seed.generate_state(1, np.uint64)[0])
    if isinstance(seed, bool) or not isinstance(seed, int | np.integer):
        raise TypeError(f"seed must be an int, a Generator, a SeedSequence or None, not {seed!r}")
    if seed < 0:
        raise ValueError(f"seed must not be negative, but is {seed}")
    return int(seed)


def seed_bits(number: int) -> int:
    """The 64 bits that the extension takes."""
    if number < 2**64:
        return number
    return int.from_bytes(hashlib.sha256(hex(number).encode()).digest()[:8], "little")


def column_labels(value: Any) -> tuple[Any, ...] | None:
    """The column names of a DataFrame."""
    return tuple(value.columns) if hasattr(value, "columns") and hasattr(value, "index") else None


def is_labelled(value: Any) -> bool:
    """A mapping or a Series."""
    return isinstance(value, Mapping) or (hasattr(value, "items") and np.ndim(value) == 1)


def by_label(value: Any, labels: Sequence[Any] | None, name: str) -> Any:
    """A mapping or a Series as a list in the order of the labels. Anything else is left alone."""
    if labels is None or not is_labelled(value):
        return value
    entries = dict(value.items())
    if set(entries) == set(labels):
        return [entries[label] for label in labels]
    if type(getattr(value, "index", None)).__name__ == "RangeIndex":
        return value
    raise ValueError(f"{name} has the labels {list(entries)}, but the data have {list(labels)}")


def require_known(options: Mapping[str, Any], known: Sequence[str], function: str) -> None:
    for name in options:
        if name not in known:
            raise TypeError(f"{function} has no option {name!r}; it passes on {', '.join(known)}")


def position(key: Any, labels: Sequence[Any] | None, size: int) -> int:
    """A column's index. An int is an index unless some of the labels are ints."""

    def is_int(item: Any) -> bool:
        return isinstance(item, int | np.integer) and not isinstance(item, bool)

    if is_int(key) and not (labels and key in [label for label in labels if is_int(label)]):
        if not -size <= key < size:
            hint = f". For the label, write {float(key)}" if labels and key in labels else ""
            raise ValueError(f"column {key} does not exist; there are {size}{hint}")
        return int(key) % size
    matches = [j for j, label in enumerate(labels or ()) if label == key]
    if len(matches) != 1:
        known = f"one of {reprlib.repr(list(labels))}" if labels else "an index"
        raise ValueError(f"{key!r} names {len(matches)} columns; give {known}")
    return matches[0]
