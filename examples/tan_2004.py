"""Section 2.1 and Table 1 of Tan (2004), JASA 99, 1027-1036."""

import warnings
from functools import partial

import numpy as np

import lowvar as lv

NORMAL = lv.Normal(np.zeros(10))
CAUCHY = lv.StudentT(1, np.zeros(10), independent=True)


def three_normals(each: int = 50_000) -> dict[str, np.ndarray]:
    """Relative errors of c_2 / c_1 and c_3 / c_1, scaled to the paper's 50 draws from each."""
    means = np.arange(3.0)
    x = np.random.default_rng(1).normal(np.repeat(means, each))
    log_q = -((x[:, None] - means) ** 2) / 2

    def pair(a: int, b: int) -> lv.Estimate:
        rows = np.r_[a * each : (a + 1) * each, b * each : (b + 1) * each]
        return lv.bridge_sampling(log_q[rows][:, [a, b]], [each, each])

    def geometric(h: int, j: int) -> np.ndarray:
        return np.asarray(-(log_q[:, h] + log_q[:, j]) / 2)

    errors = {
        "two bridges from the first": [pair(0, 1).standard_error, pair(0, 2).standard_error],
        "extended, geometric bridges": lv.bridge_sampling(
            log_q, [each] * 3, log_bridge=geometric
        ).standard_error,
        "likelihood": lv.bridge_sampling(log_q, [each] * 3).standard_error,
    }
    return {name: np.sqrt(each / 50) * np.array(e) for name, e in errors.items()}


def log_target(x: np.ndarray) -> np.ndarray:
    normal = (-(x**2) / 2 - np.log(2 * np.pi) / 2).sum(axis=1)
    student = (np.log(3 / 8) - 2.5 * np.log1p(x**2 / 4)).sum(axis=1)
    return np.asarray(np.logaddexp(np.log(0.8) + normal, np.log(0.2) + student))


def one_sampler(seed: int) -> list[float]:
    """All 500 draws are Cauchy; the normal density enters only through its known constant."""
    x = np.random.default_rng(seed).standard_cauchy((500, 10))
    cauchy = -np.log(np.pi * (1 + x**2)).sum(axis=1)
    normal = (-(x**2) / 2 - np.log(2 * np.pi) / 2).sum(axis=1)
    log_q = np.column_stack([cauchy, normal, log_target(x)])
    known = {0: 0.0, 1: 0.0}
    fits = [
        lv.fit_measure(log_q, [500, 0, 0]),
        lv.fit_measure(log_q, [500, 0, 0], known_log_c=known, method="regression"),
        lv.fit_measure(log_q, [500, 0, 0], known_log_c=known),
    ]
    return [np.exp(fit.log_c[2]) for fit in fits]


def two_samplers(seed: int) -> list[float]:
    sample = partial(lv.importance_sampling, sampler=lv.IID(), n=500, replicates=1, seed=seed)
    return [
        sample(log_target, [CAUCHY, NORMAL], method=name).value
        for name in ("balance", "regression", "likelihood")
    ]


def table_1(runs: int = 1000) -> np.ndarray:
    with warnings.catch_warnings():  # 500 Cauchy draws are few, as the first column shows
        warnings.simplefilter("ignore", lv.ReliabilityWarning)
        values = [[design(seed) for seed in range(runs)] for design in (one_sampler, two_samplers)]
    return np.asarray(np.sqrt(np.mean((np.array(values) - 1) ** 2, axis=1)))


def main() -> None:
    print(
        "Section 2.1, relative errors. Printed: .101 .221 for two bridges, .093 .168 by likelihood"
    )
    for name, errors in three_normals().items():
        print(f"  {name:28} {errors.round(3)}")
    print("Table 1, ours (printed): importance sampling, regression, likelihood")
    printed = {"one sampler": [0.162, 0.00942, 0.00931], "two samplers": [0.0175, 0.00881, 0.00881]}
    for (name, theirs), ours in zip(printed.items(), table_1()):
        print(f"  {name:13}", *(f"{a:.3g} ({b})" for a, b in zip(ours, theirs)))


if __name__ == "__main__":
    main()
