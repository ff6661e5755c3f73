"""A Dask array that is persisted on a cluster, whose workers can be called without tasks.

A round of tasks takes the scheduler tens of milliseconds, which is as long as a pass over millions
of numbers. A direct call takes a tenth of that, but cannot recover a lost chunk.
"""

import sys
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from concurrent.futures import Executor
from typing import Protocol, TypeAlias

from lowvar._core import arguments
from lowvar._core.arrays import Array, Floats
from lowvar._likelihood.dask_array import DaskArray

_LARGEST_COPY = 2**30  # bytes; a larger array may have been given to Dask because memory is short

ChunkFunction: TypeAlias = Callable[[object], Array]


class Client(Protocol):
    status: str

    def who_has(self, futures: Sequence["Future"]) -> Mapping[Hashable, Sequence[str]]: ...
    def run(
        self, function: object, *given: object, workers: list[str], on_error: str
    ) -> Mapping[str, object]: ...


class Future(Protocol):
    key: Hashable
    client: Client


class Worker(Protocol):
    address: str
    data: Mapping[Hashable, object]
    executor: Executor


def futures_by_key(array: DaskArray) -> dict[Hashable, Future]:
    distributed = sys.modules.get("distributed")
    return {future.key: future for future in distributed.futures_of(array)} if distributed else {}


def require_open(futures: Iterable[Future]) -> None:
    if any(future.client is None or future.client.status == "closed" for future in futures):
        raise ValueError(
            "the Dask client that held this fit's array has closed; fit again, or pickle a fit "
            "while its client is open"
        )


def without_cluster(array: DaskArray) -> Floats | DaskArray:
    """A form of the array that does not need its cluster: its values, or its task graph."""
    futures = futures_by_key(array)
    require_open(futures.values())
    keep_graph = array.nbytes > _LARGEST_COPY and not futures
    return array if keep_graph else arguments.numeric(array, "log_q")


async def _run_local_chunks(
    by_worker: Mapping[str, list[tuple[int, Hashable, ChunkFunction]]], dask_worker: Worker
) -> dict[int, Array]:
    import asyncio  # slow to load, and only a worker needs it

    start, own = asyncio.get_running_loop().run_in_executor, by_worker[dask_worker.address]
    if any(key in getattr(dask_worker.data, "slow", ()) for _, key, _ in own):
        return {}  # to read spilled chunks all at once would overfill the worker; tasks take turns
    answers = [start(dask_worker.executor, f, dask_worker.data[key]) for _, key, f in own]
    return {c: await answer for (c, _, _), answer in zip(own, answers)}


def run_on_workers(
    futures: Sequence[Future], functions: Sequence[ChunkFunction]
) -> list[Array] | None:
    """Apply each function to its chunk, on its worker. None if one is not in memory, or fails."""
    client = futures[0].client
    holders = client.who_has(futures)
    by_worker: dict[str, list[tuple[int, Hashable, ChunkFunction]]] = {}
    loads: Counter[str] = Counter()
    for c in sorted(range(len(futures)), key=lambda c: len(holders.get(futures[c].key, ()))):
        address = min(holders.get(futures[c].key, ()), key=loads.__getitem__, default=None)
        if address is None:
            return None
        by_worker.setdefault(address, []).append((c, futures[c].key, functions[c]))
        loads[address] += 1
    answers: dict[int, Array] = {}
    replies = client.run(_run_local_chunks, by_worker, workers=list(by_worker), on_error="return")
    for reply in replies.values():
        if isinstance(reply, dict):
            answers |= reply
    return [answers[c] for c in range(len(functions))] if len(answers) == len(functions) else None
