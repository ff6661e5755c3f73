"""Marginal likelihoods from posterior draws."""

from collections.abc import Callable, Hashable, Mapping
from functools import partial
from typing import TypeAlias, overload

from numpy.typing import ArrayLike

from lowvar._core.arguments import flag
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.foreign_types import Unpack
from lowvar._core.functions import Function
from lowvar._core.seeds import Seed, seed_number
from lowvar._engine.executors import Executor
from lowvar._engine.keywords import StoppingKeywords
from lowvar._engine.progress import Progress
from lowvar._engine.running import StoppingOptions
from lowvar._estimators.results import Estimate, wrap
from lowvar._integration.log_posterior import block_function, takes_draws
from lowvar._integration.posterior_draws import read_draws
from lowvar._integration.supports import Constraints, Key, read_space
from lowvar._sampling.samplers import Sampler, Sobol

NamedFunction: TypeAlias = Callable[[dict[str, Array]], ArrayLike]
NamedDraws: TypeAlias = Mapping[str, object] | Mapping[Hashable, object]


class _Keywords(StoppingKeywords, total=False):
    n: int | None
    warp: bool
    sampler: Sampler
    vectorized: bool


@overload
def marginal_likelihood(
    log_posterior: NamedFunction,
    draws: NamedDraws,
    *,
    bounds: Constraints[Key] | None = ...,
    **options: Unpack[_Keywords],
) -> Estimate: ...
@overload
def marginal_likelihood(
    log_posterior: Function,
    draws: ArrayLike,
    *,
    bounds: Constraints[Key] | None = ...,
    **options: Unpack[_Keywords],
) -> Estimate: ...
def marginal_likelihood(
    log_posterior: Function | NamedFunction,
    draws: ArrayLike | NamedDraws,
    *,
    bounds: Constraints[Key] | None = None,
    n: int | None = None,
    warp: bool = False,
    sampler: Sampler = Sobol(),
    seed: Seed = None,
    threads: int | None = None,
    vectorized: bool = True,
    executor: Executor | None = None,
    atol: float | None = None,
    rtol: float | None = None,
    level: float = 0.95,
    max_n: int = 2**26,
    time_limit: float | None = None,
    progress: Progress = None,
) -> Estimate:
    """The log marginal likelihood, by a bridge from posterior draws to a proposal fitted to them.

    Parameters
    ----------
    log_posterior : function
        Log likelihood plus log prior, with all their constants and no Jacobian. For draws in an
        array or a frame it takes an ``(m, dim)`` array, and otherwise a dict of arrays whose first
        axis is the draw.
    draws : array, DataFrame, dict, xarray Dataset, ArviZ InferenceData or DataTree
        In the order simulated, after burn-in. The error allows for their autocorrelation. An array
        is (draws, dim) or (chains, draws, dim), and the values of a dict start with (draws,) or
        (chains, draws). A sampler's own columns, such as ``lp__``, are left out; leave out derived
        quantities yourself.
    bounds : mapping or sequence, optional
        From a parameter, a column or a tuple of columns to its constraint; or one for each column.
        A constraint is ``(low, high)``, where None means no bound, or one of these, with the
        measure that `log_posterior` must be a density against:

        - ``"simplex"``: Lebesgue measure on all the entries but the last.
        - ``"ordered"``: on all the entries, where they rise.
        - ``"covariance"``: on the entries on and below the diagonal.
        - ``"correlation"``: on those below the diagonal.
        - ``"circular"``: length on one turn, in radians.
    n : int, optional
        Evaluations of `log_posterior`; by default one for each draw, and at least 4,096.
    warp : bool
        Average the posterior with its mirror image, which helps if it is skewed. The proposal
        is then symmetric; otherwise it follows any modes, curves and skew that the draws show.
    sampler, seed, threads
        For the proposal points, as in `integrate`.
    vectorized : bool
        If False, `log_posterior` takes one point, as a vector or a dict, and returns a number.
    executor : Executor or Dask Client, optional
        Shares out the calls of `log_posterior`. The result is the same.
    atol, rtol, level, max_n, time_limit, progress
        As in `integrate`. A tolerance is on the logarithm, so `atol` is the usual one.

    References
    ----------
    - Meng and Wong (1996). Statistica Sinica 6, 831-860.
    - Meng and Schilling (2002). Journal of Computational and Graphical Statistics 11, 552-586.

    Examples
    --------
    >>> draws = np.random.default_rng(1).gamma(3.0, size=(4000, 1))
    >>> log_posterior = lambda x: 2 * np.log(x[:, 0]) - x[:, 0]
    >>> est = lv.marginal_likelihood(log_posterior, draws, bounds=[(0, None)], seed=1)
    >>> round(float(np.exp(est.value)), 1)
    2.0
    >>> shares = {"p": np.random.default_rng(1).dirichlet([2, 2, 2], 4000)}
    >>> log_posterior = lambda x: np.log(x["p"]).sum(axis=1)
    >>> est = lv.marginal_likelihood(log_posterior, shares, bounds={"p": "simplex"}, seed=1)
    >>> round(float(np.exp(-est.value)), -1)
    120.0
    """
    suits = partial(takes_draws, log_posterior, flag(vectorized, "vectorized"), executor)
    posterior = read_draws(draws, bounds if isinstance(bounds, Mapping) else (), suits)
    lower, upper, supports = read_space(bounds, posterior)
    number = seed_number(seed)
    options = StoppingOptions(
        sampler, n, atol, rtol, level, max_n, time_limit, threads=threads, progress=progress
    )
    with options.native(number) as native:
        raw = extension.marginal_likelihood(
            block_function(log_posterior, posterior, flag(vectorized, "vectorized"), executor),
            posterior.table,
            chains=posterior.chains,
            lower=lower,
            upper=upper,
            warp=flag(warp, "warp"),
            supports=supports,
            names=list(map(str, posterior.labels or ())),
            **native,
        )
    return wrap(raw, seed=number)
