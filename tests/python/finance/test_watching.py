"""Barriers and extremes that are watched at every moment."""

import dataclasses
import pickle
from functools import partial

import desk
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from peers import HESTON, black_call
from scipy import integrate, stats
from scipy.special import ive
from support import assert_near, each, unwarned

from lowvar import finance

MODEL = finance.BlackScholes(100, 0.05, 0.25, 0.02)
DRIFT = 0.03 - 0.25**2 / 2
price = partial(finance.price, n=2**14, seed=1)


def paying(amount):
    return finance.Contract(lambda spot: [(1, np.exp(0.05) * amount(spot))])


def stays(level, time=1.0, drift=DRIFT, volatility=0.25):
    """The chance that a price of 100 never meets a level."""
    distance = np.abs(np.log(np.divide(level, 100)))
    away, spread = drift * np.sign(100 - level), volatility * np.sqrt(time)
    image = np.exp(-2 * away * distance / volatility**2)
    return stats.norm.cdf((away * time + distance) / spread) - image * stats.norm.cdf(
        (away * time - distance) / spread
    )


@each("name", {name: name for name in desk.RISKS})
def test_known_risks(name):
    risk = finance.sensitivities(*desk.PRICES[name][:2], seed=1)
    greeks = finance.greeks(*desk.PRICES[name][:2], seed=1)
    for key, greek in ("spot", greeks.delta), ("volatility", greeks.vega):
        assert_near(risk[key], desk.RISKS[name][key], 1e-6)
        assert_near(greek, desk.RISKS[name][key], 1e-6)


@settings(max_examples=20, deadline=None)
@given(st.floats(60, 160).filter(lambda x: abs(x - 100) > 1), st.floats(0.1, 0.9))
def test_ways_to_ask_whether_a_level_is_met(level, middle):
    def never(spot, start, end):
        return spot.lowest(start, end) > level if level < 100 else spot.highest(start, end) < level

    def by_extremes(spot):
        extreme = spot.lowest(0, 1) if level < 100 else spot.highest(0, 1)
        return np.log(extreme / level) * (100 - level) > 0

    ways = (
        lambda spot: never(spot, 0, 1),
        lambda spot: never(spot, 0, middle) & never(spot, middle, 1),
        lambda spot: never(spot, 0, middle) & never(spot, 0, 1),
        lambda spot: np.where(np.all(never(spot, [0, middle], [middle, 1])), 1, 0),
        by_extremes,
    )
    with unwarned():
        assert_near(price(list(map(paying, ways)), MODEL), stays(level), 1e-4)


def test_chances_have_less_noise_than_sampled_extremes():
    chance = price(paying(lambda spot: spot.lowest(0, 1) / spot(0) > 0.9), MODEL)
    sampled = price(paying(lambda spot: np.sqrt(spot.lowest(0, 1)) > np.sqrt(90)), MODEL)
    assert chance.standard_error < sampled.standard_error / 10


def test_the_mean_of_an_extreme():
    truth = 100 + integrate.quad(lambda x: 1 - stays(x), 100, 1000)[0]
    assert_near(price(paying(lambda spot: spot.highest(0, 1)), MODEL), truth)
    fixed = finance.Lookback(100, [0.3, 1], continuous=True)
    assert_near(price(fixed, MODEL), np.exp(-0.05) * (truth - 100))


def test_a_window_that_starts_later():
    forward_start = paying(lambda spot: spot.lowest(0.4, 1) > 0.9 * spot(0.4))
    assert_near(price(forward_start, MODEL), stays(90, 0.6))


def test_curves_that_change_within_the_window_are_exact():
    volatility = finance.Curve([0.3, 1], [0.4, 0.1])
    rate = finance.Curve([0.3, 1], [0.5 * 0.4**2, 0.5 * 0.1**2])  # no drift in the log price
    touch = finance.Contract(lambda spot: [(1, spot.lowest(0, 1) > 85)])
    variance = 0.3 * 0.4**2 + 0.7 * 0.1**2
    truth = np.exp(-variance / 2) * stays(85, variance, 0, 1)
    assert_near(price(touch, finance.BlackScholes(100, rate, volatility)), truth)


