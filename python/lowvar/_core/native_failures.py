"""Raises the exceptions that compiled functions cannot.

A Numba cfunc or a ctypes callback that raises hands the exception to `sys.unraisablehook`, and
returns a number that looks like any other. So that hook is the only place to learn of it.
"""

import sys
import threading
from collections.abc import Callable
from typing import ClassVar


class NativeFailures:
    """Around a call into the extension: raises the first exception of a compiled function."""

    active: ClassVar[list["NativeFailures"]] = []
    expected: ClassVar[bool] = False

    def __init__(self) -> None:
        self.thread = threading.get_ident()
        self.error: BaseException | None = None

    @classmethod
    def expect(cls) -> None:
        """Start to listen. A program that never passes a compiled function keeps its hook."""
        cls.expected = True
        if not isinstance(sys.unraisablehook, _Hook):
            sys.unraisablehook = _Hook(sys.unraisablehook)

    def __enter__(self) -> None:
        if self.expected:
            self.expect()
        self.active.append(self)

    def __exit__(self, *exception: object) -> None:
        self.active.remove(self)
        if self.error is not None:
            raise self.error from None


class _Hook:
    def __init__(self, previous: Callable[["sys.UnraisableHookArgs"], object]) -> None:
        self.previous = previous

    def __call__(self, report: "sys.UnraisableHookArgs") -> None:
        from_numba = isinstance(report.object, str) and "numba" in report.object
        calls = list(NativeFailures.active)
        if not (calls and (from_numba or "ctypes callback" in (report.err_msg or ""))):
            self.previous(report)
            return
        # A worker thread does not say whom it works for, so then no call can be trusted.
        own = [call for call in calls if call.thread == threading.get_ident()]
        for call in own[-1:] or calls:
            if call.error is None:
                call.error = report.exc_value or report.exc_type()
