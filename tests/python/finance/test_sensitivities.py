import dataclasses
import pickle
from functools import partial
from itertools import combinations

import contracts
import numpy as np
import pytest
from contracts import KNOWN, WORST_OF_MODEL
from peers import HESTON, heston_call
from scipy import stats
from support import assert_covers, assert_near, codes, each, unwarned

import lowvar as lv
from lowvar import finance

MODEL = finance.BlackScholes(100, 0.05, 0.3)
sensitivities = partial(finance.sensitivities, seed=1)
smoothing = pytest.mark.parametrize("smooth", [True, False])


def gradient(f, x, step=1e-5):
    x = np.array(x, float)
    return np.array([(f(x + h) - f(x - h)) / (2 * step) for h in step * np.eye(len(x))])


@each("case", KNOWN)
@smoothing
def test_known_deltas_and_vegas(case, smooth):
    terms, model, (value, delta, vega) = case
    risk = sensitivities(finance.Contract(terms), model, smooth=smooth)
    assert_near(risk.price, value, 1e-6)
    assert_near(risk["volatility"], vega, 1e-3)
    if delta is not None:
        assert_near(risk["spot"], delta, 1e-6)


@smoothing
def test_the_worst_of_note(smooth):
    risk = sensitivities(finance.Contract(contracts.worst_of), WORST_OF_MODEL, smooth=smooth)
    assert_near(risk["spot"][0], 0.2604, 3 * 0.0012)
    assert_near(risk["volatility"][2], -39.99, 3 * 0.09)
    assert_near(risk["correlation"], 11.78, 3 * 0.05)


@smoothing
def test_the_autocalls_intervals_cover(smooth):
    note, (_, delta, vega) = finance.Contract(contracts.autocall), KNOWN["autocall"][2]
    run = partial(finance.sensitivities, note, contracts.AUTOCALL_MODEL, n=2**12, smooth=smooth)
    assert_covers(lambda seed: run(seed=seed)["spot"], delta, 200)
    assert_covers(lambda seed: run(seed=seed)["volatility"], vega, 200)


def curved_model(x):
    """Three assets, with curves whose nodes fall inside the steps."""
    correlation = np.eye(3)
    correlation[np.triu_indices(3, 1)] = correlation[np.tril_indices(3, -1)] = x[15:]
    return finance.BlackScholes(
        x[:3],
        finance.Curve([0.7, 1.2, 9], x[3:6]),
        [finance.Curve([0.3, 1], x[6:8]), x[8], finance.Curve([0.5, 1.4], x[9:11])],
        [x[11], finance.Curve([0.6, 1], x[12:14]), x[14]],
        correlation,
    )


CURVED = [100, 90, 110, *np.divide([2, 3, 5, 20, 35, 25, 40, 15, 1, 2, 4, 0, 50, -20, 30], 100)]
POWERS = {(0.5, 0): 1.0, (1.0, 1): 0.5, (1.0, 0): -0.3, (1.5, 2): 0.7, (0.5, 2): 0.2}


def product_law(model):
    """The mean and deviation of the log of a product of powers of prices, and the discount."""
    grid = (np.arange(1800) + 0.5) / 1000

    def sampled(given):
        curve = given if isinstance(given, finance.Curve) else finance.Curve([1], [given])
        return curve.values[np.searchsorted(curve.times[:-1], grid)]

    rate, volatility = sampled(model.rate), np.array([sampled(v) for v in model.volatility])
    drift = rate - np.array([sampled(q) for q in model.dividend]) - volatility**2 / 2
    held = np.zeros_like(drift)
    for (time, asset), power in POWERS.items():
        held[asset] += power * (grid < time)
    mean = held[:, 0] @ np.log(model.spot / 100) + (held * drift).sum() / 1000
    variance = np.einsum("at,ab,bt", held * volatility, model.correlation, held * volatility) / 1000
    return mean, np.sqrt(variance), np.exp(-rate.sum() / 1000)


def product_digital(x):
    mean, deviation, discount = product_law(curved_model(x))
    return discount * stats.norm.cdf((mean - np.log(1.1)) / deviation)


def in_the_money(spot):
    return np.prod([(spot(t)[..., a] / 100) ** power for (t, a), power in POWERS.items()], 0) > 1.1


