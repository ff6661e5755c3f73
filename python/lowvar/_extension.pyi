# What cpp/bindings defines. It is built as _extension_baseline, _extension_avx2 and
# _extension_avx512, and lowvar._core.backend picks one. An int that stands for a name is its
# number in the C++ enum; 0 threads means the default.

from collections.abc import Callable, Mapping, Sequence
from typing import ClassVar, TypeAlias, TypedDict, type_check_only

import numpy as np
from numpy.typing import NDArray
from typing_extensions import Unpack

from lowvar._core.arrays import Array, Floats, Reals
from lowvar._core.native import Description
from lowvar._engine.executors import Sender
from lowvar._estimators import results
from lowvar._likelihood.remote_rows import RemoteRows

_Vector: TypeAlias = float | Sequence[float] | Floats  # copied
_Matrix: TypeAlias = Floats  # copied
_View: TypeAlias = Floats  # two-dimensional and aligned; read in place
_Function: TypeAlias = Callable[[Array], Reals] | Description
_Diagnostics: TypeAlias = list[tuple[str, str]]  # codes and messages

def thread_count(requested: int, /) -> int: ...

# Sampling

class Sampler:
    def check(self, n: int, dim: int, start: int, total: int, /) -> int: ...
    def write_points(
        self, out: Array, seed: int, replicate: int, start: int, total: int, threads: int, /
    ) -> _Diagnostics: ...
    def balanced_size(self, n: int, dim: int, /) -> int: ...
    def extensible(self, dim: int, /) -> bool: ...

def iid() -> Sampler: ...
def sobol(scramble: int, interlacing: int, /) -> Sampler: ...
def faure(scramble: int, base: int, generalized: bool, /) -> Sampler: ...
def halton(scramble: int, /) -> Sampler: ...
def niederreiter(scramble: int, base: int, /) -> Sampler: ...
def kronecker(vector: _Vector | None, shift: bool, tent: bool | None, /) -> Sampler: ...
def digital_net(matrices: Sequence[_Matrix], base: int, scramble: int, /) -> Sampler: ...
def lattice(vector: Sequence[int], size: int, shift: bool, tent: bool | None, /) -> Sampler: ...
def default_lattice() -> tuple[list[int], int]: ...
def korobov(multiplier: int, size: int, dim: int, /) -> list[int]: ...
def construct_lattice(size: int, weights: _Vector, smallest: int, /) -> list[int]: ...
def latin_hypercube() -> Sampler: ...
def stratified(grid: Sequence[int], coordinates: Sequence[int], /) -> Sampler: ...
def antithetic(inner: Sampler, /) -> Sampler: ...
def antithetic_tuples(size: int, iterations: int, /) -> Sampler: ...
def discrepancy(points: _View, kind: int, threads: int, /) -> float: ...
def t_value(points: _View, base: int, /) -> int: ...

# Domains

class Domain:
    def dim(self) -> int: ...
    def transform(self, points: _Matrix, /) -> Array: ...
    def at_scores(self, scores: _Matrix, /) -> Array: ...

class Distribution(Domain):
    def __init__(self, draws: Domain, log_density: _Function, /) -> None: ...
    def log_density(self, x: _Matrix, /) -> Array: ...

class Normal(Distribution): ...
class StudentT(Distribution): ...

def unit_cube(dim: int, /) -> Domain: ...
def box(lower: _Vector, upper: _Vector, /) -> Domain: ...
def mapped(dim: int, map: _Function, /) -> Domain: ...
def normal(mean: _Vector, cov: _Matrix | None, /) -> Normal: ...
def student_t(
    degrees: float, location: _Vector, shape: _Matrix | None, independent: bool, /
) -> StudentT: ...
def brownian_motion(
    times: _Vector, construction: int, correlation: _Matrix | None, /
) -> Domain: ...
def copula(margins: Domain, correlation: _Matrix, degrees: float, /) -> Domain: ...
def normal_cdf(x: float, /) -> float: ...

# Estimators

