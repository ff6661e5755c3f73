"""Bridge sampling."""

import numpy as np
import pytest
from scipy import special
from support import assert_covers, normals, unwarned

import lowvar as lv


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
