"""The annotations, against the code that they describe."""

import ast
import dataclasses
import inspect
import re
from pathlib import Path
from typing import Any, get_args, get_type_hints

import pytest
from support import public_objects

import lowvar as lv
from lowvar._core.backend import extension
from lowvar._engine.keywords import CompareKeywords, IntegrateKeywords, RunKeywords
from lowvar._engine.running import RunOptions
from lowvar._estimators.coefficient import Strategy
from lowvar._likelihood.fit import FitKeywords

STUB = ast.parse((Path(lv.__file__).parent / "_extension.pyi").read_text())
DECLARED = {
    node.name: node for node in STUB.body if isinstance(node, ast.FunctionDef | ast.ClassDef)
}
# The others are marked @type_check_only.
BUILT = {name: node for name, node in DECLARED.items() if not node.decorator_list}


def stub_parameters(function):
    return len(function.args.posonlyargs + function.args.args)


def bound_parameters(function):
    """From the signature with which pybind11 starts a docstring."""
    return len(re.findall(r"\b(?:self|arg\d+): ", re.search(r"\(.*\) -> ", function.__doc__)[0]))


def test_the_stub_declares_what_the_extension_defines():
    assert set(BUILT) == {name for name in vars(extension) if not name.startswith("_")}


@pytest.mark.parametrize("name", BUILT)
def test_the_stub_has_the_methods_and_parameters_of_the_extension(name):
    node, bound = BUILT[name], getattr(extension, name)
    if isinstance(node, ast.FunctionDef):
        assert stub_parameters(node) == bound_parameters(bound)
        return
    declared = {f.name: stub_parameters(f) for f in node.body if isinstance(f, ast.FunctionDef)}
    methods = [
        method
        for method, value in vars(bound).items()
        if type(value).__name__ in ("instancemethod", "staticmethod")
        and not method.startswith("_pybind11")
    ]
    assert declared == {method: bound_parameters(getattr(bound, method)) for method in methods}


def test_the_stub_has_the_keys_of_each_result():
    def keys(name):
        return {line.target.id for line in DECLARED[name].body if isinstance(line, ast.AnnAssign)}

    assert keys("Result") == set(extension.stack([lv.estimate([1, 2, 4])._operand()]))
    assert keys("FitSummary") == set(lv.fit_measure([[0.0]] * 50, [50])._handle.summary())


def test_the_strategies_are_those_of_the_extension():
    with pytest.raises(ValueError, match="one of") as refusal:
        lv.estimate([1, 2, 4], coefficient="")
    listed = re.search(r"one of (.*), not", str(refusal.value))[1]
    assert tuple(re.findall(r"\w+", listed)) == get_args(Strategy)


def keywords_of(function):
    hints, parameters = get_type_hints(function), inspect.signature(function).parameters.values()
    return {p.name: hints[p.name] for p in parameters if p.kind is p.KEYWORD_ONLY}


def test_options_are_the_keywords_that_they_are_passed_to():
    keywords = keywords_of(lv.integrate)
    assert get_type_hints(IntegrateKeywords) == keywords
    assert set(get_type_hints(CompareKeywords)) == set(keywords) - {"sampler", "n"}
    assert set(get_type_hints(RunKeywords)) == {f.name for f in dataclasses.fields(RunOptions)}
    assert get_type_hints(FitKeywords) == keywords_of(lv.fit_measure)


def test_every_public_annotation_resolves_and_none_is_any():
    for name, thing in public_objects():
        hints = get_type_hints(thing.fget if isinstance(thing, property) else thing)
        assert isinstance(thing, type) or "return" in hints, name
        assert not any(Any in (hint, *get_args(hint)) for hint in hints.values()), name
