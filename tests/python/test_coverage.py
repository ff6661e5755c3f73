"""The coverage study, on fewer seeds."""

from functools import cache

import numpy as np
import pytest
import tolerances
from coverage_study import CASES, is_sound, measure
from support import least_coverage

pytestmark = pytest.mark.long
SEEDS = 150
measured = cache(measure)


@pytest.mark.parametrize("name", CASES)
def test_an_interval_covers_or_warns(name):
    assert measured(name, SEEDS)[2] <= 1 - least_coverage(SEEDS)


def test_the_covered_problems_seldom_warn():
    assert np.mean([measured(name, SEEDS)[1] for name in filter(is_sound, CASES)]) < 0.01


def test_runs_to_a_tolerance_cover_as_often_as_they_say():
    shares = [tolerances.measure(name, 400)[0] for name in tolerances.PROBLEMS]
    assert min(shares) >= least_coverage(400) and 0.94 <= np.mean(shares) <= 0.96
