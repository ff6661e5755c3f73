"""What the models share: assets with labels, and arguments with an entry for each of them."""

import reprlib
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import field
from itertools import combinations
from typing import ClassVar, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.alignment import Axis, inherited
from lowvar._core.arguments import frozen, positive, real
from lowvar._core.arrays import Array, SupportsArray
from lowvar._core.attributes import dataclass
from lowvar._core.backend import extension
from lowvar._core.containers import Portable, entries_of, is_table, items_of, portable
from lowvar._core.labels import Labels
from lowvar._core.stored import Stored
from lowvar.finance._curve import Curve, Rate, curve_handle
from lowvar.finance._replay import Assets
from lowvar.finance._times import year

Made = TypeVar("Made")


@dataclass(frozen=True, eq=False)
class Jumps(Stored):
    """Merton's jumps: `rate` of them a year, each adding a normal variable to the log price.

    The drift is compensated, so the forward is unchanged. Several assets jump independently.

    References
    ----------
    Merton (1976). Journal of Financial Economics 3, 125-144.
    """

    rate: float
    mean: float
    deviation: float

    def __post_init__(self) -> None:
        self._handle: extension.Jumps
        numbers = (real(value, f"the {name} of jumps") for name, value in self._fields().items())
        self._set(_handle=extension.Jumps(*numbers))


RateByAsset: TypeAlias = Rate | Sequence[Rate] | Mapping[str, Rate] | SupportsArray
JumpsByAsset: TypeAlias = Jumps | Sequence[Jumps | None] | Mapping[str, Jumps | None] | None
Cash: TypeAlias = Mapping[float, float]
CashByAsset: TypeAlias = Cash | Sequence[Cash | None] | Mapping[str, Cash | None] | None


def _jumps_handle(value: object) -> extension.Jumps | None:
    if value is not None and not isinstance(value, Jumps):
        raise TypeError(f"jumps must be a finance.Jumps, not {reprlib.repr(value)}")
    return None if value is None else value._handle


def _cash(value: object) -> dict[float, float] | None:
    if value is None:
        return None
    if (items := items_of(value)) is None:
        raise TypeError(
            "cash_dividends must map each time to an amount, as in {0.5: 7.0}, not be "
            + reprlib.repr(value)
        )
    paid: dict[float, float] = {}
    for when, amount in items:
        time = year(when, "the time of a cash dividend")
        if not time > 0:
            raise ValueError(
                f"a cash dividend is at {time}, but must be at a time in years after today; leave "
                "out those that were paid"
            )
        paid[time] = paid.get(time, 0.0) + real(amount, "a cash dividend")
    return dict(sorted(paid.items()))


def _lists_schedules(value: object) -> bool:
    if (items := items_of(value)) is not None:
        return any(entry is None or items_of(entry) is not None for _, entry in items)
    return isinstance(value, list | tuple)


def _pairs(matrix: Array) -> Array:
    return matrix[np.triu_indices(len(matrix), 1, matrix.shape[1])]


def steps_given(steps_per_year: float | None) -> float:
    """The steps per year for the extension, where 0 means automatic."""
    return positive(steps_per_year, "steps_per_year") or 0.0


