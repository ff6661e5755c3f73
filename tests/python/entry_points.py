"""Every entry point as a small job, grouped by what it is given, for the tests of awkward input."""

from functools import partial

import numpy as np
from scipy import stats

import lowvar as lv
from lowvar import finance

Z = np.random.default_rng(1).normal(size=(4096, 2))
PLANE, WIDE = lv.Normal([0, 0]), lv.Normal([0, 0], 1.5)
MODEL, DATES = finance.BlackScholes(1, 0, 1), [1, 2]
RUN = {"n": 4096, "seed": 1}
MIRROR = lv.Symmetry([np.negative])


def log_normal(x):
    return -(x**2).sum(axis=1) / 2 - x.shape[1] * np.log(2 * np.pi) / 2


def bump(x):
    return np.exp(-(x**2).sum(axis=1))


def noise_of(prices):
    """The independent normal variables behind MODEL's prices at DATES."""
    return np.diff(np.log(prices), prepend=0, axis=1) + 0.5


def with_pairs(f):
    """A transition density from a function of rows (draw, state)."""
    return lambda draws, states: np.reshape(
        f(np.column_stack([np.repeat(draws, len(states)), np.tile(states[:, 0], len(draws))])),
        (len(draws), len(states)),
    )


# Each hands f, as it is, blocks of points with two coordinates, and wants one value for each.
CALLERS = {
    "integrate": lambda f: lv.integrate(f, PLANE, **RUN),
    "adapt": lambda f: lv.integrate(f, PLANE, adapt=True, **RUN),
    "Bayesian": lambda f: lv.integrate(f, PLANE, error="bayesian", **RUN),
    "sobol_indices": lambda f: lv.sobol_indices(f, PLANE, **RUN).total[0],
    "probability": lambda f: lv.probability(f, PLANE, 0.5, **RUN),
    "quantile": lambda f: lv.quantile(f, PLANE, 0.9, **RUN),
    "tail_mean": lambda f: lv.tail_mean(f, PLANE, 0.9, **RUN),
    "importance learned f": lambda f: lv.importance_sampling(log_normal, f=f, dim=2, **RUN),
    "controls": lambda f: lv.integrate(bump, PLANE, controls=f, control_means=0.3, **RUN),
    "covariate": lambda f: lv.integrate(
        bump, PLANE, controls=np.sin, control_means=[0, 0], covariate=f, covariate_degree=1, **RUN
    ),
    "strata": lambda f: lv.integrate(
        bump, PLANE, strata=f, stratum_probabilities=[0.7, 0.3], **RUN
    ),
    "pilot": lambda f: lv.integrate(
        f, PLANE, controls=bump, control_means=1 / 3, coefficient="gradient", **RUN
    ),
    "compare": lambda f: lv.compare(f, PLANE, [lv.Halton()], **RUN).estimates[0],
    "path_sampling": lambda f: lv.path_sampling(lambda t, x: f(x), PLANE, **RUN),
    "price": lambda f: finance.price(finance.Payoff(f, DATES), MODEL, **RUN),
    "greeks": lambda f: finance.greeks(finance.Payoff(f, DATES), MODEL, **RUN).delta,
    "sensitivities": lambda f: finance.sensitivities(finance.Payoff(f, DATES), MODEL, **RUN)[
        "spot"
    ],
    "importance f": lambda f: lv.importance_sampling(log_normal, WIDE, f, **RUN),
    "importance target": lambda f: lv.importance_sampling(f, WIDE, **RUN),
    "importance proposal": lambda f: lv.importance_sampling(
        log_normal, lv.Mapped(2, stats.norm.ppf, f), **RUN
    ),
    "marginal_likelihood": lambda f: lv.marginal_likelihood(f, Z, seed=1),
    "product_integral": lambda f: lv.product_integral(f, Z[:60], stats.norm.logpdf(Z[:60])),
    "Symmetry.log_q": lambda f: lv.estimate(MIRROR.log_q(f, Z)),
    "Symmetry.values": lambda f: lv.estimate(MIRROR.values(f, log_normal, Z)),
    "Symmetry density": lambda f: lv.estimate(MIRROR.values(bump, f, Z)),
}


def twice(f):
    return lambda x: np.column_stack([f(x)] * 2)


# These want another shape, so f is wrapped.
WRAPPED_CALLERS = {
    "pair": lambda f: lv.integrate(lambda x: (bump(x), f(x)), PLANE, control_means=0.3, **RUN),
    "derivatives": lambda f: lv.integrate(
        bump,
        PLANE,
        controls=bump,
        control_means=1 / 3,
        coefficient="mixed_partial",
        derivatives=lambda x: (f(x), bump(x)),
        **RUN,
    ),
    "marginal_likelihood by name": lambda f: lv.marginal_likelihood(
        lambda x: f(x["z"]), {"z": Z}, seed=1
    ),
    "profile_likelihood": lambda f: lv.profile_likelihood(
        lambda x, theta: log_normal(x) + theta * np.reshape(f(x), len(x)), Z[:512], WIDE, 0.5, **RUN
    ),
    "multilevel": lambda f: lv.multilevel(
        lambda level, x: f(x), lambda level: PLANE, max_level=2, **RUN
    ),
    "Mapped": lambda f: lv.integrate(bump, lv.Mapped(2, twice(f)), **RUN),
    "markov_chain_constants": lambda f: lv.markov_chain_constants(
        Z[:64, 0], Z[:64, 0], Z[:64, 1], with_pairs(f)
    ),
    "chib": lambda f: lv.chib(0.0, 0.3, Z[:, 1], with_pairs(f)),
}


