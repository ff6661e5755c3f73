"""The parameter of a density whose constant is unknown."""

from functools import partial

import numpy as np
import pandas as pd
import pytest
from scipy import special, stats
from support import assert_near

import lowvar as lv

X = np.random.default_rng(1).normal(0.5, 0.8, 500)
WIDE = lv.Normal(0.0, 2.0)
profile = partial(lv.profile_likelihood, seed=1)


def natural(x, theta):
    return theta[0] * x[:, 0] + theta[1] * x[:, 0] ** 2


def normal(x, theta):
    return -(((x[:, 0] - theta["mean"]) / theta["deviation"]) ** 2) / 2 + 0 * np.log(
        theta["deviation"]
    )


def logistic_regression(design, response, offset):
    beta = np.zeros(design.shape[1])
    for _ in range(30):
        p = special.expit(design @ beta + offset)
        information = design.T * (p * (1 - p)) @ design
        beta += np.linalg.solve(information, design.T @ (response - p))
    return beta, np.linalg.inv(information), stats.bernoulli.logpmf(response, p).sum()


def test_with_independent_draws_it_is_logistic_regression():
    options = {"sampler": lv.IID(), "n": 800, "replicates": 1, "null": {0: 0.6}}
    est = profile(natural, X, WIDE, [0, -1], **options)
    t = np.append(X, WIDE.transform(lv.IID().points(800, 1, seed=1)))
    response, offset = np.arange(1300) < 500, t**2 / 4
    beta, covariance, best = logistic_regression(np.vander(t, 3, increasing=True), response, offset)
    np.testing.assert_allclose(est.value, beta[1:], 1e-6)
    np.testing.assert_allclose(est.covariance, covariance[1:, 1:], 1e-5)
    under = logistic_regression(np.vander(t**2, 2), response, offset + 0.6 * t)[2]
    assert est.test.statistic == pytest.approx(2 * (best - under), 1e-5)
    assert est.test.p_value == pytest.approx(stats.chi2.sf(est.test.statistic, 1))


def test_it_tends_to_maximum_likelihood_as_the_draws_grow():
    exact, start = np.array([X.mean(), X.std()]), {"mean": 3, "deviation": 5}
    fits = [profile(normal, X, WIDE, start, n=n, null=[0.5, 0.8]) for n in (2**10, 2**14, 2**18)]
    gaps = [np.abs(fit.value - exact).max() for fit in fits]
    assert gaps[0] > gaps[1] > gaps[2] and gaps[2] < 1e-4
    np.testing.assert_allclose(fits[2].standard_error, X.std() / np.sqrt([500, 1000]), 2e-3)
    ratio = 2 * (stats.norm.logpdf(X, *exact) - stats.norm.logpdf(X, 0.5, 0.8)).sum()
    assert fits[2].test.statistic == pytest.approx(ratio, 0.02)
    assert fits[2].test.p_value == pytest.approx(stats.chi2.sf(fits[2].test.statistic, 2))


@pytest.mark.parametrize("n", [128, 2048])
def test_p_values_are_uniform_under_the_null(n):
    def p_value(seed):
        x = np.random.default_rng(seed).normal(size=300)
        return profile(natural, x, WIDE, [0, -1], null={0: 0}, n=n, seed=seed).test.p_value

    assert stats.kstest([p_value(seed) for seed in range(250)], "uniform").pvalue > 1e-3


def test_discrete_and_uniform_references():
    rng = np.random.default_rng(2)
    counts = rng.poisson(4, 2000)
    conway = lambda k, theta: theta[0] * k[:, 0] - theta[1] * special.gammaln(k[:, 0] + 1)
    assert_near(profile(conway, counts, stats.nbinom(4, 0.5), [0, 0.5]), [np.log(4), 1])
    angles = rng.vonmises(0, 2, 2000)
    est = profile(lambda x, kappa: kappa * np.cos(x), angles, lv.Box(-np.pi, np.pi), 0)
    assert est.value == pytest.approx(stats.vonmises.fit(angles, floc=0, fscale=1)[0], abs=0.01)


@pytest.mark.parametrize("scale", [1e-6, 1e6])
def test_units_constants_and_a_far_start_change_nothing(scale):
    plain = profile(natural, X, WIDE, [0, -1], n=4096)
    log_q = lambda x, theta: natural(x, theta) + 1e4 * np.cos(theta[0] * scale)
    start = [-30 / scale, -40 / scale**2]
    moved = profile(log_q, X * scale, lv.Normal(0.0, 2 * scale**2), start, n=4096)
    np.testing.assert_allclose(moved.value * [scale, scale**2], plain.value, 1e-4)
    np.testing.assert_allclose(moved.standard_error * [scale, scale**2], plain.standard_error, 1e-3)


def test_labels_are_followed():
    frame = pd.DataFrame({"b": X, "a": 10 + X[::-1]})
    log_q = lambda x, theta: -((x[:, 0] - theta["a"]) ** 2 + (x[:, 1] - theta["b"]) ** 2) / 1.28
    start = pd.Series({"b": 0.0, "a": 9.0})
    est = profile(log_q, frame, lv.Normal({"a": 10, "b": 0}), start, null={"a": 10.5}, n=2**14)
    assert est.labels == ("b", "a") and est.test.degrees_of_freedom == 1
    assert_near(est, [0.5, 10.5])
    box = lv.Box(pd.Series({"a": 5, "b": -5}), pd.Series({"b": 5, "a": 15}))
    for reference in (box, lv.Independent({"a": stats.norm(10), "b": stats.norm()})):
        assert_near(profile(log_q, frame, reference, start, n=2**14), [0.5, 10.5])


def test_a_start_that_parts_the_samples_completely():
    est = profile(normal, 170 + 10 * X, stats.norm(170, 15), {"mean": 0, "deviation": 1}, n=4096)
    assert_near(est, [175, 8])


def test_what_the_data_cannot_tell():
    with pytest.raises(lv.IdentifiabilityError, match=r"parameters \[2\]"):
        profile(lambda x, theta: natural(x, theta) + theta[2], X, WIDE, [0, -1, 3], n=1024)
    with pytest.raises(lv.IdentifiabilityError, match=r"parameters \[2\]"):
        profile(lambda x, t: natural(x, [t[0] + t[2], t[1]]), X, WIDE, [0, -1, 3], n=1024)
    with pytest.warns(lv.ReliabilityWarning, match="lie among the draws"):
        profile(natural, X, lv.Normal(0.0, 1e4), [0, -1], n=512)
    with pytest.raises(lv.ConvergenceError, match="theta"):
        profile(lambda x, t: np.where(x <= t, 0, -np.inf), X, WIDE, X.max())


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"reference": stats.expon()}, "density 0 at row 3 of data"),
        ({"reference": lv.Normal([0, 0])}, "a column for each"),
        ({"reference": lv.Box(0, np.inf)}, "only if it is finite"),
        ({"data": np.append(X, np.nan)}, "row 500"),
        ({"start": [0, np.inf]}, "start must be finite"),
        ({"null": [0]}, "each of the 2 parameters"),
        ({"null": {2: 0}}, "does not exist"),
        ({"log_q": lambda x, theta: np.log(x[:, 0] > 0)}, "-inf at row 3 of data"),
    ],
)
def test_misuse_is_refused(changes, words):
    with pytest.raises(ValueError, match=words):
        profile(**{"log_q": natural, "data": X, "reference": WIDE, "start": [0, -1]} | changes)
