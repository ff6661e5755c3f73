"""Awkward log densities, counts and array layouts, at every entry point that takes them."""

import dask.array
import numpy as np
import pandas as pd
import pytest
from entry_points import FITS, LOG_Q, MIRROR, PLANE, RUN, WIDE, X, Z, bump, log_normal, one_sampler
from scipy import special, stats
from support import assert_near, codes, each, normals, unwarned

import lowvar as lv
from lowvar import finance

every_fit = each("fit", FITS)
COUNTS = np.array([900, 600, 500])
DRAWS, THREE = normals([0, 0.5, 1], COUNTS)
STATES = np.zeros(512)

# Each gives the log of the integral of exp(log_q(x)) over the line.
CONSTANTS = {
    "importance_sampling": lambda log_q: lv.importance_sampling(
        lambda x: log_q(x[:, 0]), lv.Normal(0.0, 2.0), log=True, **RUN
    ),
    "markov_chain_constants": lambda log_q: lv.markov_chain_constants(
        log_q(X[:512]), X[:512], STATES, 1.0
    ),
    "new density": lambda log_q: lv.fit_measure(
        stats.norm.logpdf(Z[:, :1]), [len(X)], known_log_c={0: 0}
    ).log_ratio(log_q(X), 0),
    "Symmetry": lambda log_q: lv.fit_measure(
        MIRROR.log_q(lambda x: np.hstack([stats.norm.logpdf(x), log_q(x)]), X), [len(X), 0]
    ).log_ratio(1, 0),
    "marginal_likelihood": lambda log_q: lv.marginal_likelihood(
        lambda x: log_q(x[:, 0]), X[X < 1] / np.sqrt(2), seed=1
    ),
}


def cut(low, constant=0):
    return lambda x: np.where(x < np.sqrt(0.5), constant - x * x, low)


@each("constant", CONSTANTS)
def test_zero_densities_and_large_constants_in_one_density(constant):
    plain = constant(cut(-np.inf))
    assert_near(plain, np.log(np.sqrt(np.pi) * special.ndtr(1)))
    assert constant(cut(-1e23)) == plain
    for shift in (1e5, -1e5):
        moved = constant(cut(-np.inf, shift))
        assert moved.value - shift == pytest.approx(plain.value, abs=1e-7)
        assert moved.standard_error == pytest.approx(plain.standard_error, 1e-4)


@each("constant", CONSTANTS)
@pytest.mark.parametrize("low", [-np.inf, -1e23])
def test_a_density_that_is_zero_everywhere_is_an_error(constant, low):
    with pytest.raises((lv.IdentifiabilityError, ValueError), match="density (is )?0"):
        constant(lambda x: np.full(x.shape, low))


@every_fit
def test_zero_densities(fit):
    narrow = (DRAWS[:, None] < -0.2) & (np.arange(3) == 2)
    keep = ~narrow[:, 2] | (np.arange(len(DRAWS)) < 1500)
    counts = [900, 600, keep.sum() - 1500]
    first, second = (fit(np.where(narrow, low, THREE)[keep], counts) for low in (-np.inf, -1e23))
    assert first == second
    assert_near(first, [0, np.log(special.ndtr(1.2))])


@every_fit
@pytest.mark.parametrize(
    ("columns", "value", "message"),
    [
        (2, np.nan, "row 64, column 2"),
        (0, np.inf, "row 64, column 0"),
        (slice(3), -np.inf, "row 64 has density 0"),
        (slice(3), -1e23, "row 64 has density 0"),
    ],
)
def test_a_bad_log_density_is_named(fit, columns, value, message):
    log_q = THREE.copy()
    log_q[64, columns] = value
    with pytest.raises(ValueError, match=message):
        fit(log_q, COUNTS)


