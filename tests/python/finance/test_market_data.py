"""Curves from quotes, jumps and cash dividends."""

import dataclasses
import pickle
from functools import partial

import desk
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from peers import HESTON, black_call
from scipy import stats
from support import assert_near, codes, each, unwarned

from lowvar import finance
from lowvar.finance import Curve, Jumps

price = partial(finance.price, n=2**14, seed=1)
sensitivities = partial(finance.sensitivities, n=2**14, seed=1)
TIMES = np.array([0.5, 1, 2])
CALL = finance.European(100, 1.5)


def gradient(f, x, step=1e-6):
    return np.array([(f(x + h) - f(x - h)) / (2 * step) for h in step * np.eye(len(x))])


def quoted_call(factors, zero_rates, volatilities):
    at = lambda integrals: np.interp(1.5, TIMES, integrals)
    discount = np.exp(at(np.log(factors)))
    forward = 100 * np.exp(-at(zero_rates * TIMES)) / discount
    return discount * black_call(forward, 100, np.sqrt(at(volatilities**2 * TIMES)))


@each("name", {name: name for name in desk.PRICES})
def test_a_known_price(name):
    product, model, truth = desk.PRICES[name]
    assert_near(finance.price(product, model, n=2**12, seed=1), truth, 1e-4 * ("Berm" in name))


@settings(max_examples=30)
@given(st.lists(st.tuples(st.floats(0.01, 5), st.floats(-0.05, 0.2)), min_size=1, max_size=6))
def test_a_curve_meets_its_quotes(quotes):
    spans, rates = np.transpose(quotes)
    times = np.cumsum(spans)
    bonds = [finance.Contract(lambda spot, t=t: [(t, 1.0)]) for t in times]
    factors = np.exp(-np.cumsum(spans * rates))
    for curve in (
        Curve.from_discount_factors(np.r_[0, times], np.r_[1, factors]),
        Curve.from_zero_rates(times, -np.log(factors) / times),
    ):
        assert curve.values == pytest.approx(rates, abs=1e-10)
        assert price(bonds, finance.BlackScholes(1, curve, 0.1), n=64).value == pytest.approx(
            factors
        )


@pytest.mark.parametrize("opaque", [False, True])
def test_risks_are_by_the_quotes(opaque):
    quotes = np.array([[0.99, 0.97, 0.93], [0.01, 0.015, 0.02], [0.3, 0.25, 0.22]])
    model = finance.BlackScholes(
        100,
        Curve.from_discount_factors(TIMES, quotes[0]),
        Curve.from_implied_volatilities(TIMES, quotes[2]),
        Curve.from_zero_rates(TIMES, quotes[1]),
    )
    option = finance.Payoff(lambda s: np.maximum(s[:, 0] - 100, 0), [1.5]) if opaque else CALL
    risk = sensitivities(option, pickle.loads(pickle.dumps(model)))
    truths = gradient(lambda x: quoted_call(*x.reshape(3, 3)), quotes.ravel()).reshape(3, 3)
    for name, truth in zip(("rate", "dividend", "volatility"), truths):
        assert_near(risk[name], truth, 1e-6)
        assert risk[name].labels == (0.5, 1, 2)
    assert_near(finance.greeks(option, model, seed=1).vega, truths[2].sum(), 1e-6)


@pytest.mark.parametrize("make", [Curve, Curve.from_zero_rates])
def test_values_that_are_indexed_by_their_times_are_matched(make):
    expected = make([1, 2], [0.03, 0.04])
    assert make([1, 2], pd.Series({2: 0.04, 1: 0.03})) == expected
    assert make([1, 2], pd.Series({"1Y": 0.03, "2Y": 0.04})) == expected


def test_replaced_values_forget_the_quotes():
    curve = dataclasses.replace(Curve.from_zero_rates([1, 2], [0.01, 0.02]), values=[0.03, 0.04])
    assert curve == Curve([1, 2], [0.03, 0.04])


def test_a_level_total_variance_has_no_slope_and_says_so():
    curve = Curve.from_implied_volatilities([1, 4], [0.2, 0.1])
    with unwarned():
        risk = sensitivities(CALL, finance.BlackScholes(100, 0, curve))
    assert np.isnan(risk["volatility"].value).all() and np.isfinite(risk["spot"].value)
    assert codes(risk["volatility"]) == {"undetermined_risk"}


def merton(x, strike=100, digital=False):
    volatility, rate, mean, deviation = x
    count = np.arange(60)
    growth = mean + deviation**2 / 2
    forwards = 100 * np.exp(1.5 * (0.05 - rate * np.expm1(growth)) + count * growth)
    spreads = np.sqrt(1.5 * volatility**2 + count * deviation**2)
    values = black_call(forwards, strike, spreads)
    if digital:
        values = stats.norm.cdf(np.log(forwards / strike) / spreads - spreads / 2)
    return np.exp(-0.075) * stats.poisson.pmf(count, 1.5 * rate) @ values


@pytest.mark.parametrize("smooth", [True, False])
@pytest.mark.parametrize("digital", [False, True])
@pytest.mark.parametrize("rate", [0.3, 8])
def test_mertons_series_and_its_derivatives(rate, digital, smooth):
    x = np.array([0.2, rate, -0.1, 0.12])
    model = finance.BlackScholes(100, 0.05, x[0], jumps=Jumps(*x[1:]))
    option = finance.Digital(100, 1.5) if digital else CALL
    assert_near(price(option, model, controls=False, smooth=smooth), merton(x, digital=digital))
    risk, truth = (
        sensitivities(option, model, smooth=smooth),
        gradient(partial(merton, digital=digital), x),
    )
    assert_near(risk["volatility"], truth[0])
    assert_near(risk["jumps"], truth[1:])
    assert risk["jumps"].labels == ("rate", "mean", "deviation")


