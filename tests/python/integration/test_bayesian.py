"""Bayesian cubature: one replicate, and an error from a Gaussian process."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import classics
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import assert_near, codes, each, least_coverage, smooth, unwarned

import lowvar as lv

bayesian = partial(lv.integrate, error="bayesian", seed=1)
TRUTH = (np.e - 1) ** 3
DESIGNS = {
    "Sobol": lv.Sobol(),
    "linear": lv.Sobol("linear"),
    "interlaced": lv.Sobol(interlacing=2),
    "Faure": lv.Faure(),
    "Niederreiter": lv.Niederreiter(),
    "lattice": lv.Lattice(),
    "tent": lv.Lattice(tent=True),
    "prime": lv.Lattice.construct(1021, 3),
}
TWO = {name: DESIGNS[name] for name in ("Sobol", "lattice")}


@each("sampler", DESIGNS)
def test_the_error_is_of_the_size_that_many_seeds_show(sampler):
    runs = [bayesian(smooth, 3, sampler=sampler, n=700, seed=seed) for seed in range(60)]
    spread = np.sqrt(np.mean([(run.value - TRUTH) ** 2 for run in runs]))
    assert 0.5 < np.median([run.standard_error for run in runs]) / spread < 30
    assert np.mean([run.interval()[0] <= TRUTH <= run.interval()[1] for run in runs]) > 0.85


def test_all_of_n_goes_to_the_first_replicate():
    est = bayesian(smooth, 3, n=1000)
    assert est.n == 1024 and est.value == pytest.approx(
        smooth(lv.Sobol().points(1024, 3, seed=1)).mean(), 1e-14
    )


@pytest.mark.parametrize("family", classics.DIFFICULTY)
@each("sampler", TWO)
def test_genz_families_are_covered_and_fit_the_kernel(family, sampler):
    outcomes = []
    for seed in range(2000, 2150):
        dim = 2 + seed % 7
        f, truth = classics.random_genz(family, dim, seed)
        with unwarned():
            est = bayesian(f, dim, sampler=sampler, n=512 << seed % 4, seed=seed)
        outcomes.append(
            (est.interval()[0] <= truth <= est.interval()[1], "kernel_misfit" in codes(est))
        )
    covered, misfit = np.array(outcomes).T
    assert covered.mean() >= least_coverage(150) and misfit.mean() < 0.05


@each("sampler", TWO)
def test_a_tolerance_takes_at_most_half_the_evaluations_of_replicates(sampler):
    f, domain, truth = classics.keister(3)
    est = bayesian(f, domain, sampler=sampler, atol=1e-3)
    assert est.converged and est.interval()[1] - est.value <= 1e-3
    assert 2 * est.n <= lv.integrate(f, domain, sampler=sampler, atol=1e-3, seed=1).n
    assert_near(est, truth)


def test_a_jump_that_the_net_hides_is_covered_or_told():
    for seed in range(100):
        edge = np.random.default_rng(seed).random()
        with unwarned():
            est = bayesian(lambda x, edge=edge: x < edge, 1, n=1024, seed=seed)
        assert est.diagnostics or abs(est.value - edge) < 2 * (est.interval()[1] - est.value)
    with unwarned():
        assert codes(bayesian(lambda x: x < 0.5001, 1, n=1024)) == {"kernel_misfit", "no_variation"}


@each("sampler", TWO)
def test_controls_get_the_coefficient_of_the_fine_scales(sampler):
    """Least squares on the values would follow the wave, which the points integrate well anyway."""
    rough = lambda x: np.abs(x[:, 0] - x[:, 1]) ** 0.5
    options = {"sampler": sampler, "controls": rough, "control_means": 8 / 15, "n": 4096}
    f = lambda x: 2 * rough(x) + 3 * (x[:, 0] - x[:, 1]) ** 2
    est = bayesian(f, 2, **options)
    assert est.coefficient == pytest.approx([2], abs=0.1) and est.report.mc_coefficient > 3
    assert est.standard_error < est.report.uncontrolled_error / 5
    assert_near(est, 16 / 15 + 0.5)
    fixed = bayesian(f, 2, coefficient=2.0, **options)
    plain = bayesian(lambda x: f(x) - 2 * rough(x), 2, sampler=sampler, n=4096)
    assert fixed.value - 16 / 15 == pytest.approx(plain.value, 1e-12)
    assert fixed.standard_error == pytest.approx(plain.standard_error, 0.01)


def test_each_output_has_its_own_kernel_and_they_keep_their_correlation():
    est = bayesian(
        lambda x: np.column_stack([np.exp(x[:, 3]), smooth(x), -2 * smooth(x)]), 4, n=4096
    )
    alone = bayesian(lambda x: np.exp(x[:, 3]), 4, n=4096)
    assert est[0].standard_error == pytest.approx(alone.standard_error)
    assert est.correlation[1, 2] == pytest.approx(-1) and abs(est.correlation[0, 1]) < 0.5


@given(st.floats(-1e9, 1e9), st.sampled_from([1e-200, -3.0, 1e200]), st.sampled_from(list(TWO)))
@settings(max_examples=12)
def test_the_error_follows_a_change_of_units(offset, scale, name):
    run = partial(bayesian, domain=3, sampler=TWO[name], n=512)
    moved = run(lambda x: scale * (offset + 1e3 * smooth(x)))
    assert moved.standard_error == pytest.approx(1e3 * abs(scale) * run(smooth).standard_error, 0.1)


@each("sampler", TWO)
def test_resuming_and_executors_give_the_same_bits(sampler):
    run = partial(bayesian, smooth, 3, sampler=sampler)
    whole, calls = run(n=8192), []
    part = pickle.loads(pickle.dumps(run(n=1024)))
    resumed = bayesian(
        lambda x: calls.append(len(x)) or smooth(x), 3, sampler=sampler, n=8192, resume=part
    )
    with ThreadPoolExecutor(2) as pool:
        shared = run(n=8192, executor=pool)
    for other in (resumed, shared):
        assert (other.value, other.standard_error) == (whole.value, whole.standard_error)
    normal = partial(bayesian, smooth, lv.Normal([0, 0], 0.1), sampler=sampler, n=1024)
    with ThreadPoolExecutor(2) as pool:
        assert normal(executor=pool).value == normal().value
    assert sum(calls) <= 8192 - 1024 + 128
    with pytest.raises(ValueError, match="same replicates and error"):
        lv.integrate(smooth, 3, sampler=sampler, resume=part)


def test_it_runs_through_a_learned_map():
    peak = lambda x: np.exp(-200 * ((x - 0.4) ** 2).sum(axis=1))
    est = bayesian(peak, 4, n=2**14, adapt=True)
    assert 2**14 <= est.n <= 1.25 * 2**14 and est.standard_error < 2e-3 * est.value
    assert_near(est, (np.pi / 200) ** 2)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"sampler": lv.Halton()}, "needs a lattice"),
        ({"sampler": lv.IID()}, "needs a lattice"),
        ({"sampler": lv.Sobol("none")}, "not randomized"),
        ({"replicates": 8}, "leave replicates out"),
        ({"coefficient": "mc"}, "leave coefficient out"),
        ({"atol": 1.0, "max_n": 8}, "raise max_n"),
        ({"error": "bayes"}, "error must be one of"),
    ],
)
def test_misuse_is_refused(options, words):
    with pytest.raises(ValueError, match=words):
        bayesian(smooth, 2, **options)