# Each takes one array of shape (512, 2), whose entries lie in (0, 1).
TABLE = special.ndtr(Z[:512]).astype(np.float32).astype(float)
ARRAYS = {
    "estimate": lv.estimate,
    "controls": lambda a: lv.estimate(X[:512], controls=a, control_means=[0.5, 0.5]),
    "fit_measure": lambda a: lv.fit_measure(a, [256.0, 256.0]).log_ratio(0, 1),
    "fit controls": lambda a: lv.fit_measure(
        LOG_Q[:512], [512, 0], controls=a, control_means=[0.5, 0.5], controls_under=0
    ).log_ratio(0, 1),
    "expectation": lambda a: lv.fit_measure(LOG_Q[:512], [512, 0]).expectation(a, under=1),
    "integral": lambda a: lv.fit_measure(TABLE, [512, 0]).integral(a),
    "surface": lambda a: lv.fit_measure(LOG_Q[:512], [512, 0]).surface(a, 2, under=1),
    "optimal bridge": lambda a: lv.bridge_sampling(a, [256, 256]),
    "own bridge": lambda a: lv.bridge_sampling(a, [256, 256], log_bridge=STATES),
    "path_sampling": lambda a: lv.path_sampling(a, [0, 1], weights=[0.5, 0.5]),
    "chain log_q": lambda a: lv.markov_chain_constants(a, TABLE, TABLE, np.eye(2), thin=3),
    "chain draws": lambda a: lv.markov_chain_constants(TABLE, a, TABLE, np.eye(2), thin=3),
    "chain states": lambda a: lv.markov_chain_constants(TABLE, TABLE, a, np.eye(2), thin=3),
    "chib": lambda a: lv.chib(0.0, [0.5, 0.5], a, np.eye(2)),
    "product draws": lambda a: lv.product_integral(bump, a, TABLE),
    "product log_q": lambda a: lv.product_integral(bump, TABLE, a),
    "marginal_likelihood": lambda a: lv.marginal_likelihood(log_normal, a, seed=1),
    "profile_likelihood": lambda a: lv.profile_likelihood(lambda x, t: t * bump(x), a, 2, 0, **RUN),
    "best_sampler": lambda a: lv.fit_measure(TABLE, [512, 0]).best_sampler().log_density(a),
    "Symmetry": lambda a: MIRROR.log_q(log_normal, a),
    "transform": PLANE.transform,
    "discrepancy": lv.discrepancy,
    "t_value": lv.t_value,
}


def numbers_in(result):
    return (result.value, result.standard_error) if isinstance(result, lv.Estimate) else result


@each("call", ARRAYS)
def test_every_layout_gives_the_same_answer_and_stays_untouched(call, tmp_path):
    np.save(tmp_path / "a.npy", TABLE)
    layouts = [
        TABLE.copy(),
        np.asfortranarray(TABLE),
        np.repeat(TABLE, 2, axis=1)[:, ::2],
        TABLE[::-1].copy()[::-1],
        np.frombuffer(b"." + TABLE.tobytes(), offset=1).reshape(TABLE.shape),
        TABLE.astype(np.float32),
        TABLE.tolist(),
        pd.DataFrame(TABLE, copy=True),
        np.load(tmp_path / "a.npy", mmap_mode="r"),
    ]
    with unwarned():
        for layout in layouts:
            np.testing.assert_array_equal(numbers_in(call(layout)), numbers_in(call(TABLE)))
            np.testing.assert_array_equal(layout, TABLE)


MASKED_FORMS = {
    "array": lambda a: a,
    "Dask": lambda a: dask.array.from_array(a, chunks=200, asarray=False),
    "rows": list,
    "entries": lambda a: [list(row) for row in a],
}


@each("call", ARRAYS)
@each("form", MASKED_FORMS)
def test_a_mask_is_never_dropped(call, form):
    table = np.ma.array(TABLE, mask=False)
    with unwarned():
        np.testing.assert_allclose(
            numbers_in(call(form(table))), numbers_in(call(TABLE)), atol=1e-9
        )
    table[64, 1] = np.ma.masked
    with pytest.raises(ValueError, match="masked entries"):
        call(form(table))


@pytest.mark.parametrize(
    "call",
    [
        lambda a: lv.estimate(X[:6], strata=a),
        lambda a: lv.estimate(X[:6], replicates=list(a)),
        lambda a: lv.allocate(20, [0.5, 0.5], pilot=X[:6], strata=a),
        lambda a: finance.BlackScholes([1] * 6, 0, a),
        lambda a: finance.European(1, a[2]),
    ],
)
def test_a_masked_label_or_term_is_refused(call):
    with pytest.raises(ValueError, match="masked entries"):
        call(np.ma.array([1, 1, 1, 2, 2, 2], mask=[0, 0, 1, 0, 0, 0]))


