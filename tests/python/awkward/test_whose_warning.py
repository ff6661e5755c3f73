"""A warning is about the number returned."""

import pickle

import numpy as np
from entry_points import AVERAGES
from support import codes, each, unwarned

import lowvar as lv

SEVERAL = ["integrate", "estimate", "estimate replicates", "expectation"]


def two_sound_and_two_rare(z):
    return np.column_stack([2 + np.sin(z), z > 2.8])


@each("average", {name: AVERAGES[name] for name in SEVERAL})
def test_an_output_has_only_its_own_warnings(average):
    with unwarned():
        est = pickle.loads(pickle.dumps(average(two_sound_and_two_rare)))
    assert [codes(one) for one in est] == [set(), set(), {"rare_event"}, {"rare_event"}]
    assert "output 3" in est[3].diagnostics[0].message
    assert not codes(est.ratio(0, 1)) and not codes(est.apply(lambda v: v[0] + v[1]))
    assert codes(est.ratio(3, 0)) == {"rare_event"}
    both = lv.stack([est[2], lv.estimate(np.arange(50))])
    assert [codes(one) for one in both] == [{"rare_event"}, set()]


def test_a_warning_about_the_run_goes_with_every_output():
    with unwarned():
        est = AVERAGES["integrate"](two_sound_and_two_rare, atol=1e-9, max_n=4096)
    assert codes(est[0]) == {"not_converged"} and codes(est[2]) == {"not_converged", "rare_event"}
