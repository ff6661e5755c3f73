"""Control variates and strata, on values simulated elsewhere."""

import tracemalloc

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats
from support import assert_covers, smooth, sobol_rows, unwarned

import lowvar as lv


def regression(y, x):
    """The intercept, its standard error, the slopes and theirs."""
    design = np.column_stack([np.ones(len(y)), x])
    beta, squares = np.linalg.lstsq(design, y, rcond=None)[:2]
    errors = np.sqrt(np.diag(np.linalg.inv(design.T @ design)) * squares / (len(y) - len(beta)))
    return beta[0], errors[0], beta[1:], errors[1:]


def summary(est):
    return est.value, est.standard_error, est.coefficient, est.report.coefficient_error


@given(n=st.integers(30, 3000), controls=st.integers(1, 8), layout=st.sampled_from("CF"))
def test_least_squares_is_numpys(n, controls, layout):
    x = np.asarray(np.random.default_rng(n).random((n, controls)), order=layout)
    with unwarned():
        est = lv.estimate(smooth(x), controls=x, control_means=[0.5] * controls)
    for ours, theirs in zip(summary(est)[:3], regression(smooth(x), x - 0.5)):
        np.testing.assert_allclose(ours, theirs, rtol=1e-9)


def test_the_coefficients_error_holds_where_the_residuals_grow_with_the_control():
    call = lambda z: (np.maximum(np.exp(z) - 2, 0), np.exp(z))
    options = {"control_means": np.exp(0.5), "coefficient": "mc", "sampler": lv.IID(), "n": 2**14}
    with unwarned():
        runs = [lv.integrate(call, lv.Normal(0.0), seed=seed, **options) for seed in range(200)]
    errors = [run.report.coefficient_error[0] for run in runs]
    assert np.mean(errors) == pytest.approx(np.std([run.coefficient[0] for run in runs]), rel=0.3)


def test_replicate_means_are_regressed_with_the_intercepts_full_variance():
    x, labels = sobol_rows()
    order = np.random.default_rng(0).permutation(len(x))
    est = lv.estimate(
        smooth(x)[order],
        controls=x[order] ** 2,
        control_means=[1 / 3] * 3,
        replicates=labels[order],
        coefficient="replicates",
    )
    expected = regression(
        smooth(x).reshape(16, -1).mean(axis=1), (x**2).reshape(16, -1, 3).mean(axis=1) - 1 / 3
    )
    for ours, theirs in zip(summary(est), expected):
        np.testing.assert_allclose(ours, theirs, rtol=1e-7)
    assert est.degrees_of_freedom == 12


def test_internal_replication_regresses_the_sub_nets():
    x, labels = sobol_rows()
    centred = [
        a - a.mean(axis=1, keepdims=True)
        for a in (v.reshape(16, 4, 64).mean(axis=2) for v in (smooth(x), x[:, 0] ** 2))
    ]
    est = lv.estimate(
        smooth(x),
        controls=x[:, 0] ** 2,
        control_means=1 / 3,
        replicates=labels,
        coefficient="internal",
    )
    assert est.coefficient[0] == pytest.approx(
        (centred[0] * centred[1]).sum() / (centred[1] ** 2).sum()
    )


def test_cross_fitting_removes_the_bias_of_least_squares():
    u = np.random.default_rng(1).random((3000, 12))
    with unwarned():
        errors = {
            c: [
                lv.estimate(row**4, controls=row, control_means=0.5, coefficient=c).value - 0.2
                for row in u
            ]
            for c in ("mc", "cross_fitted")
        }
    assert stats.ttest_1samp(errors["mc"], 0).pvalue < 1e-10
    assert stats.ttest_1samp(errors["cross_fitted"], 0).pvalue > 1e-3


def test_the_likelihood_form_has_positive_weights():
    u = np.random.default_rng(3).random(40)
    delta = optimize.brentq(
        lambda d: ((u - 0.25) / (1 + d * (u - 0.25))).sum(), 0, 1 / (0.25 - u.min()) - 1e-9
    )
    options = {"controls": u, "control_means": 0.25}
    with unwarned():
        assert lv.estimate(u**8, coefficient="mc", **options).value < 0
        est = lv.estimate(u**8, coefficient="likelihood", **options)
    assert est.value == pytest.approx((u**8 / (1 + delta * (u - 0.25))).mean())
    with pytest.raises(lv.ConvergenceError, match="regression estimator"):
        lv.estimate(u, controls=u, control_means=1.5, coefficient="likelihood")


def test_ill_conditioned_controls_keep_their_accuracy():
    rng = np.random.default_rng(1)
    z = rng.normal(size=(300, 3))
    x, y = z[:, :1] + z * [0, 1e-3, 1e-6], z.sum(axis=1) + rng.normal(size=300)
    with mp.workdps(50):
        exact = mp.lu_solve(
            mp.matrix(np.column_stack([np.ones(300), x]).tolist()), mp.matrix(y.tolist())
        )
    est = lv.estimate(y, controls=x, control_means=np.zeros(3))
    np.testing.assert_allclose([est.value, *est.coefficient], [float(v) for v in exact], rtol=1e-8)


