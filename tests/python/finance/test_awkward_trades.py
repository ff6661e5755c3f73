"""Trades and market data as a desk has them: seasoned, dead, degenerate or in the wrong units."""

import dataclasses
import datetime
import pickle
from functools import partial

import contracts
import numpy as np
import pandas as pd
import pytest
from peers import HESTON, heston_call
from scipy import stats
from support import ROOT, assert_covers, assert_near, codes, each

import lowvar as lv
from lowvar import finance

MODEL = finance.BlackScholes(100, 0.05, 0.2)
MONTHS = np.arange(1, 13) / 12
price = partial(finance.price, n=2**14, seed=1)


def call(deviation, strike=100, forward=100 * np.exp(0.05)):
    d = np.log(forward / strike) / deviation + deviation / 2
    return np.exp(-0.05) * (forward * stats.norm.cdf(d) - strike * stats.norm.cdf(d - deviation))


def test_a_basket_with_one_wild_asset_covers():
    basket, model = contracts.SKEWED_BASKET
    written = finance.Contract(lambda spot: [(5, np.maximum(np.mean(spot(5)) - 100, 0))])
    for product in (basket, written):
        run = lambda seed, product=product: finance.price(product, model, n=2**13, seed=seed)
        assert_covers(run, contracts.SKEWED_BASKET_PRICE, 200)


@pytest.mark.parametrize("strike", [250, 400])
def test_a_far_lookback_covers_and_does_not_warn(strike):
    job = (
        finance.Lookback(strike, np.arange(1, 17) / 16),
        dataclasses.replace(MODEL, volatility=0.3),
    )
    truth = contracts.lookback_call(strike, 16, 0.05, 0.3)
    assert_covers(lambda seed: finance.price(*job, n=2**12, seed=seed), truth)


@pytest.mark.parametrize("later", [1e-6, 0])
def test_greeks_ignore_the_volatility_after_expiry(later):
    model = finance.BlackScholes(100, 0.05, finance.Curve([1, 2], [0.2, later]))
    gamma = finance.greeks(finance.European(100, 1), model, seed=1).gamma
    assert gamma.value == pytest.approx(0.0187620, abs=1e-7)


@pytest.mark.parametrize("smooth", [True, False])
@pytest.mark.parametrize("opaque", [False, True])
def test_greeks_with_a_still_stretch_in_the_volatility(smooth, opaque):
    model = finance.BlackScholes(100, 0.05, finance.Curve([0.5, 1], [0, 0.3]))
    option = finance.Barrier(100, [0.25, 0.5, 1], 90, "down_and_out")
    if opaque:
        option = finance.Payoff(lambda s: np.maximum(s[:, -1] - 100, 0), [0.25, 0.5, 1])
    greeks, deviation = finance.greeks(option, model, smooth=smooth, seed=1), 0.3 / np.sqrt(2)
    d = 0.05 / deviation + deviation / 2
    assert_near(greeks.delta, stats.norm.cdf(d))
    assert_near(greeks.gamma, stats.norm.pdf(d) / (100 * deviation))
    assert_near(greeks.vega, 100 * stats.norm.pdf(d) / np.sqrt(2))


def test_greeks_on_expiry_day():
    greeks = finance.greeks(finance.European([90, 110], 0.0), MODEL, atol=1e-6)
    assert greeks.price.value.tolist() == [10, 0] and greeks.price.converged
    assert not np.any([greeks.delta.value, greeks.gamma.value, greeks.vega.value])


DOUBTFUL = {
    "barrier": (finance.Barrier(100, MONTHS, 101, "down_and_out"), MODEL, "past the barrier"),
    "rate": (finance.European(100, 1), finance.BlackScholes(100, 5, 0.2), "0.05 for 5%"),
    "volatility": (finance.European(100, 1), finance.BlackScholes(100, 0.05, 20), "0.2 for 20%"),
    "discounts": (
        finance.European(100, 1),
        finance.BlackScholes(100, finance.Curve([1, 2], [0.97, 0.94]), 0.2),
        "not discount factors",
    ),
}


@each("case", DOUBTFUL)
def test_a_likely_slip_is_priced_as_given_with_a_warning(case):
    product, model, message = case
    with pytest.warns(lv.ReliabilityWarning, match=message) as caught:
        assert codes(price(product, model)) == {"doubtful_input"}
        assert codes(finance.sensitivities(product, model, n=256)["spot"]) == {"doubtful_input"}
    assert len(caught) == 2


def test_the_units_do_not_change_the_price():
    with pytest.warns(lv.ReliabilityWarning):
        est = price(finance.European(100, 1), finance.BlackScholes(100, 5, 20))
    assert est.value == pytest.approx(100)


def knocked_out_in_the_money(spot):
    yield 1, np.where(spot(MONTHS).max() < 105, np.maximum(spot(1) - 110, 0), 0)


SETTLED = {
    "exact": (finance.Barrier(110, MONTHS, 105, "up_and_in"), call(0.2, 110)),
    "dead": (finance.Barrier(110, MONTHS, 105, "up_and_out"), 0),
    "knocked out today": (finance.Barrier(100, [0, *MONTHS], 100, "down_and_out"), 0),
    "knocked in today": (finance.Barrier(100, [0, *MONTHS], 105, "down_and_in"), call(0.2)),
    "fixed": (finance.Asian(100, [], past=[104, 110], payment=1), 7 * np.exp(-0.05)),
    "fixed and worthless": (finance.Asian(100, [], past=[90, 95]), 0),
    "sure to expire": (finance.Asian(100, MONTHS, right="put", past=[3000]), 0),
    "a bond": (finance.Contract(lambda spot: [(1, 100)]), 100 * np.exp(-0.05)),
    "a dead contract": (finance.Contract(knocked_out_in_the_money), 0),
}


