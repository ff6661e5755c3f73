"""The likelihood estimator of normalizing constants."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Literal, TypeAlias, TypedDict, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lowvar._core import arguments
from lowvar._core.alignment import Axis, axis_of
from lowvar._core.arrays import Array, Floats
from lowvar._core.backend import extension
from lowvar._core.containers import column_labels, items_of, labels_along
from lowvar._core.foreign_types import Unpack
from lowvar._core.labels import Labelled, position
from lowvar._estimators.results import diagnose
from lowvar._likelihood.dask_array import DaskArray, is_dask
from lowvar._likelihood.energies import Matrix, read_counts, read_energies, read_matrix, read_steps
from lowvar._likelihood.measure import MeasureFit, for_extension
from lowvar._likelihood.origins import without_repeats
from lowvar._likelihood.remote_rows import RemoteRows

Method: TypeAlias = Literal["likelihood", "regression", "projection", "bennett"]


class FitKeywords(TypedDict, total=False):
    """The keywords of `fit_measure`."""

    known_log_c: Labelled | None
    controls: ArrayLike | None
    control_means: ArrayLike | Labelled | None
    controls_under: Hashable
    method: Method
    correlated: bool | None
    max_iterations: int
    threads: int | None
    steps: ArrayLike | None


def fit_measure(
    log_q: ArrayLike | DaskArray,
    counts: ArrayLike | Labelled,
    *,
    known_log_c: Labelled | None = None,
    controls: ArrayLike | None = None,
    control_means: ArrayLike | Labelled | None = None,
    controls_under: Hashable = None,
    method: Method = "likelihood",
    correlated: bool | None = None,
    steps: ArrayLike | None = None,
    max_iterations: int = 1000,
    threads: int | None = None,
) -> MeasureFit:
    """Ratios of normalizing constants, by maximum likelihood over the baseline measure.

    Parameters
    ----------
    log_q : array of shape (n, k)
        ``log_q[i, r]`` is log q_r at pooled draw i. It is read in place: in any layout, as float32,
        memory-mapped, a DataFrame, or a Dask array, whose chunks stay on their workers. If each
        draw was evaluated only in the states beside its own, write NaN in the others: the fit then
        uses neighbouring pairs only.
    counts : array of length k
        How many of the draws came from each q_r; perhaps none.
    known_log_c : mapping, optional
        From columns to their known log constants, which set the scale of the others.
    controls, control_means : arrays, optional
        Values at the draws of functions with known integrals, and those integrals.
    controls_under : column, optional
        Makes `control_means` expectations under that density.
    method : {"likelihood", "regression", "projection", "bennett"}
        How known integrals are used: constrained maximum likelihood, Tan's regression estimator, or
        Kong's projection of the free fit. Bennett's method uses none of them, and fits each pair
        of neighbouring columns alone; the rows must be grouped by sampler.
    correlated : bool, optional
        Errors allow for autocorrelation, with no thinning. By default they do if `log_q` shows any,
        or if `steps` are given. Without `steps`, the rows must be grouped by sampler, each group in
        the order simulated.
    steps : array of length n, optional
        The time step of each row. The rows may then come in any order, and the chains may exchange
        states.
    max_iterations : int
        Of Newton's method, which usually needs fewer than ten.
    threads : int, optional

    Raises
    ------
    IdentifiabilityError
        If the samplers' draws do not connect.
    ConvergenceError
        If the iteration limit is reached, or no positive weights meet the constraints.

    References
    ----------
    - Kong et al. (2003). Journal of the Royal Statistical Society B 65, 585-618.
    - Tan (2004). Journal of the American Statistical Association 99, 1027-1036.

    Examples
    --------
    >>> x = np.random.default_rng(1).normal(np.repeat([0.0, 1.0], 5000))
    >>> fit = lv.fit_measure(np.column_stack([-(x**2) / 2, 3 - (x - 1) ** 2 / 2]), [5000, 5000])
    >>> round(fit.log_ratio(1, 0).value, 1)
    3.0
    """
    if isinstance(log_q, Matrix):
        given = log_q
    else:
        given = Matrix(read_matrix(log_q, "log_q"), column_labels(log_q), labels_along(log_q, 0))
    energies, labels, origins = isinstance(log_q, Matrix), given.labels, given.origins
    rows = Axis(given.rows, "the draws")

    def column(key: Hashable) -> int:
        return position(key, labels, given.values.shape[1])

    if (known := [] if known_log_c is None else items_of(known_log_c)) is None:
        raise TypeError(f"known_log_c must map columns to log constants, not be {known_log_c!r}")
    means = axis_of(controls, 1, "controls").entries(control_means, "control_means")
    ordered = rows.rows(controls, "controls")
    times = rows.rows(steps, "steps") if steps is not None or origins is None else origins.times
    options: extension.FitOptions = {
        "known_log_c": {column(j): arguments.real(c, "known_log_c") for j, c in known},
        "controls": None if controls is None else arguments.table(ordered, "controls").copy(),
        "control_means": arguments.vector(means, "control_means"),
        "controls_under": None if controls_under is None else column(controls_under),
        "method": arguments.choice(method, "method", Method),
        "correlated": arguments.optional_flag(correlated, "correlated"),
        "max_iterations": arguments.whole(max_iterations, "max_iterations", 1),
        "threads": arguments.thread_count(threads),
        "steps": None if times is None else read_steps(times),
        "origins": None if origins is None else origins.columns,
    }
    sizes = read_counts(counts, labels)
    distinct = None if options["correlated"] is False else given.distinct
    if distinct is not None:
        given = replace(given, values=without_repeats(cast(Floats, given.values), distinct))
        options, sizes = _on_distinct_rows(options, distinct, len(sizes))
    if is_dask(given.u_kn):  # use its persisted chunks as they are
        source: Floats | RemoteRows = RemoteRows.of(given.u_kn, options["threads"], draws_axis=1)
    else:
        source = for_extension(given.values, options)
    handle = extension.MeasureFit(source, energies, sizes, **options)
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
        _log_q=given.values,
        _energies=energies,
        _options=options | {"correlated": summary["correlated"]},
        _distinct=distinct,
        _rows=given.rows,
        _temperature=given.temperature,
    )
    fit._set(_handle=handle, _matrix=source)
    return fit


def _on_distinct_rows(
    options: "extension.FitOptions", distinct: NDArray[np.bool_], states: int
) -> tuple["extension.FitOptions", Array]:
    """The options and the counts of a frame, without the rows that repeat others."""
    fewer = options.copy()
    if options["controls"] is not None:
        fewer["controls"] = without_repeats(options["controls"], distinct)
    fewer["steps"] = without_repeats(cast(Floats, options["steps"]), distinct)
    fewer["origins"] = origins = np.asarray(options["origins"])[distinct]
    return fewer, np.bincount(origins, minlength=states).astype(float)


def mbar(
    u_kn: ArrayLike | DaskArray,
    N_k: ArrayLike | Labelled | None = None,
    **options: Unpack[FitKeywords],
) -> MeasureFit:
    """`fit_measure` in the layout and sign that chemists use.

    The free energy from state a to state b is ``fit.log_ratio(a, b)``, in units of kT.

    Parameters
    ----------
    u_kn : array of shape (k, n) or (k, k, longest), or an alchemlyb frame
        Reduced energies. Three axes are pymbar's ``u_kln``. An alchemlyb ``u_nk`` frame needs no
        `N_k` or `steps`, may have its rows in any order, and is converted to kT by its ``attrs``.
        Rows that it holds twice count once, and repeats of a leg count as separate chains.
    N_k : array of length k
    **options
        Those of `fit_measure`.

    References
    ----------
    Shirts and Chodera (2008). Journal of Chemical Physics 129, 124105.
    """
    energies, counts = read_energies(u_kn, N_k)
    return fit_measure(cast(ArrayLike, energies), cast(ArrayLike, counts), **options)
