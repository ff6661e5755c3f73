"""Sums of levels, with the bias of the last inside the interval."""

from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context

import classics
import numpy as np
import pytest
from scipy import special
from support import assert_covers, assert_near, codes, unwarned

import lowvar as lv

asian = partial(lv.multilevel, classics.asian_difference, classics.asian_paths, seed=1)


def biased(bias, **options):
    """f_level is e^x (1 + bias(level)), so the limit is e - 1."""

    def difference(level, x):
        return np.exp(x[:, 0]) * (bias(level) - (bias(level - 1) if level else -1))

    return lv.multilevel(difference, lambda level: 1, **{"seed": 1} | options)


def test_the_asian_option_meets_each_tolerance_with_more_levels():
    loose, tight = asian(atol=0.1), asian(rtol=1e-3)
    for est, allowed in (loose, 0.1), (tight, 1e-3 * tight.value):
        assert est.converged and est.interval()[1] - est.value <= allowed
        assert est.value == pytest.approx(sum(level.value for level in est.levels))
        assert est.n == sum(level.n for level in est.levels)
        assert_near(est, classics.ASIAN_PRICES[0.5])
    assert len(tight.levels) > len(loose.levels) and tight.levels[1].n > 4 * tight.levels[-1].n


@pytest.mark.parametrize(
    "bias",
    [
        lambda level: 0.3 * 0.5**level,
        lambda level: 0.3 * 0.25**level,
        lambda level: 0.03 * 0.75**level,
        lambda level: 0.3 * (-0.5) ** level,
        lambda level: 0.1 * 0.5**level - 0.1 * 8 / 3 * 0.25**level,  # a gap of 0 at level 3
    ],
)
def test_the_bias_is_inside_the_interval(bias):
    for atol in np.geomspace(0.03, 1e-3, 8):
        est = biased(bias, atol=atol)
        assert est.converged and est.interval()[0] <= np.e - 1 <= est.interval()[1]


def test_a_digital_payoff_whose_levels_seldom_differ():
    def difference(level, z):
        above = lambda level: z.sum(axis=1) > 1 + 0.2 / 2**level
        return 1.0 * above(level) - (above(level - 1) if level else 0)

    run = partial(lv.multilevel, difference, lambda level: lv.Normal([0, 0]), atol=4e-3)
    assert_covers(lambda seed: run(seed=seed), special.ndtr(-(0.5**0.5)), seeds=60)


def test_exact_and_constant_differences_end_the_run():
    assert_near(biased(lambda level: 0.1 * (level < 2), atol=1e-3), np.e - 1)
    constant = lambda level, x: x[:, 0] if level == 0 else np.full(len(x), 0.5**level)
    assert_near(lv.multilevel(constant, lambda level: 1, atol=1e-4, seed=1), 1.5)


def test_coarse_levels_that_meet_no_event_are_not_taken_for_zero():
    def difference(level, z):
        above = lambda level: z.sum(axis=1) > 4 + 1 / 2**level
        return 1.0 * above(level) - (above(level - 1) if level else 0)

    for seed in range(20):
        with unwarned():
            est = lv.multilevel(difference, lambda level: lv.Normal([0, 0]), atol=3e-4, seed=seed)
        assert_near(est, special.ndtr(-(8**0.5)))
    ending = lambda level, x: x[:, 0] if level < 2 else 0
    assert_near(lv.multilevel(ending, lambda level: 1, atol=1e-3, seed=1), 1)


def test_limits_and_levels_that_do_not_converge_are_told():
    with pytest.warns(lv.ReliabilityWarning, match="max_level"):
        est = asian(atol=1e-3, max_level=2)
    assert not est.converged and len(est.levels) == 3
    with pytest.warns(lv.ReliabilityWarning, match="max_n"):
        assert asian(atol=1e-3, max_n=10**4).n <= 10**4
    with unwarned():
        assert codes(biased(lambda level: level, atol=0.1)) == {"slow_levels", "not_converged"}
        assert "time_limit" in asian(atol=1e-6, time_limit=0.05).diagnostics[-1].message


def test_a_size_alone_is_spent_and_costs_steer_it():
    est, even = (asian(n=2**15, cost=lambda level, rise=rise: rise**level) for rise in (8, 1))
    assert 2**15 <= est.n < 2**16 and est.levels[0].n / est.n > even.levels[0].n / even.n
    assert_near(est, classics.ASIAN_PRICES[0.5])


def test_outputs_share_their_levels():
    both = lambda level, x: np.outer(classics.asian_difference(level, x), [1, -2])
    est = lv.multilevel(both, classics.asian_paths, atol=0.2, seed=1)
    assert est.correlation[0, 1] == pytest.approx(-1) and est[1].levels[0].value < 0
    assert_near(est, classics.ASIAN_PRICES[0.5] * np.array([1, -2]))


def test_workers_give_the_same_bits_and_progress_counts_every_level():
    seen = []
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        est = asian(atol=0.2, executor=pool, progress=lambda done, planned: seen.append(done))
    assert est == asian(atol=0.2) and seen[-1] == est.n


def test_misuse_is_refused():
    with pytest.raises(TypeError, match="domain_at must be a function"):
        lv.multilevel(classics.asian_difference, 2)
    with pytest.raises(ValueError, match="at level 1 it is 0"):
        asian(cost=lambda level: 1 - level)
    with pytest.raises(ValueError, match="level 1 has 2 outputs"):
        lv.multilevel(lambda level, x: x, lambda level: level + 1)
    with pytest.raises(ValueError, match="difference at level 0 was given"):
        lv.multilevel(lambda level, x: 1.0, lambda level: 1)
