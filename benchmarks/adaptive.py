"""Adaptive runs beside vegas, and box probabilities beside SciPy.

Usage: python benchmarks/adaptive.py [errors|smooth|time|boxes|coverage ...]
"""

import sys
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np
from hard_integrands import HELD_OUT, SMOOTH, TEN, TUNED_ON, Integrand, asian
from measuring import report, seconds
from scipy import stats

import lowvar as lv

N = 2**18
MOST = N + N // 4  # what an adaptive run may spend, and so what vegas is given
SEEDS = 20
PATHS = lv.Normal(np.zeros(64))


def ours(p: Integrand, seed: int, adapt: bool = True) -> float:
    return lv.integrate(p.f, p.dim, n=N, adapt=adapt, seed=seed).value


def with_vegas(p: Integrand, seed: int, n: int = MOST) -> float:
    """Ten iterations that only adapt, then five on the rest."""
    import vegas

    f = vegas.lbatchintegrand(lambda x: 1.0 * p.f(x))
    run = vegas.Integrator([[0, 1]] * p.dim, ran_array_generator=np.random.default_rng(seed).random)
    run(f, nitn=10, neval=n // 32)
    return run(f, nitn=5, neval=(n - 10 * (n // 32)) // 5).mean


def spent_by_vegas(p: Integrand, allowed: int) -> int:
    """It uses about a tenth less than it is allowed."""
    rows = []

    def counted(x: np.ndarray) -> np.ndarray:
        rows.append(len(x))
        return p.f(x)

    with_vegas(Integrand(counted, p.dim, p.integral), 1, allowed)
    return sum(rows)


def relative_error(run: Callable[[int], float], truth: float, seeds: int = SEEDS) -> float:
    return float(np.sqrt(np.mean([(run(seed) / truth - 1) ** 2 for seed in range(seeds)])))


def errors() -> None:
    print("| Integrand | lowvar | vegas | Ratio |\n|---|---|---|---|")
    for name, group in (("ten", TEN), ("ten tuned on", TUNED_ON), ("ten held out", HELD_OUT)):
        ratios = []
        for title, p in group.items():
            mine, theirs = (
                relative_error(partial(run, p), p.integral) for run in (ours, with_vegas)
            )
            ratios.append(theirs / mine)
            print(f"| {title} | {mine:.1e} | {theirs:.1e} | {ratios[-1]:,.1f} |", flush=True)
        print(f"| **Geometric mean of the {name}** | | | **{stats.gmean(ratios):.0f}** |")


def smooth() -> None:
    print("| Integrand | Error with adapt over without |\n|---|---|")
    for title, p in SMOOTH.items():
        on, off = (relative_error(partial(ours, p, adapt=a), p.integral) for a in (True, False))
        print(f"| {title} | {on / off:.2f} |", flush=True)
    on, off = (
        np.std([lv.integrate(asian, PATHS, n=N, adapt=a, seed=s).value for s in range(SEEDS)])
        for a in (True, False)
    )
    print(f"| Asian option, forward on 64 normals | {on / off:.3f} |")


def time() -> None:
    for title in ("peak 8", "two peaks 8", "corner 8"):
        p = TEN[title]
        used = lv.integrate(p.f, p.dim, n=N, adapt=True, seed=1).n
        allowed = used * used // spent_by_vegas(p, used)
        theirs = seconds(partial(with_vegas, p, 1, allowed)) * used / spent_by_vegas(p, allowed)
        report(title, seconds(partial(ours, p, 1)), "vegas", theirs)


def boxes() -> None:
    """Every coordinate is below b, and every correlation is the same."""
    for dim, correlation, b, truth in ((50, 0.5, 0, 1 / 51), (20, 0.3, -3, 9.6714686e-13)):
        cov = correlation + (1 - correlation) * np.eye(dim)

        def mine(seed: int, n: int = 2**16, cov: np.ndarray = cov, b: float = b) -> float:
            return lv.Normal(0, cov).probability(upper=b, n=n, seed=seed).value

        def theirs(seed: int, cov: np.ndarray = cov, b: float = b) -> float:
            law = stats.multivariate_normal(cov=cov, maxpts=2**16, abseps=0, releps=0, seed=seed)
            return law.cdf(np.full(len(cov), b))

        goal, n = relative_error(theirs, truth, 8), 2**8
        while relative_error(partial(mine, n=n), truth) > goal:
            n *= 2
        best = relative_error(mine, truth)
        work = f"Box of {dim}, to SciPy's error of {goal:.1e} (ours at 2^16 is {best:.1e})"
        report(work, seconds(partial(mine, 1, n)), "SciPy", seconds(partial(theirs, 1)))


def coverage(n: int = 2**14, seeds: int = 200) -> None:
    price = lv.integrate(asian, PATHS, n=2**21, adapt=True, seed=seeds).value
    hard = TEN | TUNED_ON | HELD_OUT | SMOOTH
    cases = {title: (p.f, p.dim, p.integral) for title, p in hard.items()}
    print("| Integrand | Covers | Warns | Misses in silence |\n|---|---|---|---|")
    for title, (f, domain, truth) in (cases | {"Asian option": (asian, PATHS, price)}).items():
        runs = [lv.integrate(f, domain, n=n, adapt=True, seed=seed) for seed in range(seeds)]
        covered = np.array([run.interval()[0] <= truth <= run.interval()[1] for run in runs])
        warned = np.array([bool(run.diagnostics) for run in runs])
        shares = covered.mean(), warned.mean(), (~covered & ~warned).mean()
        print("| {} | {:.1%} | {:.1%} | {:.1%} |".format(title, *shares), flush=True)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    parts = {part.__name__: part for part in (errors, smooth, time, boxes, coverage)}
    for name in sys.argv[1:] or parts:
        parts[name]()