@each("case", SETTLED)
@pytest.mark.parametrize("smooth", [True, False])
def test_a_trade_with_nothing_left_to_simulate_stops_at_once(case, smooth):
    product, value = case
    est = finance.price(product, MODEL, atol=1e-2 if value and not smooth else 1e-9, smooth=smooth)
    assert est.n <= 2**13 and est.converged
    assert_near(est, value, 1e-12)


def test_a_dead_strike_among_live_ones():
    est = finance.price(finance.Barrier([90, 110], MONTHS, 105, "up_and_out"), MODEL, atol=1e-2)
    assert est.value[0] > 0 == est.value[1] and est.n <= 2**15


@pytest.mark.parametrize("knock", ["up_and_out", "down_and_out"])
def test_greeks_of_a_bounded_barrier_option_do_not_warn(knock):
    right, barrier = ("call", 130) if knock == "up_and_out" else ("put", 80)
    option = finance.Barrier(100, np.arange(1, 53) / 52, barrier, knock, right=right)
    for seed in range(20):
        assert not codes(finance.greeks(option, MODEL, n=2**13, seed=seed).gamma)


def test_a_repeated_fixing_counts_twice():
    own = finance.Payoff(lambda s: np.maximum(s @ [1, 2, 1] / 4 - 100, 0), [0.5, 0.75, 1])
    expected = price(own, MODEL, seed=2)
    twice = finance.Asian(100, [0.5, 0.75, 0.75, 1])
    assert_near(price(twice, MODEL), expected.value, 5 * expected.standard_error)


@pytest.mark.parametrize(
    "product",
    [
        finance.European(100, 1),
        finance.Digital(100, 1),
        finance.Asian(100, MONTHS),
        finance.Basket(100, 1),
        finance.Barrier(100, MONTHS, 130, "up_and_out"),
        finance.Lookback(None, MONTHS),
        finance.Payoff(np.sqrt, [1]),
    ],
)
def test_a_later_payment_is_discounted_further(product):
    later = price(dataclasses.replace(product, payment=1.5), MODEL)
    assert later.value == pytest.approx(price(product, MODEL).value * np.exp(-0.025), 1e-9)
    with pytest.raises(ValueError, match="no earlier than the last date"):
        dataclasses.replace(product, payment=0.5)


def test_heston_with_parameters_of_zero():
    option, still = finance.European(100, 1), HESTON | {"rate": 0.05, "volatility_of_variance": 0}
    mean_variance = 0.05 - 0.01 * -np.expm1(-1.5) / 1.5
    assert_near(price(option, finance.Heston(**still)), call(np.sqrt(mean_variance)), 2e-3)
    assert_near(price(option, finance.Heston(**still | {"mean_reversion": 0})), call(0.2))
    for name in ("variance", "mean_reversion"):
        expected = heston_call(100, **HESTON | {name: 1e-9})
        model = finance.Heston(**HESTON | {name: 0})
        assert_near(price(option, model), expected, 0.02)
        assert 0 < finance.greeks(option, model, n=2**12, seed=1).delta.value < 1


def test_names_as_a_term_sheet_spells_them():
    spelled = finance.Barrier(100, MONTHS, 90, "Down-and-Out", right="Call")
    assert spelled == finance.Barrier(100, MONTHS, 90, "down_and_out")


def test_thirty_years_of_daily_dates():
    days = np.arange(1, 30 * 365 + 1) / 365
    log_mean, variance = (
        np.log(100) + 0.03 * days.mean(),
        0.04 * np.sort(days)[::-1] @ ((2 * np.arange(len(days)) + 1) / len(days) ** 2),
    )
    expected = np.exp(-1.45) * call(np.sqrt(variance), forward=np.exp(log_mean + variance / 2))
    assert_near(price(finance.Asian(100, days, average="geometric"), MODEL, n=512), expected)


TODAY = datetime.date(2030, 1, 2)
TENORS = pd.Series([0.02, 0.03, 0.04], index=[1, 2, 5])
MISTAKES = {
    "a date": (lambda: finance.European(100, TODAY), "years"),
    "a timestamp": (lambda: finance.Digital(100, pd.Timestamp(TODAY)), "years"),
    "dates": (lambda: finance.Asian(100, pd.date_range(TODAY, periods=3)), "years"),
    "durations": (lambda: finance.Asian(100, np.array([1, 2], "timedelta64[D]")), "years"),
    "dates of a curve": (lambda: finance.Curve([TODAY], [0.1]), "years"),
    "tenors of a rate": (lambda: finance.BlackScholes(100, TENORS, 0.2), "Curve"),
    "tenors of a volatility": (lambda: finance.BlackScholes(100, 0, TENORS), "Curve"),
    "tenors under Heston": (lambda: finance.Heston(**HESTON, dividend=TENORS), "Curve"),
    "a fixing before today": (lambda: finance.Asian(100, [-0.1, 0.5]), "past"),
}


@each("mistake", MISTAKES)
def test_a_message_names_the_cause(mistake):
    make, message = mistake
    with pytest.raises((TypeError, ValueError), match=message):
        make()


def test_a_run_of_the_first_release_starts_afresh():
    stored = pickle.loads((ROOT / "tests/python/records/price_1.pickle").read_bytes())
    option = finance.Asian(100, MONTHS)
    assert finance.price(option, MODEL, n=2**14, resume=stored) == price(option, MODEL, seed=7)
