"""The fitted measure and all that can be read from it."""

from collections.abc import Hashable, Mapping
from functools import cached_property
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis, AxisLabels, portable
from lowvar._core.arrays import Array, Floats
from lowvar._core.attributes import Attribute, dataclass
from lowvar._core.backend import extension
from lowvar._core.display import Columns, html_table, plus_minus, text_table
from lowvar._core.foreign_types import DataFrame
from lowvar._core.labels import Labelled, Labels, column_labels, is_frame, position
from lowvar._core.seeds import Seed, seed_bits, seed_number
from lowvar._core.stored import State, Stored
from lowvar._estimators.results import Diagnostic, Estimate, wrap
from lowvar._likelihood.dask_array import DaskArray, is_dask, outlasting

Density: TypeAlias = Hashable | ArrayLike


def fit_handle(
    log_q: Floats | DaskArray, energies: bool, counts: Array, options: "extension.FitOptions"
) -> extension.MeasureFit:
    if isinstance(log_q, np.ndarray):
        return extension.MeasureFit(
            [len(log_q)], log_q.shape[1], lambda _: log_q, energies, counts, **options
        )
    rows = log_q.rechunk({1: -1})

    def load(chunk: int) -> Floats:
        return arguments.table(rows.blocks[chunk].compute(), "log_q")

    return extension.MeasureFit(
        list(rows.chunks[0]), rows.shape[1], load, energies, counts, **options
    )


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class MeasureFit(Stored):
    """The result of `fit_measure` or `mbar`.

    It reads the caller's array in place for later questions, so leave that unchanged; a pickle
    holds a copy. A *density* below is a column's index or label, or an array of log q of a new
    density at the same draws.

    Attributes
    ----------
    log_c : ndarray
        The log constants. The first is 0, unless constants are known.
    covariance : ndarray
        Of `log_c`. With no known constant, only its contrasts have a meaning.
    counts : ndarray
    overlap : ndarray
        Entry (a, b) is the chance that a draw from a would be credited to sampler b.
    effective_sample_sizes : ndarray
        One over the sum of squared weights, for each column. It ignores correlation between draws.
    iterations : int
    diagnostics : tuple of Diagnostic
    labels : tuple or None
    """

    log_c: Array
    covariance: Array
    counts: Array
    overlap: Array
    effective_sample_sizes: Array
    iterations: int
    diagnostics: tuple[Diagnostic, ...]
    labels: Labels | None
    _log_q: Floats | DaskArray
    _energies: bool
    _options: Attribute[Mapping[str, object], "extension.FitOptions"]
    _rows: AxisLabels | None = None

    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __getstate__(self) -> State:
        state = super().__getstate__()
        state["fields"]["_rows"] = portable(self._rows)
        if is_dask(self._log_q):
            state["fields"]["_log_q"] = outlasting(self._log_q)
        return state

    @cached_property
    def _handle(self) -> extension.MeasureFit:
        """Fitted again, only after unpickling."""
        return fit_handle(self._log_q, self._energies, self.counts, self._options)

    def log_ratio(self, a: Density, b: Density) -> Estimate:
        """``log(c_a / c_b)`` for two densities."""
        draws = self._draws()
        return self._wrap(self._handle.log_ratio(self._density(a, draws), self._density(b, draws)))

    def contrast(self, weights: ArrayLike | Labelled) -> Estimate:
        """``weights @ log_c``, for one vector or each row of a matrix.

        With no known constant, the weights must sum to 0.
        """
        columns = Axis(self.labels or range(len(self.log_c)), "the fit's columns")
        if is_frame(weights):
            ordered = columns.columns(weights, "weights")
        else:
            ordered = columns.entries(weights, "weights")
        matrix = arguments.numeric(ordered, "weights")
        raw = self._handle.contrasts(arguments.table(matrix.T, "weights"))
        return self._wrap(raw, scalar=matrix.ndim == 1)

    def expectation(self, values: ArrayLike, under: Density) -> Estimate:
        """The mean under a density of `values`, which has a row for each draw."""
        draws = self._draws()
        table = arguments.table(draws.rows(values, "values"), "values")
        raw = self._handle.expectations(table, self._density(under, draws))
        if getattr(values, "dtype", None) == np.bool_ and table.all(axis=0).any():
            # Unlike a constant, an event that always held may fail where no draw fell.
            complement = self._handle.expectations(1 - table, self._density(under, draws))
            raw["diagnostics"] = complement["diagnostics"]
        return self._wrap(raw, labels=column_labels(values))

    def integral(self, values: ArrayLike) -> Estimate:
        """The integral of a function, which may be signed, on the scale of `log_c`."""
        raw = self._handle.integrals(
            arguments.table(self._draws().rows(values, "values"), "values")
        )
        return self._wrap(raw, labels=column_labels(values))

    def weights(self, under: Density) -> Array:
        """The weight of each draw under a density. They sum to 1."""
        return self._handle.weights(self._density(under, self._draws()))

    def bootstrap(
        self, resamples: int = 200, *, block_length: int | None = None, seed: Seed = None
    ) -> Array:
        """`log_c` refitted to circular blocks of the draws, with a row for each resample.

        Blocks are ``2 sqrt(n)`` long for a correlated chain of n draws, and otherwise 1. Longer
        blocks need an alchemlyb frame, or rows grouped by sampler. Each resample copies the array.
        """
        length = 0 if block_length is None else arguments.whole(block_length, "block_length", 1)
        bits = seed_bits(seed_number(seed))
        count = arguments.whole(resamples, "resamples", 2)
        return np.ascontiguousarray(self._handle.bootstrap(count, length, bits))

    def to_frame(self) -> DataFrame:
        """A pandas DataFrame with a row for each column of the fit."""
        import pandas as pd

        columns = {
            "log_c": self.log_c,
            "standard_error": self._errors(),
            "count": self.counts.astype(np.int64),
            "effective_sample_size": self.effective_sample_sizes,
        }
        return pd.DataFrame(columns, index=None if self.labels is None else list(self.labels))

    def _errors(self) -> Array:
        variances = np.diag(self.covariance)
        if not self._options["known_log_c"]:
            variances = variances + variances[0] - 2 * self.covariance[0]
        return np.asarray(np.sqrt(np.maximum(variances, 0)))

    def _draws(self) -> Axis:
        return Axis(self._rows, "the fitted draws")

    def _density(self, density: Density, draws: Axis) -> int | Array:
        if isinstance(density, tuple) or np.ndim(cast(ArrayLike, density)) == 0:
            return position(density, self.labels, len(self.log_c))
        name = "a new log density"
        return arguments.frozen(draws.rows(density, name), name, 1, in_kt=True)

    def _wrap(
        self, raw: "extension.Result", *, scalar: bool | None = None, labels: Labels | None = None
    ) -> Estimate:
        return wrap(raw, scalar=scalar, labels=labels, known=self.diagnostics)

    def _table(self) -> tuple[Columns, list[str]]:
        columns: Columns = {
            "column": list(map(str, self.labels or range(len(self.log_c)))),
            "log_c": list(map(plus_minus, self.log_c, self._errors())),
            "count": [int(count) for count in self.counts],
            "effective": [round(size) for size in self.effective_sample_sizes],
        }
        return columns, [diagnostic.message for diagnostic in self.diagnostics]

    def __repr__(self) -> str:
        return text_table(*self._table())

    def _repr_html_(self) -> str:
        return html_table(*self._table())
