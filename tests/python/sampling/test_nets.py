"""Digital nets, against box counts, SciPy and literal constructions."""

from fractions import Fraction
from itertools import combinations_with_replacement
from math import comb

import numpy as np
import pytest
from scipy import stats
from scipy.stats import qmc
from support import smooth

import lowvar as lv

SCRAMBLES = ["none", "nested", "linear", "shift"]


def is_net(x, base, depth):
    """Every elementary box of volume base^-depth holds equally many points."""
    cells = np.floor(x * base**depth + 1e-9).astype(int)
    for chosen in combinations_with_replacement(range(x.shape[1]), depth):
        box = 0
        for j in set(chosen):
            box = box * base ** chosen.count(j) + cells[:, j] // base ** (depth - chosen.count(j))
        if np.ptp(np.bincount(box, minlength=base**depth)) > 0:
            return False
    return True


def test_unscrambled_sobol_is_scipys():
    for n, dim in ((4096, 40), (64, 21201)):
        np.testing.assert_array_equal(
            lv.Sobol("none").points(n, dim), qmc.Sobol(dim, scramble=False).random(n)
        )


@pytest.mark.parametrize("start", [2**30 - 2, 2**32 - 2, 2**40 - 2, 2**48 - 4])
def test_far_sobol_points_follow_scipys_direction_numbers(start):
    directions = qmc.Sobol(300, scramble=False, bits=64)._sv
    for offset, point in enumerate(lv.Sobol("none").points(4, 300, start=start)):
        gray = (start + offset) ^ (start + offset) >> 1
        bits = np.bitwise_xor.reduce(directions[:, [k for k in range(49) if gray >> k & 1]], axis=1)
        np.testing.assert_array_equal(point, bits / 2.0**64)


@pytest.mark.parametrize("scramble", SCRAMBLES)
@pytest.mark.parametrize("start", [0, 2**32, 2**48 - 1024])
def test_sobol_blocks_are_nets(scramble, start):
    assert is_net(lv.Sobol(scramble).points(1024, 2, seed=1, start=start), 2, 10)


@pytest.mark.parametrize("scramble", SCRAMBLES)
@pytest.mark.parametrize("generalized", [False, True])
@pytest.mark.parametrize(("base", "m", "dim"), [(5, 3, 5), (17, 2, 16), (17, 3, 16), (2, 6, 2)])
def test_faure_fills_every_elementary_box(scramble, generalized, base, m, dim):
    sampler = lv.Faure(scramble, generalized=generalized)
    for start in (0, base ** (m + 4)):
        assert is_net(sampler.points(base**m, dim, seed=1, start=start), base, m)


def test_faure_and_user_matrices_follow_the_definition():
    matrices = [
        [[comb(c, r) * j ** max(c - r, 0) % 5 for c in range(3)] for r in range(3)]
        for j in range(4)
    ]
    digits = np.arange(125) // 5 ** np.arange(3)[:, None] % 5
    literal = (5.0 ** -np.arange(1, 4) @ (np.array(matrices) @ digits % 5)).T
    for sampler in (lv.Faure("none"), lv.DigitalNet(matrices, base=5, scramble="none")):
        np.testing.assert_allclose(sampler.points(125, 4), literal, atol=1e-15)


def test_halton_is_scipys_and_reaches_far():
    np.testing.assert_allclose(
        lv.Halton("none").points(2000, 40), qmc.Halton(40, scramble=False).random(2000), atol=1e-15
    )
    digits = np.base_repr(2**32 + 1, 3)[::-1]
    assert lv.Halton("none").points(1, 2, start=2**32 + 1)[0, 1] == float(
        Fraction(int(digits, 3), 3 ** len(digits))
    )


@pytest.mark.parametrize("scramble", SCRAMBLES[1:])
def test_scrambled_halton_fills_its_boxes(scramble):
    x = lv.Halton(scramble).points(8 * 9 * 5, 3, seed=1)
    assert len(np.unique(np.floor(x * [8, 9, 5]), axis=0)) == len(x)


