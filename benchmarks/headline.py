"""The README's figures: a user's own integrand and contract, the option and the standard fit.

Set LOWVAR_ISA to take them for a lower instruction set.
"""

import warnings
from functools import partial

import numpy as np
import pricing
import speed
from adaptive import with_vegas
from hard_integrands import TEN
from measuring import report, seconds
from scipy import integrate
from scipy.stats import qmc

import lowvar as lv


def own(x: np.ndarray) -> np.ndarray:
    return np.exp(-np.sqrt((x**2).sum(axis=1))) * np.cos(x[:, 0] + x[:, 1])


def scipy_to(atol: float) -> None:
    """It has no tolerance, so it is told the least power of 2 that meets one."""
    by_columns = lambda x: own(np.atleast_2d(x.T))

    def run(n_points: int) -> object:
        points = qmc.Sobol(6, seed=1)
        return integrate.qmc_quad(
            by_columns, np.zeros(6), np.ones(6), n_estimates=16, n_points=n_points, qrng=points
        )

    size = 256
    while 2.131 * run(n_points=size).standard_error > atol:
        size *= 2
    ours = np.median(
        [seconds(partial(lv.integrate, own, 6, atol=atol, seed=s), 0.2) for s in range(9)]
    )
    theirs = seconds(partial(run, n_points=size))
    report(
        f"A smooth NumPy integrand in 6 dimensions, to ±{atol:g}",
        ours,
        "SciPy's `qmc_quad`",
        theirs,
    )


def two_peaks() -> None:
    peaks = TEN["two peaks 4"]

    def sure_of(n: int) -> bool:
        errors = [with_vegas(peaks, seed, n) - peaks.integral for seed in range(4)]
        return 2 * np.sqrt(np.mean(np.square(errors))) < 5e-4

    n = 2**18
    while not sure_of(n):
        n *= 2
    run = partial(lv.integrate, peaks.f, peaks.dim, atol=5e-4, adapt=True)
    ours = np.median([seconds(partial(run, seed=seed), 0.2) for seed in range(9)])
    theirs = seconds(partial(with_vegas, peaks, 1, n))
    report("Two narrow peaks in 4 dimensions, in NumPy, to ±0.0005", ours, "vegas", theirs)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(f"Instruction set: {lv.instruction_set()}\n")
    print("| Work | lowvar | Peer | Its time | Ratio |\n|---|---|---|---|---|")
    scipy_to(1e-6)
    # The threads of DAL and JAX outlive their calls, so those peers come last.
    for section in (speed.option, speed.tolerance, two_peaks, pricing.worst_of, speed.fit):
        section()
    pricing.barrier()
