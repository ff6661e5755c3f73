"""Option prices and their sensitivities."""

from lowvar._core.stored import publish as _publish
from lowvar.finance._contract import Contract
from lowvar.finance._greeks import Greeks, greeks
from lowvar.finance._models import BlackScholes, Curve, Heston
from lowvar.finance._pricing import price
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
from lowvar.finance._sensitivities import Sensitivities, sensitivities

__all__ = [
    "Asian",
    "Barrier",
    "Basket",
    "BlackScholes",
    "Contract",
    "Curve",
    "Digital",
    "European",
    "Greeks",
    "Heston",
    "Lookback",
    "Payoff",
    "Product",
    "Sensitivities",
    "greeks",
    "price",
    "sensitivities",
]

_publish(__name__)
