"""Lattices, strata, antithetics and discrepancies."""

from fractions import Fraction
from itertools import product
from math import gcd

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import qmc

import lowvar as lv


def lattice_error(vector, n, weights):
    x = np.outer(np.arange(n), np.array(vector) % n) % n / n
    return np.prod(1 + weights * (x * x - x + 1 / 6), axis=1).mean() - 1


def test_the_fibonacci_lattice_integrates_all_but_its_dual():
    x = lv.Lattice([1, 89], 144).points(144, 2, seed=1)
    for k in product(range(-13, 14), repeat=2):
        in_dual = (k[0] + 89 * k[1]) % 144 == 0
        assert abs(np.exp(2j * np.pi * x @ k).mean()) == pytest.approx(float(in_dual), abs=1e-12)


def test_each_power_of_two_is_a_lattice_and_the_tent_folds_it():
    vector = np.array(lv.Lattice().vector[:1024])
    for n in (8, 1024):
        x = lv.Lattice(shift=False).points(n, 1024)
        np.testing.assert_array_equal(x[x[:, 0].argsort()], np.outer(np.arange(n), vector) % n / n)
    plain, folded = (lv.Lattice(tent=tent).points(64, 3, seed=1) for tent in (None, True))
    np.testing.assert_allclose(folded, 1 - np.abs(2 * plain - 1), atol=1e-15)
    assert lv.Lattice.korobov(76, 1021, 3).vector == (1, 76, 76**2 % 1021)


def test_integrate_folds_by_default():
    runs = [
        lv.integrate(np.exp, 1, sampler=lv.Lattice(tent=t), seed=1) for t in (None, True, False)
    ]
    assert runs[0].value == runs[1].value and 100 * runs[1].standard_error < runs[2].standard_error


@pytest.mark.parametrize("n", [127, 128, 251, 256])
def test_each_constructed_component_is_the_best_by_brute_force(n):
    weights = 0.9 ** np.arange(5)
    vector = lv.Lattice.construct(n, 5, weights=weights).vector
    for j in range(1, 5):
        rivals = [
            lattice_error([*vector[:j], z], n, weights[: j + 1])
            for z in range(1, n)
            if gcd(z, n) == 1
        ]
        assert lattice_error(vector[: j + 1], n, weights[: j + 1]) == pytest.approx(
            min(rivals), 1e-5
        )


def test_the_built_in_vector_comes_from_the_construction():
    low_bits = tuple(z % 2**20 for z in lv.Lattice().vector[:12])
    assert lv.Lattice.construct(2**20, 12, smallest=2**10).vector == low_bits


def test_the_default_lattice_keeps_its_first_points_and_stays_good_past_them():
    default = lv.Lattice()
    released = lv.Lattice([z % 2**20 for z in default.vector], 2**20)
    last = {"n": 64, "dim": 2048, "start": 2**20 - 64, "seed": 1}
    np.testing.assert_array_equal(default.points(**last), released.points(**last))
    assert default.points(1, 2, start=2**26 - 1, seed=1).shape == (1, 2)
    n, weights = 2**22, 1 / np.arange(1, 7) ** 2
    best = lattice_error(lv.Lattice.construct(n, 6).vector, n, weights)
    assert lattice_error(default.vector[:6], n, weights) < 4 * best


@pytest.mark.parametrize("vector", [None, [-np.e, np.pi, 1e-3 * np.pi]])
@pytest.mark.parametrize("start", [0, 2**32 - 300])
def test_kronecker_points_are_multiples_of_a_vector(vector, start):
    alphas = list(map(Fraction, vector or np.sqrt([2, 3, 5])))
    exact = [[float(i * alpha % 1) for alpha in alphas] for i in range(start, start + 300)]
    x = lv.Kronecker(vector, shift=False).points(300, 3, start=start)
    np.testing.assert_allclose(x, exact, atol=1e-15)


def test_kronecker_integrates_at_its_own_points_folded():
    seen = []
    lv.integrate(lambda x: seen.append(x) or x[:, 0], 3, sampler=lv.Kronecker(), n=1600, seed=1)
    np.testing.assert_array_equal(seen[0], lv.Kronecker(tent=True).points(100, 3, seed=1))


