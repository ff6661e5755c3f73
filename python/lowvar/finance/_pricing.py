"""Prices, and what the functions for risks share with them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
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

    book: tuple[Product, ...]
    model: Model
    construction: Construction
    controls: bool
    smooth: bool
    drift_shift: bool
    adapt: bool | Array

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


def book_of(product: Product | Sequence[Product]) -> tuple[Product, ...]:
    return tuple(product) if isinstance(product, Sequence) else (product,)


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

    The error includes the bias of any time step or exercise rule. A run to a tolerance refines
    them as far as it needs, and warns if it cannot.

    Parameters
    ----------
    construction : {"auto", "pca", "bridge", "forward"}
        How the Brownian paths are built.
    controls : bool
        Use the product's natural control, or those found in a `Contract`.
    smooth : bool
        Integrate the first coordinate exactly, where that has a closed form. It removes the kinks
        and the jumps.
    drift_shift : bool
        Where there is no smoothing, aim the paths of one asset at a strike far out of the money.
    adapt : bool or Estimate
        Learn where the payments come from, as in `lowvar.integrate`.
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
    job = Job(
        book_of(product), model, construction, controls, smooth, drift_shift, starting_state(adapt)
    )
    strikes = strikes_of(product)
    scalar = strikes is None and isinstance(product, Product)
    return run_options(options, "price").run(partial(_build, job), scalar=scalar, labels=strikes)


def _build(job: Job, options: "extension.RunOptions") -> extension.Run:
    return extension.price_run(job.products(), job.model._handle, **job.options(options))
