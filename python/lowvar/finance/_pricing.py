"""Prices and sensitivities."""

import dataclasses
from dataclasses import dataclass
from functools import partial

import numpy as np

from lowvar._core import arguments
from lowvar._core.backend import extension
from lowvar._core.display import Columns, html_table, text_table
from lowvar._core.foreign_types import Unpack
from lowvar._core.stored import Stored
from lowvar._domains.domains import Construction
from lowvar._estimators.results import Estimate
from lowvar._integration.keywords import RunKeywords
from lowvar._integration.running import run_options
from lowvar.finance._models import BlackScholes, Heston
from lowvar.finance._products import Assets, Product


def price(
    product: Product,
    model: BlackScholes | Heston,
    *,
    construction: Construction = "pca",
    controls: bool = True,
    smooth: bool = True,
    drift_shift: bool = True,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """The price of a product; a vector estimate for an array of strikes.

    Parameters
    ----------
    construction : {"pca", "bridge", "forward"}
        How the Brownian paths are built.
    controls : bool
        Use the product's natural control.
    smooth : bool
        Integrate the first coordinate exactly, where the payoff is monotone in it. That removes
        the kink or the jump.
    drift_shift : bool
        Where there is no smoothing, aim the paths of one asset at a strike far out of the money.
    **options
        `sampler`, `n`, `atol`, `rtol`, `level`, `max_n`, `time_limit`, `replicates`,
        `coefficient`, `seed`, `threads`, `executor`, `progress` and `resume`, as in
        `lowvar.integrate`.

    Examples
    --------
    >>> model = finance.BlackScholes(spot=100, rate=0.05, volatility=0.3)
    >>> option = finance.Asian(strike=120, times=np.arange(1, 17) / 16)
    >>> round(finance.price(option, model, atol=1e-4, seed=1).value, 3)
    2.161
    """
    build = partial(_build, product, model, None, construction, controls, smooth, drift_shift)
    strikes = _strikes(product)
    return run_options(options, "price").run(build, scalar=strikes is None, labels=strikes)


@dataclass(frozen=True, eq=False, repr=False)
class Greeks(Stored):
    """A price and its sensitivities, each an `Estimate`.

    Attributes
    ----------
    price, delta, gamma : Estimate
    vega : Estimate
        For one unit of volatility, added at all times; under Heston, of ``sqrt(variance)``.
    """

    price: Estimate
    delta: Estimate
    gamma: Estimate
    vega: Estimate

    def _table(self) -> Columns:
        strikes = {"strike": list(map(str, self.price.labels))} if self.price.labels else {}
        return strikes | {name: getattr(self, name)._texts() for name in self._fields()}

    def __repr__(self) -> str:
        return text_table(self._table())

    def _repr_html_(self) -> str:
        return html_table(self._table())


def greeks(
    product: Product,
    model: BlackScholes | Heston,
    *,
    asset: int = 0,
    construction: Construction = "pca",
    controls: bool = True,
    smooth: bool = True,
    drift_shift: bool = True,
    **options: Unpack[RunKeywords],
) -> Greeks:
    """The price with its delta, gamma and vega for one `asset`, by differences on common paths.

    The other arguments are those of `price`, but for `resume`. A tolerance applies to all four.
    The errors include a bound on the bias of the differences. A date of 0 is a fixing already
    made, which does not move with the spot.

    Examples
    --------
    >>> model = finance.BlackScholes(spot=100, rate=0.05, volatility=0.2)
    >>> round(finance.greeks(finance.European(100, 1.0), model, n=256).delta.value, 4)
    0.6368
    """
    asset = arguments.whole(asset, "asset")
    build = partial(_build, product, model, asset, construction, controls, smooth, drift_shift)
    strikes = _strikes(product)
    joint = run_options(options, "greeks").run(build)
    if strikes is None:
        return Greeks(*joint)
    size = len(strikes)
    return Greeks(*(_part(joint, slice(k * size, (k + 1) * size), strikes) for k in range(4)))


def _part(joint: Estimate, span: slice, labels: tuple[float, ...]) -> Estimate:
    own = joint._output_diagnostics[span]
    by_code = {diagnostic.code: diagnostic for each in reversed(own) for diagnostic in each}
    return dataclasses.replace(
        joint,
        value=joint.value[span],
        standard_error=joint.standard_error[span],
        correlation=joint.correlation[span, span],
        coefficient=None if joint.coefficient is None else joint.coefficient[:, span],
        report=joint.report and joint.report[span],
        diagnostics=tuple(by_code.values()) if own else joint.diagnostics,
        labels=labels,
        _checkpoint=np.empty(0),
        _output_diagnostics=own,
    )


def _strikes(product: Product) -> tuple[float, ...] | None:
    strike = getattr(product, "strike", None)
    return tuple(strike.tolist()) if isinstance(strike, np.ndarray) else None


def _build(
    product: Product,
    model: BlackScholes | Heston,
    asset: int | None,
    construction: Construction,
    controls: bool,
    smooth: bool,
    drift_shift: bool,
    options: "extension.RunOptions",
) -> extension.Run:
    if not isinstance(product, Product):
        raise TypeError(f"product must be a contract such as finance.Asian, not {product!r}")
    if not isinstance(model, BlackScholes | Heston):
        raise TypeError(f"model must be finance.BlackScholes or finance.Heston, not {model!r}")
    labels = model._assets if isinstance(model, BlackScholes) else None
    return extension.pricing_run(
        product._build(Assets(np.size(model.spot), labels)),
        model._handle,
        asset,
        construction=arguments.choice(construction, "construction", Construction),
        controls=arguments.flag(controls, "controls"),
        smooth=arguments.flag(smooth, "smooth"),
        drift_shift=arguments.flag(drift_shift, "drift_shift"),
        **options,
    )
