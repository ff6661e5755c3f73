"""Points that show what a run learned."""

import numpy as np

from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._domains.distributions import domain_handle
from lowvar._domains.domains import NormalDomain
from lowvar._estimators.results import Estimate
from lowvar._sampling.samplers import Sobol

_SHOWN = 2048


def plain_and_learned(estimate: Estimate, domain: object) -> tuple[Array, Array]:
    """Sobol' points without and with the adapted map, in the domain or as normal scores."""
    if not isinstance(estimate, Estimate) or estimate.adaptation is None:
        raise ValueError("estimate must be the result of a run with adapt=True")
    dim = estimate.adaptation.centres.shape[1]
    cube = Sobol().points(_SHOWN, dim, seed=0)
    plain = NormalDomain(np.zeros(dim)).transform(cube)
    learned = extension.adapted_scores(estimate.adaptation._state, cube)
    if domain is None:
        return plain, learned
    handle = domain_handle(domain)
    if handle.dim() != dim:
        raise ValueError(f"the run had {dim} dimensions, but the domain has {handle.dim()}")
    return handle.at_scores(plain), handle.at_scores(learned)
