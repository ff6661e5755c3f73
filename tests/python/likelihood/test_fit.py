"""The likelihood fit, against literal formulas and awkward input."""

import pickle

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, special, stats
from support import assert_covers, assert_near, normals, unwarned

import lowvar as lv

COUNTS = np.array([0, 150, 100, 200])
MEANS, DEVIATIONS = np.array([0.7, 0, 1, 2]), np.array([0.8, 1, 1.5, 0.7])
X, LOG_Q = normals(MEANS, COUNTS, DEVIATIONS)
LOG_C = np.log(DEVIATIONS / DEVIATIONS[0])


def weights_of(log_q, counts, log_c):
    return np.exp(log_q - log_c - special.logsumexp(log_q - log_c, b=counts, axis=1, keepdims=True))


def differences(covariance):
    return covariance[1:, 1:] - covariance[:1, 1:] - covariance[1:, :1] + covariance[0, 0]


@given(counts=st.lists(st.integers(0, 60), min_size=1, max_size=9), seed=st.integers(0, 99))
def test_the_fit_solves_its_equations_and_has_the_literal_covariance(counts, seed):
    counts = np.array([*counts, 30])
    _, log_q = normals(np.linspace(0, 1.5, len(counts)), counts, seed=seed)
    with unwarned():
        fit = lv.fit_measure(log_q, counts)
    p = weights_of(log_q, counts, fit.log_c)
    assert fit.log_c[0] == 0
    np.testing.assert_allclose(p.sum(axis=0), 1, atol=1e-8)
    literal = (
        p.T @ np.linalg.pinv(np.eye(len(p)) - p * counts @ p.T, rcond=1e-7, hermitian=True) @ p
    )
    np.testing.assert_allclose(fit.covariance, literal, atol=1e-9)
    np.testing.assert_allclose(fit.overlap, p.T @ p * counts, atol=1e-12)
    np.testing.assert_allclose(fit.effective_sample_sizes, 1 / (p**2).sum(axis=0), rtol=1e-7)
    np.testing.assert_allclose(fit.weights(-1), p[:, -1], rtol=1e-7)


def test_the_covariance_is_kongs_6_4_and_tans_8():
    log_q, counts, n = LOG_Q[:, 1:], COUNTS[1:], COUNTS.sum()
    fit = lv.fit_measure(log_q, counts)
    p, w = weights_of(log_q, counts, fit.log_c), np.diag(counts)
    kong = np.linalg.pinv(w - w @ p.T @ p @ w, rcond=1e-7) - np.linalg.inv(w)
    np.testing.assert_allclose(differences(fit.covariance), differences(kong), rtol=1e-6)
    z = np.exp(fit.log_c)
    ratios = np.exp(log_q) / (np.exp(log_q) @ (counts / n / z))[:, None]
    o, scales = (ratios.T @ ratios / n)[1:, 1:], np.diag(counts / n / z**2)[1:, 1:]
    tan = np.linalg.inv(np.linalg.inv(o) - scales) / n - np.outer(z[1:], z[1:]) / counts[0]
    np.testing.assert_allclose(differences(fit.covariance) * np.outer(z[1:], z[1:]), tan, rtol=1e-6)


@pytest.mark.parametrize(
    "options", [{}, {"known_log_c": {1: LOG_C[1], 3: LOG_C[3]}}, {"correlated": True}]
)
def test_new_functions_need_no_refit(options):
    extra = LOG_Q[:, 0] + np.log(1 + X**2)
    with unwarned():
        fit = lv.fit_measure(LOG_Q, COUNTS, **options)
        wider = lv.fit_measure(np.column_stack([LOG_Q, extra]), [*COUNTS, 0], **options).log_ratio(
            4, 0
        )
    tolerance = 0.3 if options.get("correlated") else 1e-6
    for est in (
        fit.log_ratio(extra, 0),
        fit.expectation(1 + X**2, under=0).apply(np.log),
        fit.expectation(1 + X**2, under=LOG_Q[:, 0] + 7).apply(np.log),
    ):
        assert est.value == pytest.approx(wider.value, 1e-8)
        assert est.standard_error == pytest.approx(wider.standard_error, tolerance)


