"""The probability, the quantiles and the mean of the upper tail of a loss."""

from dataclasses import dataclass
from typing import Literal

from lowvar._core import arguments
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.foreign_types import Unpack
from lowvar._core.functions import Function, function
from lowvar._domains.distributions import DomainLike, domain_handle
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.running import run_options, starting_state
from lowvar._estimators.results import Estimate


def probability(
    loss: Function,
    domain: DomainLike,
    above: float,
    *,
    adapt: bool | Estimate = True,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """``P(loss > above)``, however rare.

    Parameters
    ----------
    loss : function
        Maps an ``(m, dim)`` array to ``(m,)``. It should keep rising towards the event, for pilot
        rounds climb by it. Negate it for a lower tail.
    domain : int, Domain or SciPy distribution
        Any but a `Box`.
    above : float
    adapt, **options
        As in `integrate`, but for those that concern controls.

    Examples
    --------
    >>> est = lv.probability(lambda z: z.sum(axis=1), lv.Normal(np.zeros(9)), above=18, seed=1)
    >>> print(f"{est.value:.1e}")
    9.9e-10
    """
    return _Tail(
        "probability", loss, domain, arguments.real(above, "above"), starting_state(adapt)
    ).run(options)


def quantile(
    loss: Function,
    domain: DomainLike,
    q: float,
    *,
    adapt: bool | Estimate = True,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """The least value that the loss stays at or below with probability `q`: the value at risk.

    The arguments are those of `probability`. A run cannot be resumed.

    Examples
    --------
    >>> round(lv.quantile(lambda z: z.sum(axis=1), lv.Normal(np.zeros(4)), 0.999, seed=1).value, 2)
    6.18
    """
    return _Tail("quantile", loss, domain, arguments.real(q, "q"), starting_state(adapt)).run(
        options
    )


def tail_mean(
    loss: Function,
    domain: DomainLike,
    q: float,
    *,
    adapt: bool | Estimate = True,
    **options: Unpack[RunKeywords],
) -> Estimate:
    """The mean of the loss's quantiles above `q`: the expected shortfall.

    The arguments are those of `probability`. A run cannot be resumed.

    Examples
    --------
    >>> round(lv.tail_mean(lambda z: z[:, 0], lv.Normal(0.0), 0.975, seed=1).value, 3)
    2.338
    """
    return _Tail("tail_mean", loss, domain, arguments.real(q, "q"), starting_state(adapt)).run(
        options
    )


@dataclass(frozen=True, eq=False)
class _Tail:
    """What is asked, in a form that pickles, so that a worker can build the run again."""

    name: Literal["probability", "quantile", "tail_mean"]
    loss: Function
    domain: DomainLike
    number: float
    adapt: bool | Array

    def run(self, options: RunKeywords) -> Estimate:
        return run_options(options, self.name).run(self.build)

    def build(self, options: "extension.RunOptions") -> extension.Run:
        plans = {
            "probability": extension.probability_run,
            "quantile": extension.quantile_run,
            "tail_mean": extension.tail_mean_run,
        }
        loss, domain = function(self.loss, "loss"), domain_handle(self.domain)
        return plans[self.name](loss, domain, self.number, adapt=self.adapt, **options)
