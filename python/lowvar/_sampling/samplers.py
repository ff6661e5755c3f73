"""Sampling designs. Each is an immutable description, with no dimension and no state."""

from dataclasses import KW_ONLY, replace
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.arguments import flag, whole, wholes
from lowvar._core.arrays import Array, Integers
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._core.errors import warn
from lowvar._core.foreign_types import QMCEngine
from lowvar._core.seeds import Seed, seed_bits, seed_number
from lowvar._core.stored import Stored

Scramble: TypeAlias = Literal["nested", "linear", "shift", "none"]


def _scramble(name: Scramble) -> int:
    return arguments.choice(name, "scramble", Scramble)


@dataclass(frozen=True, eq=False)
class Sampler(Stored):
    """What every sampler offers. Point i of replicate r depends on (seed, r, i) alone."""

    def __post_init__(self) -> None:
        self._handle: extension.Sampler
        self._set(_handle=self._build())

    def _build(self) -> extension.Sampler:
        raise TypeError("Sampler is a base class; use Sobol, Lattice or another sampler")

    def points(
        self,
        n: int,
        dim: int,
        *,
        seed: Seed = None,
        replicate: int = 0,
        start: int = 0,
        total: int | None = None,
        threads: int | None = None,
    ) -> Array:
        """Points `start` to ``start + n - 1`` of one replicate, as an ``(n, dim)`` array.

        `total` is the size of the whole design, for the samplers whose points depend on it
        (`LatinHypercube` and `Stratified`). It is ``start + n`` by default.

        Examples
        --------
        >>> lv.Sobol(scramble="none").points(4, 2).tolist()
        [[0.0, 0.0], [0.5, 0.5], [0.75, 0.25], [0.25, 0.75]]
        """
        n, dim, start = whole(n, "n"), whole(dim, "dim", -(2**62)), whole(start, "start")
        replicate, threads = whole(replicate, "replicate"), arguments.thread_count(threads)
        size = self._handle.check(n, dim, start, 0 if total is None else whole(total, "total", 1))
        out = np.empty((n, dim))
        bits = seed_bits(seed_number(seed))
        for _, message in self._handle.write_points(out, bits, replicate, start, size, threads):
            warn(message)
        return out

    def balanced_size(self, n: int, dim: int) -> int:
        """The least size of at least `n` at which one replicate is balanced."""
        return self._handle.balanced_size(whole(n, "n"), whole(dim, "dim", 1))

    def as_scipy(self, dim: int, *, seed: Seed = None) -> QMCEngine:
        """This sampler as a ``scipy.stats.qmc.QMCEngine``.

        Successive draws continue a sequence. A design that cannot be extended gives a new
        replicate on each draw.
        """
        from lowvar._sampling.scipy_engine import Engine

        return Engine(dim, scramble=self, seed=seed)

    def _randomized(self) -> "Sampler":
        changes: dict[str, object] = {}
        if getattr(self, "scramble", None) == "none":
            changes["scramble"] = "nested"
        if not getattr(self, "shift", True):
            changes["shift"] = True
        return replace(self, **changes) if changes else self


def sampler_handle(sampler: object) -> extension.Sampler:
    if not isinstance(sampler, Sampler):
        raise TypeError(f"sampler must be a lowvar sampler such as lv.Sobol(), not {sampler!r}")
    return sampler._handle


@dataclass(frozen=True, eq=False)
class IID(Sampler):
    """Independent uniform points: plain Monte Carlo.

    References
    ----------
    Metropolis and Ulam (1949). Journal of the American Statistical Association 44, 335-341.
    """

    def _build(self) -> extension.Sampler:
        return extension.iid()


@dataclass(frozen=True, eq=False)
class Sobol(Sampler):
    """The Sobol' sequence, with the direction numbers of Joe and Kuo. Powers of 2 are balanced.

    Parameters
    ----------
    scramble : {"nested", "linear", "shift", "none"}
        Nested uniform scrambling, a linear scramble with a shift, a digital shift, or nothing.
    interlacing : int
        Above 1, a higher-order net, for smooth integrands in few dimensions.

    References
    ----------
    - Sobol' (1967). USSR Computational Mathematics and Mathematical Physics 7(4), 86-112.
    - Joe and Kuo (2008). SIAM Journal on Scientific Computing 30, 2635-2654.
    """

    scramble: Scramble = "nested"
    _: KW_ONLY
    interlacing: int = 1

    def _build(self) -> extension.Sampler:
        return extension.sobol(_scramble(self.scramble), whole(self.interlacing, "interlacing", 1))


@dataclass(frozen=True, eq=False)
class Faure(Sampler):
    """Faure's (0, dim)-sequence. Sizes ``k * base**m`` with ``k < base`` are balanced.

    Parameters
    ----------
    scramble : {"nested", "linear", "shift", "none"}
    base : int, optional
        A prime of at least the dimension; by default the least one.
    generalized : bool
        Multiply each generating matrix by a fixed, pseudo-random lower triangular one (Tezuka).

    References
    ----------
    Faure (1982). Acta Arithmetica 41, 337-351.
    """

    scramble: Scramble = "nested"
    _: KW_ONLY
    base: int | None = None
    generalized: bool = False

    def _build(self) -> extension.Sampler:
        base = 0 if self.base is None else whole(self.base, "base", 2)
        return extension.faure(
            _scramble(self.scramble), base, flag(self.generalized, "generalized")
        )