def test_errors_of_signed_integrals_and_expectations_cover():
    def fitted(seed):
        x, log_q = normals(MEANS, COUNTS, DEVIATIONS, seed)
        return x, lv.fit_measure(log_q, COUNTS)

    def integral(seed):
        x, fit = fitted(seed)
        return fit.integral((x - 0.5) * np.exp(-(x**2)))

    with unwarned():
        assert_covers(integral, -0.5 * np.sqrt(np.pi) / (0.8 * np.sqrt(2 * np.pi)))
        assert_covers(lambda seed: fitted(seed)[1].expectation(fitted(seed)[0] > 1, under=2), 0.5)


def test_the_expectation_of_a_constant_is_exact_but_that_of_an_event_is_not():
    fit = lv.fit_measure(LOG_Q, COUNTS)
    est = fit.expectation(np.full(len(X), 3.0), under=1)
    assert (est.value, est.standard_error, est.diagnostics) == (3, 0, ())
    for event in (X > 99, X < 99):
        with pytest.warns(lv.ReliabilityWarning, match="are all the same"):
            fit.expectation(event, under=1)


def test_expectations_of_awkward_functions():
    values = np.column_stack([X > 0, X, 1e9 + X, 1e-200 * X, 1e200 * X])
    est = lv.fit_measure(LOG_Q, COUNTS).expectation(values, under=1)
    assert_near(est, [0.5, 0, 1e9, 0, 0])
    np.testing.assert_allclose(
        est.standard_error[2:] / [1, 1e-200, 1e200], est.standard_error[1], rtol=1e-6
    )


def test_constants_added_to_columns_or_rows():
    fit, shifts = lv.fit_measure(LOG_Q, COUNTS), np.array([0, 1e5, -1e5, 3e4])
    moved = lv.fit_measure(LOG_Q + shifts + 1e5 * np.sin(X)[:, None], COUNTS)
    np.testing.assert_allclose(moved.log_c - shifts, fit.log_c, atol=1e-8)
    np.testing.assert_allclose(moved.covariance, fit.covariance, atol=1e-10)


def test_every_layout_gives_the_same_answer(tmp_path):
    counts = [30_000, 0, 20_000, 25_000]
    log_q = normals(MEANS, counts, DEVIATIONS)[1].astype(np.float32).astype(float)
    log_q.flags.writeable = False
    np.save(tmp_path / "q.npy", log_q)
    fit = lv.fit_measure(log_q, counts, threads=1)
    layouts = [
        np.asfortranarray(log_q),
        np.repeat(log_q, 2, axis=1)[:, ::2],
        log_q.astype(np.float32),
        log_q.tolist(),
        pd.DataFrame(log_q),
        np.load(tmp_path / "q.npy", mmap_mode="r"),
    ]
    others = [
        lv.fit_measure(a, np.array(counts, float), threads=t) for a, t in zip(layouts, [2, 7] * 3)
    ]
    for other in [*others, lv.mbar(-log_q.T, counts)]:
        np.testing.assert_array_equal(other.log_c, fit.log_c)
        np.testing.assert_array_equal(other.covariance, fit.covariance)
    shuffled = lv.fit_measure(np.random.default_rng(0).permutation(log_q), counts)
    np.testing.assert_allclose(shuffled.log_c, fit.log_c, atol=1e-9)


