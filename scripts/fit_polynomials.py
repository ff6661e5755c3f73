"""Write core/special/polynomials.hpp: Chebyshev interpolants for exp, log and the normal law."""

from pathlib import Path

import mpmath as mp

TARGET = Path(__file__).parents[1] / "cpp/include/lowvar/core/special/polynomials.hpp"


def table(name: str, comment: str, coefficients: list[float]) -> str:
    body = "".join(f"    {float(c)!r},\n" for c in coefficients)
    return f"// {comment}\nalignas(64) inline constexpr double {name}[] = {{\n{body}}};\n"


def exp_remainder(r: float) -> float:
    return (mp.exp(r) - 1 - r) / r**2 if r else 0.5


def log_over_s(square: float) -> float:
    return 2 * mp.atanh(mp.sqrt(square)) / mp.sqrt(square) if square > 0 else 2


def scaled_tail(s: float) -> float:
    if s == 1:
        return mp.npdf(0)
    t = 4 * (1 + s) / (1 - s)
    return (t + 4) * mp.exp(t * t / 2) * mp.ncdf(-t)


def quantile_slope(t: float) -> float:
    """The normal quantile over u - 1/2, where t = u (1 - u)."""
    q = mp.sqrt(0.25 - t)
    return mp.sqrt(2) * mp.erfinv(2 * q) / q if q else mp.sqrt(2 * mp.pi)


def quantile_ratio(degree: int = 10) -> tuple[list[float], list[float]]:
    """It interpolates at Chebyshev's nodes in log t, from 1/64 to 1/4. Every term is positive."""
    count = 2 * degree + 1
    nodes = [4 ** mp.cospi((k + mp.mpf(0.5)) / count) / 16 for k in range(count)]
    powers = [[t**k for k in range(degree, -1, -1)] for t in nodes]
    values = [quantile_slope(t) for t in nodes]
    rows = [row + [-value * x for x in row[:-1]] for row, value in zip(powers, values)]
    terms = list(mp.lu_solve(rows, values))
    return terms[: degree + 1], [*terms[degree + 1 :], 1]


def quantile_piece(index: int) -> list[float]:
    """`index` is the last three bits of the exponent of t, then the first of its fraction."""
    exponent = (index // 2 - 5) % 8 - 10
    slope = lambda x: quantile_slope(mp.ldexp(x + 1.25 + index % 2 / 2, exponent))
    return mp.chebyfit(slope, [-0.25, 0.25], 14)


def quantile_pieces() -> str:
    rows = ""
    for terms in zip(*map(quantile_piece, range(16))):
        lines = [", ".join(repr(float(c)) for c in terms[k : k + 4]) for k in range(0, 16, 4)]
        rows += "  {" + ",\n   ".join(lines) + "},\n"
    return (
        "// The normal quantile over u - 1/2, on each half octave of u (1 - u) from 2^-10 up\n"
        f"alignas(64) inline constexpr double quantile_pieces[][16] = {{\n{rows}}};\n"
    )


def main() -> None:
    mp.mp.dps = 60
    above, below = quantile_ratio()
    tables = [
        table(
            "twice_exp_terms",
            "2 e^r for |r| <= log(2) / 2",
            [2 * c for c in (*mp.chebyfit(exp_remainder, [-0.3466, 0.3466], 10), 1, 1)],
        ),
        table(
            "short_exp_terms",
            "e^r for |r| <= log(2) / 32",
            [*mp.chebyfit(exp_remainder, [-0.02167, 0.02167], 5), 1, 1],
        ),
        table("sixteenth_powers", "2^(k / 16)", [mp.mpf(2) ** (k / 16) for k in range(16)]),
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
        table(
            "centre_above", "The normal quantile over u - 1/2 is this, in u (1 - u) >= 1/64,", above
        ),
        table("centre_below", "over this", below),
        quantile_pieces(),
    ]
    TARGET.write_text(
        "// Written by scripts/fit_polynomials.py. The highest power comes first.\n"
        "#pragma once\n\nnamespace lowvar::detail {\n\n// clang-format off\n"
        + "\n".join(tables)
        + "// clang-format on\n\n}  // namespace lowvar::detail\n"
    )


if __name__ == "__main__":
    main()
