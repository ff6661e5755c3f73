"""Free-energy surfaces."""

import pickle

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from own_draws import normal_surface, umbrellas
from support import assert_near, codes, each, unwarned

import lowvar as lv

U_KN, COUNTS, X = umbrellas(9, 600)
Y = np.random.default_rng(1).normal(size=len(X))
XY, FLAT = np.column_stack([X, Y]), np.zeros(len(X))
EDGES = np.array([-3, -1.5, -0.2, 0, 1, 3.5])
FIT = lv.mbar(U_KN, COUNTS)
FITS = {
    "independent": FIT,
    "constrained": lv.mbar(U_KN, COUNTS, controls=Y, control_means=0, controls_under=4),
    "regression": lv.mbar(
        U_KN, COUNTS, controls=Y, control_means=0, controls_under=4, method="regression"
    ),
}


def indicators(x, edges):
    return ((edges[:-1] <= x[:, None]) & (x[:, None] < edges[1:])).astype(float)


@each("fit", FITS)
@pytest.mark.parametrize("under", [FLAT, 4])
def test_it_equals_the_means_of_a_column_for_each_bin(fit, under):
    with unwarned():
        masses = fit.expectation(indicators(X, EDGES[1:-1]), under)
    slow = masses.apply(lambda p: -np.log(p / np.diff(EDGES[1:-1])))
    surface = fit.surface(X, EDGES[1:-1], under)
    np.testing.assert_allclose(surface.value, slow.value, atol=1e-12)
    np.testing.assert_allclose(surface.covariance, slow.covariance, rtol=1e-5)


@pytest.mark.parametrize("steps", [None, np.tile(np.arange(3000), 9)])
def test_errors_for_chains_are_those_of_the_columns(steps):
    u_kn, counts, x = umbrellas(9, 3000, rho=0.7)
    fit, flat = lv.mbar(u_kn, counts, correlated=True, steps=steps), np.zeros(len(x))
    with unwarned():
        masses = fit.expectation(indicators(x, EDGES), flat)
    surface = fit.surface(x, EDGES, flat)
    assert_near(surface, normal_surface(EDGES))
    assert surface.standard_error == pytest.approx(masses.standard_error / masses.value, rel=0.1)
    assert (
        surface.standard_error
        > 1.1 * lv.mbar(u_kn, counts, correlated=False).surface(x, EDGES, flat).standard_error
    ).all()


def test_two_coordinates_against_the_closed_form():
    up = np.array([-1, 0, 2])
    surface = FIT.surface(XY, [EDGES, up], FLAT)
    assert_near(surface, normal_surface(EDGES)[:, None] + normal_surface(up))
    assert surface[3, -1].value == surface.value[3, 1] and len(surface) == 10
    assert surface.to_frame().loc[(0.5, 1.0), "value"] == surface.value[3, 1]
    assert pickle.loads(pickle.dumps(surface)) == surface == FIT.surface((X, Y), [EDGES, up], FLAT)


@given(st.lists(st.integers(-40, 40), min_size=2, max_size=12, unique=True), st.integers(1, 7))
def test_bins_are_numpys(tenths, across):
    edges, points = np.union1d(tenths, [-1, 1]) / 10, XY.round(1)  # many lie on an edge
    surface = FIT.surface(points, [edges, across], FLAT)
    masses, *axes = np.histogram2d(*points.T, [edges, across], weights=FIT.weights(FLAT))
    density = masses / np.outer(*map(np.diff, axes))
    np.testing.assert_allclose(np.exp(-surface.value), density, atol=1e-12)


def test_empty_bins_are_infinite_and_weigh_nothing():
    surface = FIT.surface(X, [-30, -20, 0, 20, 30], FLAT)
    assert np.isinf([surface.value[[0, 3]], surface.standard_error[[0, 3]]]).all()
    assert surface[0].interval() == (-np.inf, np.inf) and "2 empty" in repr(surface)
    assert not np.isnan(surface.covariance).any() and surface.diagnostics == ()
    assert_near(surface.apply(lambda f: 20 * np.exp(-f[:2]).sum()), 0.5)


