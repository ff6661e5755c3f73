"""A process that is shown the files of a small container, in a mount namespace of its own."""

import os
import shutil
import subprocess
import sys

import pytest
from support import run

PRIVATE = "unshare", "--map-root-user", "--mount"
SHOW = 'mount --bind $0 /sys/fs/cgroup && exec $1 -c "$2"'


@pytest.fixture
def contained(tmp_path, monkeypatch):
    """With 512 MiB and half a processor, in the files of both versions."""
    if not shutil.which("unshare") or subprocess.run([*PRIVATE, "true"]).returncode:
        pytest.skip("needs a mount namespace")
    files = {
        "memory.max": 2**29,
        "cpu.max": "50000 100000",
        "memory/memory.limit_in_bytes": 2**29,
        "cpu/cpu.cfs_quota_us": 50000,
        "cpu/cpu.cfs_period_us": 100000,
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(f"{content}\n")
    monkeypatch.delenv("OMP_NUM_THREADS", raising=False)
    return lambda code, **environment: run(
        *PRIVATE, "sh", "-c", SHOW, tmp_path, sys.executable, code, **environment
    ).splitlines()


def test_a_job_beyond_the_memory_limit_is_refused(contained):
    code = """
import numpy as np, lowvar as lv
def attempt(mebibytes):
    try: print(lv.IID().points(mebibytes << 14, 8).nbytes >> 20)
    except MemoryError as error: print(error)
attempt(1024), attempt(256)
held = np.ones(300 << 17)
attempt(256)"""
    too_large, fits, no_longer = contained(code)
    assert "1024 MiB" in too_large and "container" in too_large
    assert fits == "256" and "container" in no_longer


@pytest.mark.skipif((os.cpu_count() or 1) < 2, reason="needs two processors")
def test_the_quota_bounds_the_default_threads_and_no_others(contained):
    code = """
from lowvar._core.backend import extension
print(extension.thread_count(0), extension.thread_count(2))"""
    assert contained(code) == ["1 2"]
    assert contained(code, OMP_NUM_THREADS="2") == ["2 2"]