@pytest.mark.parametrize("method", ["smoothed", "chords", "differences"])
def test_every_node_of_every_curve_against_a_closed_form(method):
    contract = finance.Contract(lambda spot: [(1.8, in_the_money(spot))])
    if method == "differences":
        on_arrays = lambda s: in_the_money(lambda t: s[:, round(2 * t) - 1])
        contract = finance.Payoff(on_arrays, [0.5, 1, 1.5], payment=1.8)
    n = 2**14 if method == "differences" else 2**17
    risk = sensitivities(contract, curved_model(CURVED), smooth=method == "smoothed", n=n)
    assert risk.keys() == ["spot", "rate", "volatility", "dividend", "correlation"]
    expected = np.split(gradient(product_digital, CURVED), [3, 6, 11, 15])
    for name, truth in zip(risk, expected, strict=True):
        assert_near(risk[name], truth, 1e-8)
        assert np.all(risk[name].standard_error < (0.002 if method == "smoothed" else 0.1))
    assert risk["volatility"].labels == ((0, 0.3), (0, 1.0), 1, (2, 0.5), (2, 1.4))


def test_many_assets_against_a_geometric_basket():
    rng = np.random.default_rng(1)
    volatility, correlation = rng.uniform(0.1, 0.4, 12), np.corrcoef(rng.normal(size=(12, 40)) + 1)
    model = finance.BlackScholes(np.full(12, 100.0), 0, volatility, correlation=correlation)
    contract = finance.Contract(lambda spot: [(1, np.prod(spot(1) ** (1 / 12)) > 97)])
    deviation = np.sqrt(volatility @ correlation @ volatility) / 12
    d = (np.log(100 / 97) - np.mean(volatility**2) / 2) / deviation
    by_variance = -stats.norm.pdf(d) * d / (2 * deviation**2)
    pairs = [2 * by_variance * a * b / 144 for a, b in combinations(volatility, 2)]
    risk = sensitivities(contract, model)
    assert_near(risk["correlation"], pairs, 2 * risk["correlation"].standard_error)
    assert_near(risk["spot"], np.full(12, stats.norm.pdf(d) / deviation / 1200))


def test_a_payoff_keeps_its_paths_when_one_of_equal_correlations_moves():
    model = finance.BlackScholes([100] * 3, 0, 0.3, correlation=(1 + np.eye(3)) / 2)
    own = finance.Payoff(lambda s: np.maximum(s[:, 0].mean(axis=1) - 100, 0), [1])
    risk, expected = (sensitivities(p, model)["correlation"] for p in (own, finance.Basket(100, 1)))
    assert_near(risk, expected.value, 1e-3)
    assert np.all(risk.standard_error < 0.01)


def test_assets_that_move_apart_are_still_smoothed():
    correlation = [[1, 0.6, -0.3], [0.6, 1, 0.1], [-0.3, 0.1, 1]]
    job = (
        finance.Contract(contracts.worst_of),
        dataclasses.replace(WORST_OF_MODEL, correlation=correlation),
    )
    smoothed, plain = (sensitivities(*job, smooth=smooth)["spot"] for smooth in (True, False))
    assert_near(plain, smoothed.value, 4 * smoothed.standard_error)
    assert np.linalg.norm(smoothed.standard_error) < np.linalg.norm(plain.standard_error) / 3


def test_each_number_that_was_given_has_one_entry():
    assets = {"A": 100, "B": 90, "C": 80}
    curve = finance.Curve([0.5, 2, 3], [0.2, 0.3, 0.4])
    shared = finance.BlackScholes(assets, 0.03, curve, correlation=0.4)
    own = finance.BlackScholes(assets, 0.03, [curve] * 3, [0] * 3, np.array(shared.correlation))
    one, many = (sensitivities(finance.Basket(90, 1), model, n=4096) for model in (shared, own))
    assert one["spot"]["B"].value == many["spot"].value[1]
    assert one["volatility"].value == pytest.approx(many["volatility"].value.reshape(3, 3).sum(0))
    assert one["volatility"][3.0].value == one["volatility"][3.0].standard_error == 0
    for name in ("dividend", "correlation"):
        assert one[name].value == pytest.approx(many[name].value.sum())
        assert one[name].standard_error == pytest.approx(np.sqrt(many[name].covariance.sum()), 1e-2)
    assert many["correlation"].labels == (("A", "B"), ("A", "C"), ("B", "C"))
    frame = many.to_frame()
    assert len(frame) == 19 and frame.loc[("volatility", "B, 0.5"), "value"] > 0
    assert "correlation  A, C" in repr(many) and pickle.loads(pickle.dumps(many)) == many
    for copy in (pickle.loads(pickle.dumps(shared)), dataclasses.replace(shared, rate=0)):
        assert sensitivities(finance.Basket(90, 1), copy, n=64)["correlation"].labels is None
    with pytest.raises(KeyError, match="vega.*volatility"):
        one["vega"]


