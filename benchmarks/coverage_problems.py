"""The problems of the coverage study, each with its true value."""

import dataclasses
from collections.abc import Callable
from functools import cache, partial

import classics
import contracts
import desk
import numpy as np
from hard_integrands import TEN
from own_draws import CONJUGATES, chains, ladder, normal_surface, oscillators, umbrellas
from scipy import integrate, special, stats

import lowvar as lv
from lowvar import finance

Case = tuple[Callable[[int], lv.Estimate], float]
CASES: dict[str, Case] = {}


def integral(name: str, f: Callable, domain: object, truth: float, **options: object) -> None:
    if "atol" not in options and "rtol" not in options:
        options.setdefault("n", 4096)
    CASES[name] = lambda seed: lv.integrate(f, domain, seed=seed, threads=1, **options), truth


def add_genz() -> None:
    """Genz (1984), in four dimensions."""
    a, u = np.array([1.0, 0.8, 0.6, 0.4]), np.array([0.3, 0.6, 0.45, 0.7])
    gentle = ("corner peak", "discontinuous")
    families = {
        name: classics.genz(name, a if name in gentle else 4 * a, u) for name in classics.DIFFICULTY
    }
    families["oscillatory"] = classics.genz("oscillatory", 4 * a, np.full(4, 1 / (2 * np.pi)))
    for name, (f, truth) in families.items():
        integral(f"Genz {name}, Sobol", f, 4, truth)
        for sampler in (lv.Sobol(), lv.Lattice()):
            kind = type(sampler).__name__
            integral(
                f"Bayesian, Genz {name}, {kind}", f, 4, truth, sampler=sampler, error="bayesian"
            )
    samplers = {
        "lattice": lv.Lattice(),
        "Faure": lv.Faure(),
        "Halton": lv.Halton(),
        "Niederreiter": lv.Niederreiter(),
        "Kronecker": lv.Kronecker(),
        "Latin hypercube": lv.LatinHypercube(),
        "strata": lv.Stratified(),
        "independent": lv.IID(),
        "linear scramble": lv.Sobol("linear"),
        "antithetic": lv.Antithetic(),
    }
    for name, sampler in samplers.items():
        integral(
            f"Genz continuous, {name}",
            families["continuous"][0],
            4,
            families["continuous"][1],
            sampler=sampler,
        )
    integral(
        "Genz Gaussian, to rtol 1e-3",
        families["Gaussian"][0],
        4,
        families["Gaussian"][1],
        rtol=1e-3,
    )
    integral(
        "Genz oscillatory, to atol 1e-2, independent",
        families["oscillatory"][0],
        4,
        families["oscillatory"][1],
        atol=1e-2,
        sampler=lv.IID(),
    )


def add_other_integrals() -> None:
    keister = stats.chi(6).expect(lambda r: np.cos(r / np.sqrt(2))) * np.pi**3
    f = lambda z: np.pi**3 * np.cos(np.sqrt((z**2).sum(axis=1) / 2))
    integral("Keister, 6 dimensions", f, lv.Normal(np.zeros(6)), keister)
    integral("Keister, to atol 0.02", f, lv.Normal(np.zeros(6)), keister, atol=0.02)
    integral("kink", lambda x: np.maximum(x.sum(axis=1) - 1.2, 0), 2, 0.8**3 / 6)
    integral("jump", lambda x: x.sum(axis=1) > 1.2, 2, 0.32)
    integral("jump, to atol 1e-3", lambda x: x.sum(axis=1) > 1.2, 2, 0.32, atol=1e-3)
    integral("jump in one dimension", lambda x: x < 0.5001, 1, 0.5001)
    stepped = lambda x: x[:, 1] + (x[:, 0] < 0.501)
    integral("jump across one coordinate, on a slope", stepped, 2, 1.001)
    integral("the same, to atol 1e-5", stepped, 2, 1.001, atol=1e-5)
    early = lambda x: np.cos(x[:, 0]) * x[:, 2] + 2 * (x[:, 1] < 0.4142)
    early_truth = np.sin(1) / 2 + 0.8284
    integral("jump that shows only early, to atol 1e-4", early, 3, early_truth, atol=1e-4)
    control = {"controls": lambda x: x[:, 0] * x[:, 2], "control_means": 0.25}
    integral("jump that shows only early, with a control", early, 3, early_truth, n=4096, **control)
    integral(
        "rare event", lambda z: z.sum(axis=1) > 6, lv.Normal(np.zeros(3)), special.ndtr(-6 / 3**0.5)
    )
    integral("infinite variance", lambda x: x**-0.9, 1, 10)
    controlled = {"controls": lambda x: x**2, "control_means": [1 / 3] * 3}
    for strategy in ("auto", "replicates", "internal", "cross_fitted", "ridge", "likelihood"):
        f = lambda x: np.exp(x.sum(axis=1))
        integral(
            f"3 controls, {strategy}", f, 3, (np.e - 1) ** 3, coefficient=strategy, **controlled
        )


