"""A checksum of what a pickle holds, which does not depend on how it was pickled."""

import numbers
import zlib
from collections.abc import Iterator, Mapping

import numpy as np


def _parts(value: object) -> Iterator[bytes]:
    """Other objects give nothing: ours have their own checksums, and the rest are the user's."""
    if isinstance(value, np.ndarray) and value.dtype.kind in "biuf":
        yield repr(value.shape).encode()
        little = value.dtype.newbyteorder("<")
        for block in np.nditer(
            value,
            ["external_loop", "buffered", "zerosize_ok"],
            op_dtypes=[little],
            order="C",
            buffersize=2**16,
        ):
            yield np.asarray(block).tobytes()
    elif isinstance(value, np.ndarray):
        yield from _parts(value.tolist())
    elif isinstance(value, Mapping | list | tuple):
        yield b"("
        for item in value.items() if isinstance(value, Mapping) else value:
            yield from _parts(item)
        yield b")"
    elif isinstance(value, numbers.Integral | np.bool_):
        yield b"%d," % int(value)
    elif isinstance(value, numbers.Real):
        yield float(value).hex().encode()
    elif isinstance(value, str | range | None):
        yield str(value).encode(errors="replace")


def checksum(value: object) -> int:
    total = 0
    for part in _parts(value):
        total = zlib.crc32(part, total)
    return total
