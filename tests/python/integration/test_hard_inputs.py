"""Integrands and data that once gave a tight, wrong answer, or no answer."""

import numpy as np
import pytest
from scipy import special, stats
from support import assert_near, codes, unwarned

import lowvar as lv

HALF_LINE = lv.Box(0, np.inf)


def debye(x):
    with np.errstate(all="ignore"):
        return x**4 * np.exp(np.abs(x)) / np.expm1(np.abs(x)) ** 2


@pytest.mark.parametrize("adapt", [False, True])
@pytest.mark.parametrize(
    ("f", "domain", "times"),
    [
        (debye, HALF_LINE, 1),
        (debye, lv.Box(-np.inf, np.inf), 2),
        (lambda x: debye(50 * x[:, 0]) * x[:, 1], lv.Box([0, 0], [np.inf, 10]), 1),
    ],
)
def test_an_overflow_far_out_counts_as_nothing(f, domain, times, adapt):
    assert_near(lv.integrate(f, domain, adapt=adapt, seed=1), times * 4 * np.pi**4 / 15)


@pytest.mark.parametrize("f", [np.exp, lambda x: np.sqrt(20 - x) * np.exp(-x)])
def test_a_value_that_is_not_finite_where_it_matters_is_still_refused(f):
    with np.errstate(all="ignore"), pytest.raises(ValueError, match="must be finite"):
        lv.integrate(f, HALF_LINE, seed=1)


def test_an_oscillating_tail_is_told():
    with pytest.warns(lv.ReliabilityWarning, match="further out"):
        est = lv.integrate(lambda x: np.sin(x) / x, HALF_LINE, adapt=True, n=2**20, seed=1)
    assert_near(est, np.pi / 2)


def test_rtol_on_zero_stops_early_and_names_atol():
    both = lambda z: np.column_stack([np.sin(z.sum(axis=1)), np.cos(z.sum(axis=1))])
    with pytest.warns(lv.ReliabilityWarning, match="give atol"):
        est = lv.integrate(both, lv.Normal(np.zeros(3)), rtol=1e-3, seed=1)
    assert est.n <= 2**20 and not est.converged
    assert est.standard_error[1] < 1e-3 * est.value[1] / 2


def test_a_jump_beside_a_stratum_is_found_with_few_replicates():
    for place, replicates in (0.501, 4), (0.5001, 16), (0.7501, 4):
        f = lambda x, place=place: x[:, 1] + (x[:, 0] < place)
        for seed in range(20):
            est = lv.integrate(f, 2, n=4096, replicates=replicates, seed=seed)
            assert est.standard_error >= 1 / 4096
    assert (
        lv.integrate(lambda x: x[:, 1] + (x[:, 0] < 0.5), 2, n=4096, seed=1).standard_error < 2e-5
    )


def test_counts_need_a_discrete_reference():
    data = np.random.default_rng(1).poisson(1.0, 1000)
    log_q = lambda x, theta: theta * x[:, 0] - special.gammaln(x[:, 0] + 1)
    with pytest.raises(ValueError, match="discrete"):
        lv.profile_likelihood(log_q, data, stats.expon(scale=2), 0.5)
    assert_near(lv.profile_likelihood(log_q, data, stats.poisson(1.5), 0.5, seed=1), 0)


def test_indices_need_a_function_of_the_inputs_alone():
    rng, z = np.random.default_rng(1), lv.Normal(np.zeros(3))
    with pytest.raises(ValueError, match="different values at one point"):
        lv.sobol_indices(lambda x: x[:, 0] + x[:, 1] + rng.normal(size=len(x)), z)
    with pytest.raises(ValueError, match="only by its rounding"):
        lv.sobol_indices(lambda x: np.sin(x[:, 0]) ** 2 + np.cos(x[:, 0]) ** 2, z)
    with unwarned():
        coarse = lv.sobol_indices(lambda x: (1e14 + x[:, 0] + x[:, 2]) - x[:, 2], z, seed=1)
    assert_near(coarse.total[2], 0)


def test_a_quantile_that_cannot_keep_its_points_is_refused_at_once():
    with pytest.raises(MemoryError, match="cannot be extended"):
        lv.quantile(np.ravel, lv.Normal(0.0), 0.9, sampler=lv.LatinHypercube(), n=2**35)


def test_an_unbounded_integrand_has_its_tail_in_the_budget_and_a_bounded_one_does_not():
    for seed in range(20):
        heavy = lv.integrate(np.exp, lv.Normal(0.0), seed=seed)
        assert "unseen_mass" in heavy.error_budget and not codes(heavy)
        assert "unseen_mass" not in lv.integrate(np.exp, 1, seed=seed).error_budget
