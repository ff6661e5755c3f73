"""Runs a contract's function on real arrays for a few paths, and compares its record with that."""

import math
import warnings
from collections.abc import Callable, Iterable, Sequence
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from lowvar._core.arrays import Array
from lowvar._core.backend import extension
from lowvar.finance._replay import Payment, Replay, Step

_MOST_NUMBERS = 100_000  # in all the replays together, unless the first alone has more
_CHOICES = "less", "less_equal", "minimum", "maximum"

OnPath: TypeAlias = Callable[[object], Iterable[tuple[ArrayLike, ArrayLike]]]


class _Path:
    """Prices that wander about a level, on every time scale."""

    def __init__(self, level: float, number: int) -> None:
        self._level, self._number = level, number

    def at(self, time: float, asset: int) -> float:
        phase = 2.4 * asset + 1.7 * self._number + 1
        waves = (math.sin(speed * time + k * phase) for k, speed in enumerate((2.3, 19, 977), 1))
        return self._level * math.exp(0.15 * sum(waves))

    def between(self, start: float, end: float, side: float, asset: int) -> float:
        ends = self.at(start, asset), self.at(end, asset)
        return (max(ends) if side > 0 else min(ends)) * math.exp(0.1 * side * (end - start))

    def price(self, time: float, asset: int, /) -> extension.Symbol:
        return extension.Symbol(self.at(time, asset))

    def extreme(self, start: float, end: float, side: float, asset: int, /) -> extension.Symbol:
        return extension.Symbol(self.between(start, end, side, asset))


class _RealSpot:
    """The same prices as NumPy's arrays, in the shapes that a trial replay gives them."""

    def __init__(self, path: _Path, trial: Replay) -> None:
        self._path, self._trial = path, trial
        labels = tuple(trial.assets.labels or ())

        class Labelled(np.ndarray[tuple[int, ...], np.dtype[np.float64]]):
            def __getitem__(self, key: object) -> object:  # type: ignore[override]
                parts = (
                    (..., key)
                    if isinstance(key, str)
                    else key
                    if isinstance(key, tuple)
                    else (key,)
                )
                places = tuple(labels.index(x) if isinstance(x, str) else x for x in parts)
                return np.asarray(self)[places]

        self._kind = Labelled if labels else np.ndarray

    def __call__(self, time: ArrayLike) -> object:
        return self._by_asset(self._path.at, time)

    def lowest(self, start: ArrayLike, end: ArrayLike) -> object:
        return self._by_asset(self._path.between, start, end, -1.0)

    def highest(self, start: ArrayLike, end: ArrayLike) -> object:
        return self._by_asset(self._path.between, start, end, 1.0)

    def _by_asset(self, read: Callable[..., float], *settings: ArrayLike) -> object:
        each = np.frompyfunc(read, len(settings) + 1, 1)
        columns = (np.asarray(x, float)[..., None] for x in settings)
        prices = np.asarray(each(*columns, np.arange(self._trial.assets.number)), float)
        return prices.view(self._kind) if self._trial.asset_axis else prices[..., 0][()]


def _levels(steps: Sequence[Step]) -> list[float]:
    """Prices at which the contract's conditions are likely to go both ways."""
    constants = {
        k: cast(Array, step[2][0]) for k, step in enumerate(steps) if step[0] == "constant"
    }
    compared = {k for name, operands, _ in steps if name in _CHOICES for k in operands}

    def positive(which: Iterable[int]) -> Array:
        numbers = np.concatenate([[], *(constants[k].ravel() for k in which)])
        usable = numbers[(numbers > 0) & (numbers < 1e12)]
        return np.sort(usable) if usable.size else np.array([100.0])

    barriers = positive(compared & constants.keys())
    usual = float(barriers[len(barriers) // 2])
    return [usual, float(positive(constants)[-1]), 100.0, usual]


def _real_amounts(terms: OnPath, spot: _RealSpot) -> list[Array] | None:
    """None if the function does not run on NumPy's arrays, which leaves nothing to compare."""
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")
            return [np.array(amount, float).ravel() for _, amount in terms(spot)]
    except Exception:
        return None


def first_difference(
    terms: OnPath, steps: Sequence[Step], payments: Sequence[Payment], trial: Replay
) -> str | None:
    """In words. `trial` is a replay that the record fits."""
    if any(name == "constant" and settings[1] is not None for name, _, settings in steps):
        return None  # NumPy would read a constant's labels by position
    paths = max(_MOST_NUMBERS // max(trial.size(), 1), 1)
    for number, level in enumerate(_levels(steps)[:paths]):
        path = _Path(level, number)
        amounts = _real_amounts(terms, _RealSpot(path, trial))
        if amounts is None:
            return None
        if len(amounts) != len(payments):
            return f"it makes {len(payments)} payment(s), but on real prices {len(amounts)}"
        replay = Replay(steps, trial.assets, asset_axis=trial.asset_axis, path=path)
        for k, ((times, step), real) in enumerate(zip(payments, amounts)):
            recorded = np.array([amount.value() for amount in replay.result(step).ravel()])
            if _differ(recorded, real):
                return (
                    f"payment {k}, at {times.tolist()}, is {recorded.squeeze().tolist()} on a path "
                    f"where NumPy gives {real.squeeze().tolist()}"
                )
    return None


def _differ(recorded: Array, real: Array) -> bool:
    if recorded.shape != real.shape:
        return True
    known = np.isfinite(recorded) & np.isfinite(real)
    return not np.allclose(recorded[known], real[known], rtol=1e-5, atol=1e-6)
