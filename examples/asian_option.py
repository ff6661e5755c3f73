"""The Asian call of Hickernell, Lemieux and Owen (2005), beside plain Monte Carlo."""

import time
from collections.abc import Callable

import numpy as np

import lowvar as lv
from lowvar import finance

model = finance.BlackScholes(spot=100, rate=0.05, volatility=0.3)
option = finance.Asian(strike=120, times=np.arange(1, 17) / 16)


def price(n: int) -> lv.Estimate:
    return finance.price(option, model, n=n, seed=1)


def plain_price(n: int) -> lv.Estimate:
    return finance.price(
        option,
        model,
        n=n,
        seed=1,
        sampler=lv.IID(),
        controls=False,
        smooth=False,
        construction="forward",
    )


def timed(method: Callable[[int], lv.Estimate], n: int) -> tuple[lv.Estimate, float]:
    start = time.perf_counter()
    return method(n), time.perf_counter() - start


def main() -> None:
    best, seconds = timed(price, 2**18)
    trial, trial_seconds = timed(plain_price, 2**18)
    rows = {
        "lowvar": (best, seconds),
        "plain Monte Carlo, as many paths": (trial, trial_seconds),
        "plain Monte Carlo, as much time": timed(plain_price, int(2**18 * seconds / trial_seconds)),
    }
    for name, (estimate, spent) in rows.items():
        print(f"{name:33} {estimate!s:21} {estimate.n:>9,} paths {1e3 * spent:5.0f} ms")


if __name__ == "__main__":
    main()
