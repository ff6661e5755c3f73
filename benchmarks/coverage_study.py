"""How often 95% intervals hold the truth, and whether they are wider than they need be.

Usage: python benchmarks/coverage_study.py [seeds [part of a name]]. The whole study also prints the
manual's summary by family, and draws its picture.
"""

import re
import sys
import warnings
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import repeat
from pathlib import Path

import numpy as np
from coverage_skewed import CASES

import lowvar as lv

MOST_SILENT_MISSES = 0.065
# Each problem belongs to the first family whose pattern is in its name.
FAMILIES = {
    "Bayesian cubature": "^Bayesian",
    "Adaptive runs, tails and boxes": "^adapt|1e-4$(?<!tol 1e-4)|0.9999|box,",
    "Prices": r"^(Asian|far digital|contract|model:)(?!.*, by )",
    "Risks": ", by |^gamma",
    "Marginal likelihoods": "^marginal|a model$",
    "Importance sampling": "^importance",
    "Likelihood fits": "^fit|^surface|^ent|^Bennett|^Markov|best sampler",
    "Levels, indices and profiles": "^multilevel|function, |^profile",
    "Integrals": "",
}
_LATTICE = "the kernel cannot predict how fast a smooth function's error falls on a lattice"

# The problems that are outside a limit, and why.
EXCEPTIONS = {
    "Bayesian, Genz oscillatory, Lattice": _LATTICE,
    "Bayesian, Genz corner peak, Lattice": _LATTICE,
    "Bayesian, Genz Gaussian, Lattice": _LATTICE,
    "jump that shows only early, to atol 1e-4": "its error takes only a few values",
    "jump at 0.501, 4 replicates": "the jump is allowed for anywhere in its stratum",
    "unbounded: 4 replicates": "three degrees of freedom say little of a skewed law",
}


def is_sound(name: str) -> bool:
    """The other problems ought to warn. A warning on a sound one is a false alarm."""
    doubtful = ("in one dimension", "rare event", "infinite", "fading", "have not mixed")
    return not any(words in name for words in doubtful)


@dataclass(frozen=True)
class Coverage:
    name: str
    covers: float
    warns: float  # or refuses
    silent_misses: float
    width: float  # the median half-width over the 95th percentile of the true errors
    leading_term: str  # of the error budget, in the most runs

    @property
    def most_width(self) -> float:
        if not is_sound(self.name):
            return np.inf
        return 3 if self.leading_term != "sampling" or self.name.startswith("Bayesian") else 1.5

    @property
    def within_limits(self) -> bool:
        return self.silent_misses <= MOST_SILENT_MISSES and self.width <= self.most_width

    @property
    def family(self) -> str:
        return next(name for name, pattern in FAMILIES.items() if re.search(pattern, self.name))


def measure(name: str, seeds: int) -> Coverage:
    run, truth = CASES[name]
    outcomes, leaders = [], []
    for seed in range(seeds):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", lv.ReliabilityWarning)
                estimate = run(seed)
        except lv.IdentifiabilityError:
            outcomes.append((np.nan, np.nan, True))
            continue
        low, high = estimate.interval(0.95)
        outcomes.append((abs(estimate.value - truth), (high - low) / 2, bool(estimate.diagnostics)))
        leaders.append(max(estimate.error_budget, key=estimate.error_budget.get))
    errors, half_widths, warned = np.array(outcomes, float).T
    covered = errors <= half_widths
    return Coverage(
        name,
        covers=covered.mean(),
        warns=warned.mean(),
        silent_misses=np.mean(~covered & (warned == 0)),
        width=np.nanmedian(half_widths) / np.nanpercentile(errors, 95),
        leading_term=max(sorted(set(leaders)), key=leaders.count),
    )


def summarize(rows: list[Coverage]) -> None:
    print("\n| Family | Problems | Silent misses: mean | worst | Width: median | widest |")
    print("|---|---|---|---|---|---|")
    for family in reversed(FAMILIES):
        own = [row for row in rows if row.family == family]
        misses = [row.silent_misses for row in own]
        widths = [row.width for row in own if is_sound(row.name)]
        print(
            f"| {family} | {len(own)} | {np.mean(misses):.1%} | {max(misses):.1%} "
            f"| {np.median(widths):.2f} | {max(widths):.2f} |"
        )
    alarms = [row.warns for row in rows if is_sound(row.name)]
    print(f"\nThe {len(alarms)} sound problems warn in {np.mean(alarms):.2%} of runs.")


def draw(rows: list[Coverage]) -> None:
    from matplotlib import pyplot

    figure, ax = pyplot.subplots(figsize=(8, 4), layout="constrained")
    for family in reversed(FAMILIES):
        own = [row for row in rows if row.family == family and is_sound(row.name)]
        ax.scatter([r.width for r in own], [100 * r.silent_misses for r in own], 16, label=family)
    ax.axhline(100 * MOST_SILENT_MISSES, color="grey", linewidth=0.8)
    for limit in (1.5, 3):
        ax.axvline(limit, color="grey", linewidth=0.8)
    ticks = [0.5, 1, 1.5, 3, 10, 30]
    ax.set(xscale="log", xlabel="half-width over the 95th percentile of the true errors")
    ax.set(xticks=ticks, xticklabels=map(str, ticks), ylabel="silent misses, % of runs")
    ax.legend(fontsize="small", loc="center right")
    figure.savefig(Path(__file__).parents[1] / "docs/images/coverage.png", dpi=90)


def main(seeds: str = "1000", pattern: str = "") -> None:
    print("| Problem | Covers | Warns | Misses in silence | Width | Leading term | Limits |")
    print("|---|---|---|---|---|---|---|")
    rows = []
    with ProcessPoolExecutor() as pool:
        names = [name for name in CASES if pattern in name]
        for row in pool.map(measure, names, repeat(int(seeds)), chunksize=4):
            rows.append(row)
            verdict = "" if row.within_limits else EXCEPTIONS.get(row.name, "OUTSIDE")
            print(
                f"| {row.name} | {row.covers:.1%} | {row.warns:.1%} | {row.silent_misses:.1%} "
                f"| {row.width:.2f} | {row.leading_term} | {verdict} |",
                flush=True,
            )
    if not pattern:
        summarize(rows)
        draw(rows)


if __name__ == "__main__":
    main(*sys.argv[1:])
