"""Sends the pieces of a run to an executor."""

import pickle
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Protocol, TypeAlias, cast

from lowvar._core.arrays import Array
from lowvar._core.native_failures import NativeFailures


class Server(Protocol):
    def serve(self, request: Array, /) -> Array: ...


Job: TypeAlias = Callable[[], Server]


class Future(Protocol):
    def result(self) -> object: ...
    def cancel(self) -> object: ...


class Executor(Protocol):
    """What a ``concurrent.futures.Executor`` and a ``dask.distributed.Client`` have in common."""

    @property
    def submit(self) -> Callable[..., Future]: ...


class _ServerCache(threading.local):
    """A worker caches its last run if that was slow to set up, as with a calibration."""

    SLOW = 0.02  # seconds

    run = ""
    server: Server

    def get(self, job: Job | bytes, run: str) -> Server:
        if run == self.run:
            return self.server
        began = time.perf_counter()
        start: Job = pickle.loads(job) if isinstance(job, bytes) else job
        server = start()
        if time.perf_counter() - began > self.SLOW:
            self.run, self.server = run, server
        return server


_server_cache = _ServerCache()


def _serve(job: Job | bytes, run: str, request: Array) -> Array:
    with NativeFailures():
        return _server_cache.get(job, run).serve(request)


def _identity(job: bytes) -> bytes:
    return job


def _pickled(job: Job) -> bytes:
    try:
        from cloudpickle import dumps
    except ImportError:
        from pickle import dumps
    try:
        return bytes(dumps(job))
    except (pickle.PicklingError, AttributeError, TypeError, ValueError) as error:
        raise TypeError(
            f"the executor needs functions that pickle ({error}). A compiled one cannot cross "
            "processes, so give it threads; define a Python one at the top of a module, or install "
            "cloudpickle"
        ) from error


class Sender:
    """Submits the requests of one run to an executor, and yields their results in order."""

    def __init__(self, executor: Executor, job: Job) -> None:
        if isinstance(executor, type) or not callable(getattr(executor, "submit", None)):
            raise TypeError(f"executor must be a running Executor or Dask Client, not {executor!r}")
        payload: object = job if isinstance(executor, ThreadPoolExecutor) else _pickled(job)
        options = {}
        if hasattr(executor, "scheduler_info"):
            # Dask would otherwise answer from its cache, and hash every argument to find out.
            options = {"pure": False}
            # Each worker fetches a task's result once. Unlike scattered data, it outlives a worker.
            payload = executor.submit(_identity, payload, **options)
        self._executor = executor
        self._submit = partial(executor.submit, _serve, payload, uuid.uuid4().hex, **options)

    def workers(self) -> int:
        """How many tasks the executor runs at once, or 0 if it does not tell."""
        if callable(nthreads := getattr(self._executor, "nthreads", None)):
            return int(sum(nthreads().values()))
        for name in ("num_workers", "_max_workers"):  # mpi4py's, and that of the standard pools
            if isinstance(count := getattr(self._executor, name, None), int):
                return max(count, 0)
        return 0

    def __call__(self, requests: Sequence[Array]) -> Iterator[Array]:
        pending: deque[Future] = deque()
        try:
            pending.extend(map(self._submit, requests))
            while pending:
                yield cast(Array, pending[0].result())
                pending.popleft()
        finally:
            for future in pending:
                future.cancel()