def test_a_double_barrier_has_its_bias_in_the_error():
    low, width, k = np.log(0.85), np.log(120 / 85), np.arange(1, 60)
    slope, wave = DRIFT / 0.25**2, k * np.pi / width
    masses = wave * (1 - (-1.0) ** k * np.exp(slope * width)) / (slope**2 + wave**2)
    decay = np.exp(slope * low - (slope**2 + wave**2) * 0.25**2 / 2)
    truth = 2 / width * (np.sin(-wave * low) * decay) @ masses
    inside = paying(lambda spot: (spot.lowest(0, 1) > 85) & (spot.highest(0, 1) < 120))
    assert_near(price(inside, MODEL), truth)


@pytest.mark.parametrize("correlation", [0, 0.7, 0.999])
def test_the_worst_of_two_against_the_wedge(correlation):
    """Without drift, the chance is that of staying in a wedge (Iyengar 1985)."""
    angle, distance = np.arccos(-correlation), np.log(100 / 85) / 0.25
    x, orders = (distance / np.sin(angle / 2)) ** 2 / 4, np.arange(1, 40, 2)
    nu = orders * np.pi / angle
    terms = np.sin(orders * np.pi / 2) / orders * (ive((nu + 1) / 2, x) + ive((nu - 1) / 2, x))
    model = finance.BlackScholes([100, 100], 0.05, 0.25, 0.05 - 0.25**2 / 2, correlation)
    alive = paying(lambda spot: np.min(spot.lowest(0, 1)) > 85)
    assert_near(price(alive, model), np.sqrt(8 * x / np.pi) * terms.sum())


@pytest.mark.parametrize(
    "model",
    [
        MODEL,
        finance.Heston(**HESTON),
        desk.QUOTED,
        dataclasses.replace(MODEL, jumps=finance.Jumps(1, -0.1, 0.1), cash_dividends={0.4: 3}),
    ],
)
def test_in_and_out_make_the_whole_and_dates_approach_every_moment(model):
    barrier = partial(finance.Barrier, 100, barrier=88)
    book = [barrier([1], knock=knock, continuous=True) for knock in ("down_and_out", "down_and_in")]
    both = price([*book, finance.European(100, 1)], model, controls=False)
    assert both.value @ [1, 1, -1] == pytest.approx(0, abs=1e-9)
    # The gap falls as the root of the spacing.
    few, many = (
        price(barrier(np.arange(1, n + 1) / n, knock="down_and_out"), model) for n in (50, 200)
    )
    assert_near(
        both[0], 2 * many.value - few.value, 8 * many.standard_error + 4 * few.standard_error
    )


@pytest.mark.parametrize("end", [0.5, 0.500001])
def test_a_drop_through_the_barrier_counts(end):
    still = finance.BlackScholes(100, 0, 1e-3, cash_dividends={0.5: 20})
    low = finance.Contract(
        lambda spot: [(1, spot.lowest(0, end) + 10 * (spot.lowest(0, end) < 90))]
    )
    touch = finance.Contract(lambda spot: [(1, spot.lowest(0, end) < 90)])
    with unwarned():
        assert price([low, touch], still).value == pytest.approx([90, 1], abs=0.01)


def test_a_barrier_that_is_already_passed_stops_at_once():
    dead, live = (
        finance.Barrier(100, [1], 101, k, continuous=True) for k in ("down_and_out", "down_and_in")
    )
    estimate = finance.price([dead, live], MODEL, atol=1e-5, seed=1)
    assert estimate.n <= 4096
    assert_near(estimate, [0, np.exp(-0.05) * black_call(100 * np.exp(0.03), 100, 0.25)])


def test_a_watched_contract_pickles():
    contract = paying(lambda spot: spot.highest(0, [0.5, 1]).mean())
    assert price(pickle.loads(pickle.dumps(contract)), MODEL) == price(contract, MODEL)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: paying(lambda spot: spot.lowest(0, 2)), "future"),
        (lambda: paying(lambda spot: spot.lowest(1, 0.5)), "no later than"),
        (lambda: paying(lambda spot: spot.highest(-1, 1)), "before today"),
        (lambda: paying(lambda spot: spot.highest(0, spot(1))), "cannot depend"),
        (lambda: finance.Lookback(None, [1], continuous="yes"), "True or False"),
    ],
)
def test_a_mistake_is_named(make, words):
    with pytest.raises((ValueError, TypeError), match=words):
        make()
