"""What every estimator returns."""

import dataclasses
import operator
import re
import zlib
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import field
from itertools import chain
from typing import TYPE_CHECKING, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core import arguments
from lowvar._core.alignment import Axis
from lowvar._core.arrays import Array, Floats
from lowvar._core.attributes import Attribute, dataclass, default
from lowvar._core.backend import extension
from lowvar._core.display import html_table, plus_minus, text_table
from lowvar._core.errors import warn
from lowvar._core.float_or_array import FloatOrArray
from lowvar._core.foreign_types import DataFrame
from lowvar._core.labels import Labels, position
from lowvar._core.seeds import seed_bits
from lowvar._core.stored import Stored
from lowvar._estimators.adaptation import Adaptation
from lowvar._estimators.budget import Budget, budget_of_output, checked_budget, leading_sources
from lowvar._estimators.likelihood_ratio import LikelihoodRatio

Operation: TypeAlias = Callable[[FloatOrArray, Floats], ArrayLike]


@dataclass(frozen=True, eq=False)
class Diagnostic(Stored):
    """A reason to doubt a result.

    Attributes
    ----------
    code : str
        A stable name, such as ``"heavy_tail"``.
    message : str
        The same for people.
    """

    code: str
    message: str


@dataclass(frozen=True, eq=False)
class ControlReport(Stored):
    """What the controls did for one output.

    Attributes
    ----------
    strategy : str
        How the coefficient was chosen.
    uncontrolled_value, uncontrolled_error : float
        The estimate and its standard error from the same points with no control.
    coefficient_error : ndarray
        Standard errors of the coefficients; NaN where the strategy gives none.
    mc_coefficient : ndarray
        The coefficient that is best under independent sampling.
    mc_would_harm : bool
        Whether that one would have given a larger error than no control (Meng's Lemma 1).
    dropped : tuple of int
        Controls that were constant or redundant.
    """

    strategy: str
    uncontrolled_value: float
    uncontrolled_error: float
    coefficient_error: Array
    mc_coefficient: Array
    mc_would_harm: bool
    dropped: Attribute[Sequence[int], tuple[int, ...]]

    def __post_init__(self) -> None:
        self._set(**self._fields() | {"dropped": tuple(self.dropped)})


