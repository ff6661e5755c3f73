"""Where a series settles."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from own_draws import chains
from support import codes, unwarned

import lowvar as lv

T = np.arange(20_000)


def noise(rho, seed=0):
    return chains(np.random.default_rng(seed), T.shape, rho)


@pytest.mark.parametrize("rho", [0, 0.5, 0.9, 0.98])
def test_a_steady_series_is_kept_with_its_inefficiency(rho):
    found = [lv.equilibration(noise(rho, seed)) for seed in range(40)]
    assert np.median([one.start for one in found]) < 200
    assert np.mean([one.inefficiency for one in found]) == pytest.approx(
        (1 + rho) / (1 - rho), rel=0.1
    )
    assert found[0].effective_sample_size == pytest.approx(
        (len(T) - found[0].start) / found[0].inefficiency
    )


@pytest.mark.parametrize(
    ("rho", "transient"),
    [
        (0.9, 5 * np.exp(-T / 500)),
        (0, 10 * np.exp(-T / 100)),
        (0.98, 1e4 * np.exp(-T / 3)),
        (0.5, 2.0 * (T < 3000)),
        (0.5, -1e12 * (T == 0)),
    ],
)
def test_what_is_left_of_a_transient_is_small_beside_the_error(rho, transient):
    found = [lv.equilibration(noise(rho, seed) + transient) for seed in range(20)]
    error = np.sqrt((1 + rho) / (1 - rho) / len(T))
    assert np.mean([abs(transient[one.start :].mean()) for one in found]) < 0.6 * error
    assert np.median([one.effective_sample_size for one in found]) > 0.75 / error**2


def test_a_slow_weak_motion_is_counted():
    with unwarned():
        found = [lv.equilibration(noise(0, s) + 0.316 * noise(0.99, 99 + s)) for s in range(40)]
    assert np.median([one.inefficiency for one in found]) == pytest.approx(19, rel=0.25)
    assert sum(bool(one.diagnostics) for one in found) <= 2


@pytest.mark.parametrize(
    ("code", "series"),
    [
        ("unsettled", noise(0.5) + T / 5000),
        ("short_chain", noise(0).cumsum()),
        ("short_chain", [1.0, 2.0]),
        ("no_variation", np.ones(100)),
    ],
)
def test_a_series_that_cannot_be_trusted_says_so(code, series):
    with pytest.warns(lv.ReliabilityWarning):
        assert code in codes(lv.equilibration(series))


@given(st.sampled_from([1e-200, -3.0, 1e200]), st.sampled_from([0, 1e7]), st.integers(2, 3000))
def test_units_and_offsets_change_nothing(scale, offset, n):
    series = (noise(0.8) + 4 * np.exp(-T / 40))[:n]
    with unwarned():
        plain, moved = lv.equilibration(series), lv.equilibration(scale * (series + offset))
    assert 0 <= plain.start == moved.start < n and plain.inefficiency >= 1
    assert moved.effective_sample_size == pytest.approx(plain.effective_sample_size, rel=1e-5)


@pytest.mark.parametrize(
    ("words", "series"),
    [
        ("row 2", [0, 1, np.nan]),
        ("at least 2", [1.0]),
        ("one column", np.ones((9, 2))),
        ("masked", np.ma.masked_less(noise(0), 0)),
    ],
)
def test_mistakes(words, series):
    with pytest.raises(ValueError, match=words):
        lv.equilibration(series)


@pytest.mark.peers
def test_against_pymbar():
    from pymbar.timeseries import detect_equilibration

    series = noise(0.9) + 5 * np.exp(-T / 500)
    ours = lv.equilibration(series)
    start, _, size = detect_equilibration(series, fast=False, nskip=100)
    assert start / 2 < ours.start < 2 * start and ours.effective_sample_size == pytest.approx(
        size, rel=0.15
    )
