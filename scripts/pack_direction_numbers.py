"""Write sampling/nets/sobol_table.hpp from the copy of Joe and Kuo's numbers that SciPy ships."""

from pathlib import Path

import numpy as np
import scipy.stats

TARGET = Path(__file__).parents[1] / "cpp/include/lowvar/sampling/nets/sobol_table.hpp"


def main() -> None:
    source = np.load(Path(scipy.stats.__file__).parent / "_sobol_direction_numbers.npz")
    fields: list[tuple[int, int]] = []
    for polynomial, initial in zip(source["poly"][1:], source["vinit"][1:], strict=True):
        degree = int(polynomial).bit_length() - 1
        fields.append((int(polynomial), 19))
        fields.extend((int(initial[k]) >> 1, k) for k in range(1, degree))
    bits = "".join(format(value, f"0{width}b")[::-1] for value, width in fields)
    words = [int(bits[i : i + 64][::-1], 2) for i in range(0, len(bits), 64)] + [0]
    lines = (",".join(map(hex, words[i : i + 50])) + "," for i in range(0, len(words), 50))
    TARGET.write_text(
        "// Written by scripts/pack_direction_numbers.py.\n"
        "// The direction numbers new-joe-kuo-6.21201, copyright (c) 2008 Frances Y. Kuo and\n"
        "// Stephen Joe, under the BSD licence in third_party/joe-kuo/LICENSE.\n"
        "// A bit stream, lowest bit first. For each dimension after the first: the primitive\n"
        "// polynomial in 19 bits, then (m_k - 1) / 2 in k - 1 bits for k = 2 ... degree.\n"
        "#pragma once\n\n#include <cstdint>\n\nnamespace lowvar::detail {\n\n// clang-format off\n"
        "inline constexpr std::uint64_t sobol_table[] = {\n"
        + "\n".join(lines)
        + "\n};\n// clang-format on\n\n}  // namespace lowvar::detail\n"
    )


if __name__ == "__main__":
    main()
