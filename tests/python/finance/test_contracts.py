import dataclasses
import datetime
import itertools
import math
import pickle
from functools import partial

import contracts
import numpy as np
import pandas as pd
import pytest
from contracts import KNOWN, WORST_OF_MODEL
from peers import HESTON
from scipy import stats
from support import assert_near, codes, each, unwarned

from lowvar import finance

MODEL = finance.BlackScholes(100, 0.05, 0.3)
THREE = finance.BlackScholes({"A": 100, "B": 90, "C": 80}, 0.03, [0.2, 0.3, 0.4], correlation=0.3)
MONTHS = np.arange(1, 13) / 12
price = partial(finance.price, n=2**14, seed=1)


def paying(amount, time=1.0):
    return finance.Contract(lambda spot: [(time, amount(spot))])


@each("case", KNOWN)
@pytest.mark.parametrize("smooth", [True, False])
def test_known_prices(case, smooth):
    terms, model, (value, _, _) = case
    assert_near(price(finance.Contract(terms), model, smooth=smooth), value, 1e-6)


def test_the_worst_of_note_on_any_number_of_threads():
    note = finance.Contract(contracts.worst_of)
    runs = [price(note, WORST_OF_MODEL, n=2**17, threads=threads) for threads in (1, 2, 7)]
    assert_near(runs[0], 87.936, 0.01)
    assert len({(run.value, run.standard_error) for run in runs}) == 1


def test_smoothing_and_controls_are_found_unaided():
    error = lambda terms, model, **o: price(finance.Contract(terms), model, **o).standard_error
    autocall = contracts.autocall, contracts.AUTOCALL_MODEL
    assert error(*autocall) < error(*autocall, smooth=False) / 20
    asian = partial(error, contracts.asian, MODEL, smooth=False)
    assert asian() < asian(controls=False) / 2
    collar = paying(lambda spot: np.clip(spot(1), 90, 120))
    exact = price(collar, MODEL, smooth=False)
    assert exact.standard_error < 1e-9
    assert exact.value == pytest.approx(price(collar, MODEL).value, 1e-10)


def test_each_payment_is_discounted_from_its_own_date():
    model = finance.BlackScholes(100, finance.Curve([1, 2], [0.02, 0.06]), 0.3, 0.01)

    def terms(spot):
        yield 0, 7
        yield [0.5, 3], [2, 5]
        yield 2, spot(1)

    discounts = np.exp([-0.01, -0.14])
    assert_near(price(finance.Contract(terms), model), 7 + discounts @ [2, 5] + 100 * np.exp(-0.07))


def test_a_book_shares_its_paths():
    book = [
        finance.Contract(contracts.asian),
        finance.European([90, 100], 2.0),
        paying(lambda spot: np.sqrt(np.abs(spot(0.25) + spot(1) - 200))),
        finance.Payoff(lambda s: s[:, 0] > s[:, 1], [0.3, 1]),
    ]
    together = price(book, MODEL)
    apart = [one for product in book for one in price([product], MODEL, seed=2)]
    assert len(together) == 5 and together.correlation[1, 2] > 0.5
    for joint, own in zip(together, apart, strict=True):
        assert_near(joint, own.value, 5 * own.standard_error)
    assert together[0].standard_error < 1e-3  # still smoothed, though two others cannot be


SAME = {
    "an array of dates": (
        lambda spot: np.maximum(spot(MONTHS).mean() - 100, 0),
        finance.Asian(100, MONTHS),
    ),
    "a list of prices": (
        lambda spot: np.maximum(np.mean([spot(t) for t in MONTHS]) - 100, 0),
        finance.Asian(100, MONTHS),
    ),
    "a loop over a path": (
        lambda spot: np.maximum(sum(s for s in spot(MONTHS)) / len(spot(MONTHS)) - 100, 0),
        finance.Asian(100, MONTHS),
    ),
    "a geometric mean": (
        lambda spot: np.maximum(np.exp(np.log(spot(MONTHS)) @ np.full(12, 1 / 12)) - 100, 0),
        finance.Asian(100, MONTHS, average="geometric"),
    ),
    "stack": (
        lambda spot: np.max(np.stack([spot(t) for t in MONTHS]), axis=0) - 50,
        finance.Lookback(50, MONTHS),
    ),
    "any": (
        lambda spot: np.any(spot(MONTHS) <= 85) * np.clip(spot(1) - 100, 0, None),
        finance.Barrier(100, MONTHS, 85, "down_and_in"),
    ),
    "a running extreme": (
        lambda spot: np.maximum.accumulate(spot(MONTHS))[-1] - spot(1),
        finance.Lookback(None, MONTHS, right="put"),
    ),
    "steps": (
        lambda spot: np.diff(spot([0, 0.5, 1])).sum() + np.full_like(spot(1), 100),
        finance.European(0, 1),
    ),
    "one asset as an array": (lambda spot: spot(1)[0] > 110, finance.Digital(110, 1)),
}


