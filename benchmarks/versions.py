"""The time of this lowvar over that of another, on the headline jobs and at each entry point.

Usage: python benchmarks/versions.py folder [pattern], where the folder holds the other version, as
from `pip install --no-deps --target folder`. Set LOWVAR_ISA to give both one instruction set.
"""

import os
import re
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from subprocess import PIPE

import contracts
import desk
import growth
import numpy as np
import peers
from hard_integrands import TEN
from headline import own
from measuring import seconds
from pricing import NOTE
from speed import MODEL, OPTION, normal_states

import lowvar as lv
from lowvar import finance

# A process can be a tenth faster or slower throughout, so each round starts fresh ones.
ROUNDS, PAIRS = 12, 2


def jobs() -> dict[str, Callable[[], Callable[[], object]]]:
    """For each name, a function that sets up the job."""
    price, peaks = partial(finance.price, seed=1), TEN["two peaks 4"]
    barrier = finance.Contract(contracts.weekly_barrier), contracts.BARRIER_MODEL
    daily = finance.Asian(100, np.arange(1, 253) / 252), finance.BlackScholes(100, 0.05, 0.2)
    ready = {
        "headline: smooth integrand": partial(lv.integrate, own, 6, atol=1e-6, seed=1),
        "headline: two peaks": partial(lv.integrate, peaks.f, 4, atol=5e-4, adapt=True, seed=1),
        "headline: worst-of note": partial(price, *NOTE, atol=0.01),
        "headline: barrier": partial(price, *barrier, n=2**18),
        "headline: barrier, risks": partial(finance.sensitivities, *barrier, n=2**18, seed=1),
        "headline: option": partial(price, OPTION, MODEL, n=2**20, smooth=False),
        "headline: option in NumPy": partial(
            lv.integrate,
            peers.numpy_payoff,
            lv.BrownianMotion(peers.TIMES),
            n=2**20,
            control_means=peers.GEOMETRIC_CALL,
            seed=1,
        ),
        "headline: option to a tolerance": partial(price, OPTION, MODEL, atol=1e-4),
        "headline: daily option": partial(price, *daily, atol=1e-3),
        "headline: fit": partial(lv.mbar, *normal_states(50, 10_000)),
        "small fit": partial(lv.mbar, *normal_states(5, 500)),
        "Heston": partial(price, OPTION, desk.heston(0.04, 1, 0.04, 0.5, -0.7), n=2**15),
        "local volatility": partial(price, OPTION, desk.QUOTED, n=2**15),
        "calibration": desk.quoted,
        "Bermudan": partial(price, *desk.FIRST_PUT),
    }
    sized = {name: partial(job, usual) for name, (usual, _, job) in growth.JOBS.items()}
    return {name: lambda job=job: job for name, job in ready.items()} | sized


def serve() -> None:
    """Times each job that a line of the input names."""
    every, name, job = jobs(), None, None
    for line in sys.stdin:
        if line.strip() != name:
            name = line.strip()
            job = every[name]()
        print(seconds(job, 0.05), flush=True)


def timed(worker: subprocess.Popen, name: str) -> float:
    time.sleep(0.02)  # until the other's threads stop spinning
    print(name, file=worker.stdin, flush=True)
    return float(worker.stdout.readline())


def one_round(folder: str, names: list[str]) -> np.ndarray:
    """For each job, the least time of this version and of the other, which take turns."""
    command, pipes = [sys.executable, __file__], {"stdin": PIPE, "stdout": PIPE, "text": True}
    with (
        subprocess.Popen(command, **pipes) as ours,
        subprocess.Popen(command, env=os.environ | {"PYTHONPATH": folder}, **pipes) as theirs,
    ):
        turns = [[[timed(w, name) for w in (ours, theirs)] for _ in range(PAIRS)] for name in names]
    return np.min(turns, axis=1)


def main(folder: str, pattern: str = "") -> None:
    names = [name for name in jobs() if re.search(pattern, name)]
    rounds = np.array([one_round(folder, names) for _ in range(ROUNDS)])
    print("| Job | This version | The other | Median ratio | Quartiles |\n" + "|---" * 5 + "|")
    for name, times in zip(names, rounds.swapaxes(0, 1)):
        new, old = 1e3 * np.median(times, axis=0)
        low, median, high = np.quantile(times[:, 0] / times[:, 1], [0.25, 0.5, 0.75])
        print(f"| {name} | {new:.3g} ms | {old:.3g} ms | {median:.2f} | {low:.2f} to {high:.2f} |")


if __name__ == "__main__":
    main(*sys.argv[1:]) if sys.argv[1:] else serve()
