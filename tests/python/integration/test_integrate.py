import pickle

import numpy as np
import pytest
from scipy import stats
from support import codes, smooth

import lowvar as lv


def test_it_is_the_mean_of_the_replicate_means():
    f = lambda x: np.column_stack([smooth(x), x[:, 0] > 0.3])
    est = lv.integrate(f, 3, n=30_000, replicates=10, seed=7)
    means = np.array(
        [f(lv.Sobol().points(4096, 3, seed=7, replicate=r)).mean(axis=0) for r in range(10)]
    )
    assert (est.n, est.seed, est.converged) == (40_960, 7, True)
    np.testing.assert_allclose(est.value, means.mean(axis=0), rtol=1e-14)
    np.testing.assert_allclose(est.covariance, np.cov(means.T) / 10, rtol=1e-7)
    np.testing.assert_allclose(
        est.interval(0.9), stats.t.interval(0.9, 9, est.value, stats.sem(means)), rtol=1e-12
    )


def test_independent_points_pool_their_variance():
    est = lv.integrate(smooth, 2, sampler=lv.IID(), n=1600, seed=1)
    values = np.concatenate(
        [smooth(lv.IID().points(100, 2, seed=1, replicate=r)) for r in range(16)]
    )
    assert (est.standard_error, est.degrees_of_freedom) == (pytest.approx(stats.sem(values)), 1599)


def test_a_tolerance_extends_the_same_sequences():
    sizes = []
    est = lv.integrate(lambda x: sizes.append(len(x)) or smooth(x), 3, rtol=1e-5, seed=1)
    assert sum(sizes) == est.n and est.interval()[1] - est.value <= 1e-5 * est.value
    assert est.value == lv.integrate(smooth, 3, n=est.n, seed=1).value


def test_the_seed_replays_and_threads_change_no_bit():
    options = {"controls": np.square, "control_means": [1 / 3] * 3, "n": 2**17}
    first = lv.integrate(smooth, 3, **options)
    for threads in (1, 2, 7):
        again = lv.integrate(smooth, 3, seed=first.seed, threads=threads, progress=True, **options)
        assert (again.value, again.standard_error) == (first.value, first.standard_error)


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID()])
@pytest.mark.parametrize(("offset", "unit"), [(1e9, 1), (0, 1e-200), (0, 1e200)])
def test_extreme_scales(sampler, offset, unit):
    options = {"sampler": sampler, "n": 1024, "seed": 1, "control_means": [0.5 * unit] * 3}
    plain = lv.integrate(smooth, 3, controls=lambda x: x * unit, **options)
    est = lv.integrate(
        lambda x: offset + unit * smooth(x), 3, controls=lambda x: x * unit, **options
    )
    assert (est.value - offset) / unit == pytest.approx(plain.value, 1e-7)
    assert est.standard_error / unit == pytest.approx(plain.standard_error, 1e-4)


@pytest.mark.parametrize("f", [lambda x: x[:, 0] > 2, lambda x: x[:, 0] < 0.5 + 1e-9])
def test_no_zero_error_in_silence_and_no_early_stop(f):
    with pytest.warns(lv.ReliabilityWarning):
        est = lv.integrate(f, 1, atol=1e-3, max_n=2**16, seed=1)
    assert est.n == 2**16 and not est.converged and "no_variation" in codes(est)


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID()])
@pytest.mark.parametrize("sign", [1, -1])
def test_infinite_variance_warns(sampler, sign):
    for seed in range(10):
        with pytest.warns(lv.ReliabilityWarning, match="tail index"):
            assert (
                lv.integrate(lambda x: sign * x**-0.9, 1, sampler=sampler, seed=seed).tail_index
                > 0.6
            )


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.IID()])
@pytest.mark.parametrize(
    "f",
    [
        np.exp,
        np.square,
        lambda z: z**3,
        lambda z: np.maximum(z - 2, 0),
        lambda z: np.exp(-50 * z * z),
    ],
)
def test_ordinary_integrands_do_not_warn(sampler, f):
    assert not any(
        lv.integrate(f, lv.Normal(0.0), sampler=sampler, seed=s).diagnostics for s in range(10)
    )


@pytest.mark.parametrize("goal", [{"atol": 1e-15}, {"rtol": 1e-3}])
@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.LatinHypercube(), lv.Faure()])
def test_a_goal_out_of_reach_stops_at_max_n(goal, sampler):
    with pytest.warns(lv.ReliabilityWarning, match="max_n"):
        est = lv.integrate(
            lambda x: x.prod(axis=1) - 1 / 8, 3, sampler=sampler, max_n=50_000, seed=1, **goal
        )
    assert not est.converged and 25_000 < est.n <= 50_000


@pytest.mark.parametrize("sampler", [lv.Sobol(), lv.Faure(), lv.IID(), lv.Stratified()])
@pytest.mark.parametrize("coefficient", ["auto", "gradient"])
def test_resuming_gives_the_answer_of_one_run(sampler, coefficient):
    options = {
        "sampler": sampler,
        "controls": np.square,
        "control_means": [1 / 3] * 3,
        "coefficient": coefficient,
    }
    tight = 4e-3 if sampler == lv.IID() else 2e-4
    first = pickle.loads(pickle.dumps(lv.integrate(smooth, 3, atol=8 * tight, seed=1, **options)))
    resumed = lv.integrate(smooth, 3, atol=tight, resume=first, **options)
    whole = lv.integrate(smooth, 3, atol=tight, seed=1, **options)
    assert first.n < resumed.n == whole.n
    assert (resumed.value, resumed.standard_error) == (whole.value, whole.standard_error)


def test_resuming_another_problem_is_refused():
    first = lv.integrate(smooth, 3, n=4096, seed=1)
    for change in (
        {"f": lambda x: smooth(x) + 1e-3},
        {"sampler": lv.Lattice()},
        {"replicates": 8},
        {"seed": 2},
    ):
        with pytest.raises(ValueError, match="resume"):
            lv.integrate(**{"f": smooth, "domain": 3, "n": 8192, "resume": first} | change)


def test_a_time_limit_returns_the_last_whole_stage():
    with pytest.warns(lv.ReliabilityWarning, match="time_limit"):
        est = lv.integrate(smooth, 3, n=2**44, time_limit=0.05, seed=1)
    assert not est.converged and est.value == lv.integrate(smooth, 3, n=est.n, seed=1).value


def test_progress_is_reported(capsys, monkeypatch):
    calls = []
    lv.integrate(smooth, 2, n=4096, progress=lambda *both: calls.append(both))
    assert calls[-1] == (4096, 4096)
    monkeypatch.setattr("lowvar._engine.progress.BAR_DELAY", 0)
    lv.integrate(smooth, 2, n=4096)
    assert capsys.readouterr().err == ""
    lv.integrate(smooth, 2, n=4096, progress=True)
    assert "100%" in capsys.readouterr().err


@pytest.mark.parametrize(
    "options",
    [
        {"n": 0},
        {"n": 1.5},
        {"atol": 0},
        {"rtol": -1},
        {"atol": np.nan},
        {"level": 95},
        {"replicates": 1},
        {"threads": 0},
        {"seed": -1},
        {"seed": 1.5},
        {"sampler": lv.Sobol},
        {"controls": smooth},
        {"coefficient": "best"},
        {"executor": 3},
        {"n": 2**60},
        {"max_n": 3, "atol": 1},
        {"progress": "yes"},
        {"resume": 1},
        {"strata": smooth},
    ],
)
def test_misuse_names_the_argument(options):
    with pytest.raises((ValueError, TypeError), match=next(iter(options))):
        lv.integrate(smooth, 2, **options)