if TYPE_CHECKING:

    class ReportOrReports(ControlReport, tuple[ControlReport, ...]):
        """One for each output; a type of the same kind as `FloatOrArray`."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Estimate(Stored):
    """A value with its standard error, or a vector of them from shared points.

    A vector estimate has a length, and ``est[j]`` is one of its outputs, by index or label.
    ``+``, ``-``, ``*`` and ``/`` work with numbers, and between scalar estimates from separate runs
    or fits, which are taken to be independent.

    Attributes
    ----------
    value, standard_error : float or ndarray
    error_budget : dict
        The size of each source of error that applies, such as ``"sampling"`` or ``"time_step"``,
        in the form and the units of `value`. `standard_error` is the root of their sum of squares.
    correlation : ndarray
        Between the outputs.
    n : int
        Evaluations or draws used.
    degrees_of_freedom : float
        Of the standard error; infinite for a large-sample one.
    converged : bool
        False if a limit stopped the run short of its goal.
    seed : int or None
        Replays the run.
    coefficient : ndarray or None
        One entry for each control, and for a vector estimate a column for each output.
    report : ControlReport, tuple of them, or None
    diagnostics : tuple of Diagnostic
        The reasons for any `ReliabilityWarning`.
    tail_index : float
        The Pareto index of the largest values, or NaN. Above 0.5 the variance is infinite.
    effective_sample_size : float
        Of the weights, or NaN where there are none.
    labels : tuple or None
        The names of the outputs.
    adaptation : Adaptation or None
        What pilot rounds learned, if there were any.
    lower, upper : Estimate or None
        Bounds on the price of a lone `finance.Bermudan`.
    levels : tuple of Estimate, or None
        The terms of a `multilevel` sum, each with its own `n`.
    test : LikelihoodRatio or None
        Of the `null` that `profile_likelihood` was given.

    Examples
    --------
    >>> est = lv.estimate([[1.0, 2.0], [2.0, 5.0], [3.0, 5.0]])
    >>> print(est[0])
    2.0 ± 0.6
    """

    value: Attribute[float | Array, FloatOrArray]
    standard_error: Attribute[float | Array, FloatOrArray]
    correlation: Array
    n: int
    degrees_of_freedom: float
    converged: bool
    seed: int | None
    # Whoever reads these two has used controls, and should not have to rule out None.
    coefficient: Attribute[Array | None, Array]
    report: Attribute[ControlReport | tuple[ControlReport, ...] | None, "ReportOrReports"]
    diagnostics: tuple[Diagnostic, ...]
    tail_index: float
    effective_sample_size: float
    labels: Labels | None
    adaptation: Attribute[Adaptation | None, Adaptation] = default(None)
    lower: Attribute["Estimate | None", "Estimate"] = default(None)
    upper: Attribute["Estimate | None", "Estimate"] = default(None)
    levels: Attribute["tuple[Estimate, ...] | None", "tuple[Estimate, ...]"] = default(None)
    test: Attribute[LikelihoodRatio | None, LikelihoodRatio] = default(None)
    error_budget: Attribute[Budget | None, dict[str, FloatOrArray]] = default(None)
    _error_correlations: Mapping[str, Array] = field(default_factory=dict)  # of several terms
    _checkpoint: Array = field(default_factory=lambda: np.empty(0))
    _output_diagnostics: tuple[tuple[Diagnostic, ...], ...] = ()  # empty if all share them
    _sources: tuple[int, ...] = field(default=(), compare=False)  # of its draws; empty if not known

    def __post_init__(self) -> None:
        budget = checked_budget(self.error_budget, self.standard_error)
        self._set(**self._fields() | {"error_budget": budget})

    @property
    def covariance(self) -> Array:
        """The covariance matrix of the outputs; 1 by 1 for a scalar."""
        with np.errstate(invalid="ignore"):  # an infinite error times no correlation
            products = self.correlation * np.outer(self.standard_error, self.standard_error)
        return np.where(self.correlation == 0, 0.0, products)

    def interval(self, level: float = 0.95) -> tuple[FloatOrArray, FloatOrArray]:
        """Student's t interval, as ``(low, high)``. If there are bounds, it spans both."""
        if self.lower and self.upper:
            return self.lower.interval(level)[0], self.upper.interval(level)[1]
        critical = extension.critical_value(arguments.real(level, "level"), self.degrees_of_freedom)
        half = critical * self.standard_error
        centre = np.where(np.isinf(half), 0, self.value)[()] if np.isinf(half).any() else self.value
        return cast(FloatOrArray, centre) - half, cast(FloatOrArray, centre) + half

    def apply(self, f: Callable[[FloatOrArray], ArrayLike]) -> "Estimate":
        """A smooth function of `value`, with its error by the delta method.

        An entry of a vector whose value or slope is infinite gets an infinite error, and a warning.

        References
        ----------
        Oehlert (1992). A note on the delta method. The American Statistician 46, 27-29.
        """

        def checked(x: Array) -> Floats:
            value = cast(FloatOrArray, x if self._is_vector else float(x[0]))
            return arguments.numeric(f(value), "the result of f")

        scalar = checked(np.array(self.value, ndmin=1)).ndim == 0
        return self._derived(extension.apply(self._operand(), checked), scalar)

    def ratio(self, numerator: Hashable = 0, denominator: Hashable = 1) -> "Estimate":
        """The ratio of two outputs, by the delta method.

        References
        ----------
        Oehlert (1992). A note on the delta method. The American Statistician 46, 27-29.
        """
        pair = self._position(numerator), self._position(denominator)
        return self._derived(extension.ratio(self._operand(), *pair), True)

    def blend(self) -> "Estimate":
        """The least-variance linear blend of outputs that all estimate one quantity.

        The weights are the result's `coefficient`.

        References
        ----------
        Aitken (1935). Proceedings of the Royal Society of Edinburgh 55, 42-48.
        """
        return self._derived(extension.blend(self._operand()), True)

    def to_frame(self) -> DataFrame:
        """A pandas DataFrame with a row for each output."""
        import pandas as pd

        low, high = self.interval()
        columns = {"value": self.value, "standard_error": self.standard_error}
        columns |= {"low": low, "high": high}
        index = None if self.labels is None else list(self.labels)
        return pd.DataFrame({name: np.atleast_1d(x) for name, x in columns.items()}, index=index)

    @property
    def _is_vector(self) -> bool:
        return isinstance(self.value, np.ndarray)

    def _position(self, key: Hashable) -> int:
        return position(key, self.labels, len(self))

    def _derived(self, raw: "extension.Result", scalar: bool) -> "Estimate":
        known = [*self.diagnostics, *chain(*self._output_diagnostics)]
        return wrap(raw, scalar=scalar, seed=self.seed, known=known, sources=self._sources)

    def _arithmetic(self, operation: Operation, other: "Estimate | ArrayLike") -> "Estimate":
        if isinstance(other, Estimate):
            _require_independent(self, other)
            both = stacked([self, other])
            if operation is operator.truediv:
                return both.ratio()
            return both.apply(lambda x: operation(x[0], x[1]))
        named = Axis(self.labels, "the estimate").entries(other, "the other operand")
        numbers = arguments.numeric(named, "the other operand")
        result = self.apply(lambda x: operation(x, numbers))
        same_outputs = np.shape(result.value) == np.shape(self.value)
        return dataclasses.replace(result, labels=self.labels) if same_outputs else result

    __array_ufunc__ = None  # so that NumPy's numbers defer to the reflected operators

    def __add__(self, other: "Estimate | ArrayLike") -> "Estimate":
        return self._arithmetic(operator.add, other)

    def __sub__(self, other: "Estimate | ArrayLike") -> "Estimate":
        return self._arithmetic(operator.sub, other)

    def __mul__(self, other: "Estimate | ArrayLike") -> "Estimate":
        return self._arithmetic(operator.mul, other)

    def __truediv__(self, other: "Estimate | ArrayLike") -> "Estimate":
        return self._arithmetic(operator.truediv, other)

    __radd__, __rmul__ = __add__, __mul__

    def __rsub__(self, other: ArrayLike) -> "Estimate":
        return self._arithmetic(lambda x, y: y - x, other)

    def __rtruediv__(self, other: ArrayLike) -> "Estimate":
        return self._arithmetic(lambda x, y: y / x, other)

    def __neg__(self) -> "Estimate":
        return self * -1

    def _operand(self) -> "extension.Operand":
        return {
            "value": self.value,
            "standard_error": self.standard_error,
            "correlation": self.correlation,
            "error_budget": self.error_budget,
            "error_correlations": self._error_correlations,
            "n": self.n,
            "degrees_of_freedom": self.degrees_of_freedom,
            "converged": self.converged,
            "seed": None if self.seed is None else seed_bits(self.seed),
            "diagnostics": self.diagnostics,
            "output_diagnostics": self._output_diagnostics,
            "tail_index": self.tail_index,
            "effective_sample_size": self.effective_sample_size,
        }

    def __len__(self) -> int:
        if not self._is_vector:
            raise TypeError("this estimate is a scalar, so it has no outputs to count or choose")
        return len(self.value)

    def __bool__(self) -> bool:
        return True

    def __iter__(self) -> Iterator["Estimate"]:
        return map(self._output, range(len(self)))

    def __getitem__(self, key: Hashable) -> "Estimate":
        return self._output(self._position(key))

    def _output(self, j: int) -> "Estimate":
        return dataclasses.replace(
            self,
            value=float(self.value[j]),
            standard_error=float(self.standard_error[j]),
            correlation=np.ones((1, 1)),
            error_budget=budget_of_output(self.error_budget, j),
            _error_correlations={},
            coefficient=None if self.coefficient is None else self.coefficient[:, j].copy(),
            report=None if self.report is None else self.report[j],
            labels=None if self.labels is None else (self.labels[j],),
            levels=self.levels and tuple(level._output(j) for level in self.levels),
            diagnostics=self._output_diagnostics[j]
            if self._output_diagnostics
            else self.diagnostics,
            _checkpoint=np.empty(0),
            _output_diagnostics=(),
        )

    def __float__(self) -> float:
        return float(self.value)

    def _texts(self) -> list[str]:
        texts = map(plus_minus, np.ravel(self.value), np.ravel(self.standard_error))
        sources = leading_sources(self.error_budget)
        return [f"{text} (mostly {s})" if s else text for text, s in zip(texts, sources)]

    def __str__(self) -> str:
        if self._is_vector and self.labels is not None:
            return text_table({"": list(map(str, self.labels)), "estimate": self._texts()})
        return f"[{', '.join(self._texts())}]" if self._is_vector else self._texts()[0]

    def __format__(self, specification: str) -> str:
        """A precision or a type, as in ``.4f``, applies to each number; a width to the whole."""
        if not re.search(r"(\.\d+|[eEfFgG%])$", specification):
            return format(str(self), specification)
        pairs = zip(np.ravel(self.value), np.ravel(self.standard_error))
        text = ", ".join(f"{x:{specification}} ± {error:{specification}}" for x, error in pairs)
        return f"[{text}]" if self._is_vector else text

    def __repr__(self) -> str:
        codes = "".join(f", {diagnostic.code}" for diagnostic in self.diagnostics)
        return f"Estimate({', '.join(self._texts())}, n={self.n}{codes})"

    def _repr_html_(self) -> str:
        texts = self._texts()
        names = list(map(str, self.labels or range(len(texts))))
        columns = {"output": names, "estimate": texts, "n": [str(self.n)] * len(texts)}
        return html_table(columns, [diagnostic.message for diagnostic in self.diagnostics])


