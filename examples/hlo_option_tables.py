"""Tables 3 and 4 of Hickernell, Lemieux and Owen (2005): an Asian call with three controls."""

from math import erf, sqrt
from typing import Literal, NamedTuple

import numpy as np

import lowvar as lv

TIMES = np.arange(1, 17) / 16
PATHS = lv.BrownianMotion(TIMES, construction="forward")
N = 24_565
DISCOUNT = np.exp(-0.05)
LOG_MEANS = np.log(100) + (0.05 - 0.3**2 / 2) * TIMES


def known_means() -> dict[str, float]:
    """Of the geometric call h, and of the two averages less the strike, A and G."""
    variance = 0.3**2 * np.minimum.outer(TIMES, TIMES).mean()
    forward = np.exp(LOG_MEANS.mean() + variance / 2)
    d = (LOG_MEANS.mean() - np.log(120)) / np.sqrt(variance)
    above, exercised = ((1 + erf(z / np.sqrt(2))) / 2 for z in (d + np.sqrt(variance), d))
    return {
        "h": DISCOUNT * (forward * above - 120 * exercised),
        "A": DISCOUNT * (100 * np.exp(0.05 * TIMES).mean() - 120),
        "G": DISCOUNT * (forward - 120),
    }


MEANS = known_means()
CONTROL_MEANS = {
    "0": None,
    "1": [MEANS["h"]],
    "3": list(MEANS.values()),
    "B": None,
    "BB": [MEANS["h"] - MEANS["G"]],
}


class Design(NamedTuple):
    sampler: lv.Sampler
    replicates: int
    coefficient: Literal["mc", "replicates"]


DESIGNS = {
    "MC": Design(lv.IID(), 5, "mc"),
    "QMC(2)": Design(lv.Faure("shift"), 85, "replicates"),
    "QMC(3)": Design(lv.Faure("shift"), 5, "mc"),
}

Payoffs = np.ndarray | tuple[np.ndarray, np.ndarray]  # alone, or with their controls


def payoffs(w: np.ndarray, row: str) -> Payoffs:
    log_prices = LOG_MEANS + 0.3 * w
    a = DISCOUNT * (np.exp(log_prices).mean(axis=1) - 120)
    g = DISCOUNT * (np.exp(log_prices.mean(axis=1)) - 120)
    f, h = np.maximum(a, 0), np.maximum(g, 0)
    bounded = f - a + MEANS["A"]  # by put-call parity
    three = np.column_stack([h, a, g])
    rows: dict[str, Payoffs] = {
        "0": f,
        "1": (f, h),
        "3": (f, three),
        "B": bounded,
        "BB": (bounded, h - g),
    }
    return rows[row]


def run(row: str, design: str, seed: int, repeats: int = 1) -> lv.Estimate:
    """With `repeats` times the paper's replicates, to pin its error down."""
    sampler, replicates, coefficient = DESIGNS[design]
    return lv.integrate(
        lambda w: payoffs(w, row),
        PATHS,
        sampler=sampler,
        n=N * repeats,
        replicates=replicates * repeats,
        control_means=CONTROL_MEANS[row],
        coefficient=coefficient,
        seed=seed,
    )


def coefficients(design: str, repeats: int = 1) -> np.ndarray:
    return np.concatenate([run(row, design, 1, repeats).coefficient for row in ("1", "3", "BB")])


def error(row: str, design: str, repeats: int = 20) -> float:
    return run(row, design, 2, repeats).standard_error * sqrt(repeats)


def main() -> None:
    print("Table 3, ours (printed). Each is one random fit.")
    table_3 = {
        "MC": [1.10, 1.04, 0.534, -0.525, 0.988],
        "QMC(2)": [1.08, 1.01, 1.33, -1.37, 1.03],
        "QMC(3)": [1.10, 1.04, 0.519, -0.510, 0.987],
    }
    for design, printed in table_3.items():
        print(
            f"{design:7}", *(f"{a:6.3f} ({b:6.3f})" for a, b in zip(coefficients(design), printed))
        )
    print("\nTable 4, root mean squared error, ours (printed). The paper's last column rests on")
    print("five replicates, and ours on a hundred.\n  ", *(f"{name:>19}" for name in DESIGNS))
    table_4 = {
        "0": [4.41e-2, 2.05e-2, 3.70e-3],
        "1": [2.99e-3, 2.16e-3, 1.34e-3],
        "3": [2.08e-3, 1.48e-3, 1.04e-3],
        "B": [9.05e-2, 1.69e-2, 2.94e-3],
        "BB": [2.81e-3, 1.52e-3, 7.35e-4],
    }
    for row, printed in table_4.items():
        print(f"{row:2}", *(f"{error(row, d):.2e} ({b:.2e})" for d, b in zip(DESIGNS, printed)))


if __name__ == "__main__":
    main()
