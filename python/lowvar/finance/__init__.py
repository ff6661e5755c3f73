"""Option prices and their sensitivities."""

from lowvar._core.stored import publish as _publish
from lowvar.finance._models import BlackScholes, Curve, Heston
from lowvar.finance._pricing import Greeks, greeks, price
from lowvar.finance._products import (
    Asian,
    Barrier,
    Basket,
    Digital,
    European,
    Lookback,
    Payoff,
    Product,
)

__all__ = [
    "Asian",
    "Barrier",
    "Basket",
    "BlackScholes",
    "Curve",
    "Digital",
    "European",
    "Greeks",
    "Heston",
    "Lookback",
    "Payoff",
    "Product",
    "greeks",
    "price",
]

_publish(__name__)