def _require_independent(a: Estimate, b: Estimate) -> None:
    if a._is_vector or b._is_vector:
        raise TypeError(
            "arithmetic between estimates takes scalars; pick outputs with est[j], and join "
            "independent ones with lowvar.stack"
        )
    if not (a._sources and b._sources) or set(a._sources) & set(b._sources):
        raise ValueError(
            "these estimates may share their draws or their seed, so their errors cannot simply be "
            "combined. For outputs of one result, use its apply or a fit's contrast. If they are "
            "independent, write lowvar.stack([a, b]).apply(lambda x: x[0] - x[1])"
        )


def stacked(estimates: Sequence[Estimate]) -> Estimate:
    return wrap(
        extension.stack([one._operand() for one in estimates]),
        scalar=False,
        known=[diagnostic for one in estimates for diagnostic in one.diagnostics],
        sources=tuple(source for one in estimates for source in one._sources),
    )


def diagnose(
    raw: Iterable[tuple[str, str]], known: Sequence[Diagnostic] = ()
) -> tuple[Diagnostic, ...]:
    """Warn of each diagnostic that the user has not been given before."""
    diagnostics = tuple(Diagnostic(*pair) for pair in raw)
    for diagnostic in diagnostics:
        if diagnostic not in known:
            warn(diagnostic.message)
    return diagnostics


