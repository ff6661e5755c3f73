"""The one place that knows how pandas, xarray, Polars, Arrow and Dask hold labels and nulls.

It uses their public attributes, so that none of them is imported.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Protocol, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.labels import Index, Labels

# A range stands for a default index, which numbers the entries without naming them.
AxisLabels: TypeAlias = Index | Labels | range
Portable: TypeAlias = Labels | range | None


class _Pandas(Protocol):
    iloc: Mapping[object, object]
    index: Index


class _Xarray(Protocol):
    dims: tuple[Hashable, ...]
    indexes: Mapping[Hashable, Index]

    def isel(self, places: Mapping[Hashable, list[int]], /) -> object: ...
    def copy(self, *, data: ArrayLike) -> object: ...


class _Columnar(Protocol):
    """A frame of Polars or a table of Arrow, whose rows have no labels."""

    def select(self, names: list[str], /) -> object: ...


def _has(value: object, name: str) -> bool:
    """Looks on the class, since a frame offers each of its columns as an attribute."""
    return hasattr(type(value), name)


def _call(value: object, method: str) -> object:
    return cast(Callable[[], object], getattr(value, method))()


def in_memory(value: object) -> object:
    """The result of a Dask collection or of a lazy frame."""
    if _has(value, "__dask_graph__") and _has(value, "compute"):
        return _call(value, "compute")
    return _call(value, "collect") if _has(value, "collect") and _has(value, "select") else value


def _column_names(value: object) -> list[str] | None:
    if _has(value, "collect_schema"):
        return cast("list[str]", _call(_call(value, "collect_schema"), "names"))
    return cast("list[str] | None", getattr(value, "column_names", None))


def labels_along(value: object, axis: int) -> AxisLabels | None:
    """The labels of the rows (axis 0) or of the columns (axis 1), if there are any."""
    if type(value) is np.ndarray:
        return None
    index: object = None
    if _has(value, "isel") and _has(value, "ndim"):
        array = cast(_Xarray, value)
        index = array.indexes.get(array.dims[axis]) if axis < len(array.dims) else None
    elif _has(value, "loc"):
        index = in_memory(getattr(value, "columns" if axis else "index", None))
    elif axis == 1 and (names := _column_names(value)) is not None:
        unnamed = names == [f"column_{j}" for j in range(len(names))]
        return range(len(names)) if unnamed else tuple(names)
    if not hasattr(index, "get_indexer"):
        return None
    labels = cast(Index, index)
    size = len(labels)
    numbered = size == 0 or (
        labels.dtype.kind == "i" and np.array_equal(np.asarray(labels), np.arange(size))
    )
    return range(size) if numbered else labels


def take(value: object, order: list[int], axis: int) -> object:
    """The rows or the columns in that order, along an axis that has labels."""
    if _has(value, "isel"):
        array = cast(_Xarray, value)
        return array.isel({array.dims[axis]: order})
    if _has(value, "loc"):
        return cast(_Pandas, in_memory(value)).iloc[(slice(None), order) if axis else order]
    names = _column_names(value) or []
    return cast(_Columnar, value).select([names[j] for j in order])


def with_values(like: object, values: ArrayLike) -> object:
    """A Series or a DataArray with the labels of `like`."""
    if _has(like, "isel"):
        return cast(_Xarray, like).copy(data=values)
    series = cast(Callable[[ArrayLike, object], object], type(like))
    return series(values, cast(_Pandas, like).index)


def portable(labels: AxisLabels | None) -> Portable:
    """The labels in a form that is hashable, and that pickles without an Index."""
    return labels if labels is None or isinstance(labels, tuple | range) else tuple(labels.tolist())


def column_labels(value: object) -> Labels | None:
    labels = portable(labels_along(value, 1))
    return None if labels is None else tuple(labels)


def ndim(value: object) -> int:
    """The number of axes, even of a ragged list or mapping, which `np.ndim` would refuse."""
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return 1 + (ndim(value[0]) if value else 0)
    if _column_names(value) is not None:
        return 2
    if _has(value, "__array__"):
        return np.ndim(cast(ArrayLike, value))
    return int(getattr(value, "ndim", 0))


def is_table(value: object) -> bool:
    """Whether it has two axes, and labels on either."""
    labelled = labels_along(value, 1) is not None or labels_along(value, 0) is not None
    return labelled and ndim(value) == 2


def items_of(value: object) -> list[tuple[Hashable, object]] | None:
    """The labels and entries of a mapping, or of one axis with labels."""
    if isinstance(value, Mapping):
        return list(value.items())
    labels = portable(labels_along(value, 0))
    if labels is None or ndim(value) != 1:
        return None
    return list(zip(labels, entries_of(value)))


def entries_of(value: object) -> list[object]:
    """The items along the first axis, as Python's or NumPy's own objects."""
    if not _has(value, "__array__") or ndim(value) != 1 or isinstance(value, np.ndarray):
        return list(cast(Iterable[object], value))
    return cast("list[object]", np.asarray(with_nulls_as_none(value)).tolist())


def with_nulls_as_none(value: object) -> object:
    """Arrow's conversion to NumPy can turn a null into one of the categories."""
    if _has(value, "to_pylist") and getattr(value, "null_count", None):
        return np.array(_call(value, "to_pylist"), dtype=object)
    return _call(value, "as_py") if _has(value, "as_py") else value
