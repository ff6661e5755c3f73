"""Each limit in the manual is refused with its value, before the work that it bounds."""

import itertools

import desk
import numpy as np
import pytest
from entry_points import OPTION, WIDE, Z, bump, log_normal, one_sampler
from peers import HESTON
from scipy import special
from support import ROOT

import lowvar as lv
from lowvar import finance


def blank(*shape):
    """Takes no memory."""
    return np.broadcast_to(0.5, shape)


def wide(x):
    return blank(len(x), 4097)


def controlled(dim, **options):
    return lv.integrate(bump, dim, controls=bump, control_means=0.5, **options)


# The row of the manual's table, the words of the refusal, and a call just past the limit.
LIMITS = [
    ("`Sobol`", "21201", lambda: lv.Sobol().points(1, 21202)),
    ("`Sobol`", "21201", lambda: lv.integrate(bump, 21202)),
    ("`Sobol`", "10600", lambda: lv.Sobol(interlacing=2).points(1, 10601)),
    ("`Sobol`", "to 8", lambda: lv.Sobol(interlacing=9)),
    ("`Faure`", "32749", lambda: lv.Faure().points(1, 32750)),
    ("`Faure`", "32749", lambda: lv.DigitalNet([[[1]]], base=32771)),
    ("`Halton`", "3512", lambda: lv.Halton().points(1, 3513)),
    ("`Lattice()`", "2048", lambda: lv.Lattice().points(1, 2049)),
    ("other samplers", "1048576", lambda: lv.LatinHypercube().points(1, 2**20 + 1)),
    ("other samplers", r"2\^20", lambda: lv.Lattice.construct(8, 2**20 + 1)),
    ("Points in", f"{2**48}", lambda: lv.Sobol().points(1, 1, start=2**48)),
    ("Points in", f"{2**48}", lambda: finance.price(*OPTION, n=2**52 + 1)),
    ("Points in", f"{3**30}", lambda: lv.Faure().points(1, 3, start=3**30)),
    ("Points in", f"{2**37}", lambda: lv.Halton().points(1, 1, start=2**37)),
    ("Points in", f"{2**32}", lambda: lv.Stratified().points(1, 1, start=2**32)),
    ("Points in", f"{2**26}", lambda: lv.integrate(bump, 1, sampler=lv.Lattice(), n=2**30 + 1)),
    ("Points in", f"{2**32}", lambda: lv.Kronecker().points(1, 1, start=2**32)),
    ("`Niederreiter`", "4720", lambda: lv.Niederreiter().points(1, 4721)),
    ("`Kronecker()`", "16384", lambda: lv.Kronecker().points(1, 16385)),
    ("bayesian", f"{2**24}", lambda: lv.integrate(bump, 1, error="bayesian", n=2**24 + 1)),
    ("`multilevel`", "60", lambda: lv.multilevel(max, max, max_level=61)),
    ("`sobol_indices`", "1000", lambda: lv.sobol_indices(bump, 1001)),
    ("`sobol_indices`", "21201", lambda: lv.sobol_indices(bump, 10601, groups=[0])),
    ("covariance", "4096", lambda: lv.profile_likelihood(max, Z, WIDE, blank(4097))),
    ("`Lattice.construct`", r"2\^26", lambda: lv.Lattice.construct(2**27, 2)),
    ("`AntitheticTuples`", "256", lambda: lv.AntitheticTuples(257)),
    ("`AntitheticTuples`", "64", lambda: lv.AntitheticTuples(3, iterations=65)),
    ("Replicates", r"2\^20", lambda: lv.integrate(bump, 1, replicates=2**20 + 1)),
    ("Replicates", "1024", lambda: lv.integrate(bump, 1, threads=1025)),
    ("Outputs", "4096", lambda: lv.integrate(wide, 1)),
    ("Outputs", "4096", lambda: lv.integrate(bump, 1, controls=wide, control_means=blank(4096))),
    ("Outputs", "4096", lambda: lv.estimate(blank(10**9, 4097))),
    ("Outputs", "4096", lambda: lv.importance_sampling(log_normal, WIDE, wide, n=64)),
    ("Outputs", "4096", lambda: lv.product_integral(wide, Z[:9], Z[:9])),
    ("Outputs", "4096", lambda: lv.fit_measure(blank(4097 * 10**6, 4097), [10**6] * 4097)),
    ("Outputs", "4096", lambda: lv.fit_measure(Z, [4096, 0]).expectation(wide(Z), under=0)),
    ("Outputs", "4096", lambda: lv.markov_chain_constants(wide(Z), Z, Z, np.eye(2))),
    ("covariance", "4096", lambda: lv.Normal(0.0, blank(4097, 4097))),
    ("covariance", "4096", lambda: lv.BrownianMotion([1], correlation=blank(4097, 4097))),
    ("covariance", "4096", lambda: lv.BrownianMotion(np.arange(4097))),
    ("covariance", "4096", lambda: lv.marginal_likelihood(bump, blank(10**4, 4097))),
    ("covariance", "4096", lambda: lv.Normal(blank(4097)).probability(0)),
    ("Outputs", "4096", lambda: lv.model_probabilities([lv.estimate([1, 2])] * 4097)),
    ("Bins", "1048576", lambda: one_sampler().surface(Z, [1025, 1024], 0)),
    ("Bins", "1048576", lambda: one_sampler().surface(Z[:, 0], 2**40, 0)),
    ("Fractions", "1024", lambda: one_sampler().convergence(fractions=1025)),
    ("New draws", r"2\^48", lambda: one_sampler().allocate(2**48 + 1)),
    ("Derivative", "512", lambda: controlled(513, coefficient="gradient")),
    ("Derivative", "6 dim", lambda: controlled(7, coefficient="mixed_partial")),
    ("covariate", "to 8", lambda: controlled(1, covariate=bump, covariate_degree=9)),
    ("star", "2e9", lambda: lv.discrepancy(blank(1000, 5), "star")),
    ("star", "64 dim", lambda: lv.discrepancy(blank(1, 65), "star")),
    ("`t_value`", r"2\^24", lambda: lv.t_value(blank(2**25, 1))),
    ("`t_value`", "1e10", lambda: lv.t_value(lv.Sobol().points(2**20, 12, seed=1))),
    ("Maps in", "256", lambda: lv.Symmetry([np.negative] * 257)),
    ("Maps in", "256", lambda: lv.importance_sampling(log_normal, [WIDE] * 257)),
    ("Maps in", "256", lambda: lv.bridge_sampling(blank(514, 257), [2] * 257)),
    ("`product_integral`", "1e10", lambda: lv.product_integral(bump, *[blank(317, 4)] * 2)),
    ("Assets", "512", lambda: finance.BlackScholes(blank(513), 0, 0.2)),
    ("Assets", "256", lambda: finance.greeks(finance.European(blank(257), 1), OPTION[1])),
    ("Assets", "512", lambda: finance.European(blank(513), 1)),
    (
        "Sensitivities",
        "4096",
        lambda: finance.sensitivities(
            finance.Basket(1, 1), finance.BlackScholes([1] * 90, 0, 0.2, correlation=np.eye(90))
        ),
    ),
    (
        "Dates of",
        "65536",
        lambda: finance.price(finance.Asian(100, np.linspace(0.1, 1, 10**6)), OPTION[1]),
    ),
    ("Dates of", "20000", lambda: finance.Bermudan(max, np.linspace(0.1, 1, 30_000))),
    (
        "`Sobol`",
        "21201",
        lambda: finance.price(finance.Asian(100, np.linspace(0.1, 1, 60_000)), OPTION[1]),
    ),
    ("Operations", "500000", lambda: finance.Contract(lambda spot: itertools.repeat((1, spot(1))))),
    ("Quotes", "4096", lambda: desk.quoted(expiries=np.arange(1, 165), volatility=blank(164, 25))),
    ("Quotes", "256", lambda: desk.quoted(strikes=np.arange(1, 258), volatility=blank(12, 257))),
    (
        "Jumps",
        "500",
        lambda: finance.price(
            finance.European(1, 1), finance.BlackScholes(1, 0, 1, jumps=finance.Jumps(501, 0, 0))
        ),
    ),
    (
        "Recorded",
        "too many to record",
        lambda: finance.price(finance.Basket(1, 1), finance.Heston(**HESTON | {"spot": [1] * 300})),
    ),
    (
        "Time steps",
        "10000",
        lambda: finance.price(OPTION[0], finance.Heston(**HESTON, steps_per_year=10_001)),
    ),
]


