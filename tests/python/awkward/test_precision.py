"""No error bar is finer than the rounding of the values."""

from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import pytest
from scipy import stats
from support import assert_near, codes, each, normals, unwarned

import lowvar as lv
from lowvar import finance

TRUTH = 0.1 * (np.e - 1)


def tenth(x, dtype=np.float32):
    return dtype(0.1) * np.exp(x).astype(dtype)


def log_normal(x):
    return stats.norm.logpdf(x).sum(axis=1)


@pytest.mark.parametrize("dtype", [np.float32, np.float16])
def test_a_tolerance_below_the_rounding_is_told_at_once(dtype):
    with pytest.warns(lv.ReliabilityWarning, match="low precision"):
        est = lv.integrate(lambda x: tenth(x, dtype), 1, atol=1e-10, seed=1)
    assert_near(est, TRUTH)
    assert not est.converged and est.n <= 2**20


def test_a_tolerance_above_it_is_met():
    assert lv.integrate(tenth, 1, atol=1e-6, seed=1).converged


@each(
    "run",
    {
        "box": lambda: lv.integrate(lambda x: tenth(x / 3), lv.Box(0, 3), n=2**20, seed=1).apply(
            lambda total: total / 3
        ),
        "control": lambda: lv.integrate(
            lambda x: 0.1 * np.exp(x), 1, controls=tenth, control_means=TRUTH, n=2**20, seed=1
        ),
        "estimate": lambda: lv.estimate(
            np.vstack([tenth(lv.Sobol().points(2**17, 1, seed=s)) for s in range(8)]),
            replicates=np.repeat(range(8), 2**17),
        ),
        "importance": lambda: lv.importance_sampling(
            stats.uniform.logpdf, stats.uniform(), tenth, n=2**20, seed=1
        ),
    },
)
def test_the_interval_holds_the_rounding(run):
    est = run()
    assert_near(est, TRUTH)
    assert 2.0**-26 < est.standard_error / TRUTH < 1e-6


def test_a_payoff_in_low_precision():
    payoff = finance.Payoff(lambda s: np.float32(0.1) * s.astype(np.float32), [1.0])
    assert_near(finance.price(payoff, finance.BlackScholes(100, 0.03, 0.2), n=2**20, seed=1), 10)


@pytest.mark.slow
def test_workers_report_the_rounding():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        far = lv.integrate(lambda x: np.exp(x).astype("f"), 1, n=2**20, seed=1, executor=pool)
    assert far.standard_error > 2.0**-24


def test_large_log_densities_in_low_precision_are_told():
    coarse = lambda x: (log_normal(x) - 1e7).astype(np.float32)
    draws = np.random.default_rng(1).normal(size=(4000, 2))
    log_q = (normals([0, 1], [4000, 4000])[1] - [0, 1e7]).astype(np.float32)
    with unwarned():
        results = [
            lv.marginal_likelihood(coarse, draws, seed=1),
            lv.importance_sampling(coarse, lv.Normal([0, 0], 2), log=True, seed=1),
            lv.fit_measure(log_q, [4000, 4000]).log_ratio(1, 0),
        ]
    for est in results:
        assert_near(est, -1e7)
        assert "low_precision" in codes(est)


def test_the_other_estimators_of_constants_tell_too():
    x, log_q = normals([0, 1], [1000, 1000])
    coarse = (log_q - 1e7).astype(np.float32)
    scores = (x.reshape(-1, 4) - 1e7).astype(np.float32)
    with unwarned():
        results = [
            lv.bridge_sampling(coarse, [1000] * 2, log_bridge=lambda h, j: -log_q.mean(axis=1)),
            lv.markov_chain_constants(coarse[:1000, 0], x[:1000], np.zeros(1000), 1.0),
            lv.path_sampling(scores, np.linspace(0, 1, 4)),
            lv.fit_measure(coarse, [1000] * 2).expectation(x, under=0),
        ]
    assert all("low_precision" in codes(est) for est in results)


def test_a_fit_allows_for_the_rounding_of_values():
    x, log_q = normals([0, 1], [1000, 1000])
    est = lv.fit_measure(log_q, [1000] * 2).expectation((1e6 + 0.1 + x / 50).astype("f"), under=0)
    assert_near(est, 1e6 + 0.1)
