from functools import partial

import numpy as np
import pytest
from peers import HESTON, heston_call, quantlib_asian, quantlib_process
from scipy import stats
from scipy.special import ndtr
from support import assert_covers, assert_near, unwarned

import lowvar as lv
from lowvar import finance

TIMES = np.arange(1, 17) / 16
MODEL = finance.BlackScholes(spot=100, rate=0.05, volatility=0.3)
PAYING = finance.BlackScholes(spot=100, rate=0.05, volatility=0.3, dividend=0.02)
OPTION = finance.Asian(strike=120, times=TIMES)
price = partial(finance.price, n=2**14, seed=1)
rights = pytest.mark.parametrize(("right", "sign"), [("call", 1), ("put", -1)])
smoothing = pytest.mark.parametrize("smooth", [True, False])


def black(forward, strike, variance, sign=1):
    d = (np.log(forward / strike) - variance / 2) / np.sqrt(variance)
    return sign * (forward * ndtr(sign * (d + np.sqrt(variance))) - strike * ndtr(sign * d))


def assert_agree(a, b):
    assert_near(a, b.value, extra=b.interval(0.9999)[1] - b.value)


@smoothing
@pytest.mark.parametrize("controls", [True, False])
@pytest.mark.parametrize("construction", ["pca", "bridge", "forward"])
def test_the_asian_option_of_hlo(smooth, controls, construction):
    assert_near(
        price(OPTION, MODEL, smooth=smooth, controls=controls, construction=construction),
        2.1611622,
        4e-7,
    )


def test_accuracy_of_the_default_path():
    assert price(OPTION, MODEL, n=32_768).standard_error < 3.5e-5
    assert_near(price(OPTION, MODEL, n=2**20), 2.1611622, 4e-7)
    daily = finance.Asian(100, np.arange(1, 253) / 252)
    assert_near(price(daily, finance.BlackScholes(100, 0.05, 0.2)), 5.78183, 2e-5)
    runs = [price(OPTION, MODEL, threads=threads) for threads in (1, 2, 7)]
    assert len({(run.value, run.standard_error) for run in runs}) == 1


def test_a_far_strike():
    far = finance.Asian(250, TIMES)
    runs = [
        price(far, MODEL, n=2**16, **options)
        for options in ({}, {"smooth": False}, {"construction": "forward"})
    ]
    for run in runs:
        assert run.standard_error < 0.01 * run.value
        assert_agree(run, runs[0])
    assert_near(
        price(finance.European(30, 1.0, right="put"), MODEL, smooth=False),
        black(100, 30 * np.exp(-0.05), 0.09, -1),
    )


@rights
@smoothing
def test_closed_forms_with_term_structures(right, sign, smooth):
    volatility, rate = finance.Curve([0.3, 0.7], [0.2, 0.4]), finance.Curve([0.5, 2], [0.01, 0.07])
    model, strikes = finance.BlackScholes(100, rate, volatility, 0.02), np.array([80.0, 100, 125])
    variance = 0.04 * np.minimum(TIMES, 0.3) + 0.16 * np.maximum(TIMES - 0.3, 0)
    log_means = np.log(100) - 0.01 * TIMES + 0.06 * np.maximum(TIMES - 0.5, 0) - variance / 2
    run = partial(price, model=model, smooth=smooth, n=2**15)
    assert_near(
        run(finance.European(strikes, 1.0, right=right)),
        np.exp(-0.04) * black(100 * np.exp(0.02), strikes, variance[-1], sign),
    )
    digital = np.exp(-0.04) * ndtr(sign * (log_means[-1] - np.log(strikes)) / np.sqrt(variance[-1]))
    assert_near(run(finance.Digital(strikes, 1.0, right=right)), digital)
    spread = np.minimum.outer(variance, variance).sum() / 18**2
    forward = np.exp((log_means.sum() + np.log(90 * 95)) / 18 + spread / 2)
    geometric = finance.Asian(strikes, TIMES, right=right, average="geometric", past=[90, 95])
    assert_near(run(geometric), np.exp(-0.04) * black(forward, strikes, spread, sign))


@rights
@smoothing
@pytest.mark.parametrize(
    "kind", ["asian", "fixed", "floating", "up_and_out", "up_and_in", "down_and_out", "down_and_in"]
)
def test_path_products_against_numpy_payoffs(kind, right, sign, smooth):
    times = np.r_[0, TIMES[1::2]]
    best = lambda s, sign: sign * np.maximum((sign * s).max(axis=1), sign * 104)
    if kind == "asian":
        product, payoff = (
            finance.Asian(105, times, right=right, past=[90, 130]),
            lambda s: (s.sum(axis=1) + 220) / 11 - 105,
        )
    elif kind == "fixed":
        product, payoff = (
            finance.Lookback(105, times, right=right, past=[104]),
            lambda s: best(s, sign) - 105,
        )
    elif kind == "floating":
        product, payoff = (
            finance.Lookback(None, times, right=right, past=[104]),
            lambda s: s[:, -1] - best(s, -sign),
        )
    else:
        level = 120 if "up" in kind else 85
        hit = lambda s: s.max(axis=1) >= level if "up" in kind else s.min(axis=1) <= level
        product, payoff = (
            finance.Barrier(105, times, level, kind, right=right),
            lambda s: (s[:, -1] - 105) * (hit(s) == kind.endswith("in")),
        )
    discounted = lambda w: (
        np.exp(-0.05) * np.maximum(sign * payoff(100 * np.exp(-0.015 * times + 0.3 * w)), 0)
    )
    assert_agree(
        price(product, PAYING, smooth=smooth),
        lv.integrate(discounted, lv.BrownianMotion(times), n=2**17, seed=2),
    )


