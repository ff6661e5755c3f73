"""Functions that misbehave, at every entry point that calls one."""

import ctypes
import math
import re
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
import pytest
import scipy
from entry_points import CALLERS, LOG_Q, PLANE, WRAPPED_CALLERS, Z, log_normal, twice
from scipy import stats
from support import assert_near, each, run_python

import lowvar as lv
from lowvar._core.alignment import Axis
from lowvar._core.functions import BlockFunction, PairFunction

pytestmark = pytest.mark.filterwarnings("ignore::lowvar.ReliabilityWarning")
every_caller = each("call", CALLERS | WRAPPED_CALLERS)


def step(x):
    return x.sum(axis=1) > 0.7


@every_caller
@pytest.mark.parametrize("bad", [np.nan, np.inf])
def test_a_value_that_is_not_finite_names_its_point(call, bad):
    with pytest.raises(ValueError, match="(NaN|inf) (in column . )?at the point") as caught:
        call(lambda x: np.where(x.sum(axis=1) > 1.5, bad, 1))
    numbers = re.findall(r"[-\d.e]+(?=[],])", str(caught.value).split("at the point")[1])
    assert sum(map(float, numbers[-2:])) > 1.5


@each(
    "call",
    CALLERS
    | WRAPPED_CALLERS
    | {
        "log_bridge": lambda f: lv.bridge_sampling(LOG_Q, [2048] * 2, log_bridge=lambda h, j: f(Z)),
        "map": lambda f: lv.estimate(lv.Symmetry([lambda x: 0 * twice(f)(x) - x]).log_q(step, Z)),
        "apply": lambda f: lv.estimate(Z).apply(lambda m: f(m[None])[0] + m[0]),
        "progress": lambda f: lv.integrate(step, 2, seed=1, progress=lambda *_: f(Z)),
    },
)
@pytest.mark.parametrize("error", [KeyError("mine"), ValueError("scalar"), KeyboardInterrupt()])
def test_an_exception_comes_through_intact(call, error):
    def f(x):
        raise error

    before = call(step)
    with pytest.raises(type(error)) as caught:
        call(f)
    assert caught.value is error and call(step) == before


WRONG_SHAPES = {
    "sum": np.sum,
    "transposed": np.transpose,
    "one point": lambda x: x[0] * x[1],
    "number": lambda x: 1.0,
    "float": lambda x: float(x[0]),
    "branch": lambda x: 1.0 if x[0] > 0 else 0.0,
    "three axes": lambda x: x[:, :, None],
}


@each(
    "call",
    CALLERS
    | {
        "square block": lambda f: lv.integrate(f, 2, n=32),
        "Mapped": lambda f: lv.integrate(step, lv.Mapped(2, f)),
        "map": lambda f: lv.Symmetry([f]).log_q(step, Z),
    },
)
@each("f", WRONG_SHAPES)
def test_a_wrong_shape_shows_both_shapes(call, f):
    with pytest.raises(ValueError, match=r"\(\d+, [23]\).*\(\d+,\)"):
        call(f)


@pytest.mark.parametrize(
    "transition",
    [lambda a, s: -((a - s.T) ** 2).sum(axis=1), lambda a, s: 0.0, lambda a, s: -float(s - a[0])],
)
def test_a_transition_of_the_wrong_shape(transition):
    for call in (
        lambda: lv.markov_chain_constants(Z[:64, 0], Z[:64, 0], Z[:64, 1], transition),
        lambda: lv.chib(0.0, 0.0, Z[:64, 1], transition),
    ):
        with pytest.raises(ValueError, match=r"\d+ draws and \d+ states.*shape \(\d+, \d+\)"):
            call()


@pytest.mark.parametrize(
    "name", ["controls", "covariate", "strata", "importance target", "marginal_likelihood"]
)
def test_several_values_where_one_is_wanted_are_not_summed(name):
    with pytest.raises(ValueError, match=r"2 columns where 1|1 value\(s\) for each point, not 2"):
        CALLERS[name](twice(step))


@every_caller
def test_values_of_any_real_type(call):
    expected = call(lambda x: step(x) * 1.0)
    column, swapped = (lambda v: v[:, None]), (lambda v: v.astype(">f8"))
    for convert in (np.asarray, np.int8, np.float32, list, column, swapped):
        est = call(lambda x, convert=convert: convert(step(x)))
        # A quantile is one of the values, and so no more exact than their type.
        coarser = convert is np.float32 and expected.standard_error < 1e-7
        assert est.value == expected.value if coarser else est == expected
    with pytest.raises(TypeError, match="complex"):
        call(lambda x: step(x) * 1j)


@each("call", CALLERS | {"Mapped": lambda f: lv.integrate(step, lv.Mapped(1, f), seed=1)})
def test_a_function_may_keep_or_change_its_argument_and_reuse_its_result(call):
    kept, buffer = [], np.empty(10_000)

    def f(x):
        result = buffer[: len(x)]
        result[:] = step(x)
        x *= -3
        kept.append((x, x.copy()))
        return result

    assert call(f) == call(step)
    assert all(np.array_equal(*pair) for pair in kept)


@every_caller
def test_a_function_may_call_the_library(call):
    def f(x):
        inner = CALLERS["price"](step).value + lv.integrate(log_normal, PLANE, n=32).value
        return step(x) & np.isfinite(inner)

    assert call(f) == call(step)


