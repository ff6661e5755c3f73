"""Runs the passes of a fit where Dask holds each chunk of rows."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate, pairwise
from typing import NamedTuple, Protocol, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from lowvar._core import arguments
from lowvar._core.arrays import Array, Floats
from lowvar._core.backend import extension
from lowvar._likelihood.dask_array import DaskArray
from lowvar._likelihood.persisted import Future, futures_by_key, require_open, run_on_workers

_FAN_IN = 16  # of the reduction tree, which is fixed so that rounding does not depend on workers
_ROWS_FOR_EACH_COLUMN = 500  # then a chunk is far larger than the k x k sums that it returns

Answer = TypeVar("Answer")
Steps: TypeAlias = tuple[Callable[[Floats], Floats], ...]


class Task(Protocol):
    key: Hashable

    def compute(self, *, optimize_graph: bool) -> object: ...


class Chunk(NamedTuple):
    source: Task | list[Task]
    future: Future | None  # if the source is persisted
    steps: Steps = ()  # from the source to our rows

    def then(self, step: Callable[[Floats], Floats]) -> "Chunk":
        return self._replace(steps=(*self.steps, step))


def _task(function: Callable[..., object], *given: object) -> Task:
    from dask.delayed import delayed

    return cast(Task, delayed(function, pure=False)(*given))


def _rows(steps: Steps, source: object) -> Floats:
    for step in steps:
        source = step(cast(Floats, source))
    return arguments.table(source, "log_q")


def _answer(
    name: str,
    request: Array,
    steps: Steps,
    first_row: int,
    threads: int,
    source: object,
    tables: Sequence[object] = (np.empty((0, 0)),) * 2,
) -> Array:
    per_draw = [arguments.table(table, "values") for table in tables]
    return extension.serve_pass(name, request, _rows(steps, source), per_draw, first_row, threads)


def _merge(name: str, answers: list[Array]) -> Array:
    return extension.merge_answers(name, answers)


def _tree_reduce(merge: Callable[[list[Answer]], Answer], answers: list[Answer]) -> Answer:
    while len(answers) > 1:
        answers = [merge(answers[k : k + _FAN_IN]) for k in range(0, len(answers), _FAN_IN)]
    return answers[0]


def _marked_rows(bits: NDArray[np.uint8], chunk: Floats) -> Floats:
    return chunk[np.flatnonzero(np.unpackbits(bits))]


def _spaced_rows(first: int, step: int, chunk: Floats) -> Floats:
    return chunk[first::step].copy()


@dataclass(frozen=True)
class RemoteRows:
    """A Dask array as the extension's source of rows. No chunk is empty."""

    chunks: list[Chunk]
    starts: list[int]  # of the chunks, and then the number of rows
    width: int
    threads: int = 0

    @classmethod
    def of(cls, array: DaskArray, threads: int = 0, draws_axis: int = 0) -> "RemoteRows":
        across = 1 - draws_axis
        whole = array.rechunk({across: -1}) if array.ndim == 2 else array
        sizes, futures = whole.chunks[draws_axis], futures_by_key(whole)
        steps: Steps = (np.transpose,) if draws_axis else ()
        tasks = [task for task, size in zip(whole.to_delayed().ravel(), sizes) if size]
        chunks = [Chunk(task, futures.get(task.key), steps) for task in tasks]
        width = array.shape[across] if array.ndim == 2 else 1
        return cls(chunks, [0, *accumulate(filter(None, sizes))], width, threads)

    def chunked_alike(self, array: DaskArray) -> "RemoteRows":
        """Another array, in the same chunks if it has as many rows."""
        sizes = tuple(end - start for start, end in pairwise(self.starts))
        return self.of(array.rechunk({0: sizes}) if array.shape[0] == self.starts[-1] else array)

    def reduce(self, name: str, request: Array, tables: Sequence["Floats | RemoteRows"]) -> Array:
        threads = self.threads or int(len(self.chunks) > 1)  # Dask runs the chunks in parallel
        functions = [
            partial(_answer, name, request, chunk.steps, start, threads)
            for chunk, start in zip(self.chunks, self.starts)
        ]
        futures = [chunk.future for chunk in self.chunks if chunk.future is not None]
        require_open(futures)
        rows_per_chunk = self.starts[-1] / len(functions)
        few_chunks = len(functions) == 1 or rows_per_chunk >= _ROWS_FOR_EACH_COLUMN * self.width
        no_tables = all(isinstance(table, np.ndarray) and table.size == 0 for table in tables)
        direct = len(futures) == len(functions) and few_chunks and no_tables
        if direct and (answers := run_on_workers(futures, functions)):
            return _tree_reduce(partial(_merge, name), answers)
        tasks = [
            _task(function, chunk.source, self._parts(tables, c))
            for c, (function, chunk) in enumerate(zip(functions, self.chunks))
        ]
        merged = _tree_reduce(partial(_task, _merge, name), tasks)
        return cast(Array, merged.compute(optimize_graph=False))

    def take(self, rows: NDArray[np.intp]) -> "RemoteRows":
        cuts = np.searchsorted(rows, self.starts)
        chunks = []
        for c, (first, end) in enumerate(pairwise(cuts)):
            if first < end:
                marks = np.bincount(rows[first:end] - self.starts[c])
                chunks.append(self.chunks[c].then(partial(_marked_rows, np.packbits(marks))))
        return replace(self, chunks=chunks, starts=np.unique(cuts).tolist())

    def every(self, step: int) -> "RemoteRows":
        spaced = [
            chunk.then(partial(_spaced_rows, -start % step, step))
            for chunk, start in zip(self.chunks, self.starts)
        ]
        parts = [_task(partial(_rows, chunk.steps), chunk.source) for chunk in spaced]
        count = -(-self.starts[-1] // step)
        return replace(self, chunks=[Chunk(parts, None, (np.concatenate,))], starts=[0, count])

    def _parts(self, tables: Sequence["Floats | RemoteRows"], c: int) -> list[object]:
        rows = slice(self.starts[c], self.starts[c + 1])
        return [t.chunks[c].source if isinstance(t, RemoteRows) else t[rows].copy() for t in tables]
