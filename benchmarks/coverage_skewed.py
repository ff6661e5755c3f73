"""The problems of the coverage study whose errors are far from normal, or easily too small."""

import sys
from functools import partial
from pathlib import Path

import numpy as np
from coverage_problems import CASES, integral
from own_draws import chains
from scipy import special, stats

import lowvar as lv
from lowvar import finance

sys.path.append(str(Path(__file__).parents[1] / "examples"))
from kong_2003 import section_5_1

MODEL = finance.BlackScholes(100, 0.03, 0.25, 0.01)
LOOKBACK_RISKS = {"delta": 0.198636, "gamma": 0.031239}  # Goldman, Sosin and Gatto (1979)


def add_unbounded() -> None:
    z = lv.Normal(0.0)
    call = lambda z: np.maximum(100 * np.exp(0.25 * z - 0.25**2 / 2) - 100, 0)
    ordinary = {
        "exp(z)": (np.exp, z, np.exp(0.5)),
        "a call": (call, z, 100 * (2 * special.ndtr(0.125) - 1)),
        "x^-0.3": (lambda x: x**-0.3, 1, 1 / 0.7),
    }
    for name, problem in ordinary.items():
        integral(f"unbounded: {name}", *problem)
        integral(f"unbounded: {name}, to rtol 1e-3", *problem, rtol=1e-3)
    integral("unbounded: exp(1.5 z)", lambda z: np.exp(1.5 * z), z, np.exp(1.125))
    integral("unbounded: z^2", np.square, z, 1)
    integral("unbounded: log x, on a lattice", np.log, 1, -1, sampler=lv.Lattice())
    integral("unbounded: a gamma variable squared", np.square, stats.gamma(2), 6)
    integral(
        "unbounded: (1 + x)^-1.7 on a half line",
        lambda x: (1 + x) ** -1.7,
        lv.Box(0, np.inf),
        1 / 0.7,
    )
    several = lambda z: np.exp(z @ [0.9, 0.3, 0.1])
    integral("unbounded: 3 dimensions", several, lv.Normal(np.zeros(3)), np.exp(0.455))
    integral(
        "unbounded: with a control", np.exp, z, np.exp(0.5), controls=lambda z: z, control_means=0
    )
    integral("unbounded: 4 replicates", np.exp, z, np.exp(0.5), replicates=4)
    integral("Bayesian, x^-0.4", lambda x: x**-0.4, 1, 1 / 0.6, error="bayesian")

    variances = np.array([np.exp(0.25) * np.expm1(0.25), 0.25])
    growing = lambda z: np.exp(z[:, 0] / 2) + z[:, 1] / 2
    CASES["unbounded function, first-order index"] = (
        lambda seed: lv.sobol_indices(
            growing, lv.Normal(np.zeros(2)), n=2**14, seed=seed, threads=1
        ).first[0],
        variances[0] / variances.sum(),
    )
    CASES["tail mean at 0.9999 of exp(z)"] = (
        lambda seed: lv.tail_mean(np.exp, z, 0.9999, n=2**13, seed=seed, threads=1),
        np.exp(0.5) * special.ndtr(1 - special.ndtri(0.9999)) / 1e-4,
    )
    CASES["importance sampling, unbounded weights"] = (
        lambda seed: lv.importance_sampling(
            lambda x: -((x[:, 0] - 1) ** 2) / 2, [z], n=4096, seed=seed, threads=1
        ),
        np.sqrt(2 * np.pi),
    )

    def own_points(seed: int) -> lv.Estimate:
        x = np.vstack([lv.Sobol().points(256, 1, seed=seed, replicate=r) for r in range(16)])
        return lv.estimate(x**-0.3, replicates=np.repeat(np.arange(16), 256), threads=1)

    CASES["unbounded: the user's own replicates"] = own_points, 1 / 0.7

    options = {"n": 4096, "smooth": False, "threads": 1}
    square = finance.Contract(lambda spot: [(1, spot(1) ** 2)])
    CASES["contract: a square, no smoothing, by volatility"] = (
        lambda seed: finance.sensitivities(square, MODEL, seed=seed, **options)["volatility"],
        2 * 0.25 * 100**2 * np.exp(0.01 + 0.25**2),
    )


def add_jumps() -> None:
    for place, replicates in (0.501, 4), (0.5001, 16):
        f = lambda x, place=place: x[:, 1] + (x[:, 0] < place)
        integral(
            f"jump at {place}, {replicates} replicates", f, 2, 0.5 + place, replicates=replicates
        )


def add_prices() -> None:
    put = finance.Bermudan(lambda spot, t: np.maximum(45 - spot(t), 0), np.arange(1, 13) / 12)
    model = finance.BlackScholes(100, 0.05, 0.2)
    CASES["model: Bermudan far out of the money"] = (
        lambda seed: finance.price(put, model, n=1024, seed=seed, threads=1),
        3.112e-5,
    )
    lookback = finance.Lookback(None, [1.0], right="put", past=[105], continuous=True)
    near = finance.BlackScholes(104.9, 0.03, 0.25, 0.01)

    def risk(seed: int, name: str) -> lv.Estimate:
        return getattr(finance.greeks(lookback, near, n=4096, seed=seed, threads=1), name)

    CASES["model: lookback beside its level, by spot"] = (
        partial(risk, name="delta"),
        LOOKBACK_RISKS["delta"],
    )
    CASES["gamma of a lookback beside its level"] = (
        partial(risk, name="gamma"),
        LOOKBACK_RISKS["gamma"],
    )


def add_draws() -> None:
    def undeclared(seed: int, rho: float) -> lv.Estimate:
        means = np.arange(3)
        x = (chains(np.random.default_rng(seed), (3, 2000), rho) + means[:, None]).ravel()
        return lv.fit_measure(-((x[:, None] - means) ** 2) / 2, [2000] * 3, threads=1).log_ratio(
            2, 0
        )

    for rho in 0.05, 0.2, 0.9:
        CASES[f"fit, undeclared AR(1) {rho}"] = partial(undeclared, rho=rho), 0
    for name in "free", "projected", "constrained":
        CASES[f"fit, skewed weights, {name}"] = (
            lambda seed, name=name: section_5_1(seed=seed)[name],
            np.log(0.939444),
        )

    def wide_tails(seed: int, dim: int) -> lv.Estimate:
        rng = np.random.default_rng(seed)
        draws = rng.normal(0, np.where(rng.random((4000, dim)) < 0.002, 10, 1))
        both = lambda x: np.logaddexp(np.log(0.998) - x**2 / 2, np.log(0.0002) - x**2 / 200)
        log_posterior = lambda x: (both(x) - np.log(2 * np.pi) / 2).sum(axis=1)
        return lv.marginal_likelihood(log_posterior, draws, seed=seed, threads=1)

    CASES["marginal likelihood, a thin, wide tail"] = partial(wide_tails, dim=1), 0
    CASES["marginal likelihood, four thin, wide tails"] = partial(wide_tails, dim=4), 0


add_unbounded()
add_jumps()
add_prices()
add_draws()
