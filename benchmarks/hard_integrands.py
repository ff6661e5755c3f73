"""Integrands on the unit cube that plain points find hard, each with its exact integral."""

from collections.abc import Callable
from dataclasses import dataclass
from math import factorial

import numpy as np
from scipy import integrate, special, stats

Function = Callable[[np.ndarray], np.ndarray]
scores = special.ndtri


@dataclass(frozen=True)
class Integrand:
    f: Function
    dim: int
    integral: float


def quad(f: Callable[[float], float], low: float, high: float, *points: float) -> float:
    return integrate.quad(f, low, high, points=points or None, epsabs=0, epsrel=1e-12, limit=500)[0]


def bell(x: np.ndarray, centre: np.ndarray | float, width: np.ndarray | float) -> np.ndarray:
    """A normal density, divided by its mass inside the cube."""
    centre, width = np.broadcast_to(centre, x.shape[1]), np.broadcast_to(width, x.shape[1])
    inside = special.ndtr((1 - centre) / width) - special.ndtr(-centre / width)
    constant = np.prod(np.sqrt(2 * np.pi) * width * inside)
    return np.exp(-(((x - centre) / width) ** 2).sum(axis=1) / 2) / constant


def peak(dim: int) -> Integrand:
    return Integrand(lambda x: bell(x, np.linspace(0.35, 0.65, dim), 0.05), dim, 1)


def peaks(dim: int, *each: tuple[float, np.ndarray | float, float]) -> Integrand:
    """Each is a mass, a centre and a width."""
    f = lambda x: sum(mass * bell(x, centre, width) for mass, centre, width in each)
    return Integrand(f, dim, sum(mass for mass, _, _ in each))


def ridge(dim: int, width: float, correlation: float) -> Integrand:
    covariance = width**2 * (correlation + (1 - correlation) * np.eye(dim))
    whitener = np.linalg.inv(np.linalg.cholesky(covariance)).T
    constant = np.linalg.det(whitener) / (2 * np.pi) ** (dim / 2)
    f = lambda x: constant * np.exp(-(((x - 0.5) @ whitener) ** 2).sum(axis=1) / 2)
    return Integrand(f, dim, 1)


def branches(x: np.ndarray) -> np.ndarray:
    a, b = scores(x) @ [1, 1] / np.sqrt(2), scores(x) @ [1, -1] / np.sqrt(2)
    return (abs(a) > 4 + 0.2 * b**2) | (abs(b) > 4.5)


def separable(g: Callable, dim: int, *points: float) -> Integrand:
    return Integrand(lambda x: g(x).prod(axis=1), dim, quad(g, 0, 1, *points) ** dim)


def radial(g: Callable, dim: int, *points: float) -> Integrand:
    """A function of the distance from the centre, which is negligible at 1/2."""
    area = 2 * np.pi ** (dim / 2) / special.gamma(dim / 2)
    total = area * quad(lambda r: g(r) * r ** (dim - 1), 0, 0.5, *points)
    return Integrand(lambda x: g(np.linalg.norm(x - 0.5, axis=1)), dim, total)


def in_scores(log_density: Function, dim: int) -> Integrand:
    """A normalized density of the normal scores."""

    def f(x: np.ndarray) -> np.ndarray:
        z = scores(x)
        return np.exp(log_density(z) - log_normal(z).sum(axis=1))

    return Integrand(f, dim, 1)


def log_normal(
    z: np.ndarray, mean: np.ndarray | float = 0, width: np.ndarray | float = 1
) -> np.ndarray:
    return -(((z - mean) / width) ** 2) / 2 - np.log(width * np.sqrt(2 * np.pi))


TEN = {
    "peak 4": peak(4),
    "peak 8": peak(8),
    "peak 16": peak(16),
    "two peaks 4": peaks(4, (0.5, 1 / 3, 0.05), (0.5, 2 / 3, 0.05)),
    "two peaks 8": peaks(8, (0.5, 1 / 3, 0.05), (0.5, 2 / 3, 0.05)),
    "ridge 6": ridge(6, 0.08, 0.95),
    "faces 3": Integrand(lambda x: (0.6 * x**-0.4).prod(axis=1), 3, 1),
    "corner 8": Integrand(lambda x: (1 + x.sum(axis=1)) ** -9, 8, 1 / factorial(9)),
    "tail 10": Integrand(lambda x: scores(x).sum(axis=1) > 4 * np.sqrt(10), 10, special.ndtr(-4)),
    "branches 2": Integrand(
        branches,
        2,
        2 * special.ndtr(-4.5)
        + quad(lambda b: 2 * special.ndtr(-4 - 0.2 * b**2) * stats.norm.pdf(b), -4.5, 4.5),
    ),
}


def banana(z: np.ndarray) -> np.ndarray:
    bend = log_normal(z[:, 1], 1.5 * z[:, 0] ** 2 - 0.6, 0.08)
    return log_normal(z[:, 0], 0, 0.35) + bend + log_normal(z[:, 2:], 0.3, 0.3).sum(axis=1)


CENTRES = np.random.default_rng(0).uniform(0.2, 0.8, (5, 6))