@dataclass(frozen=True, eq=False)
class Niederreiter(Sampler):
    """Niederreiter's (t, dim)-sequence, from irreducible polynomials.

    t is the sum of their degrees, less dim. It is 0, and the points are Faure's, up to `base`
    dimensions. Sizes ``k * base**m`` with ``k < base`` are balanced.

    Parameters
    ----------
    scramble : {"nested", "linear", "shift", "none"}
    base : int
        A prime.

    References
    ----------
    Niederreiter (1988). Journal of Number Theory 30, 51-70.
    """

    scramble: Scramble = "nested"
    _: KW_ONLY
    base: int = 2

    def _build(self) -> extension.Sampler:
        return extension.niederreiter(_scramble(self.scramble), whole(self.base, "base", 2))


@dataclass(frozen=True, eq=False)
class Halton(Sampler):
    """Radical inverses in the first primes; van der Corput's sequence in one dimension.

    Parameters
    ----------
    scramble : {"nested", "linear", "shift", "none"}

    References
    ----------
    Halton (1960). Numerische Mathematik 2, 84-90.
    """

    scramble: Scramble = "nested"

    def _build(self) -> extension.Sampler:
        return extension.halton(_scramble(self.scramble))


@dataclass(frozen=True, eq=False)
class DigitalNet(Sampler):
    """A net from your own generating matrices.

    Parameters
    ----------
    matrices : array of shape (dim, digits, m)
        Entry ``[j, k, l]`` is the weight of digit l of the index, the lowest first, in digit k
        after the point of coordinate j. The net has ``base**m`` points.
    base : int
        A prime.
    scramble : {"nested", "linear", "shift", "none"}

    References
    ----------
    - Niederreiter (1987). Monatshefte für Mathematik 104, 273-337.
    - Owen (1997). SIAM Journal on Numerical Analysis 34, 1884-1910.
    """

    matrices: Attribute[ArrayLike, Array]
    _: KW_ONLY
    base: int = 2
    scramble: Scramble = "nested"

    def _build(self) -> extension.Sampler:
        matrices = arguments.frozen(self.matrices, "matrices", 3)
        if not np.array_equal(matrices, np.clip(np.round(matrices), -1, 2**16)):
            raise ValueError("matrices must hold whole digits from 0 to base - 1")
        self._set(matrices=matrices)
        base = whole(self.base, "base", 2)
        return extension.digital_net(list(matrices), base, _scramble(self.scramble))


@dataclass(frozen=True, eq=False)
class LatinHypercube(Sampler):
    """Each coordinate has one point in each of n equal intervals.

    References
    ----------
    McKay, Beckman and Conover (1979). Technometrics 21, 239-245.
    """

    def _build(self) -> extension.Sampler:
        return extension.latin_hypercube()


@dataclass(frozen=True, eq=False)
class Stratified(Sampler):
    """One point in each of ``m**s`` equal subcubes, visited in a random order.

    Parameters
    ----------
    grid : sequence of int, optional
        The number of intervals along each stratified coordinate. Each cell then gets equally many
        points.
    coordinates : sequence of int, optional
        The coordinates to cut; the others are independent. By default all, or as many of the first
        as `grid` has entries.

    References
    ----------
    Haber (1966). A modified Monte-Carlo quadrature. Mathematics of Computation 20, 361-368.
    """

    grid: Attribute[Integers | None, tuple[int, ...] | None] = default(None)
    _: KW_ONLY
    coordinates: Attribute[Integers | None, tuple[int, ...] | None] = default(None)

    def _build(self) -> extension.Sampler:
        for name, least in (("grid", 1), ("coordinates", 0)):
            if getattr(self, name) is not None:
                self._set(**{name: wholes(getattr(self, name), name, least)})
                if not getattr(self, name):
                    raise ValueError(f"{name} must not be empty")
        return extension.stratified(self.grid or (), self.coordinates or ())


@dataclass(frozen=True, eq=False)
class Antithetic(Sampler):
    """Each point u of another sampler, followed by ``1 - u``.

    References
    ----------
    Hammersley and Morton (1956). Proceedings of the Cambridge Philosophical Society 52, 449-475.
    """

    sampler: Sampler = IID()

    def _build(self) -> extension.Sampler:
        return extension.antithetic(sampler_handle(self.sampler))

    def _randomized(self) -> "Antithetic":
        return Antithetic(self.sampler._randomized())


@dataclass(frozen=True, eq=False)
class AntitheticTuples(Sampler):
    """Independent, negatively associated tuples: Craiu and Meng's iterated Latin hypercube.

    Parameters
    ----------
    size : int
        Points in a tuple.
    iterations : int
        With each, the sum of a tuple's coordinates comes `size` times closer to ``size / 2``.

    References
    ----------
    Craiu and Meng (2005). Annals of Statistics 33, 661-697.
    """

    size: int
    _: KW_ONLY
    iterations: int = 5

    def _build(self) -> extension.Sampler:
        size = whole(self.size, "size", 2)
        return extension.antithetic_tuples(size, whole(self.iterations, "iterations", 1))
