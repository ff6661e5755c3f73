"""Ordinary use, which must both run and pass strict mypy, with no cast."""

import ctypes
import dataclasses
import math
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor

import numpy as np
import pandas as pd
from dask.array.core import Array as DaskArray
from distributed import Client
from numpy.typing import NDArray
from scipy import LowLevelCallable, stats

import lowvar as lv
from lowvar import finance

Z = np.random.default_rng(1).normal(size=(1000, 2))
LOG_Q = -((Z[:, :1] - [0, 0.5]) ** 2) / 2


def bump(x: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.exp(-np.square(x[:, 0]))


def a_scalar_result() -> bool:
    est = lv.integrate(lambda x: 2 * x[:, 0], 1, seed=np.int64(1))
    value: float = lv.marginal_likelihood(lambda x: -(x**2).sum(axis=1) / 2, Z, seed=1).value
    low, high = est.interval()
    print(round(est.value, 3), f"{est.value:.3f}", math.log(value), low < 1 < high)
    print(est.apply(math.exp), est.apply(lambda m: m**2), lv.stack([est]).apply(sum))
    return abs(est.value - 1) < 3 * est.standard_error


def a_vector_result() -> NDArray[np.float64]:
    est = lv.integrate(np.exp, 2, controls=lambda x: x, control_means=[0.5, 0.5], seed=1)
    low, high = est.interval()
    print(est.value[0], len(est.value), est.value.shape, est.value @ [1, 1], (high - low).max())
    print((abs(est.value - 1) < 3 * est.standard_error).all(), [2 * x for x in est.value])
    print(est.report[0].strategy, est[0].report.strategy, est.coefficient[0, 1])
    return est.value / 2


def compiled_functions(given: LowLevelCallable | None = None) -> None:
    pointer = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double)(math.exp)
    lv.integrate(pointer, 1, n=256, seed=1)
    lv.integrate(pointer if given is None else given, 1, n=256, seed=1)


def a_pair_and_its_derivatives() -> None:
    lv.integrate(
        lambda x: (np.exp(x[:, 0]), x[:, 0] ** 2),
        1,
        control_means=1 / 3,
        coefficient="gradient",
        derivatives=lambda x: (np.exp(x), 2 * x),
        seed=1,
    )


def fixed_coefficients() -> None:
    lv.estimate(bump(Z), controls=Z, control_means=[0, 0], coefficient=[0.1, 0])
    lv.estimate(bump(Z), controls=Z, control_means=[0, 0], coefficient=np.zeros(2))
    lv.estimate(bump(Z), controls=Z[:, 0], control_means=0, coefficient=0.1)


def scipy_distributions() -> None:
    lv.integrate(bump, stats.norm(), n=256, seed=1)
    lv.integrate(bump, stats.Normal(mu=0, sigma=1), n=256, seed=1)
    lv.integrate(bump, stats.multivariate_normal([0, 0]), n=256, seed=1)
    lv.integrate(bump, stats.multivariate_t([0, 0], df=4), n=256, seed=1)
    lv.integrate(bump, lv.Independent([stats.norm(), stats.poisson(3)]), n=256, seed=1)
    lv.importance_sampling(stats.norm.logpdf, [stats.t(3), lv.Normal(1)], shares="pilot", seed=1)


def frames_and_labels() -> None:
    frame, known = pd.DataFrame(LOG_Q, columns=["a", "b"]), {"a": 0.0}
    fit = lv.fit_measure(frame, pd.Series({"a": 1000, "b": 0}), known_log_c=known)
    print(fit.log_ratio("a", 1), fit.contrast({"a": 1, "b": -1}), fit.to_frame().shape)
    print(fit.expectation(frame["a"], under=LOG_Q[:, 0]), lv.estimate(frame)["b"])
    lv.estimate(Z[:, 0], strata=["x", "y"] * 500, stratum_probabilities={"x": 0.5, "y": 0.5})
    lv.mbar(-frame.T, [1000, 0], correlated=False)


def a_dask_array(log_q: DaskArray | None = None) -> None:
    lv.fit_measure(LOG_Q if log_q is None else log_q, [1000, 0])


def executors(given: Executor | Client | None = None) -> None:
    with ThreadPoolExecutor(1) as pool:
        lv.integrate(bump, 1, n=256, seed=1, executor=pool, progress=lambda done, planned: None)
    lv.integrate(bump, 1, n=256, seed=1, executor=given)


