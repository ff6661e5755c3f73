"""The progress bar."""

import sys
import time
from collections.abc import Callable
from typing import TYPE_CHECKING, NoReturn, TypeAlias

if TYPE_CHECKING:
    from tqdm import tqdm

Progress: TypeAlias = bool | Callable[[int, int], object] | None
BAR_DELAY = 1.5


class Bar:
    """A tqdm bar that appears after `BAR_DELAY` seconds."""

    def __init__(self) -> None:
        self.start = time.monotonic()
        self.bar: tqdm[NoReturn] | None = None

    def __call__(self, done: int, planned: int) -> None:
        if self.bar is None:
            if time.monotonic() - self.start < BAR_DELAY:
                return
            from tqdm import auto

            self.bar = auto.tqdm(total=planned, initial=done, unit=" points", unit_scale=True)
        self.bar.total = planned
        self.bar.update(done - self.bar.n)

    def close(self) -> None:
        if self.bar is not None:
            self.bar.close()


def is_interactive() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
