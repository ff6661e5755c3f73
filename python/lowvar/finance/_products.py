"""Contracts."""

from collections.abc import Callable
from dataclasses import KW_ONLY, field
from functools import partial
from typing import Literal, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.alignment import Axis
from lowvar._core.arguments import choice, flag, frozen, real
from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._core.containers import Portable, portable
from lowvar._core.float_or_array import FloatOrArray
from lowvar._core.functions import BlockFunction, Function, function
from lowvar._core.labels import Labelled
from lowvar._core.stored import Stored
from lowvar.finance._replay import Assets
from lowvar.finance._times import year, years

Right: TypeAlias = Literal["call", "put"]
Average: TypeAlias = Literal["arithmetic", "geometric"]
Knock: TypeAlias = Literal["up_and_out", "up_and_in", "down_and_out", "down_and_in"]


@dataclass(frozen=True, eq=False)
class Product(Stored):
    """The base of every contract.

    A `strike` is a number, or an array of them to be priced on shared paths. `right` is ``"call"``
    or ``"put"``. The listed options pay once: at the last date, or at a later `payment`. A date
    that is repeated in `times` counts twice.
    """

    def __post_init__(self) -> None:
        for name, value in self._fields().items():
            if name == "times":
                self._set(times=years(value, name))
            elif name in ("right", "average", "knock") and isinstance(value, str):
                self._set(**{name: value.lower().replace("-", "_").replace(" ", "_")})
            elif name in ("strike", "past", "weights") and value is not None:
                array = frozen(value, name, 1)
                one_strike = name == "strike" and np.ndim(cast(ArrayLike, value)) == 0
                self._set(**{name: float(array[0]) if one_strike else array})
        self._build(Assets(1))

    def _build(self, assets: Assets) -> extension.Product:
        raise TypeError("Product is a base class; use European, Asian or another product")


def _right(right: Right) -> int:
    return choice(right, "right", Right)


def _paid(payment: float | None) -> float | None:
    return None if payment is None else year(payment, "payment")


@dataclass(frozen=True, eq=False)
class European(Product):
    """A call or a put on the price at `expiry`."""

    strike: Attribute[ArrayLike, FloatOrArray]
    expiry: float
    _: KW_ONLY
    right: Right = "call"
    payment: float | None = None

    def _build(self, assets: Assets) -> extension.Product:
        return extension.european(
            self.strike, year(self.expiry, "expiry"), _right(self.right), _paid(self.payment)
        )


@dataclass(frozen=True, eq=False)
class Digital(Product):
    """Pays 1 if the price at `expiry` is above the strike, or for a put below it."""

    strike: Attribute[ArrayLike, FloatOrArray]
    expiry: float
    _: KW_ONLY
    right: Right = "call"
    payment: float | None = None

    def _build(self, assets: Assets) -> extension.Product:
        return extension.digital(
            self.strike, year(self.expiry, "expiry"), _right(self.right), _paid(self.payment)
        )


@dataclass(frozen=True, eq=False)
class Asian(Product):
    """An option on the average of the `past` fixings and the prices at `times`.

    `average` is ``"arithmetic"`` or ``"geometric"``. `times` is empty once all are fixed.

    References
    ----------
    Kemna and Vorst (1990). Journal of Banking and Finance 14, 113-129.
    """

    strike: Attribute[ArrayLike, FloatOrArray]
    times: Attribute[ArrayLike, Array]
    _: KW_ONLY
    right: Right = "call"
    average: Average = "arithmetic"
    past: Attribute[ArrayLike, Array] = default(())
    payment: float | None = None

    def _build(self, assets: Assets) -> extension.Product:
        average = choice(self.average, "average", Average)
        return extension.asian(
            self.strike, self.times, _right(self.right), average, self.past, _paid(self.payment)
        )