def add_options() -> None:
    def priced(
        name: str, option: finance.Product, truth: float, volatility: float = 0.3, **options: object
    ) -> None:
        model = finance.BlackScholes(100, 0.05, volatility)
        CASES[name] = (
            lambda seed: finance.price(option, model, seed=seed, threads=1, **options),
            truth,
        )

    asian = finance.Asian(120, np.arange(1, 17) / 16)
    priced("Asian option", asian, 2.1611622, n=4096)
    priced("Asian option, no smoothing", asian, 2.1611622, n=4096, smooth=False)
    priced("Asian option, to atol 1e-4", asian, 2.1611622, atol=1e-4)
    priced(
        "Asian option, 252 dates", finance.Asian(100, np.arange(1, 253) / 252), 5.78183, 0.2, n=1024
    )
    digital = np.exp(-0.05) * special.ndtr((np.log(100 / 300) + 0.005) / 0.3)
    priced("far digital, drift shift", finance.Digital(300, 1.0), digital, n=4096, smooth=False)
    spread = finance.Basket(0, 1, weights=[1, -1])
    close = finance.BlackScholes([100, 100], 0.05, 0.3, correlation=0.99)
    deviation = 0.3 * np.sqrt(0.02)
    CASES["gamma of a close spread"] = (
        lambda seed: finance.greeks(spread, close, n=2**14, seed=seed, threads=1).gamma,
        stats.norm.pdf(deviation / 2) / (100 * deviation),
    )
    for name, goal in (("", {}), (", to atol 0.02", {"atol": 0.02})):
        CASES[f"variance barely infinite{name}"] = (
            lambda seed, goal=goal: lv.integrate(lambda x: x**-0.5, 1, seed=seed, **goal),
            2,
        )
    CASES["a rare event behind a control"] = (
        lambda seed: lv.integrate(
            lambda z: (np.maximum(z, -3.5), z), lv.Normal(0.0), control_means=0, n=2**13, seed=seed
        ),
        stats.norm.pdf(3.5) - 3.5 * stats.norm.sf(3.5),
    )


def normal_fit(
    seed: int, means: list[float], each: int, rho: float = 0, **options: object
) -> tuple:
    x = (chains(np.random.default_rng(seed), (len(means), each), rho) + np.c_[means]).ravel()
    log_q = -((x[:, None] - means) ** 2) / 2
    return lv.fit_measure(log_q, [each] * len(means), correlated=rho > 0, threads=1, **options), x


def exchanging_replicas(seed: int, steps: int = 4000) -> tuple[np.ndarray, np.ndarray]:
    """log q and the steps of six replicas that trade states at every step, grouped by state.

    State j has x normal about j / 2 + h, where a replica's hidden h is AR(1) 0.95 and the same in
    every state. The constants are equal.
    """
    rng, centres = np.random.default_rng(seed), np.arange(6) / 2
    hidden = rng.permuted(chains(rng, (6, steps), 0.95), axis=0)
    x = (centres[:, None] + hidden + rng.normal(size=hidden.shape)).ravel()
    return -((x[:, None] - centres) ** 2) / 4, np.tile(np.arange(steps), 6)


def neighbours_only(seed: int) -> np.ndarray:
    """Five normals with deviations 1.6^j, each draw evaluated beside its own state alone."""
    deviations, own = 1.6 ** np.arange(5), np.repeat(np.arange(5), 2000)
    x = np.random.default_rng(seed).normal(0, deviations[own])
    log_q = -((x[:, None] / deviations) ** 2) / 2
    return np.where(abs(own[:, None] - np.arange(5)) > 1, np.nan, log_q)


