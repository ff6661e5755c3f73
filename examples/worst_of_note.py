"""A note on the worst of three assets: its price, and every risk in one pass."""

from collections.abc import Callable, Iterator

import numpy as np

from lowvar import finance


def worst_of(spot: Callable[[float], np.ndarray]) -> Iterator[tuple[float, np.ndarray]]:
    alive = np.True_
    for quarter in range(1, 13):
        worst = np.min(spot(quarter / 4))
        yield quarter / 4, np.where(alive & (worst >= 100), 100 + 2 * quarter, 0)
        alive = alive & (worst < 100)
    yield 3, np.where(alive, np.where(worst >= 60, 100, worst), 0)


note = finance.Contract(worst_of)
model = finance.BlackScholes(
    spot={"A": 100, "B": 100, "C": 100},
    rate=0.03,
    volatility={"A": 0.2, "B": 0.25, "C": 0.3},
    dividend=0.01,
    correlation=np.array([[1, 0.5, 0.5], [0.5, 1, 0.5], [0.5, 0.5, 1]]),
)

if __name__ == "__main__":
    print("price", finance.price(note, model, atol=0.01, seed=1))
    print(finance.sensitivities(note, model, n=2**18, seed=1))
