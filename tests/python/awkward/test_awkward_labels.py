"""Labelled inputs in different orders, at every entry point that takes two of them."""

import dataclasses
import pickle

import numpy as np
import pandas as pd
import pytest
from entry_points import PLANE, RUN, bump, log_normal
from scipy import stats
from support import assert_near, each, normals

import lowvar as lv
from lowvar import finance

pytestmark = pytest.mark.filterwarnings("ignore::lowvar.ReliabilityWarning")

N = 120
RANDOM = np.random.default_rng(3)
ROWS, NAMES = [f"row {i}" for i in range(N)], list("abc")
DRAWS, LOG_Q = normals([0, 0.5, 1], [40] * 3)
X, TABLE = pd.Series(DRAWS, ROWS), pd.DataFrame(LOG_Q, ROWS, NAMES)
CLOUD = pd.DataFrame(RANDOM.normal(size=(N, 3)), ROWS, NAMES)
GROUPS = pd.Series(np.repeat(NAMES, 40), ROWS)
SHARES, SIZES = pd.Series([0.2, 0.3, 0.5], NAMES), pd.Series([30, 40, 50], NAMES)
MATRIX = pd.DataFrame([[1, 0.6, 0.1], [0.6, 1, -0.3], [0.1, -0.3, 1]], NAMES, NAMES)
PAIRS = pd.Series([(-9, None), (None, 8), (-7, 7)], NAMES)
KNOWN = {"controls": CLOUD, "control_means": [0, 0, 0]}
CUBE = lv.Normal([0, 0, 0])


def fit():
    return lv.fit_measure(TABLE, [40] * 3)


def tilted(x):
    return np.exp(x @ [0.1, 0.2, 0.4])


def named(x):
    return pd.DataFrame(x, columns=NAMES)


def basket(weights=SHARES, volatility=SHARES, **terms):
    model = finance.BlackScholes(SIZES, 0.03, volatility, **terms)
    return finance.price(finance.Basket(40, 1, weights=weights), model, **RUN)


def chain(log_q=X, states=CLOUD / 9, transition=MATRIX):
    return lv.markov_chain_constants(log_q, CLOUD, states, transition)


