"""Write sampling/lattice_table.hpp with lowvar's own construction. It takes about two minutes."""

from collections.abc import Sequence
from pathlib import Path

TARGET = Path(__file__).parents[1] / "cpp/include/lowvar/sampling/lattice_table.hpp"


def write(vector: Sequence[int]) -> None:
    lines = (", ".join(map(str, vector[i : i + 64])) + "," for i in range(0, len(vector), 64))
    TARGET.write_text(
        "// Written by scripts/make_lattice.py: the generating vector of Lattice(), for 2^10 to\n"
        "// 2^20 points and weights 1 / j^2. Seeds keep their points, so it can only grow.\n"
        "#pragma once\n\n#include <cstdint>\n\nnamespace lowvar::detail {\n\n// clang-format off\n"
        "inline constexpr std::uint32_t lattice_table[] = {\n"
        + "\n".join(lines)
        + "\n};\n// clang-format on\n\n}  // namespace lowvar::detail\n"
    )


if __name__ == "__main__":
    import lowvar as lv

    write(lv.Lattice.construct(2**20, 2048, smallest=2**10).vector)