_Codes: TypeAlias = NDArray[np.integer | np.bool_]
_Report: TypeAlias = tuple[str, float, float, Array, Array, bool, list[int]]  # as in ControlReport

@type_check_only
class Result(TypedDict):
    """Every estimate comes back as a vector."""

    value: Array
    standard_error: Array
    correlation: Array
    error_budget: dict[str, Array]
    error_correlations: dict[str, Array]
    n: int
    degrees_of_freedom: float
    converged: bool
    seed: int | None
    coefficient: Array
    report: list[_Report]
    diagnostics: _Diagnostics
    output_diagnostics: list[_Diagnostics]
    adaptation: tuple[int, float, Array, Array, list[int], int, Array] | None
    bounds: list[tuple[float, float, dict[str, float]]]
    tail_index: float
    effective_sample_size: float
    _checkpoint: Array

@type_check_only
class Operand(TypedDict):
    """What combining estimates needs of each."""

    value: _Vector
    standard_error: _Vector
    correlation: _Matrix
    error_budget: Mapping[str, _Vector]
    error_correlations: Mapping[str, _Matrix]
    n: int
    degrees_of_freedom: float
    converged: bool
    seed: int | None
    diagnostics: Sequence[results.Diagnostic]
    output_diagnostics: Sequence[Sequence[results.Diagnostic]]
    tail_index: float
    effective_sample_size: float

def estimate(
    values: _View,
    /,
    *,
    controls: _View | None,
    control_means: _Matrix | None,
    coefficient: str | _Matrix,
    replicates: _Codes | None,
    strata: _Codes | None,
    stratum_probabilities: _Vector | None,
    covariate: _View | None,
    covariate_degree: int,
    derivatives: _View | None,
    correlated: bool | None,
    threads: int,
) -> Result: ...
def allocate(n: int, probabilities: _Vector | None, deviations: _Vector | None, /) -> list[int]: ...
def stratum_deviations(values: _View, strata: _Codes | None, /) -> Array: ...
def critical_value(level: float, degrees: float, /) -> float: ...
def apply(estimate: Operand, f: Callable[[Array], _Vector], /) -> Result: ...
def ratio(estimate: Operand, numerator: int, denominator: int, /) -> Result: ...
def blend(estimate: Operand, /) -> Result: ...
def stack(estimates: Sequence[Operand], /) -> Result: ...
def model_probabilities(estimates: Sequence[Operand], prior: _Vector | None, /) -> Result: ...
def equilibration(series: _View, /) -> tuple[int, float, float, _Diagnostics]: ...
def log_bayes_factor(a: Operand, b: Operand, /) -> Result: ...

# Likelihood

_Rows: TypeAlias = _View | RemoteRows
_Density: TypeAlias = int | _Rows  # a column, or log q of a new density
_Transition: TypeAlias = Array | Callable[[Array, Array], Reals]  # an array is a covariance

@type_check_only
class FitOptions(TypedDict):
    known_log_c: dict[int, float]
    controls: _View | None
    control_means: _Vector | None
    controls_under: int | None
    method: int
    correlated: bool | None
    max_iterations: int
    threads: int
    steps: _Vector | None
    origins: NDArray[np.int64] | None

@type_check_only
class FitSummary(TypedDict):
    log_c: Array
    covariance: Array
    overlap: Array
    effective_sample_sizes: Array
    iterations: int
    correlated: bool
    diagnostics: _Diagnostics

