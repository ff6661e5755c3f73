"""Threads, forks, interrupts, native functions and executors."""

import ctypes
import multiprocessing
import os
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial

import dask.array
import numba
import numpy as np
import pytest
import scipy
import threadpoolctl
from distributed import Client, LocalCluster
from support import assert_near, normals, run_python, smooth

import lowvar as lv
from lowvar import finance
from lowvar._backend import available_levels, core

OPTION = finance.Asian(120, np.arange(1, 17) / 16), finance.BlackScholes(100, 0.05, 0.3)
PRELUDE = """
import os, signal, threading, time, numpy as np, lowvar as lv
from lowvar import finance
price = lambda n, **o: finance.price(finance.Asian(120, np.arange(1, 17) / 16), finance.BlackScholes(100, .05, .3), n=n, seed=1, **o)
"""


def same(a, b):
    return (a.value, a.standard_error, a.n, a.tail_index) == (
        b.value,
        b.standard_error,
        b.n,
        b.tail_index,
    )


def test_calls_from_many_threads_and_from_inside_an_integrand():
    def job(seed):
        inner = lambda x: smooth(x) * finance.price(*OPTION, n=256, seed=1).value
        return lv.integrate(inner, 2, n=2048, seed=seed).value

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(job, range(12))) == list(map(job, range(12)))


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_gets_the_same_answer():
    code = "v = price(2**16, threads=2).value\nif os.fork() == 0:\n signal.alarm(60); os._exit(price(2**16, threads=2).value != v)\nprint(os.wait()[1])"
    assert run_python(PRELUDE + code) == "0"


@pytest.mark.parametrize(
    "call",
    [
        "price(2**44)",
        "lv.discrepancy(np.full((10**7, 2), .5))",
        "lv.Lattice.construct(2**20, 10**6)",
        "lv.markov_chain_constants(x, x, x, 1.0)",
    ],
)
def test_an_interrupt_stops_a_call_that_would_never_end(call):
    code = f"x = np.zeros(10**6)\nsignal.signal(2, signal.default_int_handler)\nthreading.Timer(0.5, os.kill, [os.getpid(), 2]).start()\nsignal.alarm(60)\ntry: {call}\nexcept KeyboardInterrupt: print(price(256).n)"
    assert run_python(PRELUDE + code) == "256"


def test_thread_settings_are_obeyed():
    with threadpoolctl.threadpool_limits(1, "openmp"):
        assert core.thread_count(0) == 1
    code = "n = lambda: len(os.listdir('/proc/self/task'))\na = n(); price(2**14, threads=1); b = n(); price(2**14); print(b - a, n() - b)"
    if sys.platform == "linux" and core.thread_count(2) == 2:
        assert run_python(PRELUDE + code, OMP_NUM_THREADS="3") == "0 2"


def test_importing_changes_no_global_state():
    code = """
import os, sys, warnings, numpy as np
state = lambda: (dict(os.environ), list(warnings.filters), np.geterr(), np.float64(5e-324) * 1)
before = state()
import lowvar
print(before == state(), {"scipy", "pandas", "matplotlib", "dask", "tqdm"} & set(sys.modules))"""
    assert run_python(code) == "True set()"


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_many_small_calls_do_not_grow_memory():
    code = """
def calls(count):
    for k in range(count):
        lv.integrate(np.exp, 1 + k % 5, n=32 << k % 4, replicates=4, seed=k)
        lv.fit_measure(np.zeros((40 + k % 50, 2)), [20, 20 + k % 50]).weights(0)
    return int(open("/proc/self/statm").read().split()[1])
warm = calls(500)
print(calls(5000) - warm)"""
    assert int(run_python(PRELUDE + code)) < 250


