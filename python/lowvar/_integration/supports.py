"""The bounds and other constraints of a posterior's parameters."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Literal, TypeAlias, TypeVar, cast, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import SupportsArray
from lowvar._core.backend import extension
from lowvar._core.labels import position
from lowvar._integration.bounds import Sides, by_parameter, sides_of
from lowvar._integration.posterior_draws import Draws

Kind: TypeAlias = Literal["simplex", "ordered", "covariance", "correlation", "circular"]
Constraint: TypeAlias = Sides | tuple[ArrayLike | None, ArrayLike | None] | Kind
Key = TypeVar("Key", bound=Hashable)
Constraints: TypeAlias = Sequence[Constraint] | Mapping[Key, Constraint] | SupportsArray


def read_space(
    bounds: Constraints[Key] | None, draws: Draws
) -> tuple[list[float], list[float], list[extension.Support]]:
    """The lower and the upper bound of each column, and the other constraints."""
    width = draws.table.shape[1]
    pairs: list[object] = [None] * width
    supports: list[extension.Support] = []
    claimed = np.zeros(width, bool)
    for name, columns, constraint in _entries(bounds, draws):
        if claimed[columns].any():
            raise ValueError(f"bounds constrains parameter {name} twice")
        claimed[columns] = True
        if isinstance(constraint, str):
            supports += _supports(constraint, columns, name)
        elif constraint is not None:
            for j, pair in zip(np.ravel(columns), _pairs(constraint, columns.shape, name)):
                pairs[j] = pair
    return *sides_of(cast(list[Sides], pairs)), supports


def _entries(
    bounds: Constraints[Key] | None, draws: Draws
) -> list[tuple[object, NDArray[np.intp], object]]:
    """Each constraint, with the name and the columns of its parameter."""
    width = draws.table.shape[1]
    if bounds is None or isinstance(bounds, Mapping):
        return [(key, _columns(key, draws), value) for key, value in (bounds or {}).items()]
    if draws.by_name or isinstance(bounds, str):
        example = next(iter(draws.layout), tuple(range(width)))
        raise TypeError(
            f"bounds must map parameters to constraints, as in {{{example!r}: (0, None)}} or "
            f"{{{example!r}: 'simplex'}}, not be {bounds!r}"
        )
    numbered = draws.labels == tuple(range(width))
    each = by_parameter(bounds, Axis(range(width) if numbered else draws.labels, "draws"))
    if len(each) != width:
        raise ValueError(
            f"bounds must have one pair for each of the {width} parameters, not {len(each)}"
        )
    return [((draws.labels or range(width))[j], np.array(j), each[j]) for j in range(width)]


def _columns(key: Hashable, draws: Draws) -> NDArray[np.intp]:
    """Of a variable, of one column, or of a tuple of columns."""
    labels = draws.labels or ()
    if key in draws.layout and (draws.by_name or key not in labels):
        return draws.layout[key]
    if isinstance(key, tuple) and key not in labels:
        return np.array([j for part in key for j in np.ravel(_columns(part, draws))], np.intp)
    if draws.by_name and key not in labels:
        raise ValueError(f"bounds names {key!r}, but the parameters are {list(draws.layout)}")
    return np.array(position(key, draws.labels, draws.table.shape[1]))


def _pairs(sides: object, shape: tuple[int, ...], name: object) -> list[tuple[object, ...]]:
    """Each side is None, a number, or an array with one for each entry."""
    pair = list(sides) if np.iterable(sides) else []
    if len(pair) != 2 or any(hasattr(side, "iloc") or hasattr(side, "coords") for side in pair):
        raise ValueError(
            f"bounds must hold a (low, high) pair for parameter {name}, of numbers or plain "
            f"arrays, or one of {list(get_args(Kind))}; not {sides!r}"
        )
    try:
        return list(zip(*(np.broadcast_to(np.array(side, object), shape).flat for side in pair)))
    except ValueError:
        raise ValueError(f"the bounds of parameter {name} do not fit its shape {shape}") from None


def _supports(kind: str, columns: NDArray[np.intp], name: object) -> list[extension.Support]:
    """One for each vector along the last axis, or each matrix along the last two."""
    arguments.choice(kind, f"the constraint on parameter {name}", Kind)
    if kind == "circular":
        return [extension.Support.circular(j) for j in np.ravel(columns).tolist()]
    is_matrix = kind in ("covariance", "correlation")
    own = columns.shape[-2:] if is_matrix else columns.shape[-1:]
    if not own or len(set(own)) > 1 or columns.size == 0:
        wanted = "a square matrix" if is_matrix else "a vector"
        raise ValueError(
            f"{kind!r} needs {wanted}, but parameter {name} has the shape {columns.shape}; name "
            "several columns together as a tuple"
        )
    support = getattr(extension.Support, kind)
    return [support(block) for block in columns.reshape(-1, np.prod(own)).tolist()]
