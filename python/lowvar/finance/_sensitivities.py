"""The derivative of a price by every number in its model."""

import dataclasses
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from lowvar._core.backend import extension
from lowvar._core.display import Columns, Tabulated
from lowvar._core.foreign_types import DataFrame, Unpack
from lowvar._domains.domains import Construction
from lowvar._engine.keywords import RunKeywords
from lowvar._engine.running import run_options, starting_state
from lowvar._estimators.results import Estimate
from lowvar.finance._pricing import Job, Model
from lowvar.finance._products import Product


@dataclass(frozen=True, eq=False, repr=False)
class Sensitivities(Tabulated):
    """A price and its first derivatives, keyed by the names of the model's arguments.

    ``risk["spot"]`` is an `Estimate` with an entry for each number that was given, labelled by its
    asset, its node, or both; a grid's entries go row by row. A correlation matrix has an entry for
    each pair above its diagonal. One number for all the assets, or all the pairs, moves them all
    together.

    Attributes
    ----------
    price : Estimate
    """

    price: Estimate
    _risks: tuple[tuple[str, Estimate], ...]

    def keys(self) -> list[str]:
        """The names of the model's arguments."""
        return [name for name, _ in self._risks]

    def to_frame(self) -> DataFrame:
        """A pandas DataFrame with a row for each derivative, by its parameter and its label."""
        import pandas as pd

        frame = pd.concat([risk.to_frame() for _, risk in self._risks])
        return frame.set_axis(pd.MultiIndex.from_tuples(self._rows(), names=["parameter", "label"]))

    def __getitem__(self, name: str) -> Estimate:
        if name not in self.keys():
            raise KeyError(f"the model has no argument {name!r} to vary; it has {self.keys()}")
        return dict(self._risks)[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.keys())

    def _rows(self) -> list[tuple[str, str]]:
        def text(label: Hashable) -> str:
            if isinstance(label, tuple):
                return ", ".join(map(text, label))
            return f"{label:g}" if isinstance(label, float) else str(label)

        return [(name, text(label)) for name, risk in self._risks for label in risk.labels or [""]]

    def _table(self) -> tuple[Columns, list[str]]:
        names, labels = zip(("price", ""), *self._rows())
        estimates = [self.price, *(risk for _, risk in self._risks)]
        texts = [text for estimate in estimates for text in estimate._texts()]
        notes = {d.message: None for _, risk in self._risks for d in risk.diagnostics}
        return {"": names, "label": labels, "estimate": texts}, list(notes)


def sensitivities(
    product: Product | Sequence[Product],
    model: Model,
    *,
    construction: Construction = "auto",
    controls: bool = True,
    smooth: bool = True,
    drift_shift: bool = True,
    adapt: bool | Estimate = False,
    **options: Unpack[RunKeywords],
) -> Sensitivities:
    """The price and all its first derivatives, by the adjoint method; for a list, of their total.

    The other arguments are those of `price`, except `resume`. A tolerance applies to each number.
    The errors include a bound on any bias from a discontinuous payoff, or from the finite
    differences of a `Payoff`. A date of 0 is a past fixing, which does not move with the spot.

    References
    ----------
    Giles and Glasserman (2006). Smoking adjoints: fast Monte Carlo Greeks. Risk 19(1), 88-92.

    Examples
    --------
    >>> model = finance.BlackScholes(spot=100, rate=0.05, volatility=0.2)
    >>> risk = finance.sensitivities(finance.Digital(100, 1.0), model, n=256)
    >>> round(risk["spot"].value, 5), round(risk["volatility"].value, 5)
    (0.01876, -0.65667)
    """
    job = Job(product, model, construction, controls, smooth, drift_shift, starting_state(adapt))
    total, *parts = run_options(options, "sensitivities").run_parts(partial(_build, job))
    risks = []
    for name, part in zip(model._handle.names(), parts):
        labels = model._labels(name)
        risk = part[0] if labels is None else dataclasses.replace(part, labels=labels)
        risks.append((name, risk))
    return Sensitivities(total[0], tuple(risks))


def _build(job: Job, run: "extension.RunOptions") -> extension.RiskRun:
    model = job.model
    counts = {name: len(model._labels(name) or [None]) for name in model._handle.names()}
    return extension.sensitivities_run(job.products(), model._handle, counts, **job.options(run))
