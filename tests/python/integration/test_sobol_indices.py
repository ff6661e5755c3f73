"""First-order and total indices."""

from concurrent.futures import ThreadPoolExecutor

import classics
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from support import assert_near, codes, each, unwarned

import lowvar as lv

ISHIGAMI = classics.ishigami()


@each("make", classics.SENSITIVITIES)
def test_less_error_than_scipy_for_as_many_evaluations(make):
    f, box, *truth = make()
    laws = [stats.uniform(low, high - low) for low, high in zip(box.lower, box.upper)]
    ours, theirs, covered, calls = [], [], [], []
    for seed in range(30):
        calls.clear()
        found = lv.sobol_indices(
            lambda x: calls.append(len(x)) or f(x), box, n=512 * (box.dim + 2), seed=seed
        )
        peer = stats.sobol_indices(func=lambda x: f(x.T), n=512, dists=laws, rng=seed)
        assert sum(calls) == found.first.n == 512 * (box.dim + 2)
        ours.append([found.first.value, found.total.value])
        theirs.append([peer.first_order, peer.total_order])
        low, high = np.stack([found.first.interval(), found.total.interval()], axis=1)
        covered.append((low <= truth) & (truth <= high))
    errors = np.sqrt(np.mean((np.array([ours, theirs]) - truth) ** 2, axis=(1, 3)))
    assert (errors[0] < errors[1] / 2).all() and np.mean(covered) > 0.88


@given(st.lists(st.floats(0, 20), min_size=1, max_size=12), st.sampled_from([1e-200, 1.0, -1e200]))
@settings(max_examples=10)
def test_any_g_function_in_any_units(a, scale):
    f, box, first, total = classics.g_function(tuple(a))
    with unwarned():
        found = lv.sobol_indices(lambda x: scale * (1e6 + f(x)), box, n=2**14, seed=1)
    assert_near(found.first, first, 1e-9)
    assert_near(found.total, total, 1e-9)
    assert_near(found.mean_dimension, total.sum(), 1e-9)


def test_groups_by_label_and_an_input_that_does_not_matter():
    inputs = lv.Normal(dict.fromkeys(["a", "b", "c", "idle"], 0))
    f = lambda z: z[:, 0] + z[:, 0] * z[:, 1] + z[:, 2]
    found = lv.sobol_indices(f, inputs, seed=1)
    assert found.total["idle"].value == found.total["idle"].standard_error == 0
    assert list(found.to_frame().index) == ["a", "b", "c", "idle"] and "idle" in repr(found)
    grouped = lv.sobol_indices(f, inputs, groups={"pair": ["b", "a"], "rest": [2, 3]}, seed=1)
    assert_near(grouped.first, [2 / 3, 1 / 3])
    assert_near(grouped.mean_dimension, 1)
    some = lv.sobol_indices(f, inputs, groups=["b", ("b", "c")], seed=1)
    assert some.mean_dimension is None and some.total.labels == ("b", ("b", "c"))
    assert_near(some.total, [1 / 3, 2 / 3])


def test_dependent_inputs_are_told_unless_they_share_a_group():
    total = lambda x: x.sum(axis=1)
    with pytest.warns(lv.ReliabilityWarning, match="principal components"):
        found = lv.sobol_indices(total, lv.Normal(0, 1 + np.eye(2)), seed=1)
    assert codes(found.first) == {"dependent_inputs"}
    assert_near(found.first, [1, 0], 1e-9)
    chained = lv.Mapped(3, lambda u: u @ [[1, 1, 0], [0, 1, 0], [0, 0, 1]])
    assert_near(
        lv.sobol_indices(total, chained, groups=[[0, 1], 2], seed=1).first, [5 / 6, 1 / 6], 1e-9
    )


def test_a_tolerance_other_samplers_and_an_executor():
    f, box, first, total = ISHIGAMI
    found = lv.sobol_indices(f, box, atol=2e-4, seed=1)
    assert found.total.converged and (found.total.interval()[1] - found.total.value <= 2e-4).all()
    for sampler in (lv.IID(), lv.Lattice(), lv.LatinHypercube()):
        assert_near(lv.sobol_indices(f, box, sampler=sampler, n=5000, seed=1).total, total)
    with ThreadPoolExecutor(2) as pool:
        assert lv.sobol_indices(f, box, atol=2e-4, seed=1, executor=pool) == found
    assert_near(found.first, first)


def test_squares_of_infinite_variance_are_told():
    with pytest.warns(lv.ReliabilityWarning, match="squared values"):
        lv.sobol_indices(lambda u: u[:, 0] ** -0.4 + u[:, 1], 2, seed=1)


def test_a_control_that_makes_the_variance_negative_is_set_aside():
    with unwarned():
        found = lv.sobol_indices(lambda z: np.exp(z.sum(axis=1)), lv.Normal([0, 0, 0]), seed=34)
    assert found.total.diagnostics and np.isfinite(found.total.value).all()


def test_the_plot_has_a_bar_for_each_index():
    found = lv.sobol_indices(*ISHIGAMI[:2], groups={"$a_$": 0, "b": [1, 2]}, n=4096, seed=1)
    ax = lv.plot.sobol_indices(found)
    ax.figure.canvas.draw()
    widths = [bar.get_width() for bar in ax.patches]
    assert widths == pytest.approx([*found.first.value, *found.total.value])


@pytest.mark.parametrize(
    ("f", "domain", "groups", "words"),
    [
        (np.exp, 2, None, "one output at a time"),
        (lambda x: 0 * x[:, 0], 2, None, "no variance"),
        (np.exp, lv.Box(0, np.inf), None, "infinite side"),
        (np.exp, 1, [[0, 0]], "distinct inputs"),
        (np.exp, 1, [[]], "distinct inputs"),
        (np.exp, 1, [], "at least one group"),
        (np.exp, 1, [1], "does not exist"),
    ],
)
def test_misuse_is_refused(f, domain, groups, words):
    with pytest.raises(ValueError, match=words):
        lv.sobol_indices(f, domain, groups=groups, n=1024)