def test_an_asian_that_is_sure_to_pay_is_a_forward():
    sure = finance.Asian(20, TIMES, past=[100] * 16)
    assert_near(
        price(sure, MODEL, controls=False), np.exp(-0.05) * (30 + 50 * np.exp(0.05 * TIMES).mean())
    )


@pytest.mark.parametrize("correlation", [0.0, 0.6, -0.5, 1.0])
def test_several_assets(correlation):
    model = finance.BlackScholes(
        [100, 90], 0.05, [finance.Curve([0.5, 1], [0.1, 0.3]), 0.4], [0.0, 0.03], correlation
    )
    exchange = black(100, 90 * np.exp(-0.03), 0.05 + 0.16 - 2 * correlation * 0.08)
    assert_near(price(finance.Basket(0, 1.0, weights=[1, -1]), model), exchange)
    assert_near(
        price(finance.Payoff(lambda s: np.maximum(s[:, -1, 0] - s[:, -1, 1], 0), [0.3, 1]), model),
        exchange,
    )
    own = finance.Payoff(lambda s: np.maximum(s[:, -1].mean(axis=1) - 95, 0), [1.0])
    assert_agree(price(finance.Basket(95, 1.0), model), price(own, model, seed=2))


def test_strikes_share_their_paths():
    strikes = [100, 110, 120]
    together = price(finance.Asian(strikes, TIMES), MODEL)
    assert together[120.0].value == pytest.approx(price(OPTION, MODEL).value, 1e-12)
    assert together.coefficient.shape == (1, 3) and together.correlation[0, 1] > 0.3


@smoothing
def test_greeks_of_a_european_option(smooth):
    strikes = np.array([90.0, 110])
    d = (np.log(100 / strikes) + 0.075) / 0.3
    greeks = finance.greeks(finance.European(strikes, 1.0), PAYING, smooth=smooth, seed=1)
    assert_near(greeks.delta, np.exp(-0.02) * ndtr(d))
    assert_near(greeks.gamma, np.exp(-0.02) * stats.norm.pdf(d) / 30)
    assert_near(greeks.vega, 100 * np.exp(-0.02) * stats.norm.pdf(d))


def test_greeks_of_an_asian_option_against_pathwise_derivatives():
    def pathwise(w):
        s = 100 * np.exp(0.005 * TIMES + 0.3 * w)
        slopes = np.column_stack([s.mean(axis=1) / 100, (s * (w - 0.3 * TIMES)).mean(axis=1)])
        return np.exp(-0.05) * slopes * (s.mean(axis=1, keepdims=True) > 120)

    greeks, reference = (
        finance.greeks(OPTION, MODEL, n=4096, seed=1),
        lv.integrate(pathwise, lv.BrownianMotion(TIMES), n=2**18, seed=1),
    )
    assert_agree(greeks.delta, reference[0])
    assert_agree(greeks.vega, reference[1])
    with unwarned():  # few of 512 paths lie near the kink
        assert_covers(
            lambda seed: finance.greeks(OPTION, MODEL, n=512, smooth=False, seed=seed).gamma,
            greeks.gamma.value,
            200,
        )


def test_heston_against_its_fourier_integral():
    model, strikes = finance.Heston(**HESTON), [80, 100, 120]
    assert_near(
        price(finance.European(strikes, 1.0), model, n=2**17),
        [heston_call(k, **HESTON) for k in strikes],
        0.005,
    )
    assert_near(
        price(finance.Payoff(lambda s: s, [0.3, 1]), model, controls=False),
        100 * np.exp([-0.021, 0]),
    )
    bumped = [heston_call(100, **HESTON | {"spot": s}) for s in (99.9, 100.1)]
    assert_near(
        finance.greeks(finance.European(100, 1.0), model, n=2**13, seed=1).delta,
        np.diff(bumped)[0] / 0.2,
        1e-3,
    )


