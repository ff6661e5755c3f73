"""Importance sampling from one proposal or a mixture."""

import numpy as np
import pytest
import tan_2004
from scipy import special, stats
from support import assert_near, codes, log_target, unwarned

import lowvar as lv

METHODS = ["auto", "plain", "balance", "power", "regression", "likelihood"]
MIXTURE = [lv.Normal(0.0, 1.0), lv.StudentT(4, 1.0, 2.0)]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID(), lv.LatinHypercube()])
def test_every_estimator_on_every_kind_of_draw(method, sampler):
    options = {
        "method": method,
        "sampler": sampler,
        "n": 4096,
        "seed": 1,
        "shares": [0.75, 0.25],
    }
    assert_near(lv.importance_sampling(log_target, MIXTURE, **options), np.sqrt(np.pi))
    moments = lv.importance_sampling(
        lambda x: log_target(x) - 1e4,
        MIXTURE,
        lambda x: x ** [1, 2],
        self_normalized=True,
        **options,
    )
    assert_near(moments, [0.3, 0.59])


def test_the_weights_follow_their_formulas():
    seen = []
    laws, options = (
        [stats.norm(), stats.t(4, 1, 2**0.5)],
        {"sampler": lv.IID(), "n": 400, "replicates": 1, "seed": 1},
    )
    lv.importance_sampling(
        lambda x: seen.append(x) or log_target(x), MIXTURE, shares=[0.75, 0.25], **options
    )
    x, own = seen[0], np.repeat([0, 1], [300, 100])
    target, terms = (
        np.exp(log_target(x)),
        np.column_stack([law.pdf(x[:, 0]) for law in laws]) * [300, 100],
    )
    mine = terms[np.arange(400), own]
    expected = {
        "plain": target / mine * np.array([0.75, 0.25])[own],
        "balance": target / terms.sum(axis=1),
        "power": target * mine / (terms**2).sum(axis=1),
    }
    for name, weights in expected.items():
        assert lv.importance_sampling(
            log_target, laws, shares=[0.75, 0.25], method=name, **options
        ).value == pytest.approx(weights.sum())


@pytest.mark.parametrize("method", ["auto", "regression", "likelihood"])
def test_a_combination_of_the_proposals_has_no_variance(method):
    combination = lambda x: np.log(3 * stats.norm.pdf(x) + 2 * stats.t(4, 1, 2**0.5).pdf(x))
    est = lv.importance_sampling(combination, MIXTURE, method=method, n=1024, seed=1)
    assert est.value == pytest.approx(5, abs=1e-9) and est.standard_error < 1e-12


def test_a_pilot_moves_draws_to_the_better_proposal():
    proposals = [lv.Normal(0.3, 0.6), *(lv.Normal(m, 1.0) for m in (6.0, -6.0, 9.0))]
    options = {"sampler": lv.IID(), "method": "balance", "seed": 1}
    even, tuned = (
        lv.importance_sampling(log_target, proposals, shares=s, **options) for s in (None, "pilot")
    )
    assert tuned.standard_error < 0.7 * even.standard_error
    assert_near(tuned, np.sqrt(np.pi))


def test_logarithms_own_proposals_and_restricted_support():
    exponential = lv.Mapped(1, lambda u: -np.log(u), log_density=lambda x: -x)
    est = lv.importance_sampling(lambda x: np.log(x) - 2 * x + 5000, exponential, log=True, seed=1)
    assert_near(est, 5000 - np.log(4))
    half = lv.importance_sampling(
        lambda x: np.where(x > 0, -x * x / 2, -np.inf), MIXTURE, np.sqrt, seed=1
    )
    assert_near(half, 2**-0.25 * special.gamma(0.75))
    with pytest.raises(TypeError, match="log density"):
        lv.importance_sampling(log_target, lv.Box(0, 1))


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID()])
def test_light_tailed_proposals_always_warn(sampler):
    for seed in range(10):
        with pytest.warns(lv.ReliabilityWarning):
            est = lv.importance_sampling(
                stats.cauchy.logpdf, lv.Normal(0.0), n=1024, sampler=sampler, seed=seed
            )
        assert "heavy_tail" in codes(est)
    with unwarned():
        tans = lv.importance_sampling(tan_2004.log_target, tan_2004.NORMAL, sampler=sampler, seed=1)
    assert "heavy_tail" in codes(tans)


def test_a_discrete_proposal_is_told_the_remedy():
    binomial = stats.Binomial(n=10, p=0.3)
    with pytest.raises(TypeError, match="discrete.*logpmf"):
        lv.importance_sampling(lambda x: -x[:, 0], lv.Independent([binomial]))
    proposal = lv.Mapped(1, binomial.icdf, binomial.logpmf)
    target = lambda x: stats.binom.logpmf(x, 10, 0.28)
    assert_near(lv.importance_sampling(target, proposal, n=4096, seed=1), 1)
