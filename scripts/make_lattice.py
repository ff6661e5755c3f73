"""Write lattice_table.hpp with lowvar's own construction. It takes about ten minutes.

The low 20 bits of each component come from `Lattice.construct`. Six more are then chosen, component
by component and by the same criterion, so the first 2^20 points do not depend on them.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

TARGET = Path(__file__).parents[1] / "cpp/include/lowvar/sampling/lattices/lattice_table.hpp"
KEPT, BITS = 20, 26
STRIDE = 2 ** (KEPT - 2)  # 5^a and 5^(a + STRIDE) have the same low bits


class Orbit:
    """The points 5^a / 2^bits. A component 5^c rotates them by c; their negatives behave alike."""

    def __init__(self, bits: int) -> None:
        self.bits = bits
        self.units = np.ones(1, dtype=np.int64)
        while len(self.units) < 2 ** (bits - 2):
            later = self.units * pow(5, len(self.units), 2**bits) % 2**bits
            self.units = np.concatenate([self.units, later])
        x = self.units / 2**bits
        self.kernel = np.tile(x * (x - 1) + 1 / 6, 2)
        self.excess = np.zeros(len(x))  # the product so far, less 1

    def scores(self, power: int) -> np.ndarray:
        """The sums of excess times B2, for the components 5^(power + k STRIDE)."""
        count = max(len(self.excess) // STRIDE, 1)
        pairs = self.excess.reshape(count, -1) @ self._rotated(power).reshape(count, -1).T
        return np.array([2 * np.trace(np.roll(pairs, -k, axis=1)) for k in range(count)])

    def accept(self, power: int, weight: float) -> None:
        pieces = max(len(self.excess) >> 14, 1)  # that fit the cache
        rotated = self._rotated(power).reshape(pieces, -1)
        for excess, kernel in zip(self.excess.reshape(pieces, -1), rotated):
            excess += (1 + excess) * (weight * kernel)

    def _rotated(self, power: int) -> np.ndarray:
        return self.kernel[power % len(self.excess) :][: len(self.excess)]


def extended(vector: Sequence[int]) -> Iterator[int]:
    """Each component least exceeds the best error, at its worst size above 2^20."""
    orbits = [Orbit(bits) for bits in range(2, BITS + 1)]
    logarithms = {int(unit): a for a, unit in enumerate(orbits[KEPT - 2].units)}
    fixed_kernel, fixed_excess = np.array([1 / 6, -1 / 12]), np.zeros(2)  # at 0 and 1/2
    for j, low in enumerate(vector, 1):
        weight, sign = 1 / j**2, 1 if low % 4 == 1 else -1
        power = logarithms[sign * low % 2**KEPT]
        settled, regret = fixed_excess.sum(), np.zeros(2 ** (BITS - KEPT))
        scores = regret + fixed_excess @ fixed_kernel
        for orbit in orbits:
            scores = scores + np.resize(orbit.scores(power), len(scores))
            settled += 2 * orbit.excess.sum()
            if orbit.bits > KEPT:
                least = settled + weight * (scores.min() + 1 / (6 * 2**orbit.bits))
                regret = np.maximum(regret, (scores - scores.min()) / least)
        power += STRIDE * int(np.argmin(regret))
        fixed_excess += (1 + fixed_excess) * weight * fixed_kernel
        for orbit in orbits:
            orbit.accept(power, weight)
        yield sign * pow(5, power, 2**BITS) % 2**BITS


def write(vector: Sequence[int]) -> None:
    lines = (", ".join(map(str, vector[i : i + 64])) + "," for i in range(0, len(vector), 64))
    TARGET.write_text(
        "// Written by scripts/make_lattice.py: the generating vector of Lattice(), for 2^10 to\n"
        "// 2^26 points and weights 1 / j^2. Seeds keep their points, so it can only grow.\n"
        "#pragma once\n\n#include <cstdint>\n\nnamespace lowvar::detail {\n\n// clang-format off\n"
        "inline constexpr std::uint32_t lattice_table[] = {\n"
        + "\n".join(lines)
        + "\n};\n// clang-format on\n\n}  // namespace lowvar::detail\n"
    )


if __name__ == "__main__":
    import lowvar as lv

    write(list(extended(lv.Lattice.construct(2**KEPT, 2048, smallest=2**10).vector)))
