"""The coverage study, within its limits on both sides."""

from functools import cache

import numpy as np
import pytest
import tolerances
from coverage_study import CASES, EXCEPTIONS, is_sound, measure
from support import least_coverage

pytestmark = pytest.mark.long
FIRST_SEEDS = 125
measured = cache(measure)


@pytest.mark.parametrize("name", [name for name in CASES if name not in EXCEPTIONS])
def test_an_interval_covers_and_is_not_too_wide(name):
    """A problem that is not within the limits on its first seeds must be so on all 1,000."""
    assert measured(name, FIRST_SEEDS).within_limits or measured(name, 1000).within_limits


@pytest.mark.parametrize("name", EXCEPTIONS)
def test_an_exception_is_still_one_and_seldom_misses(name):
    row = measured(name, 1000)
    assert not row.within_limits and row.silent_misses <= 0.075


def test_the_sound_problems_seldom_warn():
    assert np.mean([measured(name, FIRST_SEEDS).warns for name in filter(is_sound, CASES)]) < 0.01


def test_runs_to_a_tolerance_cover_as_often_as_they_say():
    shares = [tolerances.measure(name, 400)[0] for name in tolerances.PROBLEMS]
    assert min(shares) >= least_coverage(400) and 0.94 <= np.mean(shares) <= 0.965
