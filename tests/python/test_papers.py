"""The examples that reproduce papers, against independently computed values."""

import call_centre
import classic_controls
import hlo_option_tables
import hlo_small_examples
import kong_2003
import numpy as np
import pytest
import tan_2004
from kong_probit import Probit
from scipy import special
from support import assert_near, least_coverage, unwarned

import lowvar as lv


def test_hlo_sawtooth():
    independent = hlo_small_examples.sawtooth_run("mc", lv.IID(), 2000)
    assert independent.coefficient[0] == pytest.approx(
        0.9992, abs=4 * independent.report.coefficient_error[0]
    )
    assert (
        independent.report.uncontrolled_error / independent.standard_error
    ) ** 2 == pytest.approx(625.25, 0.03)
    harmed = hlo_small_examples.sawtooth_run("mc", lv.Stratified(), 2000)
    assert harmed.report.mc_would_harm
    assert harmed.standard_error / harmed.report.uncontrolled_error == pytest.approx(1.9992, 1e-3)
    with pytest.warns(lv.ReliabilityWarning, match="agree exactly"):
        automatic = hlo_small_examples.sawtooth_run("auto", lv.Stratified())
    assert (automatic.value, automatic.coefficient[0]) == pytest.approx((0.5, -1), 1e-10)


def test_hlo_table_1():
    assert hlo_small_examples.coefficients() == pytest.approx(
        [0, 2.67495, 2.80915, 2.54648], abs=1e-3
    )
    table = [
        [0.5, 0.00594, 0.00718, 0.00707],
        [0.8225, 0.0351, 0.0333, 0.0402],
        [1.464, 0.297, 0.307, 0.294],
    ]
    np.testing.assert_allclose(hlo_small_examples.table_1(), table, rtol=3e-3)


def test_hlo_table_3():
    assert list(hlo_option_tables.MEANS.values()) == pytest.approx(
        [1.9096596, -16.4538925, -17.1910737], abs=1e-7
    )
    assert hlo_option_tables.coefficients("MC", 40) == pytest.approx(
        [1.099, 1.043, 0.525, -0.517, 0.988], abs=0.01
    )


@pytest.mark.parametrize(
    ("design", "tolerance", "errors"),
    [  # about three deviations of our figure and the reference's together
        ("MC", 0.03, [4.32e-2, 2.94e-3, 2.06e-3, 8.99e-2, 2.80e-3]),
        ("QMC(2)", 0.12, [2.00e-2, 2.10e-3, 1.60e-3, 1.89e-2, 1.65e-3]),
        ("QMC(3)", 0.27, [7.9e-3, 1.4e-3, 1.3e-3, 8.0e-3, 1.35e-3]),
    ],
)
def test_hlo_table_4(design, tolerance, errors):
    ours = [hlo_option_tables.error(row, design) for row in hlo_option_tables.CONTROL_MEANS]
    assert ours == pytest.approx(errors, tolerance)


def test_classic_controls():
    first, second = classic_controls.exponential(), classic_controls.damped()
    assert first.coefficient[0] == pytest.approx(1.69031, abs=1e-3)
    assert_near(second, 0.5247971)
    assert [classic_controls.reduction(e) for e in (first, second)] == pytest.approx(
        [98.372, 94.82], abs=0.04
    )
    assert_near(classic_controls.normal_cdf(1.95, lv.Antithetic()), special.ndtr(1.95))


def test_call_centre_methods_agree_and_improve():
    plain, *_, best = call_centre.study().values()
    assert_near(plain, best.value, extra=4 * best.standard_error)
    assert best.standard_error < 0.6 * plain.standard_error


def test_tan():
    errors = tan_2004.three_normals()
    assert errors["likelihood"] == pytest.approx([0.0934, 0.1678], 0.01)
    assert errors["two bridges from the first"] == pytest.approx([0.101, 0.221], 0.01)
    np.testing.assert_allclose(
        tan_2004.table_1(), [[0.161, 0.00951, 0.00941], [0.0175, 0.0089, 0.0089]], rtol=0.1
    )


