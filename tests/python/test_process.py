"""Threads, forks, interrupts, native functions and executors."""

import ctypes
import multiprocessing
import os
import pickle
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial

import dask.array
import numba
import numpy as np
import pytest
import scipy
from distributed import Client, LocalCluster
from entry_points import OPTION, THREADED
from support import ROOT, assert_near, each, normals, run_python, smooth

import lowvar as lv
from lowvar import finance
from lowvar._core.backend import available_levels, extension

PRELUDE = f"""
import os, signal, sys, threading, time, warnings
sys.path.insert(0, {str(ROOT / "tests/python")!r})
from entry_points import *
warnings.simplefilter("ignore")
"""


def same(a, b):
    return (a.value, a.standard_error, a.n, a.tail_index) == (
        b.value,
        b.standard_error,
        b.n,
        b.tail_index,
    )


@each("job", THREADED)
def test_any_number_of_threads_and_of_callers_give_the_same_bits(job):
    expected = job(threads=1)
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(lambda t: job(threads=t), [None, 1, 2, 7] * 2)) == [expected] * 8


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_large_products_start_no_threads_and_give_the_same_bits():
    code = """
import hashlib, pickle
rng = np.random.default_rng(1)
means, u = np.linspace(-1, 1, 500), rng.random((1500, 400))
x = rng.normal(np.repeat(means, 6))[:, None]
log_q = -((x - means) ** 2) / 2
cov = 0.9 ** abs(np.subtract.outer(range(500), range(500))) + 0.1
def digest(**o):
    fit = lv.fit_measure(log_q, [6] * 500, known_log_c={0: 0, 499: 0}, correlated=True, **o)
    outputs = lv.estimate(u**2, **o)
    results = [
        lv.integrate(bump, lv.Normal(0, cov), n=2048, seed=1, **o),
        finance.price(finance.Basket(1, 1), finance.BlackScholes([1] * 200, 0, 0.2, correlation=0.3), n=1024, seed=1, **o),
        lv.estimate(np.exp(u[:, 0]), controls=u[:, :150], control_means=[0.5] * 150, coefficient="ridge", **o),
        lv.bridge_sampling(log_q[:, :100], [30] * 100, log_bridge=np.zeros(3000), **o),
        outputs, outputs.blend(), outputs.apply(np.cumsum), fit.covariance, fit.expectation(x ** np.arange(1, 4), 3),
    ]
    return hashlib.sha256(pickle.dumps(results)).hexdigest()
tasks = lambda: len(os.listdir("/proc/self/task"))
before, alone = tasks(), digest(threads=1)
print(tasks() - before, alone, digest())"""
    printed = {run_python(PRELUDE + code, OMP_NUM_THREADS=n) for n in "127"}
    ((started, alone, together),) = map(str.split, printed)
    assert started == "0" and alone == together


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_gets_the_same_answers():
    code = """
answers = lambda: [job(threads=2) for job in THREADED.values()]
before = answers()
if os.fork() == 0:
    signal.alarm(120)
    os._exit(answers() != before)
print(os.wait()[1])"""
    assert run_python(PRELUDE + code) == "0"


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
def test_an_interrupt_stops_each_call_that_would_never_end():
    code = """
x, endless = np.zeros(10**6), np.broadcast_to(0.5, (2**33, 64))
calls = [
    lambda: finance.price(*OPTION, n=2**44),
    lambda: finance.greeks(*OPTION, n=2**44),
    lambda: finance.sensitivities(*OPTION, n=2**44),
    lambda: lv.integrate(bump, 2, n=2**44),
    lambda: lv.estimate(endless),
    lambda: lv.fit_measure(LOG_Q, [2048] * 2).bootstrap(10**7),
    lambda: lv.discrepancy(endless[: 10**7, :2]),
    lambda: lv.Lattice.construct(2**20, 10**6),
    lambda: lv.markov_chain_constants(x, x, x, 1.0),
    lambda: lv.product_integral(bump, Z[:2000, [0, 1, 0]], Z[:2000, [0, 1, 0]]),
]
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.alarm(120)
for call in calls:
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
    try: call()
    except KeyboardInterrupt: print(THREADED["price"]())"""
    assert run_python(PRELUDE + code).split() == [str(THREADED["price"]())] * 10


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_an_interrupt_is_heard_inside_a_long_decomposition():
    # The handler raises at its 20th call, while the decomposition's thread is still at work.
    code = """
cov, calls = np.minimum.outer(*[np.arange(1.0, 4001)] * 2), iter(range(19))
def handler(*_):
    if next(calls, None) is None: signal.setitimer(signal.ITIMER_REAL, 0); raise KeyboardInterrupt
    signal.setitimer(signal.ITIMER_REAL, 0.1)
signal.signal(signal.SIGALRM, handler), signal.setitimer(signal.ITIMER_REAL, 0.1)
try: lv.Normal(0, cov)
except KeyboardInterrupt: print(len(os.listdir("/proc/self/task")) > 1, THREADED["price"]())"""
    printed = run_python(PRELUDE + code, OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    assert printed == f"True {THREADED['price']()}"


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_thread_settings_are_obeyed():
    # OpenMP keeps the threads that it starts, and starts them afresh for each calling thread.
    code = """
import threadpoolctl
def started(job, limit=None, **options):
    def count():
        with threadpoolctl.threadpool_limits(limit, "openmp"):
            before = set(os.listdir("/proc/self/task"))
            job(**options)
            counts.append(len(set(os.listdir("/proc/self/task")) - before))
    caller = threading.Thread(target=count)
    caller.start(), caller.join()
for name, job in THREADED.items():
    counts = []
    started(job, threads=1), started(job, 1), started(job, threads=2), started(job)
    print(name, counts)"""
    lines = run_python(PRELUDE + code, OMP_NUM_THREADS="3", OPENBLAS_NUM_THREADS="1").splitlines()
    counts = [0, 0, 1, 2] if extension.thread_count(2) == 2 else [0] * 4
    assert lines == [f"{name} {counts}" for name in THREADED]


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
        n = 40 + k % 50
        lv.Faure().points(n, 1 + k % 5)
        lv.integrate(np.exp, 1 + k % 5, n=32 << k % 4, replicates=4, seed=k)
        lv.estimate(X[:n], controls=Z[:n, 1], control_means=0)
        lv.fit_measure(LOG_Q[:n], [20, n - 20]).expectation(X[:n], under=0)
        lv.bridge_sampling(LOG_Q[:n], [20, n - 20], log_bridge=X[:n])
        lv.markov_chain_constants(X[:n], X[:n], X[:n], 1.0)
        lv.importance_sampling(log_normal, WIDE, n=n, replicates=2)
        lv.marginal_likelihood(log_normal, Z[:n], n=128)
        finance.price(finance.Payoff(bump, DATES), MODEL, n=n, replicates=4)
        try: lv.integrate(np.sum, 2)
        except ValueError: pass
    return int(open("/proc/self/statm").read().split()[1])
warm = calls(1000)
print(calls(1000) - warm)"""
    assert int(run_python(PRELUDE + code)) < 100


def test_instruction_sets_agree():
    code = """
import hashlib
kinds = lv.Sobol(), lv.Faure(), lv.Halton("linear"), lv.Lattice(), lv.LatinHypercube(), lv.Stratified(), lv.IID(), lv.AntitheticTuples(3)
points = b"".join(s.points(s.balanced_size(999, 5), 5, seed=1).tobytes() for s in kinds)
points += lv.Sobol().points(1001, 19, seed=1).tobytes()
print(lv.instruction_set(), hashlib.sha256(points).hexdigest(), THREADED["price"]())"""
    levels, digests, values = zip(
        *(run_python(PRELUDE + code, LOWVAR_ISA=level).split() for level in available_levels())
    )
    assert list(levels) == available_levels() and len(set(digests)) == 1
    assert np.ptp(list(map(float, values))) < 1e-11
    assert "offer only" in run_python(
        "try: import lowvar\nexcept ImportError as e: print(e)", LOWVAR_ISA="mmx"
    )


def test_a_processor_that_lacks_the_instructions_is_told_how_to_rebuild():
    code = """
import sys, types
sys.modules["lowvar._cpu"] = types.SimpleNamespace(level=-1)
try: import lowvar
except ImportError as e: print(e)"""
    assert "LOWVAR_LEVELS=all" in run_python(code)


def test_equal_eigenvalues_give_one_answer_on_every_instruction_set():
    code = """
equal = lambda dim, rho: np.where(np.eye(dim), 1, rho)
ring = np.eye(12) + 0.3 * (np.roll(np.eye(12), 1, 0) + np.roll(np.eye(12), -1, 0))
domains = [
    lv.Normal(0, equal(60, 0.4)), lv.Normal(0, equal(5, -0.25)), lv.Normal(0, ring),
    lv.Normal(0, np.kron(equal(3, 0.2), equal(4, 0.5))), lv.StudentT(5, 0, equal(7, 0.9)),
    lv.BrownianMotion([1, 2], correlation=equal(6, 0.3)),
]
for domain in domains:
    print(*domain.transform(lv.Sobol().points(2, domain.dim, seed=1)).flat)
model = finance.BlackScholes([100, 90, 80, 70, 60], 0.03, 0.3, correlation=0.5)
print(finance.price(finance.Basket(80, 1), model, n=256, seed=1).value)"""
    first, *others = (
        np.array(run_python(PRELUDE + code, LOWVAR_ISA=level).split(), float)
        for level in available_levels()
    )
    if not others:
        pytest.skip("this build has one instruction set")
    np.testing.assert_allclose(others, [first] * len(others), rtol=0, atol=1e-10)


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


def threaded_client():
    options = {"processes": False, "dashboard_address": None, "threads_per_worker": 1}
    return Client(n_workers=2, **options)


@pytest.mark.slow
def test_a_pickled_fit_outlives_the_cluster_that_held_its_array():
    x, log_q = normals([0, 1], [500, 500])
    with threaded_client():
        fit = lv.fit_measure(dask.array.from_array(log_q, chunks=300).persist(), [500, 500])
        expected, saved = fit.expectation(x, 1).value, pickle.dumps(fit)
    assert pickle.loads(saved).expectation(x, 1).value == pytest.approx(expected)


@pytest.mark.slow
def test_a_large_closure_goes_to_dask_once(monkeypatch):
    table, sizes = np.linspace(0, 1, 400_000), []
    f = lambda x: table[(x[:, 0] * len(table)).astype(int)]
    with threaded_client() as client:
        submit = client.submit

        def measured(task, *args, **options):
            sizes.append(sum(len(arg) for arg in args if isinstance(arg, bytes)))
            return submit(task, *args, **options)

        monkeypatch.setattr(client, "submit", measured)
        est = lv.integrate(f, 1, n=2**18, seed=1, executor=client)
    assert est.interval() == lv.integrate(f, 1, n=2**18, seed=1).interval()
    assert len(sizes) > 10 and table.nbytes < sum(sizes) < 2 * table.nbytes


def test_a_low_level_callable_of_one_double_with_data():
    kind = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double, ctypes.c_void_p)
    scaled = kind(lambda x, data: x * ctypes.cast(data, ctypes.POINTER(ctypes.c_double))[0])
    factor = ctypes.c_double(6)
    f = scipy.LowLevelCallable(scaled, ctypes.cast(ctypes.pointer(factor), ctypes.c_void_p))
    assert_near(lv.integrate(f, 1, n=1024, seed=1, threads=1), 3)


def test_the_interpreter_exits_cleanly_under_daemon_threads():
    code = """
def repeat(job):
    while True: job()
jobs = [
    lambda: finance.price(*OPTION, n=2**44), lambda: lv.integrate(bump, 2, n=2**44),
    lambda: lv.integrate(lambda x: time.sleep(0.001) or x, 1), lambda: lv.estimate(X),
    lambda: finance.price(*OPTION, n=2**44, progress=lambda *_: time.sleep(0.01)),
]
for job in jobs: threading.Thread(target=repeat, args=[job], daemon=True).start()
class Slow:
    def __del__(self, sleep=time.sleep): sleep(0.3)
slow = Slow()
time.sleep(0.5)
print("done")"""
    assert run_python(PRELUDE + code) == "done"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells of an earlier fork")
def test_a_first_import_in_the_child_of_a_parent_that_used_openmp():
    code = """
import ctypes, os, signal
ctypes.CDLL("libgomp.so.1").GOMP_parallel(ctypes.CDLL(None).getpid, None, 2, 0)
if os.fork() == 0:
    signal.alarm(60)
    import lowvar as lv
    os._exit(int(abs(lv.IID().points(2**16, 8, seed=1, threads=2).mean() - 0.5) > 0.01))
print(os.wait()[1])"""
    assert run_python(code) == "0"
