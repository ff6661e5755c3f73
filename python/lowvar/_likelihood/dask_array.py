"""What the fit uses of a Dask array."""

from collections.abc import Sequence
from typing import Protocol, TypeGuard

import numpy as np
from numpy.typing import NDArray


class DaskArray(Protocol):
    @property
    def shape(self) -> tuple[int, ...]: ...
    @property
    def ndim(self) -> int: ...
    @property
    def nbytes(self) -> float: ...
    @property
    def T(self) -> "DaskArray": ...
    @property
    def chunks(self) -> Sequence[Sequence[int]]: ...
    def rechunk(self, chunks: dict[int, int | tuple[int, ...]], /) -> "DaskArray": ...
    def to_delayed(self) -> NDArray[np.object_]: ...
    def compute(self) -> object: ...


def is_dask(array: object) -> TypeGuard[DaskArray]:
    return hasattr(array, "blocks") and hasattr(array, "compute")


def with_known_chunks(array: DaskArray, name: str) -> DaskArray:
    if np.isnan(array.shape).any():
        raise ValueError(f"{name} has chunks of unknown size; call compute_chunk_sizes() first")
    return array
