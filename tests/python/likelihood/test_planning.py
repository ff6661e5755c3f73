"""Whether a fit has converged, and where to draw next."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from own_draws import WEAK_LINK, ladder
from scipy import optimize, special, stats
from support import codes, unwarned

import lowvar as lv

MEANS, COUNTS = np.array([0, 1, 2.5, 3]), np.array([800, 400, 0, 1200])
LOG_Q = ladder(MEANS, COUNTS)
OWN = np.repeat(range(4), COUNTS)
PHASE = np.concatenate([np.arange(n) / max(n, 1) for n in COUNTS])


@pytest.mark.parametrize("options", [{}, {"correlated": True}, {"method": "bennett"}])
def test_each_point_is_a_fit_to_those_draws(options):
    both = lv.fit_measure(LOG_Q, COUNTS, **options).convergence(1, 3, fractions=4)
    assert both.fractions.tolist() == [0.25, 0.5, 0.75, 1]
    for k, fraction in enumerate(both.fractions):
        for side, rows in (both.forward, fraction > PHASE), (both.backward, 1 - fraction <= PHASE):
            with unwarned():
                alone = lv.fit_measure(LOG_Q[rows], COUNTS * fraction, **options).log_ratio(1, 3)
            assert side[k].value == pytest.approx(alone.value, abs=1e-8)
            assert side[k].standard_error == pytest.approx(alone.standard_error)


def test_a_frame_in_any_order_goes_by_its_times():
    frame = pd.DataFrame(-LOG_Q, pd.MultiIndex.from_arrays([PHASE, OWN]))
    shuffled = lv.mbar(frame.sample(frac=1, random_state=1)).convergence(fractions=3)
    grouped = lv.fit_measure(LOG_Q, COUNTS).convergence(fractions=3)
    assert shuffled.backward.value == pytest.approx(grouped.backward.value)
    bars = lv.plot.convergence(grouped).containers
    assert bars[1].lines[0].get_ydata() == pytest.approx(grouped.to_frame()["Backward"])
    with pytest.raises(ValueError, match="grouped by sampler"):
        lv.fit_measure(np.random.default_rng(0).permutation(LOG_Q), COUNTS).convergence()


def test_a_drift_is_told_and_a_steady_run_is_not():
    drifting = -((np.sqrt(-2 * LOG_Q[:, :1]) + (PHASE < 0.3)[:, None] - MEANS) ** 2) / 2
    for correlated in None, False:
        with unwarned():
            fit = lv.fit_measure(drifting, COUNTS, correlated=correlated)
            assert "unsettled" in codes(fit.convergence(fractions=3))
    with unwarned():
        fits = (
            lv.fit_measure(ladder([0, 1], [900] * 2, s, 0.8), [900] * 2, correlated=True)
            for s in range(100)
        )
        assert sum("unsettled" in codes(fit.convergence(fractions=2)) for fit in fits) <= 2


def test_a_fraction_that_does_not_connect_is_nan():
    log_q = np.zeros((400, 2))
    log_q[:100, 1] = log_q[200:300, 0] = -np.inf
    both = lv.fit_measure(log_q, [200, 200]).convergence(fractions=2)
    assert np.isnan(both.forward.value[0]) and "poor_overlap" in codes(both.forward[0])
    assert both.backward.value == pytest.approx([0, 0], abs=1e-9)


def exact_error(means, counts):
    """Of the first log constant less the last, from Kong et al. (2003, 4.2) on a grid."""
    p = stats.norm.pdf(np.linspace(-8, 18, 1301)[:, None], means)
    gram = 0.02 * p.T @ (p / (p @ counts)[:, None])
    ends = np.eye(len(means))[0] - np.eye(len(means))[-1]
    slope = np.eye(len(means)) - counts[:, None] * gram + counts[:, None] / counts.sum()
    return np.sqrt(ends @ gram @ np.linalg.solve(slope, ends))


@pytest.mark.parametrize("middle", [[], [5.0]])
def test_the_allocation_is_the_best_and_foresees_its_error(middle):
    means = np.insert(WEAK_LINK, 4, middle)
    counts = np.insert(np.full(8, 2000), 4, [0] * len(middle))
    more, error = lv.fit_measure(ladder(means, counts), counts).allocate(16_000)
    best = optimize.minimize(
        lambda z: 100 * exact_error(means, counts + 16_000 * special.softmax(z)),
        np.zeros(len(means)),
    )
    reached = exact_error(means, counts + more)
    assert more.sum() == 16_000 and reached < 1.02 * best.fun / 100
    assert error == pytest.approx(reached, rel=0.1)


def test_a_slow_chain_gets_more_steps_and_the_forecast_holds():
    counts, rho = np.full(8, 4000), np.array([0.5, 0.5, 0.5, 0.9, 0.2, 0.5, 0.5, 0.5])
    fit = lambda n, seed, **o: lv.fit_measure(
        ladder(WEAK_LINK, n, seed, rho), n, correlated=True, **o
    )
    more, _ = fit(counts, 0).allocate(32_000)
    assert more[3] > 2 * more[4] > 0
    found = np.mean([fit(counts + more, seed).log_ratio(0, -1).standard_error for seed in range(8)])
    for options in {}, {"steps": np.tile(np.arange(4000), 8)}:
        foreseen = [fit(counts, seed, **options).allocate(32_000)[1] for seed in range(8)]
        assert np.mean(foreseen) == pytest.approx(found, rel=0.1)


def test_a_fit_along_neighbours_foresees_its_error():
    fit = lambda n, seed: lv.fit_measure(ladder(WEAK_LINK, n, seed), n, method="bennett")
    more, error = fit(np.full(8, 4000), 0).allocate(32_000)
    assert more[3:5].sum() > 25_000
    assert error == pytest.approx(fit(4000 + more, 1).log_ratio(0, -1).standard_error, rel=0.1)


@given(st.integers(1, 10**12), st.permutations(range(4)))
def test_any_budget_is_spent_whole_and_lowers_the_error(n, order):
    fit = lv.fit_measure(LOG_Q, COUNTS)
    more, error = fit.allocate(n, *order[:2])
    assert more.sum() == n and more.min() >= 0
    assert 0 < error < fit.log_ratio(*order[:2]).standard_error


def test_several_contrasts_and_mistakes():
    fit, steps = lv.fit_measure(LOG_Q, COUNTS), np.diff(np.eye(4), axis=0)
    now = np.linalg.norm(fit.contrast(steps).standard_error)
    assert fit.allocate(1, contrast=steps)[1] == pytest.approx(now, rel=1e-3)
    known = lv.fit_measure(LOG_Q, COUNTS, known_log_c={0: 0})
    assert known.allocate(999, contrast=[0, 0, 0, 1])[1] == pytest.approx(fit.allocate(999)[1])
    for words, call in (
        ("sum to 0", lambda: fit.allocate(9, contrast=[1, 0, 0, 0])),
        ("no error to reduce", lambda: fit.allocate(9, 1, 1)),
        ("n must", lambda: fit.allocate(0)),
        ("column 7", lambda: fit.allocate(9, 0, 7)),
        (
            "known_log_c",
            lambda: lv.fit_measure(LOG_Q, COUNTS, known_log_c={0: 0, 1: 0}).allocate(9),
        ),
    ):
        with pytest.raises(ValueError, match=words):
            call()
