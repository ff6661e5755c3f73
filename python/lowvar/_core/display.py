"""Numbers and tables as a person would write them."""

import html
import math
from collections.abc import Mapping, Sequence
from typing import TypeAlias

from lowvar._core.stored import Stored

Columns: TypeAlias = Mapping[str, Sequence[object]]


def plus_minus(value: float, error: float) -> str:
    """The error to one digit, or two if it starts with 1, and the value to the same place."""
    if not (0 < error < math.inf and math.isfinite(value)):
        return f"{value:.15g} ± {error:g}"
    mantissa, exponent = f"{error:.1e}".split("e")
    place = int(exponent) - (float(mantissa) < 2)
    size = math.floor(math.log10(max(abs(value), error)))
    if -5 < size < 10:
        return " ± ".join(f"{round(x, -place):.{max(-place, 0)}f}" for x in (value, error))
    digits = max(size - place, 0)
    return f"({value / 10.0**size:.{digits}f} ± {error / 10.0**size:.{digits}f})e{size}"


def _cells(columns: Columns) -> list[list[str]]:
    def cell(value: object) -> str:
        return f"{value:.3g}" if isinstance(value, float) else str(value)

    return [list(columns), *([cell(value) for value in row] for row in zip(*columns.values()))]


def text_table(columns: Columns, notes: Sequence[str] = ()) -> str:
    rows = _cells(columns)
    widths = [max(map(len, column)) for column in zip(*rows)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n".join([*lines, *(f"warning: {note}" for note in notes)])


def html_table(columns: Columns, notes: Sequence[str] = ()) -> str:
    def line(tag: str, row: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in row) + "</tr>"

    head, *body = _cells(columns)
    rows = line("th", head) + "".join(line("td", row) for row in body)
    return f"<table>{rows}</table>" + "".join(f"<p>Warning: {html.escape(n)}</p>" for n in notes)


class Tabulated(Stored):
    """A result that prints as a table: its columns, and the warnings below them."""

    def _table(self) -> tuple[Columns, list[str]]:
        raise NotImplementedError

    def __repr__(self) -> str:
        return text_table(*self._table())

    def _repr_html_(self) -> str:
        return html_table(*self._table())
