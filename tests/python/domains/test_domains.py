import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import special, stats
from support import assert_near, smooth

import lowvar as lv


def linear_map(domain):
    """The matrix that takes independent normal variables to a Gaussian domain."""
    centre = domain.transform(np.full((1, domain.dim), 0.5))
    return domain.transform(special.ndtr(np.eye(domain.dim))) - centre


@given(
    steps=st.lists(st.floats(0.01, 3), min_size=1, max_size=20),
    construction=st.sampled_from(["pca", "bridge", "forward", "auto"]),
    from_zero=st.booleans(),
)
def test_brownian_paths_have_the_right_covariance(steps, construction, from_zero):
    times = np.cumsum([0] * from_zero + steps)
    correlation = np.array([[1, -0.6], [-0.6, 1]])
    root = linear_map(lv.BrownianMotion(times, construction=construction, correlation=correlation))
    np.testing.assert_allclose(
        root.T @ root, np.kron(np.minimum.outer(times, times), correlation), atol=1e-10
    )


@pytest.mark.parametrize("times", [np.arange(0, 60) / 16, np.geomspace(0.01, 5, 300)])
def test_the_automatic_construction_leads_with_the_principal_components(times):
    root = linear_map(lv.BrownianMotion(times, construction="auto"))
    covariance = np.minimum.outer(times, times)
    np.testing.assert_allclose(root.T @ root, covariance, atol=1e-10)
    leading = np.linalg.eigvalsh(covariance)[::-1][:3]
    np.testing.assert_allclose((root[:3] ** 2).sum(axis=1), leading, rtol=0.02)
    assert root[0].min() >= 0


@pytest.mark.parametrize("times", [np.arange(1, 17) / 16, np.geomspace(0.01, 5, 70)])
def test_pca_orders_the_components_by_variance(times):
    variances = (linear_map(lv.BrownianMotion(times)) ** 2).sum(axis=1)
    np.testing.assert_allclose(
        variances, np.linalg.eigvalsh(np.minimum.outer(times, times))[::-1], rtol=1e-8
    )


@given(dim=st.integers(1, 30), rank=st.integers(1, 30), spread=st.sampled_from([0, 6]))
def test_any_covariance_works_even_singular_or_badly_scaled(dim, rank, spread):
    factor = np.random.default_rng(dim).normal(size=(dim, rank))
    units = np.logspace(-spread, spread, dim)
    root = linear_map(lv.Normal(0, factor @ factor.T * np.outer(units, units))) / units
    np.testing.assert_allclose(root.T @ root, factor @ factor.T, atol=1e-6)


def test_boxes_finite_and_infinite():
    box = lv.Box([1, 2, -np.inf, -np.inf], [4, np.inf, 0, np.inf])
    f = lambda x: x[:, 0] * np.exp(-x[:, 1] + x[:, 2]) / (1 + x[:, 3] ** 2)
    assert_near(lv.integrate(f, box, seed=1), 7.5 * np.exp(-2) * np.pi)
    controlled = lv.integrate(np.exp, lv.Box(0, 2), controls=np.square, control_means=8 / 3, seed=1)
    assert_near(controlled, np.e**2 - 1)


def test_scipy_distributions_old_and_new():
    laws = [stats.gamma(3), stats.Normal(mu=1, sigma=2), stats.poisson(4)]
    assert_near(lv.integrate(lambda x: x**2, lv.Independent(laws), n=2**13, seed=1), [12, 5, 20])
    joint = stats.multivariate_normal([1, 2], [[1, 0.5], [0.5, 2]])
    assert_near(lv.integrate(lambda x: x.prod(axis=1), joint, seed=1), 2.5)
    assert_near(lv.integrate(lambda x: x, lv.Mapped(1, np.sqrt), seed=1), 2 / 3)


def test_multivariate_t_has_scipys_law():
    shape = np.array([[2, 0.5, 0], [0.5, 1, 0.2], [0, 0.2, 1]])
    t = lv.StudentT(4, [1, 2, 3], shape)
    x = t.transform(lv.IID().points(5000, 3, seed=1))
    distances = np.einsum("ij,jk,ik->i", x - [1, 2, 3], np.linalg.inv(shape), x - [1, 2, 3])
    assert stats.kstest(distances / 3, stats.f(3, 4).cdf).pvalue > 1e-3
    np.testing.assert_allclose(
        t._handle.log_density(x)[:, 0], stats.multivariate_t([1, 2, 3], shape, 4).logpdf(x)
    )


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: lv.Normal([0, 0], [[1, 2], [2, 1]]), "semi-definite"),
        (lambda: lv.Normal(0, np.full((3, 3), -0.9) + 1.9 * np.eye(3)), "semi-definite"),
        (lambda: lv.Normal([0, 0], [[1, 0.5], [0, 1]]), "symmetric"),
        (lambda: lv.Normal([0, 0], np.eye(3)), "shape"),
        (lambda: lv.Normal([np.nan]), "finite"),
        (lambda: lv.BrownianMotion([1, 0.5]), "increasing"),
        (lambda: lv.BrownianMotion([1], correlation=2 * np.eye(2)), "diagonal"),
        (lambda: lv.BrownianMotion(np.arange(5000)), "at most 4096"),
        (lambda: lv.Box([0, 1], [1, np.nan]), "coordinate 1"),
        (lambda: lv.Normal(0.0).transform([0.0]), "strictly inside"),
    ],
)
def test_misuse_is_refused(make, message):
    with pytest.raises(ValueError, match=message):
        make()


def test_arrays_of_scipy_parameters_are_sent_to_independent():
    with pytest.raises(ValueError, match="lv.Independent"):
        lv.integrate(smooth, stats.norm([0, 1]))


def test_reversed_and_empty_boxes_follow_quad():
    f = lambda x: np.exp(-x.sum(axis=1))
    assert_near(lv.integrate(f, lv.Box(1, 0), seed=1), 1 / np.e - 1)
    assert_near(lv.integrate(f, lv.Box([np.inf, 1], [0, 0]), seed=1), 1 - 1 / np.e)
    empty = lv.integrate(f, lv.Box([1, 0], [1, 2]), rtol=1e-3, seed=1)
    assert (empty.value, empty.standard_error, empty.converged) == (0, 0, True)
