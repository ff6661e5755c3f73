"""Risks beside a level, rare exercise, quotes with dividends and strongly correlated assets."""

import dataclasses

import numpy as np
import pytest
from scipy import integrate, special, stats
from support import assert_near, codes, unwarned

from lowvar import finance

R, Q, VOL = 0.03, 0.01, 0.25
MONTHS = np.arange(1, 13) / 12


def black(forward, strike, deviation):
    d = np.log(forward / strike) / deviation + deviation / 2
    return forward * special.ndtr(d) - strike * special.ndtr(d - deviation)


def highest_above(spot, level):
    """The discounted mean of max(highest price in a year, level), from the law of the maximum."""
    mu = R - Q - VOL**2 / 2
    passes = lambda m: (
        special.ndtr((mu - m) / VOL) + np.exp(2 * mu * m / VOL**2) * special.ndtr((-mu - m) / VOL)
    )
    start = max(np.log(level / spot), 0)
    rest = integrate.quad(lambda m: spot * np.exp(m) * passes(m), start, 4, epsabs=1e-12)[0]
    return np.exp(-R) * (max(spot, level) + rest)


@pytest.mark.parametrize("spot", [104.9, 105.0, 105.05, 102.0])
@pytest.mark.parametrize(
    "trade",
    [
        finance.Lookback(105, [1.0], continuous=True),
        finance.Contract(lambda spot: [(1, 100 * np.maximum(spot.highest(0, 1) / 100, 1.05))]),
    ],
)
def test_risks_beside_a_level_are_those_of_its_own_side(trade, spot):
    step = 0.01 if spot > 105 else -0.01
    v = [highest_above(spot + k * step, 105) for k in range(4)]
    found = finance.greeks(trade, finance.BlackScholes(spot, R, VOL, Q), seed=1)
    assert_near(found.delta, np.dot(v, [-11, 18, -9, 2]) / (6 * step), 1e-6)
    assert_near(found.gamma, np.dot(v, [2, -5, 4, -1]) / step**2, 1e-5)
    assert found.gamma.standard_error < 0.003


@pytest.mark.parametrize("spot", [90.01, 90.5, 95.0])
def test_risks_beside_a_barrier(spot):
    def value(s):
        call = lambda x: np.exp(-R) * black(x * np.exp(R - Q), 100, VOL)
        return call(s) - (90 / s) ** (2 * (R - Q) / VOL**2 - 1) * call(90**2 / s)

    trade = finance.Barrier(100, [1.0], 90, "down_and_out", continuous=True)
    found = finance.greeks(trade, finance.BlackScholes(spot, R, VOL, Q), seed=1)
    up, down = value(spot + 0.01), value(spot - 0.01)
    assert_near(found.delta, (up - down) / 0.02, 1e-6)
    assert_near(found.gamma, (up - 2 * value(spot) + down) / 1e-4, 1e-6)


@pytest.mark.parametrize("spot", [104.9, 104.0])
def test_a_secant_does_not_cross_a_level(spot):
    model = finance.BlackScholes(spot, R, VOL, Q)
    integrated = finance.Contract(lambda spot: [(1, spot.highest(0, 1) < 105)])
    sampled = finance.Contract(lambda spot: [(1, np.log(spot.highest(0, 1)) < np.log(105))])
    exact, found = (finance.sensitivities(c, model, seed=1) for c in (integrated, sampled))
    for name in "spot", "volatility":
        assert_near(found[name], exact[name].value)


@pytest.mark.parametrize("smooth", [True, False])
@pytest.mark.parametrize("strike", [90, 100 * np.exp(0.05 / 360)])
def test_gamma_with_hardly_any_volatility(strike, smooth):
    deviation = 1e-5 / np.sqrt(360)
    with unwarned():
        found = finance.greeks(
            finance.European(strike, 1 / 360),
            finance.BlackScholes(100, 0.05, 1e-5),
            smooth=smooth,
            seed=1,
        )
    d = (np.log(100 / strike) + 0.05 / 360) / deviation + deviation / 2
    assert_near(found.gamma, stats.norm.pdf(d) / (100 * deviation))
    assert found.gamma.standard_error <= 0.02 * found.gamma.value


