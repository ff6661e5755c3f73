"""The shares of a function's variance that its inputs explain."""

import dataclasses
from collections.abc import Hashable, Iterable, Mapping
from functools import partial
from typing import TypeAlias

import numpy as np

from lowvar._core.attributes import Attribute, dataclass
from lowvar._core.backend import extension
from lowvar._core.containers import items_of
from lowvar._core.display import Columns, Tabulated
from lowvar._core.foreign_types import DataFrame, Unpack
from lowvar._core.functions import Function, function
from lowvar._core.labels import Labels, position
from lowvar._domains.distributions import DomainLike, domain_handle
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.running import run_options
from lowvar._estimators.results import Estimate

Group: TypeAlias = Hashable | Iterable[Hashable]


@dataclass(frozen=True, eq=False, repr=False)
class SobolIndices(Tabulated):
    """The result of `sobol_indices`.

    Attributes
    ----------
    first : Estimate
        For each input or group, the share of the variance that it explains alone.
    total : Estimate
        The same with all its interactions. One whose total is 0 can be held fixed.
    mean_dimension : Estimate or None
        The sum of the totals, if each input is in one group. It is 1 for a sum of functions of one
        input each, where quasi-random points gain the most; past 3 or so they gain little.
    """

    first: Estimate
    total: Estimate
    mean_dimension: Attribute[Estimate | None, Estimate]

    def to_frame(self) -> DataFrame:
        """A pandas DataFrame with a row for each input or group."""
        import pandas as pd

        return pd.concat({"first": self.first.to_frame(), "total": self.total.to_frame()}, axis=1)

    def _names(self) -> list[str]:
        return list(map(str, self.first.labels or range(len(self.first))))

    def _table(self) -> tuple[Columns, list[str]]:
        first, total = self.first._texts(), self.total._texts()
        columns = {"input": self._names(), "first": first, "total": total}
        if self.mean_dimension:
            for column, cell in zip(columns.values(), ("mean dimension", "", self.mean_dimension)):
                column.append(str(cell))
        return columns, [diagnostic.message for diagnostic in self.total.diagnostics]


def sobol_indices(
    f: Function,
    domain: DomainLike,
    *,
    groups: Iterable[Group] | Mapping[str, Group] | None = None,
    **options: Unpack[RunKeywords],
) -> SobolIndices:
    """Sobol's first-order and total indices of the inputs of `f`, with their errors.

    Parameters
    ----------
    f : function
        Maps an ``(m, dim)`` array to ``(m,)``.
    domain : int, Domain or SciPy distribution
        Of independent inputs; a `Box` stands for uniform ones. Where the inputs are dependent, the
        indices are of the independent variables that make them, and come with a warning.
    groups : sequence or mapping, optional
        Each is an input or a list of them, by number or label. The keys of a mapping name them.
    **options
        Those of `integrate` that say how many points to use, and which. `n` counts every
        evaluation, of which a point takes 2 more than there are groups. A tolerance applies to each
        index. A run cannot be resumed.

    References
    ----------
    - Saltelli et al. (2010). Computer Physics Communications 181, 259-270.
    - Jansen (1999). Computer Physics Communications 117, 35-43.

    Examples
    --------
    >>> found = lv.sobol_indices(lambda z: z[:, 0] + z[:, 0] * z[:, 1], lv.Normal([0, 0]), seed=1)
    >>> found.total.value.round(1).tolist(), round(found.mean_dimension.value, 1)
    ([1.0, 0.5], 1.5)
    """
    dim = domain_handle(domain).dim()
    inputs = getattr(domain, "_coordinates", None)
    labels, members = _read_groups(groups, inputs if isinstance(inputs, tuple) else None, dim)
    build = partial(_build, f, domain, members)
    first, total, *mean = run_options(options, "sobol_indices").run_parts(build)
    first, total = (dataclasses.replace(part, labels=labels) for part in (first, total))
    return SobolIndices(first, total, mean[0][0] if mean else None)


def _read_groups(
    groups: object, inputs: Labels | None, dim: int
) -> tuple[Labels | None, list[list[int]]]:
    if groups is None:
        return inputs, []
    if (items := items_of(groups)) is not None:
        named = items
    elif isinstance(groups, Iterable) and not isinstance(groups, str):
        named = [(_name(group), group) for group in groups]
    else:
        named = []
    if not named:
        raise ValueError(f"groups must list at least one group of inputs, not {groups!r}")
    members = [[position(key, inputs, dim) for key in _members(group)] for _, group in named]
    return tuple(name for name, _ in named), members


def _members(group: object) -> list[Hashable]:
    keys = list(group) if isinstance(group, Iterable) and not isinstance(group, str) else [group]
    return [key.item() if isinstance(key, np.generic) else key for key in keys]


def _name(group: object) -> Hashable:
    keys = _members(group)
    return keys[0] if len(keys) == 1 else tuple(keys)


def _build(
    f: Function, domain: DomainLike, groups: list[list[int]], options: "extension.RunOptions"
) -> extension.IndexRun:
    return extension.IndexRun(function(f, "f"), domain_handle(domain), groups, **options)
