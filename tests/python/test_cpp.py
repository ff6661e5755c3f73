"""The C++ tests, and each way in which a C++ project gets the library, in both of its modes."""

import os
import subprocess
import sys

import numpy as np
import pybind11
import pytest
from scipy import stats
from support import CMAKE, PAGES, ROOT, blocks, run, run_python

import lowvar as lv

pytestmark = pytest.mark.long
(MANUAL,) = [block for page in PAGES for block in blocks(page, "cpp")]
FROM_THE_WHEEL = f"-Dlowvar_DIR={lv.get_cmake_dir()}"


def build(source, folder, *options):
    run(CMAKE, "-S", source, "-B", folder, *options)
    run(CMAKE, "--build", folder, "--parallel", os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", 2))


def project(folder, *lines):
    """One that builds the manual's program as `manual`."""
    (folder / "manual.cpp").write_text(MANUAL)
    start = "cmake_minimum_required(VERSION 3.21)", "project(user CXX)"
    program = "add_executable(manual manual.cpp)"
    (folder / "CMakeLists.txt").write_text("\n".join([*start, program, *lines]))
    return folder


def assert_runs_as_the_manual_says(program):
    assert float(run(program).split()[0]) == pytest.approx(2, abs=1e-4)


@pytest.fixture(scope="module")
def subdirectory(tmp_path_factory):
    """The build folder of a project that has lowvar's source, its tests and its library."""
    folder = project(
        tmp_path_factory.mktemp("subdirectory"),
        f'add_subdirectory("{ROOT.as_posix()}" lowvar)',
        "target_link_libraries(manual PRIVATE lowvar::compiled)",
    )
    build(folder, folder / "build", "-DLOWVAR_TESTS=ON")
    return folder / "build"


@pytest.fixture(scope="module")
def installed(subdirectory, tmp_path_factory):
    prefix = tmp_path_factory.mktemp("prefix")
    run(CMAKE, "--install", subdirectory, "--prefix", prefix)
    assert list(prefix.glob("lib/*lowvar_compiled*"))
    return f"-DCMAKE_PREFIX_PATH={prefix}"


def test_the_cpp_tests_and_the_manual_through_add_subdirectory(subdirectory):
    assert "Status: SUCCESS" in run(subdirectory / "lowvar/tests/cpp/lowvar_tests")
    assert_runs_as_the_manual_says(subdirectory / "manual")


def test_another_alignment_fails_to_link_and_says_why(installed, tmp_path):
    project(
        tmp_path,
        "find_package(lowvar REQUIRED)",
        "target_link_libraries(manual PRIVATE lowvar::compiled)",
        "target_compile_definitions(manual PRIVATE EIGEN_MAX_ALIGN_BYTES=128)",
        "target_link_options(manual PRIVATE -Wl,--gc-sections)",
    )
    run(CMAKE, "-S", tmp_path, "-B", tmp_path / "build", installed)
    done = subprocess.run([CMAKE, "--build", tmp_path / "build"], capture_output=True, text=True)
    assert done.returncode != 0 and "with_the_same_m_flags" in done.stdout + done.stderr


def range_accrual(level):
    """That of own_model.cpp."""
    times = np.arange(1, 13) / 12
    kept = np.exp(-2 * times)
    law = stats.lognorm(0.2 * np.sqrt(1 - kept**2), scale=85**kept * level ** (1 - kept))
    return np.exp(-0.03 * times) @ (law.cdf(80) - law.cdf(60))


def test_the_examples_against_an_installed_library(installed, tmp_path):
    build(ROOT / "examples/cpp", tmp_path, installed)
    printed = {path.stem: run(tmp_path / path.stem) for path in ROOT.glob("examples/cpp/*.cpp")}

    lines = [line.split() for line in printed["both_jobs"].splitlines()]
    for (_, value, _, error), truth in zip(lines, (2.1611622, 0.693147), strict=True):
        assert abs(float(value) - truth) < 5 * float(error)
    assert float(printed["two_peaks"].split()[1]) == pytest.approx(1, abs=2e-4)
    note = [line.split() for line in printed["worst_of_note"].splitlines()]
    assert len(note) == 14 and float(note[0][1]) == pytest.approx(87.936, abs=0.03)
    for name, truth in ("own_sampler", 1 / 36), ("own_method", 1 / 3):
        value, _, error = printed[name].split(",")[0].split()
        assert abs(float(value) - truth) < 5 * float(error) < 3e-5
    own = {line.split()[0]: line.split()[1::2] for line in printed["own_model"].splitlines()}
    slope = (range_accrual(70.01) - range_accrual(69.99)) / 0.02
    for name, truth in ("price", range_accrual(70)), ("level", slope):
        assert abs(float(own[name][0]) - truth) < 5 * float(own[name][1]) + 1e-4


def test_the_headers_alone_from_an_install_without_a_build(tmp_path):
    run(CMAKE, "-S", ROOT, "-B", tmp_path / "library")
    run(CMAKE, "--install", tmp_path / "library", "--prefix", tmp_path / "prefix")
    project(
        tmp_path,
        "find_package(lowvar REQUIRED)",
        "target_link_libraries(manual PRIVATE lowvar::lowvar)",
    )
    (tmp_path / "manual.cpp").write_text((ROOT / "tests/cpp/macro_tests.cpp").read_text() + MANUAL)
    build(tmp_path, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={tmp_path}/prefix")
    assert_runs_as_the_manual_says(tmp_path / "build/manual")


def test_the_cpp_tests_against_the_wheels_sources(tmp_path):
    """CTest runs them, so that a toolchain file can name another processor and its emulator."""
    project(
        tmp_path,
        "find_package(lowvar REQUIRED)",
        "target_link_libraries(manual PRIVATE lowvar::compiled)",
        "enable_testing()",
        f'add_subdirectory("{ROOT.as_posix()}/tests/cpp" tests)',
    )
    build(tmp_path, tmp_path / "build", FROM_THE_WHEEL)
    verbose = {"CTEST_OUTPUT_ON_FAILURE": "1"}
    assert "100% tests passed" in run(CMAKE, "--build", tmp_path / "build", "-t", "test", **verbose)


def test_a_users_own_module_against_the_wheels_headers(tmp_path):
    python = f"-Dpybind11_DIR={pybind11.get_cmake_dir()}", f"-DPython_EXECUTABLE={sys.executable}"
    build(ROOT / "examples/pybind11_module", tmp_path, FROM_THE_WHEEL, *python)
    code = "import lowvar, keister; print(*keister.integral(6, 2**14, 1))"
    value, error = map(float, run_python(code, PYTHONPATH=str(tmp_path)).split())
    assert abs(value - np.pi**3 * stats.chi(6).expect(lambda r: np.cos(r / 2**0.5))) < 5 * error
    assert all(
        (ROOT / lv.get_include() / name).is_file() for name in ("Eigen/Core", "lowvar/lowvar.hpp")
    )
