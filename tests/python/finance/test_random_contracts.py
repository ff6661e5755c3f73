"""Random contracts, against the same functions on NumPy arrays and against differences."""

import dataclasses
import operator

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import unwarned

from lowvar import finance

DATES = [0.5, 1.0, 2.0]
MODEL = finance.BlackScholes([100, 95], 0.04, [0.2, 0.3], [0.01, 0.02], correlation=0.4)
PLAIN = {"smooth": False, "controls": False, "construction": "bridge", "seed": 1}
quickly = settings(max_examples=40, deadline=None, derandomize=True, database=None)


def applied(function, *parts):
    """A term is a tree of calls on the prices."""
    return st.tuples(st.just(function), *parts)


def value_of(term, spot):
    if not isinstance(term, tuple):
        return term
    if isinstance(term[0], float):
        return spot(term[0]) / 100
    return term[0](*(value_of(part, spot) for part in term[1:]))


rows = st.sampled_from(DATES).map(lambda date: (date,))
levels = st.sampled_from([0.8, 0.97, 1.0, 1.15])
prices = st.one_of(
    applied(lambda s, k: s[..., k], rows, st.integers(0, 1)),
    applied(lambda s: s @ np.array([0.3, 0.7]), rows),
    *(applied(lambda s, f=f: f(s, axis=-1), rows) for f in (np.min, np.max, np.mean, np.sum)),
)


def continuous(terms):
    either = terms | levels
    return st.one_of(
        *(applied(f, terms, either) for f in (operator.add, operator.sub, operator.mul)),
        *(applied(f, either, terms) for f in (operator.sub, np.maximum, np.minimum)),
        applied(operator.truediv, terms, prices),
        applied(lambda x, low: np.clip(x, low, low + 0.3), terms, levels),
        applied(lambda x: np.exp(-np.abs(x)), terms),
        applied(lambda x: np.log(1 + x**2), terms),
        applied(np.sqrt, prices),
        applied(np.power, prices, st.sampled_from([-1, 1.5, 3])),
    )


def with_jumps(terms):
    comparisons = st.one_of(
        *(applied(f, terms, levels) for f in (operator.lt, operator.le, operator.gt, operator.ge)),
        applied(lambda a, b: a > 1.01 * b, prices, prices),
    )
    conditions = st.one_of(
        comparisons,
        applied(operator.invert, comparisons),
        *(applied(f, comparisons, comparisons) for f in (operator.and_, operator.or_)),
    )
    return st.one_of(
        continuous(terms),
        applied(np.where, conditions, terms, terms | levels),
        applied(lambda c, x: 1.0 * c * x, conditions, terms),
    )


smooth_terms = st.recursive(prices, continuous, max_leaves=6)
any_terms = st.recursive(prices, with_jumps, max_leaves=6)
jumping_terms = applied(lambda c, k, x: np.where(c > k, x, 0.5), any_terms, levels, any_terms)


def both_ways(term):
    def terms(spot):
        yield 2.5, value_of(term, spot) + sum(spot(date)[..., 0] for date in DATES) / 1e3

    def on_arrays(paths):
        return next(terms(lambda date: paths[:, DATES.index(date)]))[1]

    return finance.Contract(terms), finance.Payoff(on_arrays, DATES, payment=2.5)


def assert_agree(a, b):
    room = 5.5 * np.hypot(a.standard_error, b.standard_error) + 1e-9
    assert np.all(np.abs(a.value - b.value) <= room), f"{a!r} vs {b!r}"


@quickly
@given(any_terms | jumping_terms)
def test_a_record_gives_what_numpy_does_on_the_same_paths(term):
    recorded, opaque = both_ways(term)
    with unwarned():
        ours, theirs = (finance.price(c, MODEL, n=2**12, **PLAIN) for c in (recorded, opaque))
    assert ours.value == pytest.approx(theirs.value, rel=1e-11, abs=1e-13)


@quickly
@given(any_terms | jumping_terms)
def test_smoothing_and_controls_keep_the_price(term):
    recorded, opaque = both_ways(term)
    with unwarned():
        ours = finance.price(recorded, MODEL, n=2**14, seed=2)
        assert_agree(ours, finance.price(opaque, MODEL, n=2**15, **PLAIN))


@quickly
@given(smooth_terms)
def test_a_sweep_gives_the_differences_of_the_same_paths(term):
    recorded, _ = both_ways(term)

    def difference(name, move):
        values = [np.add(getattr(MODEL, name), side * 1e-8 * np.array(move)) for side in (1, -1)]
        up, down = (
            finance.price(recorded, dataclasses.replace(MODEL, **{name: x}), n=512, **PLAIN).value
            for x in values
        )
        return (up - down) / 2e-8

    with unwarned():
        risk = finance.sensitivities(recorded, MODEL, n=512, **PLAIN)
        for name, move in ("spot", [70, 20]), ("volatility", [1, -2]), ("dividend", [1, 3]):
            assert risk[name].value @ move == pytest.approx(difference(name, move), 1e-4, 1e-5)
        assert risk["rate"].value == pytest.approx(difference("rate", 1), 1e-4, 1e-5)


@quickly
@given(jumping_terms, st.booleans())
def test_derivatives_across_jumps_agree_with_differences(term, smooth):
    recorded, opaque = both_ways(term)
    with unwarned():
        ours = finance.sensitivities(recorded, MODEL, n=2**15, smooth=smooth, seed=2)
        theirs = finance.sensitivities(opaque, MODEL, n=2**14, seed=3)
    for name in ours:
        assert_agree(ours[name], theirs[name])
