"""The types of arrays."""

from collections.abc import Sequence
from typing import Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Floats: TypeAlias = NDArray[np.float32 | np.float64]
Reals: TypeAlias = NDArray[np.float16 | np.float32 | np.float64]
Integers: TypeAlias = int | Sequence[int] | NDArray[np.integer]


class SupportsArray(Protocol):
    """An array, a NumPy scalar, a Series or a DataFrame."""

    def __array__(self) -> NDArray[np.generic]: ...


# For an argument that may also be a name: NumPy's ArrayLike includes str, so any misspelling too.
Numbers: TypeAlias = float | SupportsArray | Sequence[float | SupportsArray | Sequence[float]]
