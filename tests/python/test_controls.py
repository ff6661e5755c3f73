"""Control variates, strata, and functions of estimates."""

import tracemalloc

import controls_suite
import mpmath as mp
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats
from support import assert_covers, assert_near, codes, least_coverage, smooth, unwarned

import lowvar as lv

TRUTH = (np.e - 1) ** 3
STRATEGIES = [
    "auto",
    "mc",
    "replicates",
    "internal",
    "gradient",
    "mixed_partial",
    "cross_fitted",
    "ridge",
    "likelihood",
]


def regression(y, x):
    """The intercept, its standard error, the slopes and theirs."""
    design = np.column_stack([np.ones(len(y)), x])
    beta, squares = np.linalg.lstsq(design, y, rcond=None)[:2]
    errors = np.sqrt(np.diag(np.linalg.inv(design.T @ design)) * squares / (len(y) - len(beta)))
    return beta[0], errors[0], beta[1:], errors[1:]


def sobol_rows(size=256, dim=3):
    x = np.vstack([lv.Sobol().points(size, dim, seed=1, replicate=r) for r in range(16)])
    return x, np.repeat(np.arange(16), size)


def summary(est):
    return est.value, est.standard_error, est.coefficient, est.report.coefficient_error


@given(n=st.integers(30, 3000), controls=st.integers(1, 8), layout=st.sampled_from("CF"))
def test_least_squares_is_numpys(n, controls, layout):
    x = np.asarray(np.random.default_rng(n).random((n, controls)), order=layout)
    with unwarned():
        est = lv.estimate(smooth(x), controls=x, control_means=[0.5] * controls)
    for ours, theirs in zip(summary(est), regression(smooth(x), x - 0.5)):
        np.testing.assert_allclose(ours, theirs, rtol=1e-9)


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


@pytest.mark.parametrize(
    "coefficient",
    ["auto", "mc", "replicates", "internal", "cross_fitted", "ridge", "likelihood", [1, 2, 3]],
)
def test_integrate_and_estimate_agree(coefficient):
    x, labels = sobol_rows()
    options = {"control_means": [1 / 3] * 3, "coefficient": coefficient}
    a = lv.integrate(smooth, 3, controls=np.square, n=4096, seed=1, **options)
    b = lv.estimate(smooth(x), controls=x**2, replicates=labels, **options)
    assert (a.value, a.standard_error) == pytest.approx((b.value, b.standard_error), 1e-7)
    assert_near(a, TRUTH)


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


def test_supplied_derivatives_agree_with_differences():
    h = lambda x: x.prod(axis=1) ** 2
    slopes = {
        "gradient": lambda x: (np.column_stack([smooth(x)] * 2), 2 * h(x)[:, None] / x),
        "mixed_partial": lambda x: (smooth(x), 4 * x.prod(axis=1)),
    }
    x = lv.Sobol().points(4096, 2, seed=2)
    for name, derivatives in slopes.items():
        df, dh = derivatives(x)
        options = {"control_means": 1 / 9, "coefficient": name}
        runs = [
            lv.integrate(smooth, 2, controls=h, derivatives=d, seed=1, **options)
            for d in (None, derivatives)
        ]
        runs.append(lv.estimate(smooth(x), controls=h(x), derivatives=(df, dh), **options))
        assert [run.coefficient[0] for run in runs] == pytest.approx(
            [(df * dh).sum() / (dh * dh).sum()] * 3, 2e-3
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


@pytest.mark.parametrize("coefficient", ["auto", "ridge"])
def test_more_controls_than_replicates_still_help(coefficient):
    f = lambda x: np.exp(x).sum(axis=1) + x.prod(axis=1)
    options = {"controls": np.square, "control_means": [1 / 3] * 40, "n": 4096, "seed": 1}
    est = lv.integrate(f, 40, coefficient=coefficient, **options)
    assert_near(est, 40 * (np.e - 1))
    assert est.standard_error < 0.6 * est.report.uncontrolled_error
    with pytest.raises(ValueError, match="at least 42 replicates"):
        lv.integrate(f, 40, coefficient="replicates", **options)


@pytest.mark.parametrize("coefficient", STRATEGIES)
def test_redundant_controls_are_dropped(coefficient):
    def padded(x):
        h = x.prod(axis=1)
        return np.column_stack([np.full(len(x), 3.0), 1e-6 * h, 1e6 * h, 2 * h + 1])

    options = {"coefficient": coefficient, "n": 4096, "seed": 1}
    alone = lv.integrate(
        smooth, 3, controls=lambda x: x.prod(axis=1), control_means=1 / 8, **options
    )
    est = lv.integrate(
        smooth, 3, controls=padded, control_means=[3, 1e-6 / 8, 1e6 / 8, 1.25], **options
    )
    assert (est.value, est.standard_error) == pytest.approx(
        (alone.value, alone.standard_error), 1e-6
    )
    assert est.report.dropped == (0, 2, 3)


@pytest.mark.parametrize("coefficient", ["auto", "mc", "replicates"])
@pytest.mark.parametrize("edge", [0.5, 0.5 + 1e-7])
def test_a_control_whose_replicate_means_agree_is_dropped(coefficient, edge):
    est = lv.integrate(
        smooth,
        3,
        controls=lambda x: x[:, 0] < edge,
        control_means=edge,
        coefficient=coefficient,
        n=1024,
        seed=1,
    )
    assert est.value == pytest.approx(lv.integrate(smooth, 3, n=1024, seed=1).value, 1e-14)
    assert est.report.dropped == (0,)


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID()])
def test_a_wrong_mean_names_its_control(sampler):
    with pytest.warns(lv.ReliabilityWarning, match="control 1 "):
        lv.integrate(
            smooth, 3, controls=lambda x: x, control_means=[0.5, 0.52, 0.5], sampler=sampler, seed=1
        )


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


