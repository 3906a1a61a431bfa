"""A question of homework or a project, made ready for templates/homework/."""

from dataclasses import dataclass, replace
from functools import cached_property

from django.db import transaction
from django.utils.translation import get_language

from exercises.engine.marking import Mark, Status, as_chosen
from exercises.engine.quantity import Step
from exercises.engine.question import Part
from exercises.engine.solving import Solution
from exercises.engine.worked import worked
from omii.exams.dealing import voided_in
from omii.exams.grading import locked, questions_of
from omii.exams.models import Answer, Attempt
from omii.exams.schedule import ExamWindow, window_for
from omii.homework.costs import Cost, costs_of
from omii.homework.session import HomeworkSession, session_for
from omii.practice.checking import FORMULA, NUMBERS
from omii.practice.hints import Hint, hint_for
from omii.site.answers.presenting import Control, Entry, ProblemView, prefix_at


@dataclass(frozen=True)
class CheckedRow:
    entry: Entry
    answer: Answer
    is_open: bool
    is_right: bool
    tries_left: int
    dead_end: str
    """Why a design choice that meets its conditions cannot be kept."""
    is_outdated: bool
    """It was right, until a choice or the key that it rests on changed."""
    costs: list[Cost]
    hint: Hint | None
    waits_for: list[Step]
    """The design choices that must be made before it is checked."""

    @property
    def percent(self) -> int:
        return round(100 * self.answer.earned)

    @property
    def control(self) -> Control:
        return Control(self.entry.input, self.entry.name, self.entry.page_text, self.answer.pk, self.answer.revision)


@dataclass(frozen=True)
class CheckedPart:
    part: Part
    rows: list[CheckedRow]
    can_check: bool
    next_answer: Step | None
    next_hint: int
    """The level of the hint that may be asked for, or 0."""


class CheckedPage:
    def __init__(
        self, session: HomeworkSession, window: ExamWindow, *, voided: bool = False, read_only: bool = False
    ) -> None:
        self.read_only = read_only or session.attempt.submitted_at is not None
        self.session, self.question, self.window, self.voided = session, session.question, window, voided
        record = session.record
        # A text that was changed and not checked has no mark.
        marks = {key: found for key, found in session.marks.items() if record.typed[key] == record.checked[key]}
        prefix = prefix_at(self.question.position)
        self.shown = ProblemView(self.asked(), prefix, record.typed, marks, policy=session.policy)

    def asked(self) -> Solution:
        """The problem as it was dealt, going on from the student's accepted choices."""
        return as_chosen(self.question.solution(), self.session.record.checked, self.session.policy)

    @property
    def title(self) -> str:
        return self.shown.question.title

    @cached_property
    def sections(self) -> list[CheckedPart]:
        return [self.section(part, entries) for part, entries in self.shown.parts]

    def section(self, part: Part, entries: list[Entry]) -> CheckedPart:
        session = self.session
        answer = session.next_answer(part.letter)
        rows = [self._row(entry, answer) for entry in entries]
        can_check = session.exam.is_checked and any(row.is_open and not row.entry.step.kind.by_hand for row in rows)
        return CheckedPart(part, rows, can_check, answer, session.next_hint(answer) if answer else 0)

    def _row(self, entry: Entry, next_answer: Step | None) -> CheckedRow:
        session, key = self.session, entry.field.key
        step, answer, last = session.problem.steps[key], session.answers[key], session.record.last.get(key)
        is_right = session.is_right(key)
        dead_end = entry.mark.message if entry.mark and session.is_dead_end(key) else ""
        is_outdated = bool(entry.mark and last and last.is_right) and not (is_right or dead_end)
        if dead_end or is_outdated:
            entry = replace(entry, mark=None)
        elif answer.manual_credit == 1 and not step.kind.by_hand:
            entry = replace(entry, mark=Mark(Status.CORRECT, 1.0))
        tries = len(session.record.misses.get(key, ()))
        so_far = costs_of(session, step, self.window, tries, session.given_at(answer))
        costs = (answer.costs or []) if session.attempt.is_marked else so_far
        is_open = not (self.read_only or session.is_settled(key))
        hint = self._hint(step) if is_open and step is next_answer else None
        left = session.tries_left(step)
        waits_for = session.unmade_choices(step) if is_open and entry.typed and session.exam.is_checked else []
        return CheckedRow(entry, answer, is_open, is_right, left, dead_end, is_outdated, costs, hint, waits_for)

    def _hint(self, step: Step) -> Hint | None:
        session, lang = self.session, get_language()
        if not (level := session.record.hints.get(step.key, 0)):
            return None
        if level == NUMBERS and session.route(step)[1]:
            level = FORMULA  # An earlier answer is open again, and the numbers would give it away.
        return hint_for(session, step, worked(session.chosen, lang), lang, level)


def stored_sessions(attempt: Attempt) -> list[HomeworkSession]:
    """An attempt's sessions, with the locks brought up to date, since a regrade or a setting may have moved them."""
    sessions = [session_for(question) for question in questions_of(attempt)]
    if attempt.submitted_at is None and any(session.is_behind for session in sessions):
        with transaction.atomic():
            sessions = [session_for(question) for question in questions_of(locked(attempt.pk))]
            for session in sessions:
                session.store()
    return sessions


def checked_pages(attempt: Attempt) -> list[CheckedPage]:
    voided, window = voided_in(attempt.exam), window_for(attempt.exam, attempt.student)
    sessions = stored_sessions(attempt)
    return [CheckedPage(each, window, voided=each.question.version.template_id in voided) for each in sessions]
