"""The likeliest honest way for several wrong answers to one problem to fit another variant.

Answers are not independent: one wrong value that happens to be the other variant's carries into many. So the
errors are counted, not the answers. docs/copying.md gives the method.
"""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from exercises.engine.arithmetic import UNDEFINED
from exercises.engine.solving import Solution
from exercises.engine.variant_odds import VariantOdds

MISREAD = 0.1
"""The assumed chance that a student misreads any one given."""


class Hit(NamedTuple):
    """A wrong answer that fits the other variant."""

    chance: float
    """The chance that a classmate's variant fits this answer, taken alone."""
    spread: float
    """How far from the answer, as a share of it, a value may lie and still fit."""


class Coincidence:
    """The wrong answers to a student's own variant that fit another one."""

    def __init__(self, own: Solution, other: Solution, hits: Mapping[str, Hit], odds: VariantOdds) -> None:
        self.own, self.other, self.hits, self.odds = own, other, hits, odds
        problem = own.problem
        behind = set(hits).union(*(problem.ancestors[key] for key in hits))
        self.steps = [step for key, step in problem.steps.items() if key in behind]
        self.errors = {
            key: odds.of_value(key, other.value(key)) * (MISREAD if key in problem.givens else 1)
            for key in problem.quantities
            if key in behind and key not in hits and own.values[key] != other.values[key]
        }
        """For each value behind the answers, the chance that an error turns it into the other variant's."""

    def chance(self, *, search: bool = True) -> float:
        """The chance of the likeliest set of errors found. Without the search it is quick, and may be lower."""
        starts = frozenset[str](), frozenset(self.errors).intersection(self.own.givens)
        likeliest = max(map(self._improved if search else self._chance_with, starts))
        # Fitting them all cannot be likelier than fitting the rarest.
        return min(likeliest, *(hit.chance for hit in self.hits.values()))

    def _improved(self, errors: frozenset[str]) -> float:
        """Add or take away one error at a time, for as long as that makes the whole likelier."""
        best, before = self._chance_with(errors), -1.0
        while best > before:
            before = best
            for key in self.errors:
                if (chance := self._chance_with(errors ^ {key})) > best:
                    best, errors = chance, errors ^ {key}
        return best

    def _chance_with(self, errors: frozenset[str]) -> float:
        """The chance of these errors, and of a further one at each answer that they do not bring about."""
        target = self.other.values
        values = self.own.values | {key: target[key] for key in errors}
        chance = math.prod(odds for key, odds in self.errors.items() if key in errors)
        counted: list[str] = []
        for step in self.steps:
            if (key := step.key) in errors:
                continue
            with suppress(*UNDEFINED):
                values[key] = step.evaluate(values)
            if hit := self.hits.get(key):
                if not step.kind.accepts(step.from_working(values[key]), self.other.value(key), step.tolerance):
                    # Two answers may move together although neither formula names the other.
                    chance *= max([hit.chance, *(self.odds.of_following(key, one, hit.spread) for one in counted)])
                    counted.append(key)
                values[key] = target[key]
        return chance
