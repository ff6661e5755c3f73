"""The state and the time of each row of an alchemlyb frame."""

import reprlib
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lowvar._core.arrays import Floats
from lowvar._core.labels import Frame


class Origins(NamedTuple):
    """For each row of a frame, the number of the column that it was drawn from, and its time."""

    columns: NDArray[np.int64]
    times: NDArray[np.generic]


def frame_origins(frame: Frame) -> Origins:
    """An alchemlyb frame is indexed by time and then by the state that was sampled."""
    if frame.index.nlevels < 2:
        raise ValueError("the frame's index must be (time, state), as alchemlyb's is; or give N_k")
    codes, sampled = frame.index.droplevel(0).factorize()
    states = list(frame.columns)
    unknown = [state for state in sampled.tolist() if state not in states]
    if unknown or (codes < 0).any():
        raise ValueError(
            f"the frame has draws from the states {reprlib.repr(unknown or [np.nan])}, which are "
            "not columns; its index must be the time, and then the state"
        )
    numbers = np.array([states.index(state) for state in sampled.tolist()], dtype=np.int64)
    columns, times = numbers[codes], np.asarray(frame.index.get_level_values(0))
    if (times != times).any() or (times == times[:1]).all():
        # The times are missing or all equal, so number each state's rows from 0 instead.
        order = np.argsort(columns, kind="stable")
        times = np.empty_like(order)
        times[order] = np.arange(len(order)) - np.searchsorted(columns[order], columns[order])
    return Origins(columns, times)


def _times_are_distinct(origins: Origins) -> bool:
    """A quick test, which passes the usual frame: state after state, each in order of time."""
    columns, times = origins
    rises = (columns[1:] == columns[:-1]) & np.greater(times[1:], times[:-1])
    return bool((rises | (columns[1:] > columns[:-1])).all())


def in_separate_chains(
    origins: Origins, energies: Floats
) -> tuple[Origins, NDArray[np.bool_] | None]:
    """Tells apart the rows that share a state and a time.

    With the same energies they are one draw, written again after a restart. The mask of the
    distinct rows is None if there are no others. With other energies they are from repeats of the
    simulation, and each repeat gets times after those of the one before.
    """
    if _times_are_distinct(origins):
        return origins, None
    ranks = np.unique(origins.times, return_inverse=True)[1]
    span = ranks.max() + 1
    keys = origins.columns * span + ranks
    if len(np.unique(keys)) == len(keys):
        return origins, None
    rows = np.ascontiguousarray(np.column_stack([keys, energies]))
    whole_rows = rows.view(np.dtype((np.void, rows[0].nbytes))).ravel()
    _, first, same = np.unique(whole_rows, return_index=True, return_inverse=True)
    order = np.lexsort([first, keys[first]])
    repeat = np.empty_like(order)
    repeat[order] = np.arange(len(order)) - np.searchsorted(keys[first][order], keys[first][order])
    distinct = first[same] == np.arange(len(keys))
    return Origins(
        origins.columns, ranks + span * repeat[same]
    ), None if distinct.all() else distinct


def without_repeats(table: Floats, distinct: NDArray[np.bool_] | None) -> Floats:
    return table[distinct] if distinct is not None and len(table) == len(distinct) else table
