"""Every estimate tells the sources of its error, and one rule joins them."""

import dataclasses
import pickle

import desk
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import assert_near, each, normals, smooth, unwarned

import lowvar as lv
from lowvar import finance

MODEL = finance.BlackScholes(100, 0.05, 0.3)
HESTON = dataclasses.replace(desk.PRICES["Heston, Broadie and Kaya"][1], steps_per_year=1)
X, LOG_Q = normals([0, 1], [500, 500])


def stepped_calls():
    return finance.price(finance.European([100, 101], 1), HESTON, controls=False, seed=1)


def rough_surface():
    strikes = np.linspace(80, 120, 21)
    volatility = 0.2 + 3e-4 * (-1) ** np.arange(21)
    return finance.LocalVolatility.from_implied(
        spot=100, rate=0, expiries=[1], strikes=strikes, volatility=[volatility]
    )


SOURCES = {
    "sampling": lambda: lv.integrate(smooth, 3, seed=1),
    "jump": lambda: lv.integrate(lambda x: x[:, 0] + (x[:, 1] < 0.4142), 2, n=4096, seed=1),
    "unseen_mass": lambda: lv.marginal_likelihood(lambda x: -(x[:, 0] ** 2) / 2, X[:500], seed=1),
    "time_step": stepped_calls,
    "finer_levels": lambda: lv.multilevel(
        lambda level, x: smooth(x) / 4**level, lambda level: 2, atol=0.1, seed=1
    ),
    "exercise_gap": lambda: finance.price(
        finance.Bermudan(desk.put, np.arange(1, 13) / 12), desk.PUT_MODEL, n=256, seed=1
    ),
    "finite_difference": lambda: (
        finance.greeks(finance.Digital(100, 1), MODEL, smooth=False, seed=1).gamma
    ),
    "quadrature": lambda: lv.path_sampling(X[:400].reshape(100, 4) + [0, 1, 8, 27], [0, 1, 2, 3]),
    "estimator_bias": lambda: lv.markov_chain_constants(
        -(X[1:500] ** 2) / 2, X[1:500], 0 * X[:499], 1.0, correct_bias=False
    ),
    "model_misfit": lambda: finance.price(finance.European(100, 1), rough_surface(), seed=1),
    "data": lambda: lv.profile_likelihood(
        lambda x, t: -t * x[:, 0] ** 2, X[:500], lv.Normal(0.0, 2.0), 1.0, n=4096, seed=1
    ),
    "rounding": lambda: lv.integrate(lambda x: np.float32(1e3 + x), 1, seed=1),
}


@pytest.mark.parametrize("source", SOURCES)
def test_each_source_is_a_term_and_the_terms_give_the_error(source):
    with unwarned():
        est = SOURCES[source]()
    assert np.all(est.error_budget[source] > 0) and next(iter(est.error_budget)) == "sampling"
    squares = sum(np.square(size) for size in est.error_budget.values())
    assert np.sqrt(squares) == pytest.approx(est.standard_error, rel=1e-12)
    assert pickle.loads(pickle.dumps(est)) == est
    with unwarned():
        tripled = est.apply(lambda x: 3 * x).error_budget
    assert tripled.keys() == est.error_budget.keys()
    assert tripled[source] == pytest.approx(3 * est.error_budget[source], rel=1e-5)


@each(
    "make",
    {
        "integrate": SOURCES["sampling"],
        "estimate": lambda: lv.estimate(X),
        "fit": lambda: lv.fit_measure(LOG_Q, [500, 500]).log_ratio(0, 1),
        "price": lambda: finance.price(finance.Asian(100, [0.5, 0.75, 1]), MODEL, n=4096, seed=1),
    },
)
def test_a_plain_estimate_has_one_term_and_prints_none(make):
    est = make()
    assert est.error_budget == {"sampling": est.standard_error} and "mostly" not in repr(est)


def test_the_time_step_term_is_the_size_of_the_true_bias():
    est = stepped_calls()
    bias = abs(est[0].value - desk.PRICES["Heston, Broadie and Kaya"][2])
    assert 0.5 * bias < est[0].error_budget["time_step"] < 3 * bias
    assert est[1].error_budget == {name: sizes[1] for name, sizes in est.error_budget.items()}
    for text in (str(est), repr(est), str(est[0]), est._repr_html_()):
        assert "mostly time step" in text


def test_the_bias_of_a_difference_is_the_difference_of_the_biases():
    est = stepped_calls()
    low, high = est.error_budget["time_step"]
    assert est.apply(np.diff).error_budget["time_step"] == pytest.approx(abs(high - low), rel=1e-4)


def test_a_price_covers_the_quote_that_its_model_misses():
    with unwarned():
        est = SOURCES["model_misfit"]()
    exact = finance.price(finance.European(100, 1), finance.BlackScholes(100, 0, 0.2003)).value
    assert 0.002 < est.error_budget["model_misfit"] < 0.02  # vega is 40
    assert_near(est, exact)


def test_each_bound_and_each_bin_has_its_budget():
    est = SOURCES["exercise_gap"]()
    assert est.lower.error_budget == {"sampling": est.lower.standard_error}
    low, high = est.interval()
    assert (high - low) / 2 == pytest.approx(2.13145 * est.standard_error, rel=1e-5)
    surface = lv.fit_measure(LOG_Q, [500, 500]).surface((X, X**2), [[-9, 0, 9], [0, 1, 99]], 0)
    np.testing.assert_array_equal(surface.error_budget["sampling"], surface.standard_error)
    assert surface[1, 0].error_budget == {"sampling": surface.standard_error[1, 0]}


def test_an_error_that_was_set_by_hand_is_a_total():
    est = dataclasses.replace(lv.estimate(X), standard_error=0.5)
    assert est.error_budget == {"total": 0.5}
    assert est.apply(lambda x: 2 * x).error_budget == pytest.approx({"total": 1})


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.lists(st.floats(-5, 5).filter(lambda w: abs(w) > 1e-3), min_size=2, max_size=2))
def test_the_terms_of_a_sum_give_the_error_that_its_covariance_does(weights):
    est = finance.price(finance.European([80, 120], 1), HESTON, controls=False, n=1024, seed=1)
    total = est.apply(lambda x: x @ weights)
    assert total.standard_error == pytest.approx(np.sqrt(weights @ est.covariance @ weights), 1e-5)


@pytest.mark.parametrize("adapt", [False, True])
def test_equal_outputs_share_every_term(adapt):
    g = lambda x: np.exp(-20 * x.sum(axis=1)) if adapt else x[:, 0] + (x[:, 1] < 0.4142)
    est = lv.integrate(lambda x: np.c_[g(x), g(x)], 2, n=4096, adapt=adapt, seed=1)
    assert len(est.error_budget) > 1
    assert est.apply(np.mean).error_budget == pytest.approx(est[0].error_budget, rel=1e-5)


def test_a_tail_that_two_outputs_share_cancels_in_their_difference():
    calls = lambda z: np.maximum(np.exp(z) - [1.0, 1.1], 0)
    for seed in range(20):
        both = lv.integrate(calls, lv.Normal(0.0), n=4096, seed=seed)
        spread = both.apply(lambda x: x[0] - x[1])
        assert spread.standard_error < 0.01 * both.standard_error[0]
