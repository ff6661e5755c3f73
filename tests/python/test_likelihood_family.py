"""Importance, bridge and path sampling, submodels, chains and marginal likelihoods."""

import numpy as np
import pytest
import tan_2004
from coverage_study import chains
from scipy import special, stats
from support import assert_covers, assert_near, codes, normals, unwarned

import lowvar as lv

METHODS = ["auto", "plain", "balance", "power", "regression", "likelihood"]
MIXTURE = [lv.Normal(0.0, 1.0), lv.StudentT(4, 1.0, 2.0)]


def log_target(x):
    return -((x[:, 0] - 0.3) ** 2)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID(), lv.LatinHypercube()])
def test_every_estimator_on_every_kind_of_draw(method, sampler):
    options = {
        "method": method,
        "sampler": sampler,
        "n": 4096,
        "seed": 1,
        "shares": [0.75, 0.25],
    }
    assert_near(lv.importance_sampling(log_target, MIXTURE, **options), np.sqrt(np.pi))
    moments = lv.importance_sampling(
        lambda x: log_target(x) - 1e4,
        MIXTURE,
        lambda x: x ** [1, 2],
        self_normalized=True,
        **options,
    )
    assert_near(moments, [0.3, 0.59])


def test_the_weights_follow_their_formulas():
    seen = []
    laws, options = (
        [stats.norm(), stats.t(4, 1, 2**0.5)],
        {"sampler": lv.IID(), "n": 400, "replicates": 1, "seed": 1},
    )
    lv.importance_sampling(
        lambda x: seen.append(x) or log_target(x), MIXTURE, shares=[0.75, 0.25], **options
    )
    x, own = seen[0], np.repeat([0, 1], [300, 100])
    target, terms = (
        np.exp(log_target(x)),
        np.column_stack([law.pdf(x[:, 0]) for law in laws]) * [300, 100],
    )
    mine = terms[np.arange(400), own]
    expected = {
        "plain": target / mine * np.array([0.75, 0.25])[own],
        "balance": target / terms.sum(axis=1),
        "power": target * mine / (terms**2).sum(axis=1),
    }
    for name, weights in expected.items():
        assert lv.importance_sampling(
            log_target, laws, shares=[0.75, 0.25], method=name, **options
        ).value == pytest.approx(weights.sum())


@pytest.mark.parametrize("method", ["auto", "regression", "likelihood"])
def test_a_combination_of_the_proposals_has_no_variance(method):
    combination = lambda x: np.log(3 * stats.norm.pdf(x) + 2 * stats.t(4, 1, 2**0.5).pdf(x))
    est = lv.importance_sampling(combination, MIXTURE, method=method, n=1024, seed=1)
    assert est.value == pytest.approx(5, abs=1e-9) and est.standard_error < 1e-12


def test_a_pilot_moves_draws_to_the_better_proposal():
    proposals = [lv.Normal(0.3, 0.6), *(lv.Normal(m, 1.0) for m in (6.0, -6.0, 9.0))]
    options = {"sampler": lv.IID(), "method": "balance", "seed": 1}
    even, tuned = (
        lv.importance_sampling(log_target, proposals, shares=s, **options) for s in (None, "pilot")
    )
    assert tuned.standard_error < 0.7 * even.standard_error
    assert_near(tuned, np.sqrt(np.pi))


def test_logarithms_own_proposals_and_restricted_support():
    exponential = lv.Mapped(1, lambda u: -np.log(u), log_density=lambda x: -x)
    est = lv.importance_sampling(lambda x: np.log(x) - 2 * x + 5000, exponential, log=True, seed=1)
    assert_near(est, 5000 - np.log(4))
    half = lv.importance_sampling(
        lambda x: np.where(x > 0, -x * x / 2, -np.inf), MIXTURE, np.sqrt, seed=1
    )
    assert_near(half, 2**-0.25 * special.gamma(0.75))
    with pytest.raises(TypeError, match="log density"):
        lv.importance_sampling(log_target, lv.Box(0, 1))


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID()])
def test_light_tailed_proposals_always_warn(sampler):
    for seed in range(10):
        with pytest.warns(lv.ReliabilityWarning):
            est = lv.importance_sampling(
                stats.cauchy.logpdf, lv.Normal(0.0), n=1024, sampler=sampler, seed=seed
            )
        assert "heavy_tail" in codes(est)
    with unwarned():
        tans = lv.importance_sampling(tan_2004.log_target, tan_2004.NORMAL, sampler=sampler, seed=1)
    assert "heavy_tail" in codes(tans)


def test_the_fit_sees_light_tails_too():
    x = np.random.default_rng(1).normal(size=100_000)
    with pytest.warns(lv.ReliabilityWarning, match="column 1"):
        lv.fit_measure(np.column_stack([-x * x / 2, stats.cauchy.logpdf(x)]), [len(x), 0])


