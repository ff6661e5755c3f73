"""Sections 2, 3.5 and 5.1 of Kong, McCullagh, Meng, Nicolae and Tan (2003), JRSS B 65, 585-618."""

from itertools import combinations

import numpy as np

import lowvar as lv

SIGMAS = np.array([0.25, 0.5, 1, 2, 4])
INVERSION = lv.Symmetry(
    [lambda x: x / (x**2).sum(axis=1, keepdims=True)], [lambda x: -2 * np.log((x**2).sum(axis=1))]
)


def half_plane_log_q(x: np.ndarray) -> np.ndarray:
    """The constants are pi / (4 sigma^2)."""
    return np.asarray(-2 * np.log(x[:, :1] ** 2 + (x[:, 1:] + SIGMAS) ** 2))


def half_plane_draws(counts: list[int], seed: int = 1) -> np.ndarray:
    rng = np.random.default_rng(seed)
    sigma = np.repeat(SIGMAS, counts)
    height = sigma * (rng.random(len(sigma)) ** -0.5 - 1)
    return np.column_stack([(height + sigma) * rng.standard_t(3, len(sigma)) / np.sqrt(3), height])


def section_2(n: int = 500_000) -> dict[str, lv.MeasureFit]:
    middle, even = [0, 0, n, 0, 0], [n // 5] * 5
    x, y = half_plane_draws(middle), half_plane_draws(even)
    return {
        "importance sampling": lv.fit_measure(half_plane_log_q(x), middle),
        "uniform design": lv.fit_measure(half_plane_log_q(y), even),
        "group averaged": lv.fit_measure(INVERSION.log_q(half_plane_log_q, y), even),
    }


def contrast_variances(fit: lv.MeasureFit) -> np.ndarray:
    """The least, mean and greatest of n times the variance of the ten log ratios."""
    errors = np.array([fit.log_ratio(a, b).standard_error for a, b in combinations(range(5), 2)])
    scaled = fit.counts.sum() * errors**2
    return np.array([scaled.min(), scaled.mean(), scaled.max()])


def section_3_5(n: int = 1000, symmetric: bool = True, seed: int = 1) -> lv.Estimate:
    def q(x: np.ndarray) -> np.ndarray:
        a, b, theta = x[:, :1], x[:, 1:], np.arange(5)
        return np.asarray(np.exp(-((a - theta) ** 2 + (b - theta) ** 2 + (a * b) ** 2) / 2))

    x = np.random.default_rng(seed).standard_cauchy((n, 2))
    return lv.product_integral(q, x, -np.log(np.pi * (1 + x**2)), symmetric=symmetric)


def section_5_1(n: int = 400, seed: int = 1) -> dict[str, lv.Estimate]:
    """The log posterior probability that the slope of an exponential regression is positive."""
    y = np.array([2.28, 1.46, 0.90, 0.19, 1.88, 0.72, 2.06, 4.21, 2.90, 7.53])
    design = np.column_stack([np.ones(10), np.arange(1, 11)])
    mode = np.array([-0.0668, 0.1494])
    information = design.T @ (design * (y * np.exp(-design @ mode))[:, None])
    mass = 0.9476  # of the normal approximation, where the slope is positive
    beta = np.random.default_rng(seed).multivariate_normal(mode, np.linalg.inv(information), n)
    eta = beta @ design.T
    log_likelihood = -(eta + y * np.exp(-eta)).sum(axis=1)
    log_normal = -np.einsum("ij,jk,ik->i", beta - mode, information, beta - mode) / 2
    inside = np.where(beta[:, 1] > 0, 0, -np.inf)
    log_q = np.column_stack(
        [log_likelihood, log_likelihood + inside, log_normal, log_normal + inside - np.log(mass)]
    )
    counts, equal = [0, 0, n, 0], {2: 0.0, 3: 0.0}
    fits = {
        "free": lv.fit_measure(log_q, counts),
        "projected": lv.fit_measure(log_q, counts, known_log_c=equal, method="projection"),
        "constrained": lv.fit_measure(log_q, counts, known_log_c=equal),
    }
    return {name: fit.log_ratio(1, 0) for name, fit in fits.items()}


def main() -> None:
    print("Section 2: n times the variance of a log ratio (least, mean, most), ours and printed")
    printed = [(0.6, 3.6, 9.6), (0.7, 3.0, 8.1), (0, 0.37, 0.87)]
    for (name, fit), theirs in zip(section_2().items(), printed):
        print(f"  {name:20} {contrast_variances(fit).round(2)} {theirs}")
    print("Section 3.5: c(0) ... c(4), by quadrature 4.9615 3.6010 1.0543 0.091589 0.0022751")
    print(f"  product   {section_3_5(symmetric=False)}\n  symmetric {section_3_5()}")
    print("Section 5.1: log pr(slope > 0). Printed: -0.0525 ± 0.0137, projected -0.0613 ± 0.0059")
    for name, estimate in section_5_1().items():
        print(f"  {name:12} {estimate}")


if __name__ == "__main__":
    main()
