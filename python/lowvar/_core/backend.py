"""Loads the extension module built for the best instruction set that this processor has."""

import importlib
import importlib.util
import os
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias, get_args

__all__ = ["available_levels", "extension", "get_cmake_dir", "get_include", "instruction_set"]

Level: TypeAlias = Literal["baseline", "avx2", "avx512"]


def available_levels() -> list[Level]:
    runnable = get_args(Level)[: importlib.import_module("lowvar._cpu").level + 1]
    return [level for level in runnable if importlib.util.find_spec(f"lowvar._extension_{level}")]


def _choose() -> Level:
    available = available_levels()
    if not available:
        raise ImportError(
            "lowvar was built for instructions that this processor lacks. Build it again here, "
            "with `pip install --force-reinstall --no-cache-dir --no-deps .` in its source folder. "
            "To build it for every x86-64 processor, set LOWVAR_LEVELS=all first."
        )
    level = os.environ.get("LOWVAR_ISA") or available[-1]
    if level not in available:
        raise ImportError(
            f"LOWVAR_ISA is {level!r}, but this build and processor offer only {available}"
        )
    return level


_level = _choose()
if TYPE_CHECKING:
    from lowvar import _extension as extension
else:
    extension = importlib.import_module(f"lowvar._extension_{_level}")


def instruction_set() -> Level:
    """The instruction set in use: ``"baseline"``, ``"avx2"`` or ``"avx512"``.

    The environment variable ``LOWVAR_ISA``, read at import, overrides the choice.

    References
    ----------
    The manual, "Limits".
    """
    return _level


def get_include() -> str:
    """The folder that holds the C++ headers of lowvar and of Eigen.

    References
    ----------
    The manual, "C++", under "Flags".
    """
    return str(Path(extension.__file__).parent / "include")


def get_cmake_dir() -> str:
    """The folder to give CMake as ``lowvar_DIR``, for ``find_package(lowvar)``.

    References
    ----------
    The manual, "C++", under "Linking".
    """
    return str(Path(extension.__file__).parent / "share" / "cmake" / "lowvar")
