"""Values and controls that are hard to average, at every entry point that averages."""

import numpy as np
import pytest
from entry_points import AVERAGES, CONTROLLED, OPTION, PLANE, RUNS, WIDE, X, Z, bump, log_normal
from scipy import special
from support import assert_near, codes, each, unwarned

import lowvar as lv
from lowvar import finance

every_average, every_run = each("average", AVERAGES), each("run", RUNS)
every_controlled = each("average", CONTROLLED)
UNADAPTED = {name: average for name, average in AVERAGES.items() if name != "adapt"}


def wave(x):
    return np.cos(x[:, 0] + 1)


WAVE = np.cos(1) * np.exp(-0.5)


def ran_out(est, max_n):
    """After pilots, the largest balanced run may leave some of max_n."""
    return not est.converged and (max_n / 2 < est.n <= max_n if est.adaptation else est.n == max_n)


@every_average
def test_an_ordinary_function_does_not_warn(average):
    assert_near(average(wave), WAVE)
    assert_near(average(lambda x: x[:, 0] ** 2), 1)


@every_average
@pytest.mark.parametrize(("offset", "unit"), [(1e9, 1), (0, 1e-200), (0, 1e200)])
def test_extreme_scales(average, offset, unit):
    plain, est = average(wave), average(lambda x: offset + unit * wave(x))
    rounding = 1e-14 * offset + 1e-10
    assert (est.value - offset) / unit == pytest.approx(plain.value, abs=rounding)
    assert est.standard_error / unit == pytest.approx(plain.standard_error, abs=rounding)


def test_a_ratio_whose_errors_cancel_beyond_rounding_claims_no_more():
    weights = bump(Z)
    est = lv.estimate(np.column_stack([weights * (1e9 + X), weights])).ratio()
    assert est.standard_error >= lv.estimate(weights * X).standard_error / weights.mean()


@pytest.mark.parametrize(
    "name, value",
    # The expectation of a constant other than 0 is known to be exact.
    [(name, x) for name in AVERAGES for x in (0.0, 0.1) if x == 0 or "expectation" not in name],
)
def test_equal_values_claim_no_zero_error_in_silence(name, value):
    average = AVERAGES[name]
    with pytest.warns(lv.ReliabilityWarning):
        est = average(lambda x: np.full(len(x), value))
    assert "no_variation" in codes(est) and est.value == pytest.approx(value, abs=1e-14)


def test_levels_allow_for_a_rare_event():
    est = AVERAGES["multilevel"](lambda x: x[:, 0] > 3.2)
    assert est.interval()[0] < special.ndtr(-3.2) < est.interval()[1]


@each("average", {name: UNADAPTED[name] for name in UNADAPTED if name != "multilevel"})
def test_a_rare_event_warns(average):
    with pytest.warns(lv.ReliabilityWarning):
        assert codes(average(lambda x: x[:, 0] > 3.2)) & {"rare_event", "no_variation"}


@every_run
@pytest.mark.parametrize("edge", [99, 1e-9])
def test_replicates_that_agree_cause_no_early_stop(run, edge):
    with unwarned():
        est = run(lambda x: x[:, 0] > edge, atol=0.1, max_n=2**14, seed=1)
    agree = "no_variation" in codes(est)
    assert ran_out(est, 2**14) if agree else est.standard_error > 1e-5
    assert agree or edge < 1


@each("average", UNADAPTED)
@pytest.mark.parametrize("sign", [1, -1])
def test_infinite_variance_warns(average, sign):
    with pytest.warns(lv.ReliabilityWarning):
        est = average(lambda x: sign * special.ndtr(-x[:, 0]) ** -0.9)
    assert "heavy_tail" in codes(est)


def test_a_learned_map_cures_what_those_warn_of():
    assert_near(AVERAGES["adapt"](lambda x: x[:, 0] > 3.2), special.ndtr(-3.2))
    assert_near(AVERAGES["adapt"](lambda x: -(special.ndtr(-x[:, 0]) ** -0.9)), -10)
    behind = CONTROLLED["adapt"](lambda x: np.maximum(x[:, 0], -3), lambda x: x[:, 0], 0)
    assert_near(behind, np.exp(-4.5) / np.sqrt(2 * np.pi) - 3 * special.ndtr(-3))


