"""The estimators, on values that were simulated elsewhere."""

from collections.abc import Hashable, Sequence
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lowvar._core import arguments
from lowvar._core.alignment import Axis, axis_of
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.containers import column_labels, is_table, items_of
from lowvar._core.functions import Pair, join_derivatives
from lowvar._core.labels import Labelled
from lowvar._core.reading import label_array
from lowvar._estimators.coefficient import Coefficient, by_control, means_by_control, name_or_table
from lowvar._estimators.results import Estimate, wrap

RowLabels: TypeAlias = ArrayLike | Sequence[Hashable]


def _sorted(labels: NDArray[np.generic], name: str) -> tuple[NDArray[np.generic], NDArray[np.intp]]:
    try:
        return np.unique(labels, return_inverse=True)
    except TypeError as error:
        raise TypeError(
            f"{name} must hold labels of one kind, which can be sorted: {error}"
        ) from None


def _codes(labels: object, name: str) -> NDArray[np.integer | np.bool_] | None:
    """An integer for each row, in the order of the labels."""
    if labels is None:
        return None
    array = label_array(labels, name)
    if array.dtype.kind in "bi":
        return cast("NDArray[np.integer | np.bool_]", array)
    return _sorted(array, name)[1]


def _strata_axis(strata: object, *by_stratum: object) -> Axis:
    """The strata in sorted order, found only if something has labels to match with them."""
    if strata is None or not any(items_of(one) or is_table(one) for one in by_stratum):
        return Axis()
    labels = _sorted(label_array(strata, "strata"), "strata")[0]
    return Axis(tuple(labels if labels.dtype.kind in "mM" else labels.tolist()), "strata")


def _probabilities(probabilities: object, strata: Axis) -> Array | None:
    name = "stratum_probabilities"
    return arguments.vector(strata.entries(probabilities, name), name)


def estimate(
    values: ArrayLike,
    *,
    controls: ArrayLike | None = None,
    control_means: ArrayLike | Labelled | None = None,
    coefficient: Coefficient = "auto",
    replicates: RowLabels | None = None,
    strata: RowLabels | None = None,
    stratum_probabilities: ArrayLike | Labelled | None = None,
    covariate: ArrayLike | None = None,
    covariate_degree: int = 2,
    derivatives: Pair | None = None,
    correlated: bool | None = None,
    threads: int | None = None,
) -> Estimate:
    """The mean of simulated values, using what is known about them. No input is copied.

    Parameters
    ----------
    values : array of shape (n,) or (n, p)
    controls : array of shape (n,) or (n, J), optional
    control_means : array, optional
        One for each control; or a row for each stratum, in sorted order of label, which gives each
        stratum its own coefficient.
    coefficient : str or array
        As in `integrate`.
    replicates : array of n labels, optional
        Independent replicates of a design.
    strata : array of n labels, optional
        The estimate is the stratified or the post-stratified one.
    stratum_probabilities : array or mapping, optional
        In sorted order of label, or by label. Leave them out only if the design fixed each
        stratum's share of the rows at its probability; otherwise the error bar is too small.
    covariate : array of length n, optional
        Makes each coefficient a polynomial in it, whose terms are reported from the constant up.
        The controls' means must not depend on it.
    covariate_degree : int
        The degree of that polynomial.
    derivatives : pair of arrays, optional
        Of the values and of the controls, at any points, shaped as in `integrate`.
    correlated : bool, optional
        The rows are one chain, and the error allows for their autocorrelation. By default it does
        if they show any, unless there are replicates, strata or a covariate.
    threads : int, optional

    References
    ----------
    Hickernell, Lemieux and Owen (2005). Statistical Science 20, 1-31.

    Examples
    --------
    >>> u = np.random.default_rng(1).random(10_000)
    >>> est = lv.estimate(np.exp(u), controls=u, control_means=0.5)
    >>> round(est.value, 2), round(float(est.coefficient[0]), 1)
    (1.72, 1.7)
    """
    table = arguments.table(values, "values")
    if (controls is None) != (control_means is None):
        raise ValueError("controls and control_means must be given together")
    if strata is None and stratum_probabilities is not None:
        raise ValueError("stratum_probabilities need strata, a label for each row")
    rows, columns = axis_of(values, 0, "values"), axis_of(controls, 1, "controls")
    control_table = None
    if controls is not None:
        control_table = arguments.table(rows.rows(controls, "controls"), "controls")
    stratum_labels = rows.rows(strata, "strata")
    groups = _strata_axis(stratum_labels, stratum_probabilities, control_means)
    one_control = control_table is not None and control_table.shape[1] == 1
    several_means = len(items_of(control_means) or ()) > 1
    if strata is not None and one_control and several_means:
        means = groups.entries(control_means, "control_means")
    else:
        means = means_by_control(control_means, columns, None if strata is None else groups)
    slopes = None
    if derivatives is not None:
        axes = 2 if str(coefficient) == "gradient" else 1
        both = join_derivatives(derivatives, np.shape(derivatives[0])[:axes], columns)
        slopes = both.reshape(-1, both.shape[-1])
    covariates = rows.rows(covariate, "covariate")
    raw = extension.estimate(
        table,
        controls=control_table,
        control_means=arguments.small_table(means, "control_means"),
        coefficient=name_or_table(by_control(coefficient, columns, axis_of(values, 1, "values"))),
        replicates=_codes(rows.rows(replicates, "replicates"), "replicates"),
        strata=_codes(stratum_labels, "strata"),
        stratum_probabilities=_probabilities(stratum_probabilities, groups),
        covariate=None if covariates is None else arguments.table(covariates, "covariate"),
        covariate_degree=arguments.whole(covariate_degree, "covariate_degree"),
        derivatives=slopes,
        correlated=arguments.optional_flag(correlated, "correlated"),
        threads=arguments.thread_count(threads),
    )
    return wrap(raw, labels=column_labels(values))


def allocate(
    n: int,
    stratum_probabilities: ArrayLike | Labelled,
    *,
    pilot: ArrayLike | None = None,
    strata: RowLabels | None = None,
) -> NDArray[np.int64]:
    """Sample sizes for strata, which sum to `n` and are at least 2.

    They are proportional to the probabilities, or optimal (Neyman's) given the values of a `pilot`
    run and their `strata`, and then in sorted order of label. Where controls will be used, give the
    controlled values.

    References
    ----------
    Neyman (1934). Journal of the Royal Statistical Society 97, 558-625.

    Examples
    --------
    >>> lv.allocate(100, [0.5, 0.5], pilot=[0, 1, 0, 3], strata=[0, 0, 1, 1]).tolist()
    [25, 75]
    """
    if (pilot is None) != (strata is None):
        raise ValueError("pilot and strata must be given together")
    deviations = None
    if pilot is not None:
        codes = _codes(axis_of(pilot, 0, "pilot").rows(strata, "strata"), "strata")
        deviations = extension.stratum_deviations(arguments.table(pilot, "pilot"), codes)
    shares = _probabilities(stratum_probabilities, _strata_axis(strata, stratum_probabilities))
    return np.array(extension.allocate(arguments.whole(n, "n"), shares, deviations), dtype=np.int64)
