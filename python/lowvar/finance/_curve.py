"""Term structures."""

from dataclasses import field
from typing import TYPE_CHECKING, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.alignment import Axis, order_of_knots
from lowvar._core.arguments import frozen, real
from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass
from lowvar._core.backend import extension
from lowvar._core.containers import AxisLabels, labels_along
from lowvar._core.stored import Stored
from lowvar.finance._times import years

# Pickles hold these: the name of the method that reads the quotes, their times and their values.
Quotes: TypeAlias = tuple[str, Array, Array]


def _numbers_rows(labels: AxisLabels | None) -> bool:
    """Rising whole numbers, as a filter leaves, or days: either way in the order of the times."""
    given = np.asarray(labels)
    return given.dtype.kind in "iu" and bool((np.diff(given) > 0).all())


def _aligned(times: object, values: object) -> tuple[Array, Array]:
    knots = Axis()
    given = years(knots.rows(times, "times"), "times")
    if knots.labels is None:  # the labels of the values may then be the times
        labels = labels_along(values, 0)
        if not _numbers_rows(labels) and (
            order := order_of_knots(labels, given, "values", "the times")
        ):
            values = frozen(values, "values", 1)[order]
    return given, frozen(knots.rows(values, "values"), "values", 1)


def _handle_of(quotes: Quotes) -> extension.Curve:
    method, times, values = quotes
    handle: extension.Curve = getattr(extension.Curve, method)(times, values)
    return handle


@dataclass(frozen=True, eq=False)
class Curve(Stored):
    """A step function of time, for a rate, a dividend yield or a volatility.

    ``values[k]`` is the instantaneous (forward) value up to ``times[k]``; the last never ends.

    The ``from_`` methods give the curve that is flat between some quotes and meets them all. Its
    sensitivities are then by those quotes. A quote at time 0 is ignored.

    References
    ----------
    Hagan and West (2006). Applied Mathematical Finance 13, 89-129.

    Examples
    --------
    >>> finance.Curve.from_zero_rates([1, 2], [0.02, 0.03]).values
    array([0.02, 0.04])
    """

    times: Attribute[ArrayLike, Array]
    values: Attribute[ArrayLike, Array]
    _quotes: Quotes | None = field(default=None, repr=False, kw_only=True)

    @classmethod
    def from_discount_factors(cls, times: ArrayLike, values: ArrayLike) -> "Curve":
        """A rate or a dividend yield, from today's price of 1 at each time."""
        return cls._from(("from_discount_factors", *_aligned(times, values)))

    @classmethod
    def from_zero_rates(cls, times: ArrayLike, values: ArrayLike) -> "Curve":
        """The same from continuously compounded rates to each time."""
        return cls._from(("from_zero_rates", *_aligned(times, values)))

    @classmethod
    def from_implied_volatilities(cls, times: ArrayLike, values: ArrayLike) -> "Curve":
        """A volatility, from Black's to each expiry. A total variance that falls is refused."""
        return cls._from(("from_implied_volatilities", *_aligned(times, values)))

    @classmethod
    def _from(cls, quotes: Quotes) -> "Curve":
        handle = _handle_of(quotes)
        return cls(handle.times(), handle.values(), _quotes=quotes)

    def __post_init__(self) -> None:
        self._handle: extension.Curve
        times, values = _aligned(self.times, self.values)
        self._set(times=times, values=values, _handle=extension.Curve(times, values))
        if self._quotes is None:
            return
        quoted = _handle_of(self._quotes)
        # `dataclasses.replace` carries the quotes over to values that they do not give.
        if np.array_equal(quoted.times(), times) and np.allclose(quoted.values(), values, 0, 1e-13):
            self._set(_handle=quoted)
        else:
            self._set(_quotes=None)


Rate: TypeAlias = float | Curve

if TYPE_CHECKING:  # each is read as it was given; these are types of the same kind as FloatOrArray

    class FloatOrCurve(float, Curve): ...

    class FloatOrCurveOrTuple(FloatOrCurve, tuple[FloatOrCurve, ...]): ...  # type: ignore[misc]

else:
    FloatOrCurve, FloatOrCurveOrTuple = Rate, Rate | tuple[Rate, ...]


def curve_handle(value: object, name: str) -> extension.Curve:
    if isinstance(value, Curve):
        method = value._quotes[0] if value._quotes else None
        if method and (name == "volatility") != (method == "from_implied_volatilities"):
            raise ValueError(f"{name} cannot be a Curve.{method}")
        return value._handle
    if np.iterable(value) and not isinstance(value, str):
        raise TypeError(
            f"{name} must be a number or a finance.Curve, not a {type(value).__name__}; for values "
            "by tenor, write Curve(times, values) with forward values and times in years, or use "
            "one of its from_ methods"
        )
    return extension.Curve([1.0], [real(value, name)])
