"""Measures of the uniformity of a point set."""

from typing import Literal, TypeAlias

from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.backend import extension

Kind: TypeAlias = Literal["l2_star", "centred", "wrap_around", "star"]


def discrepancy(points: ArrayLike, kind: Kind = "l2_star", *, threads: int | None = None) -> float:
    """How far points in the unit cube are from uniform.

    Parameters
    ----------
    points : array of shape (n, dim)
    kind : {"l2_star", "centred", "wrap_around", "star"}
        The result is never squared, as SciPy's centred and wrap-around ones are. ``"star"`` is
        exact, and is refused if ``binomial(n + dim, dim)`` exceeds 2e9.

    References
    ----------
    Hickernell (1998). Mathematics of Computation 67, 299-322.

    Examples
    --------
    >>> lv.discrepancy([[0.25], [0.75]], "star")
    0.25
    """
    number = arguments.choice(kind, "kind", Kind)
    table = arguments.table(points, "points")
    return extension.discrepancy(table, number, arguments.thread_count(threads))


def t_value(points: ArrayLike, base: int = 2) -> int:
    """The least t for which ``base**m`` points are a (t, m, dim)-net, by counting boxes.

    References
    ----------
    Niederreiter (1987). Monatshefte für Mathematik 104, 273-337.

    Examples
    --------
    >>> lv.t_value(lv.Faure().points(125, 5, seed=1), base=5)
    0
    """
    return extension.t_value(arguments.table(points, "points"), arguments.whole(base, "base", 2))
