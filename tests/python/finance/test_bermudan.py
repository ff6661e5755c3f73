import dataclasses
import pickle
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context

import desk
import numpy as np
import pytest
from desk import PUT_MODEL, bermudan_put, put
from hypothesis import given, settings
from hypothesis import strategies as st
from peers import HESTON, black_call, heston_call
from support import assert_near, codes, each, unwarned

import lowvar as lv
from lowvar import finance

TIMES = np.arange(1, 9) / 8
PUT = finance.Bermudan(put, TIMES)
TRUTH = bermudan_put(TIMES)
price = partial(finance.price, seed=1)


def width(estimate):
    return np.ptp(estimate.interval())


def test_the_interval_spans_both_bounds():
    estimate = price(PUT, PUT_MODEL)
    assert_near(estimate, TRUTH)
    assert estimate.lower.value <= estimate.upper.value and width(estimate) < 0.002
    for level in (0.5, 0.95):
        ends = estimate.lower.interval(level)[0], estimate.upper.interval(level)[1]
        assert estimate.interval(level) == ends
    assert estimate.value == pytest.approx(np.mean(estimate.interval()))
    assert estimate.apply(lambda x: 2 * x).lower is None
    assert pickle.loads(pickle.dumps(estimate)) == estimate


@settings(max_examples=10, deadline=None)
@given(st.floats(30, 48), st.floats(0.15, 0.6), st.floats(-0.01, 0.1), st.integers(1, 6))
def test_any_put_against_a_convolution(spot, volatility, rate, count):
    times = (np.arange(1, count + 1) / count) ** 1.5
    with unwarned():
        estimate = price(finance.Bermudan(put, times), finance.BlackScholes(spot, rate, volatility))
    assert_near(estimate, bermudan_put(times, spot, volatility, rate), 1e-6)
    assert width(estimate) < 0.01


def test_the_best_of_five():
    low, high = price(*desk.BEST_OF_FIVE).interval()
    assert (
        high - low < 0.1 and low < desk.PUBLISHED_FOR_FIVE[1] and high > desk.PUBLISHED_FOR_FIVE[0]
    )


@pytest.mark.parametrize(
    ("model", "truth"),
    [
        (finance.Heston(**HESTON), heston_call(100, **HESTON)),
        (
            finance.BlackScholes(100, 0.03, 0.2, jumps=finance.Jumps(1, 0, 0)),
            np.exp(-0.03) * black_call(100 * np.exp(0.03), 100, 0.2),
        ),
        (
            dataclasses.replace(desk.QUOTED, dividend=0),
            np.exp(-0.03) * black_call(100 * np.exp(0.03), 100, desk.surface([1], [100])[0, 0]),
        ),
    ],
)
def test_a_call_without_dividends_is_never_exercised_early(model, truth):
    estimate = price(finance.Bermudan(desk.best_call, TIMES[1::2]), model, n=2**11)
    assert_near(estimate, truth)
    assert width(estimate) < 0.01 * truth


def test_a_call_is_exercised_just_before_a_dividend():
    z, weights = np.polynomial.hermite_e.hermegauss(200)
    before = 100 * np.exp(0.0075 + 0.3 * z / np.sqrt(2))
    held = np.exp(-0.03) * black_call(
        np.maximum(before - 7, 1e-9) * np.exp(0.03), 100, 0.3 / np.sqrt(2)
    )
    truth = np.exp(-0.03) * weights @ np.maximum(before - 100, held) / weights.sum()
    model = finance.BlackScholes(100, 0.06, 0.3, cash_dividends={0.5: 7})
    assert_near(price(finance.Bermudan(desk.best_call, [0.5 - 1e-9, 1]), model), truth, 5e-3)


def test_a_payoff_may_remember_the_path():
    """A put whose strike is set on the first date is so many puts at the money."""
    times = TIMES[3:]
    reset = finance.Bermudan(lambda spot, t: np.maximum(spot(0.25) - spot(t), 0), times)
    estimate = price(reset, PUT_MODEL)
    assert_near(estimate, 36 / 40 * bermudan_put(times - 0.25, 40))
    assert width(estimate) < 0.02


def test_exercise_today():
    today = finance.Bermudan(put, [0, 0.5, 1])
    deep = price(today, dataclasses.replace(PUT_MODEL, spot=20), atol=1e-6)
    assert deep.converged and deep.value == pytest.approx(20)
    assert_near(price(today, PUT_MODEL), bermudan_put([0.5, 1]))


def test_a_poor_basis_widens_the_interval_and_warns_of_a_tolerance():
    poor = finance.Bermudan(put, TIMES, basis=lambda spot, t: [spot(t)])
    estimate = price(poor, PUT_MODEL)
    assert estimate.lower.value < TRUTH < estimate.upper.value and width(estimate) > 0.02
    with pytest.warns(lv.ReliabilityWarning, match="gap between the bounds"):
        assert not price(poor, PUT_MODEL, atol=1e-3).converged
    book = price([poor, finance.European(40, 1, right="put")], PUT_MODEL)
    assert book.lower is None
    assert_near(book[0], TRUTH)


