import dataclasses
import pickle
from functools import partial

import contracts
import numpy as np
import pandas as pd
import pytest
from desk import EXPIRIES, QUOTED, STRIKES, quoted, surface
from hypothesis import given, settings
from hypothesis import strategies as st
from peers import black_call
from scipy import linalg, stats
from support import assert_near, codes, each, unwarned

from lowvar import finance

price = partial(finance.price, n=2**14, seed=1)
sensitivities = partial(finance.sensitivities, n=2**14, seed=1)
CALL = finance.European(100, 1)
FEW = np.array([0.5, 1, 2]), np.array([60, 75, 90, 100, 110, 125, 150.0])
GRID = finance.LocalVolatility(
    spot=100,
    rate=0.03,
    dividend=0.01,
    times=[0.25, 1.5],
    prices=[60, 90, 120, 170],
    volatility=[[0.4, 0.3, 0.22, 0.2], [0.33, 0.27, 0.24, 0.23]],
)


def small(**changes):
    return quoted(**{"expiries": FEW[0], "strikes": FEW[1], "volatility": surface(*FEW)} | changes)


def backward(model, payment, expiry=1.0, steps=200):
    """Its value under a carry of 2%, by finite differences on the model's own local volatility."""
    x = np.log(100) + 0.005 * np.arange(-500, 501)
    value, dt = payment(np.exp(x)), expiry / steps
    for k in range(steps):
        half = model.volatility_at(expiry - (k + 0.5) * dt, np.exp(x)) ** 2 / 2
        spread, drift = half / 0.005**2, (0.02 - half) / 0.01
        rows = np.array([spread - drift, -2 * spread, spread + drift]) * dt
        rows[:, [0, -1]] = 0
        implicit = 1 if k < 2 else 0.5
        change = (rows * [np.roll(value, 1), value, np.roll(value, -1)]).sum(axis=0)
        bands = -implicit * np.array([np.roll(rows[2], 1), rows[1], np.roll(rows[0], -1)])
        bands[1] += 1
        value = linalg.solve_banded((1, 1), bands, value + (1 - implicit) * change)
    return np.exp(-0.03 * expiry) * value[500]


def call_at(strike):
    return lambda s: np.maximum(s - strike, 0)


def test_a_grid_is_read_as_stated():
    assert GRID.volatility_at(0, [1, 60, 120, 999]) == pytest.approx([0.4, 0.4, 0.22, 0.2])
    assert GRID.volatility_at(0.875, 90) ** 2 == pytest.approx((0.3**2 + 0.27**2) / 2)
    assert GRID.volatility_at(9, 170) == pytest.approx(0.23)
    logs = np.log(np.geomspace(50, 180, 6))
    curved = dataclasses.replace(GRID, times=[1], prices=np.exp(logs), volatility=[logs**2 / 99])
    assert curved.volatility_at(1, 100) == pytest.approx(np.log(100) ** 2 / 99)


@settings(max_examples=10, deadline=None)
@given(st.lists(st.floats(0.05, 0.6), min_size=3, max_size=3))
def test_a_grid_that_ignores_the_price_is_black_scholes(levels):
    times = np.array([0.1, 0.11, 0.8])
    model = dataclasses.replace(GRID, times=times, prices=[100], volatility=np.c_[levels])
    variance = np.interp(np.arange(0.5, 1000) / 1000, times, np.square(levels)).mean()
    truth = np.exp(-0.03) * black_call(100 * np.exp(0.02), 100, np.sqrt(variance))
    with unwarned():
        assert_near(price(CALL, model), truth)


def test_uneven_knots_overshoot_little():
    uneven = {"prices": [50, 95, 100, 105, 200], "volatility": [[0.4, 0.25, 0.2, 0.16, 0.16]]}
    between = dataclasses.replace(GRID, times=[1], **uneven).volatility_at(0, np.arange(105, 200))
    assert between == pytest.approx(0.16, abs=0.007)


def test_a_grid_that_steps_cannot_follow_says_so():
    prices = np.geomspace(50, 200, 2001)
    volatility = [np.random.default_rng(1).uniform(0.1, 0.3, 2001)]
    rough = dataclasses.replace(GRID, times=[1], prices=prices, volatility=volatility)
    with unwarned():
        assert codes(price(CALL, rough, n=256)) == {"step_bias"}


def test_steps_follow_a_fine_wiggle():
    prices = np.geomspace(20, 500, 801)
    volatility = [0.2 + 0.03 * np.sin(np.log(prices) / 0.02)]
    wavy = dataclasses.replace(GRID, times=[1], prices=prices, volatility=volatility)
    assert_near(price(CALL, wavy), backward(wavy, call_at(100)), 2e-3)