def add_fits() -> None:
    def ratio(seed: int, *args: object, **options: object) -> lv.Estimate:
        return normal_fit(seed, *args, **options)[0].log_ratio(-1, 0)

    def second_moment(seed: int, rho: float) -> lv.Estimate:
        fit, x = normal_fit(seed, [0, 1, 2], 2000, rho)
        return fit.expectation(x**2, under=-((x - 0.5) ** 2) / 2)

    for name, gap in (("good", 1), ("poor", 5), ("fading", 7)):
        CASES[f"fit, {name} overlap"] = partial(ratio, means=[0, gap], each=1000), 0
    CASES["fit, constrained"] = (
        partial(ratio, means=[0, 1, 2], each=500, known_log_c={0: 0, 1: 0}),
        0,
    )

    def with_moments(seed: int, method: str) -> lv.Estimate:
        x = np.random.default_rng(seed).normal(np.repeat([0, 1, 2], 500))
        log_q = -((x[:, None] - [0, 1, 2, 1.5]) ** 2) / 2
        known = {"controls": np.c_[x, x * x], "control_means": [1.5, 3.25], "controls_under": 3}
        fit = lv.fit_measure(log_q, [500, 500, 500, 0], method=method, threads=1, **known)
        return fit.log_ratio(-((x - 0.5) ** 2), 2)

    for method in ("likelihood", "projection"):
        CASES[f"fit, known moments, {method}"] = (
            partial(with_moments, method=method),
            -np.log(2) / 2,
        )
    CASES["fit, expectation"] = partial(second_moment, rho=0), 1.25
    CASES["fit, AR(1) 0.9"] = partial(ratio, means=[0, 1, 2], each=2000, rho=0.9), 0
    CASES["fit, AR(1) 0.9, short chains"] = partial(ratio, means=[0, 1, 2], each=500, rho=0.9), 0
    CASES["fit, expectation, AR(1) 0.9"] = partial(second_moment, rho=0.9), 1.25

    def exchange(seed: int) -> lv.Estimate:
        log_q, steps = exchanging_replicas(seed)
        fit = lv.fit_measure(log_q, [4000] * 6, correlated=True, steps=steps, threads=1)
        return fit.log_ratio(5, 0)

    CASES["fit, replica exchange"] = exchange, 0
    CASES["fit, pairwise"] = (
        lambda seed: lv.fit_measure(neighbours_only(seed), [2000] * 5, threads=1).log_ratio(4, 0),
        4 * np.log(1.6),
    )

    def markov(seed: int) -> lv.Estimate:
        x = chains(np.random.default_rng(seed), (2, 1001), 0.6).T
        return lv.markov_chain_constants(
            -(x[1:] ** 2).sum(axis=1) / 2, x[1:], 0.6 * x[:-1], 0.64 * np.eye(2), threads=1
        )

    CASES["Markov chain estimator"] = markov, np.log(2 * np.pi)


