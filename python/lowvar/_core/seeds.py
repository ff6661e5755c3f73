"""Seeds, from what users give to the bits that the extension takes."""

import hashlib
import secrets
from typing import TYPE_CHECKING, ForwardRef, TypeAlias

import numpy as np

from lowvar._core import arguments

if TYPE_CHECKING:
    Seed: TypeAlias = int | np.integer | np.random.Generator | np.random.SeedSequence | None
else:  # naming np.random imports it, which is slow
    Seed = ForwardRef(
        "int | np.integer | np.random.Generator | np.random.SeedSequence | None", module=__name__
    )


def seed_number(seed: Seed) -> int:
    """The integer that replays a run."""
    if seed is None:
        return secrets.randbits(63)
    if isinstance(seed, np.random.Generator):
        return int(seed.integers(2**63))
    if isinstance(seed, np.random.SeedSequence):
        return int(seed.generate_state(1, np.uint64)[0])
    number = arguments.scalar(seed, "seed")
    if isinstance(number, bool) or not isinstance(number, int | np.integer):
        raise TypeError(f"seed must be an int, a Generator, a SeedSequence or None, not {seed!r}")
    if number < 0:
        raise ValueError(f"seed must not be negative, but is {seed}")
    return int(number)


def seed_bits(number: int) -> int:
    """The 64 bits that the extension takes."""
    if number < 2**64:
        return number
    return int.from_bytes(hashlib.sha256(hex(number).encode()).digest()[:8], "little")
