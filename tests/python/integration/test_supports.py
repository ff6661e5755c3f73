"""Constrained parameters of a posterior."""

import numpy as np
import pytest
from own_draws import CONJUGATES, log_beta
from scipy import stats
from support import assert_covers, assert_near, unwarned

import lowvar as lv


def rng():
    return np.random.default_rng(0)


@pytest.mark.parametrize("kind", CONJUGATES)
@pytest.mark.parametrize("options", [{}, {"warp": True}, {"vectorized": False, "n": 512}])
def test_against_a_conjugate_model(kind, options):
    model = CONJUGATES[kind]
    draws = {"x": model.draw(rng(), 2000)}
    est = lv.marginal_likelihood(model.log_posterior, draws, bounds={"x": kind}, seed=1, **options)
    assert_near(est, model.log_evidence)
    assert est.standard_error < 0.03


def test_a_thin_long_tail_is_covered():
    """The gap is nearly normal, so its logarithm has a tail that few draws reach."""

    def run(seed):
        pairs = np.random.default_rng(seed).normal([0, 3], size=(3000, 2))
        draws, bounds = pairs[pairs[:, 0] < pairs[:, 1]], {(0, 1): "ordered"}
        log_posterior = lambda x: -((x - [0, 3]) ** 2).sum(axis=1) / 2 - np.log(2 * np.pi)
        return lv.marginal_likelihood(log_posterior, draws, bounds=bounds, seed=seed, threads=1)

    with unwarned():
        assert_covers(run, stats.norm.logcdf(3 / np.sqrt(2)), seeds=300)


def test_all_kinds_together_in_single_precision():
    shared = rng()
    draws = {kind: model.draw(shared, 3000).astype("f4") for kind, model in CONJUGATES.items()}
    bounds = {kind: kind for kind in draws} | {"rate": (0, None)}
    draws["rate"] = shared.exponential(size=3000)
    log_posterior = lambda p: (
        sum(m.log_posterior({"x": p[k]}) for k, m in CONJUGATES.items()) - p["rate"]
    )
    est = lv.marginal_likelihood(log_posterior, draws, bounds=bounds, seed=1)
    assert_near(est, sum(model.log_evidence for model in CONJUGATES.values()))


@pytest.mark.parametrize(
    ("kind", "law"),
    [
        ("simplex", stats.dirichlet([0.4, 3, 2])),
        ("covariance", stats.wishart(4, [[1, 0.9], [0.9, 1]])),
        ("covariance", stats.invwishart(6, 1e-8 * np.eye(3))),
    ],
)
def test_scipys_densities_are_against_the_stated_measure(kind, law):
    draws = {"x": law.rvs(2000, random_state=1)}
    options = {"bounds": {"x": kind}, "vectorized": False, "n": 1024, "seed": 1}
    assert_near(lv.marginal_likelihood(lambda p: law.logpdf(p["x"]), draws, **options), 0)


def test_each_row_of_a_matrix_is_a_simplex():
    alpha = np.array([[2, 3, 9], [5, 1, 1.0]])
    draws = np.stack([np.random.default_rng(k).dirichlet(a, 2000) for k, a in enumerate(alpha)], 1)
    log_posterior = lambda p: ((alpha - 1) * np.log(p["moves"])).sum(axis=(1, 2))
    est = lv.marginal_likelihood(
        log_posterior, {"moves": draws}, bounds={"moves": "simplex"}, seed=1
    )
    assert_near(est, sum(map(log_beta, alpha)))


def test_columns_of_an_array():
    angle, shares = rng().vonmises(0, 2, 2000), np.random.default_rng(1).dirichlet([3, 5, 8], 2000)
    draws = np.column_stack([shares[:, 0], angle, shares[:, 1:]])
    log_posterior = lambda x: (
        np.log(x[:, [0, 2, 3]]) @ [2, 4, 7] + stats.vonmises(2).logpdf(x[:, 1])
    )
    est = lv.marginal_likelihood(
        log_posterior, draws, bounds={(0, 2, 3): "simplex", 1: "circular"}, seed=1
    )
    assert_near(est, log_beta(np.array([3, 5, 8])))


@pytest.mark.parametrize("start", [0, -np.pi])
@pytest.mark.parametrize(("centre", "concentration"), [(0, 50), (np.pi, 50), (1, 0.01)])
def test_angles_come_in_the_turn_of_the_draws(start, centre, concentration):
    law = stats.vonmises(concentration, centre)
    draws = (law.rvs(2000, random_state=1) - start) % (2 * np.pi) + start

    def log_posterior(x):
        assert (start <= x).all() and (x <= start + 2 * np.pi).all()
        return law.logpdf(x)

    assert_near(lv.marginal_likelihood(log_posterior, draws, bounds=["circular"], seed=1), 0)


def test_several_turns_need_a_density_that_repeats():
    law = stats.vonmises(4, 1)
    draws = law.rvs(2000, random_state=1)
    unwrapped = draws + 2 * np.pi * rng().integers(-3, 3, 2000)
    assert_near(lv.marginal_likelihood(law.logpdf, unwrapped, bounds=["circular"], seed=1), 0)
    with pytest.raises(ValueError, match="in radians"):
        lv.marginal_likelihood(
            lambda x: law.logpdf(np.radians(x)), np.degrees(draws), bounds=["circular"]
        )


MATRICES = CONJUGATES["covariance"].draw(rng(), 200)
SHARES = rng().dirichlet([2, 2, 2], 200)


@pytest.mark.parametrize(
    ("words", "x", "bounds"),
    [
        (r"x\[0\] to x\[1\]: a simplex .* sum to 1, but draw 0", SHARES[:, 1:], "simplex"),
        (r"x\[0\] to x\[2\]: a simplex must have positive", SHARES.round(1), "simplex"),
        (r"x\[2\] is a linear function.*simplex", SHARES, None),
        ("must rise strictly", SHARES, "ordered"),
        ("Cholesky", np.linalg.cholesky(MATRICES), "covariance"),
        ("positive definite", -MATRICES, "covariance"),
        ("1 on its diagonal", MATRICES, "correlation"),
        ("square number", SHARES, "covariance"),
        ("square matrix, but parameter x", MATRICES[:, :2], "covariance"),
        ("a vector, but parameter x", SHARES[:, 0], "simplex"),
        ("parameter x must be one of", SHARES, "Simplex"),
        (r"parameter x\[1\] is 0.* in draw", SHARES, ([0, 0.9, 0], None)),
        (r"parameter x do not fit its shape \(3,\)", SHARES, ([0, 0], None)),
        ("pair for parameter x", SHARES, 0),
    ],
)
def test_mistakes_name_the_parameter(words, x, bounds):
    with pytest.raises(ValueError, match=words):
        lv.marginal_likelihood(lambda p: 0, {"x": x}, bounds={"x": bounds})


def test_bounds_must_name_each_parameter_once():
    for error, words, bounds in (
        (ValueError, r"names 'q', but the parameters are \['p'\]", {"q": (0, 1)}),
        (ValueError, r"p\[0\] twice", {"p": "simplex", "p[0]": (0, 1)}),
        (TypeError, "must map parameters", [(0, 1)] * 3),
    ):
        with pytest.raises(error, match=words):
            lv.marginal_likelihood(lambda p: 0, {"p": SHARES}, bounds=bounds)
