"""Labels, nulls and numbers mean the same in every library's containers."""

import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import xarray as xr
from support import assert_near, each, normals

import lowvar as lv
from lowvar import finance

X, LOG_Q = normals([0, 1], [3000, 1000])
COLUMNS = {"near": LOG_Q[:, 0], "far": LOG_Q[:, 1]}
TABLES = {
    "pandas": pd.DataFrame,
    "Polars": pl.DataFrame,
    "lazy Polars": pl.LazyFrame,
    "Arrow": pa.table,
    "xarray": lambda columns: xr.DataArray(pd.DataFrame(columns)),
    "Dask": lambda columns: dd.from_pandas(pd.DataFrame(columns), npartitions=2),
}
SERIES = {
    "pandas": pd.Series,
    "xarray": lambda entries: xr.DataArray(pd.Series(entries)),
    "Dask": lambda entries: dd.from_pandas(pd.Series(entries), npartitions=1, sort=False),
}
ARRAYS = {"xarray": xr.DataArray, "Polars": pl.Series, "Arrow": pa.array}


@each("table", TABLES)
@each("series", SERIES)
def test_counts_follow_the_columns(table, series):
    fit = lv.fit_measure(table(COLUMNS), series({"far": 1000, "near": 3000}))
    assert fit.log_ratio("far", "near") == lv.fit_measure(LOG_Q, [3000, 1000]).log_ratio(1, 0)


@each("table", TABLES)
def test_energies_and_controls_follow_their_columns(table):
    energies = table({name: -x for name, x in COLUMNS.items()})
    fit = lv.mbar(energies, {"far": 1000, "near": 3000})
    assert fit.log_c == pytest.approx(lv.fit_measure(LOG_Q, [3000, 1000]).log_c)
    u = np.random.default_rng(1).random(1000)
    controls = table({"u": u, "square": u**2})
    assert_near(
        lv.estimate(np.exp(u), controls=controls, control_means={"square": 1 / 3, "u": 0.5}),
        np.e - 1,
    )


@each("series", SERIES)
def test_weights_follow_the_assets(series):
    model = finance.BlackScholes(
        series({"A": 100, "B": 50}), 0.03, series({"B": 0.5, "A": 0.1}), correlation=0.3
    )
    spread = finance.Basket(50, 1, weights=series({"B": -1, "A": 1}))
    assert_near(finance.price(spread, model, seed=1), 10.3646, 1e-4)


def test_a_labelled_matrix_follows_the_coordinates():
    names = {"row": ["b", "a"], "column": ["b", "a"]}
    law = lv.Normal({"a": 0, "b": 0}, xr.DataArray([[4.0, 1], [1, 9]], names))
    assert law.cov.tolist() == [[9, 1], [1, 4]]


@each("array", ARRAYS)
def test_numbers_come_from_any_array(array):
    model = finance.BlackScholes(array([100.0, 90]), 0.03, array([0.25, 0.5]))
    assert model == finance.BlackScholes([100.0, 90], 0.03, [0.25, 0.5])
    run = lambda atol, n: lv.integrate(np.exp, 1, atol=atol, n=n, seed=1)
    assert run(array([0.125])[0], array([4096])[0]) == run(0.125, 4096)


@pytest.mark.parametrize(
    "strata",
    [
        pa.chunked_array([pa.array(["a", "b", None]).dictionary_encode()] * 2),
        pl.Series(["a", "b", None] * 2, dtype=pl.Categorical),
        pa.array([1, 2, None] * 2),
    ],
)
def test_a_null_is_no_stratum(strata):
    with pytest.raises(ValueError, match="missing label, in row 2"):
        lv.estimate(np.arange(6.0), strata=strata)