@pytest.mark.parametrize("rows", [450, 100_000])
@pytest.mark.parametrize(
    ("columns", "value", "message"),
    [
        (2, np.nan, "row 64, column 2"),
        (0, np.inf, "row 64, column 0"),
        (slice(1, 4), -np.inf, "row 64"),
        (slice(1, 4), -1e23, "row 64"),
    ],
)
def test_a_bad_entry_is_named(rows, columns, value, message):
    counts = [0, rows // 2, rows // 2 - 100, 100] if rows < 1000 else [0, 30_000, 30_000, 40_000]
    log_q = normals(MEANS, counts)[1]
    log_q[64, columns] = value
    with pytest.raises(ValueError, match=message):
        lv.fit_measure(log_q, counts)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: lv.fit_measure(LOG_Q, COUNTS, known_log_c={4: 0}), "column 4"),
        (lambda: lv.fit_measure(LOG_Q, COUNTS).contrast([1, 0, 0, 0]), "sum to 0"),
        (lambda: lv.fit_measure(LOG_Q, COUNTS).expectation(X[1:], under=0), "a row for each"),
        (lambda: lv.fit_measure(LOG_Q, COUNTS).log_ratio("a", 0), "names 0 columns"),
    ],
)
def test_misuse_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_identical_columns_and_one_column():
    same = lv.fit_measure(LOG_Q[:, [1, 1, 2, 3, 1]], [100, 50, 100, 200, 0])
    for j in (1, 4):
        assert same.log_ratio(j, 0).value == pytest.approx(0, abs=1e-12)
        assert same.log_ratio(j, 0).standard_error == 0
    alone = lv.fit_measure(LOG_Q[:150, 1:2], [150]).expectation(X[:150], under=0)
    assert (alone.value, alone.standard_error) == pytest.approx(
        (X[:150].mean(), X[:150].std() / 150**0.5)
    )


def test_separate_supports_need_known_constants():
    x = np.random.default_rng(0).random(600) + np.repeat([0, 1], [400, 200])
    log_q = np.column_stack([np.where(x < 1, 0, -np.inf), np.where(x > 1, 0, -np.inf), x])
    with pytest.raises(lv.IdentifiabilityError, match=r"\[0\], \[1\]"):
        lv.fit_measure(log_q, [400, 200, 0])
    fit = lv.fit_measure(log_q, [400, 200, 0], known_log_c={0: 0, 1: 0})
    assert np.exp(fit.log_c[2]) == pytest.approx(np.exp(x[:400]).mean() + np.exp(x[400:]).mean())


def test_a_long_chain_of_distant_states_converges():
    means, counts = np.arange(40) * 3.0, [200] * 40
    truth = np.cumsum(np.random.default_rng(1).normal(0, 300, 40))
    x, log_q = normals(means, counts)
    fit = lv.fit_measure(log_q + truth + 50 * x[:, None], counts)
    assert_near(fit.log_ratio(39, 0), truth[39] - truth[0])


def test_changed_input_is_noticed_and_a_pickle_is_whole():
    log_q = LOG_Q.copy()
    fit = lv.fit_measure(log_q, COUNTS)
    expected, stored = fit.expectation(X, under=0), pickle.dumps(fit)
    log_q[:, 1] += 1
    with pytest.raises(ValueError, match="changed since the fit"):
        fit.expectation(X, under=0)
    assert pickle.loads(stored).expectation(X, under=0) == expected


def test_labels_stand_for_columns():
    frame = pd.DataFrame(LOG_Q, columns=["new", "a", 0.5, (1, 2)])
    fit, plain = (
        lv.fit_measure(q, COUNTS, known_log_c={key: 1.0}) for q, key in ((frame, "a"), (LOG_Q, 1))
    )
    assert fit.log_ratio((1, 2), 0.5) == plain.log_ratio(3, 2) == fit.log_ratio(-1, 2)
    assert fit.to_frame().loc["new", "standard_error"] == pytest.approx(
        plain.log_ratio(0, 1).standard_error
    )
    states = pd.MultiIndex.from_arrays([np.arange(450), np.repeat(MEANS, COUNTS)])
    chemical = lv.mbar(pd.DataFrame(-LOG_Q, index=states, columns=MEANS))
    assert chemical.log_ratio(2.0, 0.7).value == pytest.approx(plain.log_ratio(3, 0).value)


