"""The fitted baseline measure, and the estimates that follow from it."""

import dataclasses
from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from typing import Literal, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array, Floats, Numbers
from lowvar._core.attributes import Attribute, dataclass
from lowvar._core.backend import extension
from lowvar._core.checksum import checksum
from lowvar._core.containers import AxisLabels, column_labels, is_table, portable
from lowvar._core.display import Columns, Tabulated, plus_minus
from lowvar._core.foreign_types import DataFrame
from lowvar._core.labels import Labelled, Labels, position
from lowvar._core.seeds import Seed, seed_bits, seed_number
from lowvar._core.stored import State, state_of
from lowvar._estimators.results import Diagnostic, Estimate, diagnose, wrap
from lowvar._likelihood.best_sampler import BestSampler
from lowvar._likelihood.convergence import Convergence
from lowvar._likelihood.dask_array import DaskArray, is_dask, with_known_chunks
from lowvar._likelihood.origins import without_repeats
from lowvar._likelihood.persisted import without_cluster
from lowvar._likelihood.remote_rows import RemoteRows
from lowvar._likelihood.surface import Edges, Surface, coordinate_names, read_edges, reference_point

Density: TypeAlias = Hashable | ArrayLike


def for_extension(
    log_q: Floats | DaskArray, options: "extension.FitOptions"
) -> Floats | RemoteRows:
    """The log densities as the extension takes them."""
    return log_q if isinstance(log_q, np.ndarray) else RemoteRows.of(log_q, options["threads"])


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class MeasureFit(Tabulated):
    """The result of `fit_measure` or `mbar`.

    It reads the caller's array in place for later estimates, so leave that unchanged; a pickle
    holds a copy. A *density* below is a column's index or label, or an array of log q of a new
    density at the same draws. Columns `a` and `b` that are left out are the first and the last.

    If the fit is of a Dask array, any array with a row for each draw may be one too, and then
    stays on the workers.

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

    References
    ----------
    - Kong et al. (2003). Journal of the Royal Statistical Society B 65, 585-618.
    - Tan (2004). Journal of the American Statistical Association 99, 1027-1036.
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
    _temperature: float | None = None
    _distinct: NDArray[np.bool_] | None = (
        None  # which of a frame's rows were fitted, if some repeat
    )

    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __getstate__(self) -> State:
        fields = self._fields() | {"_rows": portable(self._rows)}
        if is_dask(self._log_q):
            fields["_log_q"] = without_cluster(self._log_q)
        return state_of(fields)

    @property
    def correlated(self) -> bool:
        """Whether the errors allow for autocorrelation."""
        return bool(self._options["correlated"])

    @cached_property
    def _matrix(self) -> Floats | RemoteRows:
        return for_extension(self._log_q, self._options)

    @cached_property
    def _handle(self) -> extension.MeasureFit:
        """Only an unpickled fit gets here, and is solved again."""
        return extension.MeasureFit(self._matrix, self._energies, self.counts, **self._options)

    def log_ratio(self, a: Density, b: Density) -> Estimate:
        """``log(c_a / c_b)`` for two densities."""
        draws = self._draws()
        return self._wrap(self._handle.log_ratio(self._density(a, draws), self._density(b, draws)))

    def contrast(self, weights: ArrayLike | Labelled) -> Estimate:
        """``weights @ log_c``, for one vector or each row of a matrix.

        With no known constant, the weights must sum to 0.
        """
        matrix = self._contrasts(weights)
        raw = self._handle.contrasts(arguments.table(matrix.T, "weights"))
        return self._wrap(raw, scalar=matrix.ndim == 1)

    def expectation(self, values: ArrayLike, under: Density) -> Estimate:
        """The mean under a density of `values`, which has a row for each draw."""
        draws = self._draws()
        ordered = draws.rows(values, "values")
        table, density = self._per_draw(ordered, "values"), self._density(under, draws)
        raw = self._handle.expectations(table, density)
        if getattr(values, "dtype", None) == np.bool_:
            events = cast(NDArray[np.bool_], ordered)
            # An event that held at every draw may still fail elsewhere: diagnose its complement.
            if np.any(events.all(axis=0)):
                complement = self._handle.expectations(self._per_draw(~events, "values"), density)
                raw["diagnostics"] = complement["diagnostics"]
        return self._wrap(raw, labels=column_labels(values))

    def integral(self, values: ArrayLike) -> Estimate:
        """The integral of a function, which may be signed, on the scale of `log_c`."""
        raw = self._handle.integrals(self._per_draw(self._draws().rows(values, "values"), "values"))
        return self._wrap(raw, labels=column_labels(values))

    def surface(
        self,
        coordinate: ArrayLike,
        edges: Edges,
        under: Density,
        *,
        reference: Numbers | Literal["lowest"] | None = None,
    ) -> Surface:
        """A free-energy surface in kT: minus the log density of a coordinate, in each bin.

        Parameters
        ----------
        coordinate : array of shape (n,) or (n, 2), or a pair of arrays
        edges : array or int, or one for each coordinate
            The edges of the bins, or their number over the range of the draws.
        under : density
            In umbrella sampling, if the energies are the bias potentials alone, the unbiased
            density is ``np.zeros(n)``.
        reference : point or "lowest", optional
            Gives differences from that bin, and their errors. Without it, the density integrates
            to 1 over all space.

        References
        ----------
        - Torrie and Valleau (1977). Journal of Computational Physics 23, 187-199.
        - Shirts and Chodera (2008). Journal of Chemical Physics 129, 124105.

        Examples
        --------
        >>> centres = np.linspace(-3, 3, 7)
        >>> x = np.random.default_rng(1).normal(np.repeat(0.8 * centres, 2000), 0.2**0.5)
        >>> fit = lv.mbar(2 * (x - centres[:, None]) ** 2, [2000] * 7)
        >>> well = fit.surface(x, np.linspace(-2.1, 2.1, 22), np.zeros(len(x)), reference=0.0)
        >>> round(well[-1].value)
        2
        """
        draws = self._draws()
        ordered = draws.rows(coordinate, "coordinate")
        if isinstance(ordered, tuple | list) and len(ordered) == 2 < self.counts.sum():
            pair = [draws.rows(axis, "coordinate") for axis in ordered]
            columns = [x if is_dask(x) else arguments.numeric(x, "coordinate") for x in pair]
            ordered = np.column_stack(cast(list[Floats], columns))
        table = self._per_draw(ordered, "coordinate")
        width = table.width if isinstance(table, RemoteRows) else table.shape[1]
        axes = read_edges(edges, width, ordered if isinstance(table, RemoteRows) else table)
        names = coordinate_names(coordinate)
        point = reference_point(reference, names)
        lowest = point is None and reference is not None
        raw = self._handle.surface(table, axes, self._density(under, draws), point, lowest)
        return Surface._of(self._wrap(raw, scalar=False), axes, names)

    def decompose(self, a: Hashable = None, b: Hashable = None) -> Estimate:
        """The changes of ``"free_energy"``, ``"enthalpy"`` and ``"entropy"`` from column a to b.

        All are in kT, so the free energy is the enthalpy less the entropy. The enthalpy is the mean
        of minus log q, which must be the whole reduced energy and not a difference.

        References
        ----------
        Wyczalkowski, Vitalis and Pappu (2010). Journal of Physical Chemistry B 114, 8166-8180.
        """
        changes = self._changes(self._ends(a, b))
        return dataclasses.replace(changes, labels=("free_energy", "enthalpy", "entropy"))

    def convergence(
        self, a: Hashable = None, b: Hashable = None, *, fractions: int = 10
    ) -> Convergence:
        """Forward and backward estimates of ``log_ratio(a, b)``, from growing parts of each chain.

        `fractions` is how many parts. It warns if the two halves of the draws disagree. The
        rows must be grouped by sampler, or be an alchemlyb frame's.

        References
        ----------
        Klimovich, Shirts and Mobley (2015). Journal of Computer-Aided Molecular Design 29, 397-411.
        """
        shares, forward, backward, raw_diagnostics = self._handle.convergence(
            *self._ends(a, b), arguments.whole(fractions, "fractions", 2)
        )
        known = [Diagnostic(*pair) for raw in (forward, backward) for pair in raw["diagnostics"]]
        return Convergence(
            fractions=shares,
            forward=wrap(forward, known=known, sources=self._sources()),
            backward=wrap(backward, known=known, sources=self._sources()),
            diagnostics=diagnose(raw_diagnostics, self.diagnostics),
            _temperature=self._temperature,
        )

    def allocate(
        self,
        n: int,
        a: Hashable = None,
        b: Hashable = None,
        *,
        contrast: ArrayLike | Labelled | None = None,
    ) -> tuple[NDArray[np.int64], float]:
        """Where to simulate next: n new draws for the columns, and the predicted error.

        They most reduce the standard error of ``log_ratio(a, b)``, or of a `contrast`. For several
        contrasts, the error is the root of the summed variances. Columns without draws may get
        some, and in a correlated fit slow chains count for less.

        References
        ----------
        Neyman (1934). Journal of the Royal Statistical Society 97, 558-625.
        """
        ends = np.eye(len(self.log_c))[list(self._ends(a, b))]
        weights = ends[0] - ends[1] if contrast is None else self._contrasts(contrast, "contrast")
        counts, error, raw_diagnostics = self._handle.allocate(
            arguments.whole(n, "n", 1), arguments.table(weights.T, "contrast")
        )
        diagnose(raw_diagnostics, self.diagnostics)
        return np.array(counts, dtype=np.int64), error

    def best_sampler(self, columns: Sequence[Hashable] | None = None) -> BestSampler:
        """The density whose draws would give the log ratios the least mean variance.

        The mean is over all the pairs of `columns`, or of all the columns (Jiang and Tanner).

        References
        ----------
        Jiang and Tanner (2003). In the discussion of Kong et al., Journal of the Royal Statistical
        Society B 65.

        Examples
        --------
        >>> x = np.random.default_rng(1).normal(size=(10000, 1))
        >>> fit = lv.fit_measure(-((x - [0, 0.5, 1]) ** 2) / 2, [10000, 0, 0])
        >>> round(fit.best_sampler().efficiency, 1)
        0.3
        """
        chosen = tuple(range(len(self.log_c)) if columns is None else map(self._column, columns))
        if not chosen:
            raise ValueError("a log ratio needs at least 2 distinct columns, not []")
        raw, present = self._handle.best_sampler(chosen)
        return BestSampler(self._wrap(raw), present, self.log_c, chosen, self.labels)

    def weights(self, under: Density) -> Array:
        """The weight of each draw under a density. They sum to 1."""
        weights = self._handle.weights(self._density(under, self._draws()))
        if self._distinct is None:
            return weights
        every = np.zeros(len(self._distinct))
        every[self._distinct] = weights
        return every

    def bootstrap(
        self, resamples: int = 200, *, block_length: int | None = None, seed: Seed = None
    ) -> Array:
        """`log_c` refitted to circular blocks of the draws, with a row for each resample.

        Blocks are ``2 sqrt(n)`` long for a correlated chain of n draws, and otherwise 1. Longer
        blocks need an alchemlyb frame, or rows grouped by sampler. Each resample copies the array,
        and a Dask array is first brought to this machine.

        References
        ----------
        Politis and Romano (1992). In Exploring the Limits of Bootstrap, Wiley, 263-270.
        """
        length = 0 if block_length is None else arguments.whole(block_length, "block_length", 1)
        bits = seed_bits(seed_number(seed))
        count = arguments.whole(resamples, "resamples", 2)
        fit = self
        if is_dask(self._log_q):
            fit = dataclasses.replace(self, _log_q=arguments.numeric(self._log_q, "log_q"))
        return np.ascontiguousarray(fit._handle.bootstrap(count, length, bits))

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

    def _sources(self) -> tuple[int, ...]:
        return (checksum(self.log_c),)

    def _draws(self) -> Axis:
        return Axis(self._rows, "the fitted draws")

    def _column(self, key: Hashable) -> int:
        return position(key, self.labels, len(self.log_c))

    def _ends(self, a: Hashable, b: Hashable) -> tuple[int, int]:
        last = len(self.log_c) - 1
        return 0 if a is None else self._column(a), last if b is None else self._column(b)

    def _contrasts(self, weights: object, name: str = "weights") -> Floats:
        columns = Axis(self.labels or range(len(self.log_c)), "the fit's columns")
        align = columns.columns if is_table(weights) else columns.entries
        return arguments.numeric(align(weights, name), name)

    def _changes(self, columns: Sequence[int]) -> Estimate:
        """From the first column to each other: free energies, then enthalpies, then entropies."""
        return self._wrap(self._handle.decompose(list(columns)))

    def _per_draw(self, value: object, name: str, *, in_kt: bool = False) -> Floats | RemoteRows:
        """A table with a row for each draw."""
        if isinstance(self._matrix, RemoteRows) and is_dask(value) and value.ndim in (1, 2):
            return self._matrix.chunked_alike(with_known_chunks(value, name))
        return without_repeats(arguments.table(value, name, in_kt=in_kt), self._distinct)

    def _density(self, density: Density, draws: Axis) -> int | Floats | RemoteRows:
        dimensions = 0 if isinstance(density, tuple) else np.ndim(cast(ArrayLike, density))
        if dimensions == 0:
            return self._column(cast(Hashable, density))
        name = "a new log density"
        if dimensions > 1:
            shape = np.shape(cast(ArrayLike, density))
            raise ValueError(f"{name} must have 1 dimension(s), not shape {shape}")
        return self._per_draw(draws.rows(density, name), name, in_kt=True)

    def _wrap(
        self, raw: "extension.Result", *, scalar: bool | None = None, labels: Labels | None = None
    ) -> Estimate:
        return wrap(
            raw,
            scalar=scalar,
            labels=labels,
            known=self.diagnostics,
            sources=self._sources(),
        )

    def _table(self) -> tuple[Columns, list[str]]:
        columns: Columns = {
            "column": list(map(str, self.labels or range(len(self.log_c)))),
            "log_c": list(map(plus_minus, self.log_c, self._errors())),
            "count": [int(count) for count in self.counts],
            "effective": [round(size) for size in self.effective_sample_sizes],
        }
        return columns, [diagnostic.message for diagnostic in self.diagnostics]
