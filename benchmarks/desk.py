"""A desk's models, with known prices and risks, which none of lowvar's code gave."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike
from peers import HESTON, black_call, heston_call
from scipy import signal, stats

from lowvar import finance

EXPIRIES = np.array([1, 2, 3, 6, 9, 12, 15, 18, 21, 24, 30, 36]) / 12
STRIKES = np.linspace(40, 160, 25)


def surface(expiries: ArrayLike = EXPIRIES, strikes: ArrayLike = STRIKES) -> np.ndarray:
    """Implied volatilities of the SSVI form (Gatheral and Jacquier 2014), for a carry of 2%."""
    times = np.asarray(expiries)[:, None]
    level = 0.04 * times
    k = (np.log(np.divide(strikes, 100)) - 0.02 * times) / np.sqrt(level * (1 + level))
    return np.sqrt(level / 2 * (1 - 0.6 * k + np.sqrt((k - 0.6) ** 2 + 0.64)) / times)


def quoted(**changes: object) -> finance.LocalVolatility:
    market = {"spot": 100, "rate": 0.03, "dividend": 0.01}
    quotes = {"expiries": EXPIRIES, "strikes": STRIKES, "volatility": surface()}
    return finance.LocalVolatility.from_implied(**market | quotes | changes)


def heston(*numbers: float, rate: float = 0, **more: object) -> finance.Heston:
    """From the variance, its mean reversion, level and volatility, and the correlation."""
    return finance.Heston(spot=100, rate=rate, **dict(zip(list(HESTON)[2:], numbers)), **more)


def random_heston_calls(count: int) -> Iterator[tuple[finance.European, finance.Heston, float]]:
    """From a day to 15 years, within two deviations; every second one breaks Feller's condition."""
    rng = np.random.default_rng(1)
    for k in range(count):
        expiry = np.exp(rng.uniform(np.log(1 / 365), np.log(15)))
        variance, level = rng.uniform(0.1, 0.45, 2) ** 2
        reversion, rate = np.exp(rng.uniform(np.log(0.3), np.log(10))), rng.uniform(0, 0.05)
        ratio = rng.uniform(1, 4) if k % 2 else rng.uniform(0.1, 1)
        xi = min(ratio * np.sqrt(2 * reversion * level), max(2.5, np.sqrt(2.2 * reversion * level)))
        numbers = variance, reversion, level, xi, rng.uniform(-0.95, 0.3)
        strike = 100 * np.exp(rate * expiry + rng.uniform(-2, 2) * np.sqrt(variance * expiry))
        truth = heston_call(strike, 100, rate, *numbers, expiry)
        yield finance.European(strike, expiry), heston(*numbers, rate=rate), truth


def put(spot: Callable, time: float) -> object:
    return np.maximum(40 - spot(time), 0)


def best_call(spot: Callable, time: float) -> object:
    return np.maximum(np.max(spot(time)) - 100, 0)


def bermudan_put(
    times: Sequence[float], spot: float = 36, volatility: float = 0.2, rate: float = 0.06
) -> float:
    """By backward convolution on a fine grid of the log price."""
    step = 2e-4
    logs = np.log(spot) + step * np.arange(-20_000, 20_001)
    pays, value = np.maximum(40 - np.exp(logs), 0), 0.0
    for span in np.diff(times, prepend=0)[::-1]:
        law = stats.norm((rate - volatility**2 / 2) * span, volatility * np.sqrt(span))
        weights = law.pdf(np.log(spot) - logs) * step * np.exp(-rate * span)
        value = signal.fftconvolve(np.maximum(pays, value), weights, "same")
    return float(value[20_000])


PUT_MODEL = finance.BlackScholes(36, 0.06, 0.2)
FIRST_PUT = finance.Bermudan(put, np.arange(1, 51) / 50), PUT_MODEL
BEST_CALL = finance.Bermudan(best_call, np.arange(1, 10) / 3)
BEST_OF_FIVE = BEST_CALL, finance.BlackScholes([100] * 5, 0.05, 0.2, 0.1)
PUBLISHED_FOR_FIVE = 26.115, 26.164  # Broadie and Cao (2008)

