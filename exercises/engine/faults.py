"""Gathers the faults of one template, so that its author sees them all at once."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from exercises.engine.errors import TemplateError
from exercises.messages import Wording

MAX_FAULTS = 50


@dataclass
class Faults:
    fatal: Collection[Wording] = ()
    """Faults after which looking further would only repeat them."""
    found: list[TemplateError] = field(default_factory=list)

    @contextmanager
    def collected(self) -> Iterator[None]:
        """Note a fault that the block raises, and go on after the block."""
        try:
            yield
        except TemplateError as error:
            self.found += [error, *error.others]
            if len(self.found) >= MAX_FAULTS or error.cause.wording in self.fatal:
                self.raise_any()

    def raise_any(self) -> None:
        """Raise the first fault, with the rest as its `others`."""
        if self.found:
            first = self.found[0]
            first.others = self.found[1:MAX_FAULTS]
            raise first from None
