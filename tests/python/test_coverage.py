"""The coverage study, on fewer seeds."""

from functools import cache

import numpy as np
import pytest
from coverage_study import CASES, is_sound, measure
from support import least_coverage

SEEDS = 150
measured = cache(measure)


@pytest.mark.parametrize("name", CASES)
def test_an_interval_covers_or_warns(name):
    assert measured(name, SEEDS)[2] <= 1 - least_coverage(SEEDS)


def test_the_covered_problems_seldom_warn():
    assert np.mean([measured(name, SEEDS)[1] for name in filter(is_sound, CASES)]) < 0.01
