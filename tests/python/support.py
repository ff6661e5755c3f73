"""Helpers that several test files share."""

import os
import re
import runpy
import subprocess
import sys
import warnings
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

import lowvar as lv

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
REFERENCE = runpy.run_path(str(ROOT / "scripts/write_reference.py"))
public_objects = REFERENCE["public_objects"]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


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
