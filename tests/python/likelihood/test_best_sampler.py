"""Jiang and Tanner's best sampler."""

from itertools import combinations

import dask.array
import numpy as np
import pandas as pd
import pytest
from support import assert_near, normals

import lowvar as lv

MEANS, COUNTS = np.array([0, 1, 3.0]), [3000, 0, 2000]
X, LOG_Q = normals(MEANS, COUNTS)
SIGMAS = np.array([0.25, 0.5, 1, 2, 4])


def test_kongs_example_plain_and_averaged_over_its_group():
    """Quadrature gives 1.39 and 0.231, where the discussion prints 1.2 and 0.20."""
    rng, sigma = np.random.default_rng(1), np.repeat(SIGMAS, 40_000)
    x2 = sigma * (rng.random(len(sigma)) ** -0.5 - 1)
    x = np.column_stack([(x2 + sigma) * rng.standard_t(3, len(sigma)) / np.sqrt(3), x2])
    log_q = lambda x: -2 * np.log(x[:, :1] ** 2 + (x[:, 1:] + SIGMAS) ** 2)
    squares = lambda x: (x**2).sum(axis=1)
    inversion = lv.Symmetry(
        [lambda x: x / squares(x)[:, None]], [lambda x: -2 * np.log(squares(x))]
    )
    for logs, least, present in (log_q(x), 1.39, 2.88), (inversion.log_q(log_q, x), 0.231, 0.338):
        best = lv.fit_measure(logs, [40_000] * 5).best_sampler()
        assert_near(best.variance, least, least / 300)
        assert best.efficiency == pytest.approx(least / present, 0.03)


def test_its_density_is_normalized_and_gives_the_variance_foreseen():
    fit = lv.fit_measure(LOG_Q, COUNTS)
    best, (grid, step) = fit.best_sampler(), np.linspace(-9, 12, 4001, retstep=True)
    log_q = -((grid[:, None] - MEANS) ** 2) / 2
    density = np.exp(best.log_density(log_q))
    p = np.exp(log_q) / (step * np.exp(log_q).sum(axis=0))
    pairs = list(combinations(range(3), 2))
    variances = [step * ((p[:, a] - p[:, b]) ** 2 / density).sum() for a, b in pairs]
    # The fit's first constant is 1, so its unit of length is that of the true constant.
    mass = step * density.sum()
    assert mass == pytest.approx(np.sqrt(2 * np.pi), 0.05)
    assert_near(best.variance, mass * np.mean(variances), 0.01)
    present = np.mean([fit.log_ratio(a, b).standard_error ** 2 for a, b in pairs])
    assert best.present_variance == pytest.approx(5000 * present)


def test_columns_by_label_and_draws_in_chunks():
    frame = pd.DataFrame(LOG_Q, columns=list("abc"))
    pair = lv.fit_measure(frame, COUNTS).best_sampler(["c", "a"])
    alone = lv.fit_measure(dask.array.from_array(LOG_Q[:, ::2], 900), COUNTS[::2]).best_sampler()
    assert pair.variance.interval() == pytest.approx(alone.variance.interval())
    np.testing.assert_allclose(
        pair.log_density(frame[list("bca")]), alone.log_density(LOG_Q[:, ::2]), atol=1e-4
    )


def test_one_labelled_row_is_aligned():
    frame = pd.DataFrame(LOG_Q, columns=list("abc"))
    best = lv.fit_measure(frame, COUNTS).best_sampler()
    assert best.log_density(frame.iloc[0][list("cab")]) == best.log_density(LOG_Q[0])


def test_misuse_is_refused():
    fit = lv.fit_measure(LOG_Q[:, [0, 0, 2]], COUNTS)
    for columns, words in ([0], "at least 2"), ([2, 2], "distinct"), ([0, 1], "one density"):
        with pytest.raises(ValueError, match=words):
            fit.best_sampler(columns)
    with pytest.raises(ValueError, match="3 columns"):
        fit.best_sampler().log_density(LOG_Q[:, :2])
