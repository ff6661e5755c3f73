"""Importance sampling."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

import numpy as np

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arguments import flag, whole
from lowvar._core.arrays import Numbers
from lowvar._core.backend import extension
from lowvar._core.functions import Function, function, optional_function
from lowvar._core.native_failures import NativeFailures
from lowvar._core.seeds import Seed, seed_bits, seed_number
from lowvar._domains.distributions import Distribution, domain_handle
from lowvar._domains.domains import in_order
from lowvar._estimators.results import Estimate, wrap
from lowvar._sampling.samplers import Sampler, Sobol, sampler_handle

Method: TypeAlias = Literal["auto", "plain", "balance", "power", "regression", "likelihood"]
Shares: TypeAlias = Literal["pilot"]


def _proposal_handle(proposal: object) -> extension.Distribution:
    handle = domain_handle(proposal)
    if not isinstance(handle, extension.Distribution):
        raise TypeError(
            f"a proposal needs a log density, which {proposal!r} lacks. Use continuous "
            "distributions, or give lv.Mapped a log_density; for a discrete one, that is its logpmf"
        )
    return handle


def importance_sampling(
    log_target: Function,
    proposals: Distribution | Sequence[Distribution],
    f: Function | None = None,
    *,
    method: Method = "auto",
    self_normalized: bool = False,
    log: bool = False,
    shares: Numbers | Shares | None = None,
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
    coordinates = Axis()
    handles = [_proposal_handle(in_order(proposal, coordinates)) for proposal in each]
    tuned = isinstance(shares, str) and arguments.choice(shares, "shares", Shares) == 0
    number = seed_number(seed)
    # The target is probed outside its support. A NaN that matters gets an error of ours.
    with NativeFailures(), np.errstate(invalid="ignore", divide="ignore"):
        raw = extension.importance_sampling(
            function(log_target, "log_target"),
            handles,
            f=optional_function(f, "f"),
            method=arguments.choice(method, "method", Method),
            self_normalized=flag(self_normalized, "self_normalized"),
            log=flag(log, "log"),
            shares=None if tuned else arguments.vector(shares, "shares"),
            tune_shares=tuned,
            sampler=sampler_handle(sampler),
            n=whole(n, "n", 1),
            replicates=whole(replicates, "replicates", 1),
            seed=seed_bits(number),
            threads=arguments.thread_count(threads),
        )
    return wrap(raw, seed=number)
