"""Sensitivities where differences are hard: today's fixing, close spreads and far strikes."""

import numpy as np
import pytest
from peers import HESTON
from scipy import stats
from support import assert_near

from lowvar import finance

MODEL = finance.BlackScholes(100, 0.03, 0.25)
QUARTERS = np.arange(1, 5) / 4
FROM_TODAY = np.r_[0, QUARTERS]


@pytest.mark.parametrize("model", [MODEL, finance.Heston(**HESTON, steps_per_year=8)])
@pytest.mark.parametrize(
    ("with_today", "without"),
    [
        (
            finance.Barrier(100, FROM_TODAY, 99.9, "down_and_out"),
            finance.Barrier(100, QUARTERS, 99.9, "down_and_out"),
        ),
        (
            finance.Lookback(None, FROM_TODAY, past=[99.5]),
            finance.Lookback(None, QUARTERS, past=[99.5]),
        ),
        (finance.Asian(100, FROM_TODAY), finance.Asian(100, QUARTERS, past=[100])),
    ],
)
def test_todays_fixing_does_not_move_with_the_spot(model, with_today, without):
    ours, expected = (
        finance.greeks(product, model, n=2**14, seed=seed)
        for seed, product in enumerate((with_today, without))
    )
    for name in ("delta", "gamma", "vega"):
        other = getattr(expected, name)
        assert_near(getattr(ours, name), other.value, 4 * other.standard_error)


@pytest.mark.parametrize("rho", [0.5, 0.99, 0.999])
def test_an_exchange_option_against_margrabes_formula(rho):
    model = finance.BlackScholes([100, 100], 0.03, [0.3, 0.3], correlation=rho)
    greeks = finance.greeks(finance.Basket(0, 1, weights=[1, -1]), model, seed=1)
    deviation = 0.3 * np.sqrt(2 - 2 * rho)
    density = stats.norm.pdf(deviation / 2)
    assert_near(greeks.delta, stats.norm.cdf(deviation / 2))
    assert_near(greeks.gamma, density / (100 * deviation))
    assert_near(greeks.vega, 100 * density * 0.3 * (1 - rho) / deviation)
    assert greeks.gamma.standard_error < 1e-3 * greeks.gamma.value


@pytest.mark.parametrize("smooth", [False, True])
@pytest.mark.parametrize("strike", [180, 272, 400])
def test_the_error_holds_the_bias_at_a_far_strike(smooth, strike):
    greeks = finance.greeks(finance.European(strike, 1), MODEL, smooth=smooth, seed=1)
    d = (np.log(100 / strike) + 0.03) / 0.25 + 0.125
    assert_near(greeks.delta, stats.norm.cdf(d))
    assert_near(greeks.gamma, stats.norm.pdf(d) / 25)
    assert_near(greeks.vega, 100 * stats.norm.pdf(d))