@pytest.mark.parametrize(
    "labels", [["6M", "18M", "2Y"], pd.to_datetime(["2030-07", "2031-07", "2032-01"])]
)
def test_tenors_and_dates_are_matched_with_their_times(labels):
    times, rates = [0.5, 1.5, 2], pd.Series([0.01, 0.02, 0.05], labels)
    for shuffled in rates.sort_index(), rates.iloc[::-1]:
        assert finance.Curve(times, shuffled) == finance.Curve(times, rates.to_numpy())
    grid = pd.DataFrame([[0.2, 0.2], [0.25, 0.25], [0.3, 0.3]], labels, [90, 110])
    model = finance.LocalVolatility(
        spot=100, rate=0, times=times, prices=[90, 110], volatility=grid.iloc[::-1]
    )
    assert model.volatility.tolist() == grid.to_numpy().tolist()


def test_labels_that_match_nothing_are_not_read_by_position():
    rounded = pd.Series({1.0: 0.05, 0.5: 0.02, 0.0833: 0.01})
    assert finance.Curve([1 / 12, 0.5, 1], rounded).values.tolist() == [0.01, 0.02, 0.05]
    for labels in ["short", "middle", "long"], [7, 3, 5], ["1M", "6M", "5Y"]:
        with pytest.raises(ValueError, match="do not match the times"):
            finance.Curve([1 / 12, 0.5, 1], rounded.set_axis(labels))


def test_an_int_that_is_also_a_float_label_is_refused():
    _, log_q = normals([0, 0.5, 1], [500] * 3)
    fit = lv.fit_measure(pd.DataFrame(log_q, columns=[0.0, 0.5, 1.0]), [500] * 3)
    assert fit.log_ratio(1.0, 0) == fit.log_ratio(-1, 0) == fit.log_ratio(2, 0.0)
    with pytest.raises(ValueError, match=r"ambiguous: write 1.0 .* or 0.5"):
        fit.log_ratio(1, 0)


DRAWS = np.random.default_rng(1).normal(size=(200, 20))
LOG_ROOT = np.log(2 * np.pi) / 2


def test_many_short_chains_are_told_from_many_parameters():
    chains = lv.marginal_likelihood(lambda x: -(x["a"] ** 2) / 2, {"a": DRAWS}, seed=1)
    assert_near(chains, LOG_ROOT)
    entries = {"a": np.random.default_rng(2).normal(size=(4000, 10))}
    assert_near(
        lv.marginal_likelihood(lambda x: -(x["a"] ** 2).sum(axis=1) / 2, entries, seed=1),
        10 * LOG_ROOT,
    )
    either = lambda x: -(x["a"] ** 2).reshape(len(x["a"]), -1).sum(axis=1) / 2
    with pytest.raises(ValueError, match="could be"):
        lv.marginal_likelihood(either, {"a": DRAWS})


@pytest.mark.parametrize("name", ["w_sumto1__", "w_cholesky-cov-packed__", "w_log_exp_m1__"])
def test_any_transformed_parameter_is_kept(name):
    draws = {"a": DRAWS[:100].ravel(), name: DRAWS[100:].ravel(), "lp__": np.zeros(2000)}
    log_posterior = lambda x: -sum(x[key] ** 2 for key in x) / 2
    assert_near(lv.marginal_likelihood(log_posterior, draws, seed=1), 2 * LOG_ROOT)


def test_stacked_and_columnar_draws():
    log_posterior = lambda x: -(x**2).sum(axis=1) / 2
    chains = xr.DataArray(DRAWS.reshape(4, 500, 2), dims=["chain", "draw", "entry"])
    stacked = chains.stack(sample=["chain", "draw"])
    shuffled = stacked.isel(sample=np.random.default_rng(1).permutation(2000))
    table = DRAWS.reshape(2000, 2)
    columnar = pl.DataFrame({"lp__": np.zeros(2000), "a": table[:, 0], "b": table[:, 1]})
    expected = lv.marginal_likelihood(log_posterior, table, seed=1)
    for draws in stacked, shuffled, columnar:
        assert lv.marginal_likelihood(log_posterior, draws, seed=1).value == expected.value
