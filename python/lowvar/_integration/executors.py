"""Sends the pieces of a run to an executor."""

import pickle
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from lowvar._core.arguments import Array


def _serve(job: Any, request: Array) -> Any:
    return (pickle.loads(job) if isinstance(job, bytes) else job)().serve(request)


def _portable(job: Callable[[], Any]) -> bytes:
    try:
        from cloudpickle import dumps
    except ImportError:
        from pickle import dumps
    try:
        return bytes(dumps(job))
    except (pickle.PicklingError, AttributeError, TypeError, ValueError) as error:
        raise TypeError(
            f"the executor needs functions that pickle ({error}); define them at the top of a "
            "module, or install cloudpickle. Pointers to native code cannot cross processes"
        ) from error


def sender(executor: Any, job: Callable[[], Any]) -> Callable[[Sequence[Array]], Iterator[Array]]:
    if not callable(getattr(executor, "submit", None)):
        raise TypeError(f"executor must be an Executor or a Dask Client, not {executor!r}")
    payload = job if isinstance(executor, ThreadPoolExecutor) else _portable(job)
    # Dask would otherwise answer from its cache, and hash every argument to find out.
    options = {"pure": False} if hasattr(executor, "scheduler_info") else {}

    def send(requests: Sequence[Array]) -> Iterator[Array]:
        pending = [executor.submit(_serve, payload, request, **options) for request in requests]
        try:
            while pending:
                yield pending[0].result()
                del pending[0]
        finally:
            for future in pending:
                future.cancel()

    return send
