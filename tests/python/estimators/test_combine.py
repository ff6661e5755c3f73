"""Functions of estimates."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from support import codes, normals, smooth, unwarned

import lowvar as lv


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


def test_one_infinite_entry_is_named_and_spares_the_others():
    x = np.random.default_rng(1).random((1000, 1))
    with np.errstate(divide="ignore"), pytest.warns(lv.ReliabilityWarning) as caught:
        shares = lv.estimate(x < [0.5, 0, 0.25])
        energies = shares.apply(lambda p: -np.log(p))
        gaps = energies.apply(lambda e: e - e[0])
    assert any("entries [1]" in str(warning.message) for warning in caught)
    assert energies.value[1] == energies.standard_error[1] == gaps.standard_error[1] == np.inf
    assert energies.standard_error[0] == pytest.approx(shares.standard_error[0] / shares.value[0])
    assert 0 < gaps.standard_error[2] < 0.1


def test_arithmetic_with_numbers():
    est = lv.integrate(lambda x: np.column_stack([x, x**2]), 1, sampler=lv.IID(), seed=1)
    for scaled in est * 0.596, np.float64(0.596) * est, est / (1 / 0.596), -(0 - est) * 0.596:
        assert scaled.value == pytest.approx(0.596 * est.value)
        assert scaled.covariance == pytest.approx(0.596**2 * est.covariance)
    assert (1 / est[0]).standard_error == pytest.approx(est[0].standard_error / est[0].value ** 2)


def test_estimates_combine_only_if_they_are_independent():
    fits = [lv.fit_measure(normals([0, 1, 2], [500] * 3, seed=s)[1], [500] * 3) for s in (1, 2)]
    a, b = (fit.log_ratio(2, 0) for fit in fits)
    assert (a - b).value == a.value - b.value
    assert (a + b).standard_error == pytest.approx(np.hypot(a.standard_error, b.standard_error))
    run = lv.integrate(np.exp, 1, seed=1)
    both = lv.estimate(np.random.default_rng(1).random((100, 2)))
    dependent = (a, fits[0].log_ratio(1, 0)), (a + b, 2 * b), (run, lv.integrate(np.sin, 1, seed=1))
    for x, y in (*dependent, both, (a, fits[0].convergence().forward[0])):
        with pytest.raises(ValueError, match="stack"):
            x - y
