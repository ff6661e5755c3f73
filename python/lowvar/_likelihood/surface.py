"""Free-energy surfaces."""

import dataclasses
from collections.abc import Callable, Hashable, Sequence
from typing import Literal, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array, Floats, Numbers
from lowvar._core.attributes import Attribute, dataclass
from lowvar._core.backend import extension
from lowvar._core.containers import column_labels, labels_along
from lowvar._core.display import Columns, html_table, text_table
from lowvar._core.float_or_array import FloatOrArray
from lowvar._core.foreign_types import DataFrame
from lowvar._core.labels import Labels, position
from lowvar._estimators.results import Estimate

Edges: TypeAlias = int | Numbers | Sequence[int | Numbers]

_MOST_ROWS = 400  # in a printed table


def read_edges(edges: object, width: int, coordinate: object) -> list[Array]:
    """One array for each coordinate. A number of bins spans the range of the draws."""
    if width not in (1, 2):
        return []  # the extension says what shape the coordinate must have
    each: list[object] = [edges] * width
    if np.iterable(edges) and len(parts := list(edges)) == width:
        counts = width > 1 and all(isinstance(part, int | np.integer) for part in parts)
        if counts or any(map(np.iterable, parts)):
            each = parts
    if all(map(np.iterable, each)):
        return [arguments.frozen(axis, "edges", 1) for axis in each]
    x = cast(Floats, coordinate)  # or a Dask array, which finds its range on the workers
    ends = [np.atleast_1d(np.asarray(end)) for end in (x.min(axis=0), x.max(axis=0))]
    return [
        arguments.frozen(axis, "edges", 1) if np.iterable(axis) else _even_edges(axis, low, high)
        for axis, low, high in zip(each, *ends)
    ]


def _even_edges(bins: object, low: float, high: float) -> Array:
    count = arguments.whole(bins, "a number of bins", 1)
    if count > 2**20:
        raise ValueError(f"there can be at most {2**20} bins, not {count}")
    if not np.isfinite([low, high]).all():
        return np.array([0.0, 1.0])  # the pass over the draws refuses them, and names the row
    if low == high:
        raise ValueError(f"a coordinate is {low} at every draw, so it has no range; give edges")
    return np.linspace(float(low), float(high), count + 1)


def coordinate_names(coordinate: object) -> Labels | None:
    """The columns of a frame, or the name of a Series."""
    name = getattr(coordinate, "name", None) if labels_along(coordinate, 0) is not None else None
    return column_labels(coordinate) or (None if name is None else (name,))


def reference_point(reference: object, names: Labels | None) -> Array | None:
    if isinstance(reference, str):
        arguments.choice(reference, "reference, if not a point,", Literal["lowest"])
        return None
    point = Axis(names or range(2), "coordinate").entries(reference, "reference")
    return arguments.vector(point, "reference")


def _reshaped(estimate: Estimate, shape: list[int]) -> dict[str, object]:
    """The fields that have an entry for each bin."""
    return {
        "value": np.reshape(estimate.value, shape),
        "standard_error": np.reshape(estimate.standard_error, shape),
        "error_budget": {name: np.reshape(x, shape) for name, x in estimate.error_budget.items()},
    }


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Surface(Estimate):
    """The result of `MeasureFit.surface`: an `Estimate` with an output for each bin.

    ``surface[i]``, or ``surface[i, j]``, is one bin. `apply` gives a barrier or the free energy of
    a basin with its error, and takes empty bins to have no weight.

    Attributes
    ----------
    value, standard_error : ndarray
        With an axis for each coordinate. Both are infinite in an empty bin.
    correlation : ndarray
        Between the bins, in C order. Past 1,024 bins it is empty, and `apply` is refused.
    edges : tuple of ndarray
    coordinates : tuple or None
        Their names, if they had any.
    """

    # Repeated, or mypy reads an inherited Attribute as the type that it is given.
    value: Attribute[float | Array, FloatOrArray]
    standard_error: Attribute[float | Array, FloatOrArray]
    edges: tuple[Array, ...]
    coordinates: Labels | None

    @classmethod
    def _of(cls, bins: Estimate, edges: list[Array], coordinates: Labels | None) -> "Surface":
        surface = object.__new__(cls)
        fields = bins._fields() | _reshaped(bins, [len(axis) - 1 for axis in edges])
        surface._set(**fields, edges=tuple(edges), coordinates=coordinates)
        return surface

    @property
    def centres(self) -> tuple[Array, ...]:
        """The middles of the bins, along each coordinate."""
        return tuple((axis[:-1] + axis[1:]) / 2 for axis in self.edges)

    @property
    def covariance(self) -> Array:
        """The covariance matrix of the bins, in C order."""
        self._require_correlation()
        return super().covariance

    def apply(self, f: Callable[[FloatOrArray], ArrayLike]) -> Estimate:
        """A smooth function of `value`, with its error by the delta method."""
        shape = np.shape(self.value)
        return super().apply(lambda x: f(cast(FloatOrArray, np.reshape(x, shape))))

    def to_frame(self) -> DataFrame:
        """A pandas DataFrame with a row for each bin, indexed by its centre."""
        import pandas as pd

        index = pd.MultiIndex.from_product(self.centres, names=self._names())
        return self._flat().to_frame().set_axis(index if index.nlevels > 1 else index.levels[0])

    def __len__(self) -> int:
        return np.size(self.value)

    def _names(self) -> list[str]:
        return list(map(str, self.coordinates or "xy"[: len(self.edges)]))

    def _flat(self) -> Estimate:
        flat = object.__new__(Estimate)
        flat._set(**{f.name: getattr(self, f.name) for f in dataclasses.fields(Estimate)})
        flat._set(**_reshaped(self, [-1]))
        return flat

    def _position(self, key: Hashable) -> int:
        indices, shape = key if isinstance(key, tuple) else (key,), np.shape(self.value)
        if len(indices) != len(shape):
            raise ValueError(f"a bin of this surface has {len(shape)} index(es), not {key!r}")
        places = [position(index, None, size) for index, size in zip(indices, shape)]
        return int(np.ravel_multi_index(places, shape))

    def _output(self, j: int) -> Estimate:
        return self._flat()._output(j)

    def _require_correlation(self) -> None:
        if self.correlation.size == 0:
            raise ValueError(
                f"a surface keeps the correlations of at most 1024 bins, not {len(self)}; for the "
                "errors of differences, give surface a reference"
            )

    def _operand(self) -> "extension.Operand":
        self._require_correlation()
        operand = super()._operand()
        operand["standard_error"] = np.where(np.isinf(self.value), 0.0, self.standard_error)
        return operand

    def _table(self) -> tuple[Columns, list[str]]:
        centres = np.meshgrid(*self.centres, indexing="ij")
        columns = {name: [f"{x:.6g}" for x in c.flat] for name, c in zip(self._names(), centres)}
        return columns | {"estimate": self._texts()}, [d.message for d in self.diagnostics]

    def __repr__(self) -> str:
        shape = " × ".join(map(str, np.shape(self.value)))
        codes = "".join(f", {diagnostic.code}" for diagnostic in self.diagnostics)
        return f"Surface({shape} bins, {np.isinf(self.value).sum()} empty, n={self.n}{codes})"

    def __str__(self) -> str:
        return text_table(*self._table()) if len(self) <= _MOST_ROWS else repr(self)

    def _repr_html_(self) -> str:
        return html_table(*self._table()) if len(self) <= _MOST_ROWS else repr(self)