def test_close_strikes_with_rounded_quotes_give_a_smooth_surface():
    strikes = np.arange(80, 120.1, 0.5)
    quotes = np.round(surface(FEW[0], strikes), 4)
    model = small(strikes=strikes, volatility=quotes)
    assert np.all(np.diff(model.volatility_at(1.5, strikes)) <= 0)
    truth = np.exp(-0.06) * black_call(100 * np.exp(0.04), 100, quotes[2, 40] * np.sqrt(2))
    assert_near(price(finance.European(100, 2), model), truth, 5e-3)


def test_a_grids_vegas_against_finite_differences():
    risk = sensitivities(CALL, GRID, n=2**16)
    assert risk["volatility"].labels[:2] == ((0.25, 60), (0.25, 90))
    assert_near(risk.price, backward(GRID, call_at(100)), 1e-3)
    bumped = lambda h: backward(
        dataclasses.replace(GRID, volatility=GRID.volatility + h), call_at(100), steps=50
    )
    truths = [(bumped(h) - bumped(-h)) / 2e-3 for h in 1e-3 * np.eye(8).reshape(8, 2, 4)]
    assert_near(risk["volatility"], truths, 0.02)


@pytest.mark.parametrize("row", [0, 3, 11])
def test_the_fit_reprices_its_quotes_by_another_method(row):
    expiry, forward = EXPIRIES[row], 100 * np.exp(0.02 * EXPIRIES[row])
    deviations = surface()[row] * np.sqrt(expiry)
    for j in np.flatnonzero(np.abs(np.log(STRIKES / forward)) < 2 * deviations)[::3]:
        # The kink lies between the points of the grid, so the payment is its mean over a cell.
        payment = lambda s, j=j: np.mean(
            [call_at(STRIKES[j])(s * np.exp(h)) for h in np.linspace(-0.00225, 0.00225, 10)], axis=0
        )
        value = np.exp(0.03 * expiry) * backward(QUOTED, payment, expiry, 216)
        low, high = black_call(
            forward, STRIKES[j], deviations[j] + np.r_[-2e-4, 2e-4] * expiry**0.5
        )
        assert low - 2e-3 < value < high + 2e-3


def test_flat_quotes_give_their_forward_volatilities():
    model = small(volatility=np.repeat([[0.3], [0.25], [0.25]], 7, axis=1))
    for time, truth in (0.2, 0.3), (0.7, np.sqrt(0.035)), (5, 0.25):
        assert model.volatility_at(time, FEW[1][1:]) == pytest.approx(truth, abs=1e-4)


def test_the_fit_is_close_to_dupires_formula():
    assert QUOTED.volatility_at(1, [80, 100, 120]) == pytest.approx([0.3266, 0.2048, 0.1417], 0.04)


def test_a_quoted_option_has_blacks_risks_and_depends_on_its_own_quote():
    model, deviation = small(), surface([1], [100])[0, 0]
    d = 0.02 / deviation + deviation / 2
    risk, vega = sensitivities(CALL, model, n=2**16), 100 * np.exp(-0.01) * stats.norm.pdf(d)
    assert_near(risk["volatility"], vega * np.eye(21)[10])
    assert risk["volatility"][(1.0, 100.0)].standard_error < 0.05 * vega
    assert_near(risk["spot"], np.exp(-0.01) * stats.norm.cdf(d))
    assert_near(risk["rate"], 100 * np.exp(-0.03) * stats.norm.cdf(d - deviation))
    greeks = finance.greeks(CALL, model, seed=1)
    assert_near(greeks.gamma, vega / 1e4 / deviation)
    assert_near(greeks.vega, vega)


def test_the_autocalls_vegas_against_a_fit_to_moved_quotes():
    note, quotes = finance.Contract(contracts.autocall), surface(*FEW)
    shape = np.outer([1, 0.8, 0.6], np.log(FEW[1] / 100) + 0.3)
    up, down = (price(note, small(volatility=quotes + h * shape), n=2**18) for h in (0.01, -0.01))
    total = sensitivities(note, small(), n=2**16)["volatility"].apply(lambda v: v @ shape.ravel())
    assert_near(total, (up.value - down.value) / 0.02, 0.5)
    assert total.standard_error < 1  # far below the errors of the single vegas, which cancel


def test_quotes_with_cash_dividends_and_curves_are_repriced():
    rate = finance.Curve.from_discount_factors([1, 2], [0.97, 0.93])
    model = small(rate=rate, dividend=0, cash_dividends={0.3: 2, 0.75: 3})
    value = lambda late: (
        0.97
        * black_call(
            (100 - 2 * 0.97**0.3 - late * 0.97**0.75) / 0.97, 100, surface([1], [100])[0, 0]
        )
    )
    risk = sensitivities(CALL, model, n=2**16)
    assert_near(risk.price, value(3))
    assert_near(risk["cash_dividends"][0.75], (value(3.01) - value(2.99)) / 0.02)


