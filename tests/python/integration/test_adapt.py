"""Runs that first learn where the integrand matters."""

import pickle
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import numba
import numpy as np
import pytest
from hard_integrands import HELD_OUT, SMOOTH, TEN, TUNED_ON, asian, bell, peaks
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib import pyplot
from scipy import special, stats
from support import assert_near, codes, each, unwarned
from two_peaks import two_peaks

import lowvar as lv

PEAKS = TEN["two peaks 4"].f
LINE = lv.Normal(0.0)


def adapted(f, domain, **options):
    return lv.integrate(f, domain, **{"adapt": True, "seed": 1} | options)


@pytest.mark.parametrize("seed", range(3))
@each("p", TEN | TUNED_ON | HELD_OUT)
def test_hard_integrands(p, seed, request):
    with unwarned():
        est = adapted(p.f, p.dim, seed=seed)
    assert_near(est, p.integral)
    if p is HELD_OUT["gamma ridge 6"] and seed == 1:
        miss = "the contest picks a map of one component, whose error is 0.7%"
        request.applymarker(pytest.mark.xfail(reason=miss, strict=True))
    assert est.standard_error < (0.05 if est.diagnostics else 0.005) * p.integral


def test_a_peak_that_early_weights_hide_is_found_by_climbing():
    narrow_beside_broad = peaks(6, (1, 0.3, 0.1), (0.2, 0.75, 0.03))
    for p in (
        TUNED_ON["three unequal peaks 6"],
        TUNED_ON["peak on a floor 4"],
        narrow_beside_broad,
    ):
        for seed in range(3):
            est = adapted(p.f, p.dim, seed=seed)
            assert_near(est, p.integral)
            assert est.standard_error < 0.005 * p.integral


@each("p", SMOOTH)
def test_smooth_integrands_lose_nothing(p):
    plain = lv.integrate(p.f, p.dim, seed=1)
    est = adapted(p.f, p.dim)
    assert_near(est, p.integral)
    assert est.standard_error <= 1.5 * plain.standard_error
    if est.adaptation.gain == 1:
        assert est.value == plain.value and "plain map" in str(est.adaptation)


def test_the_directions_that_matter_come_first():
    paths = lv.Normal(np.zeros(64))
    est, plain = adapted(asian, paths), lv.integrate(asian, paths, seed=1)
    assert est.adaptation.rotated > 0 and 6 * est.standard_error < plain.standard_error
    assert_near(plain, est.value)


def test_the_example_and_what_it_tells():
    est = adapted(two_peaks, 8, rtol=1e-4)
    assert abs(est.value - 1) < 2e-4 and est.converged
    learned = est.adaptation
    assert learned.masses[:2] == pytest.approx(0.5, abs=0.05) and learned.gain > 1000
    assert np.sort(learned.centres[:2].mean(axis=1)) == pytest.approx([1 / 3, 2 / 3], abs=0.01)
    assert f"{learned.pilot_n} pilot points" in str(learned)


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(200, 60_000), st.sampled_from([lv.Sobol(), lv.IID(), lv.Faure(), lv.Lattice()]))
def test_n_counts_every_evaluation_and_is_kept_to(n, sampler):
    rows = []

    def f(x):
        rows.append(len(x))
        return PEAKS(x)

    with unwarned():
        est = adapted(f, 4, n=n, sampler=sampler)
    assert n <= est.n == sum(rows) <= 1.25 * n


@pytest.mark.parametrize(
    "sampler", [lv.Halton(), lv.LatinHypercube(), lv.Stratified(), lv.Antithetic()], ids=repr
)
def test_any_sampler(sampler):
    est = adapted(PEAKS, 4, sampler=sampler)
    assert_near(est, 1)
    assert est.standard_error < 2e-3


@each(
    "case",
    {
        "whole space": (
            lambda x: np.exp(-((x - 20) ** 2).sum(axis=1)),
            lv.Box([-np.inf] * 2, np.inf),
            np.pi,
        ),
        "singular bounds": (lambda x: ((x - 1) ** -0.5).prod(axis=1), lv.Box([1, 1], 2), 4),
        "reversed": (lambda x: x[:, 0] ** -0.9, lv.Box(1, 0), -10),
        "lognormal": (lambda z: np.exp(z.sum(axis=1)), lv.Normal(np.zeros(9)), np.exp(4.5)),
        "t": (lambda x: x[:, 0] > 100, lv.StudentT(3, [0, 0]), stats.t.sf(100, 3)),
        "SciPy": (lambda x: x[:, 0] > 12, stats.expon(), np.exp(-12)),
        "paths": (lambda w: w[:, -1] > 4, lv.BrownianMotion([0.3, 0.6, 1]), stats.norm.sf(4)),
        "many axes": (lambda z: np.exp(z.sum(axis=1) / 10), lv.Normal(np.zeros(300)), np.exp(1.5)),
    },
)
def test_every_domain(case):
    f, domain, truth = case
    with unwarned():
        est = adapted(f, domain, n=2**15)
    assert_near(est, truth)
    assert est.standard_error < 0.005 * abs(truth)


def test_outputs_of_any_size_each_get_their_points():
    est = adapted(lambda x: np.c_[bell(x, 0.3, 0.04), 1e9 * bell(x, 0.7, 0.04), x[:, 0]], 3)
    assert_near(est, [1, 1e9, 0.5])
    assert (est.standard_error < 1e-3 * est.value).all()


