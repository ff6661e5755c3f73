"""The coefficient of the controls: a strategy that finds it, or fixed values."""

from typing import Literal, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Floats, Numbers
from lowvar._core.containers import is_table

Strategy: TypeAlias = Literal[
    "auto",
    "mc",
    "replicates",
    "internal",
    "gradient",
    "mixed_partial",
    "cross_fitted",
    "ridge",
    "likelihood",
    "ratio",
]
Coefficient: TypeAlias = Strategy | Numbers


def by_control(coefficient: Coefficient, controls: Axis, outputs: Axis) -> Coefficient:
    """Fixed values have a row for each control, and may have a column for each output."""
    if isinstance(coefficient, str):
        return coefficient
    rows = controls.entries(coefficient, "coefficient")
    return cast(Coefficient, outputs.columns(rows, "coefficient"))


def means_by_control(means: object, controls: Axis, strata: Axis | None) -> object:
    """`control_means` has an entry for each control, or a row of them for each stratum."""
    if not is_table(means):
        return controls.entries(means, "control_means")
    several_rows = np.shape(cast(ArrayLike, means))[0] > 1
    if strata is not None and several_rows:
        return controls.columns(strata.rows(means, "control_means"), "control_means")
    if several_rows:
        return controls.rows(means, "control_means")
    return controls.columns(means, "control_means")


def name_or_table(coefficient: Coefficient) -> str | Floats:
    """The extension checks a name."""
    if isinstance(coefficient, str):
        return coefficient
    values = np.atleast_1d(arguments.numeric(coefficient, "coefficient"))
    return arguments.table(values, "coefficient")
