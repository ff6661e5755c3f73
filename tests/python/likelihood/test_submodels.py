"""Symmetries, product measures and Markov chains."""

import numpy as np
import pytest
from own_draws import chains
from scipy import special, stats
from support import assert_covers, assert_near, log_target, unwarned

import lowvar as lv


def test_maps_that_are_no_group_are_refused():
    x = np.random.default_rng(0).normal(size=(20, 1))
    for symmetry, message in (
        (lv.Symmetry([lambda x: x + 1]), "not a group"),
        (lv.Symmetry([np.negative, np.negative]), "the same"),
        (lv.Symmetry([np.negative], [np.square]), "chain rule"),
    ):
        with pytest.raises(ValueError, match=message):
            symmetry.log_q(log_target, x)


@pytest.mark.parametrize("symmetric", [False, True])
def test_product_measures_sum_over_combinations_and_cover(symmetric):
    f = lambda x: np.exp(-(x[:, 0] ** 2) - 2 * (x[:, 1] - 0.5) ** 2)

    def run(seed):
        x = np.random.default_rng(seed).normal(size=(60, 2))
        est = lv.product_integral(f, x, stats.norm.logpdf(x), symmetric=symmetric)
        if seed == 0:
            a, b = (x.ravel(), x.ravel()) if symmetric else x.T
            pairs = np.array([(u, v) for u in a for v in b if u != v])
            assert est.value == pytest.approx(
                (f(pairs) / stats.norm.pdf(pairs).prod(axis=1)).mean()
            )
        return est

    with unwarned():
        assert_covers(run, np.pi / np.sqrt(2), 300)


def test_the_markov_chain_estimators_are_the_literal_sums():
    x = chains(np.random.default_rng(1), (2, 601), 0.6).T + 1e3
    draws, means, cov = x[1:], 0.6 * x[:-1] + 400, 0.64 * np.eye(2)
    log_q = -((draws - 1e3) ** 2).sum(axis=1)[:, None] * [0.5, 0.8]
    kernel = lambda a, m: (
        stats.multivariate_normal(cov=cov).logpdf(a[:, None] - m).reshape(len(a), len(m))
    )
    for thin in (1, 3):
        mixture = special.logsumexp(kernel(draws[::thin], means[::thin]), axis=1, keepdims=True)
        for transition in (cov, kernel):
            est = lv.markov_chain_constants(
                log_q, draws, means, transition, thin=thin, correct_bias=False
            )
            np.testing.assert_allclose(
                est.value, special.logsumexp(log_q[::thin] - mixture, axis=0), rtol=1e-10
            )
    chib = lv.chib(0.0, [1e3, 1e3], means, cov)
    assert chib.value == pytest.approx(-np.log(np.exp(kernel(np.full((1, 2), 1e3), means)).mean()))
    assert_near(chib, np.log(2 * np.pi))
    unknown = lv.markov_chain_constants(
        log_q[:80],
        draws[:80],
        means[:80],
        lambda a, m: kernel(a, m) + m[:, 0],
        normalized=False,
        correct_bias=False,
    )
    with unwarned():
        full = lv.fit_measure(
            np.hstack([log_q[:80], kernel(draws[:80], means[:80])]), [0, 0] + [1] * 80
        )
    assert unknown.value == pytest.approx(full.log_c[1], abs=1e-5)
