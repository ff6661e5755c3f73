"""Bayesian cubature, multilevel sampling, Sobol' indices and two samplers, beside QMCPy and SciPy.

Usage: python benchmarks/methods.py [times | evaluations | genz | indices]
"""

import sys
import warnings
from collections.abc import Callable
from functools import partial
from itertools import product

import classics
import numpy as np
import qmcpy
from measuring import report, seconds
from scipy import stats

import lowvar as lv

KEISTER_TOLERANCES = {3: 1e-4, 4: 5e-4, 5: 2e-3, 6: 5e-3, 7: 1e-2, 8: 2e-2}
SAMPLERS = {"Sobol": lv.Sobol(), "Lattice": lv.Lattice()}


class EulerAsian(qmcpy.integrand.AbstractIntegrand):
    """The levels of `classics.asian_difference`, as QMCPy takes them."""

    def __init__(self, sampler: object, volatility: float, level: int | None = None) -> None:
        self.volatility = volatility
        self.sampler, self.level, self.cost = sampler, level, 2 << (level or 0)
        self.true_measure = qmcpy.BrownianMotion(sampler, decomp_type="BrownianBridge")
        shape = () if level is None else (2,)
        super().__init__(dimension_indv=shape, dimension_comb=shape, parallel=False)

    def g(self, t: np.ndarray) -> np.ndarray:
        path = t.reshape(-1, t.shape[-1])
        fine = classics.euler_asian(path, self.volatility)
        coarse = classics.euler_asian(path[:, 1::2], self.volatility) if self.level else 0 * fine
        return np.stack([coarse, fine]).reshape(2, *t.shape[:-1])

    def dimension_at_level(self, level: int) -> int:
        return 2 << level

    def _spawn(self, level: int, sampler: object) -> "EulerAsian":
        return EulerAsian(sampler, self.volatility, level)


def over_seeds(run: Callable[[int], object], seeds: int = 3) -> float:
    """The mean time, since a run to a tolerance may stop a stage sooner or later."""
    return float(np.mean([seconds(partial(run, seed), 0.1) for seed in range(seeds)]))


def time_cubature(dim: int, name: str) -> None:
    rule, points = {
        "Sobol": (qmcpy.CubQMCBayesNetG, qmcpy.DigitalNetB2),
        "Lattice": (qmcpy.CubQMCBayesLatticeG, qmcpy.Lattice),
    }[name]
    (f, domain, _), atol = classics.keister(dim), KEISTER_TOLERANCES[dim]
    options = {"sampler": SAMPLERS[name], "atol": atol, "error": "bayesian"}
    ours = over_seeds(lambda seed: lv.integrate(f, domain, seed=seed, **options))
    theirs = over_seeds(
        lambda seed: rule(qmcpy.Keister(points(dim, seed=seed)), atol, alpha=0.05).integrate()
    )
    report(f"Keister, {dim}-d, to ±{atol:g}, {name}", ours, f"QMCPy {rule.__name__}", theirs)


def time_multilevel(volatility: float, atol: float) -> None:
    """Each row also gives the root mean squared error, for a run that stops too soon is quick."""

    def ours(seed: int) -> float:
        difference = partial(classics.asian_difference, volatility=volatility)
        return lv.multilevel(difference, classics.asian_paths, atol=atol, seed=seed).value

    def peer(rule: type, seed: int) -> float:
        levels = EulerAsian(qmcpy.DigitalNetB2(2, seed=seed, replications=16), volatility)
        return rule(levels, abs_tol=atol, alpha=0.05, levels_max=14).integrate()[0]

    def measured(run: Callable[[int], float]) -> tuple[float, str]:
        errors = np.array(list(map(run, range(10)))) - classics.ASIAN_PRICES[volatility]
        return over_seeds(run, 10), f"off by {np.sqrt(np.mean(errors**2)):.2g}"

    time, error = measured(ours)
    for rule in (qmcpy.CubMLQMC, qmcpy.CubMLQMCCont):
        theirs, miss = measured(partial(peer, rule))
        work = f"Euler's Asian option, volatility {volatility}, to ±{atol:g}, {error}"
        report(work, time, f"QMCPy {rule.__name__}, {miss}", theirs)


def time_points(sampler: lv.Sampler, n: int, dim: int, peer: str, theirs: Callable) -> None:
    ours = seconds(partial(sampler.points, n, dim, seed=1))
    report(f"{type(sampler).__name__}, {n:,} × {dim}", ours, peer, seconds(partial(theirs, n)))


