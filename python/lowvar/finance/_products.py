"""Contracts."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.arguments import Array, choice, frozen, real
from lowvar._core.backend import extension
from lowvar._core.functions import BlockFunction, function
from lowvar._core.stored import Stored


@dataclass(frozen=True, eq=False)
class Product(Stored):
    """The base of every contract. Each pays once, at its last date.

    A `strike` is a number, or an array of them to be priced on shared paths. `right` is ``"call"``
    or ``"put"``.
    """

    def __post_init__(self) -> None:
        for name, value in self._fields().items():
            if name in ("strike", "times", "past", "weights") and value is not None:
                array = frozen(value, name, 1)
                self._set(
                    **{name: float(array[0]) if name == "strike" and np.ndim(value) == 0 else array}
                )
        self._build(1)

    def _build(self, assets: int) -> Any:
        raise TypeError("Product is a base class; use European, Asian or another product")


def _right(right: str) -> int:
    return choice(right, "right", ["call", "put"])


@dataclass(frozen=True, eq=False)
class European(Product):
    """A call or a put on the price at `expiry`."""

    strike: ArrayLike
    expiry: float
    _: KW_ONLY
    right: str = "call"

    def _build(self, assets: int) -> Any:
        return extension.european(self.strike, real(self.expiry, "expiry"), _right(self.right))


@dataclass(frozen=True, eq=False)
class Digital(Product):
    """Pays 1 if the price at `expiry` is above the strike, or for a put below it."""

    strike: ArrayLike
    expiry: float
    _: KW_ONLY
    right: str = "call"

    def _build(self, assets: int) -> Any:
        return extension.digital(self.strike, real(self.expiry, "expiry"), _right(self.right))


@dataclass(frozen=True, eq=False)
class Asian(Product):
    """An option on the average of the `past` fixings and the prices at `times`.

    `average` is ``"arithmetic"`` or ``"geometric"``.
    """

    strike: ArrayLike
    times: ArrayLike
    _: KW_ONLY
    right: str = "call"
    average: str = "arithmetic"
    past: ArrayLike = ()

    def _build(self, assets: int) -> Any:
        average = choice(self.average, "average", ["arithmetic", "geometric"])
        return extension.asian(self.strike, self.times, _right(self.right), average, self.past)


@dataclass(frozen=True, eq=False)
class Basket(Product):
    """An option on a weighted sum of the assets, by default their mean. Weights may be negative."""

    strike: ArrayLike
    expiry: float
    _: KW_ONLY
    weights: ArrayLike | None = None
    right: str = "call"

    def _build(self, assets: int) -> Any:
        expiry = real(self.expiry, "expiry")
        return extension.basket(self.strike, expiry, self.weights, _right(self.right))


@dataclass(frozen=True, eq=False)
class Barrier(Product):
    """A European option, knocked in or out if the price has reached `barrier` at one of `times`.

    `knock` is ``"up_and_out"``, ``"up_and_in"``, ``"down_and_out"`` or ``"down_and_in"``.
    """

    strike: ArrayLike
    times: ArrayLike
    barrier: float
    knock: str
    _: KW_ONLY
    right: str = "call"

    def _build(self, assets: int) -> Any:
        knock = choice(
            self.knock, "knock", ["up_and_out", "up_and_in", "down_and_out", "down_and_in"]
        )
        barrier = real(self.barrier, "barrier")
        return extension.barrier(self.strike, self.times, barrier, knock, _right(self.right))


@dataclass(frozen=True, eq=False)
class Lookback(Product):
    """An option on the best of the `past` prices and those at `times`.

    With ``strike=None`` the holder buys at the lowest price, or for a put sells at the highest.
    Today's price counts only if `times` starts with 0.
    """

    strike: ArrayLike | None
    times: ArrayLike
    _: KW_ONLY
    right: str = "call"
    past: ArrayLike = ()

    def _build(self, assets: int) -> Any:
        return extension.lookback(self.strike, self.times, _right(self.right), self.past)


def _by_asset(payoff: Callable[[Array], ArrayLike], assets: int, prices: Array) -> ArrayLike:
    return payoff(prices.reshape(len(prices), -1, assets))


@dataclass(frozen=True, eq=False)
class Payoff(Product):
    """Your own function of the prices at `times`, before discounting.

    `payoff` takes an array of shape ``(m, times)``, or ``(m, times, assets)`` for several assets,
    and returns ``(m,)`` or ``(m, p)``. It may be native, as in `lowvar.integrate`.
    """

    payoff: Any
    times: ArrayLike

    def _build(self, assets: int) -> Any:
        payoff = function(self.payoff, "payoff")
        if assets > 1 and isinstance(payoff, BlockFunction):
            payoff = function(partial(_by_asset, self.payoff, assets), "payoff")
        return extension.payoff(payoff, self.times)
