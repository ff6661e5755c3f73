"""Posterior draws as one table, from arrays, frames, dicts, xarray and ArviZ."""

import re
from collections.abc import Callable, Container, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Protocol, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Floats
from lowvar._core.containers import column_labels, in_memory, labels_along, take
from lowvar._core.labels import Index, Labels

# For each variable, the columns of its entries, in its own shape.
Layout: TypeAlias = dict[Hashable, NDArray[np.intp]]

# Fewer draws than this in each of many chains are likelier to be emcee's walkers.
_SHORTEST_CHAIN = 10
_CHAIN = ("chain__", ".chain", "chain")
_STEP = ("iter__", ".iteration", "draw", "draw__", ".draw")
# Of PyMC, NumPyro and emcee. In a frame such a name could be a parameter, which goes by position.
_STATISTICS = {"lp", "log_prob", "diverging", "potential_energy", "accept_prob", "acceptance_rate"}
_STATISTICS |= {"n_steps", "num_steps", "tree_depth", "step_size"}
_STANS = {"lp", "accept_stat", "stepsize", "treedepth", "n_leapfrog", "divergent", "energy"}
_STANS |= {"log_p", "log_g", "lp_approx", "path", "int_time", "chain", "iter", "draw"}
_ENTRY = re.compile(r"(.+?)(\[.+\]|(?:\.\d+)+)")


class DataArray(Protocol):
    dims: tuple[Hashable, ...]
    indexes: Container[Hashable]

    def transpose(self, *dims: object) -> "DataArray": ...
    def sortby(self, name: str, /) -> "DataArray": ...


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


def read_draws(draws: object, wanted: Container[Hashable], suits: Callable[[Draws], bool]) -> Draws:
    """The `wanted` names are parameters, even if samplers use them for their statistics.

    Where the shapes leave two readings, `suits` tells whether the log posterior takes one.
    """
    variables = _variables(draws)
    if variables is not None:
        return _from_variables(variables, wanted, suits)
    if {"draw", "sample"} & set(getattr(draws, "dims", ())):
        values, axes = _in_sampling_order(cast(DataArray, draws), "draws")
        size = values.shape[:axes]
        return Draws(values.reshape(np.prod(size), -1), size[0] if axes == 2 else 1)
    if column_labels(draws) is not None:
        return _from_frame(in_memory(draws))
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
    return name[:-2] in _STANS or name[:-2].rpartition("_")[0] in names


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


def _from_variables(
    variables: Mapping[Hashable, object],
    wanted: Container[Hashable],
    suits: Callable[[Draws], bool],
) -> Draws:
    rows, arrays, stated = Axis(), {}, set()
    for name, value in variables.items():
        own = _is_sampler_column(name, variables) or name in {*_STATISTICS, *_CHAIN, *_STEP}
        if own and name not in wanted:
            continue
        if hasattr(value, "dims") and hasattr(value, "coords"):
            arrays[name], axes = _in_sampling_order(cast(DataArray, value), f"parameter {name}")
            stated.add(axes)
        else:
            arrays[name] = arguments.numeric(rows.rows(value, str(name)), f"parameter {name}")
    if not arrays:
        raise ValueError(f"draws holds no parameter, only {list(variables)}")
    read = partial(_from_arrays, arrays, tuple(name for name in variables if name not in arrays))
    shapes = [array.shape for array in arrays.values()]
    if stated or min(map(len, shapes)) < 2 or len({shape[:2] for shape in shapes}) > 1:
        return read(max(stated, default=1))
    if shapes[0][0] < 2 * sum(np.prod(shape[1:]) for shape in shapes):
        return read(2)  # the first axis alone would be too few draws of so many numbers
    if shapes[0][1] < _SHORTEST_CHAIN or not suits(read(2)):
        return read(1)
    if not suits(read(1)):
        return read(2)
    raise ValueError(
        f"draws of shape {shapes[0]} could be (chains, draws) or (draws, entries), and "
        "log_posterior takes either; join the chains into one axis, or for entries add a first "
        "axis of length 1"
    )


def _from_arrays(arrays: Mapping[Hashable, Floats], left_out: Labels, axes: int) -> Draws:
    """With 2 `axes` they start with (chains, draws), and with 1 with (draws,)."""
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
    return Draws(table, size[0] if axes == 2 else 1, tuple(labels), layout, True, left_out)


def _in_sampling_order(variable: DataArray, name: str) -> tuple[Floats, int]:
    """Its values with the sampler's axes first, and how many those are."""
    if "sample" in variable.dims and "sample" in variable.indexes:
        variable = variable.sortby("sample")  # ArviZ's extract stacks the chains, and may shuffle
    for leading in ("chain", "draw"), ("draw",), ("sample",):
        if set(leading) <= set(variable.dims):
            return arguments.numeric(variable.transpose(*leading, ...), name), len(leading)
    raise ValueError(
        f"{name} has the dimensions {variable.dims}; name those of the sampler chain and draw"
    )


def _from_frame(frame: object) -> Draws:
    names = column_labels(frame) or ()
    counters = {name: _counter(frame, names, name) for name in (*_CHAIN, *_STEP)}
    kept = [
        j
        for j, name in enumerate(names)
        if not _is_sampler_column(name, names) and counters.get(cast(str, name)) is None
    ]
    labels = tuple(names[j] for j in kept)
    table = arguments.table(take(frame, kept, 1), "draws")
    if table.size == 0:
        raise ValueError(f"draws holds no parameter: its columns are {list(names)}")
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


def _counter(frame: object, names: Labels, name: str) -> NDArray[np.generic] | None:
    """A column or a level of the index, if it holds whole numbers."""
    rows = labels_along(frame, 0)
    if names.count(name) == 1:
        values = np.asarray(take(frame, [names.index(name)], 1)).ravel()
    elif name in getattr(rows, "names", ()):
        values = np.asarray(cast(Index, rows).get_level_values(name))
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
