"""Importance sampling."""

from collections.abc import Mapping, Sequence, Sized
from typing import Literal, TypeAlias

import numpy as np

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arguments import flag, whole
from lowvar._core.arrays import Numbers
from lowvar._core.backend import extension
from lowvar._core.functions import Function, function, optional_function
from lowvar._core.seeds import Seed, seed_number
from lowvar._domains.distributions import Distribution, domain_handle
from lowvar._domains.domains import in_order
from lowvar._engine.progress import Progress
from lowvar._engine.running import StoppingOptions
from lowvar._estimators.results import Estimate, wrap
from lowvar._integration.bounds import Bounds, lower_and_upper
from lowvar._sampling.samplers import Sampler, Sobol

Method: TypeAlias = Literal["auto", "plain", "balance", "power", "regression", "likelihood"]
Shares: TypeAlias = Literal["pilot"]


def _proposal_handle(proposal: object) -> extension.Distribution:
    handle = domain_handle(proposal)
    if not isinstance(handle, extension.Distribution):
        raise TypeError(
            f"a proposal needs a log density, which {proposal!r} lacks. Use continuous "
            "distributions, or give lv.Mapped a log_density; for a discrete one, that is its "
            "logpmf. To have proposals learned, give dim= in their place"
        )
    return handle


def _handles_or_dim(
    proposals: object, dim: int | None, bounds: Bounds | None
) -> list[extension.Distribution] | int:
    if proposals is not None:
        if dim is not None or bounds is not None:
            raise ValueError(
                "dim and bounds are for learned proposals; leave them out, or proposals"
            )
        each = proposals if isinstance(proposals, list | tuple) else [proposals]
        coordinates = Axis()
        return [_proposal_handle(in_order(proposal, coordinates)) for proposal in each]
    if dim is not None:
        return whole(dim, "dim", 1)
    if bounds is None or isinstance(bounds, Mapping) or not isinstance(bounds, Sized):
        raise TypeError("without proposals, give dim, or bounds with a pair for each coordinate")
    return len(bounds)


def importance_sampling(
    log_target: Function,
    proposals: Distribution | Sequence[Distribution] | None = None,
    f: Function | None = None,
    *,
    dim: int | None = None,
    bounds: Bounds | None = None,
    method: Method = "auto",
    self_normalized: bool = False,
    log: bool = False,
    shares: Numbers | Shares | None = None,
    sampler: Sampler = Sobol(),
    n: int | None = None,
    replicates: int = 16,
    seed: Seed = None,
    threads: int | None = None,
    atol: float | None = None,
    rtol: float | None = None,
    level: float = 0.95,
    max_n: int = 2**26,
    time_limit: float | None = None,
    progress: Progress = None,
) -> Estimate:
    """The integral of ``f * exp(log_target)``, from your proposals or from learned ones.

    Parameters
    ----------
    log_target : function
        Of an ``(m, dim)`` array. It may be ``-inf``.
    proposals : one or a list, optional
        `Normal`, `StudentT`, `Independent`, `Mapped` with a log density, or SciPy distributions.
        Without them, pilot rounds learn a mixture, and `n` counts those as in `integrate`.
    f : function, optional
        Without it, the result is the target's normalizing constant.
    dim : int, optional
    bounds : sequence or mapping of (low, high), optional
        Without proposals, give one or both. The bounds are as in `marginal_likelihood`.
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
    sampler, n, replicates, seed, threads, atol, rtol, level, max_n, time_limit, progress
        As in `integrate`. Each proposal's part is rounded up to a balanced size, and all the draws
        are held in memory.

    References
    ----------
    - Owen and Zhou (2000). Journal of the American Statistical Association 95, 135-143.
    - Tan (2004). Journal of the American Statistical Association 99, 1027-1036.

    Examples
    --------
    >>> mixture = [lv.Normal(0.0), lv.StudentT(3, 0.0)]
    >>> est = lv.importance_sampling(lambda x: -np.abs(x[:, 0]), mixture, seed=1)
    >>> round(est.value, 3)
    2.0
    >>> est = lv.importance_sampling(lambda x: -np.abs(x - 30).sum(axis=1), dim=3, seed=1)
    >>> round(est.value, 2)
    8.0
    """
    handles = _handles_or_dim(proposals, dim, bounds)
    lower, upper = lower_and_upper(bounds, handles if isinstance(handles, int) else 0)
    tuned = isinstance(shares, str) and arguments.choice(shares, "shares", Shares) == 0
    number = seed_number(seed)
    options = StoppingOptions(
        sampler, n, atol, rtol, level, max_n, time_limit, replicates, seed, threads, progress
    )
    # The target is probed outside its support. A NaN that matters gets an error of ours.
    with options.native(number) as native, np.errstate(invalid="ignore", divide="ignore"):
        raw = extension.importance_sampling(
            function(log_target, "log_target"),
            handles,
            f=optional_function(f, "f"),
            method=arguments.choice(method, "method", Method),
            self_normalized=flag(self_normalized, "self_normalized"),
            log=flag(log, "log"),
            shares=None if tuned else arguments.vector(shares, "shares"),
            tune_shares=tuned,
            lower=lower,
            upper=upper,
            **native,
        )
    return wrap(raw, seed=number)