def over_paths(call, f, **options):
    return call(finance.Payoff(lambda s: f(noise_of(s)), DATES), MODEL, **options)


# Each gives the mean of f over the standard normal plane, and takes the options of a run.
RUNS = {
    "integrate": lambda f, **o: lv.integrate(f, PLANE, **o),
    "adapt": lambda f, **o: lv.integrate(f, PLANE, adapt=True, **o),
    "Bayesian": lambda f, **o: lv.integrate(f, PLANE, error="bayesian", **o),
    "integrate IID": lambda f, **o: lv.integrate(f, PLANE, sampler=lv.IID(), **o),
    "compare": lambda f, **o: lv.compare(f, PLANE, [lv.Sobol()], **{"n": 64} | o).estimates[0],
    "path_sampling": lambda f, **o: lv.path_sampling(lambda t, x: f(x), PLANE, **o),
    "price": partial(over_paths, finance.price),
    "greeks": lambda f, **o: over_paths(finance.greeks, f, **o).price,
    "sensitivities": lambda f, **o: over_paths(finance.sensitivities, f, **o).price,
}


def one_sampler():
    return lv.fit_measure(log_normal(Z)[:, None], [len(Z)], known_log_c={0: 0})


# Each gives the same mean at a fixed size.
AVERAGES = {name: partial(run, **RUN) for name, run in RUNS.items()} | {
    "multilevel": lambda f: lv.multilevel(
        lambda level, x: f(x) * (level == 0), lambda level: PLANE, **RUN
    ),
    "estimate": lambda f: lv.estimate(f(Z)),
    "estimate replicates": lambda f: lv.estimate(f(Z), replicates=np.arange(len(Z)) % 16),
    "estimate strata": lambda f: lv.estimate(f(Z), strata=Z[:, 1] > 0),
    "importance": lambda f: lv.importance_sampling(log_normal, PLANE, f, **RUN),
    "importance self-normalized": lambda f: lv.importance_sampling(
        log_normal, [PLANE, WIDE], f, self_normalized=True, **RUN
    ),
    "expectation": lambda f: one_sampler().expectation(f(Z), under=0),
    "expectation correlated": lambda f: lv.fit_measure(
        log_normal(Z)[:, None], [len(Z)], correlated=True
    ).expectation(f(Z), under=0),
    "integral": lambda f: one_sampler().integral(f(Z) * np.exp(log_normal(Z))),
    "path nodes": lambda f: lv.path_sampling(f(Z).reshape(-1, 2), [0, 1], weights=[0.5, 0.5]),
    "path chains": lambda f: lv.path_sampling(
        np.repeat(f(Z), 4).reshape(-1, 2), [0, 1], weights=[0.5, 0.5], correlated=True
    ),
    "product_integral": lambda f: lv.product_integral(
        lambda x: f(np.hstack([x, x])) * stats.norm.pdf(x[:, 0]),
        Z[:, :1],
        stats.norm.logpdf(Z[:, :1]),
    ),
}

# Each gives the mean of f, with the controls h of known means.
CONTROLLED = {
    "integrate": lambda f, h, means: lv.integrate(f, PLANE, controls=h, control_means=means, **RUN),
    "pair": lambda f, h, means: lv.integrate(
        lambda x: (f(x), h(x)), PLANE, control_means=means, sampler=lv.IID(), **RUN
    ),
    "adapt": lambda f, h, means: RUNS["adapt"](f, controls=h, control_means=means, **RUN),
    "Bayesian": lambda f, h, means: RUNS["Bayesian"](f, controls=h, control_means=means, **RUN),
    "compare": lambda f, h, means: RUNS["compare"](f, controls=h, control_means=means, **RUN),
    "path_sampling": lambda f, h, means: RUNS["path_sampling"](
        f, controls=lambda x: h(x[:, 1:]), control_means=means, **RUN
    ),
    "estimate": lambda f, h, means: lv.estimate(f(Z), controls=h(Z), control_means=means),
} | {
    f"fit {method}": lambda f, h, means, method=method: lv.fit_measure(
        log_normal(Z)[:, None],
        [len(Z)],
        controls=h(Z),
        control_means=means,
        controls_under=0,
        method=method,
    ).expectation(f(Z), under=0)
    for method in ("likelihood", "regression", "projection")
}


def ratios_to_first(fit):
    k = len(fit.log_c)
    return fit.contrast(np.eye(k)[1:] - np.eye(k)[0])


def as_vector(estimate):
    return estimate if np.ndim(estimate.value) else lv.stack([estimate])


