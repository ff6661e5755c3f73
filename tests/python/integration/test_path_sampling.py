"""Path sampling."""

import numpy as np
import pytest
from own_draws import chains
from scipy import special
from support import assert_covers, assert_near

import lowvar as lv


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
