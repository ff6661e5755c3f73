"""Write core/polynomials.hpp: Chebyshev interpolants for exp, log and the normal tail."""

from pathlib import Path

import mpmath as mp

TARGET = Path(__file__).parents[1] / "cpp/include/lowvar/core/polynomials.hpp"


def table(name: str, comment: str, coefficients: list[float]) -> str:
    body = "".join(f"    {float(c)!r},\n" for c in coefficients)
    return f"// {comment}\ninline constexpr double {name}[] = {{\n{body}}};\n"


def twice_exp_remainder(r: float) -> float:
    return 2 * (mp.exp(r) - 1 - r) / r**2 if r else 1


def log_over_s(square: float) -> float:
    return 2 * mp.atanh(mp.sqrt(square)) / mp.sqrt(square) if square > 0 else 2


def scaled_tail(s: float) -> float:
    if s == 1:
        return mp.npdf(0)
    t = 4 * (1 + s) / (1 - s)
    return (t + 4) * mp.exp(t * t / 2) * mp.ncdf(-t)


def main() -> None:
    mp.mp.dps = 60
    tables = [
        table(
            "twice_exp_terms",
            "2 e^r for |r| <= log(2) / 2",
            [*mp.chebyfit(twice_exp_remainder, [-0.3466, 0.3466], 10), 2, 2],
        ),
        table(
            "log_terms",
            "log((1 + s) / (1 - s)) / s in s^2, for |s| <= 0.1716",
            mp.chebyfit(log_over_s, [0, 0.02945], 8),
        ),
        table(
            "normal_tail_terms",
            "(t + 4) exp(t^2 / 2) Phi(-t) in s = (t - 4) / (t + 4)",
            mp.chebyfit(scaled_tail, [-1, 1], 24),
        ),
    ]
    TARGET.write_text(
        "// Written by scripts/fit_polynomials.py. The highest power comes first.\n"
        "#pragma once\n\nnamespace lowvar::detail {\n\n// clang-format off\n"
        + "\n".join(tables)
        + "// clang-format on\n\n}  // namespace lowvar::detail\n"
    )


if __name__ == "__main__":
    main()
