"""How far a backup or a restore has got."""

import time
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, closing
from typing import IO, Any, TypeVar

from tqdm import tqdm

BYTES = "B"
FIRST_LINE_SECONDS = 2
LINE_SECONDS = 5

T = TypeVar("T")


class Progress:
    """Counts through one stage after another, and shows nothing."""

    stage, unit, done, total = "", "", 0, 0

    def begin(self, stage: str, total: int, unit: str) -> None:
        """Start counting a new stage. The total is 0 where it is not known."""
        self.stage, self.unit, self.done, self.total = stage, unit, 0, total

    def advance(self, amount: int = 1) -> None:
        self.done += amount
        self.show()

    def through(self, items: Iterable[T]) -> Iterator[T]:
        for item in items:
            yield item
            self.advance()

    def show(self) -> None:
        pass

    def close(self) -> None:
        pass


class Bars(Progress):
    """Shows a progress bar, for a terminal."""

    def __init__(self, stream: IO[str]) -> None:
        self.stream = stream
        self.bar: tqdm[Any] | None = None

    def begin(self, stage: str, total: int, unit: str) -> None:
        super().begin(stage, total, unit)
        self.close()
        self.bar = tqdm(
            desc=stage,
            total=total or None,
            unit=unit if unit == BYTES else f" {unit}",
            unit_scale=unit == BYTES,
            file=self.stream,
            leave=False,
        )

    def show(self) -> None:
        if self.bar is not None:
            self.bar.update(self.done - self.bar.n)

    def close(self) -> None:
        if self.bar is not None:
            self.bar.close()


class Lines(Progress):
    """Writes a line every few seconds, for a log or a pipe. Work that is soon over gets none."""

    def __init__(self, stream: IO[str]) -> None:
        self.stream, self.due = stream, time.monotonic() + FIRST_LINE_SECONDS

    def show(self) -> None:
        if time.monotonic() < self.due:
            return
        self.due = time.monotonic() + LINE_SECONDS
        scale, unit = (10**6, "MB") if self.unit == BYTES else (1, self.unit)
        out_of = f" of {max(self.total, self.done) // scale}" if self.total else ""
        self.stream.write(f"{self.stage}: {self.done // scale}{out_of} {unit}\n")
        self.stream.flush()


def shown(*, bars_on: IO[str], lines_on: IO[str], verbosity: int) -> AbstractContextManager[Progress]:
    if not verbosity:
        return closing(Progress())
    return closing(Bars(bars_on) if bars_on.isatty() else Lines(lines_on))
