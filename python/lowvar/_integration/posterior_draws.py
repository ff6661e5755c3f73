"""Posterior draws as one table, from arrays, frames, dicts, xarray and ArviZ."""

import re
from collections.abc import Container, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Protocol, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Floats
from lowvar._core.foreign_types import DataFrame
from lowvar._core.labels import Labels, is_frame

# For each variable, the columns of its entries, in its own shape.
Layout: TypeAlias = dict[Hashable, NDArray[np.intp]]

# Fewer draws than this in each of many chains are likelier to be emcee's walkers.
_SHORTEST_CHAIN = 10
_CHAIN = ("chain__", ".chain", "chain")
_STEP = ("iter__", ".iteration", "draw", "draw__", ".draw")
# Of PyMC, NumPyro and emcee. In a frame such a name could be a parameter, which goes by position.
_STATISTICS = {"lp", "log_prob", "diverging", "potential_energy", "accept_prob", "acceptance_rate"}
_STATISTICS |= {"n_steps", "num_steps", "tree_depth", "step_size"}
_TRANSFORMED = re.compile(r"(.+)_(log|logodds|interval|simplex|ordered|circular|zerosum)__")
_ENTRY = re.compile(r"(.+?)(\[.+\]|(?:\.\d+)+)")


class DataArray(Protocol):
    dims: tuple[Hashable, ...]

    def transpose(self, *dims: object) -> "DataArray": ...


class DataTree(Protocol):
    children: Iterable[str]


@dataclass(frozen=True)
class Draws:
    table: Floats  # the chains, one after another
    chains: int
    labels: Labels | None = None  # of the columns
    layout: Layout = field(default_factory=dict)
    by_name: bool = False  # whether the log posterior takes a dict
    left_out: Labels = ()  # the keys that were dropped as sampler statistics


def read_draws(draws: object, wanted: Container[Hashable]) -> Draws:
    """The `wanted` names are parameters, even if samplers use them for their statistics."""
    variables = _variables(draws)
    if variables is not None:
        return _from_variables(variables, wanted)
    if {"chain", "draw"} <= set(getattr(draws, "dims", ())):
        ordered = arguments.numeric(cast(DataArray, draws).transpose("chain", "draw", ...), "draws")
        return Draws(ordered.reshape(np.prod(ordered.shape[:2]), -1), len(ordered))
    if is_frame(draws) and hasattr(draws, "iloc"):
        return _from_frame(draws)
    array = arguments.numeric(draws, "draws")
    if array.ndim not in (1, 2, 3) or array.size == 0:
        raise ValueError(f"draws must be (draws, dim) or (chains, draws, dim), not {array.shape}")
    if array.ndim == 3 and array.shape[0] > array.shape[1] and _steps_come_first(array):
        raise ValueError(
            f"draws of shape {array.shape} seem to have the draws first, not the chains; "
            "for emcee's (draws, chains, dim), pass draws.swapaxes(0, 1)"
        )
    table = array.reshape(-1, array.shape[-1] if array.ndim > 1 else 1)
    return Draws(table, len(array) if array.ndim == 3 else 1)


def _steps_come_first(draws: Floats) -> bool:
    """Whether neighbours are closer along the first axis, as successive draws of a chain are."""
    chains, length = draws.shape[:2]
    if length < _SHORTEST_CHAIN:
        return True
    with np.errstate(all="ignore"):
        across, along = (np.abs(np.diff(draws, axis=k)).mean(axis=(0, 1)) for k in (0, 1))
        ratios = across / along
    ratios = ratios[np.isfinite(ratios)]
    noise = 4 / np.sqrt(chains * length)  # of the ratio, for independent draws
    return bool(ratios.size and ratios.mean() < 1 - max(noise, 0.05))


def _is_sampler_column(name: Hashable, names: Iterable[Hashable]) -> bool:
    """Stan's lp__ and the like, and PyMC's sigma_log__ beside sigma itself."""
    if not isinstance(name, str) or not name.endswith("__"):
        return name in (".chain", ".iteration", ".draw")
    transformed = _TRANSFORMED.fullmatch(name)
    return transformed is None or transformed[1] in names


def _variables(draws: object) -> Mapping[Hashable, object] | None:
    """Of a dict or a Dataset, or of the posterior group of an InferenceData or a DataTree."""
    if not isinstance(draws, Mapping):
        return None
    # Look on the class, since each variable is also an attribute of the object.
    is_tree = hasattr(type(draws), "children")
    groups = list(cast(DataTree, draws).children) if is_tree else []
    if groups or type(draws).__name__ == "InferenceData":
        if "posterior" not in draws:
            raise ValueError(f"draws has no posterior group, only {groups or list(draws)}")
        draws = draws["posterior"]
    return cast("Mapping[Hashable, object]", getattr(draws, "data_vars", draws))


