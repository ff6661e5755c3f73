"""Delta, gamma and vega."""

import dataclasses
from dataclasses import dataclass
from functools import partial

import numpy as np

from lowvar._core import arguments
from lowvar._core.backend import extension
from lowvar._core.display import Columns, Tabulated
from lowvar._core.foreign_types import Unpack
from lowvar._core.labels import position
from lowvar._domains.domains import Construction
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.running import run_options, starting_state
from lowvar._estimators.results import Estimate
from lowvar.finance._pricing import Job, Model, strikes_of
from lowvar.finance._products import Product


@dataclass(frozen=True, eq=False, repr=False)
class Greeks(Tabulated):
    """A price and its sensitivities, each an `Estimate`.

    Attributes
    ----------
    price, delta, gamma : Estimate
    vega : Estimate
        For one unit of volatility, on every node or quote; under Heston, of ``sqrt(variance)``.
    """

    price: Estimate
    delta: Estimate
    gamma: Estimate
    vega: Estimate

    def _table(self) -> tuple[Columns, list[str]]:
        strikes = {"strike": list(map(str, self.price.labels))} if self.price.labels else {}
        return strikes | {name: getattr(self, name)._texts() for name in self._fields()}, []


def greeks(
    product: Product,
    model: Model,
    *,
    asset: int | str = 0,
    construction: Construction = "auto",
    controls: bool = True,
    smooth: bool = True,
    drift_shift: bool = True,
    adapt: bool | Estimate = False,
    **options: Unpack[RunKeywords],
) -> Greeks:
    """The price with its delta, gamma and vega for one `asset`, by its position or label.

    The other arguments are those of `price`, except `resume`. A tolerance applies to all four.
    The errors include a bound on the bias of any finite differences. A date of 0 is a past fixing,
    which does not move with the spot.

    References
    ----------
    Broadie and Glasserman (1996). Management Science 42, 269-285.

    Examples
    --------
    >>> model = finance.BlackScholes(spot=100, rate=0.05, volatility=0.2)
    >>> round(finance.greeks(finance.European(100, 1.0), model, n=256).delta.value, 4)
    0.6368
    """
    job = Job((product,), model, construction, controls, smooth, drift_shift, starting_state(adapt))
    if isinstance(asset, str):
        asset = position(asset, model._assets, np.size(model.spot))
    build = partial(_build, job, arguments.whole(asset, "asset"))
    parts = run_options(options, "greeks").run_parts(build)
    strikes = strikes_of(product)
    if strikes is None:
        return Greeks(*(part[0] for part in parts))
    return Greeks(*(dataclasses.replace(part, labels=strikes) for part in parts))


def _build(job: Job, asset: int, options: "extension.RunOptions") -> extension.RiskRun:
    return extension.greeks_run(job.products()[0], job.model._handle, asset, **job.options(options))