def test_a_basis_may_have_an_entry_for_each_asset():
    def basis(spot, t):
        return [spot(t), spot(t) ** 2, np.prod(spot(t)), np.max(spot(t))]

    _, model, truth = desk.PRICES["Bermudan, best of two"]
    option = finance.Bermudan(desk.best_call, np.arange(1, 10) / 3, basis=basis)
    estimate = price(option, model, n=2**11)
    assert_near(estimate, truth)
    assert width(estimate) < 0.5


def test_a_tight_tolerance_refines_the_rule():
    estimate = price(PUT, PUT_MODEL, atol=3e-5)
    assert estimate.converged and width(estimate) <= 6e-5
    assert_near(estimate, TRUTH, 2e-6)


@pytest.mark.parametrize("basis", [None, lambda spot, t: [spot(t), spot(t) ** 2]])
def test_risks_with_the_rule_held(basis):
    option = finance.Bermudan(put, TIMES, basis=basis)
    risk, greeks = (
        finance.sensitivities(option, PUT_MODEL, seed=1),
        finance.greeks(option, PUT_MODEL, seed=1),
    )
    low, high = (bermudan_put(TIMES, spot) for spot in (35.9, 36.1))
    vega = (bermudan_put(TIMES, 36, 0.201) - bermudan_put(TIMES, 36, 0.199)) / 0.002
    assert_near(risk.price, TRUTH)
    for estimate, truth in [
        (risk["spot"], (high - low) / 0.2),
        (greeks.delta, (high - low) / 0.2),
        (greeks.gamma, (high - 2 * TRUTH + low) / 0.01),
        (risk["volatility"], vega),
        (greeks.vega, vega),
    ]:
        assert_near(estimate, truth)
    assert basis or max(risk["spot"].standard_error, greeks.gamma.standard_error) < 0.003


def test_a_digital_payoffs_delta_sees_its_jumps():
    option = finance.Bermudan(lambda spot, t: spot(t) < 33, [0.5, 1])
    low, high = (price(option, dataclasses.replace(PUT_MODEL, spot=s)).value for s in (35.5, 36.5))
    assert_near(finance.sensitivities(option, PUT_MODEL, seed=1)["spot"], high - low, 1e-3)


def test_the_same_bits_on_any_threads_or_processes_and_when_resumed():
    whole = price(PUT, PUT_MODEL, threads=1)
    with ProcessPoolExecutor(2, mp_context=get_context("spawn")) as pool:
        assert price(PUT, PUT_MODEL, executor=pool).interval() == whole.interval()
    part = price(PUT, PUT_MODEL, n=2**11, threads=2)
    assert price(PUT, PUT_MODEL, n=2**12, resume=part).interval() == whole.interval()


def test_an_option_that_no_path_reaches_says_so():
    with unwarned():
        far = price(finance.Bermudan(lambda spot, t: np.maximum(2 - spot(t), 0), TIMES), PUT_MODEL)
    assert "no_variation" in codes(far)


MISTAKES = {
    "no function": ((40, TIMES), "function of spot and a time"),
    "no times": ((put, []), "at least one"),
    "repeated": ((put, [0.5, 0.5]), "strictly increasing"),
    "past": ((put, [-1, 1]), "before today"),
    "future": ((lambda spot, t: spot(1), TIMES), "future"),
    "branch": ((lambda spot, t: max(40 - spot(t), 0), TIMES), "np.maximum"),
    "NaN": ((lambda spot, t: np.log(spot(t) - 36), TIMES), "not finite"),
}


@each("mistake", MISTAKES)
def test_a_mistake_is_named(mistake):
    arguments, words = mistake
    with pytest.raises((ValueError, TypeError), match=words):
        price(finance.Bermudan(*arguments), PUT_MODEL)


@pytest.mark.peers
def test_hestons_put_against_quantlibs_grid():
    import QuantLib as ql

    today = ql.Settings.instance().evaluationDate = ql.Date(1, 1, 2020)
    flat = lambda r: ql.YieldTermStructureHandle(ql.FlatForward(today, r, ql.Actual360()))
    spot = ql.QuoteHandle(ql.SimpleQuote(36))
    process = ql.HestonProcess(flat(0.03), flat(0), spot, 0.04, 1.5, 0.05, 0.6, -0.7)
    exercise = ql.BermudanExercise([today + 45 * k for k in range(1, 9)])
    option = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Put, 40), exercise)
    option.setPricingEngine(ql.FdHestonVanillaEngine(ql.HestonModel(process), 200, 300, 100))
    estimate = price(PUT, finance.Heston(**HESTON | {"spot": 36}))
    assert_near(estimate, option.NPV(), 1e-3)
    assert width(estimate) < 0.03
