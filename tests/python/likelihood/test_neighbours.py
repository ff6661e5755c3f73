"""Energies for the neighbouring states only."""

import pickle

import numpy as np
import pytest
from coverage_problems import neighbours_only
from support import assert_near, normals

import lowvar as lv

COUNTS = [2000] * 5
LOG_Q = neighbours_only(1)


def test_each_leg_is_bennetts_and_adjacent_legs_are_correlated():
    fit = lv.fit_measure(LOG_Q, COUNTS)
    legs = fit.contrast(np.diff(np.eye(5), axis=0))
    for j, leg in enumerate(legs):
        pair = lv.fit_measure(LOG_Q[2000 * j : 2000 * (j + 2), j : j + 2], COUNTS[:2])
        assert leg.value == pytest.approx(pair.log_c[1], abs=1e-9)
        assert leg.standard_error == pytest.approx(pair.log_ratio(1, 0).standard_error, 0.06)
    assert (np.diag(legs.correlation, 1) > 0.2).all() and abs(legs.correlation[0, 2]) < 1e-9
    total = pickle.loads(pickle.dumps(fit)).log_ratio(0, 4)
    assert_near(total, -4 * np.log(1.6))
    assert fit.bootstrap(200, seed=1)[:, 4].std() == pytest.approx(total.standard_error, 0.2)


@pytest.mark.parametrize("steps", [None, np.tile(range(2000), 5)])
def test_correlated_errors_agree_on_independent_draws(steps):
    chained = lv.fit_measure(LOG_Q, COUNTS, correlated=True, steps=steps).log_ratio(0, 4)
    plain = lv.fit_measure(LOG_Q, COUNTS).log_ratio(0, 4)
    assert chained.standard_error == pytest.approx(plain.standard_error, 0.2)


def test_infinity_in_place_of_nan_is_told_but_true_walls_are_not():
    with pytest.warns(lv.ReliabilityWarning, match="write NaN"):
        lv.mbar(np.nan_to_num(-LOG_Q.T, nan=np.inf), COUNTS)
    centres = np.arange(5.0)
    x = np.random.default_rng(1).uniform(-0.9, 0.9, 10_000) + np.repeat(centres, 2000)
    walls = np.where(abs(x[:, None] - centres) < 0.9, 0, -np.inf)
    assert_near(lv.fit_measure(walls, COUNTS).log_ratio(4, 0), 0)


def test_what_needs_every_density_is_refused():
    with pytest.raises(ValueError, match="every density at every draw"):
        lv.fit_measure(LOG_Q, COUNTS).expectation(np.arange(10_000), under=0)
    with pytest.raises(ValueError, match="every density at every draw"):
        lv.fit_measure(LOG_Q, COUNTS, known_log_c={0: 0})
    stray = normals([0, 1, 2], [9] * 3)[1]
    stray[0, 2] = np.nan
    with pytest.raises(ValueError, match="row 0, column 2"):
        lv.fit_measure(stray, [9] * 3)


@pytest.mark.peers
@pytest.mark.parametrize("name", ["tyr2ala", "idws", "restarted", "restarted_reversed"])
def test_namd_sets_against_alchemlyb(name):
    from alchemlyb.estimators import BAR
    from alchemlyb.parsing.namd import extract_u_nk
    from alchemtest import namd

    data = getattr(namd, f"load_{name}")().data
    if name == "tyr2ala":
        forward, backward = (extract_u_nk(data[way][0], T=300) for way in ("forward", "backward"))
        frame = forward.fillna(backward).combine_first(backward)
    else:
        frame = extract_u_nk(sorted(next(iter(data.values()))), T=300)
    theirs = BAR().fit(frame)
    fit = lv.mbar(frame, correlated=False)
    legs = fit.contrast(-np.diff(np.eye(frame.shape[1]), axis=0))
    assert legs.value == pytest.approx(np.diag(theirs.delta_f_, 1), abs=1e-4)
    # Theirs takes the two directions to agree; ours and the bootstrap use each one's own spread.
    assert legs.standard_error == pytest.approx(np.diag(theirs.d_delta_f_, 1), rel=0.15)
    spread = np.diff(fit.bootstrap(200, seed=1)).std(axis=0)
    assert legs.standard_error == pytest.approx(spread, rel=0.2)
