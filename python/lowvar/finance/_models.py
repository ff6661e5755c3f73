"""Black and Scholes's model, and Heston's."""

from dataclasses import KW_ONLY
from typing import ClassVar

from numpy.typing import ArrayLike

from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._core.float_or_array import FloatOrArray
from lowvar._core.labels import Labelled
from lowvar.finance._curve import FloatOrCurve, FloatOrCurveOrTuple, Rate, curve_handle
from lowvar.finance._market import CashByAsset, JumpsByAsset, Model, RateByAsset, steps_given


@dataclass(frozen=True, eq=False)
class BlackScholes(Model):
    """Correlated geometric Brownian motions, simulated without any time-step error.

    Times are in years from today, and rates are continuously compounded. Series, mappings and
    frames are matched by their labels, and the assets are in the order of the first of them.

    Parameters
    ----------
    spot : float, or one for each asset
    rate : float or Curve
    volatility, dividend : float or Curve, or one for each asset
    correlation : matrix, optional
        The identity by default. A number is the correlation of every pair.
    jumps : Jumps, or one for each asset, optional
        With them this is Merton's model.
    cash_dividends : mapping, or one for each asset, optional
        From each time to the amount by which the price then drops. A price at that time is after
        the drop.

    References
    ----------
    Black and Scholes (1973). Journal of Political Economy 81, 637-654.
    """

    spot: Attribute[ArrayLike | Labelled, FloatOrArray]
    rate: Attribute[Rate, FloatOrCurve]
    volatility: Attribute[RateByAsset, FloatOrCurveOrTuple]
    dividend: Attribute[RateByAsset, FloatOrCurveOrTuple] = default(0.0)
    correlation: Attribute[ArrayLike | None, Array | None] = default(None)
    _: KW_ONLY
    jumps: JumpsByAsset = None
    cash_dividends: CashByAsset = None

    def __post_init__(self) -> None:
        self._align(["volatility"])
        handle = extension.black_scholes(
            self._spots,
            curve_handle(self.rate, "rate"),
            self._curves("volatility"),
            self._curves("dividend"),
            self._correlation(),
            self._jumps(),
            self._cash_dividends(),
        )
        self._set(_handle=handle)


_OF_VARIANCE = (
    "variance",
    "mean_reversion",
    "long_run_variance",
    "volatility_of_variance",
    "correlation",
)


@dataclass(frozen=True, eq=False, kw_only=True)
class Heston(Model):
    """Assets with stochastic variances, by Andersen's quadratic-exponential scheme.

    ``dV = mean_reversion (long_run_variance - V) dt + volatility_of_variance sqrt(V) dW``, from
    ``V = variance``. Each of these is a number, or one for each asset. `spot`, `rate`, `dividend`,
    `jumps` and `cash_dividends` are as in `BlackScholes`; with jumps this is Bates's model.

    Parameters
    ----------
    correlation : float, or one for each asset
        Between a price and its own variance.
    asset_correlation : matrix or float, optional
        Between the prices. Their variances move together too, about as closely.
    steps_per_year : float, optional
        By default the steps are chosen for the dates and the tolerance. Either way their bias is
        in the error.

    References
    ----------
    - Heston (1993). Review of Financial Studies 6, 327-343.
    - Andersen (2008). Journal of Computational Finance 11(3), 1-42.
    """

    spot: Attribute[ArrayLike | Labelled, FloatOrArray]
    rate: Attribute[Rate, FloatOrCurve]
    variance: Attribute[ArrayLike | Labelled, FloatOrArray]
    mean_reversion: Attribute[ArrayLike | Labelled, FloatOrArray]
    long_run_variance: Attribute[ArrayLike | Labelled, FloatOrArray]
    volatility_of_variance: Attribute[ArrayLike | Labelled, FloatOrArray]
    correlation: Attribute[ArrayLike | Labelled, FloatOrArray]
    dividend: Attribute[RateByAsset, FloatOrCurveOrTuple] = default(0.0)
    steps_per_year: float | None = None
    asset_correlation: Attribute[ArrayLike | None, Array | None] = default(None)
    jumps: JumpsByAsset = None
    cash_dividends: CashByAsset = None
    _between_assets: ClassVar[str] = "asset_correlation"

    def __post_init__(self) -> None:
        self._align(_OF_VARIANCE)
        steps = steps_given(self.steps_per_year)
        rate = curve_handle(self.rate, "rate")
        dividends = self._curves("dividend")
        jumps, cash = self._jumps(), self._cash_dividends()
        v, kappa, theta, xi, rho = map(self._numbers, _OF_VARIANCE)
        assets = []
        for a, spot in enumerate(self._spots):
            variance = v[a], kappa[a], theta[a], xi[a], rho[a]
            assets.append(
                extension.HestonAsset(spot, rate, *variance, dividends[a], steps, jumps[a], cash[a])
            )
        self._set(_handle=extension.heston(assets, self._correlation()))