@each("pair", SAME)
@pytest.mark.parametrize("model", [MODEL, finance.Heston(**HESTON, steps_per_year=12)])
def test_ways_to_write_a_listed_option(pair, model):
    amount, listed = pair
    with unwarned():
        expected = price(listed, model, seed=2)
    assert_near(price(paying(amount), model), expected.value, 5 * expected.standard_error)


def test_assets_by_label_and_by_rank():
    weights = pd.Series({"C": 3.0, "A": 1.0, "B": -2.0})
    assert_near(price(paying(lambda spot: spot(1) @ weights), THREE), 160)
    assert_near(price(paying(lambda spot: np.sum(weights * spot(1))), THREE), 160)
    assert_near(price(paying(lambda spot: spot([0.5, 1])[1, "B"]), THREE), 90)
    assert_near(price(paying(lambda spot: spot(MONTHS)["B"][-1]), THREE), 90)
    assert_near(price(paying(lambda spot: spot(1)[["C", "A"]] @ [1, 2]), THREE), 280)
    assert finance.greeks(paying(lambda spot: spot(1)["B"]), THREE, asset="B").delta.value > 0.99
    alone = finance.BlackScholes({"A": 100}, 0, 0.3)
    assert_near(price(paying(lambda spot: spot(MONTHS).min(axis=-1).mean()), alone), 100)
    middle = price(paying(lambda spot: np.sort(spot(1))[1]), THREE)
    expected = price(finance.Payoff(lambda s: np.median(s[:, 0], axis=1), [1]), THREE, seed=2)
    assert_near(middle, expected.value, 5 * expected.standard_error)


@pytest.mark.parametrize(
    "f",
    [
        lambda s: np.diff(s, axis=0, prepend=100).std(axis=0).max(),
        lambda s: np.var(s) + np.count_nonzero(s > 101) + np.sum(np.sign(s - 95), dtype=float),
        lambda s: np.cumprod(s / 100, axis=0)[-1] @ np.sort(s[0])[::-1],
        lambda s: np.mean([s[0], s[5]], axis=0)[1] + np.concatenate([s, s]).T[2, -1],
    ],
)
def test_array_functions_mean_what_they_do_in_numpy(f):
    certain = finance.BlackScholes([100, 90, 110], 0, 0, dividend=[-0.1, 0, 0.2])
    path = certain.spot * np.exp(-np.outer(MONTHS, certain.dividend))
    assert price(paying(lambda spot: f(spot(MONTHS))), certain).value == pytest.approx(f(path))


def test_an_exact_price_does_not_warn():
    assert price(paying(lambda spot: spot(1) > 300), MODEL, adapt=True).value > 0
    wild = finance.BlackScholes(100, 0, 0.4)
    assert_near(price(paying(lambda spot: spot(10 * MONTHS).mean(), 10), wild), 100, 1e-9)


def test_it_is_recorded_once_and_pickles_without_its_function():
    calls = []

    def best(spot):
        calls.append(1)
        yield 1, np.max(spot(1))

    contract = finance.Contract(best)
    calls.clear()
    copy = pickle.loads(pickle.dumps(contract))
    assert copy == contract and hash(copy) == hash(contract)
    assert price(copy, THREE).value == price(contract, THREE).value > 100
    assert_near(price(copy, MODEL), 100)
    assert not calls


@pytest.mark.slow
def test_prices_and_risks_on_a_cluster():
    from distributed import Client, LocalCluster

    job = finance.Contract(contracts.worst_of), WORST_OF_MODEL
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=2, **options) as cluster, Client(cluster) as client:
        assert price(*job, executor=client) == price(*job)
        risks = partial(finance.sensitivities, *job, n=2**13, seed=1)
        assert risks(executor=client) == risks()


def test_adapt_finds_a_rare_payment():
    pair = finance.BlackScholes([100, 100], 0, 0.2)
    # Smoothing along the common move cannot cross this jump.
    apart = paying(lambda spot: spot(1)[0] > 3.5 * spot(1)[1])
    d = np.log(3.5) / np.sqrt(0.08)
    found = price(apart, pair, n=2**16, adapt=True)
    assert_near(found, stats.norm.sf(d))
    assert found.standard_error < 0.01 * found.value
    risk = finance.sensitivities(apart, pair, n=2**16, adapt=True, seed=1)
    assert_near(risk["spot"], stats.norm.pdf(d) / np.sqrt(0.08) / 100 * np.array([1, -1]))
    with unwarned():
        assert "adapt=True" in price(apart, pair, n=2**12).diagnostics[0].message


@pytest.mark.parametrize("smooth", [True, False])
@pytest.mark.parametrize("root", [np.sqrt, np.log, lambda x: x**1.5, lambda x: 1 / np.sqrt(x)])
def test_a_nan_in_the_branch_not_taken_does_no_harm(root, smooth):
    contract = paying(lambda spot: np.where(spot(1) > 100, root(spot(1) - 99), 1))

    def value(spot):
        law = stats.lognorm(0.3, scale=spot * np.exp(0.005))
        return np.exp(-0.05) * (law.expect(lambda s: root(s - 99), lb=100) + law.cdf(100))

    risk = finance.sensitivities(contract, MODEL, smooth=smooth, seed=1)
    assert_near(risk.price, value(100), 1e-6)
    assert_near(risk["spot"], (value(100.01) - value(99.99)) / 0.02, 1e-5)


