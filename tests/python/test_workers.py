"""Runs on many workers."""

import threading
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial

import classics
import contracts
import desk
import numpy as np
import pytest
from hard_integrands import TUNED_ON
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from support import each, smooth, unwarned

import lowvar as lv
from lowvar import finance


class Crowd(ThreadPoolExecutor):
    """Claims many workers, and answers at once."""

    def __init__(self, workers):
        super().__init__(workers)
        self.tasks = 0

    def submit(self, task, *args):
        self.tasks += 1
        future = Future()
        future.set_result(task(*args))
        return future


def lognormal(z):
    return np.exp(0.3 * z).sum(axis=1)


FACTORS = lv.Normal(0, 0.3 + 0.7 * np.eye(5))
MODEL = finance.BlackScholes(100, 0.05, 0.3)
MONTHS = np.arange(1, 13) / 12
CONTROLLED = partial(lv.integrate, smooth, 3, controls=np.square, control_means=[1 / 3] * 3)
RUNS = {
    "normal": partial(lv.integrate, lognormal, FACTORS),
    "paths": partial(lv.integrate, lognormal, lv.BrownianMotion(MONTHS), n=2**19),
    "unbounded box": partial(
        lv.integrate, lambda x: np.exp(-(x**2).sum(1)), lv.Box(0, [np.inf, 1])
    ),
    "SciPy's margins": partial(
        lv.integrate, smooth, lv.Copula([stats.beta(2, 3)] * 2, 0.5), n=2**14
    ),
    "odd sizes": partial(lv.integrate, lognormal, FACTORS, sampler=lv.Faure(), n=50_000),
    "independent": partial(CONTROLLED, sampler=lv.IID(), n=100_001),
    "strata": partial(CONTROLLED, sampler=lv.LatinHypercube(), atol=2e-3),
    "internal": partial(CONTROLLED, coefficient="internal"),
    "likelihood": partial(CONTROLLED, coefficient="likelihood"),
    "tolerance": partial(lv.integrate, lognormal, FACTORS, atol=1e-4),
    "Bayesian": partial(lv.integrate, lognormal, FACTORS, error="bayesian", n=2**14),
    "adapt": partial(lv.integrate, lambda x: np.exp(-200 * ((x - 0.4) ** 2).sum(1)), 4, adapt=True),
    "adapt, a rare component": partial(
        lv.integrate,
        TUNED_ON["three unequal peaks 6"].f,
        6,
        adapt=True,
        sampler=lv.Halton(),
        n=50_003,
    ),
    "probability": partial(lv.probability, lognormal, FACTORS, 14.0),
    "quantile": partial(lv.quantile, lognormal, FACTORS, 0.999),
    "box probability": partial(FACTORS.probability, upper=-1),
    "multilevel": partial(lv.multilevel, classics.asian_difference, classics.asian_paths, atol=0.2),
    "indices": lambda **o: lv.sobol_indices(smooth, 3, n=2**17, **o).total,
    "as many points as coordinates": partial(lv.integrate, lambda x: x.mean(axis=1), 32, n=2**14),
    "price": partial(finance.price, finance.Asian(120, MONTHS), MODEL),
    "a payoff": partial(finance.price, finance.Payoff(lambda s: s.max(axis=1), MONTHS), MODEL),
    "steps": partial(finance.price, *desk.PRICES["CEV, strike 100"][:2], n=2**18),
    "risks": lambda **o: finance.sensitivities(
        finance.Contract(contracts.worst_of), contracts.WORST_OF_MODEL, n=2**18, **o
    )["spot"],
}


@each("run", RUNS)
def test_many_workers_all_get_work_and_change_no_bit(run):
    alone = run(seed=1)
    for workers in (24, 200):
        crowd = Crowd(workers)
        assert run(seed=1, executor=crowd) == alone
        assert crowd.tasks >= workers


@given(st.integers(1, 20_000), st.integers(2, 5), st.integers(1, 500), st.integers(1, 40))
def test_any_size_can_be_cut_up(n, replicates, workers, dim):
    space = lv.Normal(np.zeros(dim))
    run = partial(lv.integrate, lognormal, space, sampler=lv.Halton(), n=n, replicates=replicates)
    with unwarned():
        assert run(seed=1, executor=Crowd(workers)) == run(seed=1)


def test_three_hundred_workers_are_busy_at_once():
    workers, arrived, together = 300, set(), threading.Event()

    def costly(x):
        arrived.add(threading.get_ident())
        if len(arrived) == workers:
            together.set()
        assert together.wait(60)
        return smooth(x)

    with ThreadPoolExecutor(workers) as pool:
        est = lv.integrate(costly, 2, n=2**14, seed=1, executor=pool)
    assert est == lv.integrate(smooth, 2, n=2**14, seed=1)


def test_an_executor_that_hides_its_size_gets_more_tasks_in_a_longer_run():
    class Secretive:
        def __init__(self):
            self.crowd = Crowd(1)
            self.submit = self.crowd.submit

    executor = Secretive()
    est = lv.integrate(np.sqrt, 1, n=2**24, seed=1, executor=executor)
    assert executor.crowd.tasks >= 200 and est.value == pytest.approx(2 / 3, 1e-8)


def test_the_class_of_an_executor_is_refused():
    with pytest.raises(TypeError, match="running Executor"):
        lv.integrate(smooth, 2, executor=ThreadPoolExecutor)


def test_the_pilot_of_the_indices_is_run_once():
    rows = []
    counted = lambda x: rows.append(len(x)) or smooth(x)
    found = lv.sobol_indices(counted, 3, n=2**14, seed=1, executor=Crowd(100))
    assert sum(rows) == found.total.n and max(rows) <= 64


def test_a_posterior_is_shared_among_many_workers():
    draws, crowd = np.random.default_rng(1).normal(size=(4000, 2)), Crowd(300)
    run = partial(
        lv.marginal_likelihood, lambda x: -(x[:, 0] ** 2 + x[:, 1] ** 2) / 2, draws, seed=1
    )
    assert run(executor=crowd) == run() and crowd.tasks > 1200
