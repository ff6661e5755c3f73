"""The folders of both languages depend one way, and the C++ headers suit both of its modes."""

import ast
import graphlib
import re
from collections import Counter
from pathlib import Path, PurePosixPath

import pytest
from support import ROOT

import lowvar as lv

BELOW_THE_ENGINE = {"_core", "_sampling", "_domains", "_estimators"}
PYTHON_USES = {
    "_core": {"_extension"},
    "_sampling": {"_core"},
    "_domains": {"_core"},
    "_estimators": {"_core"},
    "_likelihood": {"_core", "_estimators"},
    "_engine": BELOW_THE_ENGINE,
    "_integration": BELOW_THE_ENGINE | {"_engine"},
    "chemistry": {"_core", "_estimators", "_likelihood"},
    "finance": BELOW_THE_ENGINE | {"_engine", "_integration"},
}

# A folder may include those that it lists, and all that they may. Its impl/ is a part of it.
METHODS = "bayesian boxes evidence importance indices integrate multilevel profile tails"
CPP_USES = {
    "base": "",
    "platform": "base",
    "core": "platform",
    "core/special": "core",
    "core/algebra": "core",
    "sampling/design": "core",
    "sampling/nets": "sampling/design",
    "sampling/lattices": "sampling/design",
    "diagnostics": "core/algebra core/special",
    "error": "core/algebra",
    "sampling": "sampling/nets sampling/lattices diagnostics",
    "domains": "core/algebra core/special",
    "domains/constrained": "domains",
    "formulas": "core/special",
    "formulas/conditioning": "formulas",
    "estimators/results": "diagnostics error",
    "estimators/controls": "estimators/results",
    "estimators": "estimators/controls",
    "adaptation/maps": "core/algebra core/special",
    "adaptation/fitting": "adaptation/maps",
    "adaptation/pilots": "adaptation/fitting domains sampling",
    "engine/loop": "sampling estimators",
    "engine": "engine/loop adaptation/pilots",
    **{f"methods/{name}": "engine domains/constrained" for name in METHODS.split()},
    "methods/integrate": "methods/bayesian",
    "methods/multilevel": "methods/integrate",
    "integration": " ".join(f"methods/{name}" for name in METHODS.split()),
    "likelihood/passes": "estimators/results",
    "likelihood/fitting": "likelihood/passes estimators",
    "likelihood/inference": "likelihood/fitting",
    "likelihood": "likelihood/inference",
    "finance/market": "diagnostics domains formulas",
    "finance/calibration": "finance/market",
    "finance/stepping": "finance/market",
    "finance/models": "finance/calibration finance/stepping",
    "finance/contracts": "finance/market",
    "finance/simulation": "finance/contracts engine",
    "finance/exercise": "finance/simulation",
    "finance/pricing": "finance/exercise formulas/conditioning",
    "finance/risks": "finance/pricing",
    "finance": "finance/models finance/risks",
}

HEADERS = ROOT / "cpp/include/lowvar"


def includes(path):
    return re.findall(r'#include "lowvar/(.*)"', path.read_text("utf-8"))


INCLUDES = {path.relative_to(HEADERS).as_posix(): includes(path) for path in HEADERS.rglob("*pp")}
LISTED = INCLUDES.pop("lowvar.hpp")


def folder_of(name):
    return str(PurePosixPath(name).parent).removesuffix("/impl")


def header_of(name):
    return name.replace("/impl/", "/").replace(".ipp", ".hpp")


def allowed(folder):
    return {folder}.union(*map(allowed, CPP_USES[folder].split()))


def imported_names(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def assert_no_cycle(graph):
    assert set(graphlib.TopologicalSorter(graph).static_order()) >= set(graph)


@pytest.mark.parametrize("layer", PYTHON_USES)
def test_a_python_layer_uses_those_below_it(layer):
    files = (Path(lv.__file__).parent / layer).glob("*.py")
    names = [name for path in files for name in imported_names(path)]
    used = {name.split(".")[1] for name in names if name.startswith("lowvar.")}
    assert used and used - {layer} <= PYTHON_USES[layer]


def test_no_python_modules_import_each_other():
    package = Path(lv.__file__).parent
    files = {
        ".".join(path.relative_to(package.parent).with_suffix("").parts): path
        for path in package.rglob("*.py")
    }
    graph = {}
    for module, path in files.items():
        names = set(imported_names(path))
        graph[module] = (names | {name.rpartition(".")[0] for name in names}) & set(files)
    assert "lowvar._sampling.scipy_engine" in graph["lowvar._sampling.samplers"]
    assert_no_cycle(graph)


def test_each_cpp_folder_has_its_place_and_few_files():
    assert set(map(folder_of, INCLUDES)) == set(CPP_USES)
    assert max(Counter(PurePosixPath(name).parent for name in INCLUDES).values()) <= 20


@pytest.mark.parametrize("folder", CPP_USES)
def test_a_cpp_folder_uses_those_below_it(folder):
    used = {folder_of(i) for name in INCLUDES if folder_of(name) == folder for i in INCLUDES[name]}
    assert used <= allowed(folder)


def test_no_headers_include_each_other_through_their_definitions():
    graph = {header_of(name): set() for name in INCLUDES}
    for name, included in INCLUDES.items():
        graph[header_of(name)] |= set(map(header_of, included)) - {header_of(name)}
    assert_no_cycle(graph)


def test_each_file_of_definitions_is_in_its_own_header_and_in_one_unit():
    definitions = sorted(name for name in INCLUDES if name.endswith(".ipp"))
    pairs = [(name, i) for name in INCLUDES for i in INCLUDES[name] if i.endswith(".ipp")]
    assert sorted(pairs) == sorted((header_of(name), name) for name in definitions)
    units = (ROOT / "cpp/src").rglob("*.cpp")
    assert sorted(name for unit in units for name in includes(unit)) == definitions


def test_each_listed_header_sets_aside_the_macros_of_windows():
    for name in LISTED:
        every = re.findall(r"#include .(.*).", (HEADERS / name).read_text("utf-8"))
        ends = ["lowvar/platform/push_macros.hpp", "lowvar/platform/pop_macros.hpp"]
        assert [every[0], every[-1]] == ends, name
