"""Integrals, expectations and ratios of normalizing constants, by simulation."""

from lowvar import finance, plot
from lowvar._backend import get_cmake_dir, get_include, instruction_set
from lowvar._bridges import bridge_sampling, path_sampling
from lowvar._compare import Comparison, compare
from lowvar._domains import Box, BrownianMotion, Domain, Independent, Mapped, Normal, StudentT
from lowvar._errors import ConvergenceError, IdentifiabilityError, ReliabilityWarning
from lowvar._estimate import allocate, estimate
from lowvar._fit import fit_measure, mbar
from lowvar._importance import importance_sampling, marginal_likelihood
from lowvar._integrate import integrate
from lowvar._lattice import Lattice
from lowvar._measure import MeasureFit
from lowvar._quality import discrepancy, t_value
from lowvar._results import ControlReport, Diagnostic, Estimate, log_bayes_factor, stack
from lowvar._samplers import (
    IID,
    Antithetic,
    AntitheticTuples,
    DigitalNet,
    Faure,
    Halton,
    LatinHypercube,
    Sampler,
    Sobol,
    Stratified,
)
from lowvar._stored import publish as _publish
from lowvar._submodels import Symmetry, chib, markov_chain_constants, product_integral

__all__ = [
    "Antithetic",
    "AntitheticTuples",
    "Box",
    "BrownianMotion",
    "Comparison",
    "ControlReport",
    "ConvergenceError",
    "Diagnostic",
    "DigitalNet",
    "Domain",
    "Estimate",
    "Faure",
    "Halton",
    "IID",
    "IdentifiabilityError",
    "Independent",
    "LatinHypercube",
    "Lattice",
    "Mapped",
    "MeasureFit",
    "Normal",
    "ReliabilityWarning",
    "Sampler",
    "Sobol",
    "Stratified",
    "StudentT",
    "Symmetry",
    "allocate",
    "bridge_sampling",
    "chib",
    "compare",
    "discrepancy",
    "estimate",
    "finance",
    "fit_measure",
    "get_cmake_dir",
    "get_include",
    "importance_sampling",
    "instruction_set",
    "integrate",
    "log_bayes_factor",
    "marginal_likelihood",
    "markov_chain_constants",
    "mbar",
    "path_sampling",
    "plot",
    "product_integral",
    "stack",
    "t_value",
]
__version__ = "0.1.0"

_publish(globals())