def test_bridges_follow_their_formulas_and_cover():
    _, log_q = normals([0, 1], [300, 200], [1, 1.5])
    geometric = -log_q.mean(axis=1)
    expected = (
        np.exp(log_q[:300, 1] + geometric[:300]).mean()
        / np.exp(log_q[300:, 0] + geometric[300:]).mean()
    )
    with unwarned():
        assert lv.bridge_sampling(
            log_q + [0, 5e3], [300, 200], log_bridge=geometric
        ).value == pytest.approx(5e3 + np.log(expected), 1e-13)

    def optimal(seed):
        _, log_q = normals([0, 1, 2], [300, 200, 100], [1, 1.5, 1], seed)
        fit = lv.fit_measure(log_q, [300, 200, 100])
        log_mixture = special.logsumexp(log_q - fit.log_c, b=fit.counts, axis=1)
        scales = np.log(fit.counts) - fit.log_c
        est = lv.bridge_sampling(
            log_q, fit.counts, log_bridge=lambda h, j: scales[h] + scales[j] - log_mixture
        )
        np.testing.assert_allclose(est.value, fit.log_c[1:], atol=1e-7)
        return est[1]

    assert_covers(optimal, 0)


def test_path_sampling_over_nodes_and_over_points():
    nodes = np.linspace(0, 1, 15) ** 1.5
    scores = lambda seed, t: (
        -1.5 * chains(np.random.default_rng(seed), (len(t), 1000), 0.7).T ** 2 / (1 + 3 * t)
    )
    assert_covers(
        lambda seed: lv.path_sampling(scores(seed, nodes), nodes, correlated=True), np.log(0.5), 200
    )
    roots, weights = special.roots_sh_legendre(6)
    assert_near(
        lv.path_sampling(scores(1, roots), roots, weights=weights, correlated=True), np.log(0.5)
    )
    assert_near(
        lv.path_sampling(lambda t, z: -1.5 * z[:, 0] ** 2 / (1 + 3 * t), lv.Normal(0.0), seed=1),
        np.log(0.5),
    )
    with pytest.warns(lv.ReliabilityWarning, match="more nodes"):
        lv.path_sampling(np.random.default_rng(1).normal([9, 1, 0.5], 0.1, (50, 3)), [0, 0.5, 1])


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


def test_marginal_likelihood_with_every_kind_of_bound():
    rng = np.random.default_rng(1)
    draws = np.column_stack(
        [
            rng.beta(2, 3, 6000) * 2 + 1,
            rng.gamma(4, size=6000),
            5 - rng.gamma(3, size=6000),
            rng.normal(1e6, 1e-3, 6000),
        ]
    )
    laws = [stats.beta(2, 3, 1, 2), stats.gamma(4), stats.gamma(3), stats.norm(1e6, 1e-3)]
    sizes = []

    def log_posterior(x):
        sizes.append(len(x))
        return (
            sum(law.logpdf(v) for law, v in zip(laws, (x * [1, 1, -1, 1] + [0, 0, 5, 0]).T)) - 1e5
        )

    bounds = [(1, 3), (0, np.inf), (None, 5), None]
    for shape, warp in (((6000, 4), False), ((3, 2000, 4), True)):
        sizes.clear()
        est = lv.marginal_likelihood(
            log_posterior, draws.reshape(shape), bounds=bounds, warp=warp, seed=1
        )
        assert_near(est, -1e5)
        assert est.standard_error < 0.01 and sum(sizes) == est.n <= 6000
    assert_near(
        lv.marginal_likelihood(log_posterior, draws, seed=1), -1e5
    )  # -inf at some proposals
    factor = lv.log_bayes_factor(
        est, lv.marginal_likelihood(lambda x: log_posterior(x) - 2, draws, bounds=bounds, seed=2)
    )
    assert_near(factor, 2)
    assert factor.standard_error > est.standard_error


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda x: x * [1, 0] + 1, "parameter 1 is constant"),
        (lambda x: x[:, [0, 0]], "parameter 1 is a linear"),
        (lambda x: np.maximum(x - 0.1, 0), "parameter 0 is 0"),
        (lambda x: x * [1, np.nan], "parameter 1"),
        (lambda x: x[:10], "at least"),
        (lambda x: x.reshape(100, 4, 2), "swapaxes"),
    ],
)
def test_awkward_draws_are_named(change, message):
    draws = change(np.random.default_rng(0).random((400, 2)))
    with pytest.raises(ValueError, match=message):
        lv.marginal_likelihood(log_target, draws, bounds=[(0, None)] * 2)