def geometric_bridge(log_q, counts):
    def log_bridge(h, j):
        pair = np.asarray(log_q, float)[:, [h, j]]
        return -np.where(pair > -1e18, pair, 0).mean(axis=1)

    return as_vector(lv.bridge_sampling(log_q, counts, log_bridge=log_bridge))


def in_chunks(log_q, counts):
    import dask.array  # slow, and many tests import this file in a process of their own

    return ratios_to_first(lv.fit_measure(dask.array.from_array(np.asarray(log_q), 700), counts))


# Each gives log(c_j / c_0) for j = 1, 2, ... from log_q and counts.
FITS = {
    "fit_measure": lambda q, counts: ratios_to_first(lv.fit_measure(q, counts)),
    "correlated": lambda q, counts: ratios_to_first(lv.fit_measure(q, counts, correlated=True)),
    "known": lambda q, counts: ratios_to_first(lv.fit_measure(q, counts, known_log_c={1: 7.0})),
    "mbar": lambda q, counts: ratios_to_first(lv.mbar(-np.asarray(q).T, counts)),
    "optimal bridge": lambda q, counts: as_vector(lv.bridge_sampling(q, counts)),
    "chunks": in_chunks,
    "own bridge": geometric_bridge,
}

X = Z[:, 0]
LOG_Q = -((X[:, None] - [0, 0.1]) ** 2) / 2
OPTION = finance.Asian(120, np.arange(1, 17) / 16), finance.BlackScholes(100, 0.05, 0.3)


def fitted(**options):
    return lv.fit_measure(np.tile(LOG_Q, (8, 1)), [8 * len(X), 0], **options)


# Each is large enough to use threads, takes `threads`, and gives one number.
THREADED = {
    "points": lambda **o: lv.Halton().points(4096, 4, seed=1, **o).sum(),
    "discrepancy": lambda **o: lv.discrepancy(stats.norm.cdf(Z[:1024]), **o),
    "integrate": lambda **o: lv.integrate(bump, 16, n=2**18, seed=1, **o).value,
    "compare": lambda **o: (
        lv.compare(bump, 16, [lv.IID()], n=2**18, seed=1, **o).estimates[0].value
    ),
    "path_sampling": lambda **o: (
        lv.path_sampling(lambda t, x: bump(x), 16, n=2**18, seed=1, **o).value
    ),
    "adapt": lambda **o: lv.integrate(bump, 16, adapt=True, seed=1, **o).value,
    "Bayesian": lambda **o: lv.integrate(bump, 16, error="bayesian", seed=1, **o).standard_error,
    "multilevel": lambda **o: (
        lv.multilevel(
            lambda level, x: bump(x) / 4**level, lambda level: 16, n=2**17, seed=1, **o
        ).value
    ),
    "sobol_indices": lambda **o: lv.sobol_indices(bump, 4, n=2**17, seed=1, **o).total.value[0],
    "profile_likelihood": lambda **o: (
        lv.profile_likelihood(
            lambda x, theta: theta * log_normal(x), Z, WIDE, 2, n=2**14, seed=1, **o
        ).value
    ),
    "quantile": lambda **o: lv.quantile(bump, 16, 0.99, seed=1, **o).value,
    "box": lambda **o: lv.Normal(0, 1 + np.eye(9)).probability(-1, 2, seed=1, **o).value,
    "estimate": lambda **o: lv.estimate(np.tile(X, 8), **o).standard_error,
    "price": lambda **o: finance.price(*OPTION, **RUN, **o).value,
    "greeks": lambda **o: finance.greeks(*OPTION, **RUN, **o).gamma.value,
    "sensitivities": lambda **o: finance.sensitivities(*OPTION, **RUN, **o)["volatility"].value,
    "importance_sampling": lambda **o: lv.importance_sampling(log_normal, WIDE, **RUN, **o).value,
    "marginal_likelihood": lambda **o: (
        lv.marginal_likelihood(log_normal, Z, n=2**14, seed=1, **o).value
    ),
    "fit_measure": lambda **o: fitted(**o).log_c[1],
    "expectation": lambda **o: fitted(**o).expectation(np.tile(X, 8), under=1).standard_error,
    "surface": lambda **o: fitted(**o).surface(np.tile(X, 8), 9, under=1).standard_error.sum(),
    "decompose": lambda **o: fitted(**o).decompose().standard_error[2],
    "convergence": lambda **o: fitted(**o).convergence(fractions=2).forward.value[0],
    "allocate": lambda **o: fitted(**o).allocate(10**4)[1],
    "best_sampler": lambda **o: fitted(**o).best_sampler().variance.standard_error,
    "bootstrap": lambda **o: fitted(**o).bootstrap(2, seed=1).sum(),
    "mbar": lambda **o: lv.mbar(-np.tile(LOG_Q, (8, 1)).T, [4 * len(X)] * 2, **o).log_c[1],
    "bridge_sampling": lambda **o: (
        lv.bridge_sampling(np.tile(LOG_Q, (8, 1)), [4 * len(X)] * 2, **o).value
    ),
    "markov_chain_constants": lambda **o: (
        lv.markov_chain_constants(LOG_Q[:600, 0], X[:600], np.zeros(600), 1.0, **o).value
    ),
}
