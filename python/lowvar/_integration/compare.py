"""One integrand under several samplers."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from lowvar._core import arguments
from lowvar._core.arrays import Array, Integers
from lowvar._core.display import Columns, Tabulated
from lowvar._core.foreign_types import DataFrame, Unpack
from lowvar._core.functions import Integrand
from lowvar._domains.distributions import DomainLike
from lowvar._engine.keywords import CompareKeywords
from lowvar._estimators.results import Estimate
from lowvar._integration.integrate import integrate
from lowvar._sampling.lattice import Lattice
from lowvar._sampling.samplers import IID, Halton, LatinHypercube, Sampler, Sobol


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Comparison(Tabulated):
    """The result of `compare`, with an entry for each sampler at each size.

    Attributes
    ----------
    names : tuple of str
    estimates : tuple of Estimate
    seconds : ndarray
    efficiency : ndarray
        One over variance times time, relative to the first sampler at the same requested size.
    """

    names: tuple[str, ...]
    estimates: tuple[Estimate, ...]
    seconds: Array
    efficiency: Array

    def to_frame(self) -> DataFrame:
        """The same as a pandas DataFrame."""
        import pandas as pd

        return pd.DataFrame({**self._table()[0], "estimate": [e.value for e in self.estimates]})

    def _table(self) -> tuple[Columns, list[str]]:
        return {
            "sampler": self.names,
            "n": [e.n for e in self.estimates],
            "estimate": [str(e) for e in self.estimates],
            "standard_error": [e.standard_error for e in self.estimates],
            "seconds": self.seconds.tolist(),
            "efficiency": self.efficiency.tolist(),
        }, []


def _named(samplers: Sequence[Sampler] | Mapping[str, Sampler]) -> dict[str, Sampler]:
    if isinstance(samplers, Mapping):
        return {str(name): sampler for name, sampler in samplers.items()}
    kinds = [type(sampler).__name__ for sampler in samplers]
    return {kind if kinds.count(kind) == 1 else repr(s): s for kind, s in zip(kinds, samplers)}


def compare(
    f: Integrand,
    domain: DomainLike,
    samplers: Sequence[Sampler] | Mapping[str, Sampler] | None = None,
    *,
    n: Integers = 2**16,
    **options: Unpack[CompareKeywords],
) -> Comparison:
    """Integrate a function with one output under several samplers; tabulate error and time.

    Parameters
    ----------
    samplers : sequence, or mapping from names, optional
        By default `IID`, `LatinHypercube`, `Halton`, `Lattice` and `Sobol`.
    n : int or sequence of int
        Several sizes give `lowvar.plot.convergence` its curves.
    **options
        Those of `integrate`.

    References
    ----------
    Glasserman (2004). Monte Carlo Methods in Financial Engineering. Springer.

    Examples
    --------
    >>> table = lv.compare(lambda x: np.exp(x.sum(axis=1)), 2, [lv.IID(), lv.Sobol()], seed=1)
    >>> table.names
    ('IID', 'Sobol')
    """
    default = [IID(), LatinHypercube(), Halton(), Lattice(), Sobol()]
    named = _named(default if samplers is None else samplers)
    sizes = arguments.wholes(n, "n", 1)
    if not named or not sizes:
        raise ValueError("samplers and n must not be empty")
    estimates, seconds = [], []
    for sampler in named.values():
        for size in sizes:
            start = time.perf_counter()
            estimates.append(integrate(f, domain, sampler=sampler, n=size, **options))
            seconds.append(time.perf_counter() - start)
            if np.ndim(estimates[-1].value) > 0:
                raise ValueError(f"compare takes one output, but f has {len(estimates[-1])}")
    errors = np.array([e.standard_error for e in estimates])
    costs = (errors * np.sqrt(seconds)).reshape(len(named), -1)
    with np.errstate(divide="ignore", invalid="ignore"):
        efficiency = (costs[0] / costs).ravel() ** 2
    names = tuple(name for name in named for _ in sizes)
    return Comparison(
        names=names, estimates=tuple(estimates), seconds=np.array(seconds), efficiency=efficiency
    )
