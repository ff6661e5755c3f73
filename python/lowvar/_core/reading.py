"""Converts inputs and results to arrays, minding masks, labels and units, which NumPy drops."""

import reprlib
from collections import deque
from typing import cast

import numpy as np
from numpy.typing import NDArray

from lowvar._core.alignment import Axis
from lowvar._core.arrays import Reals
from lowvar._core.containers import in_memory, labels_along, with_nulls_as_none

_GAS_CONSTANT = 8.31446261815324e-3  # kJ / (mol K)
_KILOJOULES = {"kJ/mol": 1.0, "kcal/mol": 4.184}
_SCALARS = {float, int, bool, str, np.float64, np.float32, np.int64}


def thermal_energy(value: object, name: str) -> float:
    """kT in the unit that alchemlyb's `attrs` give; 1 for anything without a unit."""
    attrs = getattr(value, "attrs", None)
    if not isinstance(attrs, dict) or attrs.get("energy_unit", "kT") == "kT":
        return 1.0
    unit, temperature = attrs["energy_unit"], attrs.get("temperature")
    if unit not in _KILOJOULES:
        raise ValueError(
            f"{name} has the energy_unit {unit!r} in its attrs; use 'kT', 'kJ/mol' or 'kcal/mol'"
        )
    if not (isinstance(temperature, int | float | np.integer | np.floating) and temperature > 0):
        raise ValueError(
            f"{name} is in {unit}, so it needs a temperature, not {temperature!r}; "
            "set its attrs['temperature'] in kelvin"
        )
    return _GAS_CONSTANT * float(temperature) / _KILOJOULES[unit]


def unwrapped(value: object, name: str, in_kt: bool = False) -> object:
    """`value` in a form that `np.asarray` reads without loss of meaning.

    Masked entries are refused, at any depth of nesting, and labelled rows are put in one order.
    With `in_kt`, energies that state a unit are divided by kT.
    """
    if type(value) is np.ndarray and value.dtype.kind != "O":
        return value
    if isinstance(value, list | tuple | deque):
        if set(map(type, value)) <= _SCALARS:
            return value
        last, item_name = Axis(), f"an entry of {name}"
        return [unwrapped(_aligned(item, last, item_name), name, in_kt) for item in value]
    value = with_nulls_as_none(in_memory(value))
    if isinstance(value, np.ndarray):
        if np.ma.is_masked(value):
            raise ValueError(f"{name} has masked entries; fill or drop them")
        if value.dtype.kind == "O" and value.ndim > 0:
            unwrapped(value.ravel().tolist(), name)
        return value
    unit = thermal_energy(value, name) if in_kt else 1.0
    return value if unit == 1 else real_array(value, name) / unit


def _aligned(item: object, last: Axis, name: str) -> object:
    return last.rows(item, name) if labels_along(item, 1) is None else last.columns(item, name)


def real_array(value: object, name: str, in_kt: bool = False) -> Reals:
    """An aligned array of floats. A narrow float type is kept, so that its rounding is detected."""
    plain = unwrapped(value, name, in_kt)
    try:
        array = np.asarray(plain)
        if array.dtype.kind == "O" and value is not None:
            array = array.astype(np.float64)
    except (TypeError, ValueError) as error:
        raise TypeError(f"{name} must be an array of real numbers: {error}") from None
    dtype = array.dtype
    if dtype.kind == "f" and dtype.itemsize <= 8:
        return array if dtype.isnative and array.flags.aligned else array.astype(dtype.type)
    if dtype.kind == "c":
        raise TypeError(f"{name} is complex; give the real and imaginary parts as two columns")
    if dtype.kind not in "biuf":
        raise TypeError(f"{name} must be an array of real numbers, not {reprlib.repr(value)}")
    return array.astype(np.float64)


def _is_missing(label: object) -> bool:
    # pandas' NA is neither equal nor unequal to itself.
    same = label == label
    return label is None or not (isinstance(same, bool | np.bool_) and same)


def label_array(value: object, name: str) -> NDArray[np.generic]:
    """One label for each row, with none missing."""
    plain = unwrapped(value, name)
    array = np.asarray(plain)
    if array.ndim != 1 or array.size == 0:
        raise ValueError(f"{name} must hold one label for each row, not shape {array.shape}")
    if array.dtype.kind in "biu":
        return array
    missing: NDArray[np.bool_]
    # NumPy turns a NaN in a list of strings into "nan".
    if array.dtype.kind == "O" or (array.dtype.kind == "U" and isinstance(plain, list | tuple)):
        missing = np.array([_is_missing(label) for label in cast("list[object]", plain)])
    else:
        missing = array != array
    if missing.any():
        raise ValueError(
            f"{name} has a missing label, in row {np.argmax(missing)}; drop such rows, or give "
            "them a label of their own"
        )
    return array
