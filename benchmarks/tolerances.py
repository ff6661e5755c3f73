"""The coverage of runs that stop at a tolerance.

Each seed gets a tolerance of its own, spread over a factor of 8, so that runs stop at every point
of a doubling. Usage: python benchmarks/tolerances.py [seeds]
"""

import sys
import warnings
from collections.abc import Callable
from functools import partial

import classics
import contracts
import numpy as np
from peers import TIMES

import lowvar as lv
from lowvar import finance

SCALES, CENTRES = np.array([1.0, 0.8, 0.6, 0.4]), np.array([0.3, 0.6, 0.45, 0.7])


def genz(name: str, scale: float, **options: object) -> tuple[Callable, float]:
    f, truth = classics.genz(name, scale * SCALES, CENTRES)
    return partial(lv.integrate, f, 4, **options), truth


_OPTION = partial(finance.price, finance.Asian(120, TIMES), finance.BlackScholes(100, 0.05, 0.3))
_AUTOCALL = finance.Contract(contracts.autocall), contracts.AUTOCALL_MODEL
*_KEISTER, _KEISTER_VALUE = classics.keister(6)
PROBLEMS = {
    "Genz oscillatory": genz("oscillatory", 4),
    "Genz product peak": genz("product peak", 4),
    "Genz corner peak": genz("corner peak", 1),
    "Genz Gaussian": genz("Gaussian", 4),
    "Genz discontinuous": genz("discontinuous", 1),
    "Genz continuous": genz("continuous", 4),
    "the same, lattice": genz("continuous", 4, sampler=lv.Lattice()),
    "the same, independent": genz("continuous", 4, sampler=lv.IID()),
    "the same, 4 replicates": genz("continuous", 4, replicates=4),
    "Keister, 6 dimensions": (partial(lv.integrate, *_KEISTER), _KEISTER_VALUE),
    "jump": (partial(lv.integrate, lambda x: x.sum(axis=1) > 1.2, 2), 0.32),
    "Asian option": (_OPTION, 2.1611622),
    "Asian option, no smoothing": (partial(_OPTION, smooth=False), 2.1611622),
    "autocall": (partial(finance.price, *_AUTOCALL), contracts.KNOWN["autocall"][2][0]),
}


def measure(name: str, seeds: int) -> tuple[float, float, float]:
    """The shares of runs whose interval holds the truth, and within the tolerance of it; mean n."""
    run, truth = PROBLEMS[name]
    loosest = 2.5 * np.median([run(n=2**12, seed=s).standard_error for s in range(20)])
    tolerances = loosest * 8 ** -np.random.default_rng(0).random(seeds)
    first = 10**6 * list(PROBLEMS).index(name)  # problems with shared seeds would err together
    outcomes = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", lv.ReliabilityWarning)
        for seed, atol in enumerate(tolerances, first):
            est = run(atol=atol, seed=seed, threads=1)
            low, high = est.interval()
            outcomes.append((low <= truth <= high, abs(est.value - truth) <= atol, est.n))
    return tuple(np.mean(outcomes, axis=0))


def main(seeds: str = "4000") -> None:
    print("| Problem | Covers | Within the tolerance | Mean n |\n|---|---|---|---|")
    for name in PROBLEMS:
        print(
            "| {} | {:.1%} | {:.1%} | {:,.0f} |".format(name, *measure(name, int(seeds))),
            flush=True,
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