MONTHS = np.arange(1, 13) / 12
LISTED = {
    "digital": finance.Digital(105, 1, right="put", payment=1.5),
    "asian": finance.Asian(100, MONTHS, past=[90, 95]),
    "geometric": finance.Asian(100, MONTHS, average="geometric"),
    "far asian": finance.Asian(220, MONTHS),
    "knock in": finance.Barrier(100, MONTHS, 80, "down_and_in", right="put"),
    "lookback": finance.Lookback(110, MONTHS[2::3]),
    "floating": finance.Lookback(None, np.arange(1, 25) / 24, past=[97]),
}


@each("product", LISTED)
@smoothing
def test_listed_options_against_differences_of_their_prices(product, smooth):
    risk = sensitivities(product, MODEL, smooth=smooth)
    for name, step in ("spot", 0.5), ("volatility", 0.002), ("rate", 0.002), ("dividend", 0.002):
        models = (
            dataclasses.replace(MODEL, **{name: getattr(MODEL, name) + h}) for h in (step, -step)
        )
        up, down = (finance.price(product, model, n=2**17, seed=2).value for model in models)
        difference = (up - down) / (2 * step)
        assert_near(risk[name], difference, 0.006 * abs(difference))


def test_a_list_gives_the_risks_of_its_total():
    book = [LISTED["digital"], LISTED["asian"], finance.Contract(contracts.autocall)]
    with_chords = finance.Contract(lambda spot: [(1, (spot(MONTHS) > 100).sum() >= 7)])
    for contracts_held in (book, [*book, with_chords]):
        total = sensitivities(contracts_held, MODEL)
        apart = [sensitivities(one, MODEL, seed=2) for one in contracts_held]
        assert_near(total.price, sum(risk.price.value for risk in apart), 0.01)
        for name in total:
            room = 4 * np.linalg.norm([risk[name].standard_error for risk in apart])
            assert_near(total[name], sum(risk[name].value for risk in apart), room)


@pytest.mark.parametrize("volatility", [[0.3, 0.3], [0.3, 0.3001], [0.3, 0.2]])
def test_a_jump_that_the_leading_factor_does_not_cross(volatility):
    contract = finance.Contract(lambda spot: [(1, spot(1)[0] - spot(1)[1] > 0)])

    def value(x):
        deviation = np.sqrt(x[2] ** 2 + x[3] ** 2 - 2 * x[4] * x[2] * x[3])
        return stats.norm.cdf((np.log(x[0] / x[1]) + (x[3] ** 2 - x[2] ** 2) / 2) / deviation)

    risk = sensitivities(contract, finance.BlackScholes([100, 95], 0, volatility, correlation=0.8))
    expected = np.split(gradient(value, [100, 95, *volatility, 0.8]), [2, 4])
    for name, truth in zip(("spot", "volatility", "correlation"), expected):
        assert_near(risk[name], truth, 1e-8)
    assert risk["spot"].standard_error[0] < 0.03 * risk["spot"].value[0]


AWKWARD_JUMPS = {
    "a floor": lambda s: np.maximum(s - 105, 0) > 0,
    "a cap": lambda s: np.minimum(s, 105) >= 105,
    "thrice": lambda s: (s > 105) & (s / 105 > 1) & (np.log(s) > np.log(105)),
    "a count": lambda s: sum(1.0 * (s > level) for level in (100, 105, 110)) >= 2,
    "a steep ramp": lambda s: np.clip((s - 105) / 1e-4 + 0.5, 0, 1),
    "a quotient": lambda s: (1 + abs(s - 105) / (s - 105)) / 2,
    "a sign": lambda s: (1 + np.sign(s - 105)) / 2,
    "a function of a jump": lambda s: (np.exp(3.0 * (s > 105)) - 1) / (np.exp(3) - 1),
}


@each("digital", AWKWARD_JUMPS)
@smoothing
def test_jumps_that_coincide_or_nest(digital, smooth):
    risk = sensitivities(finance.Contract(lambda s: [(1, digital(s(1)))]), MODEL, smooth=smooth)
    d = (np.log(100 / 105) + 0.005) / 0.3
    assert_near(risk["spot"], np.exp(-0.05) * stats.norm.pdf(d) / 30, 1e-10)
    assert risk["spot"].standard_error < 0.01 * risk["spot"].value


