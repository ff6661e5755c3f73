"""Probabilities, quantiles and means of a tail, against closed forms."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy import stats
from support import assert_near, codes, each, unwarned

import lowvar as lv

NORM = stats.norm


def space(dim):
    return lv.Normal(np.zeros(dim))


def total(z):
    return z.sum(axis=1) / np.sqrt(z.shape[1])


@each(
    "case",
    {
        "1e-12 in 100 dimensions": (total, space(100), NORM.isf(1e-12), 1e-12, 0.005),
        "past the cube's reach": (lambda z: z[:, 1], space(3), 12, NORM.sf(12), 0.005),
        "either tail": (lambda z: abs(total(z)), space(10), 6, 2 * NORM.sf(6), 0.005),
        "worst of three": (lambda z: z.max(axis=1), space(3), 6, 3 * NORM.sf(6), 0.005),
        "outside a sphere": (
            lambda z: (z * z).sum(axis=1),
            space(20),
            80,
            stats.chi2.sf(80, 20),
            0.03,
        ),
        "a small ball": (
            lambda z: -(z * z).sum(axis=1),
            space(5),
            -1e-3,
            stats.chi2.cdf(1e-3, 5),
            0.01,
        ),
        "on the cube": (lambda x: -np.log(x).sum(axis=1), 4, 25, stats.gamma.sf(25, 4), 0.02),
        "whole steps": (lambda z: np.floor(2 * total(z)), space(4), 9.5, NORM.sf(5), 0.005),
        "nearly sure": (total, space(4), -4, NORM.sf(-4), 1e-6),
    },
)
def test_probabilities(case):
    loss, domain, above, truth, accuracy = case
    with unwarned():
        est = lv.probability(loss, domain, above=above, seed=1)
    assert_near(est, truth)
    assert est.standard_error < accuracy * truth


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(-7, 7), st.integers(1, 6))
@example(0.005, 1)
def test_the_three_agree_with_the_normal_law(level, dim):
    q, run = NORM.cdf(level), {"n": 2**14, "seed": 1}
    level = NORM.ppf(q)
    with unwarned():
        chance = lv.probability(total, space(dim), level, **run)
        # A step near the edge of a stratum can give every replicate the same count. The result
        # then says so, and must be within one point of a replicate.
        tied = "no_variation" in codes(chance)
        assert_near(chance, NORM.sf(level), 2**-10 if tied else 1e-9)
        assert_near(lv.quantile(total, space(dim), q, **run), level)
        assert_near(lv.tail_mean(total, space(dim), q, **run), NORM.pdf(level) / (1 - q))


def test_to_a_tolerance():
    loss, q = lambda z: np.exp(total(z)), 0.9999
    level = NORM.isf(1 - q)
    for est, truth in (
        (lv.probability(loss, space(5), np.exp(level), rtol=1e-3, seed=1), 1 - q),
        (lv.quantile(loss, space(5), q, rtol=1e-3, seed=1), np.exp(level)),
        (
            lv.tail_mean(loss, space(5), q, rtol=1e-3, seed=1),
            np.exp(0.5) * NORM.sf(level - 1) / (1 - q),
        ),
    ):
        assert_near(est, truth)
        assert est.converged and np.diff(est.interval()) < 2e-3 * truth
    with pytest.warns(lv.ReliabilityWarning, match="max_n"):
        assert not lv.quantile(total, space(5), q, atol=1e-9, max_n=2**15, seed=1).converged


def test_a_loss_with_atoms():
    law = stats.binom(6, NORM.sf(1))
    defaults = lambda z: (z > 1).sum(axis=1)
    level = lv.quantile(defaults, space(6), 0.99, seed=1)
    assert (level.value, level.standard_error) == (law.ppf(0.99), 0)
    excess = law.expect(lambda k: np.maximum(k - level.value, 0))
    assert_near(lv.tail_mean(defaults, space(6), 0.99, seed=1), level.value + excess / 0.01)


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.LatinHypercube()], ids=repr)
def test_plain_points_give_the_sample_quantile(sampler):
    points = np.vstack([sampler.points(256, 2, seed=1, replicate=r) for r in range(16)])
    losses = np.sort(points.sum(axis=1))
    run = {"adapt": False, "sampler": sampler, "n": 4096, "seed": 1}
    add = lambda x: x.sum(axis=1)
    assert lv.quantile(add, 2, 0.9, **run).value == pytest.approx(losses[3686], 1e-12)
    assert lv.tail_mean(add, 2, 0.875, **run).value == pytest.approx(losses[-512:].mean(), 1e-12)


@pytest.mark.parametrize(
    ("call", "number"), [(lv.probability, 4), (lv.quantile, 0.999), (lv.tail_mean, 0.999)]
)
def test_threads_executors_and_reuse(call, number):
    run = lambda **options: call(total, space(3), number, n=2**14, seed=1, **options)
    with ThreadPoolExecutor(2) as pool:
        assert run(threads=1).value == run(threads=7).value == run(executor=pool).value
    first = run()
    assert run(adapt=first).adaptation.pilot_n < first.adaptation.pilot_n


def test_doubtful_results_say_so():
    with unwarned():
        assert "nothing_found" in codes(
            lv.probability(lambda z: np.tanh(total(z)), space(2), 2, seed=1)
        )
        assert "rare_event" in codes(lv.quantile(total, space(2), 1 - 1e-6, adapt=False, seed=1))
        assert codes(lv.tail_mean(lambda x: 1 / x[:, 0], 1, 0.99, seed=1))


@each(
    "call",
    {
        "between 0 and 1": lambda: lv.quantile(total, 2, 99),
        "must be finite": lambda: lv.probability(total, 2, np.nan),
        "not a Box": lambda: lv.tail_mean(total, lv.Box(0, 2), 0.9),
        "1 value for each point": lambda: lv.probability(np.sin, 2, 0.5),
        "cannot be resumed": lambda: lv.quantile(total, 2, 0.9, resume=lv.integrate(total, 2)),
    },
)
def test_misuse(call, request):
    with pytest.raises(ValueError, match=request.node.callspec.id):
        call()
