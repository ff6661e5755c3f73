"""Draws the manual's pictures, and prints its tables of sampler error and of Heston's bias."""

from pathlib import Path

import numpy as np
from matplotlib import pyplot

import lowvar as lv
from lowvar import finance

IMAGES = Path(__file__).parents[1] / "docs/images"
SAMPLERS = {
    "IID": (lv.IID(), 128),
    "Antithetic": (lv.Antithetic(), 128),
    "AntitheticTuples(4)": (lv.AntitheticTuples(4), 128),
    "LatinHypercube": (lv.LatinHypercube(), 128),
    "Stratified": (lv.Stratified(), 121),
    "Halton": (lv.Halton(), 128),
    "Faure": (lv.Faure(), 128),
    "Lattice": (lv.Lattice(), 128),
    "Sobol": (lv.Sobol(), 128),
    "Sobol(interlacing=2)": (lv.Sobol(interlacing=2), 128),
}


def samplers() -> None:
    figure, axes = pyplot.subplots(2, 5, figsize=(11, 4.8), layout="constrained")
    problems = [
        (lambda x: np.exp(x.mean(axis=1)), 2),
        (lambda x: x.mean(axis=1) > 0.6, 2),
        (lambda x: np.exp(x.mean(axis=1)), 8),
    ]
    for ax, (name, (sampler, n)) in zip(axes.flat, SAMPLERS.items()):
        lv.plot.projection(sampler.points(n, 2, seed=1), ax=ax).set(
            title=name, xlabel="", ylabel="", xticks=[], yticks=[]
        )
        runs = [
            lv.integrate(f, dim, sampler=sampler, n=100 * size, replicates=100, seed=1)
            for f, dim in problems
            for size in (256, 65536)
        ]
        print(f"| `{name}` |", " | ".join(f"{run.standard_error * 10:.0e}" for run in runs), "|")
    figure.savefig(IMAGES / "samplers.png", dpi=80)


def convergence() -> None:
    model, option = finance.BlackScholes(100, 0.05, 0.3), finance.Asian(120, np.arange(1, 17) / 16)
    methods = {
        "plain Monte Carlo": {"sampler": lv.IID(), "controls": False, "smooth": False},
        "Sobol' points": {"controls": False, "smooth": False},
        "and the control": {"smooth": False},
        "and smoothing (the default)": {},
    }
    runs = {
        name: [finance.price(option, model, n=4**m, seed=1, **options) for m in range(5, 12)]
        for name, options in methods.items()
    }
    ax = lv.plot.convergence(runs, ax=pyplot.subplots(figsize=(6.5, 3.6), layout="constrained")[1])
    ax.set(title="An Asian call worth 2.16116", xlabel="paths")
    ax.figure.savefig(IMAGES / "convergence.png", dpi=90)


def fit() -> None:
    means = np.array([0, 1, 2, 3, 6.5, 7.5])
    x = np.random.default_rng(1).normal(np.repeat(means, 2000))
    result = lv.fit_measure(-((x[:, None] - means) ** 2) / 2, [2000] * 6)
    figure, (left, right) = pyplot.subplots(1, 2, figsize=(9.5, 3.6), layout="constrained")
    lv.plot.overlap(result, ax=left)
    lv.plot.weight_tail(result.weights(under=-np.log1p(x**2)), ax=right)
    figure.savefig(IMAGES / "fit.png", dpi=85)


if __name__ == "__main__":
    for draw in (samplers, convergence, fit):
        draw()