def add_evidence() -> None:
    def evidence(seed: int, law: object, dim: int, rho: float, **options: object) -> lv.Estimate:
        z = chains(np.random.default_rng(seed), (4, dim, 1000), rho).swapaxes(1, 2)
        return lv.marginal_likelihood(
            lambda x: law.logpdf(x).sum(axis=1),
            law.ppf(special.ndtr(z)),
            seed=seed,
            threads=1,
            **options,
        )

    CASES["marginal likelihood, logistic"] = (
        partial(evidence, law=stats.logistic(), dim=4, rho=0),
        0,
    )
    CASES["marginal likelihood, to atol 0.003"] = (
        partial(evidence, law=stats.logistic(), dim=4, rho=0, atol=0.003),
        0,
    )
    for name, rho in (("Cauchy", 0.5), ("Cauchy, AR(1) 0.9", 0.9)):
        heavy = partial(evidence, law=stats.cauchy(), dim=1, rho=rho)
        CASES[f"marginal likelihood, {name}"] = heavy, 0
    heavy = partial(evidence, law=stats.cauchy(), dim=1, rho=0.5, atol=0.002)
    CASES["marginal likelihood, Cauchy, to atol 0.002"] = heavy, 0
    skewed = partial(evidence, law=stats.expon(), dim=3, rho=0.9, bounds=[(0, None)] * 3)
    CASES["marginal likelihood, skewed, AR(1) 0.9"] = skewed, 0
    CASES["marginal likelihood, the same, warped"] = partial(skewed, warp=True), 0

    bounded = partial(evidence, dim=1, rho=0)
    CASES["marginal likelihood, a rate"] = (
        partial(bounded, law=stats.gamma(5), bounds=[(0, None)]),
        0,
    )
    CASES["marginal likelihood, a share"] = (
        partial(bounded, law=stats.beta(3, 12), bounds=[(0, 1)]),
        0,
    )

    def thin_tail(seed: int) -> lv.Estimate:
        rng = np.random.default_rng(seed)
        draws = rng.normal(0, np.where(rng.random((4000, 1)) < 0.002, 3, 1))
        both = lambda x: special.logsumexp(stats.norm.logpdf(x, 0, [1, 3]), 1, [0.998, 0.002])
        return lv.marginal_likelihood(both, draws, seed=seed, threads=1)

    CASES["marginal likelihood, a thin tail"] = thin_tail, 0

    def banana(seed: int) -> lv.Estimate:
        z = chains(np.random.default_rng(seed), (4, 2, 1000), 0.8).swapaxes(1, 2)
        z[..., 1] += z[..., 0] ** 2
        log_posterior = lambda x: -(x[:, 0] ** 2 + (x[:, 1] - x[:, 0] ** 2) ** 2) / 2
        return lv.marginal_likelihood(log_posterior, z, seed=seed, threads=1)

    def normal(seed: int, shape: tuple[int, int, int], rho: float) -> lv.Estimate:
        z = chains(np.random.default_rng(seed), shape, rho).swapaxes(1, 2)
        log_posterior = lambda x: -(x**2).sum(axis=1) / 2 - shape[1] * np.log(2 * np.pi) / 2
        return lv.marginal_likelihood(log_posterior, z, seed=seed, threads=1)

    CASES["marginal likelihood, banana, AR(1) 0.8"] = banana, np.log(2 * np.pi)
    for name, shape, rho in (
        ("100 parameters", (4, 100, 1000), 0.5),
        ("128 chains of 100", (128, 3, 100), 0.5),
        ("64 chains that have not mixed", (64, 20, 500), 0.994),
    ):
        CASES[f"marginal likelihood, {name}"] = partial(normal, shape=shape, rho=rho), 0
    quartic = lambda x: -(x**4).sum(axis=1)
    mixture = [lv.Normal(np.zeros(2), 0.3), lv.Normal(np.zeros(2), 2.0)]
    moment = integrate.quad(lambda t: t * t * np.exp(-(t**4)), 0, 9)[0] / special.gamma(1.25)
    sample = partial(lv.importance_sampling, quartic, mixture, n=4096, threads=1)
    CASES["importance sampling, mixture"] = (
        lambda seed: sample(seed=seed),
        4 * special.gamma(1.25) ** 2,
    )
    CASES["importance sampling, to rtol 1e-3"] = (
        lambda seed: sample(n=None, rtol=1e-3, seed=seed),
        4 * special.gamma(1.25) ** 2,
    )
    CASES["importance sampling, self-normalized"] = (
        lambda seed: sample(lambda x: x[:, 0] ** 2, self_normalized=True, seed=seed),
        moment,
    )


def add_own_draws() -> None:
    edges = np.linspace(-3, 3, 25)

    def bin_of(seed: int, rho: float, index: int, **options: object) -> lv.Estimate:
        u_kn, counts, x = umbrellas(9, 2000, seed, rho)
        fit = lv.mbar(u_kn, counts, correlated=rho > 0, threads=1)
        return fit.surface(x, edges, np.zeros(len(x)), **options)[index]

    truths = normal_surface(edges)
    CASES["surface, a bin"] = partial(bin_of, rho=0, index=2), truths[2]
    barrier = partial(bin_of, rho=0.8, index=2, reference=0.1)
    CASES["surface, a barrier, AR(1) 0.8"] = barrier, truths[2] - truths[12]

    def part(seed: int, name: str, rho: float) -> lv.Estimate:
        return lv.mbar(*oscillators(4000, seed, rho), correlated=rho > 0, threads=1).decompose()[
            name
        ]

    CASES["enthalpy"] = partial(part, name="enthalpy", rho=0), 5
    CASES["entropy, AR(1) 0.8"] = partial(part, name="entropy", rho=0.8), -np.log(2)
    CASES["Bennett's method, two legs"] = (
        lambda seed: lv.mbar(*oscillators(1000, seed), method="bennett").log_ratio(0, 2),
        5 + np.log(2),
    )

    @cache
    def evidence(seed: int, kind: str) -> lv.Estimate:
        model = CONJUGATES[kind]
        draws = {"x": model.draw(np.random.default_rng(seed), 2000)}
        return lv.marginal_likelihood(
            model.log_posterior, draws, bounds={"x": kind}, seed=seed, threads=1
        )

    for kind, model in CONJUGATES.items():
        CASES[f"marginal likelihood, {kind}"] = partial(evidence, kind=kind), model.log_evidence
    kinds = "ordered", "circular"
    CASES["probability of a model"] = (
        lambda seed: lv.model_probabilities(
            [evidence(seed, "ordered"), evidence(seed + 1, "circular")]
        )[0],
        special.softmax([CONJUGATES[kind].log_evidence for kind in kinds])[0],
    )


