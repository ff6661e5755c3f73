"""The coefficient of the controls: a strategy that finds it, or fixed values."""

from typing import Literal, TypeAlias

import numpy as np

from lowvar._core import arguments
from lowvar._core.arrays import Floats, Numbers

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


def name_or_table(coefficient: Coefficient) -> str | Floats:
    """The extension checks a name."""
    if isinstance(coefficient, str):
        return coefficient
    values = np.atleast_1d(arguments.numeric(coefficient, "coefficient"))
    return arguments.table(values, "coefficient")
