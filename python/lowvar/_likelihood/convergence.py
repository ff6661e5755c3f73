"""Forward and backward convergence of a log ratio."""

from lowvar._core.arrays import Array
from lowvar._core.attributes import dataclass
from lowvar._core.display import Columns, Tabulated
from lowvar._core.foreign_types import DataFrame
from lowvar._estimators.results import Diagnostic, Estimate


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Convergence(Tabulated):
    """The result of `MeasureFit.convergence`.

    Attributes
    ----------
    fractions : ndarray
        Of each sampler's draws, up to 1.
    forward, backward : Estimate
        Vectors, from the first and from the last of those draws. An entry is NaN if its draws do
        not connect. Each entry has its own `diagnostics`, which raise no warning.
    diagnostics : tuple of Diagnostic
        Those of the whole fit, and ``"unsettled"`` if the two halves of the draws disagree.
    """

    fractions: Array
    forward: Estimate
    backward: Estimate
    diagnostics: tuple[Diagnostic, ...]
    _temperature: float | None = None

    def to_frame(self) -> DataFrame:
        """A pandas DataFrame in kT, with the columns that alchemlyb's `plot_convergence` takes."""
        import pandas as pd

        columns: dict[str, Array] = {}
        for name, estimate in ("Forward", self.forward), ("Backward", self.backward):
            columns |= {name: estimate.value, f"{name}_Error": estimate.standard_error}
        frame = pd.DataFrame({**columns, "data_fraction": self.fractions})
        frame.attrs["energy_unit"] = "kT"
        if self._temperature is not None:
            frame.attrs["temperature"] = self._temperature
        return frame

    def _table(self) -> tuple[Columns, list[str]]:
        columns: Columns = {
            "fraction": self.fractions.tolist(),
            "forward": self.forward._texts(),
            "backward": self.backward._texts(),
        }
        return columns, [diagnostic.message for diagnostic in self.diagnostics]