def test_the_constrained_fit_is_tans():
    known = dict(enumerate(LOG_C + 5))
    del known[0]
    q = np.exp(LOG_Q - LOG_C - 5)
    mixture = q @ COUNTS / len(X)
    g, y = (q[:, 2:] - q[:, 1:2]) / mixture[:, None], np.exp(LOG_Q[:, 0]) / mixture
    delta = optimize.fsolve(lambda d: (g / (1 + g @ d)[:, None]).mean(axis=0), [0, 0], xtol=1e-12)
    intercept = np.linalg.lstsq(np.column_stack([np.ones(len(X)), g]), y, rcond=None)[0][0]
    for method, expected in (
        ("likelihood", (y / (1 + g @ delta)).mean()),
        ("regression", intercept),
    ):
        fit = lv.fit_measure(LOG_Q, COUNTS, known_log_c=known, method=method)
        assert np.exp(fit.log_c[0]) == pytest.approx(expected, 1e-8)
        assert fit.integral(np.exp(LOG_Q[:, 0])).value == pytest.approx(expected, 1e-8)
        np.testing.assert_array_equal(fit.log_c[1:], LOG_C[1:] + 5)
        mixed = fit.log_ratio(np.logaddexp(LOG_Q[:, 1], LOG_Q[:, 3]), 1)
        assert mixed.value == pytest.approx(np.log(1.7), abs=1e-8) and mixed.standard_error < 1e-8


def test_projection_is_generalized_least_squares():
    free, c = lv.fit_measure(LOG_Q, COUNTS), np.array([-1.0, 0, 0, 1])
    gain = free.covariance @ c / (c @ free.covariance @ c)
    expected = free.log_c - gain * (c @ (free.log_c - LOG_C))
    fit = lv.fit_measure(LOG_Q, COUNTS, known_log_c={0: 0, 3: LOG_C[3]}, method="projection")
    np.testing.assert_allclose(fit.log_c, expected - expected[0], atol=1e-8)
    np.testing.assert_allclose(
        differences(fit.covariance),
        differences(free.covariance - np.outer(gain, c @ free.covariance)),
        atol=1e-9,
    )


@pytest.mark.parametrize("method", ["likelihood", "regression", "projection"])
@pytest.mark.parametrize("knowledge", ["sampled", "unsampled", "expectation", "integral"])
def test_constraints_hold_and_errors_cover(method, knowledge):
    def run(seed):
        x, log_q = normals([*MEANS, 1.2], [*COUNTS, 0], [*DEVIATIONS, 0.8], seed)
        bump = np.exp(-(x**2))
        options = {
            "sampled": {"known_log_c": {1: 0, 3: np.log(0.7)}},
            "unsampled": {"known_log_c": {0: 2, 4: 2}},
            "expectation": {"controls": x, "control_means": 1, "controls_under": 2},
            "integral": {"controls": bump, "control_means": 0.5**0.5 / 0.8, "known_log_c": {0: 0}},
        }[knowledge]
        fit = lv.fit_measure(log_q, [*COUNTS, 0], method=method, **options)
        if seed == 0 and method != "projection":
            met = {
                "expectation": fit.expectation(x, 2).value,
                "integral": fit.integral(bump).value * 0.8 / 0.5**0.5,
            }
            met["unsampled"] = fit.integral(np.exp(log_q[:, 4])).value / np.exp(fit.log_c[4])
            assert met.get(knowledge, 1) == pytest.approx(1, 1e-7)
        return fit.log_ratio(2, 1)

    with unwarned():
        assert_covers(run, np.log(1.5), 300)


def test_constraints_out_of_reach_name_the_regression_estimator():
    options = {"controls": X, "control_means": 30, "controls_under": 1}
    with pytest.raises(lv.ConvergenceError, match="regression"):
        lv.fit_measure(LOG_Q, COUNTS, **options)


@pytest.mark.parametrize("method", ["likelihood", "regression", "projection"])
def test_a_wrong_known_constant_is_named(method):
    log_q = normals([0, 1], [2000] * 2)[1]
    with pytest.warns(lv.ReliabilityWarning, match="known_log_c for column 1"):
        lv.fit_measure(log_q, [2000] * 2, known_log_c={0: 0, 1: 0.3}, method=method)


