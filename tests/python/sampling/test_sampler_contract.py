"""What every sampler promises."""

import dataclasses
import pickle

import numpy as np
import pytest
from every_sampler import SAMPLERS
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from support import assert_near, smooth, unwarned

import lowvar as lv

each = pytest.mark.parametrize("sampler", SAMPLERS, ids=[type(s).__name__ for s in SAMPLERS])


@each
def test_each_point_is_uniform_and_replicates_are_independent(sampler):
    n = sampler.balanced_size(20, 3)
    runs = np.array([sampler.points(n, 3, seed=5, replicate=r)[[0, 1, -1]] for r in range(600)])
    for coordinate in runs.reshape(600, -1).T:
        assert stats.kstest(coordinate, "uniform").pvalue > 1e-6
        assert abs(np.corrcoef(coordinate[1:], coordinate[:-1])[0, 1]) < 0.2
    assert abs(np.corrcoef(runs[:, 0, 0], runs[:, 0, 1])[0, 1]) < 0.2


@each
def test_points_are_inside_the_cube_and_random_to_the_last_bits(sampler):
    n = sampler.balanced_size(8, 3)
    x = np.vstack([sampler.points(n, 3, seed=seed)[:2] for seed in range(300)])
    assert x.dtype == np.float64 and x.min() > 0 and x.max() < 1
    assert stats.kstest((x[::2, 1] * 2**42) % 1, "uniform").pvalue > 1e-6


@each
@given(start=st.integers(0, 700), n=st.integers(1, 300))
def test_a_slice_equals_the_whole(sampler, start, n):
    total = sampler.balanced_size(1000, 3)
    with unwarned():
        part = sampler.points(n, 3, seed=1, start=start, total=total)
    np.testing.assert_array_equal(part, sampler.points(total, 3, seed=1)[start : start + n])


@each
def test_threads_and_pickling_change_no_bit(sampler):
    n = sampler.balanced_size(1000, 3)
    x = sampler.points(n, 3, seed=2, threads=1)
    assert x.shape == (n, 3) and x.flags.c_contiguous
    copy = pickle.loads(pickle.dumps(sampler))
    assert copy == sampler and hash(copy) == hash(sampler)
    for threads in (2, 7):
        np.testing.assert_array_equal(copy.points(n, 3, seed=2, threads=threads), x)
    with pytest.raises(dataclasses.FrozenInstanceError):
        sampler.scramble = "none"


@each
def test_seeds_give_different_points(sampler):
    n, rng = sampler.balanced_size(4, 3), np.random.default_rng(0)
    seeds = [0, 1, 2**64, 2**200, rng, rng, None, None, np.random.SeedSequence(0)]
    firsts = [sampler.points(n, 3, seed=seed)[0, 0] for seed in seeds]
    assert len({*firsts, sampler.points(n, 3, seed=0, replicate=1)[0, 0]}) == len(seeds) + 1


@each
def test_it_integrates_to_a_size_and_to_a_tolerance(sampler):
    fixed = lv.integrate(smooth, 3, sampler=sampler, n=5000, seed=3)
    assert fixed.n == 16 * sampler.balanced_size(313, 3)
    assert_near(fixed, (np.e - 1) ** 3)
    reached = lv.integrate(smooth, 3, sampler=sampler, atol=0.03, seed=3)
    assert reached.converged and reached.interval()[1] - reached.value <= 0.03
    assert_near(reached, (np.e - 1) ** 3)


@each
def test_sizes_and_dimensions_at_the_edges(sampler):
    assert sampler.points(0, 3).shape == (0, 3)
    for dim in (0, -1, 10**7):
        with pytest.raises(ValueError, match=r"dim must be from 1 to \d+"):
            sampler.points(4, dim)
    with pytest.raises(ValueError, match="limit"):
        sampler.points(2, 3, start=2**48 - 1)
    with pytest.raises(ValueError, match="n must"):
        sampler.points(-1, 3)


