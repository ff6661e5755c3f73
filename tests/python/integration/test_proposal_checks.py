"""Proposals that miss part of the target, or whose density is not that of their draws."""

import numpy as np
import pytest
from scipy import stats
from support import assert_near

import lowvar as lv

RUN = {"n": 1024, "seed": 1}


def normal(x):
    return stats.norm.logpdf(x).sum(axis=1)


@pytest.mark.parametrize(
    "proposals, method",
    [
        (stats.uniform(-2, 4), "auto"),
        (stats.expon(), "auto"),
        (stats.beta(5, 5, -2, 4), "auto"),
        (stats.vonmises(1), "auto"),
        (lv.Independent([stats.norm(), stats.uniform(-3, 6)]), "auto"),
        ([stats.expon(0.5), stats.uniform(-9, 8)], "balance"),
        ([stats.norm(0, 2), stats.expon()], "plain"),
    ],
)
def test_a_target_beyond_the_draws_is_told(proposals, method):
    with pytest.warns(lv.ReliabilityWarning) as caught:
        lv.importance_sampling(normal, proposals, np.square, method=method, **RUN)
    assert any("beyond the draws" in str(warning.message) for warning in caught)


@pytest.mark.parametrize("method", ["balance", "power", "auto"])
def test_a_density_that_repeats_is_told(method):
    with pytest.warns(lv.ReliabilityWarning) as caught:
        lv.importance_sampling(normal, [stats.vonmises(1), stats.norm(0, 4)], method=method, **RUN)
    assert any("density of proposal 0" in str(warning.message) for warning in caught)


@pytest.mark.parametrize(
    "proposals, f, truth",
    [
        (stats.uniform(-10, 20), None, 1),
        ([stats.norm(0, 2), stats.uniform(-1, 2)], None, 1),
        (stats.expon(2), lambda x: x > 2, stats.norm.sf(2)),
    ],
)
def test_a_bounded_proposal_that_misses_nothing_is_not(proposals, f, truth):
    assert_near(lv.importance_sampling(normal, proposals, f, **RUN), truth)