@each("call", ARRAYS)
@pytest.mark.parametrize("value", [np.nan, np.inf])
def test_a_bad_entry_is_named(call, value):
    table = TABLE.copy()
    table[64, 1] = value
    with pytest.raises(ValueError, match="row 64, column 1|parameter 1 is .* in draw 64"):
        call(table)


@pytest.mark.parametrize(
    "name", sorted(set(ARRAYS) - {"estimate", "Symmetry", "discrepancy", "t_value"})
)
def test_a_transposed_array_is_refused_where_it_can_be_told(name):
    with pytest.raises(ValueError, match="transposed|row|columns|shape"):
        ARRAYS[name](TABLE.T)


@every_fit
def test_constants_added_to_columns_or_rows(fit):
    # The pairs of a geometric bridge are weighted by their constants, so it gets one pair.
    k = 2 if fit is FITS["own bridge"] else 3
    counts, shifts = COUNTS[:k], np.array([0, 1e5, -1e5])[:k]
    log_q = THREE[: counts.sum(), :k]
    plain, moved = fit(log_q, counts), fit(log_q + shifts + 1e5 * np.sin(log_q[:, :1]), counts)
    np.testing.assert_allclose(moved.value - shifts[1:], plain.value, atol=1e-8)
    np.testing.assert_allclose(moved.standard_error, plain.standard_error, rtol=1e-6)


@pytest.mark.parametrize("name", ["fit_measure", "known", "mbar", "optimal bridge"])
def test_shuffled_draws(name):
    plain = FITS[name](THREE, COUNTS)
    shuffled = FITS[name](np.random.default_rng(0).permutation(THREE), COUNTS)
    np.testing.assert_allclose(shuffled.value, plain.value, atol=1e-9)
    np.testing.assert_allclose(shuffled.covariance, plain.covariance, atol=1e-11)


@every_fit
@pytest.mark.parametrize(
    ("log_q", "counts", "message"),
    [
        (THREE.T, COUNTS, "transposed"),
        (THREE, COUNTS + 1, "sum to"),
        (THREE, [1501, 500, -1], "at least 0"),
        (THREE, COUNTS + [0.5, -0.5, 0], "whole"),
        (THREE, [1500, 500], "one entry for each"),
    ],
)
def test_wrong_counts_are_named(fit, log_q, counts, message):
    with pytest.raises(ValueError, match=message):
        fit(log_q, counts)


@every_fit
def test_columns_without_draws(fit):
    if fit is FITS["own bridge"]:
        with pytest.raises(ValueError, match="the optimal one does not"):
            fit(THREE[900:], [0, 600, 500])
    else:
        assert_near(fit(THREE[900:], [0, 600, 500]), 0)


@every_fit
def test_identical_columns(fit):
    est = fit(THREE[:900, [0, 0]], [501.0, 399.0])
    assert (est.value[0], est.standard_error[0]) == pytest.approx((0, 0), abs=1e-12)


@every_fit
def test_separate_supports_list_their_groups(fit):
    log_q = np.where(np.repeat([[1, 1, 0], [1, 1, 0], [0, 0, 1]], COUNTS, axis=0), THREE, -np.inf)
    with pytest.raises(lv.IdentifiabilityError, match=r"\[0, 1\], \[2\]"):
        fit(log_q, COUNTS)


@every_fit
@pytest.mark.parametrize("seed", range(5))
def test_fading_overlap_never_gives_a_small_error(fit, seed):
    for gap, least in ((8, 1), (12, 100), (30, np.inf)):
        try:
            with unwarned():
                est = fit(normals([0, gap], [1000] * 2, seed=seed)[1], [1000] * 2)
        except lv.IdentifiabilityError:
            continue
        assert est.standard_error[0] > least and codes(est) & {"poor_overlap", "heavy_tail"}


@each("constant", CONSTANTS)
@pytest.mark.parametrize("gap", [12, 30])
def test_a_density_far_from_the_draws_warns(constant, gap):
    with pytest.warns(lv.ReliabilityWarning):
        assert constant(lambda x: -((x - gap) ** 2) / 2).diagnostics


def test_chib_far_from_the_states_warns():
    with pytest.warns(lv.ReliabilityWarning):
        assert "few_effective_draws" in codes(lv.chib(0.0, 12.0, X, 1.0))


