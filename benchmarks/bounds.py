"""How far adaptive runs, contracts and models are from the work that they cannot avoid."""

import warnings
from collections.abc import Callable
from functools import partial

import contracts
import desk
import numpy as np
from hard_integrands import TEN
from measuring import seconds

import lowvar as lv
from lowvar import finance

price = partial(finance.price, seed=1, threads=1)
sensitivities = partial(finance.sensitivities, seed=1, threads=1)


def row(name: str, work: Callable[[], object], bound: str, least: float) -> None:
    spent = seconds(work)
    print(
        f"| {name} | {1e3 * spent:.0f} ms | {bound} | {1e3 * least:.0f} ms | {spent / least:.1f} |"
    )


def one_draw() -> float:
    """The time for a Sobol' coordinate, its normal quantile, and a step of a log price."""
    times, n = np.arange(1, 17) / 16, 2**19
    total = finance.Contract(lambda spot: [(1, np.log(spot(times)).sum())])
    plainly = {"construction": "forward", "controls": False, "smooth": False}
    return seconds(partial(price, total, contracts.AUTOCALL_MODEL, n=n, **plainly)) / (16 * n)


def adapting() -> None:
    for name in ("peak 8", "two peaks 8"):
        for power in (18, 22):
            run = partial(lv.integrate, TEN[name].f, 8, n=2**power, seed=1, threads=1)
            plain = seconds(run) * run(adapt=True).n / 2**power
            row(f"`adapt`, {name}, 2^{power}", partial(run, adapt=True), "the plain run", plain)


def paths(draw: float) -> None:
    heston = desk.heston(0.04, 1.5, 0.05, 0.6, -0.7, steps_per_year=64)
    smile = desk.quoted(steps_per_year=64)
    call = finance.European(100, 1)
    barrier = finance.Contract(contracts.weekly_barrier), contracts.BARRIER_MODEL
    note = finance.Contract(contracts.worst_of), contracts.WORST_OF_MODEL
    # With the draws of a path. A stepped one is also walked on a second grid, for its bias.
    jobs = {
        "Weekly barrier": (barrier, 156, {}),
        "the same, not smoothed": (barrier, 156, {"smooth": False}),
        "Worst-of note": (note, 36, {}),
        "the same, without smoothing": (note, 36, {"smooth": False}),
        "Heston call, 64 steps": ((call, heston), 128, {"controls": False, "smooth": False}),
        "Local volatility call, 64 steps": ((call, smile), 64, {}),
    }
    n = 2**17
    for name, (job, draws, options) in jobs.items():
        row(name, partial(price, *job, n=n, **options), f"{draws} draws a path", draw * draws * n)
    # A reverse sweep repeats each operation about twice, after the forward one.
    for name, job in {"the note": note, "the call on 300 quotes": (call, smile)}.items():
        least = 3 * seconds(partial(price, *job, n=n))
        row(f"All risks of {name}", partial(sensitivities, *job, n=n), "three prices", least)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    draw = one_draw()
    print(f"One draw takes {1e9 * draw:.1f} ns.\n")
    print(
        "| Work, on one thread | Time | Bound | Its time | Times the bound |\n|---|---|---|---|---|"
    )
    adapting()
    paths(draw)
