"""How time and memory grow with the job, and how long Ctrl-C can wait, at each entry point.

Usage: python benchmarks/growth.py [pattern [scale]], where scale multiplies the sizes. Linux only.
"""

import os
import signal
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from classics import asian_difference, asian_paths
from contracts import WORST_OF_MODEL, worst_of
from measuring import extra_memory, seconds
from peers import TIMES

import lowvar as lv
from lowvar import finance

OPTION = finance.Asian(120, TIMES), finance.BlackScholes(100, 0.05, 0.3)
NOTE = finance.Contract(worst_of), WORST_OF_MODEL


def normal(*shape: int) -> np.ndarray:
    return np.random.default_rng(0).normal(size=shape)


def bell(x: np.ndarray) -> np.ndarray:
    return -(x**2).sum(axis=1) / 2


def peak(x: np.ndarray) -> np.ndarray:
    return np.exp(400 * bell(x - 0.4))


def states(n: int, k: int) -> tuple[np.ndarray, list[int]]:
    means = np.linspace(0, 3, k)
    return -((normal(n, 1) + np.repeat(means, n // k)[:, None] - means) ** 2) / 2, [n // k] * k


def chain(n: int) -> Callable[[], object]:
    x = normal(n, 2)
    return partial(lv.markov_chain_constants, bell(x), x, 0 * x, np.eye(2))


def pairs(n: int) -> Callable[[], object]:
    x = normal(n, 2)
    return partial(lv.product_integral, bell, x, -(x**2) / 2)


# The usual size, how many times the work is at ten times that, and the job at a size.
JOBS = {
    "points": (2**17, 10, lambda n: partial(lv.IID().points, n, 32)),
    "Lattice.construct": (10, 10, lambda n: partial(lv.Lattice.construct, 2**20, n)),
    "discrepancy": (2000, 100, lambda n: partial(lv.discrepancy, lv.IID().points(n, 16))),
    "transform": (
        10**5,
        10,
        lambda n: partial(lv.StudentT(4, 0.0).transform, lv.IID().points(n, 1)),
    ),
    "integrate": (16, 10, lambda n: partial(lv.integrate, bell, 16, n=n << 16, replicates=n)),
    "integrate, adapt": (
        16,
        10,
        lambda n: partial(lv.integrate, peak, 8, n=n << 16, replicates=n, adapt=True),
    ),
    "integrate, Bayesian": (  # in base 3, where 9 times the size is balanced
        10**5,
        9,
        lambda n: partial(lv.integrate, bell, 3, n=n, sampler=lv.Faure(), error="bayesian"),
    ),
    "multilevel": (
        2**18,
        10,
        lambda n: partial(lv.multilevel, asian_difference, asian_paths, n=n, max_level=3),
    ),
    "sobol_indices": (
        16,
        10,
        lambda n: partial(lv.sobol_indices, peak, 6, n=n << 17, replicates=n),
    ),
    "profile_likelihood": (
        16,
        10,
        lambda n: partial(
            lv.profile_likelihood,
            lambda x, t: t * bell(x),
            normal(1000, 2),
            lv.Normal([0, 0]),
            0.5,
            n=n << 13,
            replicates=n,
        ),
    ),
    "quantile": (16, 10, lambda n: partial(lv.quantile, peak, 8, 0.999, n=n << 16, replicates=n)),
    "Normal.probability": (
        16,
        10,
        lambda n: partial(lv.Normal(0, 1 + np.eye(50)).probability, 0, n=n << 12, replicates=n),
    ),
    "price": (16, 10, lambda n: partial(finance.price, *OPTION, n=n << 14, replicates=n)),
    "greeks": (16, 10, lambda n: partial(finance.greeks, *OPTION, n=n << 11, replicates=n)),
    "sensitivities": (
        16,
        10,
        lambda n: partial(finance.sensitivities, *NOTE, n=n << 12, replicates=n),
    ),
    "estimate": (10**6, 10, lambda n: partial(lv.estimate, normal(n, 3))),
    "estimate, labelled": (
        10**6,
        10,
        lambda n: partial(lv.estimate, normal(n), strata=np.arange(n) % 10),
    ),
    "fit_measure": (500_000, 10, lambda n: partial(lv.fit_measure, *states(n, 10))),
    "fit_measure, densities": (100, 100, lambda k: partial(lv.fit_measure, *states(20_000, k))),
    "expectation": (
        500_000,
        10,
        lambda n: partial(lv.fit_measure(*states(n, 10)).expectation, normal(n), 0),
    ),
    "surface": (
        500_000,
        10,
        lambda n: partial(lv.fit_measure(*states(n, 10)).surface, normal(n), 200, 0),
    ),
    "decompose": (500_000, 10, lambda n: lv.fit_measure(*states(n, 10)).decompose),
    "best_sampler": (500_000, 10, lambda n: lv.fit_measure(*states(n, 10)).best_sampler),
    "convergence": (200_000, 10, lambda n: lv.fit_measure(*states(n, 10)).convergence),
    "allocate": (200_000, 10, lambda n: partial(lv.fit_measure(*states(n, 10)).allocate, n)),
    "equilibration": (10**6, 10, lambda n: partial(lv.equilibration, normal(n))),
    "bridge_sampling": (
        500_000,
        10,
        lambda n: partial(lv.bridge_sampling, *states(n, 2), log_bridge=np.zeros(n)),
    ),
    "path_sampling": (10**5, 10, lambda n: partial(lv.path_sampling, normal(n, 10), range(10))),
    "importance_sampling": (
        16,
        10,
        lambda n: partial(
            lv.importance_sampling,
            bell,
            [lv.Normal(np.zeros(4), v) for v in (0.5, 2)],
            n=n << 14,
            replicates=n,
        ),
    ),
    "marginal_likelihood": (
        10**5,
        10,
        lambda n: partial(lv.marginal_likelihood, bell, normal(n, 8)),
    ),
    "markov_chain_constants": (5000, 100, chain),
    "chib": (10**6, 10, lambda n: partial(lv.chib, 0.0, [0, 0], normal(n, 2), np.eye(2))),
    "product_integral": (500, 100, pairs),
    "Symmetry": (
        500_000,
        10,
        lambda n: partial(lv.Symmetry([np.negative]).log_q, bell, normal(n, 4)),
    ),
}


def longest_wait(work: Callable[[], object]) -> float:
    """The longest time in which Python could not have handled a signal, in seconds."""
    moments = [time.perf_counter()]
    signal.signal(signal.SIGALRM, lambda *_: moments.append(time.perf_counter()))
    signal.setitimer(signal.ITIMER_REAL, 0.005, 0.005)
    work()
    signal.setitimer(signal.ITIMER_REAL, 0)
    return np.diff([*moments, time.perf_counter()]).max()


def growth_in_time(name: str, scale: int) -> tuple[float, float]:
    usual, _, job = JOBS[name]
    small, large = (seconds(job(times * usual * scale), 0.5) for times in (1, 10))
    return small, large / small


def with_memory_kept(name: str, scale: int) -> float:
    """The same growth, if glibc never hands freed memory back to the system."""
    code = f"from growth import growth_in_time; print(growth_in_time({name!r}, {scale})[1])"
    keep = {"MALLOC_MMAP_MAX_": "0", "MALLOC_TRIM_THRESHOLD_": str(2**40)}
    here = Path(__file__).parent
    return float(
        subprocess.check_output([sys.executable, "-c", code], cwd=here, env=os.environ | keep)
    )


def main(pattern: str = "", scale: str = "1") -> None:
    print("| Job | Usual time | Work | Time | Kept | Usual memory | At ten times | Ctrl-C waits |")
    print("|---" * 8 + "|")
    for name, (usual, work, job) in JOBS.items():
        if pattern not in name:
            continue
        sizes = usual * int(scale), 10 * usual * int(scale)
        small, growth = growth_in_time(name, int(scale))
        setup = f"from growth import JOBS; job = JOBS[{name!r}][2]"
        added = [extra_memory(f"{setup}({size})", "job()") for size in sizes]
        kept = f"× {with_memory_kept(name, int(scale)):.1f}" if added[1] > 64 else ""
        print(
            f"| {name} | {1e3 * small:.0f} ms | × {work} | × {growth:.1f} | {kept} "
            f"| {added[0]:.0f} MiB | {added[1]:.0f} MiB | {longest_wait(job(sizes[1])):.2f} s |",
            flush=True,
        )


warnings.simplefilter("ignore")
if __name__ == "__main__":
    main(*sys.argv[1:])
