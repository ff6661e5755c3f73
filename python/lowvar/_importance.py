"""Importance sampling, and marginal likelihoods from posterior draws."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lowvar import _arguments as arguments
from lowvar._arguments import Seed, flag, whole
from lowvar._backend import core
from lowvar._domains import domain_handle
from lowvar._functions import function, optional_function
from lowvar._results import Estimate, wrap
from lowvar._samplers import Sampler, Sobol, sampler_handle

_METHODS = ["auto", "plain", "balance", "power", "regression", "likelihood"]


def importance_sampling(
    log_target: Any,
    proposals: Any,
    f: Any = None,
    *,
    method: str = "auto",
    self_normalized: bool = False,
    log: bool = False,
    shares: ArrayLike | str | None = None,
    sampler: Sampler = Sobol(),
    n: int = 2**16,
    replicates: int = 16,
    seed: Seed = None,
    threads: int | None = None,
) -> Estimate:
    """The integral of ``f * exp(log_target)``, from one proposal or a stratified mixture.

    Parameters
    ----------
    log_target : function
        Of an ``(m, dim)`` array. It may be ``-inf``.
    proposals : one or a list
        `Normal`, `StudentT`, `Independent`, `Mapped` with a log density, or SciPy distributions.
    f : function, optional
        Without it, the result is the target's normalizing constant.
    method : {"auto", "plain", "balance", "power", "regression", "likelihood"}
        ``"plain"`` divides by each draw's own proposal; ``"balance"`` by the mixture, as Hesterberg
        does; ``"power"`` is Veach and Guibas's heuristic. The others add the proposals as controls.
    self_normalized : bool
        Divide by the target's constant, for the expectation of `f`.
    log : bool
        Give the logarithm, which cannot overflow.
    shares : array or "pilot", optional
        Of the draws, for each proposal; equal by default. ``"pilot"`` spends a further eighth of
        `n` on choosing them.
    sampler, n, replicates, seed, threads
        As in `integrate`. Each proposal's part is rounded up to a balanced size, and all the draws
        are held in memory.

    Examples
    --------
    >>> mixture = [lv.Normal(0.0), lv.StudentT(3, 0.0)]
    >>> est = lv.importance_sampling(lambda x: -np.abs(x[:, 0]), mixture, seed=1)
    >>> round(est.value, 3)
    2.0
    """
    each = proposals if isinstance(proposals, list | tuple) else [proposals]
    handles = [domain_handle(proposal) for proposal in each]
    for proposal, handle in zip(each, handles):
        if not isinstance(handle, core.Distribution):
            raise TypeError(f"a proposal needs a log density, which {proposal!r} lacks")
    tuned = isinstance(shares, str) and arguments.choice(shares, "shares", ["pilot"]) == 0
    number = arguments.seed_number(seed)
    raw = core.importance_sampling(
        function(log_target, "log_target"),
        handles,
        f=optional_function(f, "f"),
        method=arguments.choice(method, "method", _METHODS),
        self_normalized=flag(self_normalized, "self_normalized"),
        log=flag(log, "log"),
        shares=None if tuned else arguments.vector(shares, "shares"),
        tune_shares=tuned,
        sampler=sampler_handle(sampler),
        n=whole(n, "n", 1),
        replicates=whole(replicates, "replicates", 1),
        seed=arguments.seed_bits(number),
        threads=arguments.thread_count(threads),
    )
    return wrap(raw, seed=number)


def _sides(bounds: Any) -> Any:
    if bounds is None:
        return None, None
    pairs: list[Any] = [(None, None) if pair is None else pair for pair in bounds]
    if not all(np.shape(pair) == (2,) for pair in pairs):
        raise ValueError(f"bounds must hold a (low, high) pair for each parameter, not {bounds!r}")
    return [
        [endless if pair[side] is None else arguments.real(pair[side], "bounds") for pair in pairs]
        for side, endless in enumerate((-np.inf, np.inf))
    ]


def marginal_likelihood(
    log_posterior: Any,
    draws: ArrayLike,
    *,
    bounds: Sequence[tuple[float | None, float | None] | None] | None = None,
    n: int | None = None,
    warp: bool = False,
    sampler: Sampler = Sobol(),
    seed: Seed = None,
    threads: int | None = None,
) -> Estimate:
    """The log marginal likelihood, by a bridge from posterior draws to a fitted normal proposal.

    Parameters
    ----------
    log_posterior : function
        Log likelihood plus log prior, with all their constants, of an ``(m, dim)`` array.
    draws : array of shape (draws, dim) or (chains, draws, dim)
        In the order simulated, after burn-in. The error allows for their autocorrelation.
    bounds : sequence of (low, high), optional
        One pair for each parameter, where None or infinity means no bound.
    n : int, optional
        Evaluations of `log_posterior`; by default one for each draw, and at least 4,096.
    warp : bool
        Average the posterior with its mirror image, which helps if it is skewed.
    sampler, seed, threads
        For the proposal points, as in `integrate`.

    Examples
    --------
    >>> draws = np.random.default_rng(1).gamma(3.0, size=(4000, 1))
    >>> log_posterior = lambda x: 2 * np.log(x[:, 0]) - x[:, 0]
    >>> est = lv.marginal_likelihood(log_posterior, draws, bounds=[(0, None)], seed=1)
    >>> round(float(np.exp(est.value)), 1)
    2.0
    """
    array = arguments.numeric(draws, "draws")
    if array.ndim not in (1, 2, 3) or array.size == 0:
        raise ValueError(f"draws must be (draws, dim) or (chains, draws, dim), not {array.shape}")
    if array.ndim == 3 and array.shape[0] > array.shape[1]:
        raise ValueError(
            f"draws of shape {array.shape} have more chains than draws in each; "
            "for emcee's (draws, chains, dim), pass draws.swapaxes(0, 1)"
        )
    chains = len(array) if array.ndim == 3 else 1
    number = arguments.seed_number(seed)
    raw = core.marginal_likelihood(
        function(log_posterior, "log_posterior"),
        array.reshape(-1, array.shape[-1] if array.ndim > 1 else 1),
        chains,
        *_sides(bounds),
        0 if n is None else whole(n, "n", 1),
        flag(warp, "warp"),
        sampler_handle(sampler),
        arguments.seed_bits(number),
        arguments.thread_count(threads),
    )
    return wrap(raw, seed=number)
