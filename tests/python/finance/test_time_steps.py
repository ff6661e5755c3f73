"""Heston's model, and the bias of a time step."""

import dataclasses
import pickle
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import desk
import numpy as np
import pytest
from peers import HESTON, black_call, heston_call
from support import assert_covers, assert_near, codes, unwarned

import lowvar as lv
from lowvar import finance

MODEL = finance.Heston(**HESTON)
CALL = finance.European(100, 1)
price = partial(finance.price, seed=1)
simulated = partial(finance.price, controls=False, seed=1)


def test_random_calls_by_their_control_and_without_it():
    misses = 0
    for k, (option, model, truth) in enumerate(desk.random_heston_calls(40)):
        exact = price(option, model, n=256)
        assert_near(exact, truth)
        assert exact.standard_error < 1e-6
        with unwarned():
            low, high = simulated(option, model, n=2**12, seed=k).interval()
        misses += not low <= truth <= high
    assert misses <= 5


@pytest.mark.parametrize("right", ["call", "put"])
def test_the_control_serves_a_long_and_wild_option(right):
    numbers = 0.2, 0.3, 0.3, 1.2, 0.5
    truth = heston_call(120, 100, 0, *numbers, 12) + 20 * (right == "put")
    assert_near(price(finance.European(120, 12, right=right), desk.heston(*numbers), n=256), truth)


@pytest.mark.parametrize("steps", [1, 2, 4, 16, 100])
@pytest.mark.parametrize("name", ["Heston, Broadie and Kaya", "Heston, one week"])
def test_fixed_steps_have_their_bias_in_the_interval(name, steps):
    option, model, truth = desk.PRICES[name]
    model = dataclasses.replace(model, steps_per_year=steps)
    assert_covers(lambda seed: simulated(option, model, n=2**12, seed=seed), truth, 40)


def test_a_bias_beyond_the_tolerance_warns_at_once():
    coarse = dataclasses.replace(MODEL, steps_per_year=1)
    with pytest.warns(lv.ReliabilityWarning, match="steps_per_year"):
        estimate = simulated(CALL, coarse, atol=1e-3)
    assert not estimate.converged and estimate.n < 2**17
    assert_near(estimate, heston_call(100, **HESTON))


def test_a_tolerance_below_the_fourier_prices_own_error_warns_at_once():
    with pytest.warns(lv.ReliabilityWarning, match="known price"):
        assert price(CALL, MODEL, atol=1e-10).n <= 2**12


ROUGH = finance.LocalVolatility(
    spot=100, rate=0, times=[1], prices=[80, 100, 125], volatility=[[0.6, 0.15, 0.5]]
)


def test_a_tolerance_refines_the_steps():
    at_once, refined = price(CALL, ROUGH), price(CALL, ROUGH, atol=0.05)
    assert refined.converged and np.ptp(refined.interval()) <= 0.1 < np.ptp(at_once.interval())
    assert_near(at_once, refined.value)


def test_a_refined_run_resumes_and_goes_to_an_executor():
    first = price(CALL, ROUGH, atol=0.05)
    with ThreadPoolExecutor(2) as pool:
        assert price(CALL, ROUGH, atol=0.05, executor=pool).value == first.value
    more = price(CALL, ROUGH, n=4 * first.n, resume=pickle.loads(pickle.dumps(first)))
    assert more.standard_error < 1.5 * first.standard_error
    assert_near(first, more.value)


def test_risks_meet_a_tolerance():
    risk = finance.sensitivities(finance.Digital(100, 0.25), MODEL, atol=0.02, seed=1)
    assert all(risk[key].converged and np.ptp(risk[key].interval()) <= 0.04 for key in risk)


def test_one_replicate_of_independent_points_still_serves():
    estimate = simulated(CALL, MODEL, sampler=lv.IID(), replicates=1, n=2**14)
    assert_near(estimate, heston_call(100, **HESTON))


def test_too_many_dates_for_a_second_grid_say_so():
    asian = finance.Asian(100, np.arange(1, 801) / 252)
    with unwarned():
        estimate = price(asian, MODEL, sampler=lv.Lattice(), n=1024)
    assert codes(estimate) == {"step_bias"}
    assert_near(estimate, price(asian, MODEL, n=2**12).value, 0.1)


