"""Marginal likelihoods from posterior draws."""

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arguments import flag, whole
from lowvar._core.arrays import Floats
from lowvar._core.backend import extension
from lowvar._core.functions import Function, function
from lowvar._core.native_failures import NativeFailures
from lowvar._core.seeds import Seed, seed_bits, seed_number
from lowvar._estimators.results import Estimate, wrap
from lowvar._integration.bounds import Bounds, lower_and_upper
from lowvar._sampling.samplers import Sampler, Sobol, sampler_handle

# Fewer draws than this in each of many chains are likelier to be emcee's walkers.
_SHORTEST_CHAIN = 10


def _steps_come_first(draws: Floats) -> bool:
    """Whether neighbours are closer along the first axis, as successive draws of a chain are."""
    chains, length = draws.shape[:2]
    if length < _SHORTEST_CHAIN:
        return True
    with np.errstate(all="ignore"):
        across, along = (np.abs(np.diff(draws, axis=k)).mean(axis=(0, 1)) for k in (0, 1))
        ratios = across / along
    ratios = ratios[np.isfinite(ratios)]
    noise = 4 / np.sqrt(chains * length)  # of the ratio, for independent draws
    return bool(ratios.size and ratios.mean() < 1 - max(noise, 0.05))


def marginal_likelihood(
    log_posterior: Function,
    draws: ArrayLike,
    *,
    bounds: Bounds | None = None,
    n: int | None = None,
    warp: bool = False,
    sampler: Sampler = Sobol(),
    seed: Seed = None,
    threads: int | None = None,
) -> Estimate:
    """The log marginal likelihood, by a bridge from posterior draws to a proposal fitted to them.

    Parameters
    ----------
    log_posterior : function
        Log likelihood plus log prior, with all their constants, of an ``(m, dim)`` array.
    draws : array of shape (draws, dim) or (chains, draws, dim)
        In the order simulated, after burn-in. The error allows for their autocorrelation.
    bounds : sequence or mapping of (low, high), optional
        One pair for each parameter, where None or infinity means no bound. A mapping goes by
        the columns of `draws`, and may leave out those with no bound.
    n : int, optional
        Evaluations of `log_posterior`; by default one for each draw, and at least 4,096.
    warp : bool
        Average the posterior with its mirror image, which helps if it is skewed. The proposal
        is then symmetric; otherwise it follows any modes, curves and skew that the draws show.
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
    if array.ndim == 3 and array.shape[0] > array.shape[1] and _steps_come_first(array):
        raise ValueError(
            f"draws of shape {array.shape} seem to have the draws first, not the chains; "
            "for emcee's (draws, chains, dim), pass draws.swapaxes(0, 1)"
        )
    chains = len(array) if array.ndim == 3 else 1
    dim = array.shape[-1] if array.ndim > 1 else 1
    number = seed_number(seed)
    with NativeFailures():
        raw = extension.marginal_likelihood(
            function(log_posterior, "log_posterior"),
            array.reshape(-1, dim),
            chains,
            *lower_and_upper(bounds, draws, dim),
            0 if n is None else whole(n, "n", 1),
            flag(warp, "warp"),
            sampler_handle(sampler),
            seed_bits(number),
            arguments.thread_count(threads),
        )
    return wrap(raw, seed=number)
