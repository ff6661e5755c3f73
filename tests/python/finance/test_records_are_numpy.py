"""A recorded function means what NumPy means, or is refused."""

import operator

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import each, unwarned

from lowvar import finance

MONTHS = np.arange(1, 13) / 12
ONE = finance.BlackScholes(100, 0.03, 0.2)
TWO = finance.BlackScholes([100, 95], 0.03, [0.2, 0.3], correlation=0.4)
PLAIN = {"smooth": False, "controls": False, "construction": "bridge", "seed": 1, "n": 128}


def paying(amount):
    return finance.Contract(lambda spot: [(1, amount(spot))])


def assert_means_the_same(amount, model=ONE):
    """`amount` is a function of one path's monthly prices."""
    recorded = paying(lambda spot: amount(spot(MONTHS)) + spot(MONTHS).sum() / 1e3)
    opaque = finance.Payoff(lambda paths: [amount(s) + s.sum() / 1e3 for s in paths], MONTHS)
    with unwarned():
        ours, theirs = (finance.price(c, model, **PLAIN).value for c in (recorded, opaque))
    assert ours == pytest.approx(theirs, rel=1e-10)


@each(
    "amount",
    {
        "diff": lambda s: np.sum(np.diff(s > 100)),
        "diff from a flag": lambda s: np.sum(np.diff(s > 100, prepend=True, axis=0)),
        "diff from a number": lambda s: np.sum(np.diff(s > 100, prepend=1, axis=0)),
        "cumsum as bool": lambda s: np.sum(np.cumsum(s > 110, dtype=bool)),
        "sum as bool": lambda s: np.sum(s > 110, dtype=bool) * 1.0,
        "sum as int": lambda s: np.sum(s > 110, dtype=int),
        "cumsum without an axis": lambda s: np.cumsum(s)[3],
        "full_like": lambda s: np.sum(np.full_like(s > 100, 5) * s),
        "Python's sum": lambda s: np.sum(sum(s[k] > 100 for k in range(3))),
        "sum of a list": lambda s: np.sum(np.sum([s[k] > 100 for k in range(3)], axis=0)),
        "mean of a list": lambda s: np.sum(np.mean([s[k] > 100 for k in range(3)], axis=0)),
        "a sign that is meant": lambda s: np.sum(-1 * ~(s > 100)),
    },
)
@each("model", {"one": ONE, "two": TWO})
def test_conditions_have_numpys_type(amount, model):
    assert_means_the_same(amount, model)


def applied(functions, *parts):
    return st.tuples(st.sampled_from(functions), *parts)


def value_of(term, s):
    return term[0](*(value_of(x, s) for x in term[1:])) if isinstance(term, tuple) else term(s)


def grown(terms):
    one = [
        np.cumsum,
        np.cumprod,
        np.sort,
        np.square,
        np.abs,
        np.logical_not,
        np.zeros_like,
        np.ones_like,
    ]
    one += [
        operator.invert,
        lambda x: x[::-1],
        lambda x: x * 1,
        lambda x: x > 0.5,
        lambda x: x.astype(float),
    ]
    one += [
        lambda x: np.cumsum(x, dtype=bool),
        lambda x: np.diff(x, prepend=x[:1]),
        np.maximum.accumulate,
    ]
    one += [
        lambda x, f=f: f(x) * np.ones(12, bool) for f in (np.sum, np.max, np.any, np.all, np.mean)
    ]
    two = [operator.add, operator.mul, operator.and_, operator.or_, operator.xor, operator.lt]
    two += [np.maximum, np.minimum, np.logical_and, lambda a, b: (a @ b) * np.ones(12, bool)]
    return st.one_of(
        applied(one, terms), applied(two, terms, terms), applied([np.where], terms, terms, terms)
    )


LEAVES = st.sampled_from(
    [lambda s: s > 100, lambda s: s < 110, lambda s: s / 203, lambda s: s[::-1] > s]
)


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.recursive(LEAVES, grown, max_leaves=4))
def test_a_random_expression_is_numpys_or_is_refused_for_its_types(term):
    amount = lambda s: value_of(term, s) @ np.linspace(1, 2, 12)
    try:
        amount(np.linspace(90, 120, 12))
    except TypeError:
        return  # NumPy itself has no such operation
    try:
        assert_means_the_same(amount)
    except (TypeError, ValueError) as refusal:
        assert "conditions" in str(refusal)


@pytest.mark.parametrize(
    "add", [operator.add, np.add, lambda a, b: True + a, lambda a, b: np.stack([a]) @ np.stack([b])]
)
def test_a_sum_of_conditions_is_refused_with_both_remedies(add):
    with pytest.raises(TypeError, match=r"a \| b .* 1 \* a \+ b"):
        paying(lambda spot: add(spot(0.5) > 100, spot(1) > 100))


def test_an_array_of_prices_is_refused_where_it_hides_the_assets():
    hiding = paying(lambda spot: np.min(np.array([spot(0.5), spot(1)]).mean()))
    assert finance.price(hiding, ONE, seed=1).value == pytest.approx(50 * (1 + np.exp(-0.015)))
    with pytest.raises(ValueError, match=r"several assets.*payment 0, at 1.0"):
        finance.price(hiding, TWO)


def test_a_function_that_keeps_state_is_refused():
    rng = np.random.default_rng(1)
    with pytest.raises(ValueError, match="not what NumPy computes"):
        paying(lambda spot: np.sum(spot(1)) * rng.random())


def test_a_ufunc_is_not_taken_for_its_namesake():
    @numba.vectorize(["float64(float64)"])
    def exp(x):
        return 2 * x

    with pytest.raises(TypeError, match="not NumPy's own"):
        paying(lambda spot: exp(spot(1)))


@pytest.mark.parametrize("dead", [False, True])
def test_an_inverted_python_bool_is_refused(dead):
    for amount in lambda spot: ~dead * spot(1), lambda spot: np.where(~dead, spot(1), 0):
        with pytest.raises(TypeError, match="Python bool"):
            paying(amount)
