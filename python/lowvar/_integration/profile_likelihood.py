"""The parameter of a density whose constant is unknown."""

import dataclasses
import numbers
from collections.abc import Callable, Mapping
from typing import TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.containers import items_of, labels_along, portable, with_values
from lowvar._core.functions import BlockFunction
from lowvar._core.labels import Labelled, Labels, position
from lowvar._core.seeds import Seed, seed_number
from lowvar._domains.distributions import DomainLike
from lowvar._domains.reference import reference_handle
from lowvar._engine.progress import Progress
from lowvar._engine.running import StoppingOptions
from lowvar._estimators.likelihood_ratio import LikelihoodRatio
from lowvar._estimators.results import Estimate, wrap
from lowvar._sampling.samplers import Sampler, Sobol

Theta = TypeVar("Theta")


def profile_likelihood(
    log_q: Callable[[Array, Theta], ArrayLike],
    data: ArrayLike,
    reference: DomainLike,
    start: ArrayLike | Labelled,
    *,
    null: ArrayLike | Labelled | None = None,
    sampler: Sampler = Sobol(),
    n: int | None = None,
    replicates: int = 16,
    seed: Seed = None,
    threads: int | None = None,
    atol: float | None = None,
    rtol: float | None = None,
    level: float = 0.95,
    max_n: int = 2**26,
    time_limit: float | None = None,
    progress: Progress = None,
) -> Estimate:
    """Estimate theta in the density ``q(x, theta) / c(theta)``, where c is unknown.

    The data are told apart from draws of a reference, as by logistic regression (Qin and Fokianos).
    With ample draws this is maximum likelihood. The errors include those of the draws.

    Parameters
    ----------
    log_q : function
        ``log_q(x, theta)`` maps ``(m, dim)`` points to ``(m,)``. It must be smooth in theta, and
        may give NaN where theta is not allowed.
    data : array of shape (observations, dim) or (observations,)
        Independent of each other.
    reference : int, Domain or SciPy distribution
        Best like the data, and a little wider. Its support is taken to be the sample space. It may
        be discrete, and a finite `Box` is uniform.
    start : number, array, dict or Series
        A first guess. `log_q` is given theta in the same form.
    null : array, or mapping from parameters to values, optional
        A value for all the parameters or some. The result's `test` is then their likelihood ratio.
    n : int, optional
        Draws of the reference: by default 16 for each datum, from 2**16 to 2**22.
    sampler, replicates, seed, threads, atol, rtol, level, max_n, time_limit, progress
        As in `integrate`. More draws cannot shrink the term ``"data"`` of the error budget.

    References
    ----------
    - Qin and Fokianos (2003). In the discussion of Kong et al., Journal of the Royal Statistical
      Society B 65.
    - Rao and Scott (1981). Journal of the American Statistical Association 76, 221-230.

    Examples
    --------
    >>> x = np.random.default_rng(1).normal(0, 0.5**0.5, 2000)
    >>> def log_q(x, theta):
    ...     return -theta[0] * x[:, 0] ** 2 - theta[1] * x[:, 0] ** 4
    >>> est = lv.profile_likelihood(log_q, x, lv.Normal(0.0), [0.5, 0.1], null={1: 0}, seed=1)
    >>> round(est[0].value), est.test.p_value > 0.05
    (1, True)
    """
    if not callable(log_q):
        raise TypeError(f"log_q must be a function of x and theta, not a {type(log_q).__name__}")
    coordinates = Axis(getattr(reference, "_coordinates", None), "the reference")
    observed = arguments.table(coordinates.columns(data, "data"), "data")
    parameters = _Parameters(start)
    number = seed_number(seed)

    def log_q_at(theta: Array) -> BlockFunction:
        return BlockFunction(lambda x: log_q(x, cast(Theta, parameters.shaped(theta))), "log_q")

    options = StoppingOptions(
        sampler, n, atol, rtol, level, max_n, time_limit, replicates, seed, threads, progress
    )
    # The search tries values of theta that may not be allowed.
    with (
        options.native(number) as native,
        np.errstate(invalid="ignore", divide="ignore", over="ignore"),
    ):
        handle, fixed = reference_handle(reference), parameters.fixed(null)
        raw, test = extension.profile_likelihood(
            log_q_at, observed, handle, parameters.values, null=fixed, **native
        )
    result = wrap(raw, scalar=parameters.scalar, seed=number, labels=parameters.labels)
    return dataclasses.replace(result, test=None if test is None else LikelihoodRatio(*test))


class _Parameters:
    """Theta as a vector, and in the form that the user gave it."""

    def __init__(self, start: object) -> None:
        self.start = start
        axis = Axis()
        entries = axis.entries(start, "start")
        if isinstance(start, Mapping):
            entries = [arguments.real(x, f"start[{name!r}]") for name, x in start.items()]
        self.values = arguments.frozen(entries, "start", 1)
        self.scalar = np.ndim(cast(ArrayLike, entries)) == 0
        labels = portable(axis.labels)
        self.labels: Labels | None = labels if isinstance(labels, tuple) else None

    def shaped(self, theta: Array) -> object:
        """A new object each time, for `log_q` may change it."""
        if isinstance(self.start, Mapping):
            return dict(zip(self.start, theta.tolist()))
        if labels_along(self.start, 0) is not None:
            return with_values(self.start, theta.copy())
        return theta[0] if self.scalar else theta.copy()

    def fixed(self, null: object) -> dict[int, float]:
        if null is None:
            return {}
        size = len(self.values)
        if (items := items_of(null)) is not None:
            pairs = [(position(key, self.labels, size), value) for key, value in items]
        else:
            given = arguments.frozen(null, "null", 1)
            if isinstance(null, numbers.Real):
                given = np.repeat(given, size)
            pairs = list(enumerate(given))
            if len(pairs) != size:
                raise ValueError(
                    f"null must have a value for each of the {size} parameters, not {len(pairs)}; "
                    "to test some of them, give a dict such as {1: 0.0}"
                )
        if not pairs:
            raise ValueError("null must give a value to at least one parameter")
        return {j: arguments.real(value, "null") for j, value in pairs}
