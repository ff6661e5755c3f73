"""The coverage of a jump across one coordinate, place by place.

Whether the replicates see it depends on the binary digits of its place, so the mean over the places
can hide a few bad ones. Usage: python benchmarks/jumps.py [places] [seeds]
"""

import sys
import warnings

import numpy as np

import lowvar as lv


def background(x: np.ndarray) -> np.ndarray:
    """Its integral is sin(1) / 2."""
    return np.cos(x[:, 0]) * x[:, 2]


CONTROL = {"controls": lambda x: (1 - x[:, 0] ** 2 / 2) * x[:, 2], "control_means": 5 / 12}
# The size of the background, and the options.
RUNS = {
    "The default `n`": (1, {}),
    "`n=4096`": (1, {"n": 4096}),
    "`atol=1e-3`": (1, {"atol": 1e-3}),
    "`atol=1e-4`": (1, {"atol": 1e-4}),
    "`n=4096`, a = 4": (4, {"n": 4096}),
    "`n=4096`, a = 8": (8, {"n": 4096}),
    "`n=4096`, a = 8, with a control": (8, {"n": 4096} | CONTROL),
    "Lattice": (1, {"sampler": lv.Lattice()}),
    "Antithetic, `n=4096`": (1, {"sampler": lv.Antithetic(lv.Sobol()), "n": 4096}),
    "8 replicates": (1, {"replicates": 8}),
    "4 replicates": (1, {"replicates": 4}),
}


def silent_misses(name: str, place: float, seeds: range) -> float:
    size, options = RUNS[name]
    truth = size * np.sin(1) / 2 + 2 * place
    f = lambda x: size * background(x) + 2 * (x[:, 1] < place)
    misses = 0
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", lv.ReliabilityWarning)
        for seed in seeds:
            est = lv.integrate(f, 3, seed=seed, threads=1, **options)
            low, high = est.interval()
            misses += not (low <= truth <= high or est.diagnostics)
    return misses / len(seeds)


def main(places: str = "500", seeds: str = "40") -> None:
    each = int(seeds)
    print("| Run | Misses in silence | Places where over a quarter do |\n|---|---|---|")
    for name in RUNS:
        shares = np.array(
            [
                silent_misses(name, place, range(k * each, (k + 1) * each))
                for k, place in enumerate(np.random.default_rng(1).random(int(places)))
            ]
        )
        print(f"| {name} | {shares.mean():.1%} | {(shares > 0.25).mean():.1%} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
