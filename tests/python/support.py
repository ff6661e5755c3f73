"""Helpers that several test files share."""

import inspect
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import warnings
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

import lowvar as lv

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").rglob("*.md"))]
MODULES = lv, lv.finance, lv.chemistry, lv.plot
CMAKE = shutil.which("cmake", path=sysconfig.get_path("scripts")) or "cmake"


def public_objects():
    """Each public function and class, and each method and property that a class defines."""
    for module in MODULES:
        for name in module.__all__:
            thing = getattr(module, name)
            if inspect.ismodule(thing):
                continue
            yield f"{module.__name__}.{name}", thing
            for member, value in vars(thing).items() if isinstance(thing, type) else ():
                method = inspect.isfunction(value) or isinstance(value, property | classmethod)
                if method and not member.startswith("_"):
                    yield f"{module.__name__}.{name}.{member}", getattr(thing, member)


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL
    )


def assert_printed_as_shown(printed, page):
    """The estimates agree within their errors, for another processor may adapt differently."""
    estimate = re.compile(r"(-?[\d.]+) ± ([\d.]+)(?:\)(e-?\d+))?")
    found, shown = (
        np.array([[float(x + power) for x in pair] for *pair, power in estimate.findall(text)])
        for text in (printed, "".join(blocks(page, "text")))
    )
    assert found.shape == shown.shape and len(shown) > 0
    assert np.all(abs(found[:, 0] - shown[:, 0]) <= 5 * np.hypot(found[:, 1], shown[:, 1]))


def each(name, table):
    """Runs a test for each entry of a dict."""
    return pytest.mark.parametrize(name, table.values(), ids=table.keys())


def assert_near(estimate, truth, extra=0.0):
    """Within the estimate's own 99.99% interval."""
    low, high = estimate.interval(0.9999)
    assert np.all((low - extra <= truth) & (truth <= high + extra)), f"{estimate!r} vs {truth}"


def assert_covers(run, truth, seeds=400):
    """No more misses than a true 95% interval gives, but for one chance in a thousand."""
    hits = [low <= truth <= high for low, high in (run(seed).interval() for seed in range(seeds))]
    assert np.mean(hits) >= least_coverage(seeds)


def least_coverage(seeds):
    return 0.95 - 3.1 * np.sqrt(0.95 * 0.05 / seeds)


def codes(result):
    return {diagnostic.code for diagnostic in result.diagnostics}


@contextmanager
def unwarned():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", lv.ReliabilityWarning)
        yield


def run(*command, cwd=None, **environment):
    done = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=1500,
    )
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def run_python(code, **environment):
    return run(sys.executable, "-c", code, **environment).strip()


def normals(means, counts, deviations=1.0, seed=0):
    """Draws grouped by sampler, and log q with the constants `deviations * sqrt(2 pi)`."""
    deviations = np.broadcast_to(deviations, len(means))
    x = np.random.default_rng(seed).normal(np.repeat(means, counts), np.repeat(deviations, counts))
    return x, -(((x[:, None] - means) / deviations) ** 2) / 2


def smooth(x):
    """Its integral over the unit cube is (e - 1)^dim."""
    return np.exp(x.sum(axis=1))


def log_target(x):
    """The integral of its exponential over the line is sqrt(pi)."""
    return -((x[:, 0] - 0.3) ** 2)


def sobol_rows(size=256, dim=3):
    """The points of 16 replicates with the seed 1, and the replicate of each."""
    x = np.vstack([lv.Sobol().points(size, dim, seed=1, replicate=r) for r in range(16)])
    return x, np.repeat(np.arange(16), size)
