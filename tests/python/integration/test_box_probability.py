"""Normal and t probabilities of boxes, against quadrature, closed forms and SciPy."""

import pickle

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, special, stats
from support import assert_near

import lowvar as lv

INF = np.inf


def equal(dim, correlation):
    return correlation + (1 - correlation) * np.eye(dim)


def by_quadrature(dim, correlation, low, high):
    def given_factor(z):
        ends = (np.array([low, high]) - np.sqrt(correlation) * z) / np.sqrt(1 - correlation)
        return np.diff(special.ndtr(ends))[0] ** dim * np.exp(-z * z / 2) / np.sqrt(2 * np.pi)

    return integrate.quad(given_factor, -15, 15, epsabs=0, points=range(-14, 15), limit=200)[0]


@pytest.mark.parametrize(
    ("dim", "correlation", "low", "high", "accuracy"),
    [
        (50, 0.5, -INF, 0, 1e-4),
        (20, 0.3, -INF, -3, 1e-4),
        (30, 0.9, 1, 1.5, 1e-3),
        (5, 0.999, -INF, -8, 1e-4),
        (10, 0.5, -4, 4, 1e-4),
    ],
)
def test_equal_correlations(dim, correlation, low, high, accuracy):
    law, truth = lv.Normal(0, equal(dim, correlation)), by_quadrature(dim, correlation, low, high)
    for est in (law.probability(low, high, seed=1), law.probability(-high, -low, seed=2)):
        assert_near(est, truth)
        assert est.standard_error < accuracy * truth


def test_a_thousand_dimensions():
    assert_near(lv.Normal(0, equal(1000, 0.5)).probability(upper=0, n=1024, seed=1), 1 / 1001)


def test_a_random_walk_stays_positive():
    steps = np.arange(1, 41)
    est = lv.Normal(0, np.minimum.outer(steps, steps)).probability(0, rtol=0.005, seed=1)
    assert_near(est, stats.binom.pmf(40, 80, 0.5))  # Sparre Andersen's theorem


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.integers(2, 6), st.integers(1, 7), st.sampled_from([INF, 1, 4.5]))
def test_any_covariance_against_counting(seed, dim, rank, degrees):
    rng = np.random.default_rng(seed)
    root, mean = rng.normal(size=(dim, rank)), rng.normal(size=dim)
    low, high = (mean + s * rng.choice([0.7, 3, INF], dim) for s in (-1, 1))
    x = rng.normal(size=(200_000, rank)) @ root.T
    law = lv.Normal(mean, root @ root.T)
    if degrees < INF:
        x /= np.sqrt(rng.chisquare(degrees, (len(x), 1)) / degrees)
        law = lv.StudentT(degrees, mean, root @ root.T)
    share = ((low <= x + mean) & (x + mean <= high)).all(axis=1).mean()
    assert_near(law.probability(low, high, n=2**14, seed=1), share, 4 * np.sqrt(share / len(x)))


@pytest.mark.parametrize(("degrees", "bound"), [(5, -3), (2, -100)])
def test_the_far_tail_of_a_t(degrees, bound):
    s = np.linspace(-12, 2, 141)
    radii = np.exp(s) * np.sqrt(degrees)
    terms = [by_quadrature(4, 0.4, -INF, b) if b > -12 else 0 for b in bound * np.exp(s)]
    truth = np.sum(terms * stats.chi.pdf(radii, degrees) * radii) / 10
    est = lv.StudentT(degrees, 0, equal(4, 0.4)).probability(upper=bound, seed=1)
    assert_near(est, truth)
    assert est.standard_error < 1e-3 * truth


def test_independent_t_variables():
    assert lv.StudentT(3, [0, 0], independent=True).probability(1).value == pytest.approx(
        stats.t.sf(1, 3) ** 2
    )
    law = lv.StudentT(3, 0, equal(2, 0.5), independent=True)
    x = law.transform(lv.Sobol().points(2**18, 2, seed=1))
    assert_near(law.probability(1, seed=1), (x > 1).all(axis=1).mean(), 1e-4)


@pytest.mark.parametrize(
    ("law", "low", "high", "truth"),
    [
        (lv.Normal([1, 2], [4, 9]), 1, INF, stats.norm.sf(-1 / 3) / 2),
        (lv.Normal(0, equal(3, 0.5)), None, None, 1),
        (lv.Normal(0, equal(3, 0.5)), [0, 1, 0], [1, 1, 1], 0),
        (lv.Normal(0, [[1, -1], [-1, 1]]), [-1, -2], INF, stats.norm.cdf(2) - stats.norm.cdf(-1)),
        (lv.Normal([0, 5], [1, 0]), [0, 5], [INF, 5], 0.5),
        (lv.Normal([0, 5], [1, 0]), 0, 4, 0),
        (lv.StudentT(2, 1.0), 3, None, stats.t.sf(2, 2)),
    ],
)
def test_what_is_exact_comes_at_once_and_with_no_warning(law, low, high, truth):
    est = law.probability(low, high, rtol=1e-10)
    assert est.value == pytest.approx(truth, 1e-12) and est.converged and est.n <= 16


def test_a_box_that_is_nearly_sure():
    est = lv.Normal(0, equal(10, 0.9)).probability(-6, 6, seed=1)
    assert_near(est, by_quadrature(10, 0.9, -6, 6))


def test_labels_pickles_and_resuming():
    names = ["a", "b", "c"]
    law = pickle.loads(pickle.dumps(lv.Normal(pd.Series([0, 1, 2], names), equal(3, -0.3))))
    first = law.probability(upper={"c": 2, "b": 0, "a": 1}, n=1024, seed=1)
    assert first.value == law.probability(upper=[1, 0, 2], n=1024, seed=1).value
    peer = stats.multivariate_normal([0, 1, 2], equal(3, -0.3), seed=1).cdf([1, 0, 2])
    assert_near(law.probability(upper=[1, 0, 2], n=2**14, resume=first), peer, 1e-5)


@pytest.mark.parametrize(
    ("low", "high", "words"),
    [
        (1, 0, "at most its upper"),
        (np.nan, 0, "coordinate 0"),
        ([0, 0, 0], [1, 1, 1], "each of the 2"),
    ],
)
def test_misuse(low, high, words):
    with pytest.raises(ValueError, match=words):
        lv.Normal([0, 0]).probability(low, high)