@each("call", CALLERS)
@pytest.mark.parametrize(
    "f", [lambda x: x @ x, lambda x: x @ np.eye(2) @ x, lambda x: np.dot(x, x)]
)
def test_a_product_written_for_one_point_is_explained(call, f):
    with pytest.raises(ValueError, match="seems to take one point"):
        call(f)


@pytest.mark.parametrize("f", [math.exp, lambda x: math.exp(x[0]), lambda x: max(x[:, 0], 0)])
def test_a_function_of_one_number_is_explained(f):
    with pytest.raises(ValueError, match="seems to take one point"):
        lv.integrate(f, 1)


def test_a_refusal_of_some_values_is_not_blamed_on_vectorizing():
    def f(x):
        if np.any(x > 0.999):
            raise ValueError("too many values to unpack")
        return x[..., 0]

    with pytest.raises(ValueError, match="^too many"):
        lv.integrate(f, 2, seed=1)


def test_a_matrix_of_the_wrong_size_is_not_blamed_on_vectorizing():
    with pytest.raises(ValueError, match="^matmul"):
        lv.integrate(lambda x: x @ np.ones(3), 2)


@each("call", CALLERS)
@pytest.mark.parametrize("form", [lambda a: a, list])
def test_a_masked_result_is_refused(call, form):
    with pytest.raises(ValueError, match="masked entries"):
        call(lambda x: form(np.ma.masked_equal(step(x), True)))


@pytest.mark.parametrize("dtype", [np.float16, np.float32, np.float64])
def test_the_extension_sees_the_precision_of_a_result(dtype):
    assert BlockFunction(lambda x: x.astype(dtype), "f")(Z).dtype == dtype
    pair = PairFunction(BlockFunction(lambda x: (x, x.astype(dtype)), "f"), 2, Axis())
    assert pair(Z).dtype == np.result_type(dtype, np.float32)


def fail_far_out(dim, x):
    if x[0] > 1.2:
        raise OverflowError("too far")
    return 1.0


PROTOTYPE = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_int, ctypes.POINTER(ctypes.c_double))


@pytest.fixture(scope="module")
def failing_natives():
    compiled = numba.cfunc("float64(intc, CPointer(float64))")(fail_far_out)
    return [compiled, scipy.LowLevelCallable(compiled.ctypes), PROTOTYPE(fail_far_out)]


@each("call", {name: call for name, call in CALLERS.items() if name != "path_sampling"})
def test_a_compiled_function_that_raises_is_an_error(call, failing_natives):
    before, hook = call(step), sys.unraisablehook
    for f in failing_natives:
        with pytest.raises(OverflowError, match="too far"):
            call(f)
    assert call(step) == before and sys.unraisablehook is hook


def test_the_unraisable_hook_is_replaced_only_during_a_compiled_call():
    code = """
import ctypes, sys
import lowvar as lv
def hook_is_default(x):
    return 0 * x + (sys.unraisablehook is sys.__unraisablehook__)
compiled = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double)(hook_is_default)
print([round(lv.integrate(f, 1, n=256).value) for f in (hook_is_default, compiled) * 2])"""
    assert run_python(code) == "[1, 0, 1, 0]"


def test_the_hook_outlasts_a_nested_call_and_a_concurrent_one():
    hook, one = sys.unraisablehook, PROTOTYPE(lambda dim, x: 1.0)
    run = lambda f: lv.integrate(f, 1, n=32, threads=1)
    first_began, second_began = threading.Event(), threading.Event()

    def first(dim, x):
        first_began.set()
        return float(second_began.wait(30))

    def second(dim, x):
        second_began.set()
        earlier.result()
        run(one)
        raise OverflowError("after both")

    with ThreadPoolExecutor(1) as pool:
        earlier = pool.submit(run, PROTOTYPE(first))
        assert first_began.wait(30)
        with pytest.raises(OverflowError, match="after both"):
            run(PROTOTYPE(second))
    assert earlier.result().value == 1 and sys.unraisablehook is hook


def test_a_hook_that_is_set_during_a_call_stays(monkeypatch):
    monkeypatch.setattr(sys, "unraisablehook", sys.unraisablehook)
    lv.integrate(PROTOTYPE(lambda dim, x: setattr(sys, "unraisablehook", print) or 1.0), 1, n=32)
    assert sys.unraisablehook is print


def test_a_compiled_function_that_was_given_earlier_raises():
    # In a new process, where no other compiled function keeps the hook installed.
    code = """
import ctypes
import lowvar as lv
f = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double)(lambda x: 1 / 0)
for call in (
    lambda: lv.Mapped(1, f).transform([0.5]),
    lambda: lv.integrate(abs, lv.Mapped(1, f), n=32),
    lambda: lv.Symmetry([f]).log_q(abs, [0.5]),
    lambda: lv.finance.price(lv.finance.Payoff(f, [1]), lv.finance.BlackScholes(1, 0, 0.2), n=32),
):
    try:
        call()
    except ZeroDivisionError:
        print("raised")"""
    assert run_python(code).split() == ["raised"] * 4


@pytest.mark.parametrize(("dim", "n"), [(2, 16 * 129), (2, 16 * 130), (128, 2048)])
def test_a_density_of_scipys_gives_no_axis_for_one_row(dim, n):
    law = stats.multivariate_normal(np.zeros(dim), 100)
    est = lv.integrate(law.pdf, dim, sampler=lv.Halton(), n=n, seed=1)
    assert_near(est, (stats.norm.cdf(0.1) - 0.5) ** dim)
