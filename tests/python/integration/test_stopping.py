"""Every method that draws its own points stops, reports and is interrupted alike."""

import time

import numpy as np
import pytest
from scipy import stats
from support import assert_near, codes, each, smooth, unwarned

import lowvar as lv

DRAWS = np.random.default_rng(1).logistic(size=(3000, 2))
DATA = np.random.default_rng(1).normal(size=200)
WIDE = [lv.Normal(np.zeros(2), 2.0), lv.StudentT(3, np.zeros(2))]


def logistic(x):
    return stats.logistic.logpdf(x).sum(axis=1)


def same(f):
    return f


def method(call, f, truth, atol, *arguments, **fixed):
    """`wrap` lets a test watch the user's function."""

    def run(wrap=same, **options):
        return call(wrap(f), *arguments, **{"seed": 1} | fixed | options)

    return run, truth, atol


def total(z):
    return z.sum(axis=1)


PLANE = lv.Normal(np.zeros(2))
METHODS = {
    "integrate": method(lv.integrate, smooth, (np.e - 1) ** 3, 1e-4, 3),
    "bayesian": method(lv.integrate, smooth, (np.e - 1) ** 3, 1e-4, 3, error="bayesian"),
    "quantile": method(
        lv.quantile, total, 2**0.5 * stats.norm.ppf(0.99), 5e-3, PLANE, 0.99, adapt=False
    ),
    "multilevel": method(
        lv.multilevel, lambda k, x: smooth(x) / 4**k, (np.e - 1) ** 2 * 4 / 3, 1e-3, lambda k: 2
    ),
    "proposals": method(lv.importance_sampling, logistic, 1, 3e-4, WIDE),
    "uneven shares": method(lv.importance_sampling, logistic, 1, 1e-3, WIDE, shares=[0.2, 0.8]),
    "learned proposals": method(lv.importance_sampling, logistic, 1, 1e-4, dim=2),
    "marginal likelihood": method(lv.marginal_likelihood, logistic, 0, 1e-3, DRAWS),
    "warped": method(lv.marginal_likelihood, logistic, 0, 1e-3, DRAWS, warp=True),
    "profile likelihood": method(
        lv.profile_likelihood,
        lambda x, t: -t * x[:, 0] ** 2,
        0.5,
        0.2,
        DATA,
        lv.Normal(0.0, 2.0),
        1.0,
    ),
}


@each("case", METHODS)
@pytest.mark.parametrize("level", [0.95, 0.999])
def test_a_tolerance_is_met(case, level):
    run, truth, atol = case
    est = run(atol=atol, level=level)
    low, high = est.interval(level)
    assert est.converged and (high - low) / 2 <= atol
    assert_near(est, truth)


@each("case", {name: case for name, case in METHODS.items() if case[1] != 0})
def test_a_relative_tolerance_is_the_same_at_the_same_size(case):
    run, _, atol = case
    est = run(atol=atol)
    assert run(rtol=atol / est.value).n == pytest.approx(est.n, rel=0.5)


@each("case", METHODS)
@pytest.mark.parametrize("limit", [{"max_n": 50_000}, {"time_limit": 0.05}], ids=str)
def test_a_limit_stops_a_run_and_is_named(case, limit):
    run, truth, _ = case
    with pytest.warns(lv.ReliabilityWarning, match=f"{next(iter(limit))}|the data alone"):
        est = run(atol=1e-13, **limit)
    assert not est.converged and "not_converged" in codes(est) and est.n <= limit.get("max_n", 1e9)
    assert_near(est, truth)


@each("case", METHODS)
def test_a_time_limit_alone_gives_what_there_was_time_for(case):
    run, truth, _ = case
    slow = lambda f: lambda *x: time.sleep(0.002) or f(*x)
    est = run(slow, time_limit=0.2, max_n=2**20)
    assert est.converged
    assert_near(est, truth)


@each("case", METHODS)
def test_stages_lead_to_the_result_of_one_run(case):
    run, *_ = case
    whole, staged = run(n=2**14), run(n=2**14, time_limit=1e3)
    assert staged.n == whole.n
    assert staged.value == pytest.approx(whole.value, abs=1e-3 * whole.standard_error)


@each("case", METHODS)
def test_progress_rises_to_n(case):
    run, _, atol = case
    seen = []
    est = run(atol=atol, progress=lambda done, planned: seen.append((done, planned)))
    assert seen[-1] == (est.n, est.n) and seen == sorted(seen, key=lambda pair: pair[0])
    assert all(done <= planned for done, planned in seen) and est == run(atol=atol)


@each("case", METHODS)
def test_an_interrupt_in_any_call_of_the_function_ends_the_run(case):
    assert_always_interrupted(lambda wrap: case[0](wrap, n=2048))


@each(
    "run",
    {
        "exact controls": lambda wrap: lv.integrate(
            wrap(lambda x: (x, x)), 1, control_means=0.5, n=256, seed=1
        ),
        "bounded proposal": lambda wrap: lv.importance_sampling(
            wrap(lambda x: -(x[:, 0] ** 2)), stats.uniform(), n=256, seed=1
        ),
    },
)
def test_a_check_beyond_the_points_lets_an_interrupt_through(run):
    assert_always_interrupted(run)


def assert_always_interrupted(run):
    """At the first call and at each of the last three, which include those of any checks."""
    calls = []

    def counting(f, fatal=None):
        def counted(*x):
            calls.append(None)
            if len(calls) == fatal:
                raise KeyboardInterrupt
            return f(*x)

        return counted

    with unwarned():
        run(counting)
    for fatal in {1, *range(1, len(calls) + 1)[-3:]}:
        calls.clear()
        with pytest.raises(KeyboardInterrupt):
            run(lambda f, fatal=fatal: counting(f, fatal))


@pytest.mark.parametrize("sampler", [lv.IID(), lv.Faure(), lv.LatinHypercube(), lv.Lattice()])
@pytest.mark.parametrize("name", ["proposals", "marginal likelihood"])
def test_draws_are_added_with_any_sampler(name, sampler):
    run, truth, _ = METHODS[name]
    rows = []
    est = run(lambda f: lambda x: rows.append(len(x)) or f(x), atol=4e-3, sampler=sampler)
    assert est.converged and 0 <= sum(rows) - est.n < 100  # the checks take a few points more
    assert_near(est, truth)


@pytest.mark.parametrize("seed", range(4))
def test_a_short_first_stage_that_misses_the_target_is_no_error(seed):
    narrow = lambda x: np.where(np.abs(x[:, 0] - 0.3) < 5e-5, 0.0, -np.inf)
    run = lambda **limit: lv.importance_sampling(
        narrow, stats.uniform(), sampler=lv.IID(), n=2**20, log=True, seed=seed, **limit
    )
    assert run(time_limit=1e3).value == pytest.approx(run().value)


@pytest.mark.parametrize("name, n", [("proposals", 32 * 1021), ("marginal likelihood", 2**15)])
def test_a_lattice_of_one_size_serves_each_part_of_n(name, n):
    run, truth, _ = METHODS[name]
    assert_near(run(sampler=lv.Lattice.korobov(76, 1021, 2), n=n), truth)


def test_a_tolerance_is_met_under_tails_that_the_draws_do_not_show():
    draws = np.random.default_rng(1).standard_cauchy((2000, 1))
    est = lv.marginal_likelihood(lambda x: stats.cauchy.logpdf(x[:, 0]), draws, atol=2e-4, seed=1)
    assert est.converged and est.n < 2**20
    assert_near(est, 0)
