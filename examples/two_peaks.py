"""Two narrow peaks in eight dimensions, whose integral is 1, from the function alone."""

import numpy as np
from numpy.typing import NDArray

import lowvar as lv

WIDTH = 0.05


def two_peaks(x: NDArray[np.float64]) -> NDArray[np.float64]:
    bells = [np.exp(-((x - centre) ** 2).sum(axis=1) / (2 * WIDTH**2)) for centre in (1 / 3, 2 / 3)]
    return np.asarray((bells[0] + bells[1]) / 2 / (2 * np.pi * WIDTH**2) ** 4)


if __name__ == "__main__":
    est = lv.integrate(two_peaks, 8, rtol=1e-4, adapt=True, seed=1)
    print(f"integral {est} from {est.n} evaluations")
    print("learned", est.adaptation)
    print("centres", est.adaptation.centres.round(2))
