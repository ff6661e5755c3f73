"""Models of asset prices under the pricing measure."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.arguments import frozen, real
from lowvar._core.backend import extension
from lowvar._core.stored import Stored


@dataclass(frozen=True, eq=False)
class Curve(Stored):
    """A step function of time, for a rate, a dividend yield or a volatility.

    ``values[k]`` is the instantaneous (forward) value up to ``times[k]``; the last never ends.
    """

    times: ArrayLike
    values: ArrayLike

    def __post_init__(self) -> None:
        self._handle: Any
        self._set(times=frozen(self.times, "times", 1), values=frozen(self.values, "values", 1))
        self._set(_handle=extension.Curve(self.times, self.values))


def _curve(value: Any, name: str) -> Any:
    return (
        value._handle if isinstance(value, Curve) else extension.Curve([1.0], [real(value, name)])
    )


@dataclass(frozen=True, eq=False)
class BlackScholes(Stored):
    """Correlated geometric Brownian motions, simulated without any time-step error.

    Times are in years from today, and rates are continuously compounded.

    Parameters
    ----------
    spot : float, or one for each asset
    rate : float or Curve
    volatility, dividend : float or Curve, or one for each asset
    correlation : matrix, optional
        The identity by default. A number is the correlation of every pair.
    """

    spot: ArrayLike
    rate: float | Curve
    volatility: float | Curve | Sequence[float | Curve]
    dividend: float | Curve | Sequence[float | Curve] = 0.0
    correlation: ArrayLike | None = None

    def __post_init__(self) -> None:
        self._handle: Any
        spot = frozen(self.spot, "spot", 1)
        self._set(spot=spot if np.ndim(self.spot) else float(spot[0]))
        curves = []
        for name in ("volatility", "dividend"):
            given = getattr(self, name)
            if np.iterable(given):
                self._set(**{name: tuple(given)})
            each = getattr(self, name) if np.iterable(given) else [given] * len(spot)
            curves.append([_curve(one, name) for one in each])
        if self.correlation is not None:
            matrix = frozen(self.correlation, "correlation", 2)
            if np.ndim(self.correlation) == 0:
                matrix = np.where(np.eye(len(spot)), 1.0, matrix)
            self._set(correlation=matrix)
        rate = _curve(self.rate, "rate")
        self._set(_handle=extension.BlackScholes(spot, rate, *curves, self.correlation))


@dataclass(frozen=True, eq=False, kw_only=True)
class Heston(Stored):
    """One asset with a stochastic variance, by Andersen's quadratic-exponential scheme.

    ``dV = mean_reversion (long_run_variance - V) dt + volatility_of_variance sqrt(V) dW``, from
    ``V = variance``. The error bar leaves out the bias of the time step: double `steps_per_year` to
    see it.
    """

    spot: float
    rate: float | Curve
    variance: float
    mean_reversion: float
    long_run_variance: float
    volatility_of_variance: float
    correlation: float
    dividend: float | Curve = 0.0
    steps_per_year: float = 32

    def __post_init__(self) -> None:
        self._handle: Any
        fields = self._fields().items()
        values = [(_curve if name in ("rate", "dividend") else real)(x, name) for name, x in fields]
        self._set(_handle=extension.Heston(*values))
