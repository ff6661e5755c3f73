"""Each tutorial's code runs, prints what its page shows, and is right by another method."""

import numpy as np
import pytest
from scipy import special
from support import ROOT, assert_near, assert_printed_as_shown, blocks


@pytest.fixture
def follow(capsys):
    def names_after(title):
        page, names = ROOT / f"docs/tutorials/{title}.md", {}
        for block in blocks(page, "python"):
            exec(block, names)
        assert_printed_as_shown(capsys.readouterr().out, page)
        return names

    return names_after


def test_a_hard_integral(follow):
    found = follow("hard-integral")
    watson = np.sqrt(6) / (32 * np.pi**3) * special.gamma(np.array([1, 5, 7, 11]) / 24).prod()
    assert_near(found["est"], watson)
    assert_near(found["chance"], 1 - 1 / watson)
    assert [doubt.code for doubt in found["plain"][-1].diagnostics] == ["heavy_tail"]


def test_a_structured_note(follow):
    found = follow("structured-note")
    times, factors = [0, 0.5, 1, 2], np.log([1, 0.9861, 0.9714, 0.9418])
    grid, rng = np.geomspace(5, 400, 500), np.random.default_rng(1)
    step, prices, seen = 1 / 200, np.full(40_000, 100.0), {}
    for k in range(400):  # Euler's steps
        rate = -np.diff(np.interp([k * step, (k + 1) * step], times, factors)) / step
        local = np.interp(prices, grid, found["model"].volatility_at((k + 0.5) * step, grid))
        noise = local * np.sqrt(step) * rng.normal(size=len(prices))
        prices = prices * np.exp((rate - 0.01 - local**2 / 2) * step + noise)
        seen[(k + 1) / 200] = prices
    paid = sum(np.exp(np.interp(t, times, factors)) * a for t, a in found["terms"](seen.get))
    assert_near(found["price"], paid.mean(), extra=4 * paid.std() / np.sqrt(len(paid)))
    assert found["by_strike"].value.sum() == pytest.approx(
        found["risk"]["volatility"].value.sum() / 100
    )


@pytest.mark.peers
def test_free_energies_from_gromacs(follow):
    from alchemlyb.estimators import MBAR

    found = follow("gromacs")
    theirs = MBAR().fit(found["u_nk"]).delta_f_.iloc[0, -1]
    assert found["change"].value == pytest.approx(theirs, abs=1e-6)


def test_two_bayesian_models(follow):
    found = follow("two-models")
    means, spreads = np.linspace(0.02, 20, 1000), (np.arange(1000) + 0.5) / 200
    both = dict(zip(("mean", "spread"), map(np.ravel, np.meshgrid(means[::5], spreads))))
    sums = [
        special.logsumexp(found["poisson"]({"mean": means})) + np.log(0.02),
        special.logsumexp(found["negative_binomial"](both)) + np.log(0.1 / 200),
    ]
    for log_evidence, truth in zip(found["models"].values(), sums):
        assert_near(log_evidence, truth, extra=1e-4)
    assert_near(found["chances"], special.softmax(sums), extra=1e-4)
