"""The Asian call of Hickernell, Lemieux and Owen (2005), beside plain Monte Carlo."""

import time

import numpy as np

import lowvar as lv
from lowvar import finance

model = finance.BlackScholes(spot=100, rate=0.05, volatility=0.3)
option = finance.Asian(strike=120, times=np.arange(1, 17) / 16)
plain = {"sampler": lv.IID(), "controls": False, "smooth": False, "construction": "forward"}


def timed(**options: object) -> tuple[lv.Estimate, float]:
    start = time.perf_counter()
    return finance.price(option, model, seed=1, **options), time.perf_counter() - start


def main() -> None:
    best, seconds = timed(n=2**18)
    trial, trial_seconds = timed(n=2**18, **plain)
    rows = {
        "lowvar": (best, seconds),
        "plain Monte Carlo, as many paths": (trial, trial_seconds),
        "plain Monte Carlo, as much time": timed(n=int(2**18 * seconds / trial_seconds), **plain),
    }
    for name, (estimate, spent) in rows.items():
        print(f"{name:33} {estimate!s:21} {estimate.n:>9,} paths {1e3 * spent:5.0f} ms")


if __name__ == "__main__":
    main()
