"""Exceptions and warnings."""

import sys
import warnings
from types import FrameType


class ConvergenceError(RuntimeError):
    """An iteration stopped short of its solution."""


class IdentifiabilityError(RuntimeError):
    """The data cannot determine what was asked."""


class ReliabilityWarning(UserWarning):
    """A result or its error bar may be unreliable. Its ``diagnostics`` list the same reasons."""


def warn(message: str) -> None:
    """Warn at the line that called into lowvar."""
    frame: FrameType | None = sys._getframe()
    depth = 1
    while frame is not None and frame.f_globals.get("__name__", "").split(".")[0] == "lowvar":
        frame = frame.f_back
        depth += 1
    warnings.warn(message, ReliabilityWarning, stacklevel=depth)
