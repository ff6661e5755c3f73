"""The bounds of a density's parameters."""

from collections.abc import Mapping, Sequence
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array, SupportsArray
from lowvar._core.containers import is_table
from lowvar._core.labels import position

Sides: TypeAlias = Sequence[float | None] | Array | None
Bounds: TypeAlias = Sequence[Sides] | Mapping[str, Sides] | Mapping[int, Sides] | SupportsArray


def by_parameter(bounds: object, parameters: Axis) -> Sequence[Sides]:
    """From a sequence, or a frame with a row for each parameter."""
    if not np.iterable(bounds):
        raise TypeError(f"bounds must hold a (low, high) pair for each parameter, not {bounds!r}")
    ordered = parameters.rows(bounds, "bounds")
    return list(np.asarray(ordered) if is_table(ordered) else cast(Sequence[Sides], ordered))


def sides_of(bounds: Sequence[Sides]) -> tuple[list[float], list[float]]:
    pairs = [(None, None) if pair is None else pair for pair in bounds]
    if not all(np.shape(cast(ArrayLike, pair)) == (2,) for pair in pairs):
        raise ValueError(f"bounds must hold a (low, high) pair for each parameter, not {bounds!r}")
    lower, upper = (
        [infinity if pair[side] is None else arguments.real(pair[side], "bounds") for pair in pairs]
        for side, infinity in enumerate((-np.inf, np.inf))
    )
    return lower, upper


def lower_and_upper(
    bounds: Bounds | None, dim: int
) -> tuple[list[float] | None, list[float] | None]:
    if bounds is None:
        return None, None
    if isinstance(bounds, Mapping):
        named = {position(key, None, dim): pair for key, pair in bounds.items()}
        return sides_of([named.get(j) for j in range(dim)])
    return sides_of(by_parameter(bounds, Axis()))
