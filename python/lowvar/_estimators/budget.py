"""The error budget of an estimate."""

import math
from collections.abc import Mapping
from typing import TypeAlias

import numpy as np

from lowvar._core.arrays import Array

Budget: TypeAlias = Mapping[str, float | Array]


def _adds_up(sizes: list[float | Array], error: float | Array) -> bool:
    if isinstance(error, float) and isinstance(sizes[0], float):
        return math.isclose(math.hypot(*sizes), error)
    if len(sizes) == 1:
        return np.asarray(sizes[0]).tobytes() == np.asarray(error).tobytes()
    total = np.hypot.reduce(np.array(sizes))
    return total.shape == np.shape(error) and np.allclose(total, error, rtol=1e-9, atol=0)


def checked_budget(terms: Budget | None, standard_error: float | Array) -> Budget:
    """The terms, with sampling first; or the single term "total" if they do not give the error."""
    if not terms or not _adds_up(list(terms.values()), standard_error):
        return {"total": standard_error}
    return dict(sorted(terms.items(), key=lambda term: term[0] != "sampling"))


def budget_of_output(terms: Budget, j: int) -> Budget:
    """Without the sources that add nothing to this output."""
    own = {source: np.asarray(sizes).item(j) for source, sizes in terms.items()}
    return {source: size for source, size in own.items() if size} or {next(iter(own)): 0.0}


def leading_sources(terms: Budget) -> list[str]:
    """For each output, the words for its largest term; empty if that is sampling or unknown."""
    names = ["" if name in ("sampling", "total") else name.replace("_", " ") for name in terms]
    return [names[k] for k in np.argmax([np.ravel(sizes) for sizes in terms.values()], axis=0)]