def test_chosen_steps_are_none():
    assert MODEL.steps_per_year is None
    assert pickle.loads(pickle.dumps(MODEL)).steps_per_year is None
    with pytest.raises(ValueError, match="positive"):
        dataclasses.replace(MODEL, steps_per_year=0)


@pytest.mark.parametrize(
    "product",
    [
        finance.Digital(100, 1),
        finance.Asian(100, np.arange(1, 7) / 6),
        finance.Barrier(100, np.arange(1, 7) / 6, 90, "down_and_out"),
    ],
)
def test_the_prices_own_noise_is_integrated_out(product):
    errors = []
    for smooth in (True, False):
        runs = [simulated(product, MODEL, n=2**12, smooth=smooth, seed=k) for k in range(12)]
        errors.append((np.mean(values := [run.value for run in runs]), np.std(values)))
    (mean, error), (plain, plain_error) = errors
    assert error < plain_error and abs(mean - plain) < 1.5 * plain_error


def test_a_variance_that_does_not_move_is_exact():
    model = desk.heston(0.09, 2, 0.04, 0, -0.7)
    variance = 0.04 + 0.05 * -np.expm1(-2) / 2
    assert_near(simulated(CALL, model), black_call(100, 100, np.sqrt(variance)))


THREE = finance.Heston(
    spot={"A": 100, "B": 90, "C": 110},
    rate=0.03,
    variance=[0.04, 0.09, 0.06],
    mean_reversion=1.5,
    long_run_variance=0.05,
    volatility_of_variance=[0.6, 0.3, 0.5],
    correlation=[-0.7, -0.2, -0.5],
    asset_correlation=0.6,
)


def test_each_of_several_assets_has_its_own_law():
    numbers = [(100, 0.04, 0.6, -0.7), (90, 0.09, 0.3, -0.2), (110, 0.06, 0.5, -0.5)]
    calls = [finance.Basket(100, 1, weights=row) for row in np.eye(3)]
    truths = [heston_call(100, s, 0.03, v, 1.5, 0.05, xi, rho) for s, v, xi, rho in numbers]
    assert_near(simulated(calls, THREE, n=2**14), truths)
    assert_near(price(calls, THREE, n=256), truths)


@pytest.mark.parametrize("smooth", [True, False])
def test_still_variances_give_margrabes_price_and_risks(smooth):
    model = dataclasses.replace(THREE, volatility_of_variance=1e-6, mean_reversion=1e-6)
    exchange = finance.Contract(lambda spot: [(1, np.max(spot(1)[:2]) - spot(1)["B"])])
    value = lambda rho: black_call(100, 90, np.sqrt(0.13 - 0.12 * rho))
    risk = finance.sensitivities(exchange, model, n=2**13, smooth=smooth, seed=1)
    assert_near(risk.price, value(0.6), 1e-4)
    assert_near(risk["asset_correlation"], (value(0.601) - value(0.599)) / 0.002, 1e-3)
    assert_near(risk["correlation"], 0, 1e-3)


def test_a_worst_of_note_has_the_same_risks_smoothed_or_not():
    note = finance.Contract(
        lambda spot: [(1, np.where(np.min(spot(1)) > 80, 100, np.min(spot(1))))]
    )
    smoothed, plain = (
        finance.sensitivities(note, THREE, n=2**13, smooth=smooth, seed=1)
        for smooth in (True, False)
    )
    for key in smoothed:
        assert_near(plain[key], smoothed[key].value, 4 * smoothed[key].standard_error)
    assert smoothed["spot"].standard_error.sum() < plain["spot"].standard_error.sum()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"variance": [0.1, 0.2]}, "each of the 3"),
        ({"asset_correlation": -0.9}, "semi-definite"),
        ({"variance": {"A": 0.1, "B": 0.1, "D": 0.1}}, "labels"),
    ],
)
def test_a_mistake_among_several_assets(changes, words):
    with pytest.raises(ValueError, match=words):
        dataclasses.replace(THREE, **changes)
