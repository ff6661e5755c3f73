"""The manual, the docstrings and the examples all run."""

import doctest
import inspect
import re
import runpy
import sys

import numpy as np
import pytest
from support import (
    MODULES,
    PAGES,
    ROOT,
    assert_printed_as_shown,
    blocks,
    public_objects,
    run,
    unwarned,
)

import lowvar as lv
from lowvar import finance


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_python_blocks_run_and_links_lead_somewhere(page):
    namespace = {}
    for block in blocks(page, "python") if page.parent.name != "tutorials" else ():
        exec(block, namespace)
    for target in re.findall(r"\w`?\]\((?!http)([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / target).exists(), target


def test_the_readme_shows_what_its_code_prints(capsys):
    exec(blocks(ROOT / "README.md", "python")[0], {})
    assert_printed_as_shown(capsys.readouterr().out, ROOT / "README.md")


def test_docstring_examples():
    runner, parser = doctest.DocTestRunner(), doctest.DocTestParser()
    for name, thing in public_objects():
        assert thing.__doc__, f"{name} has no docstring"
        runner.run(
            parser.get_doctest(
                thing.__doc__, {"lv": lv, "np": np, "finance": finance}, name, None, 0
            )
        )
    assert runner.tries > 30 and runner.failures == 0


def test_every_public_function_has_references_before_its_examples():
    public = [getattr(module, name) for module in MODULES for name in module.__all__]
    lacking = [
        f"{function.__module__}.{function.__name__}"
        for function in filter(inspect.isfunction, public)
        if not re.search(r"\nReferences\n-+\n\S", inspect.getdoc(function).split("\nExamples\n")[0])
    ]
    assert lacking == []


def test_every_file_names_one_version():
    for name, line in {
        "pyproject.toml": f'version = "{lv.__version__}"',
        "CMakeLists.txt": f"VERSION {lv.__version__} ",
        "CITATION.cff": f"version: {lv.__version__}",
        "CHANGELOG.md": f"## {lv.__version__}",
    }.items():
        assert line in (ROOT / name).read_text("utf-8"), name


def test_the_first_example_prints_the_price():
    value, _, error = run(sys.executable, ROOT / "examples/asian_option.py").split()[1:4]
    assert abs(float(value) - 2.1611622) < 5 * float(error)


@pytest.mark.long
@pytest.mark.parametrize(
    "name",
    [
        "hlo_small_examples",
        "hlo_option_tables",
        "classic_controls",
        "call_centre",
        "two_peaks",
        "worst_of_note",
        "autocall_on_a_smile",
        "tan_2004",
        "kong_2003",
        "kong_probit",
        "bayes_factor_emcee",
        pytest.param("models_from_numpyro", marks=pytest.mark.peers),
        pytest.param("benzene", marks=pytest.mark.peers),
        pytest.param("quantlib_market", marks=pytest.mark.peers),
    ],
)
def test_an_example_runs_to_its_end(name, capsys, monkeypatch):
    monkeypatch.setattr(sys, "argv", [name])
    with unwarned():
        runpy.run_module(name, run_name="__main__")
    printed = capsys.readouterr().out
    assert printed.count("\n") >= 2 and "nan" not in printed
