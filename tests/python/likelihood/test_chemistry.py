"""The estimators that stand in for alchemlyb's."""

import copy
import pickle

import numpy as np
import pandas as pd
import pytest
from own_draws import oscillators
from scipy import optimize, special
from support import unwarned

import lowvar as lv
from lowvar.chemistry import BAR, MBAR

STATES = [(0.0, 0.0), (0.5, 0.0), (1.0, 1.0)]
KT = 8.31446261815324e-3 * 300  # in kJ/mol


def frame_of(each=1500, seed=0, rho=0):
    index = [(float(t), *state) for state in STATES for t in range(each)]
    u_nk = pd.DataFrame(oscillators(each, seed, rho)[0].T, pd.MultiIndex.from_tuples(index), STATES)
    u_nk.attrs = {"temperature": 300, "energy_unit": "kT"}
    return u_nk


U_NK = frame_of()


def test_mbar_is_the_fit_for_every_pair():
    estimator = MBAR().fit(U_NK.sample(frac=1, random_state=0), compute_entropy_enthalpy=True)
    fit = lv.mbar(U_NK)
    assert estimator.states_ == STATES == list(estimator.delta_h_.index)
    np.testing.assert_allclose(estimator.overlap_matrix, fit.overlap)
    for a, b in (0, 2), (2, 1), (1, 1):
        parts = fit.decompose(a, b)
        for k, name in enumerate(("delta_f_", "delta_h_", "delta_sT_")):
            assert getattr(estimator, name).iloc[a, b] == pytest.approx(parts.value[k])
            assert getattr(estimator, f"d_{name}").iloc[a, b] == pytest.approx(
                parts.standard_error[k]
            )


def test_one_state_has_no_changes():
    alone = MBAR().fit(U_NK.iloc[:1500, :1], compute_entropy_enthalpy=True)
    assert alone.delta_h_.to_numpy().tolist() == alone.d_delta_sT_.to_numpy().tolist() == [[0]]


def test_bar_is_bennetts_formula():
    u = U_NK.to_numpy()
    there, back = u[:1500, 1] - u[:1500, 0], u[1500:3000, 0] - u[1500:3000, 1]
    fermi = lambda f: (special.expit(f - there), special.expit(-f - back))
    root = optimize.brentq(lambda f: np.subtract(*np.sum(fermi(f), axis=1)), -9, 9)
    variance = sum(side.var() / side.mean() ** 2 / 1500 for side in fermi(root))
    estimator = BAR().fit(U_NK)
    assert estimator.delta_f_.iloc[0, 1] == pytest.approx(root)
    assert estimator.d_delta_f_.iloc[1, 0] == pytest.approx(np.sqrt(variance))
    spread = np.std([BAR().fit(frame_of(300, seed)).delta_f_.iloc[0, 2] for seed in range(150)])
    assert estimator.d_delta_f_.iloc[0, 2] == pytest.approx(spread / np.sqrt(5), rel=0.2)


def test_bar_steps_over_a_state_without_draws():
    ends = U_NK.drop(0.5, level=1)
    estimator = BAR().fit(ends)
    assert list(estimator.delta_f_) == STATES[::2] and estimator.states_ == STATES
    assert estimator.delta_f_.iloc[0, 1] == pytest.approx(MBAR().fit(ends).delta_f_.iloc[0, 2])


def test_bennetts_method_tells_of_shuffled_rows():
    u_kn, counts = oscillators(3000)
    with pytest.warns(lv.ReliabilityWarning, match="group the rows"):
        lv.mbar(
            np.random.default_rng(0).permutation(u_kn, axis=1)[::2], [4500] * 2, method="bennett"
        )


def test_a_stray_nan_is_not_dropped_in_silence():
    with pytest.warns(lv.ReliabilityWarning, match="are left out"):
        BAR().fit(U_NK.mask((U_NK > 9) & [False, True, False]))


@pytest.mark.parametrize("kind", [MBAR, BAR])
def test_results_are_in_the_unit_of_the_frame(kind):
    joules = U_NK * KT
    joules.attrs["energy_unit"] = "kJ/mol"
    plain, converted = kind().fit(U_NK), kind().fit(joules)
    assert converted.d_delta_f_.attrs == joules.attrs and "kJ/mol" in repr(converted)
    np.testing.assert_allclose(converted.delta_f_, KT * plain.delta_f_)
    np.testing.assert_allclose(converted.d_delta_f_, KT * plain.d_delta_f_)


