"""What pilot rounds learned."""

from collections.abc import Sequence

from lowvar._core.arrays import Array
from lowvar._core.attributes import Attribute, dataclass
from lowvar._core.stored import Stored


def _counted(count: int, one: str, many: str) -> list[str]:
    return [f"{count} {one if count == 1 else many}"] if count else []


@dataclass(frozen=True, eq=False, repr=False)
class Adaptation(Stored):
    """What the pilot rounds of a run learned. It prints as a sentence.

    Attributes
    ----------
    pilot_n : int
        The evaluations in the pilot rounds, which the result's `n` includes.
    gain : float
        The factor by which the pilots predict that the error falls: a rough figure, and 1 if they
        kept the plain map, which is no importance sampling.
    masses : ndarray
        The weights of the fitted normal mixture, the largest first.
    centres : ndarray
        A row for each component, in the domain.
    bent_axes : tuple of int
        The axes that are transformed by a monotone spline.
    rotated : int
        The largest number of gradient directions that were rotated onto the first coordinates.
    """

    pilot_n: int
    gain: float
    masses: Array
    centres: Array
    bent_axes: Attribute[Sequence[int], tuple[int, ...]]
    rotated: int
    _state: Array

    def __post_init__(self) -> None:
        self._set(**self._fields() | {"bent_axes": tuple(self.bent_axes)})

    def __str__(self) -> str:
        parts = [
            *_counted(len(self.masses), "component", "components"),
            *_counted(len(self.bent_axes), "bent axis", "bent axes"),
            *_counted(self.rotated, "rotated direction", "rotated directions"),
        ]
        if not parts:
            return f"the plain map, which {self.pilot_n} pilot points did not improve on"
        return (
            f"{', '.join(parts)}, from {self.pilot_n} pilot points; "
            f"about {float(f'{self.gain:.2g}'):g} times less error"
        )

    def __repr__(self) -> str:
        return f"Adaptation({self})"
