"""The bounds of a density's parameters."""

from collections.abc import Mapping, Sequence
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import axis_of
from lowvar._core.arrays import Array, SupportsArray
from lowvar._core.labels import column_labels, is_frame, position

Sides: TypeAlias = Sequence[float | None] | Array | None
Bounds: TypeAlias = Sequence[Sides] | Mapping[str, Sides] | Mapping[int, Sides] | SupportsArray


def _by_parameter(bounds: Bounds, draws: object, dim: int) -> Sequence[Sides]:
    if isinstance(bounds, Mapping):
        named = {position(key, column_labels(draws), dim): pair for key, pair in bounds.items()}
        return [named.get(j) for j in range(dim)]
    ordered = axis_of(draws, 1, "draws").rows(bounds, "bounds")
    return cast(Sequence[Sides], np.asarray(ordered) if is_frame(ordered) else ordered)


def lower_and_upper(
    bounds: Bounds | None, draws: object, dim: int
) -> tuple[list[float] | None, list[float] | None]:
    if bounds is None:
        return None, None
    pairs = [(None, None) if pair is None else pair for pair in _by_parameter(bounds, draws, dim)]
    if not all(np.shape(cast(ArrayLike, pair)) == (2,) for pair in pairs):
        raise ValueError(f"bounds must hold a (low, high) pair for each parameter, not {bounds!r}")
    lower, upper = (
        [endless if pair[side] is None else arguments.real(pair[side], "bounds") for pair in pairs]
        for side, endless in enumerate((-np.inf, np.inf))
    )
    return lower, upper