def test_strikes_may_differ_by_expiry_and_frames_go_by_label():
    strikes = 100 * np.exp(np.outer(np.sqrt(FEW[0]), np.linspace(-0.4, 0.3, 7)))
    quotes = np.vstack([surface([t], row) for t, row in zip(FEW[0], strikes)])
    model = small(strikes=strikes, volatility=quotes)
    truth = np.exp(-0.03) * black_call(100 * np.exp(0.02), strikes[1], quotes[1])
    assert_near(price(finance.European(strikes[1], 1), model), truth)
    frame = pd.DataFrame(surface(*FEW), *FEW)
    assert small(volatility=frame.set_axis(["6M", "1Y", "2Y"])) == small()
    assert small(volatility=pd.DataFrame(surface(*FEW))) == small()
    assert small(volatility=frame.rename(index=str, columns=str).iloc[::-1, ::-1]) == small()
    assert (
        small(volatility=frame.iloc[::-1, ::-1]) == small() == pickle.loads(pickle.dumps(small()))
    )


def test_several_assets_have_their_own_surfaces_and_one_correlation():
    model = small(
        spot={"A": 100, "B": 50},
        strikes={"B": FEW[1] / 2, "A": FEW[1]},
        volatility={"A": surface(*FEW), "B": np.full((3, 7), 0.3)},
        correlation=0.5,
    )
    calls = [finance.Basket(100, 1, weights=w) for w in ([1, 0], [0, 2])]
    deviations = np.array([surface([1], [100])[0, 0], 0.3])
    assert_near(
        price(calls, model), np.exp(-0.03) * black_call(100 * np.exp(0.02), 100, deviations)
    )
    flat = dataclasses.replace(model, volatility=np.full((3, 7), 0.3))
    value = lambda rho: np.exp(-0.01) * black_call(100, 100, 0.3 * np.sqrt(2 - 2 * rho))
    risk = sensitivities(finance.Basket(0, 1, weights=[1, -2]), flat)
    assert_near(risk["correlation"], (value(0.501) - value(0.499)) / 0.002)
    assert len(risk["volatility"]) == 21
    assert sensitivities(calls[1], model, n=256)["volatility"].labels[-1] == ("B", 2, 75)


def moved(row, column, change):
    quotes = surface(*FEW)
    quotes[row, column] += change
    return partial(small, volatility=quotes)


def test_quotes_that_cannot_be_met_say_so():
    quotes = np.full((2, 7), 0.25)
    quotes[1] = np.sqrt(0.25**2 / 2) - 1e-3
    with unwarned():
        estimate = price(CALL, small(expiries=[1, 2], volatility=quotes, rate=0.07), n=256)
    assert "poor_fit" in codes(estimate)


MISTAKES = {
    "butterfly": (moved(1, 3, 0.05), "expiry 1 and the strike 100.*butterfly"),
    "rising call": (moved(2, 6, 0.3), "expiry 2 and the strike 1[25]"),
    "calendar": (moved(2, slice(None), -0.09), "expiry 2 and the strike.*earlier expiry 1"),
    "missing": (moved(1, 2, np.nan), "row 1, column 2 is NaN"),
    "zero": (partial(small, volatility=np.zeros((3, 7))), "positive"),
    "per cent": (partial(small, volatility=100 * surface(*FEW)), "0.2 for 20%"),
    "transposed": (partial(small, volatility=surface(*FEW).T), "a row for each expiry"),
    "unsorted": (partial(small, strikes=FEW[1][::-1]), "strikes must be positive and increasing"),
    "today": (partial(small, expiries=[0, 1, 2]), "expiries must be positive"),
    "other strikes": (
        partial(small, volatility=pd.DataFrame(surface(*FEW), FEW[0], FEW[1] + 1)),
        "do not match",
    ),
    "other expiries": (
        partial(small, volatility=pd.DataFrame(surface(*FEW), 2 * FEW[0], FEW[1])),
        "do not match",
    ),
    "moneyness": (partial(small, strikes=FEW[1] / 100), "strikes are prices"),
    "days": (partial(small, expiries=365 * FEW[0]), "in years"),
    "ragged": (partial(small, strikes=[[90, 100], [90], [90]]), "equally many"),
    "dates": (partial(small, expiries=pd.date_range("2030", periods=3)), "years"),
    "one asset's": (
        partial(small, spot={"A": 100, "B": 100}, volatility=[surface(*FEW), -surface(*FEW)]),
        "asset 'B'",
    ),
    "negative node": (partial(dataclasses.replace, GRID, volatility=-GRID.volatility), "negative"),
    "no prices": (partial(dataclasses.replace, GRID, prices=[]), "at least one"),
    "vector": (partial(dataclasses.replace, GRID, volatility=[0.2] * 4), "2 dimension"),
}


@each("mistake", MISTAKES)
def test_a_mistake_is_named(mistake):
    make, words = mistake
    with pytest.raises((ValueError, TypeError), match=words):
        make()
