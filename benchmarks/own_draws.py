"""Simulations and posteriors whose answers have closed forms."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import signal, special, stats


def chains(rng: np.random.Generator, shape: tuple[int, ...], rho: float) -> np.ndarray:
    """Stationary AR(1) series of standard normal variables, along the last axis."""
    noise = rng.normal(size=shape) * np.sqrt(1 - rho**2)
    noise[..., 0] /= np.sqrt(1 - rho**2)
    return signal.lfilter([1], [1, -rho], noise)


def umbrellas(
    windows: int, each: int, seed: int = 0, rho: float = 0
) -> tuple[np.ndarray, list[int], np.ndarray]:
    """The biases u_kn, the counts and the draws of umbrellas from -4 to 4 on a standard normal."""
    centres = np.linspace(-4, 4, windows)
    spring = (centres[1] - centres[0]) ** -2
    noise = chains(np.random.default_rng(seed), (windows, each), rho) / np.sqrt(1 + spring)
    x = (noise + (spring / (1 + spring) * centres)[:, None]).ravel()
    return spring / 2 * (x - centres[:, None]) ** 2, [each] * windows, x


def normal_surface(edges: np.ndarray) -> np.ndarray:
    """The true surface of `umbrellas`."""
    return -np.log(np.diff(special.ndtr(edges)) / np.diff(edges))


def ladder(
    means: np.ndarray, counts: np.ndarray, seed: int = 0, rho: float | np.ndarray = 0
) -> np.ndarray:
    """log q of unit normals, whose constants are equal. `rho` may differ between their chains."""
    rng = np.random.default_rng(seed)
    each = zip(means, counts, np.broadcast_to(rho, len(means)))
    x = np.concatenate([mean + chains(rng, (n,), r) for mean, n, r in each if n])
    return -((x[:, None] - means) ** 2) / 2


WEAK_LINK = np.array([0, 1, 2, 3, 7, 8, 9, 10.0])


def oscillators(each: int, seed: int = 0, rho: float = 0) -> tuple[np.ndarray, list[int]]:
    """u_kn of three springs, whose whole energies lie 0, 2 and 5 above the first's.

    From the first to the last, the enthalpy rises by 5 and the entropy by log(1 / 2).
    """
    deviations, floors = np.array([1, 0.7, 0.5])[:, None], np.array([0, 2, 5])[:, None]
    x = (deviations * chains(np.random.default_rng(seed), (3, each), rho)).ravel()
    return floors + (x / deviations) ** 2 / 2, [each] * 3


class Conjugate(NamedTuple):
    """A model whose one parameter is called x."""

    log_posterior: Callable[[dict[str, np.ndarray]], np.ndarray]
    draw: Callable[[np.random.Generator, int], np.ndarray]
    log_evidence: float


def log_beta(alpha: np.ndarray) -> float:
    return special.gammaln(alpha).sum() - special.gammaln(alpha.sum())


def dirichlet_multinomial() -> Conjugate:
    prior, seen = np.array([0.7, 1, 2, 1]), np.array([0, 12, 3, 30])
    return Conjugate(
        lambda p: np.log(p["x"]) @ (prior + seen - 1) - log_beta(prior),
        lambda rng, n: rng.dirichlet(prior + seen, n),
        log_beta(prior + seen) - log_beta(prior),
    )


def sorted_normals(size: int = 4, seen: float = 0.8) -> Conjugate:
    """Each of the sorted standard normal variables is seen once, with unit noise, at one value."""
    return Conjugate(
        lambda p: (
            special.gammaln(size + 1)
            + (stats.norm.logpdf(p["x"]) + stats.norm.logpdf(seen - p["x"])).sum(axis=-1)
        ),
        lambda rng, n: np.sort(rng.normal(seen / 2, 0.5**0.5, (n, size))),
        size * stats.norm.logpdf(seen, 0, 2**0.5),
    )


def log_wishart_constant(degrees: float, scale: np.ndarray) -> float:
    size = len(scale)
    log_root = (size * np.log(2) - np.linalg.slogdet(scale)[1]) / 2
    return degrees * log_root + special.multigammaln(degrees / 2, size)


def inverse_wishart(size: int = 3, rows: int = 12) -> Conjugate:
    """Normal data with mean 0."""
    data = np.random.default_rng(0).normal(size=(rows, size)).cumsum(axis=1)
    degrees, scale = size + 2 + rows, np.eye(size) + data.T @ data
    constant = log_wishart_constant(size + 2, np.eye(size)) + data.size / 2 * np.log(2 * np.pi)

    def log_posterior(p: dict[str, np.ndarray]) -> np.ndarray:
        trace = (np.linalg.inv(p["x"]) * scale).sum(axis=(-2, -1))
        return -((degrees + size + 1) * np.linalg.slogdet(p["x"])[1] + trace) / 2 - constant

    return Conjugate(
        log_posterior,
        lambda rng, n: stats.invwishart(degrees, scale).rvs(n, random_state=rng),
        log_wishart_constant(degrees, scale) - constant,
    )


def lkj(size: int = 4, degrees: int = 7) -> Conjugate:
    """The law of a sample's correlations, in proportion to det^((degrees - size - 1) / 2)."""

    def draw(rng: np.random.Generator, n: int) -> np.ndarray:
        z = rng.normal(size=(n, size, degrees))
        z /= np.linalg.norm(z, axis=2, keepdims=True)
        return z @ z.swapaxes(1, 2)

    return Conjugate(
        lambda p: (degrees - size - 1) / 2 * np.linalg.slogdet(p["x"])[1],
        draw,
        special.multigammaln(degrees / 2, size) - size * special.gammaln(degrees / 2),
    )


def von_mises() -> Conjugate:
    """A uniform prior, and two readings of concentration 3 on either side of the angle pi."""
    seen = np.array([2.5, -2.9])
    pull = 3 * np.exp(1j * seen).sum()
    return Conjugate(
        lambda p: stats.vonmises(3).logpdf(p["x"][..., None] - seen).sum(-1) - np.log(2 * np.pi),
        lambda rng, n: rng.vonmises(np.angle(pull), abs(pull), n),
        np.log(special.i0(abs(pull)) / (2 * np.pi * special.i0(3)) ** 2),
    )


CONJUGATES = {
    "simplex": dirichlet_multinomial(),
    "ordered": sorted_normals(),
    "covariance": inverse_wishart(),
    "correlation": lkj(),
    "circular": von_mises(),
}
