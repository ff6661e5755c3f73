"""Energies as chemists hold them: with units, in alchemlyb's frames and pymbar's arrays."""

import numpy as np
import pandas as pd
import pytest
from scipy import constants
from support import each, normals

import lowvar as lv
from lowvar._likelihood.energies import frame_origins

STATES, COUNTS = [0.0, 0.5, 1.0], [300, 200, 400]
LOG_Q = normals(STATES, COUNTS)[1]
SAMPLED, TIMES = np.repeat(range(3), COUNTS), np.concatenate([np.arange(n) for n in COUNTS])
FRAME = pd.DataFrame(-LOG_Q, pd.MultiIndex.from_arrays([TIMES, SAMPLED / 2]), STATES)
LOG_C = lv.fit_measure(LOG_Q, COUNTS).log_c

READERS = {
    "mbar": lambda u: lv.mbar(u).log_c,
    "u_kn": lambda u: lv.mbar(u.T, COUNTS).log_c,
    "list of columns": lambda u: lv.mbar([u[state] for state in STATES], COUNTS).log_c,
    "fit_measure": lambda u: lv.fit_measure(-u, COUNTS).log_c,
    "bridge_sampling": lambda u: lv.bridge_sampling(-u, COUNTS).value,
    "new density": lambda u: lv.mbar(FRAME).log_ratio(-u[0.5], 0.0).value,
    "path_sampling": lambda u: lv.path_sampling(u, STATES, weights=[0.25, 0.5, 0.25]).value,
}


def with_attrs(frame, **attrs):
    frame = frame.copy()
    frame.attrs = attrs
    return frame


@each("read", READERS)
@pytest.mark.parametrize(
    ("unit", "joules"), [("kJ/mol", 1e3), ("kcal/mol", 1e3 * constants.calorie)]
)
def test_energies_are_converted_to_kt(read, unit, joules):
    frame = with_attrs(FRAME * (constants.R * 310 / joules), energy_unit=unit, temperature=310)
    before = frame.copy()
    np.testing.assert_allclose(read(frame), read(FRAME), atol=1e-9)
    assert frame.equals(before) and frame.attrs == before.attrs


def test_an_observable_keeps_its_unit():
    energy, fit = with_attrs(FRAME[0.5], energy_unit="kJ/mol", temperature=310), lv.mbar(FRAME)
    assert fit.expectation(energy, 0.0) == fit.expectation(energy.to_numpy(), 0.0)


@pytest.mark.parametrize(("unit", "message"), [("kJ/mol", "needs a temperature"), ("eV", "'eV'")])
def test_a_unit_that_cannot_be_converted_is_refused(unit, message):
    with pytest.raises(ValueError, match=message):
        lv.mbar(with_attrs(FRAME, energy_unit=unit))


def test_a_frame_with_its_counts():
    for frame in (FRAME, FRAME.reset_index(drop=True)):
        np.testing.assert_allclose(lv.mbar(frame, COUNTS).log_c, LOG_C, atol=1e-10)
    with pytest.raises(ValueError, match="index gives"):
        lv.mbar(FRAME, COUNTS[::-1])


def test_each_row_has_its_column_and_time():
    order = np.random.default_rng(1).permutation(len(FRAME))
    columns, times = frame_origins(FRAME.iloc[order, ::-1])
    np.testing.assert_array_equal(columns, 2 - SAMPLED[order])
    np.testing.assert_array_equal(times, TIMES[order])


@pytest.mark.parametrize("convert", [np.asarray, np.ma.masked_invalid, np.ndarray.tolist])
def test_energies_by_sampled_state(convert):
    u_kln = np.full((3, 3, max(COUNTS)), np.nan)
    u_kln[SAMPLED, :, TIMES] = -LOG_Q
    np.testing.assert_allclose(lv.mbar(convert(u_kln), COUNTS).log_c, LOG_C, atol=1e-10)
    with pytest.raises(ValueError, match="room for the draws"):
        lv.mbar(convert(u_kln), [300, 200, 401])


@pytest.mark.peers
def test_benzene_in_any_unit():
    import alchemlyb
    from alchemlyb.parsing.gmx import extract_u_nk
    from alchemlyb.postprocessors.units import to_kcalmol, to_kJmol
    from alchemtest.gmx import load_benzene

    u_nk = alchemlyb.concat([extract_u_nk(path, T=300) for path in load_benzene().data["VDW"]])
    for frame in (u_nk, to_kcalmol(u_nk), to_kJmol(u_nk)):
        assert -lv.mbar(frame).log_c[-1] == pytest.approx(-3.0068, abs=5e-5)
