"""A desk's models: their coverage, accuracy, speed and memory, on two threads.

Name sections on the command line to run only those.
"""

import sys
import warnings
from functools import partial

import contracts
import desk
import numpy as np
import peers
from measuring import extra_memory, report, seconds
from scipy import stats

import lowvar as lv
from lowvar import finance

price = partial(finance.price, seed=1, threads=2)
sensitivities = partial(finance.sensitivities, seed=1, threads=2)
AUTOCALL = finance.Contract(contracts.autocall), desk.QUOTED


def holds(estimate: lv.Estimate, truth: float) -> bool:
    low, high = estimate.interval()
    return bool(low <= truth <= high)


def speed() -> None:
    print("| Work | lowvar | Peer | Its time | Ratio |\n|---|---|---|---|---|")
    ours = seconds(lambda: sensitivities(*AUTOCALL))
    report("All 300 vegas of the autocall", ours, "our price", seconds(lambda: price(*AUTOCALL)))
    ours = seconds(lambda: price(*desk.FIRST_PUT, atol=0.006))
    theirs = seconds(lambda: peers.quantlib_bermudan_put(50_000))
    report("Both bounds of the Bermudan put", ours, "QuantLib's lower bound", theirs)
    put, (_, error) = price(*desk.FIRST_PUT, atol=0.006), peers.quantlib_bermudan_put(50_000)
    print(f"\nThe put's interval is {np.ptp(put.interval()):.4f} wide.")
    print(f"QuantLib's standard error is {error:.4f}.")
    five = partial(price, *desk.BEST_OF_FIVE, atol=0.05)
    print("The best of five lies in [{:.3f}, {:.3f}]".format(*five().interval()), end="")
    print(f", after {seconds(five):.2f} s; published: {desk.PUBLISHED_FOR_FIVE}.")
    print(f"The fit to 300 quotes takes {1e3 * seconds(desk.quoted):.0f} ms.")


def broadie_kaya() -> None:
    *job, truth = desk.PRICES["Heston, Broadie and Kaya"]
    for controls in (True, False):
        run = partial(price, *job, atol=0.002, controls=controls)
        time = np.median([seconds(partial(run, seed=seed), 0.2) for seed in range(9)])
        hits = np.mean([holds(run(seed=seed), truth) for seed in range(50)])
        print(f"To ±0.002 with controls={controls}: {1e3 * time:.1f} ms; covers {hits:.0%}.")


def repricing() -> None:
    """Each option is out of the money, where a volatility's error is least."""
    misses, errors = [], []
    for expiry, quotes in zip(desk.EXPIRIES, desk.surface()):
        forward, deviations = 100 * np.exp(0.02 * expiry), quotes * np.sqrt(expiry)
        near = np.abs(np.log(desk.STRIKES / forward)) < 2 * deviations
        strikes, deviations = desk.STRIKES[near], deviations[near]
        discount = np.exp(-0.03 * expiry)
        d = np.log(forward / strikes) / deviations + deviations / 2
        vegas = 1e-4 * discount * forward * stats.norm.pdf(d) * np.sqrt(expiry)
        values = discount * peers.black_call(forward, strikes, deviations)
        values -= discount * np.maximum(forward - strikes, 0)
        book = [
            finance.European(k, expiry, right="put" if k < forward else "call") for k in strikes
        ]
        estimate = price(book, desk.QUOTED, atol=4 * vegas.min(), n=2**20)
        misses += list((estimate.value - values) / vegas)
        errors += list(estimate.standard_error / vegas)
    print(
        f"{len(misses)} quotes are repriced to {np.max(np.abs(misses)):.2f} basis points at worst, "
        f"and {np.std(misses):.2f} typically; the largest standard error is {max(errors):.2f}."
    )


def random_calls() -> None:
    calls = list(desk.random_heston_calls(200))
    for options in ({}, {"controls": False}, {"controls": False, "smooth": False}):
        runs = [(price(*job, seed=k, **options), truth) for k, (*job, truth) in enumerate(calls)]
        warned = np.array([bool(estimate.diagnostics) for estimate, _ in runs])
        silent = ~warned & ~np.array([holds(*run) for run in runs])
        print(
            f"200 calls, {options}: {silent.mean():.1%} silent misses, {warned.mean():.1%} warned."
        )


def coverage(seeds: int = 100) -> None:
    print("| Problem | Covers | Warns | Typical error |\n|---|---|---|---|")

    def row(name: str, runs: list[lv.Estimate], truth: float) -> None:
        covers = np.mean([holds(run, truth) for run in runs])
        warns = np.mean([bool(run.diagnostics) for run in runs])
        error = np.median([run.standard_error for run in runs])
        print(f"| {name} | {covers:.1%} | {warns:.1%} | {error:.1g} |", flush=True)

    for name, (product, model, truth) in desk.PRICES.items():
        slow = name.startswith(("Heston", "Bates", "quoted", "Bermudan"))
        count = seeds if slow else 10 * seeds
        row(name, [price(product, model, seed=seed) for seed in range(count)], truth)
        risks = [sensitivities(product, model, seed=k) for k in range(count * (name in desk.RISKS))]
        for key, value in desk.RISKS.get(name, {}).items():
            row(f"{name}, by {key}", [risk[key] for risk in risks], value)


def memory() -> None:
    setup = "from models import AUTOCALL, desk, price, sensitivities"
    for work, powers in (
        ("sensitivities(*AUTOCALL", (14, 20)),
        ("price(*desk.FIRST_PUT", (12, 18)),
    ):
        sizes = (f"{extra_memory(setup, f'{work}, n=2**{k})'):.1f} MiB at 2^{k}" for k in powers)
        print(f"{work}) adds {' and '.join(sizes)}.")


if __name__ == "__main__":
    warnings.simplefilter("ignore", lv.ReliabilityWarning)
    for section in (speed, broadie_kaya, repricing, random_calls, coverage, memory):
        if section.__name__ in sys.argv[1:] or not sys.argv[1:]:
            section()