def test_kong_section_2():
    fits = kong_2003.section_2()
    expected = [[0.55, 3.06, 8.19], [0.69, 2.88, 7.73], [0, 0.338, 0.807]]
    np.testing.assert_allclose(
        [kong_2003.contrast_variances(f) for f in fits.values()], expected, rtol=0.02
    )
    for fit in fits.values():
        assert_near(fit.log_ratio(1, 3), np.log(16), extra=1e-10)
    exact = fits["group averaged"].log_ratio(0, 4)
    assert (exact.value, exact.standard_error) == (pytest.approx(np.log(256), abs=1e-10), 0)


def test_kong_section_2_expectation_under_the_group():
    x, group = kong_2003.half_plane_draws([2000] * 5), kong_2003.INVERSION
    fit = lv.fit_measure(group.log_q(kong_2003.half_plane_log_q, x), [2000] * 5)
    values = group.values(
        lambda x: np.log((x**2).sum(axis=1)), lambda x: kong_2003.half_plane_log_q(x)[:, 3], x
    )
    assert_near(fit.expectation(values, under=3), 2 * np.log(2))


@pytest.mark.parametrize("symmetric", [False, True])
def test_kong_section_3_5(symmetric):
    assert_near(
        kong_2003.section_3_5(symmetric=symmetric),
        [4.9614542, 3.6010206, 1.0542561, 0.09158895, 0.00227505],
    )


def test_kong_section_5_1():
    with unwarned():
        estimates = kong_2003.section_5_1(40_000)
    for estimate in estimates.values():
        assert_near(estimate, np.log(0.93945), extra=1e-4)
    assert estimates["projected"].standard_error < estimates["free"].standard_error


def probit_runs(model, n, runs):
    with unwarned():
        results = [model.estimates(*chain) for chain in zip(*model.gibbs(runs, n // 10, n, 1))]
    return {name: [result[name] for result in results] for name in results[0]}


@pytest.mark.parametrize(
    ("n", "runs", "expected"),
    [
        (500, 200, [-34.5795, 0.0101, -34.571, 0.067]),
        (5000, 40, [-34.5536, 0.0010, -34.554, 0.020]),
    ],
)
def test_kong_table_1(nodal_path, n, runs, expected):
    results = probit_runs(Probit(nodal_path), n, runs)
    for name, (mean, deviation) in (("likelihood", expected[:2]), ("Chib", expected[2:])):
        values = [estimate.value for estimate in results[name]]
        assert np.mean(values) == pytest.approx(mean, abs=5 * deviation / runs**0.5)
        assert np.std(values) == pytest.approx(deviation, 3.5 / runs**0.5)
    for name in ("likelihood", "likelihood, bias removed"):
        assert np.mean(
            [low < -34.549343 < high for low, high in (e.interval() for e in results[name])]
        ) >= least_coverage(runs)


def test_probit_on_simulated_data_against_quadrature():
    model = Probit()
    draws = model.gibbs(1, 200, 6000, 2)[0][0]
    nodes, weights = special.roots_hermitenorm(16)
    grid = np.indices([16] * 4).reshape(4, -1).T
    root, z = np.linalg.cholesky(np.cov(draws.T)), nodes[grid]
    terms = model.log_posterior(draws.mean(axis=0) + z @ root.T) + (
        z**2 / 2 + np.log(weights[grid])
    ).sum(axis=1)
    truth = special.logsumexp(terms) + np.log(np.diag(root)).sum()
    assert_near(lv.marginal_likelihood(model.log_posterior, draws, seed=1), truth, extra=1e-4)
    for estimates in probit_runs(model, 1000, 100).values():
        assert np.mean(
            [low < truth < high for low, high in (e.interval() for e in estimates)]
        ) >= least_coverage(100)