@pytest.mark.parametrize("kind", [MBAR, BAR])
def test_chains_copies_and_mistakes(kind):
    slow = frame_of(3000, rho=0.9)
    estimator = kind(correlated=True).fit(slow)
    with pytest.warns(lv.ReliabilityWarning, match="autocorrelated"):
        usual = kind().fit(slow)
    assert estimator.d_delta_f_.iloc[0, 2] > 2 * usual.d_delta_f_.iloc[0, 2]
    assert kind(correlated=False).fit(slow).d_delta_f_.equals(usual.d_delta_f_)
    for twin in pickle.loads(pickle.dumps(estimator)), copy.deepcopy(estimator):
        assert type(twin) is kind and twin.correlated and twin.delta_f_.equals(estimator.delta_f_)
    with pytest.raises(AttributeError, match="call fit"):
        _ = kind().delta_f_
    with pytest.raises(TypeError, match="alchemlyb.concat"):
        kind().fit([U_NK])
    with pytest.raises(ValueError, match=r"states \[\(1.0, 1.0\)\]"):
        kind().fit(U_NK.iloc[:, :2])


def test_bootstrap_errors_and_what_was_not_asked_for():
    estimator = MBAR(n_bootstraps=200, seed=1).fit(U_NK)
    np.testing.assert_allclose(estimator.d_delta_f_, MBAR().fit(U_NK).d_delta_f_, rtol=0.15)
    with pytest.raises(AttributeError, match="compute_entropy_enthalpy"):
        _ = estimator.delta_h_
    with pytest.raises(ValueError, match="at least 2 states"):
        BAR().fit(U_NK.iloc[:1500])


# One of each kind. benchmarks/free_energies.py compares them all.
@pytest.mark.peers
@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("GROMACS ABFE ligand", ["MBAR", "BAR"]),
        ("GROMACS expanded_ensemble_case_1 AllStates", ["MBAR", "BAR"]),
        ("GROMACS ethanol VDW", ["BAR"]),
        ("AMBER bace complex decharge", ["MBAR", "BAR"]),
        ("GOMC benzene", ["MBAR", "BAR"]),
        ("NAMD idws", ["BAR"]),
    ],
)
def test_against_alchemlyb(name, kinds):
    from alchemlyb import estimators
    from molecules import SETS

    u_nk = SETS[name]()
    for kind in kinds:
        options = {"compute_entropy_enthalpy": True} if kind == "MBAR" else {}
        with unwarned():
            ours, theirs = (
                getattr(m, kind)().fit(u_nk, **options) for m in (lv.chemistry, estimators)
            )
        assert ours.states_ == theirs.states_
        for quantity in ["f", "h", "sT"] if options else ["f"]:
            for attribute in f"delta_{quantity}_", f"d_delta_{quantity}_":
                a, b = getattr(ours, attribute), getattr(theirs, attribute)
                pd.testing.assert_frame_equal(a.where(b.notna()), b, rtol=0, atol=1e-6)
                assert a.attrs == b.attrs


@pytest.mark.peers
def test_alchemlybs_plots_and_converters_take_them():
    from alchemlyb import visualisation
    from alchemlyb.postprocessors.units import to_kcalmol, to_kT

    both = [MBAR().fit(to_kcalmol(U_NK)), BAR().fit(U_NK)]
    np.testing.assert_allclose(to_kT(both[0].delta_f_), MBAR().fit(U_NK).delta_f_)
    axes = visualisation.plot_dF_state(both, units="kJ/mol").axes[0]
    assert [text.get_text() for text in axes.get_legend().get_texts()] == ["MBAR", "BAR"]
    assert axes.patches[2].get_height() == pytest.approx(KT * both[1].delta_f_.iloc[0, 1])
    assert visualisation.plot_mbar_overlap_matrix(both[0].overlap_matrix).texts
    frame = lv.mbar(U_NK).convergence().to_frame()
    curve = visualisation.plot_convergence(frame, units="kJ/mol").lines[0]
    assert curve.get_ydata() == pytest.approx(KT * frame["Forward"].to_numpy())
    assert type(pickle.loads(pickle.dumps(both[0]))) is MBAR
