"""The keywords of `integrate`, for the functions that pass some of them on as ``**options``."""

from typing import Literal, TypeAlias, TypedDict

from numpy.typing import ArrayLike

from lowvar._core.functions import Derivatives, Function
from lowvar._core.labels import Labelled
from lowvar._core.seeds import Seed
from lowvar._engine.executors import Executor
from lowvar._engine.progress import Progress
from lowvar._estimators.coefficient import Coefficient
from lowvar._estimators.results import Estimate
from lowvar._sampling.samplers import Sampler

ErrorMethod: TypeAlias = Literal["replicates", "bayesian"]


class StoppingKeywords(TypedDict, total=False):
    """When a run stops, where it runs, and what it shows."""

    atol: float | None
    rtol: float | None
    level: float
    max_n: int
    time_limit: float | None
    seed: Seed
    threads: int | None
    executor: Executor | None
    progress: Progress


class _CommonKeywords(StoppingKeywords, total=False):
    replicates: int
    coefficient: Coefficient
    resume: Estimate | None


class RunKeywords(_CommonKeywords, total=False):
    """All but those that say what is known about the integrand."""

    sampler: Sampler
    n: int | None


class CompareKeywords(_CommonKeywords, total=False):
    """All but the sampler and the size."""

    controls: Function | None
    control_means: ArrayLike | Labelled | None
    derivatives: Derivatives | None
    strata: Function | None
    stratum_probabilities: ArrayLike | Labelled | None
    covariate: Function | None
    covariate_degree: int
    adapt: bool | Estimate
    error: ErrorMethod


class IntegrateKeywords(RunKeywords, CompareKeywords, total=False):
    """All of them."""
