"""The sawtooth and Table 1 of Hickernell, Lemieux and Owen (2005), Statistical Science 20, 1-31."""

from functools import partial
from typing import Literal

import numpy as np

import lowvar as lv

TEETH = 50


def sawtooth(x: np.ndarray) -> np.ndarray:
    return np.asarray((1 + 2 * np.floor(TEETH * x[:, 0]) - TEETH * x[:, 0]) / TEETH)


def sawtooth_run(
    coefficient: Literal["mc", "auto"], sampler: lv.Sampler, replicates: int = 16
) -> lv.Estimate:
    return lv.integrate(
        sawtooth,
        1,
        sampler=sampler,
        n=TEETH * replicates,
        replicates=replicates,
        controls=lambda x: x[:, 0],
        control_means=0.5,
        coefficient=coefficient,
        seed=1,
    )


def f(x: np.ndarray) -> np.ndarray:
    return np.asarray(np.sin(np.pi * x.sum(axis=1)))


def h(x: np.ndarray) -> np.ndarray:
    return np.asarray((x.sum(axis=1) - 1) ** 3 - (x.sum(axis=1) - 1))


def coefficients() -> list[float]:
    """None, and the best for independent points, for strata and for nets."""
    runs = [
        lv.integrate(f, 2, controls=h, control_means=0, coefficient=name, seed=1)
        for name in ("mc", "gradient", "mixed_partial")
    ]
    return [0.0, *(float(run.coefficient[0]) for run in runs)]


def table_1() -> np.ndarray:
    """The constants of the asymptotic variances, for each design and each coefficient."""

    def densities(x: np.ndarray, beta: float) -> np.ndarray:
        s = x.sum(axis=1)
        slope = np.pi * np.cos(np.pi * s) - beta * (3 * (s - 1) ** 2 - 1)
        mixed = -(np.pi**2) * np.sin(np.pi * s) - beta * 6 * (s - 1)
        columns = (f(x) - beta * h(x)) ** 2, 2 * slope**2 / 12, mixed**2 * 3 / (144 * np.log(2))
        return np.column_stack(columns)

    runs = [lv.integrate(partial(densities, beta=b), 2, seed=1) for b in coefficients()]
    return np.array([run.value for run in runs]).T


def main() -> None:
    independent = sawtooth_run("mc", lv.IID(), 2000)
    gain = (independent.report.uncontrolled_error / independent.standard_error) ** 2
    print(f"Sawtooth, independent points: coefficient {independent.coefficient[0]:.4f} (0.9992),")
    print(f"  variance {gain:.0f} times lower (625.25)")
    harmed = sawtooth_run("mc", lv.Stratified(), 2000)
    loss = (harmed.standard_error / harmed.report.uncontrolled_error) ** 2
    print(f"Stratified, with that coefficient: variance {loss:.2f} times higher")
    automatic = sawtooth_run("auto", lv.Stratified())  # exact, so it warns that replicates agree
    print(f"Stratified, automatic: coefficient {automatic.coefficient[0]:.4f} (-1)")
    print("\nTable 1, ours (printed), for the coefficients", np.round(coefficients(), 3))
    printed = {
        "MC": [0.5, 0.00594, 0.00718, 0.00707],
        "strata": [0.8245, 0.0351, 0.0333, 0.0402],
        "net": [1.464, 0.297, 0.307, 0.294],
    }
    for (name, theirs), ours in zip(printed.items(), table_1()):
        print(f"{name:7}", *(f"{a:8.4g} ({b:<7})" for a, b in zip(ours, theirs)))


if __name__ == "__main__":
    main()
