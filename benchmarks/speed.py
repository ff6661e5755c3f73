"""Every speed and memory benchmark, each beside its peer in the same run.

Usage: python benchmarks/speed.py [section ...]
Needs the `test` and `peers` extras, FastMBAR and a C++ compiler.
"""

import ctypes
import os
import subprocess
import sys
import tempfile
import warnings
from functools import partial
from pathlib import Path

import numpy as np
import peers
from measuring import extra_memory, report, seconds
from scipy import special
from scipy.stats import qmc

import lowvar as lv
from lowvar import finance

COMPILER = os.environ.get("CXX", "c++")
MODEL = finance.BlackScholes(100, 0.05, 0.3)
OPTION = finance.Asian(120, peers.TIMES)


def sobol() -> None:
    ours = seconds(lambda: lv.Sobol().points(2**20, 32, seed=1))
    report(
        "Nested Sobol', 2^20 × 32",
        ours,
        "SciPy",
        seconds(lambda: qmc.Sobol(32, seed=1).random(2**20)),
    )
    report(
        "the same", ours, "filling a fresh array, one thread", seconds(lambda: np.ones((2**20, 32)))
    )


def samplers() -> None:
    import qmcpy

    rivals = [
        (lv.Lattice(), 2**18, "QMCPy", lambda n: qmcpy.Lattice(32, seed=1)(n)),
        (lv.Faure(), 37**3, "QMCPy", lambda n: qmcpy.Faure(32, seed=1)(n)),
        (lv.Halton(), 2**17, "SciPy", lambda n: qmc.Halton(32, seed=1).random(n)),
        (lv.LatinHypercube(), 250_000, "SciPy", lambda n: qmc.LatinHypercube(32, seed=1).random(n)),
    ]
    for sampler, n, peer, theirs in rivals:
        ours = seconds(partial(sampler.points, n, 32, seed=1))
        report(f"{type(sampler).__name__}, {n:,} × 32", ours, peer, seconds(partial(theirs, n)))
    x = lv.Sobol().points(4096, 32, seed=1)
    theirs = seconds(lambda: qmc.discrepancy(x, method="L2-star", workers=2))
    report(
        "L2-star discrepancy, 4,096 × 32",
        seconds(lambda: lv.discrepancy(x)),
        "SciPy, two workers",
        theirs,
    )
    small, large = (seconds(partial(lv.Lattice.construct, 2**m, 100), 0.5) for m in (16, 20))
    report("Lattice construction, 2^20 × 100", large, "ours at 2^16, scaled as n log n", 20 * small)


