"""Posterior draws as samplers give them, log posteriors of one point, and several models."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st
from scipy import special, stats
from support import assert_near, codes, each

import lowvar as lv

RNG = np.random.default_rng(0)
DRAWS = {
    "sigma": RNG.gamma(4, size=(4, 500)),
    "beta": RNG.normal([1, -2], size=(4, 500, 2)),
    "p": RNG.dirichlet([2, 3, 4], (4, 500)),
}
BOUNDS = {"sigma": (0, None), "p": "simplex"}
TRUTH = special.gammaln([2, 3, 4]).sum() - special.gammaln(9)
DIMS = {"sigma": [], "beta": ["term"], "p": ["part"]}
DATASET = xr.Dataset({name: (["chain", "draw", *DIMS[name]], x) for name, x in DRAWS.items()})
TABLE = np.dstack(list(DRAWS.values()))
NOISE = RNG.normal(size=(4, 500))


def log_posterior(x):
    """Of many points, or one."""
    normal = stats.norm.logpdf(x["beta"], [1, -2]).sum(axis=-1)
    return stats.gamma(4).logpdf(x["sigma"]) + normal + (np.log(x["p"]) * [1, 2, 3]).sum(axis=-1)


def of_columns(x):
    return log_posterior({"sigma": x[..., 0], "beta": x[..., 1:3], "p": x[..., 3:]})


def evidence(draws, f=log_posterior, **options):
    return lv.marginal_likelihood(f, draws, **{"bounds": BOUNDS, "seed": 1, "n": 1024} | options)


def as_frame(names, **own):
    columns = dict(zip(names, TABLE.reshape(-1, 6).T))
    return pd.DataFrame({name: np.ravel(x) for name, x in own.items()} | columns)


EXPECTED = evidence(TABLE, of_columns, bounds={0: (0, None), (3, 4, 5): "simplex"})
CHAIN, STEP = np.indices((4, 500))
NAMED = {
    "dict": DRAWS,
    "with the sampler's own": DRAWS | {"lp__": NOISE, "diverging": NOISE > 3, "sigma_log__": NOISE},
    "Dataset": DATASET,
    "transposed": DATASET.transpose("part", "draw", "term", "chain"),
    "DataTree": xr.DataTree.from_dict({"posterior": DATASET, "prior": 2 * DATASET}),
    "its group": xr.DataTree.from_dict({"posterior": DATASET})["posterior"],
    "dict of DataArrays": dict(DATASET.transpose("draw", ...)),
}
BRACKETS = ["sigma", "beta[1]", "beta[2]", "p[1]", "p[2]", "p[3]"]
FRAMES = {
    "CmdStanPy": as_frame(BRACKETS, chain__=CHAIN + 1.0, iter__=STEP, lp__=NOISE, energy__=NOISE),
    "words": as_frame(["sigma", "b[z]", "b[a]", "p[red]", "p[blue]", "p[green]"], chain=CHAIN),
    "a DataArray": xr.DataArray(TABLE, dims=["chain", "draw", "column"]).T,
    "R, shuffled": as_frame(
        ["sigma", "b", "c", "p.1", "p.2", "p.3"], **{".chain": CHAIN, ".iteration": STEP}
    ).sample(frac=1, random_state=0),
    "indexed": as_frame(BRACKETS, chain=CHAIN, draw=STEP).set_index(["draw", "chain"]).sort_index(),
}


def test_the_array_is_right():
    assert_near(EXPECTED, TRUTH)


@each("draws", NAMED)
def test_named_draws_give_the_same_bits(draws):
    assert evidence(draws) == EXPECTED


@each("frame", FRAMES)
def test_frames_give_the_same_bits(frame):
    bounds = {0: (0, None), (3, 4, 5): "simplex"} if frame.ndim == 3 else BOUNDS
    assert evidence(frame, of_columns, bounds=bounds) == EXPECTED


def test_draws_without_chains():
    assert_near(evidence({name: np.concatenate(x) for name, x in DRAWS.items()}), TRUTH)
    assert_near(evidence(DATASET.stack(sample=["chain", "draw"])), TRUTH)
    normal = lambda x: stats.norm.logpdf(x["beta"], [1, -2]).sum(axis=1)
    assert_near(evidence({"beta": DRAWS["beta"][0]}, normal, bounds=None), 0)


def test_a_transformed_parameter_alone_is_a_parameter():
    frame = pd.DataFrame({"draw": NOISE[0], "sigma_log__": NOISE[1]})
    assert_near(evidence(frame, lambda x: stats.norm.logpdf(x).sum(axis=1), bounds=None), 0)


def test_a_parameter_may_have_the_name_of_an_attribute():
    frame = pd.DataFrame({"children": NOISE[0]}).rename_axis("draw")
    assert_near(evidence(frame, stats.norm.logpdf, bounds=None), 0)
    assert_near(
        evidence(frame.to_xarray(), lambda x: stats.norm.logpdf(x["children"]), bounds=None), 0
    )


def test_a_parameter_may_have_the_name_of_a_samplers_column():
    draws, normal = {"a": NOISE[0], "lp": NOISE[1]}, stats.norm.logpdf
    both = lambda x: normal(x["a"]) + normal(x["lp"])
    with pytest.raises(ValueError, match="'lp' was left out"):
        evidence(draws, both, bounds=None)
    assert_near(evidence(draws, both, bounds={"lp": None}), 0)


@pytest.mark.peers
def test_arviz():
    import arviz

    idata = arviz.convert_to_inference_data(DATASET)
    assert evidence(idata) == EXPECTED
    assert_near(evidence(arviz.extract(idata)), TRUTH)


def test_warnings_name_the_parameter():
    with pytest.warns(lv.ReliabilityWarning, match="parameter extra do not follow"):
        evidence(DRAWS | {"extra": NOISE}, n=4096)
    with pytest.warns(lv.ReliabilityWarning) as caught:
        evidence(DRAWS | {"beta": DRAWS["beta"] + 2 * CHAIN[..., None] * [0, 1]})
    assert any("parameter beta[1] lies between" in str(one.message) for one in caught)


@pytest.mark.parametrize(
    ("error", "words", "draws"),
    [
        (ValueError, "beta has the shape", DRAWS | {"beta": DRAWS["beta"][:3]}),
        (ValueError, "parameter sigma is nan in draw 0", DRAWS | {"sigma": np.nan * NOISE}),
        (ValueError, "parameter c is constant", DRAWS | {"c": 0 * NOISE}),
        (ValueError, "parameter sigma has masked", DRAWS | {"sigma": np.ma.masked_less(NOISE, 0)}),
        (TypeError, "parameter name must be", DRAWS | {"name": "my model"}),
        (ValueError, "no parameter", {"lp__": NOISE}),
        (ValueError, "no posterior group", xr.DataTree.from_dict({"prior": DATASET})),
        (ValueError, "parameter sigma has the dimensions", DATASET.rename(draw="step")),
    ],
)
def test_mistakes(error, words, draws):
    with pytest.raises(error, match=words):
        evidence(draws)


def test_one_point_at_a_time():
    def checked(x):
        assert isinstance(x["sigma"], float) and x["p"].shape == (3,)
        return log_posterior(x)

    assert evidence(DRAWS, checked, vectorized=False).value == pytest.approx(EXPECTED.value)
    frame = FRAMES["indexed"]
    assert evidence(frame, of_columns, vectorized=False).value == pytest.approx(EXPECTED.value)
    for one_point in (lambda x: log_posterior(x).sum(), lambda x: 0 if x["sigma"] > 1 else -1):
        with pytest.raises(ValueError, match="vectorized=False"):
            evidence(DRAWS, one_point)
    with pytest.raises(ValueError, match="one number, not the shape"):
        evidence(DRAWS, lambda x: x["p"], vectorized=False)
    with pytest.raises(ValueError, match="^The truth value"):
        evidence(DRAWS, lambda x: 0 if x["p"] else 1, vectorized=False)


def test_low_precision_shows_one_point_at_a_time():
    coarse = lambda x: np.float32(-1e7 - x[0] ** 2 / 2) if abs(x[0]) < 9 else -np.inf
    with pytest.warns(lv.ReliabilityWarning):
        assert "low_precision" in codes(evidence(NOISE[0], coarse, bounds=None, vectorized=False))


@pytest.mark.parametrize("vectorized", [False, True])
def test_an_executor_changes_nothing(vectorized):
    with ThreadPoolExecutor(2) as pool:
        assert evidence(DRAWS, vectorized=vectorized, executor=pool) == evidence(
            DRAWS, vectorized=vectorized
        )
        with pytest.raises(KeyError, match="missing"):
            evidence(DRAWS, lambda x: x["missing"], vectorized=vectorized, executor=pool)


@pytest.mark.slow
def test_other_processes():
    draws = NOISE.reshape(-1, 1)
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        est = evidence(draws, stats.norm.logpdf, bounds=None, vectorized=False, executor=pool)
    assert est == evidence(draws, stats.norm.logpdf, bounds=None)


def noisy(values, errors):
    return [lv.estimate([value - error, value + error]) for value, error in zip(values, errors)]


@given(st.lists(st.floats(-30, 30), min_size=2, max_size=6), st.sampled_from([0, -1e6]))
def test_probabilities_are_the_softmax_with_its_errors(values, offset):
    models = noisy(np.add(values, offset), np.linspace(0.01, 0.02, len(values)))
    prior = np.arange(1, len(values) + 1)
    found = lv.model_probabilities(models, prior)
    slow = lv.stack(noisy(values, [m.standard_error for m in models])).apply(
        lambda x: special.softmax(x + np.log(prior))
    )
    np.testing.assert_allclose(found.value, slow.value, rtol=1e-8)
    np.testing.assert_allclose(found.standard_error, slow.standard_error, rtol=1e-4, atol=1e-10)


def test_probabilities_go_by_name():
    models = dict(zip("abc", noisy([0, np.log(2), -5000], [0.01] * 3)))
    found = lv.model_probabilities(models, {"c": 9, "b": 1, "a": 6})
    assert found.labels == tuple("abc") and found.value == pytest.approx([0.75, 0.25, 0])
    assert lv.model_probabilities(models, [0, 1, 1])["b"].value == 1
    for words, prior in (
        ("labels", {"a": 1, "b": 1}),
        ("at least 0", [1, -1, 1]),
        ("3 models", [1, 1]),
    ):
        with pytest.raises(ValueError, match=words):
            lv.model_probabilities(models, prior)
    with pytest.raises(TypeError, match="scalar Estimate"):
        lv.model_probabilities([-3.0, -4.0])
    with pytest.warns(lv.ReliabilityWarning, match="share a seed"):
        lv.model_probabilities([EXPECTED, EXPECTED])
