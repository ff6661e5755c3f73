"""The list of operations that a contract's function builds."""

from collections.abc import Hashable, Iterator

from lowvar._core.backend import extension
from lowvar.finance._replay import Assets, Replay, ShapeError, Step

_MAX_ASSETS = 512


def check_size(size: int) -> None:
    most = extension.ContractRecord.most_operations
    if size >= most:
        raise ValueError(
            f"a record may hold at most {most} operations; use fewer dates, carry a running total "
            "in place of summing afresh at each date, or write a Payoff"
        )


class Recording:
    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.open = True
        self.sizes = {1}  # candidates for the number of assets, from constants and indices
        self.names: dict[Hashable, None] = {}  # of assets
        self._trials: dict[tuple[int, int], Replay] = {}

    def add(self, name: str, operands: tuple[int, ...], *settings: object) -> int:
        check_size(len(self.steps))
        self.steps.append((name, operands, settings))
        return len(self.steps) - 1

    def trials(self) -> Iterator[Replay]:
        """A replay for each number of assets that the contract might be meant for."""
        names = tuple(self.names)
        for number in sorted({2, 3, len(names)} | self.sizes):
            if not max(len(names), 1) <= number <= _MAX_ASSETS:
                continue
            key = number, len(names)
            if key not in self._trials:
                assets = Assets(number, names or None)
                self._trials[key] = Replay(self.steps, assets, asset_axis=number > 1 or bool(names))
            yield self._trials[key]

    def length(self, step: int) -> int:
        """The first extent of a result, if that is the same for any number of assets."""
        found: list[tuple[int, ...]] = []
        for trial in self.trials():
            try:
                found.append(trial.result(step).shape[:1])
            except ShapeError:
                continue
            if len(found) == 2:
                break
        if len(set(found)) != 1 or found[0] == ():
            raise TypeError(
                "a contract is recorded before the number of assets is known, so this has no "
                "length to loop over or unpack; index it, as in spot(t)[0], or use np.min, np.max, "
                "np.sum, np.mean or @"
            )
        return found[0][0]