def literal_scramble(x, base, m, rng):
    """An independent uniform permutation at every node of the digit tree."""
    cells, result = np.floor(x * base**m + 1e-9).astype(int), np.zeros(x.shape)
    for k in range(m):
        permutations = rng.random((x.shape[1], base**k, base)).argsort(axis=2)
        node, digit = divmod(cells // base ** (m - k - 1), base)
        result = result * base + permutations[np.arange(x.shape[1]), node, digit]
    return (result + rng.random(x.shape)) / base**m


@pytest.mark.parametrize(("kind", "base", "m"), [(lv.Sobol, 2, 7), (lv.Faure, 3, 4)])
@pytest.mark.parametrize("f", [smooth, lambda x: x.sum(axis=1) > 1.3, lambda x: np.exp(x[:, 0])])
def test_hashed_scramble_matches_a_literal_one(kind, base, m, f):
    rng, plain, runs = np.random.default_rng(1), kind("none").points(base**m, 3), 2000
    literal = [f(literal_scramble(plain, base, m, rng)).mean() for _ in range(runs)]
    hashed = [f(kind().points(base**m, 3, seed=1, replicate=r)).mean() for r in range(runs)]
    assert np.var(hashed) / np.var(literal) == pytest.approx(1, abs=0.2)
    assert stats.kurtosis(hashed) < stats.kurtosis(literal) + 1


def variance_slope(sampler, dim, sizes):
    errors = [
        lv.integrate(smooth, dim, sampler=sampler, n=100 * n, replicates=100, seed=1).standard_error
        for n in sizes
    ]
    return 2 * np.polyfit(np.log(sizes), np.log(errors), 1)[0]


def test_variance_falls_at_the_rate_of_the_theory():
    assert variance_slope(lv.Sobol(), 1, [16, 256, 4096]) == pytest.approx(-3, abs=0.15)
    assert -3.1 < variance_slope(lv.Sobol(), 2, [16, 256, 4096]) < -2.7
    assert -3.1 < variance_slope(lv.Faure(), 3, [27, 243, 6561]) < -2.5
    assert variance_slope(lv.Sobol(interlacing=2), 1, [16, 256, 4096]) < -4.5
    for dim in (1, 2, 3):
        assert variance_slope(lv.Stratified(), dim, [64, 729, 4096]) == pytest.approx(
            -1 - 2 / dim, abs=0.15
        )


@pytest.mark.parametrize("dim", [2, 3, 5, 7])
def test_t_value_agrees_with_counting(dim):
    x = lv.Sobol().points(256, dim, seed=1)
    assert lv.t_value(x) == min(t for t in range(8) if is_net(x, 2, 8 - t))
    assert lv.t_value(lv.Faure("none").points(343, dim if dim > 5 else 6), 7) == 0


# The degrees of the first irreducible polynomials, by Gauss's count of them.
DEGREES = {2: [1, 1, 2, 3, 3, 4, 4, 4, 5], 3: [1, 1, 1, 2, 2, 2, 3]}


@pytest.mark.parametrize(("base", "most"), [(2, 12), (3, 7)])
@pytest.mark.parametrize("scramble", ["none", "nested"])
def test_niederreiters_t_values_keep_to_their_bound(base, most, scramble):
    sampler, excess = lv.Niederreiter(scramble, base=base), np.array(DEGREES[base]) - 1
    for m, block in (most, 0), (most - 2, 5):
        x = sampler.points(base**m, len(excess), start=block * base**m, seed=1)
        for dim in range(1, len(excess) + 1):
            assert lv.t_value(x[:, :dim], base) <= excess[:dim].sum()
            assert lv.t_value(x[:, [dim - 1]], base) == 0
            if dim > 1:
                assert lv.t_value(x[:, dim - 2 : dim], base) <= excess[dim - 2 : dim].sum()
    assert (
        lv.t_value(x[:, : base + 1], base) == 1
    )  # no net of that size has 0 in so many dimensions


def test_niederreiters_first_coordinates_are_faures_and_its_last_do_not_repeat():
    ours, faure = (kind("none", base=5).points(625, 5) for kind in (lv.Niederreiter, lv.Faure))
    np.testing.assert_array_equal(ours, faure)
    late = lv.Niederreiter().points(1024, 4720, seed=1)[:, -100:]
    assert np.quantile(np.abs(np.corrcoef(late.T)[np.triu_indices(100, 1)]), 0.98) < 0.1
