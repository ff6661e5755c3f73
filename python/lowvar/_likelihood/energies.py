"""The matrix of a fit and its counts, from our layout and those of pymbar and alchemlyb."""

from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lowvar._core import arguments
from lowvar._core.alignment import Axis, axis_of
from lowvar._core.arrays import Array, Floats
from lowvar._core.containers import (
    AxisLabels,
    column_labels,
    in_memory,
    labels_along,
    ndim,
    portable,
)
from lowvar._core.labels import Frame, Labels, is_frame
from lowvar._likelihood.dask_array import DaskArray, is_dask, with_known_chunks
from lowvar._likelihood.origins import Origins, frame_origins, in_separate_chains
from lowvar._likelihood.swapped_axes import require_states_in_order


@dataclass(frozen=True)
class Matrix:
    """Log q, or reduced energies, -log q, which `mbar` passes on without a negated copy."""

    values: Floats | DaskArray
    labels: Labels | None
    rows: AxisLabels | None
    origins: Origins | None = None
    temperature: float | None = None
    u_kn: Floats | DaskArray | None = None  # if the values are its transpose
    distinct: NDArray[np.bool_] | None = None  # the rows to fit, if some are written twice


def read_matrix(value: object, name: str) -> Floats | DaskArray:
    array = (
        with_known_chunks(value, name)
        if is_dask(value)
        else arguments.numeric(value, name, in_kt=True)
    )
    if array.ndim != 2:
        raise ValueError(f"{name} must have two dimensions, not shape {array.shape}")
    return array


def read_counts(counts: object, labels: Labels | None) -> Array:
    columns = axis_of(None, 1, "the columns") if labels is None else Axis(labels, "the columns")
    return arguments.frozen(columns.entries(counts, "counts"), "counts", 1)


def read_steps(steps: object) -> Array:
    """Only their order counts, so dates and other labels become ranks."""
    times: np.ma.MaskedArray[tuple[int, ...], np.dtype[np.generic]]
    times = np.ma.asarray(cast(ArrayLike, steps))
    if times.dtype.kind not in "biuf" and times.ndim == 1:
        ranks = np.unique(times.data, return_inverse=True)[1]
        times = np.ma.array(ranks, mask=np.ma.getmaskarray(times) | (times.data != times.data))
    return arguments.frozen(times, "steps", 1)


def read_energies(u: object, given_counts: object) -> tuple[Matrix, object]:
    """The energies with a row for each draw, and the counts."""
    u = u if is_dask(u) else in_memory(u)
    if is_frame(u) and (given_counts is None or _has_states_as_columns(u, given_counts)):
        kelvin = getattr(u, "attrs", {}).get("temperature")
        matrix = read_matrix(u, "u_kn")
        energies = Matrix(matrix, tuple(u.columns), labels_along(u, 0), temperature=kelvin)
        if given_counts is not None and not _names_its_states(u):
            return energies, given_counts
        origins, distinct = in_separate_chains(frame_origins(u), cast(Floats, matrix))
        return replace(energies, origins=origins, distinct=distinct), _frame_counts(
            u, origins, given_counts
        )
    if given_counts is None:
        raise TypeError("N_k is needed, unless u_kn is an alchemlyb frame")
    if ndim(u) == 3:
        return _pooled(u, read_counts(given_counts, None))
    u_kn = read_matrix(u, "u_kn")
    if _has_states_as_columns(u, given_counts):
        return Matrix(u_kn, column_labels(u), labels_along(u, 0)), given_counts
    states = portable(labels_along(u, 0))
    labels = None if states is None else tuple(states)
    return Matrix(u_kn.T, labels, labels_along(u, 1), u_kn=u_kn), given_counts


def _has_states_as_columns(table: object, counts: object) -> bool:
    states = np.size(cast(ArrayLike, Axis().entries(counts, "N_k")))
    return np.shape(cast(ArrayLike, table))[0] != states == len(column_labels(table) or ())


def _names_its_states(frame: Frame) -> bool:
    index = frame.index
    return index.nlevels > 1 and len(index) > 0 and next(iter(index.droplevel(0))) in frame.columns


def _frame_counts(frame: Frame, origins: Origins, given: object) -> NDArray[np.intp]:
    states = tuple(frame.columns)
    counts = np.bincount(origins.columns, minlength=len(states))
    if given is not None:
        stated = read_counts(given, states)
        if not np.array_equal(stated, counts):
            raise ValueError(
                f"N_k is {stated.tolist()}, but the frame's index gives {counts.tolist()}; "
                "leave N_k out"
            )
    return counts


def _pooled(u_kln: object, counts: Array) -> tuple[Matrix, Array]:
    """``u_kln[k, l, n]`` is draw n of state k under state l. Past ``N_k[k]`` it is padding."""
    whole = cast("list[ArrayLike]", u_kln.compute() if is_dask(u_kln) else u_kln)
    # Masks are kept, and refused later only where they are not on the padding.
    blocks: list[NDArray[np.generic]] = [np.ma.asarray(block) for block in whole]
    states = len(blocks[0])
    sizes = arguments.wholes(counts, "N_k")
    if not (
        len(blocks) <= len(sizes) <= states
        and not any(sizes[len(blocks) :])
        and all(size <= block.shape[1] for size, block in zip(sizes, blocks))
    ):
        raise ValueError(
            f"u_kln of shape {(len(blocks), *blocks[0].shape)} must be (sampled states, states, "
            f"draws), with room for the draws that N_k counts: {list(sizes)}"
        )
    kept = [arguments.numeric(block[:, :size], "u_kln").T for size, block in zip(sizes, blocks)]
    require_states_in_order(kept)
    return Matrix(np.concatenate(kept), None, None), np.pad(counts, (0, states - len(counts)))