def test_estimate_copies_nothing_and_ignores_threads():
    x = np.random.default_rng(1).random((300_000, 4)).astype(np.float32)
    tracemalloc.start()
    runs = [
        lv.estimate(x[::-1, 0], controls=x[::-1, 1:], control_means=[0.5] * 3, threads=t)
        for t in (1, 2, 7)
    ]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100_000 and runs[0] == runs[1] == runs[2]


def stratified_sample(seed, sizes=(300, 100, 50)):
    labels = np.repeat(np.arange(3), sizes)
    u = np.random.default_rng(seed).random(len(labels))
    return labels + np.exp(u) * (1 - labels), u, labels


SHARES = np.array([0.2, 0.3, 0.5])
STRATIFIED_TRUTH = 1.3 - 0.3 * (np.e - 1)


def test_stratified_estimates_follow_the_textbook():
    y, u, labels = stratified_sample(1)
    y = y + np.sin(9 * u) * 0.01
    parts = [(y[labels == h], u[labels == h]) for h in range(3)]
    named = {
        "strata": np.array(list("cab"))[labels],
        "stratum_probabilities": dict(zip("cab", SHARES)),
    }
    est = lv.estimate(y, **named)
    assert est.value == pytest.approx(SHARES @ [p[0].mean() for p in parts])
    assert est.standard_error == pytest.approx(
        np.linalg.norm(SHARES * [stats.sem(p[0]) for p in parts])
    )
    own = lv.estimate(
        y,
        controls=u,
        control_means=np.full((3, 1), 0.5),
        strata=labels,
        stratum_probabilities=SHARES,
    )
    fits = [regression(a, b - 0.5) for a, b in parts]
    assert own.value == pytest.approx(SHARES @ [fit[0] for fit in fits])
    assert own.standard_error == pytest.approx(np.linalg.norm(SHARES * [fit[1] for fit in fits]))
    np.testing.assert_allclose(own.coefficient, [fit[2][0] for fit in fits])


@pytest.mark.parametrize("means", [0.5, np.full((3, 1), 0.5)])
@pytest.mark.parametrize("replicated", [False, True])
def test_stratified_controls_cover(means, replicated):
    def run(seed):
        y, u, labels = stratified_sample(seed)
        replicates = np.arange(len(y)) % 10 if replicated else None
        return lv.estimate(
            y,
            controls=u,
            control_means=means,
            strata=labels,
            stratum_probabilities=SHARES,
            replicates=replicates,
        )

    with unwarned():
        assert_covers(run, STRATIFIED_TRUTH)


@given(n=st.integers(6, 40), seed=st.integers(0, 99))
def test_allocation_is_optimal_among_integers(n, seed):
    y = np.random.default_rng(seed).normal(size=(3, 5)) * [[1], [9], [0.1]]
    cost = lambda sizes: (SHARES**2 * y.var(axis=1) / sizes).sum()
    sizes = lv.allocate(n, SHARES, pilot=y.ravel(), strata=np.repeat([0, 1, 2], 5))
    best = min(cost([a, b, n - a - b]) for a in range(2, n) for b in range(2, n - a - 1))
    assert sizes.sum() == n and cost(sizes) == pytest.approx(best)
    assert lv.allocate(1000, SHARES).tolist() == [200, 300, 500]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"values": [1.0]}, "at least 2 rows"),
        ({"values": [1, np.nan, 2, 3]}, "row 1, column 0 is NaN"),
        ({"values": np.ma.masked_equal([1, 2, 3], 2)}, "masked"),
        ({"controls": [1, 2], "control_means": 0}, "a row for each"),
        ({"controls": [1, 2, 3, 5], "control_means": [0, 0]}, "control_means"),
        ({"controls": [1, 2, 3, 5], "control_means": 0, "coefficient": [1, 2]}, "coefficient"),
        ({"replicates": [0, 0, 0, 0]}, "2 different labels"),
        ({"replicates": [0, 1]}, "one label for each"),
        ({"strata": [0, 0, 0, 1]}, "at least 2 rows"),
        ({"strata": [0, 0, 1, 1], "stratum_probabilities": [0.5, 0.6]}, "sum to 1"),
        ({"strata": [0, 0, 1, 1], "stratum_probabilities": [0.5, 0.3, 0.2]}, "every stratum"),
        ({"values": np.ones((2, 5000))}, "at most 4096"),
    ],
)
def test_misuse_is_refused(options, message):
    with pytest.raises(ValueError, match=message):
        lv.estimate(**{"values": [1.0, 2.0, 4.0, 3.0]} | options)
