"""The options of a run, and the call that drives it."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, fields
from functools import partial
from typing import Protocol, TypeAlias, TypeVar

import numpy as np

from lowvar._core import arguments
from lowvar._core.arguments import flag, positive, whole
from lowvar._core.arrays import Array, Floats
from lowvar._core.backend import extension
from lowvar._core.labels import Labels
from lowvar._core.native_failures import NativeFailures
from lowvar._core.seeds import Seed, seed_bits, seed_number
from lowvar._engine.executors import Executor, Sender, Server
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.progress import Bar, Progress, is_interactive
from lowvar._estimators.coefficient import Coefficient, name_or_table
from lowvar._estimators.results import Estimate, wrap
from lowvar._sampling.samplers import Sampler, Sobol, sampler_handle

Outcome = TypeVar("Outcome", covariant=True)
Result = TypeVar("Result")


class Run(Server, Protocol[Outcome]):
    def finish(self, send: Sender | None, /) -> Outcome: ...


Build: TypeAlias = Callable[["extension.RunOptions"], Run[Result]]


@dataclass(frozen=True)
class StoppingOptions:
    """What every method that draws its own points takes."""

    sampler: Sampler = Sobol()
    n: int | None = None
    atol: float | None = None
    rtol: float | None = None
    level: float = 0.95
    max_n: int = 2**26
    time_limit: float | None = None
    replicates: int = 16
    seed: Seed = None
    threads: int | None = None
    progress: Progress = None

    @contextmanager
    def native(self, seed: int) -> Iterator["extension.StoppingOptions"]:
        """These options as the extension takes them, for the length of a call."""
        settings, sampler = self._settings(seed), sampler_handle(self.sampler)
        with NativeFailures(), self._progress() as progress:
            yield {**settings, "sampler": sampler, "progress": progress}

    @contextmanager
    def _progress(self) -> Iterator[Callable[[int, int], object] | None]:
        if callable(self.progress):
            yield self.progress
        elif is_interactive() if self.progress is None else flag(self.progress, "progress"):
            with closing(Bar()) as bar:
                yield bar
        else:
            yield None

    def _settings(self, seed: int) -> "extension.RunSettings":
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
            "seed": seed_bits(seed),
            "threads": arguments.thread_count(self.threads),
        }


@dataclass(frozen=True, kw_only=True)
class RunOptions(StoppingOptions):
    coefficient: Coefficient = "auto"
    executor: Executor | None = None
    resume: Estimate | None = None

    def run(
        self,
        build: "Build[extension.Result]",
        *,
        scalar: bool | None = None,
        labels: Labels | None = None,
    ) -> Estimate:
        """`build` makes the extension's Run from the options. It must pickle, for an executor."""
        raw, seed = self.finish(build)
        return wrap(raw, scalar=scalar, seed=seed, labels=labels)

    def run_parts(self, build: "Build[list[extension.Result]]") -> list[Estimate]:
        """The same for a run with several vector estimates, which warn together."""
        raws, seed = self.finish(build)
        parts: list[Estimate] = []
        for raw in raws:
            known = [diagnostic for part in parts for diagnostic in part.diagnostics]
            parts.append(wrap(raw, scalar=False, seed=seed, known=known))
        return parts

    def finish(self, build: Build[Result]) -> tuple[Result, int]:
        """The extension's own result, and the seed."""
        resume = self.resume
        if resume is not None and not (isinstance(resume, Estimate) and resume._checkpoint.size):
            raise ValueError(
                "resume must be a whole result of integrate, probability or price; other runs "
                "cannot be resumed, so start them again with a larger n or max_n"
            )
        seed = seed_number(resume.seed if resume and self.seed is None else self.seed)
        coefficient = name_or_table(self.coefficient)
        job = partial(_start, build, self.sampler, self._settings(seed), coefficient)
        with NativeFailures(), self._progress() as progress:
            run = job(progress=progress, resume=None if resume is None else resume._checkpoint)
            return run.finish(None if self.executor is None else Sender(self.executor, job)), seed


def run_options(options: RunKeywords, function: str) -> RunOptions:
    arguments.require_known(options, [field.name for field in fields(RunOptions)], function)
    return RunOptions(**options)


def starting_state(adapt: object) -> bool | Array:
    """`adapt` as the extension takes it."""
    if not isinstance(adapt, Estimate):
        if isinstance(adapt, bool | np.bool_):
            return bool(adapt)
        raise TypeError(f"adapt must be True, False or an earlier Estimate, not {adapt!r}")
    if adapt.adaptation is None:
        raise ValueError("adapt was given a result that learned nothing; use adapt=True")
    return adapt.adaptation._state


def _start(
    build: Build[Result],
    sampler: Sampler,
    settings: "extension.RunSettings",
    coefficient: str | Floats,
    progress: Callable[[int, int], object] | None = None,
    resume: Array | None = None,
) -> Run[Result]:
    handle = sampler_handle(sampler)
    options: extension.StoppingOptions = {**settings, "sampler": handle, "progress": progress}
    return build({**options, "coefficient": coefficient, "resume": resume})