@every_run
@pytest.mark.parametrize("goal", [{"atol": 1e-15}, {"rtol": 1e-3}])
def test_a_goal_out_of_reach_stops_at_max_n(run, goal):
    with pytest.warns(lv.ReliabilityWarning, match="max_n"):
        est = run(lambda x: wave(x) - WAVE, max_n=2**14, seed=1, **goal)
    assert ran_out(est, 2**14)


@pytest.mark.parametrize("sampler", [lv.Sobol("none"), lv.Lattice(shift=False)])
def test_an_unrandomized_sampler_is_refused(sampler):
    for call in (
        lambda: lv.compare(bump, 2, [sampler]),
        lambda: lv.path_sampling(lambda t, x: t, 2, sampler=sampler),
        lambda: finance.price(*OPTION, sampler=sampler),
        lambda: finance.greeks(*OPTION, sampler=sampler),
        lambda: finance.sensitivities(*OPTION, sampler=sampler),
        lambda: lv.importance_sampling(log_normal, WIDE, sampler=sampler),
        lambda: lv.marginal_likelihood(log_normal, Z, sampler=sampler),
    ):
        with pytest.raises(ValueError, match="no error estimate"):
            call()


@each(
    "run",
    {
        "integrate": lambda seed: lv.integrate(bump, 2, n=256, seed=seed),
        "path_sampling": lambda seed: lv.path_sampling(lambda t, x: t, 1, n=256, seed=seed),
        "price": lambda seed: finance.price(*OPTION, n=256, seed=seed),
        "greeks": lambda seed: finance.greeks(*OPTION, n=256, seed=seed).vega,
        "sensitivities": lambda seed: finance.sensitivities(*OPTION, n=256, seed=seed)["spot"],
        "importance": lambda seed: lv.importance_sampling(log_normal, WIDE, n=256, seed=seed),
        "marginal_likelihood": lambda seed: lv.marginal_likelihood(log_normal, Z, seed=seed),
    },
)
def test_seeds_differ_and_replay(run):
    generator = np.random.default_rng(0)
    results = [run(seed) for seed in (0, 1, 2**70, generator, generator)]
    assert len({est.value for est in results}) == 5
    assert all(run(est.seed) == est for est in results)


def two_controls(x):
    return np.column_stack([np.sin(x[:, 0]), np.cos(2 * x[:, 0])])


MEANS = np.array([0, np.exp(-2)])


@every_controlled
@pytest.mark.parametrize(
    "mix",
    [
        [[1, 0, 0], [0, 1, 0], [0, 0, 0.7]],
        [[1, 0, 0], [1, 0, 0], [0, 1, 0]],
        [[1, 0, 0], [0, 1, 0], [0.3, -2, 5]],
        [[1e6, 0, 0], [0, 1e-6, 0]],
        [[1e200, 0, 0], [0, 1e-200, 0]],
        [[1, 0, 1e5], [0, 1, 0]],
    ],
    ids=["constant", "duplicate", "collinear", "far apart", "extreme", "offset"],
)
def test_redundant_or_rescaled_controls_give_the_same_answer(average, mix):
    slopes, constants = np.transpose(mix)[:2], np.transpose(mix)[2]
    plain = average(wave, two_controls, MEANS)
    est = average(wave, lambda x: two_controls(x) @ slopes + constants, MEANS @ slopes + constants)
    assert_near(plain, WAVE)
    assert est.value == pytest.approx(plain.value, abs=1e-4 * plain.standard_error)
    assert est.standard_error == pytest.approx(plain.standard_error, 1e-4)


@every_controlled
def test_a_constant_control_off_its_mean_is_dropped(average):
    est = average(wave, lambda x: np.c_[two_controls(x), np.zeros(len(x))], [*MEANS, 1e-5])
    assert est.value == pytest.approx(average(wave, two_controls, MEANS).value, abs=1e-10)


@every_controlled
def test_a_wrong_mean_names_its_control(average):
    with pytest.warns(lv.ReliabilityWarning, match="control 1"):
        average(wave, two_controls, MEANS + [0, 0.15])


def test_duplicate_proposals_are_redundant_controls():
    for method in ("auto", "regression", "likelihood"):
        proposals = [WIDE, WIDE, lv.Normal([1, 0])]
        assert_near(lv.importance_sampling(log_normal, proposals, method=method, seed=1), 1)