@pytest.mark.parametrize("reference", [0.5, "lowest"])
def test_a_reference_gives_differences(reference):
    plain, moved = FIT.surface(X, EDGES, FLAT), FIT.surface(X, EDGES, FLAT, reference=reference)
    zero = 3 if reference == 0.5 else plain.value.argmin()
    slow = plain.apply(lambda f: f - f[zero])
    np.testing.assert_allclose(moved.value, slow.value, atol=1e-12)
    np.testing.assert_allclose(moved.standard_error, slow.standard_error, atol=1e-8)


@pytest.mark.parametrize("correlated", [False, True])
def test_many_bins_keep_their_errors_and_drop_their_correlations(correlated):
    fit, fine = lv.mbar(U_KN, COUNTS, correlated=correlated), np.linspace(-3, 3, 1201)
    many, few = fit.surface(X, fine, FLAT), fit.surface(X, fine[:301], FLAT)
    assert many.standard_error[:300] == pytest.approx(
        few.standard_error, rel=0.15 * correlated + 1e-9
    )
    with pytest.raises(ValueError, match="reference"):
        many.apply(np.max)


def test_a_surface_may_span_more_than_a_double():
    tilt = np.where(X < 0, 0, -2000)
    steep = FIT.surface(X, EDGES, tilt, reference=-0.1)
    plain = FIT.surface(X, EDGES, FLAT, reference=-0.1)
    assert steep.value - [0, 0, 0, 2000, 2000] == pytest.approx(plain.value)
    assert steep.standard_error == pytest.approx(plain.standard_error)


def test_doubts_about_the_normalization_leave_differences_alone():
    with pytest.warns(lv.ReliabilityWarning):
        assert "few_effective_draws" in codes(FIT.surface(X, EDGES, 9 * X))
    assert_near(FIT.surface(X, [0, 0.1, 0.2], 9 * X, reference=0)[1], -0.89, extra=0.01)


def test_frames_are_matched_by_label_and_name_the_axes():
    rows = pd.Index([f"frame {i}" for i in range(len(X))])
    fit = lv.fit_measure(pd.DataFrame(-U_KN.T, rows), COUNTS)
    frame = pd.DataFrame(XY, rows, ["$phi_", "psi"]).sort_values("psi")
    surface = fit.surface(frame, 4, FLAT, reference={"psi": 1, "$phi_": -2.5})
    assert surface.value == pytest.approx(FIT.surface(XY, 4, FLAT, reference=(-2.5, 1)).value)
    axes = lv.plot.surface(surface)
    axes.figure.canvas.draw()
    assert axes.get_xlabel() == "$phi_"
    np.testing.assert_array_equal(
        axes.collections[0].get_array(), np.ma.masked_invalid(surface.value.T)
    )
    line = lv.plot.surface(FIT.surface(X, [-30, -20, 0, 20], FLAT)).lines[0]
    assert np.ma.count_masked(line.get_ydata()) == 1


@pytest.mark.parametrize(
    ("words", "coordinate", "edges", "reference"),
    [
        ("row 7, column 1 is NaN", np.where(Y[7] == XY, np.nan, XY), EDGES, None),
        ("row for each of the 5400", X[1:], EDGES, None),
        ("1 or 2 columns", np.c_[XY, X], EDGES, None),
        ("5400 draws", XY.T, EDGES, None),
        ("coordinate 1 must be", XY, [EDGES, EDGES[::-1]], None),
        ("finite numbers", X, [0, np.inf], None),
        ("at least 2", X, [0.0], None),
        ("within the edges", X, [40, 50], None),
        ("number of bins", X, 0, None),
        ("give edges", FLAT, 5, None),
        ("empty bin", X, [0, 20, 30], 25),
        ("within the edges", X, EDGES, 25),
        ("within the edges", XY, EDGES, 0),
        ("lowest", X, EDGES, "min"),
    ],
)
def test_mistakes(words, coordinate, edges, reference):
    with pytest.raises(ValueError, match=words):
        FIT.surface(coordinate, edges, FLAT, reference=reference)


@pytest.mark.peers
def test_against_pymbar():
    from free_energies import our_surface, pymbar_surface

    draws = umbrellas(25, 1000)
    ours, theirs = our_surface(*draws), pymbar_surface(*draws)
    np.testing.assert_allclose(ours.value, theirs["f_i"], atol=1e-6)
    np.testing.assert_allclose(ours.standard_error, theirs["df_i"], atol=1e-6)
