"""The coverage study, on fewer seeds."""

import pytest
from coverage_study import CASES, measure
from support import least_coverage

SEEDS = 150


@pytest.mark.parametrize("name", CASES)
def test_an_interval_covers_or_warns(name):
    assert measure(name, SEEDS)[2] <= 1 - least_coverage(SEEDS)