def time_copula(name: str, peer: type, *degrees: float) -> None:
    n, law = 2**16, ([stats.expon()] * 8, (1 + np.eye(8)) / 2, *degrees)
    ours = seconds(lambda: lv.Copula(*law).transform(lv.Sobol().points(n, 8, seed=1)))
    theirs = seconds(partial(peer(qmcpy.DigitalNetB2(8, seed=1), *law), n))
    report(f"{name} copula, {n:,} × 8, SciPy's margins", ours, "QMCPy", theirs)


def times() -> None:
    print("| Work | lowvar | Peer | Its time | Ratio |\n|---|---|---|---|---|")
    for name, dim in product(SAMPLERS, KEISTER_TOLERANCES):
        time_cubature(dim, name)
    for job in (0.2, 0.03), (0.2, 0.01), (0.2, 0.003), (0.5, 0.03):
        time_multilevel(*job)
    for n, dim in (2**18, 32), (2**20, 4):
        peer = qmcpy.Kronecker(dim, seed=1, generating_vector="RICHTMYER")
        time_points(lv.Kronecker(), n, dim, "QMCPy", peer)
    time_points(lv.Niederreiter(), 2**18, 32, "our Sobol", partial(lv.Sobol().points, dim=32))
    time_copula("Normal", qmcpy.GaussianCopula)
    time_copula("t", qmcpy.StudentTCopula, 4)


def evaluations() -> None:
    """The geometric mean over eight tolerances, which span a factor of 4."""
    problems = {
        f"Keister, {dim}-d": (*classics.keister(dim)[:2], atol)
        for dim, atol in KEISTER_TOLERANCES.items()
    }
    for family, dim in product(list(classics.DIFFICULTY)[:4], (3, 6)):
        f, truth = classics.random_genz(family, dim, 0)
        problems[f"Genz {family}, {dim}-d"] = f, dim, abs(truth) * (1e-5 if dim == 3 else 1e-4)
    print("| Evaluations, over those of replicates | Sobol | Lattice |\n|---|---|---|")
    for name, (f, domain, atol) in problems.items():
        cells = []
        for sampler in SAMPLERS.values():
            run = partial(lv.integrate, f, domain, sampler=sampler)
            each = [{"atol": atol * 2 ** (k / 4 - 1), "seed": k} for k in range(8)]
            ratios = [run(error="bayesian", **o).n / run(**o).n for o in each]
            cells.append(f"{stats.gmean(ratios):.2g}")
        print(f"| {name} | {' | '.join(cells)} |", flush=True)


def genz() -> None:
    """Each run has a new member of the family, in 2 to 10 dimensions, with 2^8 to 2^14 points."""
    print("| Family | Sampler | Covers | Warns | Misses in silence |\n|---|---|---|---|---|")
    for family, name in product(classics.DIFFICULTY, SAMPLERS):
        outcomes = []
        for seed in range(1008):
            dim, n = 2 + seed % 9, 256 << seed % 7
            f, truth = classics.random_genz(family, dim, seed)
            est = lv.integrate(f, dim, sampler=SAMPLERS[name], n=n, error="bayesian", seed=seed)
            low, high = est.interval()
            outcomes.append((low <= truth <= high, bool(est.diagnostics)))
        covered, warned = np.array(outcomes).T
        shares = covered.mean(), warned.mean(), (~covered & ~warned).mean()
        print("| {} | {} | {:.1%} | {:.1%} | {:.1%} |".format(family, name, *shares), flush=True)


def indices() -> None:
    """Root mean squared errors over all the inputs and 100 seeds."""
    print(
        "| Function | Evaluations | First-order | SciPy | Total | SciPy | Covers |\n"
        + "|---" * 7
        + "|"
    )
    for (name, make), rows in product(classics.SENSITIVITIES.items(), (2**10, 2**13)):
        f, box, *truth = make()
        n = rows * (box.dim + 2)
        laws = [stats.uniform(low, high - low) for low, high in zip(box.lower, box.upper)]
        ours, theirs, covered = [], [], []
        for seed in range(100):
            found = lv.sobol_indices(f, box, n=n, seed=seed)
            assert found.first.n == n
            ours.append([found.first.value, found.total.value])
            low, high = np.stack([found.first.interval(), found.total.interval()], axis=1)
            covered.append((low <= truth) & (truth <= high))
            peer = stats.sobol_indices(func=lambda x, f=f: f(x.T), n=rows, dists=laws, rng=seed)
            theirs.append([peer.first_order, peer.total_order])
        errors = np.sqrt(np.mean((np.array([ours, theirs]) - truth) ** 2, axis=(1, 3))).T.ravel()
        cells = " | ".join(f"{error:.1e}" for error in errors)
        print(f"| {name} | {n:,} | {cells} | {np.mean(covered):.1%} |", flush=True)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for study in (times, evaluations, genz, indices):
        if sys.argv[1:] in ([], [study.__name__]):
            study()
            print()