@pytest.mark.parametrize("design", ["strata", "net", "lattice"])
@pytest.mark.parametrize("problem", ["HLO section 8", "good and useless", "call on its asset"])
def test_auto_is_near_the_best_and_covers(problem, design):
    ratio, coverage = controls_suite.measure(problem, design, 150)
    assert ratio <= 1.25 and coverage >= least_coverage(150)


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


def test_integrate_post_stratifies_with_a_coefficient_for_each_stratum():
    label = lambda x: np.searchsorted([0.2, 0.5], x[:, 0])
    f = lambda x: label(x) + np.exp(x[:, 1]) * (1 - label(x))
    options = {"strata": label, "stratum_probabilities": SHARES, "sampler": lv.IID(), "seed": 1}
    est = lv.integrate(
        f, 2, controls=lambda x: x[:, 1], control_means=np.full((3, 1), 0.5), **options
    )
    assert_near(est, STRATIFIED_TRUTH)
    np.testing.assert_allclose(est.coefficient[:3], [1.69, 0, -1.69], atol=0.01)
    assert est.standard_error < lv.integrate(f, 2, **options).standard_error / 5


def test_a_coefficient_that_varies_with_a_covariate():
    f = lambda x: (1 + 3 * x[:, 0] ** 2) * (x[:, 1] - 0.5) + 0.01 * x[:, 2]
    x = lv.IID().points(20_000, 3, seed=1)
    for est in (
        lv.estimate(f(x), controls=x[:, 1], control_means=0.5, covariate=x[:, 0]),
        lv.integrate(
            f,
            3,
            controls=lambda x: x[:, 1],
            control_means=0.5,
            covariate=lambda x: x[:, 0],
            sampler=lv.IID(),
            seed=1,
        ),
    ):
        np.testing.assert_allclose(est.coefficient, [1, 0, 3], atol=0.01)
        assert_near(est, 0.005)


@given(n=st.integers(6, 40), seed=st.integers(0, 99))
def test_allocation_is_optimal_among_integers(n, seed):
    y = np.random.default_rng(seed).normal(size=(3, 5)) * [[1], [9], [0.1]]
    cost = lambda sizes: (SHARES**2 * y.var(axis=1) / sizes).sum()
    sizes = lv.allocate(n, SHARES, pilot=y.ravel(), strata=np.repeat([0, 1, 2], 5))
    best = min(cost([a, b, n - a - b]) for a in range(2, n) for b in range(2, n - a - 1))
    assert sizes.sum() == n and cost(sizes) == pytest.approx(best)
    assert lv.allocate(1000, SHARES).tolist() == [200, 300, 500]


def test_ratios_and_smooth_functions_by_the_delta_method():
    x = np.random.default_rng(1).random((500, 2))
    a, b = smooth(x), 1 + x[:, 0]
    both = lv.estimate(pd.DataFrame({"a": a, "b": b}))
    ratio = a.mean() / b.mean()
    expected = (ratio, stats.sem(a - ratio * b) / b.mean())
    for est in (both.ratio("a", "b"), both.apply(lambda m: m[0] / m[1])):
        assert (est.value, est.standard_error) == pytest.approx(expected, 1e-6)
    survey = lv.estimate(a, controls=b, control_means=1.5, coefficient="ratio")
    assert (survey.value, survey.standard_error) == pytest.approx(1.5 * np.array(expected))
    assert both.to_frame().loc["b", "value"] == both["b"].value == pytest.approx(b.mean())
    with pytest.warns(lv.ReliabilityWarning, match="denominator"):
        lv.estimate(x - 0.5).ratio()


def test_the_best_blend_is_generalized_least_squares():
    u = np.random.default_rng(1).random(2000)
    est = lv.estimate(np.column_stack([2 * u, 3 * u**2, np.exp(-u) / (1 - np.exp(-1)), 2 * u]))
    weights = np.linalg.solve(est.covariance[:3, :3], np.ones(3))
    assert est.blend().value == pytest.approx(weights @ est.value[:3] / weights.sum())
    assert est.blend().standard_error == pytest.approx(weights.sum() ** -0.5, 0.01)
    with pytest.warns(lv.ReliabilityWarning, match="not all unbiased"):
        lv.estimate(np.column_stack([u, u**2])).blend()
    with unwarned():
        assert "shared_seed" in codes(lv.stack([lv.integrate(smooth, 1, n=64, seed=1)] * 2))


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
