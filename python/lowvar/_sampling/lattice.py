"""Rank-1 lattices and their construction."""

from collections.abc import Sequence
from dataclasses import KW_ONLY

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arguments import flag, whole, wholes
from lowvar._core.arrays import Integers
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._sampling.samplers import Sampler


@dataclass(frozen=True, eq=False, repr=False)
class Lattice(Sampler):
    """A rank-1 lattice: the points ``i * vector / size`` modulo 1.

    If `size` is a power of 2 they come in radical-inverse order, and every smaller power of 2 is
    a lattice too. Otherwise they come in natural order and are used whole.

    Parameters
    ----------
    vector, size : sequence of int and int, optional
        By default a built-in vector, for up to 2,048 dimensions and 2**26 points.
    shift : bool
        The random shift of Cranley and Patterson.
    tent : bool, optional
        The baker's transform ``1 - |2x - 1|``. By default on when integrating, off in `points`.

    References
    ----------
    - Sloan and Joe (1994). Lattice Methods for Multiple Integration. Oxford University Press.
    - Cranley and Patterson (1976). SIAM Journal on Numerical Analysis 13, 904-914.
    """

    vector: Attribute[Integers | None, tuple[int, ...]] = default(None)
    size: Attribute[int | None, int] = default(None)
    _: KW_ONLY
    shift: bool = True
    tent: bool | None = None

    def _build(self) -> extension.Sampler:
        if (self.vector is None) != (self.size is None):
            raise ValueError("vector and size must be given together")
        vector: Sequence[int]
        if self.vector is None:
            vector, size = extension.default_lattice()
        else:
            vector, size = wholes(self.vector, "vector"), whole(self.size, "size", 1)
        self._set(vector=tuple(vector), size=size)
        tent = None if self.tent is None else flag(self.tent, "tent")
        return extension.lattice(vector, size, flag(self.shift, "shift"), tent)

    @classmethod
    def korobov(
        cls, multiplier: int, size: int, dim: int, *, shift: bool = True, tent: bool | None = None
    ) -> "Lattice":
        """The lattice with the vector ``(1, a, a**2, ...)``.

        References
        ----------
        Korobov (1959). Doklady Akademii Nauk SSSR 124, 1207-1210.
        """
        multiplier, size = whole(multiplier, "multiplier", 1), whole(size, "size", 1)
        vector = extension.korobov(multiplier, size, whole(dim, "dim", 1))
        return cls(vector, size, shift=shift, tent=tent)

    @classmethod
    def construct(
        cls,
        size: int,
        dim: int,
        *,
        weights: ArrayLike | None = None,
        smallest: int | None = None,
        shift: bool = True,
        tent: bool | None = None,
    ) -> "Lattice":
        """Search for a good vector, component by component, in time ``dim * size * log(size)``.

        Parameters
        ----------
        size : int
            A prime or a power of 2.
        weights : array of length dim, optional
            How much each coordinate matters; ``1 / j**2`` by default. The search minimizes the
            mean over points of ``prod(1 + weights * (x**2 - x + 1/6))``.
        smallest : int, optional
            Make every power of 2 from this size up good as well.

        References
        ----------
        - Nuyens and Cools (2006). Mathematics of Computation 75, 903-920.
        - Cools, Kuo and Nuyens (2006). SIAM Journal on Scientific Computing 28, 2162-2188.
        """
        size, dim = whole(size, "size", 1), whole(dim, "dim", 1)
        if dim > 2**20:
            raise ValueError(f"dim must be at most 2^20, not {dim}")
        decaying = 1 / np.arange(1.0, dim + 1) ** 2
        chosen = arguments.frozen(decaying if weights is None else weights, "weights", 1)
        if len(chosen) != dim:
            raise ValueError(f"weights must have length dim = {dim}, not {len(chosen)}")
        vector = extension.construct_lattice(size, chosen, whole(smallest or 0, "smallest"))
        return cls(vector, size, shift=shift, tent=tent)

    def __repr__(self) -> str:
        vector = list(self.vector)
        shown = str(vector) if len(vector) <= 4 else f"{str(vector[:3])[:-1]}, ...]"
        return f"Lattice({shown}, {self.size}, shift={self.shift}, tent={self.tent})"
