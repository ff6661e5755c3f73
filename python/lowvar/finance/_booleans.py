"""Conditions in a record, which have the type bool as in NumPy."""

import contextlib
import dis
import inspect
import warnings
from collections.abc import Iterator, Sequence
from itertools import pairwise

_COMPARISONS = {"less", "less_equal", "equal"}
# These give conditions if all their operands are.
_CLOSED = {"multiply", "minimum", "maximum", "absolute", "bitwise_and", "bitwise_or", "invert"}
_CLOSED |= {"index", "sort", "transpose", "ravel", "stack", "concatenate", "alone"}
_INVERTED = (
    "~ was applied to a Python bool, which gives -1 or -2 and not its opposite; make the flag "
    "np.bool_(flag), or write `not flag`"
)


def gives_boolean(name: str, operands: Sequence[bool], settings: Sequence[object]) -> bool:
    """From whether each operand is a condition. It refuses what NumPy would read otherwise."""
    if name in ("add", "matmul") and all(operands):
        raise TypeError(
            'two conditions are added, which in NumPy means "or" and does not count them; write '
            "a | b for either, or 1 * a + b for the count"
        )
    if name == "invert" and not operands[0]:
        raise TypeError(
            "&, | and ~ take conditions, not amounts. They bind more tightly than a comparison, so "
            "write ~(a > b); for a number that is 0 or 1, write 1 - x"
        )
    if name in ("reduce", "accumulate"):  # a sum or a product of conditions is an integer
        return operands[0] and settings[0] not in ("add", "multiply")
    if name == "where":
        return all(operands[1:])
    return name in _COMPARISONS or (name in _CLOSED and all(operands))


@contextlib.contextmanager
def refusing_inverted_bools() -> Iterator[None]:
    """Python's ``~True`` is -2, and from 3.12 on it warns of that."""
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "Bitwise inversion", DeprecationWarning)
        try:
            yield
        except DeprecationWarning as warning:
            if "Bitwise inversion" not in str(warning):
                raise
            raise TypeError(_INVERTED) from warning


def refuse_inverted_bool(value: object) -> None:
    """Before 3.12, only the caller's code tells such a number from a sign that was meant."""
    if type(value) is not int or value not in (-1, -2):
        return
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ("lowvar", "numpy"):
        frame = frame.f_back
    if frame is None:
        return
    names = frame.f_globals | dict(frame.f_locals)
    for load, then in pairwise(dis.get_instructions(frame.f_code)):
        inverts = then.opname == "UNARY_INVERT" and then.offset < frame.f_lasti
        if inverts and load.opname != "LOAD_ATTR" and names.get(load.argval) is (value == -2):
            raise TypeError(_INVERTED)