@pytest.mark.peers
@pytest.mark.parametrize(
    ("m", "dim"), [(10, 1024), (12, 8), (14, 100), (16, 8), (16, 100), (20, 16)]
)
def test_the_built_in_vector_matches_qmcpys(m, dim):
    import qmcpy

    theirs, weights = (
        qmcpy.Lattice(dim, seed=1).gen_vec.ravel().astype(int),
        1 / np.arange(1, dim + 1) ** 2,
    )
    ours = lv.Lattice().vector[:dim]
    assert np.sqrt(lattice_error(ours, 2**m, weights) / lattice_error(theirs, 2**m, weights)) < 1.1


@given(n=st.integers(1, 5000), seed=st.integers(0, 100))
def test_a_latin_hypercube_has_a_point_in_each_interval(n, seed):
    cells = np.sort(np.floor(n * lv.LatinHypercube().points(n, 3, seed=seed)), axis=0)
    assert (cells == np.arange(n)[:, None]).all()


@pytest.mark.parametrize("n", [100, 600, 1024])
def test_latin_columns_are_paired_at_random(n):
    interaction = lambda x: np.prod(2 * x - 1, axis=1)
    est = lv.integrate(
        interaction, 2, sampler=lv.LatinHypercube(), n=2000 * n, replicates=2000, seed=1
    )
    assert est.standard_error * np.sqrt(est.n) == pytest.approx(1 / 3, rel=0.07)


def test_strata_hold_equally_many_points():
    assert len(np.unique(np.floor(9 * lv.Stratified().points(729, 3, seed=1)), axis=0)) == 729
    x = lv.Stratified([4, 25], coordinates=[2, 0]).points(300, 3, seed=1)
    assert (np.unique(np.floor(x * [25, 1, 4]), axis=0, return_counts=True)[1] == [3] * 100).all()
    assert np.ptp(np.bincount((x[:, 1] * 100).astype(int))) > 3


def test_antithetic_points():
    x = lv.Antithetic(lv.Sobol()).points(64, 3, seed=1)
    np.testing.assert_array_equal(x[::2], lv.Sobol().points(32, 3, seed=1))
    np.testing.assert_array_equal(x[1::2], 1 - x[::2])
    tuples = lv.AntitheticTuples(4, iterations=6).points(4000, 1, seed=1).reshape(-1, 4)
    assert np.abs(tuples.sum(axis=1) - 2).max() <= 2 / 4**6
    assert (np.sort(np.floor(4 * tuples)) == range(4)).all()


@given(n=st.integers(1, 600), dim=st.integers(1, 6))
def test_discrepancies_are_scipys(n, dim):
    x = np.random.default_rng(n).random((n, dim))
    for kind, method, power in (
        ("l2_star", "L2-star", 1),
        ("centred", "CD", 2),
        ("wrap_around", "WD", 2),
    ):
        assert lv.discrepancy(x, kind) ** power == pytest.approx(
            qmc.discrepancy(x, method=method), 1e-7
        )


@given(n=st.integers(1, 12), dim=st.integers(1, 3), ties=st.booleans())
def test_star_discrepancy_agrees_with_brute_force(n, dim, ties):
    x = np.random.default_rng(n).random((n, dim))
    x = np.floor(4 * x) / 4 if ties else x
    corners = np.array(list(product(*np.vstack([x, np.ones(dim)]).T)))[:, None]
    volume = corners.prod(axis=2)[:, 0]
    gaps = (
        volume - (x < corners).all(axis=2).mean(axis=1),
        (x <= corners).all(axis=2).mean(axis=1) - volume,
    )
    assert lv.discrepancy(x, "star") == pytest.approx(np.max(gaps))


def test_judging_refuses_what_it_cannot_do():
    with pytest.raises(ValueError, match="limits are 2e9"):
        lv.discrepancy(np.full((1000, 10), 0.5), "star")
    with pytest.raises(ValueError, match="unit cube"):
        lv.discrepancy([[0.5, np.nan]])
    with pytest.raises(ValueError, match="power of 2"):
        lv.t_value(np.full((10, 2), 0.5))
