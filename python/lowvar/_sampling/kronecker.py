"""Kronecker's sequence."""

from dataclasses import KW_ONLY

from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arguments import flag
from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._sampling.samplers import Sampler


@dataclass(frozen=True, eq=False)
class Kronecker(Sampler):
    """The points ``i * vector`` modulo 1. No size is favoured, so a run may stop at any.

    Parameters
    ----------
    vector : array, optional
        An irrational number for each coordinate; by default the square roots of the primes.
    shift, tent
        As for `Lattice`.

    References
    ----------
    Richtmyer (1951). Report LA-1342, Los Alamos Scientific Laboratory.

    Examples
    --------
    >>> lv.Kronecker(shift=False).points(3, 2).round(3).tolist()
    [[0.0, 0.0], [0.414, 0.732], [0.828, 0.464]]
    """

    vector: Attribute[ArrayLike | None, Array | None] = default(None)
    _: KW_ONLY
    shift: bool = True
    tent: bool | None = None

    def _build(self) -> extension.Sampler:
        vector = arguments.vector(self.vector, "vector")
        if vector is not None and len(vector) == 0:
            raise ValueError("vector must have at least one component")
        self._set(vector=vector)
        tent = None if self.tent is None else flag(self.tent, "tent")
        return extension.kronecker(vector, flag(self.shift, "shift"), tent)
