"""The likelihood estimator of normalizing constants."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Literal, TypeAlias, TypedDict, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arrays import Floats
from lowvar._core.backend import extension
from lowvar._core.foreign_types import Unpack
from lowvar._core.labels import Frame, Labelled, Labels, by_label, column_labels, is_frame, position
from lowvar._estimators.results import diagnose
from lowvar._likelihood.dask_array import DaskArray, is_dask
from lowvar._likelihood.measure import MeasureFit, fit_handle

Method: TypeAlias = Literal["likelihood", "regression", "projection"]


class FitKeywords(TypedDict, total=False):
    """The keywords of `fit_measure`."""

    known_log_c: Labelled | None
    controls: ArrayLike | None
    control_means: ArrayLike | Labelled | None
    controls_under: Hashable
    method: Method
    correlated: bool
    max_iterations: int
    threads: int | None


@dataclass(frozen=True)
class _Energies:
    """How `mbar` hands over -log q without copying it."""

    matrix: Floats | DaskArray
    labels: Labels | None


def fit_measure(
    log_q: ArrayLike | DaskArray,
    counts: ArrayLike | Labelled,
    *,
    known_log_c: Labelled | None = None,
    controls: ArrayLike | None = None,
    control_means: ArrayLike | Labelled | None = None,
    controls_under: Hashable = None,
    method: Method = "likelihood",
    correlated: bool = False,
    max_iterations: int = 1000,
    threads: int | None = None,
) -> MeasureFit:
    """Ratios of normalizing constants, by maximum likelihood over the baseline measure.

    Parameters
    ----------
    log_q : array of shape (n, k)
        ``log_q[i, r]`` is log q_r at pooled draw i. It is read in place: in any layout, as float32,
        memory-mapped, a DataFrame, or a Dask array.
    counts : array of length k
        How many of the draws came from each q_r; perhaps none.
    known_log_c : mapping, optional
        From columns to their known log constants, which set the scale of the others.
    controls, control_means : arrays, optional
        Values at the draws of functions with known integrals, and those integrals.
    controls_under : column, optional
        Makes `control_means` expectations under that density.
    method : {"likelihood", "regression", "projection"}
        How that knowledge is used: constrained maximum likelihood, Tan's regression estimator, or
        Kong's projection of the free fit.
    correlated : bool
        The rows are grouped by sampler, each group in the order simulated. Errors then allow for
        autocorrelation, with no thinning.
    max_iterations : int
    threads : int, optional

    Raises
    ------
    IdentifiabilityError
        If the samplers' draws do not connect.
    ConvergenceError
        If the iteration limit is reached, or no positive weights meet the constraints.

    Examples
    --------
    >>> x = np.random.default_rng(1).normal(np.repeat([0.0, 1.0], 5000))
    >>> fit = lv.fit_measure(np.column_stack([-(x**2) / 2, 3 - (x - 1) ** 2 / 2]), [5000, 5000])
    >>> round(fit.log_ratio(1, 0).value, 1)
    3.0
    """
    energies = isinstance(log_q, _Energies)
    matrix, labels = _matrix_and_labels(log_q)

    def column(key: Hashable) -> int:
        return position(key, labels, matrix.shape[1])

    if known_log_c is not None and not hasattr(known_log_c, "items"):
        raise TypeError(f"known_log_c must map columns to log constants, not be {known_log_c!r}")
    known = {} if known_log_c is None else dict(known_log_c.items())
    means = by_label(control_means, column_labels(controls), "control_means")
    options: extension.FitOptions = {
        "known_log_c": {column(j): arguments.real(c, "known_log_c") for j, c in known.items()},
        "controls": None if controls is None else arguments.table(controls, "controls").copy(),
        "control_means": arguments.vector(means, "control_means"),
        "controls_under": None if controls_under is None else column(controls_under),
        "method": arguments.choice(method, "method", Method),
        "correlated": arguments.flag(correlated, "correlated"),
        "max_iterations": arguments.whole(max_iterations, "max_iterations", 1),
        "threads": arguments.thread_count(threads),
    }
    sizes = arguments.frozen(by_label(counts, labels, "counts"), "counts", 1)
    handle = fit_handle(matrix, energies, sizes, options)
    summary = handle.summary()
    fit = MeasureFit(
        log_c=summary["log_c"],
        covariance=summary["covariance"],
        counts=sizes,
        overlap=summary["overlap"],
        effective_sample_sizes=summary["effective_sample_sizes"],
        iterations=summary["iterations"],
        diagnostics=diagnose(summary["diagnostics"]),
        labels=labels,
        _log_q=matrix,
        _energies=energies,
        _options=options,
    )
    fit._set(_handle=handle)
    return fit


def mbar(
    u_kn: ArrayLike | DaskArray,
    N_k: ArrayLike | Labelled | None = None,
    **options: Unpack[FitKeywords],
) -> MeasureFit:
    """`fit_measure` in the layout and sign that chemists use.

    The free energy from state a to state b is ``fit.log_ratio(a, b)``, in units of kT.

    Parameters
    ----------
    u_kn : array of shape (k, n), or an alchemlyb frame
        Reduced energies. An alchemlyb ``u_nk`` frame needs no `N_k`.
    N_k : array of length k
    **options
        Those of `fit_measure`.
    """
    matrix = _matrix(u_kn, "u_kn")
    if N_k is not None:
        energies = _Energies(matrix.T, tuple(u_kn.index) if is_frame(u_kn) else None)
    elif is_frame(u_kn):
        states = tuple(u_kn.columns)
        energies = _Energies(matrix, states)
        N_k = _frame_counts(u_kn, states, options.get("correlated", False))
    else:
        raise TypeError("N_k is needed, unless u_kn is an alchemlyb frame")
    return fit_measure(cast(ArrayLike, energies), N_k, **options)


def _frame_counts(frame: Frame, states: Labels, correlated: bool) -> list[int]:
    """An alchemlyb frame is indexed by time and then by the state that was sampled."""
    if frame.index.nlevels < 2:
        raise ValueError("the frame's index must be (time, state), as alchemlyb's is; or give N_k")
    sampled = frame.index.droplevel(0).tolist()
    counts = Counter(sampled)
    strays = [state for state in counts if state not in states]
    if strays:
        raise ValueError(f"the frame has draws from the states {strays}, which are not columns")
    if correlated and sampled != [state for state in states for _ in range(counts[state])]:
        raise ValueError("correlated needs the rows grouped by state, in the order of the columns")
    return [counts[state] for state in states]


def _matrix_and_labels(log_q: object) -> tuple[Floats | DaskArray, Labels | None]:
    if isinstance(log_q, _Energies):
        return log_q.matrix, log_q.labels
    return _matrix(log_q, "log_q"), column_labels(log_q)


def _matrix(value: object, name: str) -> Floats | DaskArray:
    array = value if is_dask(value) else arguments.numeric(value, name)
    if array.ndim != 2:
        raise ValueError(f"{name} must have two dimensions, not shape {array.shape}")
    if np.isnan(array.shape).any():
        raise ValueError(f"{name} has chunks of unknown size; call compute_chunk_sizes() first")
    return array