# Each pairs a call with the labelled input whose rows must follow another's.
BY_ROW = {
    "controls": (lambda a: lv.estimate(X, controls=a, control_means=[0] * 3), CLOUD),
    "strata": (lambda a: lv.estimate(X, strata=a, stratum_probabilities=SHARES), GROUPS),
    "replicates": (lambda a: lv.estimate(X, replicates=a), GROUPS),
    "covariate": (lambda a: lv.estimate(X, covariate=a, **KNOWN), TABLE["a"]),
    "derivatives": (
        lambda a: lv.estimate(X, coefficient="mixed_partial", derivatives=(X, a), **KNOWN),
        CLOUD,
    ),
    "allocate": (lambda a: lv.allocate(1000, SHARES, pilot=X**3, strata=a), GROUPS),
    "expectation": (lambda a: fit().expectation(a, "b"), X),
    "pickled fit": (lambda a: pickle.loads(pickle.dumps(fit())).expectation(a, "b"), X),
    "mbar": (lambda a: lv.mbar(-TABLE.T, [40] * 3).expectation(a, "b"), CLOUD),
    "integral": (lambda a: fit().integral(a), np.exp(-(X**2))),
    "new density": (lambda a: fit().log_ratio(a, "a"), -(X**2)),
    "under": (lambda a: fit().expectation(X, a), -(X**2)),
    "under, unlabelled fit": (lambda a: lv.fit_measure(LOG_Q, [40] * 3).expectation(X, a), -(X**2)),
    "weights": (lambda a: fit().weights(a), -(X**2)),
    "fit controls": (
        lambda a: (
            lv.fit_measure(TABLE, [40] * 3, controls=a, control_means=0, controls_under="a").log_c
        ),
        X,
    ),
    "bridge": (lambda a: lv.bridge_sampling(TABLE, [40] * 3, log_bridge=a), -TABLE["b"]),
    "chain log_q": (chain, -(CLOUD**2).sum(axis=1)),
    "chain states": (lambda a: chain(states=a), CLOUD / 9),
    "product": (
        lambda a: lv.product_integral(bump, CLOUD[["a", "b"]], a),
        -(CLOUD[["a", "b"]] ** 2) / 2,
    ),
    "list of rows": (lambda a: lv.mbar([-TABLE["a"], a], [60, 60]).log_c, -TABLE["b"]),
    "counts": (lambda a: lv.fit_measure(TABLE, a).log_c, SIZES),
    "contrast": (lambda a: fit().contrast(a), SIZES - 40),
    "control_means": (lambda a: lv.estimate(X, controls=CLOUD, control_means=a), SHARES),
    "coefficient": (lambda a: lv.estimate(X, coefficient=a, **KNOWN), SHARES),
    "probabilities": (lambda a: lv.estimate(X, strata=GROUPS, stratum_probabilities=a), SHARES),
    "one control's means by stratum": (
        lambda a: lv.estimate(X, controls=CLOUD["a"], control_means=a, strata=GROUPS),
        SHARES,
    ),
    "means by stratum": (
        lambda a: lv.estimate(X, controls=CLOUD, control_means=a, strata=GROUPS),
        MATRIX,
    ),
    "means of a function": (
        lambda a: (
            lv.integrate(
                tilted, CUBE, controls=lambda x: named(x + SHARES.values), control_means=a, **RUN
            ).value
        ),
        SHARES,
    ),
    "means of a pair": (
        lambda a: (
            lv.integrate(
                lambda x: (tilted(x), named(x + SHARES.values)), CUBE, control_means=a, **RUN
            ).value
        ),
        SHARES,
    ),
    "Box": (lambda a: lv.Box(SHARES, a).upper, SIZES),
    "variances": (lambda a: lv.Normal(SHARES, a).cov, SIZES),
    "covariance": (lambda a: lv.Normal(SHARES, a).cov, MATRIX),
    "shape": (lambda a: lv.StudentT(3, SHARES, a).shape, MATRIX),
    "BrownianMotion": (lambda a: lv.BrownianMotion([1], correlation=a).correlation, MATRIX),
    "proposals": (
        lambda a: lv.importance_sampling(
            log_normal, [lv.Normal(SHARES), lv.StudentT(3, a, 2.0)], **RUN
        ),
        SHARES,
    ),
    "nodes": (lambda a: lv.path_sampling(CLOUD, a), SHARES),
    "quadrature": (lambda a: lv.path_sampling(CLOUD, [0, 0.5, 1], weights=a), SHARES),
    "bounds": (lambda a: lv.marginal_likelihood(log_normal, CLOUD, bounds=a, seed=1), PAIRS),
    "Curve": (lambda a: finance.Curve(SIZES, a).values, SHARES),
    "basket": (basket, SHARES),
    "volatility": (lambda a: basket(volatility=a), SHARES),
    "dividend": (lambda a: basket(dividend=a), SHARES / 10),
    "correlation": (lambda a: basket(correlation=a), MATRIX),
}
BY_COLUMN = {
    name: BY_ROW[name]
    for name in (
        "covariance",
        "shape",
        "correlation",
        "means by stratum",
        "chain states",
        "product",
    )
} | {
    "contrast": (lambda a: fit().contrast(a), (SIZES - 40).to_frame().T),
    "transition": (lambda a: chain(transition=a.loc[a.columns]), MATRIX),
    "chains": (lambda a: lv.marginal_likelihood(log_normal, [CLOUD, a], seed=1), -CLOUD),
    "chib": (lambda a: lv.chib(0.0, SHARES, a, MATRIX), CLOUD),
}


def assert_same(a, b):
    if isinstance(a, lv.Estimate):
        a, b = (a.value, a.standard_error), (b.value, b.standard_error)
    np.testing.assert_allclose(a, b, rtol=1e-9)


def rotated(size):
    """Not its own inverse, unlike a reversal."""
    return np.roll(np.arange(size), 1)


@each("case", BY_ROW)
def test_rows_go_by_label(case):
    call, given = case
    assert_same(call(given.iloc[rotated(len(given))]), call(given.to_numpy()))


@each("case", BY_COLUMN)
def test_columns_go_by_label(case):
    call, given = case
    assert_same(call(given.iloc[:, rotated(given.shape[1])]), call(given))


@each("case", BY_ROW)
def test_labels_that_do_not_match_are_refused(case):
    call, given = case
    with pytest.raises(ValueError, match="has the labels.*only one side has"):
        call(given.rename(index={given.index[0]: "stray"}))


@pytest.mark.parametrize(
    "name",
    ["basket", "volatility", "dividend", "bounds", "counts", "variances", "Box", "coefficient"],
)
def test_a_mapping_is_as_good_as_a_series(name):
    call, given = BY_ROW[name]
    assert_same(call(dict(given.iloc[rotated(3)])), call(given))