def test_heston_against_its_fourier_integral():
    names = [name for name in HESTON if name != "rate"]
    call = lambda x, strike=100: heston_call(strike, **HESTON | dict(zip(names, x)))
    digital = lambda x: (call(x, 99.9) - call(x, 100.1)) / 0.2
    for product, value in (finance.European(100, 1), call), (finance.Digital(100, 1), digital):
        risk = sensitivities(product, finance.Heston(**HESTON))
        for name, truth in zip(names, gradient(value, [HESTON[name] for name in names], 1e-4)):
            assert_near(risk[name], truth, 0.01 * abs(truth))


@pytest.mark.parametrize(
    "edge",
    [("mean_reversion", 0), ("mean_reversion", 1e-6), ("long_run_variance", 0), ("variance", 0)],
)
def test_heston_at_the_edge_of_its_range(edge):
    name, value = edge
    low, high = (heston_call(100, **HESTON | {name: value + h}) for h in (1e-9, 1e-4))
    risk = sensitivities(finance.European(100, 1), finance.Heston(**HESTON | {name: value}))
    assert_near(risk[name], (high - low) / 1e-4, 0.05 * (high - low) / 1e-4)
    assert risk[name].standard_error < 0.5 * (high - low) / 1e-4


def test_a_slope_without_a_finite_variance_covers():
    contract = finance.Contract(lambda spot: [(1, np.sqrt(np.maximum(spot(1) - 100, 0)))])
    value = lambda x: stats.lognorm(0.3, scale=x[0] * np.exp(0.005)).expect(
        lambda s: np.exp(-0.05) * np.sqrt(s - 100), lb=100
    )
    run = lambda seed: sensitivities(contract, MODEL, n=2**13, seed=seed)["spot"]
    assert_covers(run, gradient(value, [100], 0.05)[0], 200)


@pytest.mark.parametrize("spot", [1e-4, 100, 1e9])
def test_a_risk_that_is_only_rounding_meets_a_relative_tolerance(spot):
    model = dataclasses.replace(MODEL, spot=spot)
    forward_start = finance.Contract(lambda s: [(1, np.maximum(s(1) - s(0.5), 0))])
    greeks = finance.greeks(forward_start, model, rtol=0.01, seed=1)
    assert greeks.gamma.value == 0 and greeks.delta.value > 0 and greeks.price.n < 2**17
    returns = finance.Contract(lambda s: [(1, np.clip(s(1) / s(0.5), 0.9, 1.3))])
    assert sensitivities(returns, model, rtol=0.05)["spot"].value == 0
    gamma = finance.greeks(finance.European(spot, 1), model, seed=1).gamma
    assert gamma.value == pytest.approx(stats.norm.pdf(0.095 / 0.3) / (0.3 * spot), 1e-6)


def test_a_heavy_tailed_basket_has_the_risks_of_its_put():
    call, model = contracts.SKEWED_BASKET
    ours = sensitivities(call, model)
    put = sensitivities(dataclasses.replace(call, right="put"), model, seed=2)
    assert_near(ours["spot"], put["spot"].value + 0.25, 5 * put["spot"].standard_error)
    assert_near(ours["volatility"], put["volatility"].value, 5 * put["volatility"].standard_error)
    assert np.all(ours["volatility"].standard_error < 0.02)


def test_a_singular_correlation_has_no_sensitivity_and_says_so():
    model = finance.BlackScholes([100, 100], 0, 0.3, correlation=1.0)
    with pytest.warns(lv.ReliabilityWarning, match="edge of its range"):
        risk = sensitivities(finance.Basket(100, 1), model)
    assert np.isnan(risk["correlation"].value) and not codes(risk["volatility"])
    assert_near(risk["volatility"], 100 * stats.norm.pdf(0.15), 1e-8)


def test_few_paths_at_a_jump_are_a_warning():
    contract = finance.Contract(lambda spot: [(1, spot(1) + 100 * (spot(1) > 280))])
    with unwarned():
        assert "rare_event" in codes(sensitivities(contract, MODEL, smooth=False, n=2**14)["spot"])
    law = stats.lognorm(0.3, scale=100 * np.exp(0.005))
    assert_near(sensitivities(contract, MODEL)["spot"], 1 + np.exp(-0.05) * 280 * law.pdf(280))


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID(), lv.Lattice()])
def test_a_tolerance_holds_for_every_risk(sampler):
    risk = sensitivities(LISTED["asian"], MODEL, atol=0.01, sampler=sampler)
    assert all(np.diff(risk[name].interval())[0] <= 0.02 for name in risk)
    with pytest.raises(ValueError, match="one strike"):
        sensitivities(finance.European([90, 100], 1), MODEL)
