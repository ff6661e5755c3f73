"""Drives a run: its options, its progress bar and its executor."""

import pickle
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

from numpy.typing import ArrayLike

from lowvar import _arguments as arguments
from lowvar._arguments import Array, Seed, positive, whole
from lowvar._results import Estimate, wrap
from lowvar._samplers import Sampler, Sobol, sampler_handle

Progress: TypeAlias = bool | Callable[[int, int], object] | None
BAR_DELAY = 1.5


class Bar:
    """A tqdm bar that appears once a run has lasted."""

    def __init__(self) -> None:
        self.start = time.monotonic()
        self.bar: Any = None

    def __call__(self, done: int, planned: int) -> None:
        if self.bar is None:
            if time.monotonic() - self.start < BAR_DELAY:
                return
            from tqdm.auto import tqdm

            self.bar = tqdm(total=planned, initial=done, unit=" points", unit_scale=True)
        self.bar.total = planned
        self.bar.update(done - self.bar.n)

    def close(self) -> None:
        if self.bar is not None:
            self.bar.close()


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


@dataclass(frozen=True, kw_only=True)
class RunOptions:
    sampler: Sampler = Sobol()
    n: int | None = None
    atol: float | None = None
    rtol: float | None = None
    level: float = 0.95
    max_n: int = 2**26
    time_limit: float | None = None
    replicates: int = 16
    coefficient: str | ArrayLike = "auto"
    seed: Seed = None
    threads: int | None = None
    executor: Any = None
    progress: Progress = None
    resume: Estimate | None = None

    def run(self, build: Callable[..., Any], **shape: Any) -> Estimate:
        """`build` makes the extension's Run from the options. It must pickle, for an executor."""
        resume = self.resume
        if resume is not None and not (isinstance(resume, Estimate) and resume._checkpoint.size):
            raise ValueError("resume must be a whole result of integrate or price")
        seed = arguments.seed_number(resume.seed if resume and self.seed is None else self.seed)
        job = partial(_start, build, self.sampler, self._checked(arguments.seed_bits(seed)))
        watched = self.progress is True or (self.progress is None and _is_watched())
        if not (self.progress is None or callable(self.progress)):
            arguments.flag(self.progress, "progress")
        bar = Bar()
        run = job(
            progress=bar if watched else self.progress or None,
            resume=None if resume is None else resume._checkpoint,
        )
        try:
            raw = run.finish(None if self.executor is None else _sender(self.executor, job))
        finally:
            bar.close()
        return wrap(raw, seed=seed, **shape)

    def _checked(self, seed: int) -> dict[str, Any]:
        atol, rtol = self.atol, self.rtol
        if atol is not None and rtol is not None:  # then one of them may be 0
            atol, rtol = (atol or None, rtol) if rtol else (atol, None)
        return {
            "n": None if self.n is None else whole(self.n, "n", 1),
            "atol": positive(atol, "atol"),
            "rtol": positive(rtol, "rtol"),
            "level": arguments.real(self.level, "level"),
            "max_n": whole(self.max_n, "max_n", 1),
            "time_limit": positive(self.time_limit, "time_limit"),
            "replicates": whole(self.replicates, "replicates", 1),
            "coefficient": arguments.coefficient(self.coefficient),
            "seed": seed,
            "threads": arguments.thread_count(self.threads),
        }


def _start(
    build: Callable[..., Any],
    sampler: Sampler,
    options: dict[str, Any],
    progress: Any = None,
    resume: Any = None,
) -> Any:
    return build(**options, sampler=sampler_handle(sampler), progress=progress, resume=resume)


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


def _sender(executor: Any, job: Callable[[], Any]) -> Callable[[Sequence[Array]], Iterator[Array]]:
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