def branching(spot):
    if spot(1) > 100:
        yield 1, 1


def unpacking(spot):
    first, second = spot(1)
    yield 1, first - second


def endless(spot):
    total = 0
    for k in itertools.count(1):
        total = total + (k * spot(np.arange(1, 1001) / 1e3)).sum()
        if k == 2000:
            yield 3, total
            return


def in_place(spot):
    total = np.zeros(3)
    total += spot(1)
    yield 1, total.sum()


MISTAKES = {
    "if": (lambda: finance.Contract(branching), "np.where"),
    "max": (lambda: paying(lambda spot: max(spot(1) - 100, 0)), "np.maximum"),
    "and": (lambda: paying(lambda spot: 90 < spot(1) < 110), "write &"),
    "a list": (lambda: paying(lambda spot: np.max([spot(0.5), spot(1)])), "np.stack"),
    "assets in a list": (
        lambda: price(paying(lambda spot: np.mean([spot(0.5), spot(1)], axis=-1)[0]), THREE),
        "np.stack",
    ),
    "which axis": (lambda: price(paying(lambda s: s(MONTHS[:3])["A"].sum()), THREE), r"\[:, 'A'\]"),
    "an option": (lambda: paying(lambda spot: np.max(spot(MONTHS), initial=0)), "initial.*write"),
    "brackets": (lambda: paying(lambda spot: (spot(1) > 90) & spot(1)), r"\(a < b\) &"),
    "sin": (lambda: paying(lambda spot: np.sin(spot(1))), "sin; write it with.*Payoff"),
    "median": (lambda: paying(lambda spot: np.median(spot(MONTHS))), "np.median; write"),
    "math": (lambda: paying(lambda spot: math.exp(spot(1))), "NumPy's"),
    "floor": (lambda: paying(lambda spot: spot(1) // 10), "floor_divide"),
    "future": (lambda: paying(lambda spot: spot(MONTHS)[-1], 0.5), "future.*Pay it at 1 or later"),
    "asset": (lambda: price(paying(lambda spot: spot(1)[3]), THREE), "out of range.*3 asset"),
    "one asset": (lambda: price(paying(lambda spot: spot(1)[1]), MODEL), "out of range"),
    "label": (lambda: price(paying(lambda spot: spot(1)["D"]), THREE), "no asset 'D'"),
    "weights": (lambda: price(paying(lambda spot: spot(1) @ [1, 2]), THREE), "3 asset"),
    "several amounts": (lambda: price(paying(lambda spot: spot(1)), THREE), r"spot\(t\)\[0\]"),
    "unpacking": (lambda: finance.Contract(unpacking), r"spot\(t\)\[0\]"),
    "size": (lambda: finance.Contract(endless), "at most 500000 operations"),
    "in place": (lambda: finance.Contract(in_place), r"a = a \+ x"),
    "no time": (lambda: finance.Contract(lambda spot: spot(1)), "yield time, amount"),
    "no payment": (lambda: finance.Contract(lambda spot: []), "no payment"),
    "past": (lambda: paying(lambda spot: spot(-0.1)), "before today.*past"),
    "paid": (lambda: paying(lambda spot: 1, -1), "leave out"),
    "date": (lambda: paying(lambda spot: spot(datetime.date(2030, 1, 1))), "years"),
    "NaN": (lambda: price(paying(lambda s: np.log(s(1) - 100)), MODEL), "NaN at the prices.*where"),
    "hidden NaN": (
        lambda: price(paying(lambda spot: np.maximum(0, np.sqrt(spot(1) - 100))), MODEL),
        "NaN",
    ),
    "bare function": (lambda: price(contracts.autocall, MODEL), "finance.Contract"),
    "empty book": (lambda: price([], MODEL), "empty"),
}


@each("mistake", MISTAKES)
def test_a_mistake_is_told_what_to_write(mistake):
    make, message = mistake
    with pytest.raises((TypeError, ValueError), match=message):
        make()


def test_a_symbol_cannot_leave_its_contract():
    kept = []
    paying(lambda spot: kept.append(spot(1)) or 1)
    with pytest.raises(ValueError, match="another contract"):
        paying(lambda spot: spot(1) + kept[0])


def test_a_run_resumes_only_for_the_same_terms():
    first = price(finance.Contract(contracts.autocall), MODEL, n=2**12)
    longer = price(finance.Contract(contracts.autocall), MODEL, resume=first)
    assert longer.value == price(finance.Contract(contracts.autocall), MODEL).value
    assert not codes(longer)
    with pytest.raises(ValueError, match="another problem"):
        price(
            finance.Contract(contracts.autocall), dataclasses.replace(MODEL, rate=0), resume=first
        )
