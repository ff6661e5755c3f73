"""The base of every public object: immutable, compared by value, pickled with a version."""

import dataclasses
import inspect
import sys
from collections.abc import Mapping
from typing import TypedDict

import numpy as np

from lowvar._core.checksum import checksum

# A change to any class's fields needs a new version, and a migration in __setstate__.
FORMAT_VERSION = 3
# What each field that an earlier version lacked is taken to be.
_ADDED_FIELDS: Mapping[str, object] = (
    dict.fromkeys(["_assets", "_coordinates", "_rows", "adaptation", "lower", "upper", "payment"])
    | dict.fromkeys(["_one_correlation", "_quotes", "asset_correlation", "cash_dividends", "jumps"])
    | dict.fromkeys(["levels", "test", "error_budget", "_distinct"])
    | {"_error_correlations": {}, "_sources": (), "_disagreements": ()}
    | {"_output_diagnostics": (), "_temperature": None, "continuous": False}
)


class State(TypedDict):
    version: int
    fields: dict[str, object]
    checksum: int  # since version 3


def state_of(fields: dict[str, object]) -> State:
    return {
        "version": FORMAT_VERSION,
        "fields": fields,
        "checksum": checksum((FORMAT_VERSION, fields)),
    }


def require_readable(thing: object, state: State) -> None:
    if state["version"] > FORMAT_VERSION:
        raise ValueError(
            f"this {type(thing).__name__} has format version {state['version']}, "
            f"but this lowvar reads up to {FORMAT_VERSION}; upgrade it"
        )
    if (state["version"] >= 3 or "checksum" in state) and state.get("checksum") != checksum(
        (state["version"], state["fields"])
    ):
        raise ValueError(f"this stored {type(thing).__name__} is damaged: its checksum differs")


def _comparable(value: object) -> object:
    if isinstance(value, np.ndarray):
        return value.shape, value.tobytes()
    if isinstance(value, dict):
        return tuple((key, _comparable(entry)) for key, entry in value.items())
    if isinstance(value, tuple):
        return tuple(map(_comparable, value))
    return "nan" if isinstance(value, float) and value != value else value


@dataclasses.dataclass(frozen=True, eq=False)
class Stored:
    def _set(self, **attributes: object) -> None:
        for name, value in attributes.items():
            if isinstance(value, np.ndarray):
                value = value.view()
                value.flags.writeable = False
            object.__setattr__(self, name, value)

    def _fields(self) -> dict[str, object]:
        return {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}

    def __post_init__(self) -> None:
        self._set(**self._fields())

    def __getstate__(self) -> State:
        return state_of(self._fields())

    def __setstate__(self, state: State) -> None:
        require_readable(self, state)
        if state["version"] < FORMAT_VERSION:
            names = {field.name for field in dataclasses.fields(self)}
            self._set(**{k: v for k, v in _ADDED_FIELDS.items() if k in names})
        self._set(**state["fields"])
        self.__post_init__()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Stored) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> object:
        compared = (getattr(self, f.name) for f in dataclasses.fields(self) if f.compare)
        return type(self), _comparable(tuple(compared))


def _hide_private_fields(cls: type) -> None:
    """They are arguments only so that `dataclasses.replace` carries them over."""
    signature = inspect.signature(cls)
    public = [p for p in signature.parameters.values() if not p.name.startswith("_")]
    cls.__init__.__signature__ = signature.replace(  # type: ignore[misc]
        parameters=[inspect.Parameter("self", inspect.Parameter.POSITIONAL_OR_KEYWORD), *public]
    )


def publish(package: str) -> None:
    """Make pickles and help name each public object by its package, not by a private module."""
    module = sys.modules[package]
    for name in module.__all__:
        thing = getattr(module, name)
        if callable(thing):
            thing.__module__ = package
        if any(field.startswith("_") for field in getattr(thing, "__dataclass_fields__", ())):
            _hide_private_fields(thing)