def test_instruction_sets_agree():
    code = """
import hashlib
kinds = lv.Sobol(), lv.Faure(), lv.Halton("linear"), lv.Lattice(), lv.LatinHypercube(), lv.Stratified(), lv.IID(), lv.AntitheticTuples(3)
points = b"".join(s.points(s.balanced_size(999, 5), 5, seed=1).tobytes() for s in kinds)
print(lv.instruction_set(), hashlib.sha256(points).hexdigest(), price(4096).value)"""
    levels, digests, values = zip(
        *(run_python(PRELUDE + code, LOWVAR_ISA=level).split() for level in available_levels())
    )
    assert list(levels) == available_levels() and len(set(digests)) == 1
    assert np.ptp(list(map(float, values))) < 1e-11
    assert "offer only" in run_python(
        "try: import lowvar\nexcept ImportError as e: print(e)", LOWVAR_ISA="mmx"
    )


def test_native_integrands():
    @numba.cfunc("float64(intc, CPointer(float64))")
    def compiled(dim, x):
        return np.exp(numba.carray(x, dim).sum())

    expected = lv.integrate(smooth, 3, seed=1).value
    for f in (compiled, compiled.ctypes, scipy.LowLevelCallable(compiled.ctypes)):
        assert lv.integrate(f, 3, seed=1).value == pytest.approx(expected, 1e-14)

    @numba.cfunc("float64(intc, CPointer(float64), voidptr)")
    def scaled(dim, x, data):
        return x[0] * numba.carray(data, 1, np.float64)[0]

    factor = ctypes.c_double(4)
    with_data = scipy.LowLevelCallable(
        scaled.ctypes, ctypes.cast(ctypes.pointer(factor), ctypes.c_void_p)
    )
    assert_near(lv.integrate(with_data, 2, seed=1), 2)
    with pytest.raises(ValueError, match="NaN at the point"):
        lv.integrate(numba.cfunc("float64(float64)")(lambda x: np.sqrt(x - 0.001)), 1, threads=2)
    with pytest.raises(TypeError, match="signature"):
        lv.integrate(numba.cfunc("float32(float32)")(lambda x: x), 1)


def refuse(x):
    raise KeyError("remote")


@pytest.mark.parametrize(
    "make",
    [
        ThreadPoolExecutor,
        partial(ProcessPoolExecutor, mp_context=multiprocessing.get_context("spawn")),
    ],
)
def test_executors_give_the_bits_of_a_local_run(make):
    run = partial(
        lv.integrate,
        smooth,
        lv.Box(0, [1, 1]),
        controls=lambda x: x,
        control_means=[0.5, 0.5],
        seed=1,
    )
    with make(2) as pool:
        for options in (
            {"n": 2**20},
            {"atol": 1e-5},
            {"coefficient": "internal"},
            {"sampler": lv.LatinHypercube(), "atol": 1e-3},
        ):
            assert same(run(executor=pool, **options), run(**options))
        assert same(finance.price(*OPTION, seed=1, executor=pool), finance.price(*OPTION, seed=1))
        with pytest.raises(KeyError, match="remote"):
            lv.integrate(refuse, 1, executor=pool)


@pytest.mark.slow
def test_a_dask_cluster_survives_the_loss_of_a_worker(tmp_path):
    mark, parent = tmp_path / "killed", os.getpid()

    def f(x):
        if os.getpid() != parent and len(x) > 4000 and not mark.exists():
            mark.touch()
            os.kill(os.getpid(), 9)
        return np.exp(x.sum(axis=1))

    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with LocalCluster(**options) as cluster, Client(cluster) as client:
        assert same(
            lv.integrate(f, 3, n=2**22, seed=1, executor=client),
            lv.integrate(f, 3, n=2**22, seed=1),
        )
        assert mark.exists()
        x, log_q = normals([0, 1, 2], [20_000, 0, 20_000])
        fit = lv.fit_measure(dask.array.from_array(log_q, chunks=(15_001, 2)), [20_000, 0, 20_000])
        local = lv.fit_measure(log_q, [20_000, 0, 20_000])
        np.testing.assert_allclose(fit.log_c, local.log_c, atol=1e-10)
        assert fit.expectation(x, 1).standard_error == pytest.approx(
            local.expectation(x, 1).standard_error
        )
