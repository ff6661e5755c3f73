"""Normal and t copulas."""

import dataclasses

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from support import assert_near

import lowvar as lv

MARGINS = [stats.gamma(2), stats.Normal(mu=1, sigma=3), stats.poisson(3)]
CORRELATION = np.array([[1, 0.6, -0.2], [0.6, 1, 0.3], [-0.2, 0.3, 1]])
U = lv.Sobol().points(4096, 3, seed=1)


@pytest.mark.parametrize("degrees", [None, 0.5, 4])
def test_it_is_the_margins_at_the_ranks_of_its_vector(degrees):
    vector = lv.Normal(0, CORRELATION) if degrees is None else lv.StudentT(degrees, 0, CORRELATION)
    ranks = (stats.norm if degrees is None else stats.t(degrees)).cdf(vector.transform(U))
    x = lv.Copula(MARGINS, CORRELATION, degrees).transform(U)
    np.testing.assert_allclose(x, lv.Independent(MARGINS).transform(ranks), 1e-7, 1e-7)


@given(st.floats(-1, 1), st.sampled_from([None, 1, 6]))
@settings(max_examples=12)
def test_margins_and_kendalls_tau(rho, degrees):
    x = lv.Copula(MARGINS[:2], rho, degrees).transform(U[:, :2])
    assert stats.kstest(x[:, 0], MARGINS[0].cdf).statistic < 0.01
    assert stats.kendalltau(*x.T).statistic == pytest.approx(2 / np.pi * np.arcsin(rho), abs=0.01)


def test_a_joint_tail_with_a_learned_map():
    level = stats.t(3).ppf(1e-4)
    truth = lv.StudentT(3, 0, [[1, 0.3], [0.3, 1]]).probability(upper=level, seed=1).value
    law = lv.Copula([stats.norm()] * 2, 0.3, 3)
    est = lv.probability(lambda x: -x.max(axis=1), law, stats.norm.isf(1e-4), n=2**14, seed=1)
    assert_near(est, truth)


def test_labels_are_aligned():
    frame = pd.DataFrame(CORRELATION, list("abc"), list("abc")).loc[list("cab"), list("bca")]
    law = lv.Copula(dict(zip("abc", MARGINS)), frame)
    np.testing.assert_array_equal(law.correlation, CORRELATION)
    np.testing.assert_array_equal(
        dataclasses.replace(law, correlation=frame).correlation, CORRELATION
    )


@pytest.mark.parametrize(
    ("correlation", "degrees", "words"),
    [
        (2 * CORRELATION, None, "diagonal of 1"),
        (-0.9, None, "positive semi-definite"),
        (np.eye(2), None, "correlation"),
        (0.5, 0, "degrees_of_freedom"),
    ],
)
def test_misuse_is_refused(correlation, degrees, words):
    with pytest.raises(ValueError, match=words):
        lv.Copula(MARGINS, correlation, degrees)
