"""The packages import one way."""

import ast
import re
from pathlib import Path

import pytest
from support import ROOT

import lowvar as lv

BELOW_THE_DRIVERS = {"_core", "_sampling", "_domains", "_estimators"}
USES = {
    "_core": {"_extension"},
    "_sampling": {"_core"},
    "_domains": {"_core"},
    "_estimators": {"_core"},
    "_likelihood": {"_core", "_estimators"},
    "_integration": BELOW_THE_DRIVERS,
    "chemistry": {"_core", "_estimators", "_likelihood"},
    "finance": BELOW_THE_DRIVERS | {"_integration"},
}


def imported_names(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", USES)
def test_a_layer_uses_those_below_it(layer):
    files = (Path(lv.__file__).parent / layer).glob("*.py")
    names = [name for path in files for name in imported_names(path)]
    used = {name.split(".")[1] for name in names if name.startswith("lowvar.")}
    assert used and used - {layer} <= USES[layer]


def test_each_listed_header_sets_aside_the_macros_of_windows():
    folder = ROOT / "cpp/include"
    for name in re.findall(r'#include "(.*)"', (folder / "lowvar/lowvar.hpp").read_text()):
        includes = re.findall(r"#include .(.*).", (folder / name).read_text())
        ends = [includes[0], includes[-1]]
        assert ends == ["lowvar/core/push_macros.hpp", "lowvar/core/pop_macros.hpp"], name