def _from_variables(variables: Mapping[Hashable, object], wanted: Container[Hashable]) -> Draws:
    rows, arrays, stated = Axis(), {}, set()
    for name, value in variables.items():
        own = _is_sampler_column(name, variables) or name in {*_STATISTICS, *_CHAIN, *_STEP}
        if own and name not in wanted:
            continue
        if hasattr(value, "dims") and hasattr(value, "coords"):
            leading = _sampling_dimensions(cast(DataArray, value), name)
            value = cast(DataArray, value).transpose(*leading, ...)
            stated.add(len(leading))
        arrays[name] = arguments.numeric(rows.rows(value, str(name)), f"parameter {name}")
    if not arrays:
        raise ValueError(f"draws holds no parameter, only {list(variables)}")
    axes = max(stated) if stated else _sampling_axes(arrays.values())
    first, size = next((name, array.shape[:axes]) for name, array in arrays.items())
    layout: Layout = {}
    labels: list[Hashable] = []
    for name, array in arrays.items():
        if array.shape[:axes] != size or array.ndim < axes or array.size == 0:
            raise ValueError(
                f"each parameter must have the same draws, but {name} has the shape {array.shape}"
                + ("" if name == first else f" and {first} has {arrays[first].shape}")
            )
        shape = array.shape[axes:]
        layout[name] = len(labels) + np.arange(np.prod(shape, dtype=int)).reshape(shape)
        labels += [f"{name}{list(index)}" if index else name for index in np.ndindex(shape)]
    table = np.hstack([array.reshape(np.prod(size), -1) for array in arrays.values()])
    left_out = tuple(name for name in variables if name not in arrays)
    return Draws(table, size[0] if axes == 2 else 1, tuple(labels), layout, True, left_out)


def _sampling_dimensions(variable: DataArray, name: Hashable) -> tuple[str, ...]:
    for leading in ("chain", "draw"), ("draw",), ("sample",):
        if set(leading) <= set(variable.dims):
            return leading
    raise ValueError(
        f"parameter {name} has the dimensions {variable.dims}; name those of the sampler "
        "chain and draw"
    )


def _sampling_axes(arrays: Iterable[Floats]) -> int:
    """2 for (chains, draws), if the first axis alone would be too few draws of so many numbers."""
    shapes = [array.shape for array in arrays]
    if min(map(len, shapes)) < 2 or len({shape[:2] for shape in shapes}) > 1:
        return 1
    return 2 if shapes[0][0] < 2 * sum(np.prod(shape[1:]) for shape in shapes) else 1


def _from_frame(frame: DataFrame) -> Draws:
    counters = {name: _counter(frame, name) for name in (*_CHAIN, *_STEP)}
    kept = [
        j
        for j, name in enumerate(frame.columns)
        if not _is_sampler_column(name, frame.columns) and counters.get(name) is None
    ]
    labels = tuple(frame.columns[kept])
    table = arguments.table(frame.iloc[:, kept], "draws")
    if table.size == 0:
        raise ValueError(f"draws holds no parameter: it has the shape {frame.shape}")
    chain, step = (
        next((counters[name] for name in names if counters[name] is not None), None)
        for names in (_CHAIN, _STEP)
    )
    if chain is None:
        return Draws(table, 1, labels, _layout_of(labels))
    lengths = np.unique(chain, return_counts=True)[1]
    chains = len(lengths) if (lengths == lengths[0]).all() else 1
    order = np.lexsort([chain] if step is None else [step, chain])
    return Draws(table[order], chains, labels, _layout_of(labels))


def _counter(frame: DataFrame, name: str) -> NDArray[np.generic] | None:
    """A column or a level of the index, if it holds whole numbers."""
    if list(frame.columns).count(name) == 1:
        values = np.asarray(frame[name])
    elif name in frame.index.names:
        values = np.asarray(frame.index.get_level_values(name))
    else:
        return None
    return values if values.dtype.kind in "iuf" and not (values % 1).any() else None


def _layout_of(labels: Labels) -> Layout:
    """The arrays whose entries are named as ``p[0]``, ``S[1,2]``, ``S.1.2`` or ``b[north]``."""
    entries: dict[str, dict[tuple[int, ...], int]] = {}
    words: dict[tuple[str, int, str], int] = {}  # in the order in which they come

    def number(name: str, axis: int, index: str) -> int:
        return (
            int(index) if index.isdecimal() else words.setdefault((name, axis, index), len(words))
        )

    for j, label in enumerate(labels):
        if isinstance(label, str) and (match := _ENTRY.fullmatch(label)):
            name, suffix = match.groups()
            parts = suffix[1:-1].split(",") if suffix[0] == "[" else suffix[1:].split(".")
            index = tuple(number(name, axis, part.strip()) for axis, part in enumerate(parts))
            entries.setdefault(name, {})[index] = j
    layout: Layout = {}
    for name, columns in entries.items():
        shape = [len(set(along)) for along in zip(*columns)]
        ordered = np.array([columns[index] for index in sorted(columns)])
        layout[name] = ordered.reshape(shape) if np.prod(shape) == ordered.size else ordered
    return layout
