"""Draws that are not independent, though the caller did not say so."""

import numpy as np
import pandas as pd
import pytest
from own_draws import chains
from support import assert_covers, assert_near, codes, normals, unwarned

import lowvar as lv
from lowvar.chemistry import MBAR

MEANS = np.arange(3.0)


def chain_log_q(seed, rho=0.9, offsets=0):
    x = (chains(np.random.default_rng(seed), (3, 2000), rho) + (MEANS + offsets)[:, None]).ravel()
    return -((x[:, None] - MEANS) ** 2) / 2


def frame(log_q):
    index = pd.MultiIndex.from_product([MEANS, range(len(log_q) // 3)]).swaplevel()
    return pd.DataFrame(-log_q, index, MEANS)


@pytest.mark.parametrize(
    "run",
    [
        lambda log_q, **o: lv.fit_measure(log_q, [2000] * 3, **o).log_ratio(2, 0),
        lambda log_q, **o: lv.fit_measure(log_q, [2000] * 3, method="bennett", **o).log_ratio(2, 0),
        lambda log_q, **o: lv.mbar(frame(log_q).sample(frac=1, random_state=1), **o).log_ratio(
            2, 0
        ),
        lambda log_q, **o: lv.bridge_sampling(log_q, [2000] * 3, log_bridge=np.zeros(6000), **o)[1],
        lambda log_q, **o: lv.path_sampling(
            (log_q[:, 1] - log_q[:, 0]).reshape(3, -1).T, MEANS, **o
        ),
        lambda log_q, **o: lv.estimate(log_q[:2000, 1], **o),
    ],
)
def test_each_entry_point_judges_its_rows(run):
    slow, independent = chain_log_q(1), chain_log_q(1, rho=0)
    assert run(slow) == run(slow, correlated=True)
    assert run(slow).standard_error > 2 * run(slow, correlated=False).standard_error
    assert run(independent) == run(independent, correlated=False)


def test_the_mean_of_a_chain_is_covered():
    def run(seed):
        x, noise = chains(np.random.default_rng(seed), (2, 4000), 0.8)
        return lv.estimate(x + 3 * noise, controls=noise, control_means=0)

    assert_covers(run, 0)


def test_sorted_and_interleaved_draws_are_no_chains():
    x, log_q = normals(MEANS, [2000] * 3)
    expected = lv.fit_measure(log_q, [2000] * 3).log_ratio(2, 0).standard_error
    within = np.argsort(x.reshape(3, -1)) + 2000 * np.arange(3)[:, None]
    for order in np.argsort(x), within.ravel(), np.arange(6000).reshape(3, -1).T.ravel():
        fit = lv.fit_measure(log_q[order], [2000] * 3)
        assert not fit.correlated and fit.log_ratio(2, 0).standard_error == pytest.approx(expected)


def test_a_slow_part_with_little_of_the_variance_is_seen():
    rng = np.random.default_rng(1)
    x = 0.2 * chains(rng, (1, 10**5), 0.998)[0] + rng.normal(size=10**5)
    assert lv.estimate(x).standard_error > 3 * lv.estimate(x, correlated=False).standard_error


def test_rows_that_were_written_twice_count_once():
    once = frame(chain_log_q(1, rho=0))
    twice = pd.concat([once, once.iloc[500:]])
    fit, expected = lv.mbar(twice), lv.mbar(once)
    assert fit.log_ratio(0, 2).standard_error == pytest.approx(
        expected.log_ratio(0, 2).standard_error
    )
    assert fit.expectation(twice[0.0], 1.0).value == pytest.approx(
        expected.expectation(once[0.0], 1.0).value
    )
    assert fit.weights(0) @ twice[0.0] == pytest.approx(expected.weights(0) @ once[0.0])
    assert lv.mbar(twice, correlated=False).counts.sum() == len(twice)
    with pytest.warns(lv.ReliabilityWarning, match="repeated"):
        MBAR().fit(twice)


def test_repeats_of_a_leg_are_separate_chains():
    """Each is stuck a little to one side, which only their differences show."""

    def joined(seed):
        shifts = np.random.default_rng(seed).normal(0, 0.2, 8)
        legs = [frame(chain_log_q(8 * seed + k, 0, shift)) for k, shift in enumerate(shifts)]
        return lv.mbar(pd.concat(legs).sort_index(kind="stable"), correlated=True).log_ratio(0, 2)

    with unwarned():
        runs = [joined(seed) for seed in range(30)]
    errors, values = [run.standard_error for run in runs], [run.value for run in runs]
    assert np.mean(errors) == pytest.approx(np.std(values), rel=0.35)


@pytest.mark.parametrize("springs", [[1, 4], [1, 2, 4, 8]])
@pytest.mark.parametrize("rho", [0, 0.95])
def test_a_u_kln_with_its_states_exchanged_is_refused(springs, rho):
    k = np.array(springs, float)
    x = chains(np.random.default_rng(1), (len(k), 4000), rho) / np.sqrt(k)[:, None]
    u_kln = k[:, None] * x[:, None] ** 2 / 2
    assert_near(lv.mbar(u_kln, [4000] * len(k)).log_ratio(0, -1), np.log(k[-1]) / 2)
    with pytest.raises(ValueError, match="swapaxes"):
        lv.mbar(u_kln.swapaxes(0, 1), [4000] * len(k))


@pytest.mark.parametrize(("shift", "last"), [(3, 100), (30, 100), (-0.5, 1000)])
def test_a_late_change_is_unsettled(shift, last):
    series = np.random.default_rng(1).normal(size=10_000)
    series[-last:] += shift
    with unwarned():
        assert "unsettled" in codes(lv.equilibration(series))