class MeasureFit:
    def __init__(
        self, log_q: _Rows, energies: bool, counts: _Vector, /, **options: Unpack[FitOptions]
    ) -> None: ...
    def summary(self) -> FitSummary: ...
    def shows_autocorrelation(self) -> bool: ...
    def contrasts(self, weights: _Matrix, /) -> Result: ...
    def integrals(self, values: _Rows, /) -> Result: ...
    def log_ratio(self, a: _Density, b: _Density, /) -> Result: ...
    def expectations(self, values: _Rows, under: _Density, /) -> Result: ...
    def weights(self, under: _Density, /) -> Array: ...
    def bootstrap(self, resamples: int, block_length: int, seed: int, /) -> Array: ...
    def surface(
        self,
        coordinates: _Rows,
        edges: Sequence[_Vector],
        under: _Density,
        reference: _Vector | None,
        from_lowest: bool,
        /,
    ) -> Result: ...
    def decompose(self, columns: Sequence[int], /) -> Result: ...
    def convergence(
        self, a: int, b: int, points: int, /
    ) -> tuple[Array, Result, Result, _Diagnostics]: ...
    def allocate(self, n: int, weights: _Matrix, /) -> tuple[list[int], float, _Diagnostics]: ...
    def best_sampler(self, columns: Sequence[int], /) -> tuple[Result, float]: ...

def best_log_density(log_q: _View, log_c: _Vector, columns: Sequence[int], /) -> Array: ...
def serve_pass(
    name: str,
    request: Array,
    log_q: _View,
    tables: Sequence[_View],
    first_row: int,
    threads: int,
    /,
) -> Array: ...
def merge_answers(name: str, answers: Sequence[Array], /) -> Array: ...

class Symmetry:
    def __init__(
        self, maps: Sequence[_Function], log_jacobians: Sequence[_Function | None], /
    ) -> None: ...
    def log_q(self, log_densities: _Function, draws: _View, threads: int, /) -> Array: ...
    def values(
        self, f: _Function, log_density: _Function, draws: _View, threads: int, /
    ) -> Array: ...

def bridge_sampling(
    log_q: _View,
    counts: _Vector,
    log_bridge: Callable[[int, int], _Vector] | None,
    correlated: bool | None,
    threads: int,
    /,
) -> Result: ...
def product_integral(
    f: _Function, draws: _View, log_q: _View, symmetric: bool, threads: int, /
) -> Result: ...
def markov_chain_constants(
    log_q: _View,
    draws: _View,
    states: _View,
    transition: _Transition,
    normalized: bool,
    thin: int,
    correct_bias: bool,
    threads: int,
    /,
) -> Result: ...
def chib(log_q: float, point: _Vector, states: _View, transition: _Transition, /) -> Result: ...

# Integration

@type_check_only
class RunSettings(TypedDict):
    """The options of a run that are plain data."""

    n: int | None
    atol: float | None
    rtol: float | None
    level: float
    max_n: int
    time_limit: float | None
    replicates: int
    seed: int
    threads: int

@type_check_only
class StoppingOptions(RunSettings):
    sampler: Sampler
    progress: Callable[[int, int], object] | None

@type_check_only
class RunOptions(StoppingOptions):
    coefficient: str | _Matrix
    resume: Array | None

@type_check_only
class AdaptiveOptions(RunOptions):
    adapt: bool | Array

class Run:
    def __init__(
        self,
        f: _Function,
        domain: Domain,
        /,
        *,
        controls: _Function | None,
        control_means: _Matrix | None,
        derivatives: _Function | None,
        strata: _Function | None,
        stratum_probabilities: _Matrix | None,
        covariate: _Function | None,
        covariate_degree: int,
        bayesian: bool,
        **options: Unpack[AdaptiveOptions],
    ) -> None: ...
    def finish(self, send: Sender | None, /) -> Result: ...
    def serve(self, request: Array, /) -> Array: ...

class LevelRun:
    def __init__(
        self,
        difference_at: Callable[[int], _Function],
        domain_at: Callable[[int], Domain],
        max_level: int,
        cost: Callable[[int], float] | None,
        /,
        **options: Unpack[RunOptions],
    ) -> None: ...
    def finish(self, send: Sender | None, /) -> list[Result]: ...
    def serve(self, request: Array, /) -> Array: ...

class IndexRun:
    def __init__(
        self,
        f: _Function,
        domain: Domain,
        groups: Sequence[Sequence[int]],
        /,
        **options: Unpack[RunOptions],
    ) -> None: ...
    def finish(self, send: Sender | None, /) -> list[Result]: ...
    def serve(self, request: Array, /) -> Array: ...

