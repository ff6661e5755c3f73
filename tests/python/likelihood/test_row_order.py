"""Chains that exchange states, and rows in any order."""

import numpy as np
import pandas as pd
import pytest
from coverage_problems import exchanging_replicas
from own_draws import chains
from support import assert_near, normals

import lowvar as lv

MEANS, COUNTS = np.arange(4.0), [3000] * 4
X = (chains(np.random.default_rng(1), (4, 3000), 0.8) + MEANS[:, None]).ravel()
LOG_Q = -((X[:, None] - MEANS) ** 2) / 2
STEPS = np.tile(np.arange(3000), 4)
SHUFFLED = np.random.default_rng(2).permutation(len(X))
FRAME = pd.DataFrame(-LOG_Q, pd.MultiIndex.from_arrays([STEPS, np.repeat(MEANS, 3000)]), MEANS)


def error(fit):
    return fit.log_ratio(3, 0).standard_error


def test_steps_or_a_frame_free_the_order():
    grouped = error(lv.fit_measure(LOG_Q, COUNTS, correlated=True, steps=STEPS))
    assert grouped == pytest.approx(error(lv.fit_measure(LOG_Q, COUNTS, correlated=True)), 0.2)
    dates = np.datetime64("2020-01-01") + STEPS[SHUFFLED]
    for fit in (
        lv.fit_measure(LOG_Q[SHUFFLED], COUNTS, correlated=True, steps=dates),
        lv.mbar(FRAME.iloc[SHUFFLED], correlated=True),
        lv.mbar(FRAME.iloc[np.roll(np.arange(len(X)), 3000)], correlated=True),
    ):
        assert error(fit) == pytest.approx(grouped, 1e-6)


@pytest.mark.parametrize("time", [0.0, np.nan])
def test_a_frame_without_times_goes_by_its_rows(time):
    frame = FRAME.set_axis(pd.MultiIndex.from_arrays([0 * STEPS + time, np.repeat(MEANS, 3000)]))
    assert error(lv.mbar(frame, correlated=True)) == error(lv.mbar(FRAME, correlated=True))


def test_windows_that_ran_at_different_times():
    later = STEPS + np.repeat([0, 1000, 2000, 9000], 3000)
    fit = lv.fit_measure(LOG_Q, COUNTS, correlated=True, steps=later)
    assert error(fit) == pytest.approx(error(lv.fit_measure(LOG_Q, COUNTS, correlated=True)), 0.25)


def test_exchange_widens_the_error():
    log_q, steps = exchanging_replicas(1)
    counts = [len(steps) // 6] * 6
    apart = lv.fit_measure(log_q, counts, correlated=True).log_ratio(5, 0)
    together = lv.fit_measure(log_q, counts, correlated=True, steps=steps).log_ratio(5, 0)
    assert together.value == apart.value and together.standard_error > 1.2 * apart.standard_error
    assert_near(together, 0)


@pytest.mark.parametrize("order", [SHUFFLED, np.argsort(STEPS), np.roll(np.arange(len(X)), 6000)])
def test_chains_in_another_order_are_told(order):
    with pytest.warns(lv.ReliabilityWarning, match="group the rows by sampler, or give steps"):
        fit = lv.fit_measure(LOG_Q[order], COUNTS, correlated=True)
    with pytest.raises(ValueError, match="grouped by sampler"):
        fit.bootstrap(2)


def test_the_bootstrap_of_independent_draws_takes_any_order():
    log_q = normals(MEANS, [500] * 4)[1]
    index = pd.MultiIndex.from_arrays([np.tile(range(500), 4), np.repeat(MEANS, 500)])
    frame = pd.DataFrame(-log_q, index, MEANS).sort_index()
    for fit in (lv.mbar(frame), lv.fit_measure(-frame.to_numpy(), [500] * 4)):
        assert fit.bootstrap(400, seed=1)[:, 3].std() == pytest.approx(error(fit), 0.12)


@pytest.mark.parametrize(
    "options, message",
    [
        ({"steps": STEPS, "correlated": False}, "set correlated"),
        ({"steps": STEPS[1:], "correlated": True}, "each of the 12000 draws"),
        ({"steps": 0 * STEPS, "correlated": True}, "2 different"),
        ({"steps": np.where(STEPS == 7, np.nan, STEPS), "correlated": True}, "row 7"),
    ],
)
def test_wrong_steps_are_refused(options, message):
    with pytest.raises(ValueError, match=message):
        lv.fit_measure(LOG_Q, COUNTS, **options)


@pytest.mark.peers
def test_the_bootstrap_of_benzene_sorted_by_time():
    import alchemlyb
    from alchemlyb.parsing.gmx import extract_u_nk
    from alchemtest.gmx import load_benzene

    frame = alchemlyb.concat([extract_u_nk(f, T=300) for f in load_benzene().data["Coulomb"]])
    spread = lv.mbar(frame.sort_index()).bootstrap(300, seed=1)[:, -1].std()
    assert spread == pytest.approx(0.02087886, 0.13)


@pytest.mark.parametrize(("states", "each"), [(2, 500), (5, 500), (12, 2000)])
def test_short_runs_in_the_order_of_time(states, each):
    log_q, steps = normals(np.arange(states) / 2, [each] * states)[1], np.tile(range(each), states)
    order = np.argsort(steps, kind="stable")
    fit = lambda rows, **o: lv.fit_measure(
        log_q[rows], [each] * states, correlated=True, steps=steps[rows], **o
    )
    assert fit(order).log_ratio(0, -1).standard_error == pytest.approx(
        fit(slice(None)).log_ratio(0, -1).standard_error
    )
    with pytest.warns(lv.ReliabilityWarning, match="the pairs are wrong"):
        fit(order, method="bennett")