def test_more_controls_than_can_be_fitted_say_how_many_are_needed():
    many, means = (lambda x: np.sin(x[:, :1] * np.arange(1, 21))), np.zeros(20)
    for call in (
        lambda: lv.integrate(
            wave, PLANE, controls=many, control_means=means, coefficient="replicates", seed=1
        ),
        lambda: lv.estimate(X[:9], controls=many(Z[:9]), control_means=means, coefficient="mc"),
        lambda: lv.fit_measure(Z[:9, :1], [9], controls=many(Z[:9]), control_means=means),
    ):
        with pytest.raises(ValueError, match="at least 22"):
            call()


CORRELATED = {
    "Normal": lambda c: lv.Normal([0, 0, 0], c).transform(special.ndtr(Z[:9, [0, 1, 0]])),
    "StudentT": lambda c: lv.StudentT(5, [0, 0, 0], c).transform(special.ndtr(Z[:9, [0, 1, 0]])),
    "BrownianMotion": lambda c: lv.BrownianMotion([1], correlation=c).transform(
        special.ndtr(Z[:9, [0, 1, 0]])
    ),
    "BlackScholes": lambda c: finance.price(
        finance.Payoff(lambda s: s[:, 0], [1]),
        finance.BlackScholes([1, 1, 1], 0, 0.2, correlation=c),
        controls=False,
        seed=1,
    ).value[None],
}
SINGULAR = [[1, 1, 0.5], [1, 1, 0.5], [0.5, 0.5, 1]]
INDEFINITE = [[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]]


@each("draw", CORRELATED)
def test_a_singular_matrix_works_and_an_indefinite_one_is_refused(draw):
    x = draw(SINGULAR)
    np.testing.assert_allclose(x[:, 0], x[:, 1], atol=1e-12)
    assert np.abs(x[:, 0] - x[:, 2]).max() > 1e-9
    with pytest.raises(ValueError, match="positive semi-definite"):
        draw(INDEFINITE)


@pytest.mark.parametrize(("matrix", "message"), [(SINGULAR, "no density"), (INDEFINITE, "semi")])
def test_a_density_needs_a_definite_matrix(matrix, message):
    x = Z[:64, [0, 1, 0]]
    for call in (
        lambda: lv.importance_sampling(log_normal, lv.Normal([0, 0, 0], matrix)),
        lambda: lv.markov_chain_constants(x, x, x, matrix),
        lambda: lv.chib(0.0, x[0], x, matrix),
    ):
        with pytest.raises(ValueError, match=message):
            call()


@pytest.mark.parametrize("times", [[1, 3, 2], [1, 2, 2], [1, 2, np.nan]])
def test_unsorted_times_are_refused(times):
    for call in (
        lambda: lv.BrownianMotion(times),
        lambda: finance.Curve(times, [0, 0, 0]),
        lambda: lv.path_sampling(np.zeros((5, 3)), times),
    ):
        with pytest.raises(ValueError, match=r"\[2\] is|row 2"):
            call()


@pytest.mark.parametrize("times", [[1, 3, 2], [1, 2, np.nan], [1, 2, np.inf]])
def test_unsorted_fixings_are_refused(times):
    for call in (
        lambda: finance.Asian(1, times),
        lambda: finance.Barrier(1, times, 2, "up_and_out"),
        lambda: finance.Lookback(None, times),
        lambda: finance.Payoff(bump, times),
    ):
        with pytest.raises(ValueError, match=r"\[2\] is"):
            call()


@each("average", {k: v for k, v in CONTROLLED.items() if not k.startswith(("fit", "adapt"))})
def test_a_rare_event_behind_a_control_warns(average):
    with pytest.warns(lv.ReliabilityWarning, match="rare event"):
        average(lambda x: np.maximum(x[:, 0], -3), lambda x: x[:, 0], 0)


def test_a_run_looks_for_an_event_behind_a_control_that_no_point_met():
    pair = lambda z: (np.maximum(z, -6), z)
    with pytest.warns(lv.ReliabilityWarning, match="not far out"):
        lv.integrate(pair, lv.Normal(0.0), control_means=0, seed=1)


@each("average", CONTROLLED)
def test_an_exact_control_gives_the_answer_with_no_warning(average):
    est = average(lambda x: 3 * x[:, 0] + 2, lambda x: x[:, 0], 0)
    assert est.value == pytest.approx(2, abs=1e-9) and not est.diagnostics


def test_random_shares_of_strata_need_their_probabilities():
    with pytest.raises(ValueError, match="give stratum_probabilities"):
        lv.estimate(X, strata=X > 0, replicates=np.arange(len(X)) % 16)
