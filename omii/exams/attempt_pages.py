"""An attempt's questions, made ready for the pages that show its answers and marks."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.utils.translation import get_language

from exercises.engine.marking import Mark, Status, mark_each
from omii.exams.dealing import voided_in
from omii.exams.grading import marks_for, questions_of, solved_by
from omii.exams.models import Answer, Attempt, Change, Question
from omii.exams.prepared import rendered_for
from omii.exams.subjects import subject_of
from omii.site.answers.presenting import Entry, ProblemView, prefix_at


@dataclass(frozen=True)
class QuestionPage:
    question: Question
    shown: ProblemView
    answers: dict[str, Answer]
    voided: bool
    statement: str
    """The statement's HTML if it was rendered ahead, or else an empty string."""
    reasons: list[tuple[str, str]]
    """The key of each answer that a teacher marked, and why."""

    @property
    def title(self) -> str:
        return self.shown.question.title

    @property
    def parts(self) -> list[tuple[object, list[tuple[Entry, Answer]]]]:
        return [(part, [(e, self.answers[e.field.key]) for e in entries]) for part, entries in self.shown.parts]

    @property
    def blank(self) -> list[Entry]:
        return [entry for _, entries in self.shown.parts for entry in entries if not entry.typed.strip()]

    @property
    def doubtful(self) -> list[Entry]:
        entries = [entry for _, entries in self.shown.parts for entry in entries]
        return [entry for entry in entries if entry.echo.kind in ("unreadable", "doubtful")]

    @property
    def earned(self) -> float:
        return self.question.points * (self.question.score or 0)


def pages_of(attempt: Attempt, *, marks: bool = False, solutions: bool = False) -> list[QuestionPage]:
    voided, pages = voided_in(attempt.exam), []
    statements = {position: each.statement for position, each in rendered_for(attempt).items()}
    for question in questions_of(attempt):
        answers = {answer.key: answer for answer in question.fields}
        shown = ProblemView(
            question.solution(),
            prefix=prefix_at(question.position),
            typed={key: answer.text for key, answer in answers.items()},
            marks=_stored_marks(question) if marks else {},
            released=solutions,
            policy=attempt.exam.policy,
            _key=solved_by(question, question.key_version) if solutions and question.key_version else None,
        )
        reasons = _reasons(attempt, question) if marks else []
        is_voided = question.version.template_id in voided
        pages.append(QuestionPage(question, shown, answers, is_voided, statements.get(question.position, ""), reasons))
    return pages


def _reasons(attempt: Attempt, question: Question) -> list[tuple[str, str]]:
    """The reason that the log gives for each mark that a teacher has changed.

    A later mark by a rubric or an appeal has remarks of its own, and outdates the reason.
    """
    by_hand = {subject_of(question, a.key): a.key for a in question.fields if a.manual_credit is not None}
    reasons = {}
    for change in attempt.changes.order_by("pk") if by_hand else ():
        if key := by_hand.get(change.subject.partition(":")[0]):
            reasons[key] = change.reason if change.kind == Change.OVERRIDE and change.subject in by_hand else ""
    return list(reasons.items())


def _stored_marks(question: Question) -> dict[str, Mark]:
    """The marks that the grade was made from. A mark by hand takes the place of the automatic one."""
    marks = automatic_marks(question)
    for answer in question.fields:
        if (credit := answer.manual_credit) is not None:
            marks[answer.key] = Mark(Status.CORRECT if credit == 1 else Status.WRONG, credit)
    return marks


def automatic_marks(question: Question) -> dict[str, Mark]:
    """The stored automatic marks. Only their messages are worked out again, in the reader's language."""
    fresh, marks = _fresh_marks(question), {}
    for answer in question.fields:
        if answer.status:
            message = fresh[answer.key].message if fresh[answer.key].status == answer.status else ""
            marks[answer.key] = Mark(Status(answer.status), answer.credit, slip=answer.slip or None, message=message)
    return marks


def _fresh_marks(question: Question) -> Mapping[str, Mark]:
    """Marks whose messages agree with the stored ones, which may have been given under other rules."""
    policy, lang = question.attempt.exam.policy, get_language()
    fresh = marks_for(question, policy, lang)
    if all(answer.status in ("", fresh[answer.key].status) for answer in question.fields):
        return fresh
    # A message about the whole problem, such as that follow-through is withheld, would be untrue of the stored marks.
    typed = {answer.key: answer.text for answer in question.fields}
    return mark_each(solved_by(question, question.key_version), typed, lang, policy)
