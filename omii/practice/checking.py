"""Checking answer by answer, with tries and hints. Practice, homework and projects all follow these rules."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from django.utils.translation import get_language

from exercises.engine.marking import DEFAULT_POLICY, WITHHELD, Mark, Policy, Status, as_chosen, mark
from exercises.engine.quantity import Step, Value
from exercises.engine.solving import Solution

PLAN, FORMULA, NUMBERS, SOLUTION = 1, 2, 3, 4
"""The levels of a hint, from the one that gives least away."""


class Record(Protocol):
    """What has been done on one variant. Each mapping goes by step key."""

    @property
    def typed(self) -> dict[str, str]: ...
    @property
    def checked(self) -> dict[str, str]: ...
    @property
    def misses(self) -> dict[str, list[Any]]: ...
    @property
    def hints(self) -> dict[str, int]: ...


class Checking:
    """The rules of checking answers one by one. It changes its record in memory, and stores nothing."""

    def __init__(self, record: Record, solution: Solution, policy: Policy = DEFAULT_POLICY) -> None:
        self.record, self.solution, self.problem, self.policy = record, solution, solution.problem, policy
        self.marks = self._marked()

    @property
    def on_page(self) -> Solution:
        """The solution with every step that has a field as asked."""
        return self.solution

    @property
    def chosen(self) -> Solution:
        """The solution as it goes on from the design choices that were checked and are right."""
        return as_chosen(self.solution, self.record.checked, self.policy)

    def is_right(self, key: str) -> bool:
        return key in self.marks and self.marks[key].status == Status.CORRECT

    def is_settled(self, key: str) -> bool:
        """Whether the answer can no longer be changed."""
        return self.is_right(key)

    def is_known(self, key: str) -> bool:
        """Whether a hint may use the answer's value."""
        return self.is_settled(key)

    def tries_for(self, step: Step) -> int:
        return step.kind.tries

    def tries_left(self, step: Step) -> int:
        return max(0, self.tries_for(step) - len(self.record.misses.get(step.key, ())))

    def open_in(self, part: str) -> list[Step]:
        return [step for step in self.solution.asked if step.part == part and not self.is_settled(step.key)]

    def next_answer(self, part: str) -> Step | None:
        """The answer that a part's hints are about. Those marked by hand have no hints, so they come last."""
        return min(self.open_in(part), key=lambda step: step.kind.by_hand, default=None)

    def route(self, answer: Step) -> tuple[list[Step], list[Step]]:
        """The steps that lead to an answer, ending with it; and the other answers they need that are not known."""
        needed, steps, borrowed = {answer.key}, [], []
        for step in reversed(list(self.problem.steps.values())):
            if step.key not in needed or step in self.solution.supplied:
                continue
            if step is not answer and self.is_known(step.key):
                continue
            if (step.asked or step in self.solution.asked) and step is not answer:
                borrowed.append(step)
                continue
            needed.update(step.needs)
            if step.show:
                steps.append(step)
        return steps[::-1], borrowed[::-1]

    def unchecked(self, part: str = "") -> list[Step]:
        """The open answers whose text is new since their last check, in one part or in all."""
        typed, checked = self.record.typed, self.record.checked
        steps = [step for step in self.on_page.asked if part in ("", step.part) and not self.is_settled(step.key)]
        return [step for step in steps if typed.get(step.key, "") != checked.get(step.key, "")]

    def judge(self, steps: Sequence[Step]) -> list[Step]:
        """Mark what is typed for these steps, and return those that used a try."""
        record, missed = self.record, []
        record.checked.update({step.key: record.typed[step.key] for step in steps})
        self.marks = self._marked()
        for step in steps:
            is_wrong = step in self.solution.asked and step.key in self.marks and uses_a_try(self.marks[step.key])
            if is_wrong and self.tries_left(step) and self.tried(step.key) not in record.misses.get(step.key, ()):
                record.misses.setdefault(step.key, []).append(self.tried(step.key))
                missed.append(step)
        return missed

    def tried(self, key: str) -> Value:
        """What tells a checked answer from other tries: its value, or its text where it has none, as a diagram."""
        value = self.marks[key].read if key in self.marks else None
        return self.record.checked.get(key, "") if value is None else value

    def take_hint(self, key: str, level: int) -> Step | None:
        """Give only the next hint of a part's next answer, so that a request sent twice gives nothing more away."""
        answer = self.problem.steps.get(key)
        if not answer or answer.kind.by_hand or answer is not self.next_answer(answer.part):
            return None
        if level != self.record.hints.get(key, 0) + 1:
            return None
        self.record.hints[key] = level
        return answer

    def _marked(self) -> dict[str, Mark]:
        return self.marks_of(self.record.checked)

    def marks_of(self, texts: Mapping[str, str]) -> dict[str, Mark]:
        """The marks of the texts that are not blank, and that need no person."""
        marks = mark(self.on_page, texts, get_language(), self.policy).marks if texts else {}
        return {key: found for key, found in marks.items() if found.status not in (Status.BLANK, Status.PENDING)}


def uses_a_try(found: Mark) -> bool:
    """Whether a mark uses a try. One that follows from earlier mistakes does not, even with its credit withheld."""
    return found.status == Status.WRONG and found.message != WITHHELD(get_language())