def wrap(
    raw: "extension.Result",
    *,
    scalar: bool | None = None,
    seed: int | None = None,
    labels: Sequence[Hashable] | None = None,
    known: Sequence[Diagnostic] = (),
    sources: tuple[int, ...] | None = None,
) -> Estimate:
    """The extension's result as an Estimate. One output is a scalar unless `scalar` is False."""
    if sources is None:
        sources = (zlib.crc32(raw["value"].tobytes()) if seed is None else seed,)
    result = Estimate(
        value=raw["value"],
        standard_error=raw["standard_error"],
        correlation=raw["correlation"],
        error_budget=raw["error_budget"],
        _error_correlations=raw["error_correlations"],
        n=raw["n"],
        degrees_of_freedom=raw["degrees_of_freedom"],
        converged=raw["converged"],
        seed=seed,
        coefficient=raw["coefficient"] if raw["coefficient"].size else None,
        report=tuple(ControlReport(*fields) for fields in raw["report"]) or None,
        diagnostics=diagnose(raw["diagnostics"], known),
        tail_index=raw["tail_index"],
        effective_sample_size=raw["effective_sample_size"],
        labels=None if labels is None else tuple(labels),
        adaptation=None if raw["adaptation"] is None else Adaptation(*raw["adaptation"]),
        _checkpoint=raw["_checkpoint"],
        _sources=sources,
        _output_diagnostics=tuple(
            tuple(Diagnostic(*pair) for pair in own) for own in raw["output_diagnostics"]
        ),
    )
    if len(result) > 1 or scalar is False:
        return result
    only = result._output(0)
    lower, upper = [
        dataclasses.replace(only, value=value, standard_error=error, error_budget=budget)
        for value, error, budget in raw["bounds"]
    ] or (None, None)
    only._set(lower=lower, upper=upper, _checkpoint=raw["_checkpoint"])
    return only


def wrap_quietly(raw: "extension.Result") -> Estimate:
    """For a part of a result, whose diagnostics are kept and raise no warning."""
    return wrap(raw, known=[Diagnostic(*pair) for pair in raw["diagnostics"]], sources=())
