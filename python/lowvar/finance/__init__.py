"""Option prices and their sensitivities."""

from lowvar._core.stored import publish as _publish
from lowvar.finance._bermudan import Bermudan
from lowvar.finance._contract import Contract
from lowvar.finance._curve import Curve
from lowvar.finance._greeks import Greeks, greeks
from lowvar.finance._local_volatility import LocalVolatility
from lowvar.finance._market import Jumps
from lowvar.finance._models import BlackScholes, Heston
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
    "Bermudan",
    "BlackScholes",
    "Contract",
    "Curve",
    "Digital",
    "European",
    "Greeks",
    "Heston",
    "Jumps",
    "LocalVolatility",
    "Lookback",
    "Payoff",
    "Product",
    "Sensitivities",
    "greeks",
    "price",
    "sensitivities",
]

_publish(__name__)
