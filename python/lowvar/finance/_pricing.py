"""Prices, and what the functions for risks share with them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from lowvar._core import arguments
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.foreign_types import Unpack
from lowvar._domains.domains import Construction
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.running import run_options, starting_state
from lowvar._estimators.results import Estimate
from lowvar.finance._local_volatility import LocalVolatility
from lowvar.finance._models import BlackScholes, Heston
from lowvar.finance._products import Product

Model: TypeAlias = BlackScholes | Heston | LocalVolatility


@dataclass(frozen=True)
class Job:
    """What is to be valued, and how. It pickles, for an executor."""

    product: Product | Sequence[Product]
    model: Model
    construction: Construction
    controls: bool
    smooth: bool
    drift_shift: bool
    adapt: bool | Array

    @property
    def book(self) -> Sequence[Product]:
        return self.product if isinstance(self.product, Sequence) else (self.product,)

    def __post_init__(self) -> None:
        for product in self.book:
            if not isinstance(product, Product):
                hint = "; wrap a function in finance.Contract" if callable(product) else ""
                raise TypeError(
                    f"product must be a contract such as finance.Asian, not {product!r}{hint}"
                )
        if not isinstance(self.model, Model):
            raise TypeError(
                f"model must be finance.BlackScholes, Heston or LocalVolatility, not {self.model!r}"
            )

    def products(self) -> list[extension.Product]:
        assets = self.model._contract_assets()
        return [product._build(assets) for product in self.book]

    def options(self, run: "extension.RunOptions") -> "extension.PriceOptions":
        return {
            **run,
            "construction": arguments.choice(self.construction, "construction", Construction),
            "controls": arguments.flag(self.controls, "controls"),
            "smooth": arguments.flag(self.smooth, "smooth"),
            "drift_shift": arguments.flag(self.drift_shift, "drift_shift"),
            "adapt": self.adapt,
        }

    def price_run(self, run: "extension.RunOptions") -> extension.Run:
        return extension.price_run(self.products(), self.model._handle, **self.options(run))


def strikes_of(product: object) -> tuple[float, ...] | None:
    strike = getattr(product, "strike", None)
    return tuple(strike.tolist()) if isinstance(strike, np.ndarray) else None


def price(
    product: Product | Sequence[Product],
    model: Model,
    *,
    construction: Construction = "auto",
    controls: bool = True,
    smooth: bool = True,
    drift_shift: bool = True,
    adapt: bool | Estimate = False,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """The price of a product; a vector estimate for an array of strikes or a list of products.

    The error includes the bias of any time step or exercise policy. A run to a tolerance refines
    them as far as it needs, and warns if it cannot.

    Parameters
    ----------
    construction : {"auto", "pca", "bridge", "forward"}
        How the Brownian paths are built.
    controls : bool
        Use the product's control variate, or those found in a `Contract`.
    smooth : bool
        Conditional Monte Carlo (preintegration): integrate the first coordinate in closed form,
        where there is one. It removes the payoff's kinks and discontinuities.
    drift_shift : bool
        Importance sampling for one asset and a strike far out of the money, where `smooth` is off
        or does not apply.
    adapt : bool or Estimate
        Adaptive importance sampling, as in `lowvar.integrate`.
    **options
        `sampler`, `n`, `atol`, `rtol`, `level`, `max_n`, `time_limit`, `replicates`,
        `coefficient`, `seed`, `threads`, `executor`, `progress` and `resume`, as in
        `lowvar.integrate`.

    References
    ----------
    - Glasserman (2004). Monte Carlo Methods in Financial Engineering. Springer.
    - Griewank, Kuo, Leövey and Sloan (2018). Journal of Computational and Applied Mathematics 344,
      259-274.

    Examples
    --------
    >>> model = finance.BlackScholes(spot=100, rate=0.05, volatility=0.3)
    >>> option = finance.Asian(strike=120, times=np.arange(1, 17) / 16)
    >>> round(finance.price(option, model, atol=1e-4, seed=1).value, 3)
    2.161
    """
    job = Job(product, model, construction, controls, smooth, drift_shift, starting_state(adapt))
    strikes = strikes_of(product)
    scalar = strikes is None and isinstance(product, Product)
    return run_options(options, "price").run(job.price_run, scalar=scalar, labels=strikes)