def lattice_price(payoff, times, rate, volatility):
    """By the transition density on a fine grid of log prices."""
    x = np.log(100) + np.linspace(-2.5, 2.5, 2001)
    value = payoff(np.exp(x))
    for k, dt in reversed(list(enumerate(np.diff(times, prepend=0)))):
        kernel = stats.norm.pdf(
            x - x[:, None], (rate - volatility**2 / 2) * dt, volatility * np.sqrt(dt)
        )
        value = np.exp(-rate * dt) * (x[1] - x[0]) * kernel @ value
        value = np.maximum(value, payoff(np.exp(x))) if k else value
    return value[1000]


@pytest.mark.parametrize(
    ("payoff", "times"),
    [
        (lambda s: np.maximum(45 - s, 0), MONTHS),
        (lambda s: np.maximum(60 - s, 0), MONTHS[2::3]),
        (lambda s: np.maximum(s - 300, 0), [0.5, 1.0]),
    ],
)
def test_a_bermudan_far_out_of_the_money(payoff, times):
    option = finance.Bermudan(lambda spot, t: payoff(spot(t)), times)
    est = finance.price(option, finance.BlackScholes(100, 0.05, 0.2), seed=1)
    truth = lattice_price(payoff, times, 0.05, 0.2)
    assert_near(est, truth, 2e-3 * truth)
    assert est.standard_error < 0.02 * truth


def test_a_bermudan_that_pays_far_out_on_both_sides_says_so():
    option = finance.Bermudan(
        lambda spot, t: np.maximum(np.abs(np.log(spot(t) / 102)) - 0.8, 0), MONTHS
    )
    with unwarned():
        assert "rare_event" in codes(
            finance.price(option, finance.BlackScholes(100, 0.04, 0.2), seed=1)
        )


def test_implied_volatilities_with_cash_dividends_give_blacks_prices():
    quotes = finance.Curve.from_implied_volatilities([0.75, 1], [0.27, 0.25])
    model = finance.BlackScholes(100, R, quotes, cash_dividends={0.5: 7})
    strikes = np.array([80, 100, 120])
    for expiry, quote in (0.75, 0.27), (1, 0.25):
        forward = (100 - 7 * np.exp(-R / 2)) * np.exp(R * expiry)
        expected = np.exp(-R * expiry) * black(forward, strikes, quote * np.sqrt(expiry))
        assert finance.price(finance.European(strikes, expiry), model).value == pytest.approx(
            expected, 1e-9
        )
    risk = finance.sensitivities(finance.European(100, 1), model)
    assert risk["cash_dividends"].value == pytest.approx(-np.exp(-R / 2) * risk["spot"].value)
    assert_near(finance.greeks(finance.European(100, 1), model, seed=1).delta, risk["spot"].value)
    with unwarned():
        jumping = dataclasses.replace(model, jumps=finance.Jumps(1, -0.1, 0.1))
        assert "doubtful_input" in codes(finance.price(finance.European(100, 1), jumping, n=256))


def heston(**changes):
    usual = {
        "spot": [100, 100],
        "rate": R,
        "variance": 0.04,
        "mean_reversion": 2,
        "long_run_variance": 0.04,
    }
    usual |= {"volatility_of_variance": 0.5, "correlation": [-0.7, 0], "asset_correlation": 0.75}
    return finance.Heston(**usual | changes)


def test_heston_assets_take_any_valid_correlations():
    # Each keeps its own smile, and with a steady variance they are Margrabe's pair.
    for asset, own in enumerate([-0.7, 0]):
        call = finance.Contract(lambda spot, a=asset: [(1, np.maximum(spot(1)[a] - 120, 0))])
        alone = finance.price(
            finance.European(120, 1), heston(spot=100, correlation=own, asset_correlation=None)
        )
        assert_near(finance.price(call, heston(), controls=False, seed=1), alone.value)
    spread, steady = finance.Basket(0, 1, weights=[1, -1]), heston(volatility_of_variance=1e-3)
    deviation = 0.2 * np.sqrt(0.5)
    risk = finance.sensitivities(spread, steady, seed=1)
    assert_near(risk.price, black(100, 100, deviation), 0.01)
    assert_near(
        risk["asset_correlation"], -100 * stats.norm.pdf(deviation / 2) * 0.04 / deviation, 0.02
    )
