"""The C++ tests, and the three ways in which a C++ project gets the library."""

import os
import re
import shutil
import sys

import numpy as np
import pytest
from scipy import stats
from support import CMAKE, PAGES, ROOT, blocks, run, run_python

import lowvar as lv

pytestmark = pytest.mark.long


def build(source, folder, *options):
    run(CMAKE, "-S", source, "-B", folder, *options)
    run(CMAKE, "--build", folder, "--parallel", 2)


def test_the_cpp_tests_through_add_subdirectory(tmp_path):
    (tmp_path / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.21)\nproject(user CXX)\n"
        f'add_subdirectory("{ROOT}" lowvar)'
    )
    options = os.environ.get("CMAKE_ARGS", "").split()
    build(tmp_path, tmp_path / "build", "-DLOWVAR_TESTS=ON", *options)
    assert run(tmp_path / "build/lowvar/tests/cpp/lowvar_tests") == ""


def as_one_program(sources):
    """Parses the headers once. The program runs the source that its argument names."""
    include = re.compile(r"^#include .*$", re.MULTILINE)
    lines = ["#include <string>", *include.findall("\n".join(sources.values()))]
    for name, source in sources.items():
        body = include.sub("", source).replace("int main()", "void run()")
        body = body.replace("return 1;", "throw;")
        lines.append(f"namespace {name} {{ {body} }}")
    calls = [f'if (std::string(words[1]) == "{name}") {name}::run();' for name in sources]
    return "\n".join([*lines, "int main(int, char** words) {", *calls, "}"])


def range_accrual(level):
    """That of own_model.cpp."""
    times = np.arange(1, 13) / 12
    kept = np.exp(-2 * times)
    law = stats.lognorm(0.2 * np.sqrt(1 - kept**2), scale=85**kept * level ** (1 - kept))
    return np.exp(-0.03 * times) @ (law.cdf(80) - law.cdf(60))


def test_the_examples_and_the_manual_against_an_installed_library(tmp_path):
    build(ROOT, tmp_path / "library")
    run(CMAKE, "--install", tmp_path / "library", "--prefix", tmp_path / "prefix")
    project = shutil.copytree(ROOT / "examples/cpp", tmp_path / "project")
    sources = {path.stem: path.read_text() for path in project.glob("*.cpp")}
    (sources["manual"],) = [block for page in PAGES for block in blocks(page, "cpp")]
    (project / "both_jobs.cpp").write_text(as_one_program(sources))
    run(CMAKE, "-S", project, "-B", tmp_path / "app", f"-DCMAKE_PREFIX_PATH={tmp_path}/prefix")
    run(CMAKE, "--build", tmp_path / "app", "--target", "both_jobs")
    printed = {name: run(tmp_path / "app/both_jobs", name) for name in sources}

    lines = [line.split() for line in printed["both_jobs"].splitlines()]
    for (_, value, _, error), truth in zip(lines, (2.1611622, 0.693147), strict=True):
        assert abs(float(value) - truth) < 5 * float(error)
    assert float(printed["two_peaks"].split()[1]) == pytest.approx(1, abs=2e-4)
    note = [line.split() for line in printed["worst_of_note"].splitlines()]
    assert len(note) == 14 and float(note[0][1]) == pytest.approx(87.936, abs=0.03)
    own = {line.split()[0]: line.split()[1::2] for line in printed["own_model"].splitlines()}
    slope = (range_accrual(70.01) - range_accrual(69.99)) / 0.02
    for name, truth in ("price", range_accrual(70)), ("level", slope):
        assert abs(float(own[name][0]) - truth) < 5 * float(own[name][1]) + 1e-4
    assert float(printed["manual"].split()[0]) == pytest.approx(2, abs=1e-4)


def test_a_users_own_module_against_the_wheels_headers(tmp_path):
    import pybind11

    folders = f"-Dlowvar_DIR={lv.get_cmake_dir()}", f"-Dpybind11_DIR={pybind11.get_cmake_dir()}"
    build(
        ROOT / "examples/pybind11_module",
        tmp_path,
        *folders,
        f"-DPython_EXECUTABLE={sys.executable}",
    )
    code = "import lowvar, keister; print(*keister.integral(6, 2**14, 1))"
    value, error = map(float, run_python(code, PYTHONPATH=str(tmp_path)).split())
    assert abs(value - np.pi**3 * stats.chi(6).expect(lambda r: np.cos(r / 2**0.5))) < 5 * error
    assert all(
        (ROOT / lv.get_include() / name).is_file() for name in ("Eigen/Core", "lowvar/lowvar.hpp")
    )
