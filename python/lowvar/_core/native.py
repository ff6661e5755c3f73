"""Compiled functions: Numba's cfunc, a ctypes function and SciPy's LowLevelCallable."""

import ctypes
from collections.abc import Sequence
from typing import Protocol, TypeAlias, cast

from lowvar._core.native_failures import CompiledFunction

_SIGNATURES = [
    "double (int, double *)",
    "double (int, double *, void *)",
    "double (double)",
    "double (double, void *)",
]
_C_NAMES = {
    ctypes.c_int: "int",
    ctypes.c_double: "double",
    ctypes.POINTER(ctypes.c_double): "double *",
    ctypes.c_void_p: "void *",
}


class CtypesFunction(Protocol):
    @property
    def restype(self) -> object: ...
    @property
    def argtypes(self) -> Sequence[object] | None: ...


class NumbaCFunc(Protocol):
    @property
    def address(self) -> int | None: ...
    @property
    def ctypes(self) -> object: ...


class LowLevelCallable(Protocol):
    @property
    def signature(self) -> str: ...
    @property
    def user_data(self) -> object: ...


Native: TypeAlias = CtypesFunction | NumbaCFunc | LowLevelCallable
# The signature's number, the address, the user data, and the object that keeps them alive.
Description: TypeAlias = tuple[int, int, int, object]


def _capsule_field(getter: str, capsule: object, *name: bytes) -> int:
    prototype = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, *[ctypes.c_char_p] * len(name))
    return int(prototype((getter, ctypes.pythonapi))(capsule, *name) or 0)


def describe_native(f: object, name: str) -> Description | None:
    """A compiled function as the extension takes it; None for anything else."""
    pointer = cast(NumbaCFunc, f).ctypes if type(f).__name__ == "CFunc" else f
    if isinstance(pointer, ctypes._CFuncPtr):  # type: ignore[attr-defined]
        names = [_C_NAMES.get(t, str(t)) for t in (pointer.restype, *(pointer.argtypes or ()))]
        signature = f"{names[0]} ({', '.join(names[1:])})"
        address, data = ctypes.cast(pointer, ctypes.c_void_p).value or 0, 0
    elif type(f).__name__ == "LowLevelCallable":
        signature = cast(LowLevelCallable, f).signature
        capsule = tuple.__getitem__(cast("tuple[object, ...]", f), 0)
        address = _capsule_field("PyCapsule_GetPointer", capsule, signature.encode())
        data = _capsule_field("PyCapsule_GetContext", capsule)
    else:
        return None
    if signature not in _SIGNATURES:
        raise TypeError(f"{name} has the C signature {signature!r}; use one of {_SIGNATURES}")
    if address == 0:
        raise ValueError(f"{name} is a null pointer")
    return _SIGNATURES.index(signature), address, data, CompiledFunction(f)