def option() -> None:
    n = 2**20
    ours, pipeline = (
        seconds(lambda: finance.price(OPTION, MODEL, n=n, smooth=False, seed=1)),
        seconds(lambda: peers.scipy_asian(n)),
    )
    report("Asian option, 2^20 paths, no smoothing", ours, "SciPy and NumPy", pipeline)
    report(
        "the same",
        ours,
        "QuantLib, scaled from 2^17",
        8 * seconds(lambda: peers.quantlib_asian(n // 8)),
    )
    square = np.ones((1500, 1500))
    each_operation = seconds(lambda: square @ square) / 1500**3
    report(
        "the same", ours, "1,600 operations a path, at the rate of BLAS", 1600 * n * each_operation
    )
    paths = lv.BrownianMotion(peers.TIMES)
    in_numpy = seconds(
        lambda: lv.integrate(
            peers.numpy_payoff, paths, n=n, control_means=peers.GEOMETRIC_CALL, seed=1
        )
    )
    report("the same, as a NumPy function", in_numpy, "SciPy and NumPy", pipeline)


def tolerance() -> None:
    for dates, strike, volatility, atol in ((16, 120, 0.3, 1e-4), (252, 100, 0.2, 1e-3)):
        product, model = (
            finance.Asian(strike, np.arange(1, dates + 1) / dates),
            finance.BlackScholes(100, 0.05, volatility),
        )
        ours = np.median(
            [
                seconds(partial(finance.price, product, model, atol=atol, seed=s), 0.1)
                for s in range(9)
            ]
        )
        rules = ("CubQMCNetG", "CubQMCLatticeG", "CubQMCRepStudentT")
        theirs = {
            rule: seconds(partial(peers.qmcpy_asian, rule, dates, strike, volatility, atol), 0.5)
            for rule in rules
        }
        best = min(theirs, key=theirs.get)
        report(f"Asian option, {dates} dates, to ±{atol:g}", ours, f"QMCPy {best}", theirs[best])


def normal_states(k: int, each: int) -> tuple[np.ndarray, np.ndarray]:
    """Reduced energies of k normals, and their counts."""
    means, deviations = np.linspace(0, k / 2, k), np.linspace(1, 0.5, k)
    x = np.random.default_rng(0).normal(np.repeat(means, each), np.repeat(deviations, each))
    return ((x - means[:, None]) / deviations[:, None]) ** 2 / 2, np.full(k, each)


def small_fit() -> None:
    small = normal_states(5, 500)
    report(
        "Small fit, 5 × 500",
        seconds(lambda: lv.mbar(*small)),
        "FastMBAR",
        seconds(lambda: peers.fastmbar_fit(*small)),
    )


def fit() -> None:
    states = normal_states(50, 10_000)
    ours = seconds(lambda: lv.mbar(*states))
    for peer, theirs in (("pymbar", peers.pymbar_fit), ("FastMBAR", peers.fastmbar_fit)):
        report("Standard fit, 50 × 10,000", ours, peer, seconds(partial(theirs, *states)))


def fit_variants() -> None:
    states = normal_states(50, 10_000)
    free = seconds(lambda: lv.mbar(*states))
    report("Standard fit", free, "reading the array once, one thread", seconds(states[0].max))
    known = {0: 0.0, 49: np.log(0.5)}
    report(
        "Constrained fit",
        seconds(lambda: lv.mbar(*states, known_log_c=known)),
        "our free fit",
        free,
    )
    report(
        "Fit to correlated draws",
        seconds(lambda: lv.mbar(*states, correlated=True)),
        "our free fit",
        free,
    )
    x, means = np.random.default_rng(0).normal(size=(2, 5000, 4))
    log_q = -(x**2).sum(axis=1) / 4

    def in_numpy() -> float:
        kernel = x @ means.T - (means**2).sum(axis=1) / 2
        return special.logsumexp(
            log_q + (x**2).sum(axis=1) / 2 - np.log(np.exp(kernel, out=kernel).sum(axis=1))
        )

    ours = seconds(lambda: lv.markov_chain_constants(log_q, x, means, np.eye(4)))
    report("Markov chain estimator, n = 5,000", ours, "NumPy", seconds(in_numpy))


def controls() -> None:
    design = np.random.default_rng(0).random((10**7, 11))
    design[:, 0], y = 1, np.exp(design[:, 1:3].sum(axis=1))
    ours = seconds(lambda: lv.estimate(y, controls=design[:, 1:], control_means=[0.5] * 10))
    report(
        "estimate, 10^7 rows, 10 controls",
        ours,
        "NumPy lstsq",
        seconds(lambda: np.linalg.lstsq(design, y, rcond=None)),
    )


def compiled(name: str, *options: str) -> ctypes.CDLL:
    """A C++ file of this folder, built for the instruction set in use."""
    flags = {"avx512": ["-march=native", "-mprefer-vector-width=512"], "avx2": ["-mavx2", "-mfma"]}
    command = [COMPILER, "-std=c++17", "-O3", "-DNDEBUG", "-shared", "-fPIC", *options]
    command += [*flags.get(lv.instruction_set(), []), "-I", lv.get_include()]
    with tempfile.TemporaryDirectory() as folder:
        library = f"{folder}/library.so"
        subprocess.run([*command, Path(__file__).with_name(name), "-o", library], check=True)
        return ctypes.CDLL(library)


def kernels() -> None:
    compiled("kernels.cpp").race_kernels()


def native() -> None:
    import numba

    @numba.cfunc("float64(intc, CPointer(float64))")
    def f(dim: int, x: object) -> float:
        total = 0.0
        for j in range(dim):
            total += x[j] * x[j]
        return np.cos(np.sqrt(total))

    in_cpp = seconds(compiled("native.cpp", "-fopenmp").integrate_in_cpp)
    report(
        "Numba integrand, 2^22 × 8",
        seconds(lambda: lv.integrate(f, 8, n=2**22, seed=1)),
        "the same in C++",
        in_cpp,
    )


def cluster() -> None:
    from distributed import Client, LocalCluster

    run = partial(finance.price, OPTION, MODEL, seed=1, threads=1)
    times = []
    for workers in (1, 2):
        options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
        with LocalCluster(n_workers=workers, **options) as local, Client(local) as client:
            run(n=2**16, executor=client)
            times.append(seconds(partial(run, n=2**26, executor=client), 5))
    report("Two Dask workers, 2^26 paths", times[1], "one worker", times[0])
    one, two = (seconds(partial(run, n=2**23, threads=threads), 5) for threads in (1, 2))
    report("Two local threads, 2^23 paths", two, "one thread", one)


def memory() -> None:
    setup = "from speed import normal_states; u, counts = normal_states(50, 10_000)"
    added = extra_memory(setup, "lv.mbar(u, counts)")
    print(f"\nThe standard fit adds {added:.1f} MiB to its input of 191 MiB.")


SECTIONS = [
    sobol,
    samplers,
    option,
    tolerance,
    small_fit,
    fit,
    fit_variants,
    controls,
    native,
    kernels,
    cluster,
    memory,
]

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(f"Instruction set: {lv.instruction_set()}\n")
    print("| Work | lowvar | Peer | Its time | Ratio |\n|---|---|---|---|---|")
    for section in SECTIONS:
        if section.__name__ in sys.argv[1:] or not sys.argv[1:]:
            section()
