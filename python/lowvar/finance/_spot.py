"""What a contract's function asks for prices."""

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.arrays import Array
from lowvar.finance._recording import Recording
from lowvar.finance._symbols import Symbol
from lowvar.finance._times import year_or_years


class Spot:
    """The prices, as a contract's function is given them."""

    def __init__(self, recording: Recording) -> None:
        self._recording = recording

    def __call__(self, time: ArrayLike) -> Symbol:
        """The price at `time`, or an array of the assets'. An array of times adds a first axis."""
        return Symbol(self._recording, self._recording.add("spot", (), _dates(time)))

    def lowest(self, start: ArrayLike, end: ArrayLike) -> Symbol:
        """The least price at any moment from `start` to `end`; its axes are those of a price."""
        return self._extreme(start, end, -1.0)

    def highest(self, start: ArrayLike, end: ArrayLike) -> Symbol:
        """The same for the greatest."""
        return self._extreme(start, end, 1.0)

    def _extreme(self, start: ArrayLike, end: ArrayLike, side: float) -> Symbol:
        ends = np.broadcast_arrays(_dates(start), _dates(end))
        return Symbol(self._recording, self._recording.add("extreme", (), *ends, side))


def _dates(time: object) -> Array:
    if isinstance(time, Symbol):
        raise TypeError("a date cannot depend on a price; read each date, and use np.where")
    return year_or_years(time, "a date")
