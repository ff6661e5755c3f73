"""Textbook variance reduction: two control variates, antithetic pairs, and a blend."""

from functools import partial

import numpy as np

import lowvar as lv

monte_carlo = partial(lv.integrate, sampler=lv.IID(), n=10**6, seed=1)


def exponential() -> lv.Estimate:
    return monte_carlo(np.exp, 1, controls=lambda u: u, control_means=0.5)


def damped() -> lv.Estimate:
    return monte_carlo(
        lambda x: np.exp(-x) / (1 + x**2),
        1,
        controls=lambda x: np.exp(-0.5) / (1 + x**2),
        control_means=np.pi / 4 * np.exp(-0.5),
    )


def reduction(estimate: lv.Estimate) -> float:
    return 100 * (1 - (estimate.standard_error / estimate.report.uncontrolled_error) ** 2)


def normal_cdf(x: float, sampler: lv.Sampler) -> lv.Estimate:
    def f(u: np.ndarray) -> np.ndarray:
        return np.asarray(0.5 + x * np.exp(-((x * u) ** 2) / 2) / np.sqrt(2 * np.pi))

    return lv.integrate(f, 1, sampler=sampler, n=10_000, seed=1)


def main() -> None:
    first, second = exponential(), damped()
    print(f"e^u: {first} (1.71828), coefficient {first.coefficient[0]:.5f} (1.69031),")
    print(f"  variance down {reduction(first):.3f}% (98.372%)")
    print(
        f"e^-x / (1 + x^2): {second} (0.5247971), variance down {reduction(second):.2f}% (94.82%)"
    )
    print(f"Phi(1.95): {normal_cdf(1.95, lv.IID())} plain,", end=" ")
    print(f"{normal_cdf(1.95, lv.Antithetic())} antithetic (0.974412)")
    blend = monte_carlo(lambda u: np.exp(np.hstack([u, 1 - u])), 1).blend()
    print(f"e^u blended with e^(1 - u): {blend}, weights {blend.coefficient.round(3)}")


if __name__ == "__main__":
    main()