def test_no_volatility_or_no_time():
    assert price(finance.European(90, 0.0), MODEL).value == pytest.approx(10)
    flat = finance.BlackScholes(100, 0.0, 0.0)
    assert finance.price(finance.Asian(90, TIMES), flat, atol=1e-6).value == pytest.approx(10)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: finance.BlackScholes(-1, 0.05, 0.3), "spot"),
        (lambda: finance.BlackScholes(100, np.nan, 0.3), "finite"),
        (lambda: finance.BlackScholes(100, 0.05, -0.3), "volatility"),
        (lambda: finance.BlackScholes([1, 1, 1], 0.05, 0.3, correlation=-0.9), "semi-definite"),
        (lambda: finance.BlackScholes([1, 1], 0.05, [0.3] * 3), "each of the 2"),
        (lambda: finance.Heston(**HESTON | {"correlation": 2}), "correlation"),
        (lambda: finance.Asian(100, [1, 0.5]), "increasing"),
        (lambda: finance.Asian(-1, [1]), "strike"),
        (lambda: finance.European(100, 1, right="straddle"), "right"),
        (lambda: price(OPTION, finance.BlackScholes([1, 1], 0, 0.3)), "one asset"),
        (lambda: price(finance.Payoff(lambda s: s * np.nan, [1]), MODEL), "NaN at the point"),
        (lambda: finance.greeks(OPTION, MODEL, asset=1), "asset"),
    ],
)
def test_misuse_is_refused(make, message):
    with pytest.raises(ValueError, match=message):
        make()


@pytest.mark.peers
def test_against_quantlib():
    import QuantLib as ql

    value, error = quantlib_asian(2**17)
    assert_near(price(OPTION, MODEL), value, 4 * error)
    process = quantlib_process()
    exercise = ql.EuropeanExercise(ql.Settings.instance().evaluationDate + 360)
    call = ql.PlainVanillaPayoff(ql.Option.Call, 100)
    barrier = ql.BarrierOption(ql.Barrier.UpOut, 140, 0, call, exercise)
    barrier.setPricingEngine(
        ql.MCBarrierEngine(
            process, "pr", timeSteps=16, requiredSamples=200_000, isBiased=True, seed=1
        )
    )
    assert_near(
        price(finance.Barrier(100, TIMES, 140, "up_and_out"), MODEL),
        barrier.NPV(),
        4 * barrier.errorEstimate(),
    )
    basket = ql.BasketOption(ql.AverageBasketPayoff(call, 2), exercise)
    processes = ql.StochasticProcessArray([process] * 2, [[1, 0.4], [0.4, 1]])
    basket.setPricingEngine(
        ql.MCEuropeanBasketEngine(processes, "pr", timeSteps=1, requiredSamples=400_000, seed=1)
    )
    assert_near(
        price(
            finance.Basket(100, 1.0), finance.BlackScholes([100, 100], 0.05, 0.3, correlation=0.4)
        ),
        basket.NPV(),
        4 * basket.errorEstimate(),
    )
    european = ql.VanillaOption(call, exercise)
    heston = ql.HestonProcess(
        process.riskFreeRate(),
        process.dividendYield(),
        process.stateVariable(),
        0.04,
        1.5,
        0.05,
        0.6,
        -0.7,
    )
    european.setPricingEngine(ql.AnalyticHestonEngine(ql.HestonModel(heston)))
    assert_near(
        price(finance.European(100, 1.0), finance.Heston(**HESTON | {"rate": 0.05}), n=2**17),
        european.NPV(),
        0.005,
    )


def test_resuming_with_other_terms_is_refused_though_the_first_payoffs_agree():
    model = finance.Heston(**HESTON)
    with unwarned():
        first = finance.price(finance.European(260, 1), model, n=2048, controls=False, seed=0)
        again = partial(finance.price, n=4096, controls=False, resume=first)
        assert again(finance.European(260, 1), model).n == 4096
    for product, other in (
        (finance.European(270, 1), model),
        (finance.European(260, 1), finance.Heston(**HESTON | {"correlation": -0.6})),
    ):
        with pytest.raises(ValueError, match="another problem"):
            again(product, other)


def test_a_basket_that_pays_in_two_directions_covers():
    model = finance.BlackScholes([100, 100], 0.03, [0.3, 0.25], correlation=-0.9)

    def given_first(z):
        deviation = 0.25 * np.sqrt(0.19)
        forward = 50 * np.exp(0.03 - 0.225 * z - 0.225**2 / 2)
        strike = 140 - 50 * np.exp(0.03 + 0.3 * z - 0.045)
        d = np.log(forward / strike) / deviation + deviation / 2 if strike > 0 else np.inf
        return forward * stats.norm.cdf(d) - strike * stats.norm.cdf(d - deviation)

    truth = np.exp(-0.03) * stats.norm.expect(given_first, lb=-9, ub=9)
    with unwarned():
        assert_covers(
            lambda seed: finance.price(finance.Basket(140, 1), model, seed=seed), truth, 200
        )


def test_mistakes_are_named_in_public_terms():
    option, model = finance.European([90, 100], 1), finance.BlackScholes(100, 0, 0.2)
    with pytest.raises(TypeError, match="price has no option 'tol'.*atol"):
        finance.price(option, model, tol=1)
    with pytest.raises(ValueError, match="write 100.0"):
        finance.price(option, model, n=64)[100]