def add_learned() -> None:
    """The study of each hard integrand is in adaptive.py."""
    for name in ("two peaks 4", "faces 3", "branches 2"):
        integral(
            f"adapt, {name}", TEN[name].f, TEN[name].dim, TEN[name].integral, adapt=True, n=8192
        )
    integral("adapt, peak 4, to rtol 1e-3", TEN["peak 4"].f, 4, 1, adapt=True, rtol=1e-3)

    def seeded(name: str, call: Callable, truth: float, *args: object, **options: object) -> None:
        CASES[name] = lambda seed: call(*args, n=8192, seed=seed, threads=1, **options), truth

    loss, space, level = (
        lambda z: np.exp(z.sum(axis=1) / 2),
        lv.Normal(np.zeros(4)),
        stats.norm.isf(1e-4),
    )
    seeded("probability of 1e-4", lv.probability, 1e-4, loss, space, np.exp(level))
    seeded("quantile at 0.9999", lv.quantile, np.exp(level), loss, space, 0.9999)
    seeded(
        "tail mean at 0.9999",
        lv.tail_mean,
        np.exp(0.5) * stats.norm.sf(level - 1) / 1e-4,
        loss,
        space,
        0.9999,
    )
    walk = np.minimum.outer(*[np.arange(1, 11)] * 2)
    seeded(
        "normal box, random walk", lv.Normal(0, walk).probability, stats.binom.pmf(10, 20, 0.5), 0
    )
    seeded("normal box, one factor", lv.Normal(0, 1 + np.eye(9)).probability, 0.1, 0)
    seeded("t box, one factor", lv.StudentT(3, 0, 1 + np.eye(9)).probability, 0.1, 0)
    modes = lambda x: np.logaddexp(-((x - 2) ** 2).sum(axis=1), -2 * ((x + 1) ** 2).sum(axis=1))
    seeded("importance sampling, learned", lv.importance_sampling, 1.5 * np.pi, modes, dim=2)

    def two_modes(seed: int) -> lv.Estimate:
        rng = np.random.default_rng(seed)
        z = rng.normal(size=(2000, 2))
        draws = np.where(rng.random((2000, 1)) < 2 / 3, 2 + z / np.sqrt(2), z / 2 - 1)
        return lv.marginal_likelihood(modes, draws, seed=seed, threads=1)

    CASES["marginal likelihood, two modes"] = two_modes, np.log(1.5 * np.pi)


def add_methods() -> None:
    integral("Bayesian, Keister, to atol 0.02", *classics.keister(6), atol=0.02, error="bayesian")
    integral(
        "Bayesian, 3 controls",
        lambda x: np.exp(x.sum(axis=1)),
        3,
        (np.e - 1) ** 3,
        controls=np.square,
        control_means=[1 / 3] * 3,
        error="bayesian",
    )
    pole = lambda x: x[:, 0] ** -0.5
    integral("Bayesian, variance barely infinite", pole, 2, 2.0, error="bayesian")
    orthant = lambda x: (x < np.log(2)).all(axis=1)
    integral("t copula", orthant, lv.Copula([stats.expon()] * 2, 0.5, 4), 1 / 3, n=512)
    levels = classics.asian_difference, classics.asian_paths
    CASES["multilevel, Euler's Asian option, to atol 0.1"] = (
        lambda seed: lv.multilevel(*levels, atol=0.1, seed=seed, threads=1),
        classics.ASIAN_PRICES[0.5],
    )

    def indices(name: str, f: Callable, box: lv.Box, first: np.ndarray, total: np.ndarray) -> None:
        found = cache(lambda seed: lv.sobol_indices(f, box, n=4096, seed=seed, threads=1))
        CASES[f"{name} function, first-order index"] = lambda seed: found(seed).first[0], first[0]
        CASES[f"{name} function, mean dimension"] = (
            lambda seed: found(seed).mean_dimension,
            total.sum(),
        )

    for name, make in classics.SENSITIVITIES.items():
        indices(name, *make())

    def shape(seed: int, n: int, **options: object) -> lv.Estimate:
        x = np.random.default_rng(seed).gamma(3, size=400)
        log_q = lambda x, theta: theta[0] * np.log(x[:, 0]) - theta[1] * x[:, 0]
        reference = stats.expon(scale=3) if n < 400 else stats.gamma(2, scale=1.5)
        options |= {"n": n, "replicates": 8, "seed": seed}
        return lv.profile_likelihood(log_q, x, reference, [1, 0.5], **options)[0]

    CASES["profile likelihood"] = partial(shape, n=2048), 2
    CASES["profile likelihood, fewer draws than data"] = partial(shape, n=128), 2
    CASES["profile likelihood, to atol 0.55"] = partial(shape, n=128, atol=0.55), 2
    # For two densities, the best variance is the square of their L1 distance.
    CASES["variance of the best sampler"] = (
        lambda seed: (
            lv.fit_measure(ladder([0, 1], [500, 500], seed), [500, 500]).best_sampler().variance
        ),
        (4 * special.ndtr(0.5) - 2) ** 2,
    )