def test_a_known_price_needs_no_path_to_jump():
    x = np.array([0.2, 1e-5, -3, 0.1])
    estimate = price(CALL, finance.BlackScholes(100, 0.05, x[0], jumps=Jumps(*x[1:])))
    assert_near(estimate, merton(x))
    assert estimate.standard_error < 1e-7


def test_jumps_over_many_dates_add_up():
    x = np.array([0.2, 2, -0.1, 0.12])
    model = finance.BlackScholes(100, 0.05, x[0], jumps=Jumps(*x[1:]))
    last = finance.Payoff(lambda s: np.maximum(s[:, -1] - 100, 0), np.arange(1, 19) / 12)
    assert_near(price(last, model), merton(x))


def test_one_of_two_assets_jumps_or_pays():
    model = finance.BlackScholes(
        {"A": 100, "B": 100},
        0.06,
        0.3,
        correlation=0.4,
        jumps={"A": Jumps(1, -0.1, 0.1)},
        cash_dividends={"B": {0.5: 7}},
    )
    second = finance.Contract(lambda spot: [(1, np.maximum(spot(1)["B"] - 100, 0))])
    risk = sensitivities(second, model)
    assert_near(risk.price, 11.106242)
    assert_near(risk["jumps"], 0)
    assert risk["cash_dividends"].labels == (("B", 0.5),)
    assert risk["jumps"].labels[0] == ("A", "rate") and pickle.loads(pickle.dumps(model)) == model


def after_a_drop(x):
    spot, rate, volatility, amount = x
    z, weights = np.polynomial.hermite_e.hermegauss(80)
    left = spot * np.exp((rate - volatility**2 / 2) / 2 + volatility * z / np.sqrt(2)) - amount
    calls = black_call(np.maximum(left, 1e-9) * np.exp(rate / 2), 100, volatility / np.sqrt(2))
    return np.exp(-rate) * weights @ calls / weights.sum()


def test_a_cash_dividend_and_its_risks():
    x = np.array([100, 0.06, 0.3, 7])
    model = finance.BlackScholes(*x[:3], cash_dividends=pd.Series({0.5: 7, 3: 2}))
    risk, truth = sensitivities(finance.European(100, 1), model), gradient(after_a_drop, x, 1e-4)
    for name, value in zip(("spot", "rate", "volatility"), truth):
        assert_near(risk[name], value)
    assert_near(risk["cash_dividends"], [truth[3], 0])
    gamma = gradient(lambda y: gradient(after_a_drop, y, 1e-2)[0], x, 1e-2)[0]
    assert_near(finance.greeks(finance.European(100, 1), model, seed=1).gamma, gamma)


@pytest.mark.parametrize(
    "model", [finance.BlackScholes(100, 0.03, 0.2), finance.Heston(**HESTON), desk.QUOTED]
)
def test_a_price_on_the_day_of_a_dividend_is_after_it(model):
    model = dataclasses.replace(model, dividend=0, cash_dividends={0.5: 4})
    forwards = price(finance.Payoff(lambda s: s, [0.4999, 0.5]), model)
    assert_near(forwards.apply(lambda x: x[0] - x[1]), 4 * np.exp(-0.015), 1e-3)


def test_a_price_that_cannot_pay_its_dividend_falls_to_zero():
    model = finance.BlackScholes(100, 0, 0.8, cash_dividends={1: 60})
    assert_near(price(finance.European(0, 2), model), black_call(100, 60, 0.8))


def with_(**given):
    return lambda: finance.BlackScholes(**{"spot": 100, "rate": 0, "volatility": 0.2} | given)


MISTAKES = {
    "negative factor": (lambda: Curve.from_discount_factors([1], [-0.9]), "positive"),
    "factor today": (lambda: Curve.from_discount_factors([0, 1], [0.99, 0.9]), "time 0"),
    "unsorted": (lambda: Curve.from_zero_rates([2, 1], [0.1, 0.1]), "increasing"),
    "short": (lambda: Curve.from_zero_rates([1, 2], [0.1]), "one value for each"),
    "empty": (lambda: Curve.from_discount_factors([], []), "one value for each"),
    "NaN": (lambda: Curve.from_implied_volatilities([1], [np.nan]), "NaN"),
    "dates": (lambda: Curve.from_zero_rates(pd.date_range("2030", periods=1), [0.1]), "years"),
    "calendar": (
        lambda: Curve.from_implied_volatilities([1, 2], [0.3, 0.2]),
        "expiry 2.*arbitrage",
    ),
    "swapped": (with_(volatility=Curve.from_zero_rates([1], [0.2])), "cannot be"),
    "rate of jumps": (lambda: Jumps(-1, 0, 0.1), "not negative"),
    "size of jumps": (lambda: Jumps(1, np.nan, 0.1), "log price"),
    "tuple for jumps": (with_(jumps=(1, 0, 0.1)), "entry for each|finance.Jumps"),
    "paid dividend": (with_(cash_dividends={-0.1: 1}), "leave out"),
    "negative dividend": (with_(cash_dividends={1: -1}), "not negative"),
    "huge dividend": (with_(cash_dividends={1: 60, 2: 60}), "up to 2.*more than the spot"),
    "bare dividend": (with_(cash_dividends=7), "map each time"),
    "dated dividend": (with_(cash_dividends={pd.Timestamp("2030"): 1}), "years"),
}


@each("mistake", MISTAKES)
def test_a_mistake_is_named(mistake):
    make, words = mistake
    with pytest.raises((ValueError, TypeError), match=words):
        make()
