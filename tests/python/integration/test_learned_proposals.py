"""Importance sampling and marginal likelihoods with proposals that are learned."""

import numpy as np
import pytest
from hard_integrands import log_normal
from scipy import stats
from support import assert_near, each

import lowvar as lv


def normal(x, mean=0.0, width=1.0):
    return log_normal(x, mean, width).sum(axis=1)


def modes(x):
    return np.logaddexp(np.log(0.3) + normal(x, 4), np.log(0.7) + normal(x, -2, 0.5))


def banana(x):
    return log_normal(x[:, 0]) + log_normal(x[:, 1], x[:, 0] ** 2, 0.3)


@each(
    "case",
    {
        "modes": (modes, 3),
        "modes far apart": (
            lambda x: np.logaddexp(normal(x, 3), normal(x, -4, 0.5)) - np.log(2),
            5,
        ),
        "banana": (banana, 2),
        "far and narrow": (lambda x: normal(x, 1000, 0.1), 3),
        "Cauchy": (lambda x: stats.cauchy.logpdf(x).sum(axis=1), 2),
    },
)
def test_a_constant_from_the_target_alone(case):
    log_target, dim = case
    est = lv.importance_sampling(lambda x: log_target(x) - 5000, dim=dim, log=True, seed=1)
    assert_near(est, -5000)
    assert est.standard_error < 2e-3 and 2**16 <= est.n <= 1.25 * 2**16


def test_bounds_and_expectations():
    log_target = lambda x: 4 * np.log(x[:, 0]) - x[:, 0] + 2 * np.log(x[:, 1])
    run = {"bounds": [(0, None), (0, 1)], "seed": 1}
    assert_near(lv.importance_sampling(log_target, **run), 8)
    means = lv.importance_sampling(log_target, f=lambda x: 1e6 + x, self_normalized=True, **run)
    assert_near(means, 1e6 + np.array([5, 0.75]))
    assert means.standard_error.max() < 1e-3
    assert means.adaptation.centres[0] == pytest.approx([5, 0.75], rel=0.4)


def test_a_rare_event_under_the_target():
    est = lv.importance_sampling(normal, f=lambda x: x[:, 0] > 5, dim=2, seed=1)
    assert_near(est, stats.norm.sf(5))
    assert est.standard_error < 0.01 * est.value


def test_misuse():
    with pytest.raises(TypeError, match="give dim"):
        lv.importance_sampling(normal)
    with pytest.raises(ValueError, match="learned proposals"):
        lv.importance_sampling(normal, lv.Normal(0.0), dim=1)
    with pytest.raises(ValueError, match="your own proposals"):
        lv.importance_sampling(normal, dim=1, shares="pilot")


def test_modes_and_curves_cost_the_marginal_likelihood_little():
    rng = np.random.default_rng(1)
    z, first = rng.normal(size=(4000, 2)), rng.random((4000, 1)) < 0.3
    bent = np.c_[z[:, 0], 0.3 * z[:, 1] + z[:, 0] ** 2]
    for log_posterior, draws in ((modes, np.where(first, z + 4, z / 2 - 2)), (banana, bent)):
        est = lv.marginal_likelihood(log_posterior, draws, seed=1)
        assert_near(est, 0)
        assert est.standard_error < 0.006
