"""Times in years, where users may pass dates."""

import datetime
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.arguments import frozen, real
from lowvar._core.arrays import Array


def _is_date(value: object) -> bool:
    kinds = datetime.date | datetime.timedelta | np.datetime64 | np.timedelta64 | str
    return isinstance(value, kinds) or hasattr(value, "serialNumber")


def _refuse_dates(value: object, name: str) -> None:
    first = value
    if not _is_date(value) and np.iterable(value) and np.size(cast(ArrayLike, value)) > 0:
        first = next(iter(value))
    if _is_date(first):
        raise TypeError(
            f"{name} must be in years from today, not {first!r}; write, for example, "
            "(date - today).days / 365"
        )


def year(value: object, name: str) -> float:
    _refuse_dates(value, name)
    return real(value, name)


def years(value: object, name: str) -> Array:
    _refuse_dates(value, name)
    return frozen(value, name, 1)


def year_or_years(value: object, name: str) -> Array:
    """A single time has no axis."""
    if np.ndim(cast(ArrayLike, value)):
        return years(value, name)
    return frozen(year(value, name), name, 0)