@pytest.mark.parametrize(("row", "words", "call"), LIMITS)
def test_past_a_limit(row, words, call):
    with pytest.raises(ValueError, match=words):
        call()


def test_every_limit_in_the_manual_is_tried():
    lines = (ROOT / "docs/limits.md").read_text().split("\n## ")[0].splitlines()
    subjects = [line.split("|")[1] for line in lines if line.startswith("| ")][1:]
    assert subjects and all(any(row in what for row, _, _ in LIMITS) for what in subjects)


def test_the_largest_dimensions_work():
    for sampler, dim in (
        (lv.Sobol(), 21201),
        (lv.Faure(), 32749),
        (lv.Halton(), 3512),
        (lv.Lattice(), 2048),
        (lv.Niederreiter(), 4720),
        (lv.Kronecker(), 16384),
        (lv.IID(), 2**20),
    ):
        assert abs(sampler.points(1, dim, seed=1).mean() - 0.5) < 4 / np.sqrt(12 * dim)
    middle = np.full((1, 10**6), special.ndtr(1))
    np.testing.assert_allclose(lv.Normal(blank(10**6), 4.0).transform(middle), 2.5)


@pytest.mark.parametrize(
    "call",
    [
        lambda: lv.Sobol().points(2**40, 1000),
        lambda: lv.Sobol().as_scipy(1000).random(2**40),
        lambda: lv.importance_sampling(log_normal, WIDE, n=2**62),
        lambda: lv.importance_sampling(log_normal, dim=2, n=2**62),
        lambda: lv.marginal_likelihood(log_normal, Z, n=2**62),
        lambda: controlled(1, coefficient="likelihood", n=2**44),
        lambda: finance.price(*OPTION, coefficient="likelihood", n=2**44),
        lambda: lv.fit_measure(Z, [4096, 0]).bootstrap(2**44),
        lambda: lv.profile_likelihood(max, Z, WIDE, 0, n=2**44),
        lambda: lv.integrate(lambda x: blank(len(x), 4096), 1, error="bayesian", n=2**24),
        lambda: lv.equilibration(blank(2**44)),
        lambda: lv.fit_measure(blank(2**44, 2), [2**43] * 2),
    ],
)
def test_more_than_memory_is_refused_at_once(call):
    with pytest.raises(MemoryError, match="GiB"):
        call()
