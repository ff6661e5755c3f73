"""Marginal likelihoods from posterior draws."""

import numpy as np
import pytest
from scipy import stats
from support import assert_near, log_target

import lowvar as lv


def test_marginal_likelihood_with_every_kind_of_bound():
    rng = np.random.default_rng(1)
    draws = np.column_stack(
        [
            rng.beta(2, 3, 6000) * 2 + 1,
            rng.gamma(4, size=6000),
            5 - rng.gamma(3, size=6000),
            rng.normal(1e6, 1e-3, 6000),
        ]
    )
    laws = [stats.beta(2, 3, 1, 2), stats.gamma(4), stats.gamma(3), stats.norm(1e6, 1e-3)]
    sizes = []

    def log_posterior(x):
        sizes.append(len(x))
        return (
            sum(law.logpdf(v) for law, v in zip(laws, (x * [1, 1, -1, 1] + [0, 0, 5, 0]).T)) - 1e5
        )

    bounds = [(1, 3), (0, np.inf), (None, 5), None]
    for shape, warp in (((6000, 4), False), ((3, 2000, 4), True)):
        sizes.clear()
        est = lv.marginal_likelihood(
            log_posterior, draws.reshape(shape), bounds=bounds, warp=warp, seed=1
        )
        assert_near(est, -1e5)
        assert est.standard_error < 0.01 and sum(sizes) == est.n <= 6000
    assert_near(
        lv.marginal_likelihood(log_posterior, draws, seed=1), -1e5
    )  # -inf at some proposals
    factor = lv.log_bayes_factor(
        est, lv.marginal_likelihood(lambda x: log_posterior(x) - 2, draws, bounds=bounds, seed=2)
    )
    assert_near(factor, 2)
    assert factor.standard_error > est.standard_error


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda x: x * [1, 0] + 1, "parameter 1 is constant"),
        (lambda x: x[:, [0, 0]], "parameter 1 is a linear"),
        (lambda x: np.maximum(x - 0.1, 0), "parameter 0 is 0"),
        (lambda x: x * [1, np.nan], "parameter 1"),
        (lambda x: x[:10], "at least"),
        (lambda x: x.reshape(100, 4, 2), "swapaxes"),
    ],
)
def test_awkward_draws_are_named(change, message):
    draws = change(np.random.default_rng(0).random((400, 2)))
    with pytest.raises(ValueError, match=message):
        lv.marginal_likelihood(log_target, draws, bounds=[(0, None)] * 2)


@pytest.mark.parametrize("persistence", [0, 0.5])
def test_more_chains_than_draws_in_each(persistence):
    draws = np.random.default_rng(1).normal(size=(128, 100, 2))
    for t in range(1, 100):
        draws[:, t] = persistence * draws[:, t - 1] + np.sqrt(1 - persistence**2) * draws[:, t]
    log_posterior = lambda x: -(x**2).sum(axis=1) / 2
    assert_near(lv.marginal_likelihood(log_posterior, draws, seed=1), np.log(2 * np.pi))
    if persistence:
        with pytest.raises(ValueError, match="swapaxes"):
            lv.marginal_likelihood(log_posterior, draws[:32].swapaxes(0, 1))