@each
def test_scipy_takes_it_as_an_engine(sampler):
    engine, n = sampler.as_scipy(3, seed=4), sampler.balanced_size(8, 3)
    assert isinstance(engine, stats.qmc.QMCEngine)
    first = engine.random(n)
    np.testing.assert_array_equal(first, sampler.points(n, 3, seed=4))
    np.testing.assert_array_equal(engine.reset().random(n), first)


def test_an_engine_continues_pickles_and_serves_qmc_quad():
    engine = lv.Sobol().as_scipy(2, seed=1).fast_forward(8)
    copy = pickle.loads(pickle.dumps(engine))
    np.testing.assert_array_equal(copy.random(8), lv.Sobol().points(16, 2, seed=1)[8:])
    from scipy.integrate import qmc_quad

    result = qmc_quad(lambda x: np.exp(x.sum(axis=0)), [0, 0], [1, 1], qrng=engine)
    assert abs(result.integral - (np.e - 1) ** 2) < 5 * result.standard_error < 1e-2


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.Halton(), lv.LatinHypercube()], ids=repr)
def test_an_engine_is_the_rng_of_a_scipy_distribution(sampler):
    x = stats.Normal().sample((256, 2), rng=sampler.as_scipy(1, seed=1))
    for column in x.T:
        assert sorted((256 * stats.norm.cdf(column)).astype(int)) == list(range(256))
    assert not np.array_equal(*x.T)


@pytest.mark.parametrize(
    "sampler",
    [lv.Sobol("none"), lv.Halton("none"), lv.Lattice(shift=False), lv.Antithetic(lv.Sobol("none"))],
    ids=repr,
)
@pytest.mark.filterwarnings("ignore::lowvar.ReliabilityWarning")
def test_qmc_quad_gets_an_error_from_an_unrandomized_engine(sampler):
    from scipy.integrate import qmc_quad

    engine = sampler.as_scipy(2, seed=1)
    result = qmc_quad(lambda x: np.exp(x.sum(axis=0)), [0, 0], [1, 1], qrng=engine)
    assert abs(result.integral - (np.e - 1) ** 2) < 5 * result.standard_error < 2e-2


def test_an_unbalanced_size_warns_and_names_its_neighbours():
    for sampler, sizes in (
        (lv.Sobol(), "64 or 128"),
        (lv.Faure(), "81 or 162"),
        (lv.Stratified(), "64 or 125"),
    ):
        with pytest.warns(lv.ReliabilityWarning, match=sizes):
            assert len(sampler.points(100, 3)) == 100


@pytest.mark.parametrize(
    "sampler",
    [
        lv.Sobol("none"),
        lv.Halton("none"),
        lv.Lattice(shift=False),
        lv.Antithetic(lv.Faure("none")),
        lv.Niederreiter("none"),
        lv.Kronecker(shift=False),
    ],
)
def test_integrate_refuses_an_unrandomized_sampler(sampler):
    with pytest.raises(ValueError, match="no error estimate"):
        lv.integrate(smooth, 2, sampler=sampler)


@pytest.mark.parametrize(
    "make",
    [
        lambda: lv.Sobol("owen"),
        lambda: lv.Sobol(interlacing=9),
        lambda: lv.Faure(base=6),
        lambda: lv.Faure(base=3).points(3, 4),
        lambda: lv.DigitalNet([[[2]]]),
        lambda: lv.Lattice([1, 3]),
        lambda: lv.Niederreiter(base=4),
        lambda: lv.Kronecker([2**0.5, 3]),
        lambda: lv.Kronecker([np.nan]),
        lambda: lv.Kronecker([]),
        lambda: lv.Lattice.construct(1000, 3),
        lambda: lv.Stratified([2, 2], coordinates=[1, 1]),
        lambda: lv.Stratified(coordinates=[3]).points(4, 2),
        lambda: lv.AntitheticTuples(1),
        lambda: lv.Sobol().points(4, 2, seed=-1),
        lambda: lv.integrate(smooth, 30, sampler=lv.Stratified()),
    ],
)
def test_misuse_is_refused(make):
    with pytest.raises(ValueError):
        make()