def both_forms_of_path_sampling() -> None:
    lv.path_sampling(lambda t, x: t * x[:, 0], 1, n=256, seed=1)
    lv.path_sampling(Z, [0, 1], weights=[0.5, 0.5], correlated=True)


def what_was_given_is_read_back() -> float:
    model, option = finance.BlackScholes(100, 0.05, 0.3), finance.Asian(100, [0.5, 1])
    bumped = dataclasses.replace(model, spot=101, volatility=model.volatility + 0.01)
    pair = finance.BlackScholes([100, 90], finance.Curve([1], [0.05]), np.array([0.2, 0.3]))
    print(finance.price(option, bumped, n=256, construction="bridge", seed=1))
    print(pair.spot[0], pair.rate.times[0], pair.volatility[1], lv.Normal([0, 1]).mean.sum())
    print(lv.Lattice().vector[:2], lv.Lattice().size // 2)
    return model.spot - option.strike * math.exp(-model.rate * max(option.times.tolist()))


def a_contract_and_its_risks() -> float:
    def digital(spot: Callable[[float], np.ndarray]) -> Iterator[tuple[float, np.ndarray]]:
        yield 1.0, np.where(spot(1.0) > 100, 1, 0)

    model = finance.BlackScholes(100, 0.05, 0.3)
    book = [finance.Contract(digital), finance.European(100, 1, payment=1.1)]
    risk = finance.sensitivities(book, model, n=256, seed=1)
    return risk["spot"].value + risk.price.value - finance.price(book, model, n=256)[0].value


def early_exercise_on_a_smile() -> float:
    model = finance.LocalVolatility.from_implied(
        spot=100,
        rate=finance.Curve.from_zero_rates([1], [0.02]),
        expiries=[1],
        strikes=[90, 110],
        volatility=[[0.22, 0.2]],
        cash_dividends={0.5: 1},
    )
    put = finance.Bermudan(lambda spot, t: np.maximum(100 - spot.lowest(0, t), 0), [0.5, 1])
    return finance.price(put, model, n=256, seed=1).lower.value + model.volatility_at(0, 100)


def learned_maps_and_tails() -> float:
    est = lv.integrate(bump, 2, n=4096, adapt=True, seed=1)
    print(est.adaptation.centres[:1], lv.quantile(bump, 2, 0.9, adapt=est, n=4096, seed=1))
    return est.adaptation.gain * lv.Normal([0, 0]).probability(upper=0, rtol=0.01).value


def free_energies() -> float:
    fit = lv.fit_measure(LOG_Q, [1000, 0])
    surface = fit.surface(Z, [np.linspace(-1, 1, 4), 5], under=1, reference="lowest")
    print(surface.value[0, 1], surface[0, 1], surface.centres[0], fit.decompose()["entropy"])
    counts, error = fit.allocate(100)
    print(counts.sum(), fit.convergence(fractions=2).forward.value[0])
    return error + lv.equilibration(Z[:, 0]).start


def named_draws() -> float:
    log_posterior = lambda x: -(x["z"] ** 2).sum(axis=-1) / 2
    one = lv.marginal_likelihood(lambda x: -(x["a"] ** 2) / 2, {"a": Z[:, 0]}, seed=1)
    two = lv.marginal_likelihood(
        log_posterior, {"z": np.sort(Z)}, bounds={"z": "ordered"}, vectorized=False, n=256, seed=2
    )
    return lv.model_probabilities({"one": one, "two": two}, [1, 2])["two"].value


def further_methods() -> float:
    one = lv.integrate(bump, 2, sampler=lv.Niederreiter(base=3), error="bayesian", n=81, seed=1)
    levels = lv.multilevel(lambda level, x: bump(x) / 4**level, lambda level: 2, atol=0.1, seed=1)
    found = lv.sobol_indices(bump, 3, groups={"a": [0, 1], "b": 2}, sampler=lv.Kronecker(), n=4096)
    tilt = lambda x, theta: -theta[0] * x[:, 0] ** 2
    fit = lv.profile_likelihood(tilt, Z[:, 0], lv.Normal(0.0), [1.0], null={0: 0.5}, n=1024)
    best = lv.fit_measure(LOG_Q, [1000, 0]).best_sampler()
    print(one, levels.levels[0].n, found.first.value[0], best.log_density(LOG_Q)[0])
    return fit.test.p_value + found.mean_dimension.value + best.efficiency