@dataclass(frozen=True, eq=False)
class Basket(Product):
    """An option on a weighted sum of the assets, by default their mean.

    Weights may be negative. A Series or a mapping of them is matched with the model's labels.
    """

    strike: Attribute[ArrayLike, FloatOrArray]
    expiry: float
    _: KW_ONLY
    weights: Attribute[ArrayLike | Labelled | None, Array | None] = default(None)
    right: Right = "call"
    payment: float | None = None
    _assets: Portable = field(default=None, repr=False)

    def __post_init__(self) -> None:
        assets = Axis()
        self._set(weights=assets.entries(self.weights, "weights"))
        size = 0 if self.weights is None else np.size(self.weights)
        if assets.labels is not None or len(self._assets or ()) != size:
            self._set(_assets=portable(assets.labels))
        super().__post_init__()

    def _build(self, assets: Assets) -> extension.Product:
        expiry = year(self.expiry, "expiry")
        order = Axis(assets.labels, "the model's assets").order(self._assets, "weights")
        weights = self.weights if self.weights is None or order is None else self.weights[order]
        return extension.basket(
            self.strike, expiry, weights, _right(self.right), _paid(self.payment)
        )


@dataclass(frozen=True, eq=False)
class Barrier(Product):
    """A European option, knocked in or out if the price has reached `barrier` at one of `times`.

    `knock` is ``"up_and_out"``, ``"up_and_in"``, ``"down_and_out"`` or ``"down_and_in"``. With
    `continuous`, it is monitored continuously from today to the last of `times`.

    References
    ----------
    Beaglehole, Dybvig and Zhou (1997). Financial Analysts Journal 53(1), 62-68.
    """

    strike: Attribute[ArrayLike, FloatOrArray]
    times: Attribute[ArrayLike, Array]
    barrier: float
    knock: Knock
    _: KW_ONLY
    right: Right = "call"
    payment: float | None = None
    continuous: bool = False

    def _build(self, assets: Assets) -> extension.Product:
        knock, barrier = choice(self.knock, "knock", Knock), real(self.barrier, "barrier")
        right, paid = _right(self.right), _paid(self.payment)
        continuous = flag(self.continuous, "continuous")
        return extension.barrier(self.strike, self.times, barrier, knock, right, paid, continuous)


@dataclass(frozen=True, eq=False)
class Lookback(Product):
    """An option on the best of the `past` prices and those at `times`.

    With ``strike=None`` the holder buys at the lowest price, or for a put sells at the highest.
    Today's price counts only if `times` starts with 0. With `continuous`, every price from today
    to the last of `times` counts.

    References
    ----------
    Beaglehole, Dybvig and Zhou (1997). Financial Analysts Journal 53(1), 62-68.
    """

    strike: Attribute[ArrayLike | None, FloatOrArray | None]
    times: Attribute[ArrayLike, Array]
    _: KW_ONLY
    right: Right = "call"
    past: Attribute[ArrayLike, Array] = default(())
    payment: float | None = None
    continuous: bool = False

    def _build(self, assets: Assets) -> extension.Product:
        right, paid = _right(self.right), _paid(self.payment)
        continuous = flag(self.continuous, "continuous")
        return extension.lookback(self.strike, self.times, right, self.past, paid, continuous)


def _by_asset(payoff: Callable[[Array], object], assets: int, prices: Array) -> object:
    return payoff(prices.reshape(len(prices), -1, assets))


@dataclass(frozen=True, eq=False)
class Payoff(Product):
    """Your own function of the prices at `times`, before discounting.

    `payoff` takes an array of shape ``(m, times)``, or ``(m, times, assets)`` for several assets,
    and returns ``(m,)`` or ``(m, p)``. It may be native, as in `lowvar.integrate`. Where a
    `Contract` can express it, that is faster and has better sensitivities.
    """

    payoff: Function
    times: Attribute[ArrayLike, Array]
    _: KW_ONLY
    payment: float | None = None

    def _build(self, assets: Assets) -> extension.Product:
        payoff = function(self.payoff, "payoff")
        if assets.number > 1 and isinstance(payoff, BlockFunction):
            payoff = function(partial(_by_asset, payoff.f, assets.number), "payoff")
        return extension.payoff(payoff, self.times, _paid(self.payment))
