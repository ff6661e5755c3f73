"""Columns and entries that go by name, as in a DataFrame or a Series."""

import reprlib
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Protocol, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import ArrayLike, NDArray

Labels: TypeAlias = tuple[Hashable, ...]


class Labelled(Protocol):
    """A mapping or a Series, from labels to numbers."""

    def items(self) -> Iterable[tuple[Hashable, ArrayLike]]: ...


class Index(Protocol):
    """What lowvar uses of a pandas Index."""

    nlevels: int
    dtype: np.dtype[np.generic]
    is_monotonic_increasing: bool

    def droplevel(self, level: int, /) -> "Index": ...
    def get_level_values(self, level: int | str, /) -> "Index": ...
    def factorize(self) -> tuple[NDArray[np.intp], "Index"]: ...
    def equals(self, other: object, /) -> bool: ...
    def tolist(self) -> Sequence[Hashable]: ...
    def __iter__(self) -> Iterator[Hashable]: ...
    def __len__(self) -> int: ...


class Frame(Protocol):
    """What lowvar uses of a pandas DataFrame."""

    columns: Iterable[Hashable]
    index: Index


def is_frame(value: object) -> TypeGuard[Frame]:
    return hasattr(value, "columns") and hasattr(value, "index")


def position(key: object, labels: Sequence[Hashable] | None, size: int) -> int:
    """A column's index. An int is a label if one is that int, and otherwise an index."""

    def is_int(item: object) -> TypeGuard[int]:
        return isinstance(item, int | np.integer) and not isinstance(item, bool)

    if is_int(key) and not (labels and key in [label for label in labels if is_int(label)]):
        if not -size <= key < size:
            hint = f". For the label, write {float(key)}" if labels and key in labels else ""
            raise ValueError(f"column {key} does not exist; there are {size}{hint}")
        if labels and key in labels and labels[key] != key:
            raise ValueError(
                f"{key} is ambiguous: write {float(key)} for the column with that label, or "
                f"{labels[key]!r} for the one at that index"
            )
        return int(key) % size
    matches = [j for j, label in enumerate(labels or ()) if label == key]
    if len(matches) != 1:
        known = f"one of {reprlib.repr(list(labels))}" if labels else "an index"
        raise ValueError(f"{key!r} names {len(matches)} columns; give {known}")
    return matches[0]
