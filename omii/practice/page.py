"""A practice session made ready for templates/practice/_work.html."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.marking import Mark, Status
from exercises.engine.quantity import Step
from exercises.engine.question import Field, Part
from omii.practice.checking import SOLUTION
from omii.practice.hints import Hint, hint_for
from omii.practice.session import PREFIX, PracticeSession
from omii.site.answers.presenting import Entry, ProblemView


@dataclass(frozen=True)
class AnswerRow:
    entry: Entry
    is_inner: bool
    is_open: bool
    tries_left: int
    hint: Hint | None

    @property
    def is_bare(self) -> bool:
        """Whether it is a step that was left out, whose value is only listed."""
        return self.is_inner and not self.entry.mark


@dataclass(frozen=True)
class Section:
    part: Part
    rows: list[AnswerRow]
    next_answer: Step | None
    next_hint: int
    on_paper: list[Step]


class Page:
    def __init__(self, session: PracticeSession) -> None:
        self.session, self.attempt, self.is_finished = session, session.attempt, session.is_finished
        # A text that was changed and not checked has no mark.
        typed, checked = self.attempt.typed, self.attempt.checked
        marks = {key: mark for key, mark in session.marks.items() if typed.get(key) == checked[key]}
        self.shown = ProblemView(session.on_page, PREFIX, typed, marks)
        self.solved = ProblemView(session.on_page, PREFIX, checked, session.marks, released=True)

    @cached_property
    def sections(self) -> list[Section]:
        sections = []
        for part in self.shown.question.parts:
            answer = self.session.next_answer(part.letter)
            rows = [self._row(field, answer) for field in part.fields]
            rows = [row for row in rows if row.is_open or row.entry.mark or not row.is_inner]
            next_hint = self.attempt.hints.get(answer.key, 0) + 1 if answer else 0
            sections.append(Section(part, rows, answer, next_hint, self.session.on_paper(part.letter)))
        return sections

    @property
    def settled(self) -> int:
        return sum(self.session.is_settled(step.key) for step in self.session.solution.asked)

    @property
    def size(self) -> int:
        return len(self.session.solution.asked)

    def _row(self, field: Field, next_answer: Step | None) -> AnswerRow:
        session, step = self.session, self.session.problem.steps[field.key]
        is_open = not (self.is_finished or session.is_settled(step.key))
        entry = (self.shown if is_open else self.solved).entry(field)
        level, hint = self.attempt.hints.get(step.key, 0), None
        if level and not (self.is_finished or step.kind.by_hand) and (step is next_answer or level == SOLUTION):
            assert self.solved.worked
            hint = hint_for(session, step, self.solved.worked, get_language(), level)
        if session.is_right(step.key):
            entry = replace(entry, key="")
        elif step in session.solution.asked and not (is_open or entry.mark or step.kind.by_hand):
            # The key must not stand where the learner's own answer would, as if they had given it.
            entry = replace(entry, mark=Mark(Status.BLANK))
        return AnswerRow(entry, step not in session.solution.asked, is_open, session.tries_left(step), hint)

    def verdict(self, changed: Sequence[Step]) -> str:
        """What a check found, in full, for a screen reader."""
        words = {
            Status.CORRECT: _("Correct"),
            Status.FOLLOW_THROUGH: _("Follow-through"),
            Status.WRONG: _("Wrong"),
            Status.INVALID: _("Unreadable"),
        }
        marked = [(step, self.session.marks[step.key]) for step in changed if step.key in self.session.marks]
        return " ".join(f"{s.name(get_language())}: {words[m.status]}. {m.message}".strip() for s, m in marked)
