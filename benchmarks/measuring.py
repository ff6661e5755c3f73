"""Timing, peak memory and the rows of the report."""

import os
import subprocess
import sys
import time
from collections.abc import Callable


def seconds(work: Callable[[], object], budget: float = 1.5) -> float:
    """The best of as many runs as the budget allows: at least two, unless one takes ten budgets."""
    times: list[float] = []
    while sum(times) < (budget if len(times) > 1 else 10 * budget):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def report(work: str, ours: float, peer: str, theirs: float) -> None:
    print(
        f"| {work} | {1e3 * ours:.5g} ms | {peer} | {1e3 * theirs:.5g} ms | {theirs / ours:.3g} |",
        flush=True,
    )


def extra_memory(setup: str, work: str) -> float:
    """How far `work` raises the peak resident size of a fresh process, in MiB. Linux only."""
    code = f"""
import re, numpy as np, lowvar as lv
size = lambda name: int(re.search(name + r":\\s+(\\d+)", open("/proc/self/status").read())[1])
{setup}
open("/proc/self/clear_refs", "w").write("5")
before = size("VmRSS")
{work}
print((size("VmHWM") - before) / 1024)"""
    return float(
        subprocess.check_output([sys.executable, "-c", code], cwd=os.path.dirname(__file__) or ".")
    )
