"""Types from packages that lowvar must not import.

A type checker sees the real ones. At run time placeholders of the same names stand in, so that
`typing.get_type_hints` works.
"""

import sys
from typing import TYPE_CHECKING, Generic, TypeVar

__all__ = ["Axes", "DataFrame", "QMCEngine", "Unpack"]

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame
    from scipy.stats.qmc import QMCEngine
else:

    class Axes: ...

    class DataFrame: ...

    class QMCEngine: ...


if sys.version_info >= (3, 11):
    from typing import Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack
else:

    class Unpack(Generic[TypeVar("Keywords")]): ...
