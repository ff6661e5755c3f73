"""A lowvar sampler behind SciPy's interface."""

from functools import partial
from typing import Protocol

from scipy.stats import qmc

from lowvar._core import arguments
from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar._core.seeds import Seed, seed_number


class Sampler(Protocol):
    """What an engine needs of a sampler, whose `as_scipy` makes it."""

    @property
    def _handle(self) -> extension.Sampler: ...
    def _randomized(self) -> "Sampler": ...
    def points(self, n: int, dim: int, *, seed: Seed, replicate: int, start: int) -> Array: ...
    def as_scipy(self, dim: int, *, seed: Seed) -> object: ...


class Engine(qmc.QMCEngine):  # type: ignore[misc]
    # SciPy copies an engine by passing its `scramble` to its class, so that carries the sampler.
    def __init__(
        self,
        d: int,
        *,
        scramble: Sampler,
        seed: Seed = None,
        rng: Seed = None,
        optimization: None = None,
    ) -> None:
        self.scramble = self._sampler = sampler = scramble
        self._seed = seed_number(seed if rng is None else rng)
        self._extensible = sampler._handle.extensible(arguments.whole(d, "dim", 1))
        self._replicate = 0
        # The copies that qmc_quad makes for its error bar are randomized, as SciPy's own are.
        self._init_quad = {"d": d, "scramble": sampler._randomized()}
        super().__init__(d=d, seed=self._seed)

    def _random(self, n: int = 1, *, workers: int = 1) -> Array:
        start = self.num_generated if self._extensible else 0
        points = self._sampler.points(
            n, self.d, seed=self._seed, replicate=self._replicate, start=start
        )
        self._replicate += not self._extensible
        return points

    def reset(self) -> "Engine":
        super().reset()
        self._replicate = 0
        return self

    def fast_forward(self, n: int) -> "Engine":
        self.num_generated += arguments.whole(n, "n")
        self._replicate += not self._extensible
        return self

    def __reduce__(self) -> tuple[object, ...]:
        # Through the sampler's public method, so that a pickle names nothing private.
        cursor = {"num_generated": self.num_generated, "_replicate": self._replicate}
        return partial(self._sampler.as_scipy, seed=self._seed), (self.d,), cursor