@dataclass(frozen=True, eq=False, repr=False)
class Model(Stored):
    """An argument is one value for all the assets, or a tuple or an array with one for each."""

    _assets: Portable = field(default=None, repr=False, kw_only=True)
    _one_correlation: bool = field(default=False, repr=False, compare=False, kw_only=True)
    _between_assets: ClassVar[str] = "correlation"  # the argument that correlates them

    def __post_init__(self) -> None:
        self._handle: extension.Model
        self._spots: Array

    def _contract_assets(self) -> Assets:
        return Assets(len(self._spots), self._assets, np.ndim(self._given("spot")) > 0)

    def _given(self, name: str) -> ArrayLike:
        return cast(ArrayLike, getattr(self, name))

    def _align(self, listed: Sequence[str]) -> None:
        """Puts the spot, the `listed` arguments and those that all models have in one order."""
        size = np.size(cast(ArrayLike, Axis().entries(self._given("spot"), "spot")))
        assets = inherited(self._assets, size, "the assets")
        for name in ("spot", *listed, "dividend"):
            if is_table(self._given(name)):
                raise TypeError(f"{name} must have one entry for each asset, not be a DataFrame")
            self._set(**{name: assets.entries(self._given(name), name)})
        name = self._between_assets
        self._set(**{name: assets.square(self._given(name), name)})
        if isinstance(getattr(self, "jumps", None), list | tuple | Mapping):
            self._align_optional("jumps", assets)
        if _lists_schedules(self._given("cash_dividends")):
            self._align_optional("cash_dividends", assets)
        spots = frozen(self._given("spot"), "spot", 1)
        self._set(spot=spots if np.ndim(self._given("spot")) else float(spots[0]))
        self._set(_spots=spots, _assets=portable(assets.labels))

    def _align_optional(self, name: str, assets: Axis) -> None:
        """A mapping may leave out the assets that have none."""
        given: object = self._given(name)
        if isinstance(given, Mapping) and not isinstance(assets.labels, range | None):
            given = dict.fromkeys(assets.labels) | dict(given)
        self._set(**{name: tuple(cast(Sequence[object], assets.entries(given, name)))})

    def _each(self, name: str, read: Callable[[object], Made]) -> list[Made]:
        given: object = self._given(name)
        if not isinstance(given, tuple):
            return [read(given)] * len(self._spots)
        if len(given) != len(self._spots):
            raise ValueError(
                f"{name} needs one entry for each of the {len(self._spots)} assets, not "
                f"{len(given)}; values by tenor go in a Curve"
            )
        return [read(entry) for entry in given]

    def _list(self, name: str) -> None:
        given = self._given(name)
        if np.iterable(given) and not isinstance(given, str):
            self._set(**{name: tuple(entries_of(given))})

    def _numbers(self, name: str) -> list[float]:
        self._list(name)
        return self._each(name, lambda entry: real(entry, name))

    def _curves(self, name: str) -> list[extension.Curve]:
        self._list(name)
        return self._each(name, lambda entry: curve_handle(entry, name))

    def _jumps(self) -> list[extension.Jumps | None]:
        return self._each("jumps", _jumps_handle)

    def _cash_dividends(self) -> list[dict[float, float]]:
        each = self._each("cash_dividends", _cash)
        listed = isinstance(self._given("cash_dividends"), tuple)
        self._set(cash_dividends=tuple(each) if listed else _cash(self._given("cash_dividends")))
        return [own or {} for own in each]

    def _correlation(self) -> Array | None:
        name = self._between_assets
        if getattr(self, name) is None:
            return None
        matrix = frozen(self._given(name), name, 2)
        given_as_one = np.ndim(self._given(name)) == 0
        if given_as_one:
            matrix = np.where(np.eye(len(self._spots)), 1.0, matrix)
        # A pickle or `dataclasses.replace` passes the matrix that the number stood for.
        carried = bool(self._one_correlation) and len(set(_pairs(matrix))) <= 1
        self._set(**{name: matrix}, _one_correlation=given_as_one or carried)
        return matrix

    def _labels(self, name: str) -> Labels | None:
        """The labels of an argument's sensitivities; None if it is one number."""
        given: object = self._given(name)
        assets = self._assets or range(len(self._spots))
        if name == self._between_assets:
            by_pairs = given is not None and not self._one_correlation
            return tuple(combinations(assets, 2)) if by_pairs else None
        if name != "spot" and not isinstance(given, tuple):
            return self._nodes(given, None)
        if isinstance(given, float):
            return None
        labels: list[Hashable] = []
        for a, (asset, own) in enumerate(zip(assets, cast(Sequence[object], given))):
            nodes = self._nodes(own, a)
            parts = [x if isinstance(x, tuple) else (x,) for x in nodes or ()]
            labels += [asset] if nodes is None else [(asset, *part) for part in parts]
        return tuple(labels)

    def _nodes(self, value: object, asset: int | None) -> Labels | None:
        """The labels within one asset's argument, or within one that all the assets share."""
        if isinstance(value, Curve):
            return tuple(value.times.tolist())
        if isinstance(value, Jumps):
            return tuple(value._fields())
        return tuple(value or ()) if isinstance(value, dict | None) else None
