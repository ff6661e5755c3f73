"""Enthalpies and entropies."""

import numpy as np
import pandas as pd
import pytest
from own_draws import oscillators
from support import assert_near, codes

import lowvar as lv

U_KN, COUNTS = oscillators(3000)
TRUTH = np.array([5 + np.log(2), 5, -np.log(2)])


@pytest.mark.parametrize("options", [{}, {"correlated": True}, {"known_log_c": {1: 4.0}}])
def test_against_the_closed_form(options):
    parts = lv.mbar(U_KN, COUNTS, **options).decompose()
    assert_near(parts, TRUTH)
    assert parts["free_energy"].value == pytest.approx(
        parts["enthalpy"].value - parts["entropy"].value
    )


def test_against_the_fits_own_expectations():
    fit = lv.mbar(U_KN, COUNTS)
    parts, ratio = fit.decompose(2, 1), fit.log_ratio(2, 1)
    means = [fit.expectation(U_KN[j], j).value for j in (2, 1)]
    assert parts.value[:2] == pytest.approx([ratio.value, means[1] - means[0]])
    assert parts.standard_error[0] == pytest.approx(ratio.standard_error)
    assert fit.decompose(1, 1).standard_error.tolist() == [0, 0, 0]


def test_large_and_infinite_energies():
    plain, raised = lv.mbar(U_KN, COUNTS).decompose(), lv.mbar(U_KN - 1e6, COUNTS).decompose()
    assert raised.value == pytest.approx(plain.value, abs=1e-7)
    assert raised.standard_error == pytest.approx(plain.standard_error, rel=1e-5)
    walled = np.vstack([U_KN, np.where(U_KN[0] < 0.5, 0, np.inf)])  # a box from -1 to 1
    assert_near(lv.mbar(walled, [*COUNTS, 0]).decompose()["enthalpy"], -0.5)


def test_differences_from_each_draws_own_state_are_told():
    own = U_KN[np.repeat(range(3), 3000), np.arange(9000)]
    with pytest.warns(lv.ReliabilityWarning, match="whole energies"):
        parts = lv.mbar(U_KN - own + 0.77, COUNTS).decompose()
    assert codes(parts["entropy"]) == {"energy_differences"} and not codes(parts["free_energy"])
    with pytest.warns(lv.ReliabilityWarning, match="whole energies"):
        lv.mbar(U_KN - U_KN[1], COUNTS).decompose()


def test_the_ends_are_the_default_whatever_their_labels():
    fit = lv.mbar(pd.DataFrame(U_KN, [-1, 0, 1]), COUNTS)
    assert_near(fit.decompose(), TRUTH)
    with pytest.raises(ValueError, match="'x' names 0 columns"):
        fit.decompose("x")
    with pytest.raises(ValueError, match="every density"):
        lv.mbar(U_KN, COUNTS, method="bennett").decompose()
