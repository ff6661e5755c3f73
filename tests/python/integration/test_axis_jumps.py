"""A jump across one coordinate, which all the replicates may miss, and what only looks like one."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial

import jumps
import numpy as np
import pytest
from scipy import special, stats
from support import unwarned

import lowvar as lv


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.Lattice(), lv.Halton()])
def test_a_jump_that_every_replicate_misses_is_in_the_error(sampler):
    # The jump is a hundredth of the way into a stratum of 4,096, and half way into one of 2,048.
    edge = 1001.01 / 4096
    run = partial(lv.integrate, lambda x: np.exp(x[:, 0]) * (x[:, 0] < edge), 1, sampler=sampler)
    for seed in range(10):
        est = run(seed=seed)
        assert abs(est.value - np.expm1(edge)) < 3 * est.standard_error < 20 / est.n
    assert run(resume=run(n=2**15, seed=9)).standard_error == pytest.approx(est.standard_error)


@pytest.mark.parametrize("scramble", ["nested", "linear"])
def test_a_smooth_function_gets_no_allowance_for_jumps(scramble):
    sampler = lv.Sobol(scramble)
    for seed in range(10):
        means = [np.exp(sampler.points(4096, 1, seed=seed, replicate=r)).mean() for r in range(16)]
        est = lv.integrate(np.exp, 1, sampler=sampler, seed=seed)
        assert est.standard_error == pytest.approx(stats.sem(means), rel=1e-4, abs=1e-15)


@pytest.mark.parametrize(
    "name", ["`n=4096`", "`atol=1e-3`", "`atol=1e-4`", "`n=4096`, a = 8, with a control"]
)
def test_a_jump_that_shows_only_in_the_first_points_is_covered(name):
    # 128 and 256 times this place are nearly whole numbers.
    assert jumps.silent_misses(name, 0.4142, range(100)) <= 0.08


@pytest.mark.parametrize(
    ("event", "share", "sampler"),
    [
        (lambda u: np.abs(u - 0.5) > 0.5 - 0.4142, 0.8284, lv.Sobol()),
        (lambda u: u < 0.4142, 0.4142, lv.Antithetic(lv.Sobol())),
    ],
)
def test_a_jump_and_its_mirror_image_are_covered(event, share, sampler):
    f = lambda x: x[:, 0] ** 2 + event(x[:, 1])
    intervals = [lv.integrate(f, 2, n=4096, sampler=sampler, seed=s).interval() for s in range(200)]
    assert np.mean([low <= 1 / 3 + share <= high for low, high in intervals]) >= 0.92


def test_each_output_has_the_floor_of_its_own_jump():
    step = lambda x: x[:, 1] < 0.4142
    f = lambda x: np.column_stack([x[:, 0] + 10 * step(x), x[:, 0], x[:, 0] + step(x)])
    est = lv.integrate(f, 2, n=4096, seed=1)
    alone = lv.integrate(lambda x: x[:, 0], 2, n=4096, seed=1)
    assert est.standard_error[[0, 2]] == pytest.approx(1.5 * np.array([10, 1]) / 4096, 0.1)
    assert est.standard_error[1] == pytest.approx(alone.standard_error)


def test_a_jump_that_a_control_removes_sets_no_floor():
    step = lambda x: 1.0 * (x[:, 1] < 0.4142)
    run = partial(lv.integrate, domain=2, n=4096, seed=1)
    est = run(lambda x: x[:, 0] + 3 * step(x), controls=step, control_means=0.4142, coefficient=3.0)
    assert est.standard_error == pytest.approx(run(lambda x: x[:, 0]).standard_error)


@pytest.mark.parametrize("workers", [2, 200])
def test_workers_show_the_same_jump(workers):
    run = partial(lv.integrate, lambda x: x[:, 0] + (x[:, 1] < 0.4142), 2, n=4096, seed=1)
    with ThreadPoolExecutor(workers) as pool:
        assert run(executor=pool) == run()
    assert run().standard_error > 1 / 4096


@pytest.mark.parametrize("scale", [1e-300, 1e300])
def test_the_floor_scales_with_the_values(scale):
    f = lambda x: x[:, 0] + (x[:, 1] < 0.4142)
    run = partial(lv.integrate, domain=2, n=4096, seed=1)
    scaled = run(lambda x: scale * f(x)).standard_error / scale
    assert scaled == pytest.approx(run(f).standard_error)


@pytest.mark.parametrize("replicates", [8, 16])
def test_a_narrow_peak_leaves_a_lattice_its_full_accuracy(replicates):
    peak = lambda x: np.exp(-0.5 * ((x[:, 0] - 0.4142) / 0.001) ** 2)
    run = partial(lv.integrate, peak, 1, sampler=lv.Lattice(), replicates=replicates, n=2**17)
    for seed in range(50):
        with unwarned():  # the replicates may agree exactly
            est = run(seed=seed)
        assert est.standard_error < 1e-14
        assert est.value == pytest.approx(0.001 * np.sqrt(2 * np.pi), abs=1e-14)


def test_a_steep_slope_is_no_jump_once_the_points_resolve_it():
    f = lambda x: special.expit(2000 * (x - 0.4142))
    plain = 0
    for seed in range(20):
        means = [f(lv.Sobol().points(4096, 1, seed=seed, replicate=r)).mean() for r in range(16)]
        error = lv.integrate(f, 1, seed=seed).standard_error
        plain += error == pytest.approx(stats.sem(means), rel=1e-4)
    assert plain >= 18
