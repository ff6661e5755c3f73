"""What the fit uses of a Dask array."""

from collections.abc import Sequence
from typing import Protocol, TypeGuard


class Blocks(Protocol):
    def __getitem__(self, index: int, /) -> "DaskArray": ...


class DaskArray(Protocol):
    @property
    def shape(self) -> tuple[int, ...]: ...
    @property
    def ndim(self) -> int: ...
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
