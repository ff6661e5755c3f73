"""Control variates and strata in a run."""

import controls_suite
import numpy as np
import pytest
from support import assert_near, least_coverage, smooth, sobol_rows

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


@pytest.mark.parametrize("design", ["strata", "net", "lattice"])
@pytest.mark.parametrize("problem", ["HLO section 8", "good and useless", "call on its asset"])
def test_auto_is_near_the_best_and_covers(problem, design):
    ratio, coverage = controls_suite.measure(problem, design, 150)
    assert ratio <= 1.25 and coverage >= least_coverage(150)


SHARES = np.array([0.2, 0.3, 0.5])
STRATIFIED_TRUTH = 1.3 - 0.3 * (np.e - 1)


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