def profile_likelihood(
    log_q_at: Callable[[Array], _Function],
    data: _View,
    reference: Distribution,
    start: _Vector,
    /,
    *,
    null: dict[int, float],
    **options: Unpack[StoppingOptions],
) -> tuple[Result, tuple[float, int, float] | None]: ...

class TailRun(Run):
    def finish(self, send: Sender | None, /) -> Result: ...

def probability_run(
    loss: _Function, domain: Domain, above: float, /, **options: Unpack[AdaptiveOptions]
) -> Run: ...
def quantile_run(
    loss: _Function, domain: Domain, q: float, /, **options: Unpack[AdaptiveOptions]
) -> TailRun: ...
def tail_mean_run(
    loss: _Function, domain: Domain, q: float, /, **options: Unpack[AdaptiveOptions]
) -> TailRun: ...
def box_run(
    law: Normal | StudentT, lower: _Vector, upper: _Vector, /, **options: Unpack[RunOptions]
) -> Run: ...
def adapted_scores(state: Array, cube: _Matrix, /) -> Array: ...
def importance_sampling(
    log_target: _Function,
    proposals: Sequence[Distribution] | int,
    /,
    *,
    f: _Function | None,
    method: int,
    self_normalized: bool,
    log: bool,
    shares: _Vector | None,
    tune_shares: bool,
    lower: _Vector | None,
    upper: _Vector | None,
    **options: Unpack[StoppingOptions],
) -> Result: ...

class Support:
    @staticmethod
    def simplex(columns: Sequence[int], /) -> Support: ...
    @staticmethod
    def ordered(columns: Sequence[int], /) -> Support: ...
    @staticmethod
    def covariance(columns: Sequence[int], /) -> Support: ...
    @staticmethod
    def correlation(columns: Sequence[int], /) -> Support: ...
    @staticmethod
    def circular(column: int, /) -> Support: ...

def marginal_likelihood(
    log_posterior: _Function,
    draws: _View,
    /,
    *,
    chains: int,
    lower: _Vector | None,
    upper: _Vector | None,
    warp: bool,
    supports: Sequence[Support],
    names: Sequence[str],
    **options: Unpack[StoppingOptions],
) -> Result: ...
def path_sampling(
    scores: _View, nodes: _Vector, weights: _Vector | None, correlated: bool | None, /
) -> Result: ...
def with_leading_time(domain: Domain, /) -> Domain: ...

# Finance

class Curve:
    def __init__(self, times: _Vector, values: _Vector, /) -> None: ...
    @staticmethod
    def from_discount_factors(times: _Vector, values: _Vector, /) -> Curve: ...
    @staticmethod
    def from_zero_rates(times: _Vector, values: _Vector, /) -> Curve: ...
    @staticmethod
    def from_implied_volatilities(times: _Vector, values: _Vector, /) -> Curve: ...
    def times(self) -> Array: ...
    def values(self) -> Array: ...

class Jumps:
    def __init__(self, rate: float, mean: float, deviation: float, /) -> None: ...

class Model:
    def names(self) -> list[str]: ...

def black_scholes(
    spot: _Vector,
    rate: Curve,
    volatility: Sequence[Curve],
    dividend: Sequence[Curve],
    correlation: _Matrix | None,
    jumps: Sequence[Jumps | None],
    cash_dividends: Sequence[dict[float, float]],
    /,
) -> Model: ...

class HestonAsset:
    def __init__(
        self,
        spot: float,
        rate: Curve,
        variance: float,
        mean_reversion: float,
        long_run_variance: float,
        volatility_of_variance: float,
        correlation: float,
        dividend: Curve,
        steps_per_year: float,
        jumps: Jumps | None,
        cash_dividends: dict[float, float],
        /,
    ) -> None: ...

def heston(assets: Sequence[HestonAsset], correlation: _Matrix | None, /) -> Model: ...

