"""What MBAR and BAR share: matrices over pairs of states, read as alchemlyb's frames."""

import sys
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import cast

import numpy as np

from lowvar._core.arrays import Array
from lowvar._core.display import plus_minus
from lowvar._core.foreign_types import DataFrame
from lowvar._core.reading import thermal_energy
from lowvar._core.stored import State, require_readable, state_of
from lowvar._estimators.results import Diagnostic
from lowvar._likelihood.measure import MeasureFit


@dataclass
class Results:
    """Arrays in the unit of the frame that was fitted, so that a pickle holds no draws."""

    columns: list[Hashable]
    states: list[Hashable]  # that the matrices run over
    attrs: dict[Hashable, object]
    unit: float  # kT
    overlap: Array
    diagnostics: tuple[Diagnostic, ...]
    matrices: dict[str, Array] = field(default_factory=dict)

    @classmethod
    def of(cls, fit: MeasureFit, u_nk: DataFrame) -> "Results":
        attrs = {**u_nk.attrs, "energy_unit": u_nk.attrs.get("energy_unit", "kT")}
        unit = thermal_energy(u_nk, "u_nk")
        states = list(fit.labels or ())
        results = cls(list(u_nk.columns), states, attrs, unit, fit.overlap, fit.diagnostics)
        results.add("f", -fit.log_c, fit.covariance)
        return results

    def add(self, name: str, values: Array, covariance: Array) -> None:
        """From values in kT. Entry (a, b) of the differences is ``values[b] - values[a]``."""
        values, covariance = self.unit * values, self.unit**2 * covariance
        variances = np.diag(covariance)
        errors = np.sqrt(np.maximum(variances + variances[:, None] - 2 * covariance, 0))
        self.matrices |= {f"delta_{name}": values - values[:, None], f"d_delta_{name}": errors}


class Estimator:
    _results: Results | None = None

    @property
    def delta_f_(self) -> DataFrame:
        """Entry (a, b) is the free energy from state a to b, in the unit of the fitted frame."""
        return self._frame("delta_f")

    @property
    def d_delta_f_(self) -> DataFrame:
        """The standard errors of `delta_f_`."""
        return self._frame("d_delta_f")

    @property
    def states_(self) -> list[Hashable]:
        """The columns of the fitted frame."""
        return list(self._fitted().columns)

    @property
    def overlap_matrix(self) -> Array:
        """Entry (a, b) is the chance that a draw from a would be credited to b."""
        return self._fitted().overlap.copy()

    @property
    def diagnostics_(self) -> tuple[Diagnostic, ...]:
        """The reasons for any `ReliabilityWarning`."""
        return self._fitted().diagnostics

    def _fitted(self) -> Results:
        if self._results is None:
            raise AttributeError(f"this {type(self).__name__} has no results yet; call fit(u_nk)")
        return self._results

    def _frame(self, name: str) -> DataFrame:
        import pandas as pd

        results = self._fitted()
        if name not in results.matrices:
            raise AttributeError(f"{name}_ needs fit(u_nk, compute_entropy_enthalpy=True)")
        states = results.states
        frame = pd.DataFrame(results.matrices[name], index=states, columns=states, copy=True)
        frame.attrs = dict(results.attrs)
        return frame

    # For isinstance in alchemlyb's plot_dF_state. Subclassing imports JAX, and there is no ABC.
    @property  # type: ignore[misc]
    def __class__(self) -> type:
        namesake = getattr(sys.modules.get("alchemlyb.estimators"), type(self).__name__, None)
        return cast(type, namesake or type(self))

    def __reduce__(self) -> tuple[Callable[[], "Estimator"], tuple[()], State]:
        fields = vars(self) | {"_results": self._results and vars(self._results)}
        return type(self), (), state_of(fields)

    def __setstate__(self, state: State) -> None:
        require_readable(self, state)
        vars(self).update(state["fields"])
        if self._results is not None:
            self._results = object.__new__(Results)
            vars(self._results).update(cast("dict[str, object]", state["fields"]["_results"]))

    def __repr__(self) -> str:
        if self._results is None:
            return f"{type(self).__name__}()"
        matrices, unit = self._results.matrices, self._results.attrs["energy_unit"]
        total = plus_minus(matrices["delta_f"][0, -1], matrices["d_delta_f"][0, -1])
        return f"{type(self).__name__}({total} {unit} over {len(self._results.states)} states)"
