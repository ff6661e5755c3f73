"""Contracts and models with known prices and risks, which none of lowvar's code gave."""

from collections.abc import Callable, Iterator

import numpy as np
from scipy import signal, stats

from lowvar import finance

Payments = Iterator[tuple[float, object]]
WEEKS = np.arange(1, 157) * 7 / 365


def autocall(spot: Callable) -> Payments:
    alive = 1.0
    for year in (1, 2, 3):
        called = spot(year) >= 100
        yield year, alive * np.where(called, 100 + 8 * year, 0)
        alive = np.where(called, 0, alive)
    yield 3, alive * np.where(spot(3) >= 70, 100, spot(3))


def weekly_barrier(spot: Callable) -> Payments:
    alive = True
    for week in WEEKS:
        alive = alive & (spot(week) < 150)
    yield WEEKS[-1], np.where(alive, np.maximum(spot(WEEKS[-1]) - 120, 0), 0)


def cliquet(spot: Callable) -> Payments:
    total = sum(np.clip(spot(year + 1) / spot(year) - 1, 0, 0.08) for year in range(5))
    yield 5, 100 * np.maximum(total, 0.16)


def worst_of(spot: Callable) -> Payments:
    alive = True
    for quarter in range(1, 13):
        worst = np.min(spot(quarter / 4), axis=-1)
        yield quarter / 4, np.where(alive & (worst >= 100), 100 + 2 * quarter, 0)
        alive = alive & (worst < 100)
    yield 3, np.where(alive, np.where(worst >= 60, 100, worst), 0)


def asian(spot: Callable) -> Payments:
    yield 1, np.maximum(sum(spot(k / 16) for k in range(1, 17)) / 16 - 120, 0)


def lookback_call(strike: float, dates: int, rate: float, volatility: float) -> float:
    """On the highest of equally spaced prices over a year, from a spot of 100.

    The log of that is the first step plus a walk held at 0 (Lindley), whose law is convolved.
    """
    step = volatility / np.sqrt(dates) / 200
    law = stats.norm((rate - volatility**2 / 2) / dates, 200 * step)
    moves = law.pdf(np.arange(-2000, 2001) * step) * step
    masses = np.eye(1, int(14 * volatility / step))[0]
    for _ in range(dates - 1):
        moved = signal.convolve(masses, moves, method="direct")
        masses = np.r_[moved[:2001].sum(), moved[2001:-2000]]
    forwards = 100 * np.exp(np.arange(len(masses)) * step + rate / dates)
    d = np.log(forwards / strike) / law.std() + law.std() / 2
    calls = forwards * stats.norm.cdf(d) - strike * stats.norm.cdf(d - law.std())
    return float(np.exp(-rate) * masses @ calls)


AUTOCALL_MODEL = finance.BlackScholes(100, 0.03, 0.25, 0.01)
BARRIER_MODEL = finance.BlackScholes(100, 0, 0.15)
CLIQUET_MODEL = finance.BlackScholes(100, 0.03, 0.25)
WORST_OF_MODEL = finance.BlackScholes([100] * 3, 0.03, [0.2, 0.25, 0.3], 0.01, correlation=0.5)
SKEWED_BASKET = (
    finance.Basket(100, 5),
    finance.BlackScholes([100] * 4, 0, [0.05, 0.05, 0.05, 1], correlation=0.5),
)

# The price, delta and vega, by backward quadrature or by convolution.
KNOWN = {
    "autocall": (autocall, AUTOCALL_MODEL, (93.684702, 0.475660, -62.617)),
    "weekly barrier": (weekly_barrier, BARRIER_MODEL, (1.200684, 0.046020, -3.8292)),
    "cliquet": (cliquet, CLIQUET_MODEL, (17.2912151, None, -2.6321)),
}
SKEWED_BASKET_PRICE = 19.459095  # from QuantLib's test suite