def test_many_samplers_with_few_draws_each_overlap_well():
    fit = lv.fit_measure(normals(np.linspace(0, 10, 200), [20] * 200)[1], [20] * 200)
    assert_near(fit.log_ratio(0, -1), 0)
    assert not fit.diagnostics


def test_the_bootstrap_agrees_with_the_sandwich():
    from coverage_problems import normal_fit

    fit = normal_fit(1, [0, 1, 2], 10_000, 0.9)[0]
    spread = fit.bootstrap(100, seed=1)[:, 2].std(ddof=1)
    assert spread == pytest.approx(fit.log_ratio(2, 0).standard_error, 0.3)
    assert fit.log_ratio(2, 0).standard_error ** 2 == pytest.approx(
        differences(fit.covariance)[1, 1]
    )


@pytest.mark.peers
def test_real_molecular_simulations():
    from alchemtest.generic import load_MBAR_BGFS
    from molecules import SETS

    for leg, expected in (
        ("Coulomb", (3.04115570, 0.02087886)),
        ("VDW", (-3.00678742, 0.04519080)),
    ):
        est = lv.mbar(SETS[f"GROMACS benzene {leg}"]()).log_ratio(0, -1)
        assert (est.value, est.standard_error) == pytest.approx(expected, abs=1e-7)
    files = load_MBAR_BGFS().data
    energies, counts = np.load(files["u_nk"]), np.load(files["N_k"])
    for u in (energies, np.random.default_rng(0).permutation(energies, axis=1)):
        with unwarned():
            est = lv.mbar(u, counts, correlated=False).log_ratio(0, 23)
        assert (est.value, est.standard_error) == pytest.approx((-4510.924185, 1.160334), abs=1e-6)


@pytest.mark.peers
def test_expectations_are_pymbars():
    from pymbar import MBAR

    theirs = MBAR(-LOG_Q.T, COUNTS).compute_expectations(X)
    for j in range(4):
        est = lv.fit_measure(LOG_Q, COUNTS).expectation(X, under=j)
        assert (est.value, est.standard_error) == pytest.approx(
            (theirs["mu"][j], theirs["sigma"][j]), 1e-5
        )


def test_the_fit_sees_light_tails():
    x = np.random.default_rng(1).normal(size=100_000)
    with pytest.warns(lv.ReliabilityWarning, match="column 1"):
        lv.fit_measure(np.column_stack([-x * x / 2, stats.cauchy.logpdf(x)]), [len(x), 0])


def test_a_warning_is_about_the_columns_that_were_asked_for():
    with unwarned():
        fit = lv.fit_measure(normals([0, 1, 9], [999, 999, 0])[1], [999, 999, 0])
        split = lv.fit_measure(normals([0, 1, 8, 9], [999] * 4)[1], [999] * 4)
        assert "column 2" in fit.log_ratio(2, 0).diagnostics[0].message
        assert split.log_ratio(2, 1).diagnostics[0].code == "poor_overlap"
    assert not fit.log_ratio(1, 0).diagnostics and not split.log_ratio(3, 2).diagnostics


@pytest.mark.parametrize("offset", [3e7, 1e9])
@pytest.mark.parametrize("size", [300, 3000])
def test_constants_too_far_apart_for_a_small_residual(offset, size):
    log_q, offsets = normals([0, 1, 2], [size] * 3)[1], offset * np.arange(3)
    plain, moved = (lv.fit_measure(q, [size] * 3) for q in (log_q, log_q + offsets))
    assert moved.log_c - offsets == pytest.approx(plain.log_c, abs=1e-5)


def test_the_subsample_saves_a_pass_and_changes_no_answer():
    log_q, counts = normals(np.arange(10) / 2, [8000] * 10)[1], np.full(10, 8000)
    fit = lv.fit_measure(log_q, counts)
    ratios = np.exp(log_q - fit.log_c)
    sums = (ratios / (ratios @ counts)[:, None]).sum(axis=0)
    assert fit.iterations == 2 and sums == pytest.approx(1, abs=1e-10)
