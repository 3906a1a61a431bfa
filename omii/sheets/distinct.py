"""Keeps the sheets of a batch unlike one another."""

import hashlib
from collections.abc import Callable, Iterable
from typing import TypeVar

from exercises.engine.solving import Solution

MOST_TRIES = 300
TRIES_ONCE_USED_UP = 3
"""The tries for each later sheet, once `MOST_TRIES` have found no new numbers."""

T = TypeVar("T")


def fingerprint(solutions: Iterable[Solution]) -> str:
    """A digest that is the same for two sheets with the same problems and givens, in whatever order."""
    numbers = sorted(repr((s.problem.id, list(s.givens.values()))) for s in solutions)
    return hashlib.sha256(repr(numbers).encode()).hexdigest()[:32]


class Dealer:
    """Deals sheets that are unlike all those before, for as long as the problems have variants left."""

    def __init__(self, seen: Iterable[str] = ()) -> None:
        self.seen, self.tries = set(seen), MOST_TRIES

    def next(self, draw: Callable[[], list[T]], solution: Callable[[T], Solution]) -> list[T]:
        for _ in range(self.tries):
            variants = draw()
            if (numbers := fingerprint(map(solution, variants))) not in self.seen:
                self.seen.add(numbers)
                return variants
        self.tries = TRIES_ONCE_USED_UP
        return variants
