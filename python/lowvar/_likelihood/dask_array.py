"""What the fit uses of a Dask array."""

import sys
from collections.abc import Sequence
from typing import Protocol, TypeGuard

from lowvar._core import arguments
from lowvar._core.arrays import Floats

_LARGEST_COPY = 2**30  # bytes; a larger array may have been given to Dask because memory is short


class Blocks(Protocol):
    def __getitem__(self, index: int, /) -> "DaskArray": ...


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
    @property
    def blocks(self) -> Blocks: ...
    def rechunk(self, chunks: dict[int, int], /) -> "DaskArray": ...
    def compute(self) -> object: ...


def is_dask(array: object) -> TypeGuard[DaskArray]:
    return hasattr(array, "blocks") and hasattr(array, "compute")


def outlasting(array: DaskArray) -> Floats | DaskArray:
    """A form of the array that does not need its cluster: the numbers, or a recipe for them."""
    distributed = sys.modules.get("distributed")
    if array.nbytes > _LARGEST_COPY and not (distributed and distributed.futures_of(array)):
        return array
    return arguments.numeric(array, "log_q")
