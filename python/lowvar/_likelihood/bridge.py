"""Bridge sampling."""

from collections.abc import Callable

from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import axis_of
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.containers import column_labels
from lowvar._core.labels import Labelled
from lowvar._estimators.results import Estimate, wrap
from lowvar._likelihood.energies import read_counts


def bridge_sampling(
    log_q: ArrayLike,
    counts: ArrayLike | Labelled,
    *,
    log_bridge: ArrayLike | Callable[[int, int], ArrayLike] | None = None,
    correlated: bool | None = None,
    threads: int | None = None,
) -> Estimate:
    """``log(c_j / c_0)`` for j = 1, 2, ...; a scalar for two samplers.

    Parameters
    ----------
    log_q, counts, correlated, threads
        As in `fit_measure`, with the rows grouped by sampler.
    log_bridge : array of length n, or function, optional
        The log of your bridge function at every draw, or a function that gives it for the pair of
        samplers ``h < j``. With more than two samplers this is Tan's extended estimator. By default
        the bridge is the optimal one.

    References
    ----------
    - Meng and Wong (1996). Statistica Sinica 6, 831-860.
    - Tan (2004). Journal of the American Statistical Association 99, 1027-1036.

    Examples
    --------
    >>> x = np.random.default_rng(1).normal(np.repeat([0.0, 1.0], 5000))
    >>> log_q = np.column_stack([-(x**2) / 2, 3 - (x - 1) ** 2 / 2])
    >>> geometric = -log_q.mean(axis=1)
    >>> round(lv.bridge_sampling(log_q, [5000, 5000], log_bridge=geometric).value, 1)
    3.0
    """

    def for_pair(h: int, j: int) -> Array:
        values = log_bridge(h, j) if callable(log_bridge) else log_bridge
        return arguments.frozen(rows.rows(values, "log_bridge"), "log_bridge", 1, in_kt=True)

    labels, rows = column_labels(log_q), axis_of(log_q, 0, "log_q")
    raw = extension.bridge_sampling(
        arguments.table(log_q, "log_q", in_kt=True),
        read_counts(counts, labels),
        None if log_bridge is None else for_pair,
        arguments.optional_flag(correlated, "correlated"),
        arguments.thread_count(threads),
    )
    return wrap(raw, labels=labels and labels[1:])
