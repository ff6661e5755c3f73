"""Integrals, expectations and ratios of normalizing constants, by simulation."""

from lowvar import chemistry, finance, plot
from lowvar._core.backend import get_cmake_dir, get_include, instruction_set
from lowvar._core.errors import ConvergenceError, IdentifiabilityError, ReliabilityWarning
from lowvar._core.stored import publish as _publish
from lowvar._domains.copula import Copula
from lowvar._domains.distributions import Independent
from lowvar._domains.domains import Box, BrownianMotion, Domain, Mapped
from lowvar._estimators.adaptation import Adaptation
from lowvar._estimators.combine import log_bayes_factor, model_probabilities, stack
from lowvar._estimators.equilibration import Equilibration, equilibration
from lowvar._estimators.estimate import allocate, estimate
from lowvar._estimators.likelihood_ratio import LikelihoodRatio
from lowvar._estimators.results import ControlReport, Diagnostic, Estimate
from lowvar._integration.boxes import Normal, StudentT
from lowvar._integration.compare import Comparison, compare
from lowvar._integration.importance import importance_sampling
from lowvar._integration.integrate import integrate
from lowvar._integration.marginal_likelihood import marginal_likelihood
from lowvar._integration.multilevel import multilevel
from lowvar._integration.path_sampling import path_sampling
from lowvar._integration.profile_likelihood import profile_likelihood
from lowvar._integration.sobol_indices import SobolIndices, sobol_indices
from lowvar._integration.tail_risk import probability, quantile, tail_mean
from lowvar._likelihood.best_sampler import BestSampler
from lowvar._likelihood.bridge import bridge_sampling
from lowvar._likelihood.convergence import Convergence
from lowvar._likelihood.fit import fit_measure, mbar
from lowvar._likelihood.markov_chain import chib, markov_chain_constants
from lowvar._likelihood.measure import MeasureFit
from lowvar._likelihood.product_measure import product_integral
from lowvar._likelihood.surface import Surface
from lowvar._likelihood.symmetry import Symmetry
from lowvar._sampling.kronecker import Kronecker
from lowvar._sampling.lattice import Lattice
from lowvar._sampling.quality import discrepancy, t_value
from lowvar._sampling.samplers import (
    IID,
    Antithetic,
    AntitheticTuples,
    DigitalNet,
    Faure,
    Halton,
    LatinHypercube,
    Niederreiter,
    Sampler,
    Sobol,
    Stratified,
)

__all__ = [
    "Adaptation",
    "Antithetic",
    "AntitheticTuples",
    "BestSampler",
    "Box",
    "BrownianMotion",
    "Comparison",
    "ControlReport",
    "Convergence",
    "ConvergenceError",
    "Copula",
    "Diagnostic",
    "DigitalNet",
    "Domain",
    "Equilibration",
    "Estimate",
    "Faure",
    "Halton",
    "IID",
    "IdentifiabilityError",
    "Independent",
    "Kronecker",
    "LatinHypercube",
    "Lattice",
    "LikelihoodRatio",
    "Mapped",
    "MeasureFit",
    "Niederreiter",
    "Normal",
    "ReliabilityWarning",
    "Sampler",
    "Sobol",
    "SobolIndices",
    "Stratified",
    "StudentT",
    "Surface",
    "Symmetry",
    "allocate",
    "bridge_sampling",
    "chemistry",
    "chib",
    "compare",
    "discrepancy",
    "equilibration",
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
    "model_probabilities",
    "multilevel",
    "path_sampling",
    "plot",
    "probability",
    "product_integral",
    "profile_likelihood",
    "quantile",
    "sobol_indices",
    "stack",
    "t_value",
    "tail_mean",
]
__version__ = "0.2.0"

_publish(__name__)
