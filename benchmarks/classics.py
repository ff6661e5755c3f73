"""Classic test functions for cubature, sensitivity analysis and multilevel sampling."""

from collections.abc import Callable
from functools import cache, reduce
from math import factorial
from typing import NamedTuple

import numpy as np
from scipy import integrate, special

import lowvar as lv

Integrand = Callable[[np.ndarray], np.ndarray]

# Genz's (1984) families, with the usual sum of the coefficients of each.
DIFFICULTY = {
    "oscillatory": 9.0,
    "product peak": 7.25,
    "corner peak": 1.85,
    "Gaussian": 7.03,
    "continuous": 20.4,
    "discontinuous": 4.3,
}


def genz(family: str, a: np.ndarray, u: np.ndarray) -> tuple[Integrand, float]:
    """A function on the unit cube, and its integral. `a` sets how hard it is, and `u` where."""
    dim = len(a)
    if family == "oscillatory":
        phase = 2 * np.pi * u[0]
        return lambda x: np.cos(phase + x @ a), np.cos(phase + a.sum() / 2) * np.sinc(
            a / 2 / np.pi
        ).prod()
    if family == "product peak":
        return (
            lambda x: (1 / (a**-2 + (x - u) ** 2)).prod(axis=1),
            np.prod(a * (np.arctan(a * (1 - u)) + np.arctan(a * u))),
        )
    if family == "corner peak":  # a mixture of exponentials
        mixed = lambda t: t**dim * np.exp(-t) * special.exprel(-a * t).prod() / factorial(dim)
        return (
            lambda x: (1 + x @ a) ** -(dim + 1.0),
            integrate.quad(mixed, 0, 200, epsabs=0, epsrel=1e-13)[0],
        )
    if family == "Gaussian":
        return (
            lambda x: np.exp(-((x - u) ** 2) @ a**2),
            np.prod(np.sqrt(np.pi) / (2 * a) * (special.erf(a * (1 - u)) + special.erf(a * u))),
        )
    if family == "continuous":
        return (
            lambda x: np.exp(-np.abs(x - u) @ a),
            np.prod(-(np.expm1(-a * u) + np.expm1(a * (u - 1))) / a),
        )
    edges = np.where(np.arange(dim) < 2, u, 1)
    return lambda x: np.exp(x @ a) * (x < edges).all(axis=1), np.prod(np.expm1(a * edges) / a)


def random_genz(family: str, dim: int, seed: int) -> tuple[Integrand, float]:
    a, u = np.random.default_rng([dim, seed]).random((2, dim))
    return genz(family, a * DIFFICULTY[family] / a.sum(), u)


def keister(dim: int) -> tuple[Integrand, lv.Domain, float]:
    """The integral of cos(|x|) exp(-|x|^2) over all space."""
    scale = np.pi ** (dim / 2)
    return (
        lambda x: scale * np.cos(np.sqrt(np.einsum("ij,ij->i", x, x))),
        lv.Normal(np.zeros(dim), 0.5),
        scale * special.hyp1f1(dim / 2, 0.5, -0.25),
    )


class Sensitivity(NamedTuple):
    """A function of uniform inputs, with its first-order and total indices."""

    f: Integrand
    box: lv.Box
    first: np.ndarray
    total: np.ndarray


def ishigami() -> Sensitivity:
    one, two, both = (1 + 0.1 * np.pi**4 / 5) ** 2 / 2, 49 / 8, 0.08 * np.pi**8 / 225
    variance = one + two + both
    return Sensitivity(
        lambda x: np.sin(x[:, 0]) * (1 + 0.1 * x[:, 2] ** 4) + 7 * np.sin(x[:, 1]) ** 2,
        lv.Box(-np.pi, [np.pi] * 3),
        np.array([one, two, 0]) / variance,
        np.array([one + both, two, both]) / variance,
    )


def g_function(a: tuple[float, ...] = (0, 1, 4.5, 9, 99, 99, 99, 99)) -> Sensitivity:
    shifts = np.array(a)
    parts = 1 / (3 * (1 + shifts) ** 2)
    product = (1 + parts).prod()
    return Sensitivity(
        lambda x: ((np.abs(4 * x - 2) + shifts) / (1 + shifts)).prod(axis=1),
        lv.Box(0, [1] * len(a)),
        parts / (product - 1),
        parts / (1 + parts) * product / (product - 1),
    )


def _flow(x: np.ndarray) -> np.ndarray:
    radius, reach, upper, upper_head, lower, lower_head, length, conductivity = x.T
    log = np.log(reach / radius)
    resistance = log * (1 + upper / lower) + 2 * length * upper / (radius**2 * conductivity)
    return 2 * np.pi * upper * (upper_head - lower_head) / resistance


@cache
def borehole() -> Sensitivity:
    """Its indices are by Gauss's rule, which is in the logarithm of the second input."""
    box = lv.Box(
        [0.05, 100, 63070, 990, 63.1, 700, 1120, 9855],
        [0.15, 50000, 115600, 1110, 116, 820, 1680, 12045],
    )
    rules = [special.roots_sh_legendre(n) for n in (7, 12, 4, 2, 5, 2, 6, 4)]
    nodes = [low + u * (high - low) for (u, _), low, high in zip(rules, box.lower, box.upper)]
    nodes[1] = 100 * 500 ** rules[1][0]
    weights = [w for _, w in rules]
    weights[1] = weights[1] * nodes[1] / (weights[1] @ nodes[1])
    grid = np.stack(np.meshgrid(*nodes, indexing="ij"), axis=-1)
    mass = reduce(np.multiply.outer, weights)
    values = _flow(grid.reshape(-1, 8)).reshape(mass.shape)
    values -= (mass * values).sum()

    def explained(averaged: int | tuple[int, ...]) -> float:
        squares = (mass * values).sum(averaged) ** 2 / mass.sum(averaged)
        return squares.sum() / (mass * values**2).sum()

    first = [explained(tuple({*range(8)} - {j})) for j in range(8)]
    return Sensitivity(_flow, box, np.array(first), 1 - np.array(list(map(explained, range(8)))))


SENSITIVITIES = {"Ishigami": ishigami, "g": g_function, "borehole": borehole}

# A call at 100 on the mean over a year, with the spot 100 and the rate 0.05, by its volatility. The
# first price is extrapolated from exact steps; the second is from Linetsky (2004), Operations
# Research 52, 856-867.
ASIAN_PRICES = {0.2: 5.76309, 0.5: 12.32078453}


def euler_asian(path: np.ndarray, volatility: float) -> np.ndarray:
    """By Euler's steps and the trapezoid rule, from a Brownian path at equal steps."""
    steps = path.shape[1]
    price, total, before = 100.0, 50.0, 0.0
    for now in path.T:
        price = price * (1 + 0.05 / steps + volatility * (now - before))
        total, before = total + price, now
    return np.exp(-0.05) * np.maximum((total - price / 2) / steps - 100, 0)


def asian_difference(level: int, path: np.ndarray, volatility: float = 0.5) -> np.ndarray:
    coarse = euler_asian(path[:, 1::2], volatility) if level else 0
    return euler_asian(path, volatility) - coarse


def asian_paths(level: int) -> lv.Domain:
    steps = 2 << level
    return lv.BrownianMotion(np.arange(1, steps + 1) / steps, construction="bridge")
