"""Puts labelled inputs in one order, so that nothing with labels is read by position."""

import datetime
import re
import reprlib
from collections.abc import Hashable, Mapping, Sequence
from typing import cast

import numpy as np

from lowvar._core.arrays import Array
from lowvar._core.containers import (
    AxisLabels,
    in_memory,
    is_table,
    labels_along,
    ndim,
    portable,
    take,
)


def _key(label: Hashable) -> Hashable:
    """Equal times must be equal keys, whichever library holds them."""
    if isinstance(label, np.datetime64 | np.timedelta64):
        return cast(Hashable, label.astype(f"{label.dtype.kind}8[us]").item())
    if type(label) is datetime.date:
        return datetime.datetime.combine(label, datetime.time())
    return label


def _identical(a: AxisLabels, b: AxisLabels) -> bool:
    if isinstance(a, tuple | range) or isinstance(b, tuple | range):
        return portable(a) == portable(b)
    return a.equals(b)


class Axis:
    """An axis that several inputs share, such as the draws or the assets.

    The first labelled input sets the order, unless `labels` does. Each method returns its input
    in that order, and an input without labels as it is.
    """

    def __init__(self, labels: AxisLabels | None = None, owner: str = "the data") -> None:
        self.labels = labels
        self.owner = owner
        self._met_array = False

    def rows(self, value: object, name: str) -> object:
        order = self.order(labels_along(value, 0), name)
        return value if order is None else take(value, order, 0)

    def columns(self, value: object, name: str, *, may_differ: bool = False) -> object:
        """With `may_differ`, columns that share no name with this axis are read by position."""
        order = self.order(labels_along(value, 1), name, may_differ=may_differ)
        return value if order is None else take(value, order, 1)

    def entries(self, value: object, name: str) -> object:
        """As `rows`, and a mapping becomes a list."""
        if not isinstance(value, Mapping):
            self._met_array |= isinstance(value, Sequence) or ndim(value) > 0
            return self.rows(value, name)
        if self.labels is None and self._met_array:
            self.labels, self.owner = range(len(value)), "an input without labels"
        if isinstance(self.labels, range):  # a mapping has no positions to fall back on
            self.labels = tuple(self.labels)
        items = list(value.values())
        order = self.order(tuple(value), name)
        return items if order is None else [items[j] for j in order]

    def square(self, value: object, name: str, *, may_differ: bool = False) -> object:
        """A matrix with this axis on both sides, or its diagonal."""
        if not is_table(value):
            return self.entries(value, name)
        own = Axis(owner=f"the columns of {name}")
        matrix = own.rows(own.columns(value, name), f"the index of {name}")
        order = self.order(own.labels, name, may_differ=may_differ)
        return matrix if order is None else np.asarray(in_memory(matrix))[np.ix_(order, order)]

    def order(
        self, labels: AxisLabels | None, name: str, *, may_differ: bool = False
    ) -> list[int] | None:
        """Where each of this axis's labels is among `labels`; None if nothing has to move."""
        if labels is None:
            return None
        if self.labels is None:
            self.labels, self.owner = labels, name
        if labels is self.labels or _identical(labels, self.labels):
            return None
        given, wanted = (list(map(_key, portable(x) or ())) for x in (labels, self.labels))
        if given == wanted:
            return None
        places = {label: j for j, label in enumerate(given)}
        if places.keys() == set(wanted):
            if len(places) == len(given) == len(wanted):
                return [places[label] for label in wanted]
            raise ValueError(
                f"{name} and {self.owner} have repeated labels in different orders, so they cannot "
                f"be matched; make the labels unique, or pass {name} as an array in the right order"
            )
        if (may_differ and places.keys().isdisjoint(wanted)) or isinstance(labels, range):
            return None
        if isinstance(self.labels, range):
            self.labels, self.owner = labels, name
            return None
        unmatched = [x for x in wanted if x not in places] or list(places.keys() - set(wanted))
        raise ValueError(
            f"{name} has the labels {reprlib.repr(given)}, but those of {self.owner} are "
            f"{reprlib.repr(wanted)}, and only one side has {reprlib.repr(unmatched)}. Give both "
            f"the same labels, or pass {name} as an array to have it read by position"
        )


def axis_of(value: object, axis: int, name: str) -> Axis:
    """The rows or the columns of `value`, for other inputs to follow."""
    found = Axis(labels_along(value, axis), name)
    found._met_array = True
    return found


def inherited(labels: AxisLabels | None, size: int, owner: str) -> Axis:
    """The labels that a pickle or `dataclasses.replace` carried over, unless the size changed."""
    return Axis(labels if labels is not None and len(labels) == size else None, owner)


_TENOR = re.compile(r"(\d+(?:\.\d+)?) *([DWMY])")
_YEARS = {"D": 1 / 365, "W": 7 / 365, "M": 1 / 12, "Y": 1.0}


def _quantity(label: Hashable) -> float:
    """A number, perhaps as text, or the years of a tenor such as 6M or 1Y6M. Otherwise NaN."""
    text = str(label).strip().upper()
    if text and not _TENOR.sub("", text):
        return sum(float(count) * _YEARS[unit] for count, unit in _TENOR.findall(text))
    try:
        return float(text)
    except ValueError:
        return np.nan


def order_of_knots(
    labels: AxisLabels | None, knots: Array, name: str, owner: str
) -> list[int] | None:
    """Where each of some times or prices is among `labels`; None if those name nothing.

    A label may be its knot rounded, a tenor, or a date.
    """
    if labels is None or isinstance(labels, range):
        return None
    given = list(map(_key, portable(labels) or ()))
    if len(given) != len(knots):
        return None  # the caller names the shapes
    is_dated = all(isinstance(x, datetime.date | datetime.timedelta) for x in given)
    keys = np.array(given if is_dated else list(map(_quantity, given)))
    order = np.argsort(keys, kind="stable")[np.argsort(np.argsort(knots))]
    if is_dated:
        return cast("list[int]", order.tolist())
    is_tenor = np.array([bool(_TENOR.match(str(given[j]).strip().upper())) for j in order])
    room = np.where(
        is_tenor, 0.05 * knots + 4 / 365, np.minimum(0.05 * knots, 0.005) + 1e-4 * knots
    )
    if (np.abs(keys[order] - knots) <= room).all():
        return cast("list[int]", order.tolist())
    raise ValueError(
        f"{name} has the labels {reprlib.repr(given)}, which do not match {owner}, "
        f"{reprlib.repr(knots.tolist())}. Label it with those, or pass {name} as an array to have "
        "it read by position"
    )
