"""The normal and t functions, against arbitrary precision."""

import mpmath as mp
import numpy as np
import pytest

import lowvar as lv
from lowvar._core.backend import extension

TAILS = [2.0**-53, 1e-13, 1e-11, 1e-6, 0.003, 0.074, 0.076, 0.3, 0.4999]


def test_the_normal_quantile_and_distribution_against_mpmath():
    u = np.array(
        [1e-300, 1e-100, 1e-30, *TAILS, *(1 - np.array(TAILS)), *np.linspace(0.01, 0.99, 150)]
        + [*np.geomspace(5e-4, 0.499, 1500), 0.5 - 1e-9, 0.5 + 2.0**-53]
    )
    with mp.workdps(50):
        for p, z in zip(u, lv.Normal(0.0).transform(u)[:, 0]):
            assert abs((mp.ncdf(z) - mp.mpf(p)) / mp.npdf(z)) < 2e-15 * abs(z)
        for x in np.linspace(-37, 9, 500):
            assert abs(extension.normal_cdf(x) / mp.ncdf(x) - 1) < 2e-15


@pytest.mark.parametrize("degrees", [0.5, 1, 2, 3.7, 15, 200, 1e4, 1e6, 1e9])
def test_the_t_quantile_against_mpmath(degrees):
    with mp.workdps(40):
        nu = mp.mpf(degrees)
        peak = mp.gamma((nu + 1) / 2) / mp.gamma(nu / 2) / mp.sqrt(nu * mp.pi)
        density = lambda t: peak * (1 + t * t / nu) ** (-(nu + 1) / 2)
        for p, t in zip(TAILS, -lv.StudentT(degrees, 0.0).transform(TAILS)[:, 0]):
            t = mp.mpf(t)
            tail = (
                mp.betainc(nu / 2, 0.5, 0, nu / (nu + t * t), regularized=True) / 2
                if degrees < 1e3
                else 0.5 - mp.quad(density, [0, t / 2, t])
            )
            assert abs((tail - p) / density(t) / t) < (1e-12 if degrees < 1e3 else 1e-10)
