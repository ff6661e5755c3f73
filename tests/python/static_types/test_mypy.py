"""What strict mypy makes of programs that use the installed package."""

import doctest
import inspect
import os
import subprocess
import sys
from pathlib import Path

import correct_calls
import numpy as np
import pytest
from support import PAGES, ROOT, blocks, public_objects, unwarned

HERE = Path(__file__).parent
PROGRAMS = [*sorted((ROOT / "examples").glob("*.py")), HERE / "correct_calls.py"]
# The manual leaves its own functions unannotated.
UNANNOTATED = "# mypy: allow-untyped-defs, allow-untyped-calls, allow-untyped-decorators\n"


def manual():
    """The code of each page, and of each docstring, by a name for its module."""
    code = {page.stem: "\n".join(blocks(page, "python")) for page in PAGES}
    imports = "import numpy as np\nimport lowvar as lv\nfrom lowvar import finance\n"
    for name, thing in public_objects():
        if examples := doctest.DocTestParser().get_examples(thing.__doc__):
            code[name] = imports + "".join(example.source for example in examples)
    return {name.replace(".", "_").replace("-", "_"): text for name, text in code.items()}


@pytest.fixture(scope="module")
def errors_in(tmp_path_factory):
    """Runs mypy once, away from the source tree, so that it finds the installed package."""
    folder = tmp_path_factory.mktemp("mypy")
    (folder / "manual").mkdir()
    for name, text in (manual() | {"__init__": ""}).items():
        (folder / "manual" / f"{name}.py").write_text(UNANNOTATED + text, encoding="utf-8")
    mypy = [sys.executable, "-m", "mypy", "--strict", "--config-file", ROOT / "pyproject.toml"]
    command = [*mypy, "manual", *PROGRAMS, HERE / "mistakes.py"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=600)
    assert done.returncode in (0, 1) and "source files" in done.stdout, done.stdout + done.stderr
    errors = [line for line in done.stdout.splitlines() if ": error: " in line]
    return lambda place: [line for line in errors if place in line.split(": ")[0]]


@pytest.mark.skipif(
    np.lib.NumpyVersion(np.__version__) < "2.3.0", reason="its stubs refuse a bare np.ndarray"
)
@pytest.mark.parametrize("program", PROGRAMS, ids=lambda program: program.name)
def test_a_correct_program_is_accepted(program, errors_in):
    assert errors_in(program.name) == []


def test_the_manual_and_the_docstrings_are_accepted(errors_in):
    assert errors_in(f"manual{os.sep}") == []


def test_every_mistake_is_refused(errors_in):
    assert errors_in("mistakes.py") == []


def test_the_correct_calls_run():
    calls = [
        f
        for f in vars(correct_calls).values()
        if inspect.isfunction(f) and f.__module__ == "correct_calls" and f is not correct_calls.bump
    ]
    with unwarned():
        results = {call.__name__: call() for call in calls}
    assert results["a_scalar_result"] is True and results["a_vector_result"].shape == (2,)
    assert results["what_was_given_is_read_back"] == pytest.approx(4.877, abs=1e-3)