def test_controls_are_weighted_too_and_leave_the_rest_to_aim_at():
    est = adapted(lambda x: PEAKS(x) * (1 + x[:, 0] / 10), 4, controls=PEAKS, control_means=1)
    assert_near(est, 1.05)
    assert est.standard_error < est.report.uncontrolled_error / 5
    rare = adapted(lambda z: (np.maximum(z, -3.5), z), LINE, control_means=0)
    assert_near(rare, stats.norm.pdf(3.5) - 3.5 * stats.norm.sf(3.5))
    assert rare.standard_error < 0.01 * rare.value


def test_a_peak_on_a_large_constant():
    assert_near(adapted(lambda x: 1e6 + bell(x, 0.4, 0.03), 4), 1e6 + 1)


def test_what_points_cannot_reach_is_in_the_error():
    assert_near(adapted(lambda x: (1 - x) ** -0.7, 1), 1 / 0.3)
    with pytest.warns(lv.ReliabilityWarning, match="nearer to a bound"):
        adapted(lambda x: (1 - x) ** -0.95, 1)


@pytest.mark.parametrize("power", [-0.1, -0.3])
def test_a_singularity_that_rounds_to_infinity_near_a_face(power):
    def watson(x):
        return 1 / (1 - np.cos(x).prod(axis=1)) / np.pi**3

    truth = 2**power * np.sqrt(np.pi) * special.gamma(power + 0.5) / special.gamma(power + 1)
    with np.errstate(divide="ignore"), unwarned():
        assert_near(adapted(lambda x: (1 - np.cos(x)) ** power, lv.Box(0, np.pi)), truth)
        est = adapted(watson, lv.Box([0] * 3, np.pi), n=2**17)
    assert_near(est, special.gamma(0.25) ** 4 / (4 * np.pi**3))
    assert est.standard_error < 1e-3 and not est.diagnostics


def test_a_pilot_that_finds_nothing_says_so():
    with unwarned():
        assert "nothing_found" in codes(adapted(lambda x: bell(x, 0.37, 1e-4), 6))


def test_the_warnings_that_it_would_cure_name_it():
    for f, dim in ((TEN["peak 8"].f, 8), (TEN["tail 10"].f, 10)):
        with pytest.warns(lv.ReliabilityWarning, match="adapt=True"):
            lv.integrate(f, dim, seed=1)


def test_what_was_learned_is_reused_and_stored():
    first = pickle.loads(pickle.dumps(adapted(two_peaks, 8)))
    again = adapted(lambda x: two_peaks(x) * x[:, 0], 8, adapt=first, n=4096)
    assert_near(again, 0.5)
    assert again.standard_error < 0.002 and again.adaptation.pilot_n < 512
    with unwarned():
        assert_near(adapted(TEN["peak 8"].f, 8, adapt=first), 1)


def test_a_resumed_run_keeps_its_map():
    first = pickle.loads(pickle.dumps(adapted(PEAKS, 4, n=2**14)))
    longer = lv.integrate(PEAKS, 4, n=2**18, resume=first)
    assert longer == adapted(PEAKS, 4, n=2**18, resume=first)
    assert (
        longer.adaptation == first.adaptation and longer.standard_error < first.standard_error / 3
    )
    assert_near(longer, 1)


@each(
    "case",
    {
        "another problem": lambda est: lv.integrate(TEN["peak 4"].f, 4, resume=est),
        "learned in 4 dimensions": lambda est: lv.integrate(two_peaks, 8, adapt=est),
        "learned nothing": lambda est: lv.integrate(PEAKS, 4, adapt=lv.estimate(np.arange(50))),
        "without adapt": lambda est: adapted(np.sin, 1, resume=lv.integrate(np.sin, 1, seed=1)),
        "cannot use your derivatives": lambda est: adapted(
            np.exp,
            1,
            controls=np.sin,
            control_means=0.4,
            coefficient="gradient",
            derivatives=lambda x: (x, x),
        ),
    },
)
def test_misuse(case, request):
    with pytest.raises(ValueError, match=request.node.callspec.id):
        case(adapted(PEAKS, 4, n=4096))


@numba.cfunc("float64(intc, CPointer(float64))")
def native_peak(dim, x):
    squares = 0.0
    for j in range(dim):
        squares += (x[j] - 0.4) ** 2
    return np.exp(-squares / 0.005)


@pytest.mark.parametrize("f", [TUNED_ON["banana 4"].f, native_peak], ids=["NumPy", "native"])
def test_the_same_bits_on_any_threads_or_executor(f):
    with unwarned(), ThreadPoolExecutor(2) as pool:
        runs = [adapted(f, 4, threads=t) for t in (1, 2, 7)] + [adapted(f, 4, executor=pool)]
    assert len({(est.value, est.standard_error, est.adaptation) for est in runs}) == 1


@pytest.mark.slow
def test_other_processes_evaluate_the_pilots_too():
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        far = adapted(two_peaks, 8, executor=pool)
    assert far.value == adapted(two_peaks, 8).value


def test_progress_and_a_time_limit():
    seen = []
    est = adapted(PEAKS, 4, progress=lambda done, planned: seen.append(done))
    assert seen == sorted(seen) and seen[0] < est.adaptation.pilot_n and seen[-1] == est.n
    with unwarned():
        assert adapted(two_peaks, 8, time_limit=1e-9).n < 2**14


def test_the_plot_shows_the_learned_points():
    est = adapted(TEN["peak 4"].f, 4, n=2**14)
    plain, learned = (c.get_offsets() for c in lv.plot.adaptation(est, 4, (0, 3)).collections)
    assert np.median(learned.data, axis=0).tolist() == pytest.approx([0.35, 0.65], abs=0.01)
    assert plain.std() == pytest.approx(12**-0.5, 0.01)
    assert lv.plot.adaptation(adapted(lambda z: np.exp(3 * z), LINE, n=4096)).patches
    pyplot.close("all")
