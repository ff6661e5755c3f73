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

Work: TypeAlias = Callable[[object], Array]


class Client(Protocol):
    @property
    def status(self) -> str: ...
    def who_has(self, futures: Sequence["Future"]) -> Mapping[Hashable, Sequence[str]]: ...
    def run(
        self, function: object, *given: object, workers: list[str], on_error: str
    ) -> Mapping[str, object]: ...


class Future(Protocol):
    @property
    def key(self) -> Hashable: ...
    @property
    def client(self) -> Client: ...


class Worker(Protocol):
    @property
    def address(self) -> str: ...
    @property
    def data(self) -> Mapping[Hashable, object]: ...
    @property
    def executor(self) -> Executor: ...


def futures_by_key(array: DaskArray) -> dict[Hashable, Future]:
    distributed = sys.modules.get("distributed")
    return {future.key: future for future in distributed.futures_of(array)} if distributed else {}


def require_open(futures: Iterable[Future]) -> None:
    if any(future.client is None or future.client.status == "closed" for future in futures):
        raise ValueError(
            "the Dask client that held this fit's array has closed; fit again, or pickle a fit "
            "while its client is open"
        )


def outlasting(array: DaskArray) -> Floats | DaskArray:
    """A form of the array that does not need its cluster: the numbers, or a recipe for them."""
    futures = futures_by_key(array)
    require_open(futures.values())
    return (
        array if array.nbytes > _LARGEST_COPY and not futures else arguments.numeric(array, "log_q")
    )


async def _work_on_own(
    shares: Mapping[str, list[tuple[int, Hashable, Work]]], dask_worker: Worker
) -> dict[int, Array]:
    import asyncio  # slow to load, and only a worker needs it

    start, own = asyncio.get_running_loop().run_in_executor, shares[dask_worker.address]
    answers = [start(dask_worker.executor, work, dask_worker.data[key]) for _, key, work in own]
    return {c: await answer for (c, _, _), answer in zip(own, answers)}


def call_holders(futures: Sequence[Future], works: Sequence[Work]) -> list[Array] | None:
    """Each work's answer for its chunk; or None, if a chunk is missing or anything fails."""
    client = futures[0].client
    holders = client.who_has(futures)
    shares: dict[str, list[tuple[int, Hashable, Work]]] = {}
    loads: Counter[str] = Counter()
    for c in sorted(range(len(futures)), key=lambda c: len(holders.get(futures[c].key, ()))):
        address = min(holders.get(futures[c].key, ()), key=loads.__getitem__, default=None)
        if address is None:
            return None
        shares.setdefault(address, []).append((c, futures[c].key, works[c]))
        loads[address] += 1
    answers: dict[int, Array] = {}
    for reply in client.run(_work_on_own, shares, workers=list(shares), on_error="return").values():
        if isinstance(reply, dict):
            answers |= reply
    return [answers[c] for c in range(len(works))] if len(answers) == len(works) else None
