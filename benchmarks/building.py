"""How long lowvar takes to install, to rebuild, and to compile into a C++ program.

Usage: python benchmarks/building.py [section ...]. It works in a fresh clone of the last commit,
with a fresh environment and no compiler cache. Linux only; about a quarter of an hour.
"""

import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parents[1]
PROGRAM = re.findall(r"```cpp\n(.*?)```", (ROOT / "docs/cpp.md").read_text(), re.DOTALL)[0]
COMPILER = f"{os.environ.get('CXX', 'c++')} -std=c++17 -fopenmp"
HEADERS = "-Icpp/include -isystem third_party/eigen"


def run(clone: Path, command: str, name: str = "") -> None:
    """Prints the time and the largest process of a command that has a name."""
    environment = os.environ | {"PATH": f"{clone}/.venv/bin:{os.environ['PATH']}"}
    with open(clone.parent / "log", "w+") as log:
        start = time.perf_counter()
        child = subprocess.Popen(
            command, shell=True, cwd=clone, env=environment, stdout=log, stderr=log
        )
        _, status, usage = os.wait4(child.pid, 0)
        spent = time.perf_counter() - start
        if status != 0:
            log.seek(0)
            sys.exit(f"{command} failed:\n{log.read()[-3000:]}")
    if name:
        print(f"| {name} | {spent:.0f} s | {usage.ru_maxrss / 2**20:.1f} GiB |", flush=True)


def python(clone: Path) -> None:
    run(clone, f"{sys.executable} -m venv .venv")
    run(clone, "pip install .", "`pip install .`")
    run(clone, "python examples/asian_option.py")
    second = 'pip install --no-compile ".[test]" && pytest --collect-only'
    run(clone, second, "Then the README's second command, until the tests start")
    run(clone, "pip install scikit-build-core pybind11 ninja")
    run(clone, "pip install --no-build-isolation -Ceditable.rebuild=true -e .")
    test = "pytest tests/python/integration/test_path_sampling.py"
    run(clone, test)
    for name, file in {
        "a typical": "engine/impl/run.ipp",
        "the longest": "adaptation/pilots/impl/objective.ipp",
    }.items():
        source = clone / "cpp/include/lowvar" / file
        source.write_text(source.read_text().replace("  require(", "  require(true && ", 1))
        run(clone, test, f"Change a function of {name} unit, and run a test")


def compiled(clone: Path) -> None:
    (clone / "program.cpp").write_text(PROGRAM)
    run(clone, "cmake -S . -B library -DCMAKE_CXX_FLAGS=-march=native")
    run(clone, f"cmake --build library -j {os.cpu_count()}", "Build `lowvar::compiled`")
    flags = f"-O3 -march=native -DLOWVAR_COMPILED {HEADERS}"
    command = f"{COMPILER} {flags} program.cpp library/cpp/src/liblowvar_compiled.a"
    run(clone, command, "The manual's program against it, `-O3 -march=native`")
    run(clone, "./a.out")


def headers(clone: Path) -> None:
    (clone / "one.cpp").write_text(PROGRAM.replace("lowvar.hpp", "integration/integrate.hpp"))
    for flags in ("-O2", "-O3 -march=native"):
        command = f"{COMPILER} {flags} {HEADERS} one.cpp"
        run(clone, command, f"The same from `integrate.hpp` alone, `{flags}`")
        run(clone, "./a.out")


if __name__ == "__main__":
    print("| Work | Time | Largest process |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        clone = Path(folder) / "lowvar"
        subprocess.run(["git", "clone", "-q", ROOT, clone], check=True)
        for section in (python, compiled, headers):
            if section.__name__ in sys.argv[1:] or not sys.argv[1:]:
                section(clone)
