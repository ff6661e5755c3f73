"""The estimators, on values that were simulated elsewhere."""

from collections.abc import Hashable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lowvar._core import arguments
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.functions import Pair, join_derivatives
from lowvar._core.labels import Labelled, by_label, column_labels, is_labelled
from lowvar._estimators.coefficient import Coefficient, name_or_table
from lowvar._estimators.results import Estimate, wrap

RowLabels: TypeAlias = ArrayLike | Sequence[Hashable]


def _codes(labels: RowLabels | None, name: str) -> NDArray[np.integer | np.bool_] | None:
    """An integer for each row, in the order of the labels."""
    if labels is None:
        return None
    array = np.asarray(labels)
    if array.ndim != 1 or array.size == 0:
        raise ValueError(f"{name} must hold one label for each row, not shape {array.shape}")
    if array.dtype.kind in "bi":
        return array
    if (array != array).any():
        raise ValueError(f"{name} has a missing label, in row {np.argmax(array != array)}")
    return np.unique(array, return_inverse=True)[1]


def _by_stratum(probabilities: object, strata: RowLabels | None) -> Array | None:
    if strata is not None and is_labelled(probabilities):
        labels = np.unique(np.asarray(strata)).tolist()
        probabilities = by_label(probabilities, labels, "stratum_probabilities")
    return arguments.vector(probabilities, "stratum_probabilities")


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
        Independent replicates of a design. Without them, rows are independent.
    strata : array of n labels, optional
        The estimate is the stratified or the post-stratified one.
    stratum_probabilities : array or mapping, optional
        In sorted order of label, or by label. Leave them out only if the design fixed each
        stratum's share of the rows at its probability; otherwise the error bar is too small.
    covariate : array of length n, optional
        Makes each coefficient a polynomial in it, whose terms are reported from the constant up.
        The controls' means must not depend on it.
    covariate_degree : int
    derivatives : pair of arrays, optional
        Of the values and of the controls, at any points, shaped as in `integrate`.
    threads : int, optional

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
    stratum_codes = _codes(strata, "strata")
    means = by_label(control_means, column_labels(controls), "control_means")
    slopes = None
    if derivatives is not None:
        axes = 2 if str(coefficient) == "gradient" else 1
        both = join_derivatives(derivatives, np.shape(derivatives[0])[:axes])
        slopes = both.reshape(-1, both.shape[-1])
    raw = extension.estimate(
        table,
        controls=None if controls is None else arguments.table(controls, "controls"),
        control_means=arguments.small_table(means, "control_means"),
        coefficient=name_or_table(coefficient),
        replicates=_codes(replicates, "replicates"),
        strata=stratum_codes,
        stratum_probabilities=_by_stratum(stratum_probabilities, strata),
        covariate=None if covariate is None else arguments.table(covariate, "covariate"),
        covariate_degree=arguments.whole(covariate_degree, "covariate_degree"),
        derivatives=slopes,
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

    Examples
    --------
    >>> lv.allocate(100, [0.5, 0.5], pilot=[0, 1, 0, 3], strata=[0, 0, 1, 1]).tolist()
    [25, 75]
    """
    if (pilot is None) != (strata is None):
        raise ValueError("pilot and strata must be given together")
    deviations = None
    if pilot is not None:
        codes = _codes(strata, "strata")
        deviations = extension.stratum_deviations(arguments.table(pilot, "pilot"), codes)
    shares = _by_stratum(stratum_probabilities, strata)
    return np.array(extension.allocate(arguments.whole(n, "n"), shares, deviations), dtype=np.int64)
