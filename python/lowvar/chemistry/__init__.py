"""Free-energy estimators that stand in for alchemlyb's. They need pandas."""

from lowvar._core.stored import publish as _publish
from lowvar.chemistry._estimators import BAR, MBAR

__all__ = ["BAR", "MBAR"]

_publish(__name__)