def test_light_tailed_transitions_warn():
    x = np.random.default_rng(1).normal(size=20_000)
    with pytest.warns(lv.ReliabilityWarning):
        est = lv.markov_chain_constants(stats.cauchy.logpdf(x, scale=3), x, 0 * x, 1.0)
    assert "heavy_tail" in codes(est)


@every_fit
def test_two_draws_from_each_sampler_warn(fit):
    with pytest.warns(lv.ReliabilityWarning):
        assert np.isfinite(fit(normals([0, 1], [2, 2])[1], [2, 2]).standard_error).all()


def test_two_draws_elsewhere_warn_or_are_refused():
    for call in (
        lambda: lv.importance_sampling(log_normal, WIDE, n=2, replicates=2, seed=1),
        lambda: lv.chib(0.0, 0.0, X[:2], 1.0),
        lambda: lv.product_integral(bump, Z[:2], stats.norm.logpdf(Z[:2])),
        lambda: lv.path_sampling(Z[:2], [0, 1], weights=[0.5, 0.5]),
    ):
        with pytest.warns(lv.ReliabilityWarning):
            call()
    for call in (
        lambda: lv.markov_chain_constants(X[:2], X[:2], X[:2], 1.0),
        lambda: lv.marginal_likelihood(log_normal, Z[:2]),
    ):
        with pytest.raises(ValueError, match="at least 3[24]"):
            call()


def test_an_iteration_limit_of_one():
    for options in ({}, {"known_log_c": {0: 0, 1: 0}}, {"correlated": True}):
        for fit, log_q in ((lv.fit_measure, THREE), (lv.mbar, -THREE.T)):
            with pytest.raises(lv.ConvergenceError, match="max_iterations"):
                fit(log_q, COUNTS, max_iterations=1, **options)


def test_constraints_out_of_reach_name_the_regression_estimator():
    beyond = {"control_means": 9.0}
    for call in (
        lambda: lv.fit_measure(THREE, COUNTS, controls=DRAWS, controls_under=0, **beyond),
        lambda: lv.mbar(-THREE.T, COUNTS, controls=DRAWS, controls_under=0, **beyond),
        lambda: lv.estimate(X**2, controls=X, coefficient="likelihood", **beyond),
        lambda: lv.integrate(bump, 1, controls=np.exp, coefficient="likelihood", **beyond),
    ):
        with pytest.raises(lv.ConvergenceError, match="regression estimator"):
            call()


def test_a_signed_function_with_mean_zero_and_an_indicator():
    both = lambda x: np.column_stack([x[:, 0], x[:, 0] > 0])
    for est in (
        one_sampler().expectation(both(Z), under=0),
        one_sampler().integral(both(Z) * np.exp(log_normal(Z))[:, None]),
        lv.importance_sampling(log_normal, WIDE, both, self_normalized=True, **RUN),
    ):
        assert_near(est, [0, 0.5])
        assert np.all((est.standard_error > 0) & (est.standard_error < 0.02))


def test_labels_decide_the_order_everywhere():
    frame, backwards = pd.DataFrame(THREE, columns=list("abc")), list("cba")
    counts = pd.Series(COUNTS[::-1], backwards)
    fit = lv.fit_measure(frame, counts)
    np.testing.assert_array_equal(fit.log_c, lv.fit_measure(THREE, COUNTS).log_c)
    assert lv.bridge_sampling(frame, counts)["c"].value == fit.log_c[2]
    assert fit.contrast(pd.Series([1, 0, -1], backwards)).value == fit.log_c[2]
    assert fit.contrast(pd.DataFrame([[1, 0, -1]], columns=backwards)).value == fit.log_c[2]
    controls = pd.DataFrame({"x": DRAWS, "square": DRAWS**2})
    known = lv.fit_measure(
        frame, counts, controls=controls, control_means={"square": 1, "x": 0}, controls_under="a"
    )
    assert_near(known.log_ratio("c", "a"), 0)
    sizes = lv.allocate(100, {"z": 0.9, "a": 0.1}, pilot=[0, 1, 0, 3], strata=list("aazz"))
    assert sizes.tolist() == [4, 96]
    with pytest.raises(ValueError, match="has the labels"):
        lv.bridge_sampling(frame, pd.Series(COUNTS, list("abd")))