class LocalAsset:
    def __init__(
        self,
        spot: float,
        rate: Curve,
        times: _Vector,
        prices: _Vector,
        volatility: _Matrix,
        dividend: Curve,
        cash_dividends: dict[float, float],
        steps_per_year: float,
        /,
    ) -> None: ...
    @staticmethod
    def from_implied(
        spot: float,
        rate: Curve,
        expiries: _Vector,
        strikes: _Matrix,
        volatility: _Matrix,
        dividend: Curve,
        cash_dividends: dict[float, float],
        steps_per_year: float,
        /,
    ) -> LocalAsset: ...
    def volatility_at(self, time: float, prices: _Vector, /) -> Array: ...

def local_volatility(assets: Sequence[LocalAsset], correlation: _Matrix | None, /) -> Model: ...

class Product: ...

def european(strike: _Vector, expiry: float, right: int, payment: float | None, /) -> Product: ...
def digital(strike: _Vector, expiry: float, right: int, payment: float | None, /) -> Product: ...
def asian(
    strike: _Vector,
    times: _Vector,
    right: int,
    average: int,
    past: _Vector,
    payment: float | None,
    /,
) -> Product: ...
def basket(
    strike: _Vector, expiry: float, weights: _Vector | None, right: int, payment: float | None, /
) -> Product: ...
def barrier(
    strike: _Vector,
    times: _Vector,
    barrier: float,
    knock: int,
    right: int,
    payment: float | None,
    continuous: bool,
    /,
) -> Product: ...
def lookback(
    strike: _Vector | None,
    times: _Vector,
    right: int,
    past: _Vector,
    payment: float | None,
    continuous: bool,
    /,
) -> Product: ...
def payoff(payoff: _Function, times: _Vector, payment: float | None, /) -> Product: ...

class Symbol:
    def __init__(self, constant: float, /) -> None: ...
    def value(self) -> float: ...
    def __add__(self, other: Symbol, /) -> Symbol: ...
    def subtract(self, other: Symbol, /) -> Symbol: ...
    def __mul__(self, other: Symbol, /) -> Symbol: ...
    def divide(self, other: Symbol, /) -> Symbol: ...
    def power(self, other: Symbol, /) -> Symbol: ...
    def minimum(self, other: Symbol, /) -> Symbol: ...
    def maximum(self, other: Symbol, /) -> Symbol: ...
    def less(self, other: Symbol, /) -> Symbol: ...
    def less_equal(self, other: Symbol, /) -> Symbol: ...
    def equal(self, other: Symbol, /) -> Symbol: ...
    def both(self, other: Symbol, /) -> Symbol: ...
    def either(self, other: Symbol, /) -> Symbol: ...
    def invert(self) -> Symbol: ...
    def absolute(self) -> Symbol: ...
    def exp(self) -> Symbol: ...
    def log(self) -> Symbol: ...
    def where(self, a: Symbol, b: Symbol, /) -> Symbol: ...

class ContractRecord:
    most_operations: ClassVar[int]
    def __init__(self, assets: int, /) -> None: ...
    def price(self, time: float, asset: int, /) -> Symbol: ...
    def pay(self, time: float, amount: Symbol, /) -> None: ...
    def extreme(self, start: float, end: float, side: float, asset: int, /) -> Symbol: ...
    def product(self) -> Product: ...
    def bermudan(self) -> Product: ...

def require_exercise_times(times: _Vector, /) -> None: ...

@type_check_only
class PriceOptions(AdaptiveOptions):
    construction: int
    controls: bool
    smooth: bool
    drift_shift: bool

class RiskRun(Run):
    def finish(self, send: Sender | None, /) -> list[Result]: ...  # type: ignore[override]

def price_run(book: Sequence[Product], model: Model, /, **options: Unpack[PriceOptions]) -> Run: ...
def sensitivities_run(
    book: Sequence[Product],
    model: Model,
    counts: dict[str, int],
    /,
    **options: Unpack[PriceOptions],
) -> RiskRun: ...
def greeks_run(
    product: Product, model: Model, asset: int, /, **options: Unpack[PriceOptions]
) -> RiskRun: ...