def first_of(estimate: lv.Estimate) -> lv.Estimate:
    return estimate[0] if np.ndim(estimate.value) else estimate


def add_risks(name: str, job: tuple, truths: dict[str, float], **options: object) -> None:
    run = cache(lambda seed: finance.sensitivities(*job, seed=seed, threads=1, **options))
    for key, truth in truths.items():
        CASES[f"{name}, by {key}"] = lambda seed, key=key: first_of(run(seed)[key]), truth


def add_price(name: str, job: tuple, truth: float, **options: object) -> None:
    CASES[name] = lambda seed: finance.price(*job, seed=seed, threads=1, **options), truth


def add_models() -> None:
    """Without the Fourier control, which would make a call exact."""
    for name in ("Heston, one week", "Heston, Broadie and Kaya", "Merton", "cash dividend"):
        *job, truth = desk.PRICES[name]
        add_price(f"model: {name}", tuple(job), truth, n=2**12, controls=False)
    for name in ("Heston, continuous barrier", "CEV, strike 100", "quoted surface, strike 100"):
        *job, truth = desk.PRICES[name]
        add_price(f"model: {name}", tuple(job), truth, n=2**12)
    for name in ("continuous down-and-out", "continuous lookback"):
        add_risks(f"model: {name}", desk.PRICES[name][:2], desk.RISKS[name], n=2**12)
    option, model, truth = desk.PRICES["Heston, Broadie and Kaya"]
    add_price("model: Heston, to atol 0.03", (option, model), truth, atol=0.03, controls=False)
    job = option, dataclasses.replace(model, steps_per_year=4)
    add_price("model: Heston, four steps", job, truth, n=2**12, controls=False)
    put = finance.Bermudan(desk.put, [0.5, 1]), desk.PUT_MODEL
    add_price("model: Bermudan on two dates", put, desk.bermudan_put([0.5, 1]), n=2**10)


def add_contracts() -> None:
    for name, (terms, model, (value, delta, vega)) in contracts.KNOWN.items():
        job = finance.Contract(terms), model
        add_price(f"contract: {name}", job, value, n=2**13)
        truths = {"spot": delta, "volatility": vega} if delta else {"volatility": vega}
        add_risks(f"contract: {name}", job, truths, n=2**13)
        if delta:
            add_risks(f"contract: {name}, no smoothing", job, truths, n=2**13, smooth=False)
    note = finance.Contract(contracts.worst_of), contracts.WORST_OF_MODEL
    # Independent values are too rough here. These agree with them, and are from 2^26 paths.
    add_price("contract: worst-of note", note, 87.9322, n=2**13)
    truths = {"spot": 0.25886, "volatility": -20.6128, "correlation": 11.7183}
    add_risks("contract: worst-of note", note, truths, n=2**13)
    add_price("contract: one wild asset", contracts.SKEWED_BASKET, contracts.SKEWED_BASKET_PRICE)
    far = finance.Lookback(250, np.arange(1, 17) / 16), finance.BlackScholes(100, 0.05, 0.3)
    add_price("contract: far lookback", far, contracts.lookback_call(250, 16, 0.05, 0.3), n=2**13)


for add in (
    add_genz,
    add_other_integrals,
    add_options,
    add_contracts,
    add_models,
    add_fits,
    add_evidence,
    add_own_draws,
    add_learned,
    add_methods,
):
    add()
