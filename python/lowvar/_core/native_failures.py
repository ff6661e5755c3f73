"""Raises the exceptions that compiled functions cannot.

A Numba cfunc or a ctypes callback that raises hands the exception to `sys.unraisablehook`, and
returns a number that looks like any other. So that hook is the only place to learn of it.
"""

import os
import sys
import threading
import weakref
from collections.abc import Callable

_lock = threading.RLock()
_calls: list["NativeFailures"] = []  # those in progress, on all threads
# A domain or a product may hold a compiled function from before the call, so any that lives counts.
_functions: weakref.WeakSet["CompiledFunction"] = weakref.WeakSet()

if sys.platform != "win32":  # a child must not inherit a lock that another thread holds
    os.register_at_fork(
        before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release
    )


class CompiledFunction:
    """Keeps a compiled function alive for as long as the extension holds its address."""

    def __init__(self, function: object) -> None:
        self.function = function
        with _lock:
            _functions.add(self)
            _update_hook()


class NativeFailures:
    """Around a call into the extension: raises the first exception of a compiled function."""

    def __init__(self) -> None:
        self.thread = threading.get_ident()
        self.error: BaseException | None = None

    def __enter__(self) -> None:
        with _lock:
            _calls.append(self)
            _update_hook()

    def __exit__(self, *exception: object) -> None:
        with _lock:
            _calls.remove(self)
            _update_hook()
        if self.error is not None:
            raise self.error from None


def _update_hook() -> None:
    """Install our hook while a call may run a compiled function, and then put back the old one."""
    hook = sys.unraisablehook
    if _calls and _functions:
        if not isinstance(hook, _Hook):
            sys.unraisablehook = _Hook(hook)
    elif isinstance(hook, _Hook):
        sys.unraisablehook = hook.previous


class _Hook:
    def __init__(self, previous: Callable[["sys.UnraisableHookArgs"], object]) -> None:
        self.previous = previous

    def __call__(self, report: "sys.UnraisableHookArgs") -> None:
        from_numba = isinstance(report.object, str) and "numba" in report.object
        calls = list(_calls)
        if not (calls and (from_numba or "ctypes callback" in (report.err_msg or ""))):
            self.previous(report)
            return
        # An OpenMP thread cannot be traced to its call, so its error fails every call in progress.
        own = [call for call in calls if call.thread == threading.get_ident()]
        for call in own[-1:] or calls:
            if call.error is None:
                call.error = report.exc_value or report.exc_type()
