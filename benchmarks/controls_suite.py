"""How the automatic coefficient does against the best of no control, "mc" and "replicates".

Usage: python benchmarks/controls_suite.py [seeds]
"""

import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

import lowvar as lv

sys.path.insert(0, str(Path(__file__).parents[1] / "examples"))
import hlo_option_tables as option  # noqa: E402
import hlo_small_examples as hlo  # noqa: E402


class Problem(NamedTuple):
    f: Callable  # returns (values, control values)
    domain: object
    means: list[float]
    truth: float
    strata: lv.Sampler = lv.Stratified()
    n: int = 4096


def total(x: np.ndarray) -> np.ndarray:
    return x.sum(axis=1)


def option_problem(row: str) -> Problem:
    paths, strata = lv.BrownianMotion(option.TIMES), lv.Stratified(coordinates=[0, 1])
    return Problem(
        lambda w: option.payoffs(w, row), paths, option.CONTROL_MEANS[row], 2.1611622, strata
    )


def call(z: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    price = np.exp(0.3 * z[:, 0] - 0.045)
    return np.maximum(price - 1, 0), price


E3 = (np.e - 1) ** 3
PROBLEMS = {
    "sawtooth": Problem(lambda x: (hlo.sawtooth(x), x), 1, [0.5], 0.5, n=800),
    "HLO section 8": Problem(lambda x: (hlo.f(x), hlo.h(x)), 2, [0], 0),
    "option, 1 control": option_problem("1"),
    "option, 3 controls": option_problem("3"),
    "useless control": Problem(
        lambda x: (np.exp(total(x[:, :3])), np.cos(6 * np.pi * x[:, 3])), 4, [0], E3
    ),
    "good and useless": Problem(
        lambda x: (np.exp(total(x[:, :3])), np.column_stack([total(x[:, :3]) ** 2, x[:, 3] ** 2])),
        4,
        [2.5, 1 / 3],
        E3,
    ),
    "exp(u) on u": Problem(lambda x: (np.exp(x), x), 1, [0.5], np.e - 1),
    "damped": Problem(
        lambda x: (np.exp(-x) / (1 + x**2), 1 / (1 + x**2)), 1, [np.pi / 4], 0.52479714326013
    ),
    "jump on a sum": Problem(lambda x: (total(x) > 1.2, total(x)), 2, [1], 0.32),
    "call on its asset": Problem(call, lv.Normal(0.0), [1], 2 * ndtr(0.15) - 1),
    "product, 8 controls": Problem(lambda x: ((0.75 + x / 2).prod(axis=1), x), 8, [0.5] * 8, 1),
}
SAMPLERS = {"independent": lv.IID(), "strata": None, "net": lv.Sobol(), "lattice": lv.Lattice()}


def measure(name: str, design: str, seeds: int) -> tuple[float, float]:
    """The RMSE of "auto" over the best rival's, and the coverage of its 95% interval."""
    problem = PROBLEMS[name]
    options = {"sampler": SAMPLERS[design] or problem.strata, "n": problem.n, "threads": 1}
    errors, covered = [], 0
    for seed in range(seeds):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", lv.ReliabilityWarning)
            auto, mc, replicates = (
                lv.integrate(
                    problem.f,
                    problem.domain,
                    control_means=problem.means,
                    coefficient=c,
                    seed=seed,
                    **options,
                )
                for c in ("auto", "mc", "replicates")
            )
        values = [auto.value, auto.report.uncontrolled_value, mc.value, replicates.value]
        errors.append(np.array(values) - problem.truth)
        low, high = auto.interval()
        covered += low <= problem.truth <= high
    rmse = np.hypot(np.sqrt(np.mean(np.square(errors), axis=0)), 1e-15)  # rounding is a tie
    return rmse[0] / rmse[1:].min(), covered / seeds


def main(seeds: int = 1000) -> None:
    print("| Problem |", " | ".join(SAMPLERS), "|\n|---|" + "---|" * len(SAMPLERS))
    for name in PROBLEMS:
        cells = ["{:.2f}, {:.1%}".format(*measure(name, design, seeds)) for design in SAMPLERS]
        print(f"| {name} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