_ANDERSEN = heston(0.04, 0.5, 0.04, 1, -0.9)
_BATES_JUMPS = finance.Jumps(0.11, np.log(0.88) - 0.15**2 / 2, 0.15)
_WATCHED = finance.BlackScholes(100, 0.05, 0.25, 0.02)
_DOWN_AND_OUT = finance.Barrier(100, [1], 90, "down_and_out", continuous=True)
_LEVELS = np.geomspace(2, 2000, 100)
_CEV = finance.LocalVolatility(
    spot=100, rate=0, times=[1], prices=_LEVELS, volatility=[3 / np.sqrt(_LEVELS)]
)
QUOTED = quoted()


def _calls(name: str, model: object, expiry: float, values: dict[float, float]) -> dict[str, tuple]:
    return {
        f"{name}, strike {strike}" if len(values) > 1 else name: (
            finance.European(strike, expiry),
            model,
            value,
        )
        for strike, value in values.items()
    }


# From Fourier integrals, closed forms, Merton's series, quadrature and QuantLib's grids.
PRICES = (
    _calls("Heston, Andersen I", _ANDERSEN, 10, {70: 35.8497697, 100: 13.08467014, 140: 0.29577444})
    | _calls("Heston, Andersen III", heston(0.09, 1, 0.09, 1, -0.3), 5, {100: 21.79528774})
    | _calls(
        "Heston, Broadie and Kaya",
        heston(0.010201, 6.21, 0.019, 0.61, -0.7, rate=0.0319),
        1,
        {100: 6.80611331},
    )
    | _calls("Heston, one week", heston(0.04, 3, 0.04, 1.5, -0.7), 7 / 360, {100: 1.06447705})
    | _calls("Heston, fast reversion", heston(0.04, 20, 0.04, 0.001, -0.9), 1, {100: 7.96548251})
    | _calls(
        "Bates",
        heston(0.008836, 3.99, 0.014, 0.27, -0.79, rate=0.0319, jumps=_BATES_JUMPS),
        5,
        {100: 20.16415458},
    )
    | _calls(
        "Merton",
        finance.BlackScholes(100, 0.05, 0.15, jumps=finance.Jumps(0.1, -0.9, 0.45)),
        0.25,
        {100: 4.39124569},
    )
    | _calls(
        "cash dividend",
        finance.BlackScholes(100, 0.06, 0.3, cash_dividends={0.5: 7}),
        1,
        {100: 11.106242},
    )
    | _calls("CEV", _CEV, 1, {70: 31.91178894, 100: 11.9344636, 130: 3.00483974})
    | _calls("quoted surface", QUOTED, 1, {80: 23.759215, 100: 9.057302, 120: 1.494887})
    | {
        "continuous down-and-out": (_DOWN_AND_OUT, _WATCHED, 8.1388105),
        "continuous up-and-out": (
            finance.Barrier(100, [1], 130, "up_and_out", continuous=True),
            _WATCHED,
            2.1335074,
        ),
        "continuous lookback": (
            finance.Lookback(None, [0.5], past=[100], continuous=True),
            finance.BlackScholes(120, 0.1, 0.3, 0.06),
            25.3533553,
        ),
        "Heston, continuous barrier": (_DOWN_AND_OUT, finance.Heston(**HESTON), 7.0717),
        "Bermudan put": (*FIRST_PUT, 4.47781),
        "Bermudan put, two years": (
            finance.Bermudan(put, np.arange(1, 101) / 50),
            finance.BlackScholes(36, 0.06, 0.4),
            8.50678,
        ),
        "Bermudan, best of two": (
            BEST_CALL,
            finance.BlackScholes([100, 100], 0.05, 0.2, 0.1),
            13.9017,
        ),
    }
)


def _down_and_out(spot: float, volatility: float) -> float:
    """By the method of images."""
    image = (90 / spot) ** (0.06 / volatility**2 - 1)
    calls = black_call(np.exp(0.03) * np.array([spot, 90**2 / spot]), 100, volatility)
    return float(np.exp(-0.05) * (calls[0] - image * calls[1]))


RISKS = {
    "continuous down-and-out": {
        "spot": (_down_and_out(100.001, 0.25) - _down_and_out(99.999, 0.25)) / 0.002,
        "volatility": (_down_and_out(100, 0.25001) - _down_and_out(100, 0.24999)) / 2e-5,
    },
    "continuous up-and-out": {"spot": -0.000084, "volatility": -16.5849},
    "continuous lookback": {"spot": 0.691618, "volatility": 35.9646},
}
