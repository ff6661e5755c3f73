"""Runs every benchmark and study, which takes over an hour on two cores."""

import os
import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    # These would keep the peers' BLAS from choosing its best kernels.
    environment = {
        k: v for k, v in os.environ.items() if k not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")
    }
    for name in (
        "headline",
        "speed",
        "pricing",
        "models",
        "free_energies",
        "adaptive",
        "methods",
        "bounds",
        "growth",
        "building",
        "workers",
        "against_r",
        "controls_suite",
        "coverage_study",
        "tolerances",
        "jumps",
        "figures",
    ):
        print(f"\n# {name}\n", flush=True)
        subprocess.run(
            [sys.executable, Path(__file__).with_name(f"{name}.py")], env=environment, check=True
        )
