"""From discount factors and quoted volatilities to an autocall's price, and its vega by quote.

Usage: python examples/autocall_on_a_smile.py [picture.png]
"""

import sys
from collections.abc import Callable, Iterator

import numpy as np
from matplotlib.figure import Figure

from lowvar import finance

EXPIRIES = [0.25, 0.5, 1, 1.5, 2, 3]
STRIKES = [50, 60, 70, 80, 90, 100, 110, 120, 140]
QUOTES = [  # in per cent, a row for each expiry
    [49.7, 44.0, 38.4, 32.6, 26.5, 20.3, 17.1, 18.3, 22.0],
    [42.7, 38.1, 33.7, 29.2, 24.7, 20.4, 17.5, 17.1, 19.2],
    [36.9, 33.4, 30.0, 26.7, 23.5, 20.6, 18.3, 17.1, 17.5],
    [34.1, 31.1, 28.3, 25.6, 23.0, 20.7, 18.8, 17.6, 17.0],
    [32.3, 29.7, 27.3, 25.0, 22.8, 20.8, 19.2, 17.9, 17.0],
    [30.1, 28.0, 26.0, 24.2, 22.5, 21.0, 19.7, 18.5, 17.2],
]
DISCOUNT_FACTORS = {0.5: 0.9861, 1: 0.9714, 2: 0.9418, 3: 0.9126}


def autocall(spot: Callable[[float], np.ndarray]) -> Iterator[tuple[float, np.ndarray]]:
    alive = np.array(True)
    for year in (1, 2, 3):
        called = spot(year) >= 100
        yield year, np.where(alive & called, 100 + 8 * year, 0)
        alive = alive & ~called
    yield 3, alive * np.where(spot(3) >= 70, 100, spot(3))


def plot(vegas: np.ndarray) -> Figure:
    figure = Figure(figsize=(7.5, 4), layout="constrained")
    axes, largest = figure.subplots(), np.abs(vegas).max()
    image = axes.imshow(vegas, cmap="RdBu", vmin=-largest, vmax=largest, aspect="auto")
    for (row, column), vega in np.ndenumerate(vegas):
        colour = "white" if abs(vega) > largest / 2 else "black"
        axes.text(column, row, f"{round(vega, 2) + 0:.2f}", ha="center", va="center", color=colour)
    axes.set_xticks(range(len(STRIKES)), list(map(str, STRIKES)))
    axes.set_yticks(range(len(EXPIRIES)), list(map(str, EXPIRIES)))
    axes.set(xlabel="Strike", ylabel="Expiry, in years", title="The autocall's vega by quote")
    figure.colorbar(image, label="For one point of volatility")
    return figure


if __name__ == "__main__":
    model = finance.LocalVolatility.from_implied(
        spot=100,
        rate=finance.Curve.from_discount_factors(*zip(*DISCOUNT_FACTORS.items())),
        dividend=0.01,
        expiries=EXPIRIES,
        strikes=STRIKES,
        volatility=np.array(QUOTES) / 100,
    )
    risk = finance.sensitivities(finance.Contract(autocall), model, n=2**19, seed=1)
    print("price", risk.price)
    print("delta, with the quotes held", risk["spot"])
    print("vega of all the quotes together", risk["volatility"].apply(np.sum))
    print("by each discount factor", risk["rate"], sep="\n")
    if sys.argv[1:]:
        plot(risk["volatility"].value.reshape(len(EXPIRIES), -1) / 100).savefig(sys.argv[1])
