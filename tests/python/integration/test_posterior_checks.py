"""Draws that are not from the posterior, and chains that have not mixed."""

import numpy as np
import pytest
from own_draws import chains
from support import assert_near, codes, unwarned

import lowvar as lv

RNG = np.random.default_rng(1)
Z = RNG.normal(size=(4000, 2))


def normal(x):
    return -(x**2 + np.log(2 * np.pi)).sum(axis=1) / 2


@pytest.mark.parametrize("warp", [False, True])
@pytest.mark.parametrize(
    "log_posterior, draws, bounds, words",
    [
        (lambda x: np.log(x) @ [2, 4, 7], RNG.dirichlet([3, 5, 8], 4000), [(0, 1)] * 3, "simplex"),
        (lambda x: normal(x[:, :2]), np.c_[Z, normal(Z)], None, "parameter 2.*lp__"),
        (lambda x: normal(x[:, 1:]), np.c_[np.exp(Z[:, 0]), Z], None, "parameter 0.*derived"),
        (lambda x: -x[:, 0], RNG.exponential(size=(4000, 1)), None, "parameter 0.*bound"),
        (lambda x: normal(x - [0, 1]), Z + [1, 0], None, "another order"),
        (normal, np.c_[Z, RNG.poisson(3, 4000)], None, "parameter 2.*discrete"),
        (normal, Z @ np.linalg.cholesky([[1, 0.9], [0.9, 1]]).T, None, "do not follow"),
    ],
)
def test_wrong_draws_are_told(log_posterior, draws, bounds, words, warp):
    with unwarned():
        est = lv.marginal_likelihood(log_posterior, draws, bounds=bounds, warp=warp, seed=1)
    (message,) = [d.message for d in est.diagnostics if d.code == "wrong_draws"]
    assert all(word in message for word in words.split(".*"))


@pytest.mark.parametrize("flat", [False, True])
def test_chains_that_have_not_mixed_are_told(flat):
    walkers = chains(np.random.default_rng(1), (64, 20, 500), 0.994).swapaxes(1, 2)
    with unwarned():
        draws = walkers.swapaxes(0, 1).reshape(-1, 20) if flat else walkers
        assert "chains_disagree" in codes(lv.marginal_likelihood(normal, draws, seed=1))


def test_an_ensemble_flattened_in_step_order_is_taken_apart():
    walkers = chains(np.random.default_rng(1), (12, 3, 2000), 0.9).swapaxes(1, 2)
    flat = lv.marginal_likelihood(normal, walkers.swapaxes(0, 1).reshape(-1, 3), seed=1)
    assert flat.value == lv.marginal_likelihood(normal, walkers, seed=1).value
    assert_near(flat, 0)


def test_nan_outside_the_support_names_the_remedies():
    with np.errstate(invalid="ignore"), pytest.raises(ValueError, match="support.*bounds"):
        lv.marginal_likelihood(lambda x: np.log(x) - x, RNG.gamma(2, size=(1000, 1)), seed=1)
