"""A fit whose chunks stay where Dask holds them."""

import os
import pickle
import sys
from contextlib import closing

import cloudpickle
import dask.array
import numpy as np
import pytest
from distributed import Client, LocalCluster, wait
from free_energies import bytes_received
from own_draws import ladder, umbrellas
from support import codes, each, unwarned

import lowvar as lv

cloudpickle.register_pickle_by_value(sys.modules[__name__])
MEANS, COUNTS = np.array([0, 1, 1.5, 2]), np.array([1500, 900, 0, 1200])
LOG_Q = ladder(MEANS, COUNTS, rho=0.5)
X = LOG_Q[:, 1] - LOG_Q[:, 0] + 0.5
CHUNKS = (1, 700, 0, 1999, 900)
MOMENT = {"controls": X, "control_means": 1.5, "controls_under": 2}
OPTIONS = {
    "plain": {},
    "chains": {"correlated": True},
    "steps": {"correlated": True, "steps": np.concatenate([np.arange(n) for n in COUNTS])},
    "known": {"known_log_c": {0: 0, 3: 0}, "correlated": True},
    "regression": MOMENT | {"method": "regression"},
    "projection": MOMENT | {"method": "projection"},
}


def spread(array, chunks=CHUNKS):
    return dask.array.from_array(array, (chunks, *[2] * (array.ndim - 1)))


def answers(fit, x):
    new = -((x - 1) ** 2)
    return [
        fit.log_ratio(0, 3),
        fit.log_ratio(new, 2),
        fit.expectation(x**2, 2),
        fit.expectation(x > 1, new),
        fit.integral(np.exp(new)),
        fit.surface(x, 5, new, reference="lowest"),
        fit.decompose(),
        fit.convergence(fractions=2).backward,
    ]


def assert_alike(ours, theirs):
    for a, b in zip(ours, theirs, strict=True):
        np.testing.assert_allclose(a.value, b.value, atol=1e-7)
        np.testing.assert_allclose(a.standard_error, b.standard_error, rtol=1e-5, atol=1e-12)
        assert codes(a) == codes(b)


@each("options", OPTIONS)
def test_every_question_agrees_with_a_fit_in_memory(options):
    held, local = (lv.fit_measure(q, COUNTS, **options) for q in (spread(LOG_Q), LOG_Q))
    with unwarned():
        expected = answers(local, X)
        assert_alike(answers(held, X), expected)
        assert_alike(answers(held, spread(X, 1000)), expected)
    np.testing.assert_allclose(held.weights(2), local.weights(2), atol=1e-10)
    np.testing.assert_allclose(held.bootstrap(2, seed=1), local.bootstrap(2, seed=1))
    if set(options) <= {"correlated", "steps"}:
        assert held.allocate(5000)[1] == pytest.approx(local.allocate(5000)[1])


def test_neighbours_filled_gaps_and_flaws_are_found_in_any_chunk():
    counts = np.full(4, 900)
    far = abs(np.repeat(range(4), counts)[:, None] - np.arange(4)) > 1
    gapped = np.where(far, np.nan, ladder(MEANS, counts))
    assert_alike(*([lv.fit_measure(q, counts).log_ratio(0, 3)] for q in (spread(gapped), gapped)))
    with pytest.warns(lv.ReliabilityWarning, match="write NaN"):
        lv.fit_measure(spread(np.where(far, -np.inf, gapped)), counts)
    flawed = np.where(np.arange(3600) == 3000, np.nan, X)
    with pytest.raises(ValueError, match="row 3000, column 1"):
        lv.fit_measure(spread(np.c_[X, flawed]), [3600, 0])
    fit = lv.mbar(-spread(LOG_Q).T, COUNTS)
    for call in (lambda x: fit.expectation(x, 0), fit.weights, lambda x: fit.surface(x, [0, 1], 0)):
        with pytest.raises(ValueError, match="row 3000"):
            call(spread(flawed))
        with pytest.raises(ValueError, match="3600 draws"):
            call(spread(X[1:], 500))


@pytest.fixture
def client():
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=2, **options) as cluster, closing(Client(cluster)) as own:
        yield own


def persisted(array, chunks):
    held = dask.array.from_array(array, chunks).persist()
    wait(held)
    return held


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:Sending large graph")
def test_under_a_hundredth_of_the_bytes_reach_the_caller(client):
    u_kn, counts, x = umbrellas(30, 16_000)
    held, coordinate = persisted(u_kn, (-1, 120_000)), persisted(x, 120_000)
    with bytes_received() as sizes:
        fit = lv.mbar(held, counts)
        mean, surface = (
            fit.expectation(coordinate, 3),
            fit.surface(coordinate, 20, 0 * coordinate),
        )
    assert 0 < sum(sizes) < u_kn.nbytes / 100
    local = lv.mbar(u_kn, counts)
    assert_alike([mean, surface], [local.expectation(x, 3), local.surface(x, 20, 0 * x)])
    with dask.config.set(scheduler="threads"):
        in_threads = lv.mbar(dask.array.from_array(u_kn, (-1, 120_000)), counts)
    np.testing.assert_array_equal(fit.covariance, in_threads.covariance)
    client.close()
    for call in lambda: fit.weights(0), lambda: pickle.dumps(fit):
        with pytest.raises(ValueError, match="has closed"):
            call()


def die_in_the_second_pass():  # runs on a worker
    from lowvar._core.backend import extension

    serve, passes = extension.serve_pass, []

    def dying(name, *given):
        passes.append(name == "equations")
        if sum(passes) > 1:
            os.kill(os.getpid(), 9)
        return serve(name, *given)

    extension.serve_pass = dying


@pytest.mark.slow
@pytest.mark.parametrize("rows", [10_000, 500], ids=["called directly", "by tasks"])
def test_a_worker_killed_in_mid_fit_changes_no_bit(client, rows):
    log_q = ladder([0, 1, 2], [20_000] * 3)
    held = persisted(log_q, (rows, 3))
    expected = lv.fit_measure(held, [20_000] * 3)
    victim = max(client.has_what().items(), key=lambda item: len(item[1]))[0]
    client.run(die_in_the_second_pass, workers=[victim])
    fit = lv.fit_measure(held, [20_000] * 3)
    assert victim not in client.has_what()
    np.testing.assert_array_equal(fit.covariance, expected.covariance)


@pytest.mark.slow
def test_chunks_that_were_spilled_to_disk_kill_no_worker():
    def chunk(number):
        state = number.item()
        x = np.random.default_rng(state).normal(state / 4, size=80_000)
        return -((x[:, None] - np.arange(32) / 4) ** 2) / 2

    options = {"n_workers": 1, "threads_per_worker": 1, "memory_limit": "600MB"}
    with Client(dashboard_address=None, silence_logs=50, **options) as client:
        numbers = dask.array.arange(32, chunks=1)[:, None]
        log_q = numbers.map_blocks(chunk, chunks=(80_000, 32), dtype=float).persist()
        wait(log_q)
        before = client.run(os.getpid)
        assert all(client.run(lambda dask_worker: len(dask_worker.data.slow)).values())
        assert abs(lv.fit_measure(log_q, [80_000] * 32).log_c[-1]) < 0.02
        assert client.run(os.getpid) == before