# The learner's thresholds were chosen on the ten above and on these.
TUNED_ON = {
    "three unequal peaks 6": peaks(
        6, (0.7, CENTRES[0], 0.05), (0.25, CENTRES[1], 0.04), (0.05, CENTRES[2], 0.06)
    ),
    "banana 4": in_scores(banana, 4),
    "ring 2": radial(lambda r: np.exp(-(((r - 0.3) / 0.02) ** 2) / 2), 2, 0.3),
    "shell 4": radial(lambda r: np.exp(-(((r - 0.25) / 0.03) ** 2) / 2), 4, 0.25),
    "cusps 5": separable(lambda t: np.exp(-20 * abs(t - 0.4)), 5, 0.4),
    "against a face 6": separable(lambda t: np.exp(-15 * t), 6),
    "Cauchy peak 6": separable(lambda t: 1 / (1e-3 + (t - 0.6) ** 2), 6, 0.6),
    "signed peak 5": Integrand(
        lambda x: bell(x, 0.5, 0.06) * np.cos(20 * (x[:, 0] - 0.5)), 5, np.exp(-0.72)
    ),
    "peak on a floor 4": Integrand(lambda x: 1 + x[:, 0] + bell(x, 0.6, 0.04), 4, 2.5),
    "small ball 5": radial(lambda r: r < 0.2, 5, 0.2),
}


def funnel(z: np.ndarray) -> np.ndarray:
    widths = 0.15 * np.exp(1.5 * z[:, :1])
    return log_normal(z[:, 0], 0, 0.4) + log_normal(z[:, 1:], 0, widths).sum(axis=1)


def cross(z: np.ndarray) -> np.ndarray:
    a, b = (z[:, 0] + z[:, 1]) / np.sqrt(2), (z[:, 0] - z[:, 1]) / np.sqrt(2)
    arms = [log_normal(u, 0, 0.7) + log_normal(v, 0, 0.04) for u, v in ((a, b), (b, a))]
    return np.logaddexp(*arms) - np.log(2) + log_normal(z[:, 2], -1, 0.2)


def dirichlet(x: np.ndarray) -> np.ndarray:
    rest = np.maximum(1 - x.sum(axis=1), 0)
    return x.prod(axis=1) * rest**2 * factorial(12) / 2


def gamma_ridge(x: np.ndarray) -> np.ndarray:
    """A function of the sum of exponential variables, which is gamma distributed."""
    return np.exp(-((-np.log(x).sum(axis=1) - 16) ** 2) / 2)


def helix(z: np.ndarray) -> np.ndarray:
    turn = 4 * z[:, 0]
    around = log_normal(z[:, 1], 0.6 * np.cos(turn), 0.08) + log_normal(
        z[:, 2], 0.6 * np.sin(turn), 0.08
    )
    return log_normal(z[:, 0], 0, 0.5) + around


# These were written after that. Only the error bar's allowance for skew was set with them in view.
HELD_OUT = {
    "funnel 5": in_scores(funnel, 5),
    "cross 3": in_scores(cross, 3),
    "helix 3": in_scores(helix, 3),
    "Dirichlet 5": Integrand(dirichlet, 5, 1),
    "gamma ridge 6": Integrand(
        gamma_ridge, 6, quad(lambda s: stats.gamma.pdf(s, 6) * np.exp(-((s - 16) ** 2) / 2), 0, 40)
    ),
    "both faces 4": separable(lambda t: (t * (1 - t)) ** -0.3, 4),
    "log faces 7": Integrand(lambda x: (np.log(x) ** 2).prod(axis=1), 7, 2**7),
    "four of twenty": Integrand(lambda x: bell(x[:, [2, 7, 11, 19]], 0.8, 0.03), 20, 1),
    "far call 12": Integrand(
        lambda x: np.maximum(np.exp(scores(x).sum(axis=1) / 12**0.5) - np.exp(3), 0),
        12,
        np.exp(0.5) * special.ndtr(-2) - np.exp(3) * special.ndtr(-3),
    ),
    "wave packet 4": separable(
        lambda t: np.exp(-(((t - 0.4) / 0.1) ** 2)) * (1.2 + np.sin(60 * t)), 4
    ),
}


def genz(dim: int) -> dict[str, Integrand]:
    a = np.linspace(1, 0.4, dim)
    oscillatory = (np.exp(1j) * np.prod(np.expm1(2j * a) / (2j * a))).real
    return {
        f"oscillatory {dim}": Integrand(lambda x: np.cos(1 + 2 * x @ a), dim, oscillatory),
        f"exponential {dim}": Integrand(
            lambda x: np.exp(x @ a / dim), dim, np.prod(np.expm1(a / dim) * dim / a)
        ),
        f"broad bell {dim}": Integrand(lambda x: bell(x, 0.45, 0.7 / a), dim, 1),
    }


SMOOTH = (
    genz(2)
    | genz(5)
    | genz(12)
    | {
        "quadratic 20": Integrand(lambda x: (x - 0.3).sum(axis=1) ** 2, 20, 20 / 12 + 16),
    }
)


def asian(z: np.ndarray) -> np.ndarray:
    """A call at 100 on the mean of 64 prices, with the rate 0.05 and the volatility 0.3."""
    logs = np.cumsum(0.005 / 64 + 0.3 / 8 * z, axis=1)
    return np.exp(-0.05) * np.maximum(100 * np.exp(logs).mean(axis=1) - 100, 0)