def test_a_spread_option_on_named_assets():
    spot, volatility = pd.Series({"A": 100, "B": 50}), pd.Series({"B": 0.5, "A": 0.1})
    model = finance.BlackScholes(spot, 0.03, volatility, correlation=0.3)
    for weights in ([1, -1], {"B": -1, "A": 1}):
        terms = pickle.loads(pickle.dumps((finance.Basket(50, 1, weights=weights), model)))
        assert_near(finance.price(*terms, seed=1), 10.3646366, 1e-7)
    bumped = dataclasses.replace(model, volatility=volatility + 1)
    assert bumped.volatility == (1.1, 1.5)
    with pytest.raises(ValueError, match="an input without labels"):
        finance.BlackScholes([100, 50], 0.03, dict(volatility))


def test_repeated_labels_must_be_in_one_order():
    index = np.arange(N) % 7
    repeated = lv.fit_measure(TABLE.set_axis(index), [40] * 3)
    assert_same(repeated.expectation(X.set_axis(index), "a"), fit().expectation(DRAWS, "a"))
    with pytest.raises(ValueError, match="repeated labels"):
        repeated.expectation(X.set_axis(index).sort_values(), "a")


def test_a_default_index_matches_its_own_numbers_or_else_goes_by_position():
    plain, expected = pd.Series(DRAWS), fit().expectation(DRAWS, "a")
    numbered = lv.fit_measure(TABLE.reset_index(drop=True), [40] * 3)
    assert_same(fit().expectation(plain, "a"), expected)
    for values in (plain.sort_values(), plain[::-1], X):
        assert_same(numbered.expectation(values, "a"), expected)


def test_states_one_step_behind_their_draws():
    walk = CLOUD.reset_index(drop=True) / 9
    given = -(walk[1:] ** 2).sum(axis=1), walk[1:], walk[:-1]
    arrays = [part.to_numpy() for part in given]
    assert_same(*(lv.markov_chain_constants(*a, np.eye(3)) for a in (given, arrays)))


def test_a_function_may_sort_its_frame_or_look_rows_up():
    def run(f):
        return lv.integrate(f, 1, controls=np.exp, control_means=np.e - 1, n=16 * 64, seed=1)

    assert run(lambda x: pd.Series(x[:, 0]).sort_values()) == run(lambda x: x[:, 0])
    table = pd.Series(np.arange(64.0) ** 2)
    cell = lambda x: (64 * x[:, 0]).astype(int)
    assert run(lambda x: table[cell(x)]) == run(lambda x: table.to_numpy()[cell(x)])


def test_the_probabilities_of_numbered_strata():
    def run(probabilities):
        strata = lambda x: x[:, 0] > stats.norm.ppf(0.3)
        return lv.integrate(bump, PLANE, strata=strata, stratum_probabilities=probabilities, **RUN)

    assert run({1: 0.7, 0: 0.3}) == run(pd.Series({1: 0.7, 0: 0.3})) == run([0.3, 0.7])


def test_bounds_may_name_only_some_parameters():
    run = lambda bounds: lv.marginal_likelihood(log_normal, CLOUD, bounds=bounds, seed=1)
    assert run({"b": (-9, None)}) == run([None, (-9, None), None])
    with pytest.raises(ValueError, match="'z' names 0 columns"):
        run({"z": (0, 1)})


@pytest.mark.parametrize("unit", ["ns", "s", "D"])
@pytest.mark.parametrize("key", [np.datetime64, pd.Timestamp, lambda day: pd.Timestamp(day).date()])
def test_dates_as_strata(unit, key):
    days = ["2020-01-01", "2020-01-02", "2020-01-03"]
    shares = {key(days[j]): SHARES.iloc[j] for j in rotated(3)}
    strata = np.repeat(np.array(days, dtype=f"datetime64[{unit}]"), 40)
    est = lv.estimate(DRAWS, strata=strata, stratum_probabilities=shares)
    assert est.value == pytest.approx(DRAWS.reshape(3, 40).mean(axis=1) @ SHARES)


@pytest.mark.parametrize(
    "labels",
    [
        ["a", "a", None, "b"],
        ["a", "a", np.nan, "b"],
        pd.Series(["a", "a", None, "b"]),
        pd.Series(["a", "a", None, "b"], dtype="string"),
        pd.Series([1, 1, None, 2], dtype="Int64"),
        pd.Categorical(["a", "a", None, "b"]),
        pd.to_datetime(["2020", "2020", None, "2021"]),
    ],
)
@pytest.mark.parametrize("name", ["strata", "replicates"])
def test_a_missing_label_is_named(name, labels):
    with pytest.raises(ValueError, match=f"{name} has a missing label, in row 2"):
        lv.estimate([1, 2, 3, 4], **{name: labels})
