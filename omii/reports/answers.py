"""The export of answers, which has each answer as typed, with its givens, its key and its status."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from django.db.models import Prefetch, QuerySet
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.marking import Policy, Status, as_chosen
from exercises.engine.numerals import GIVEN_DIGITS
from exercises.engine.quantity import Step
from exercises.engine.reading import Unreadable, is_blank
from exercises.engine.solving import Solution
from exercises.models import TemplateVersion
from omii.exams.grading import solved_by
from omii.exams.models import Answer, Attempt, Exam, Question
from omii.reports.exam_columns import exams_in
from omii.reports.gradebook import Book, GradebookRow
from omii.reports.tables import Rows, student_columns, student_values, yes_or_no
from omii.site.spreadsheets import Column, Table, Value

ATTEMPTS_AT_ONCE = 200


def with_answers(questions: QuerySet[Question]) -> QuerySet[Question]:
    versions = [Prefetch(name, TemplateVersion.objects.all()) for name in ("version", "key_version")]
    return questions.prefetch_related("answers", *versions)


def answers_table(books: Iterable[Book], rows: Rows) -> Table:
    columns = [Column(_("Course")), *student_columns(), Column(_("Test"), 30), Column(_("Try"), 13)]
    columns += [Column(_("Try that counts"), 13), Column(_("On paper"), 10), Column(_("Submitted"), 17)]
    columns += [Column(_("No."), 7), Column(_("Problem")), Column(_("Givens"), 50), Column(_("Symbol"))]
    columns += [Column(_("Quantity asked"), 36), Column(_("As typed"), 16), Column(_("Read as"), 14)]
    columns += [Column(_("Key"), 14), Column(_("Unit"), 11), Column(_("Status"), 24), Column(_("Slip"), 14)]
    columns += [Column(_("Credit")), Column(_("Mark set by hand")), Column(_("Points"), 10, 3)]
    columns += [Column(_("Problem voided"))]

    def lines() -> Iterator[list[Value]]:
        for book in books:
            voided = set(Exam.objects.filter(course=book.course).values_list("pk", "voided"))
            waiting, size = iter(rows(book)), max(1, ATTEMPTS_AT_ONCE // max(1, len(book.columns)))
            while chunk := list(islice(waiting, size)):
                yield from _lines(book, chunk, voided)

    return Table(_("Answers"), columns, lines(), frozen=3)


def _lines(book: Book, rows: Sequence[GradebookRow], voided: set[tuple[int, int]]) -> Iterator[list[Value]]:
    place = {row.student.pk: n for n, row in enumerate(rows)}
    titles = {exam.pk: exam.title for exam in exams_in(book.columns)}
    policies = {exam.pk: exam.policy for exam in exams_in(book.columns)}
    counting = {cell.sitting.pk for row in rows for cell in row.cells if cell.sitting}
    attempts = list(Attempt.objects.marked().filter(student__in=list(place), exam__in=list(titles)))
    questions = defaultdict(list)
    for question in with_answers(Question.objects.filter(attempt__in=attempts)):
        questions[question.attempt_id].append(question)
    words = _Words()
    for attempt in sorted(attempts, key=lambda a: (place[a.student_id], a.exam_id, a.number)):
        head = [book.course.code, *student_values(rows[place[attempt.student_id]].student), titles[attempt.exam_id]]
        head += [attempt.number, words.said[attempt.pk in counting], words.said[attempt.on_paper], attempt.submitted_at]
        for question in questions[attempt.pk]:
            is_void = (attempt.exam_id, question.version.template_id) in voided
            lines = _question_lines(question, words, policies[attempt.exam_id], is_void=is_void)
            yield from ([*head, *line] for line in lines)


class _Words:
    """The words of the answers table, translated once for many lines."""

    def __init__(self) -> None:
        self.lang = get_language()
        self.said = {fact: yes_or_no(fact) for fact in (True, False)}
        self.statuses: dict[str, str] = {
            Status.CORRECT: _("Correct"),
            Status.FOLLOW_THROUGH: _("Follow-through"),
            Status.WRONG: _("Wrong"),
            Status.INVALID: _("Unreadable"),
            Status.BLANK: _("Blank"),
            Status.PENDING: _("Awaiting marking"),
        }
        self.partly_right = _("Partly right")

    def status_of(self, answer: Answer) -> str:
        """The automatic status. An answer that has none takes it from the credit that a person gave."""
        if answer.status != Status.PENDING or answer.awaits_person:
            return self.statuses.get(answer.status, "")
        whole = {1.0: self.statuses[Status.CORRECT], 0.0: self.statuses[Status.WRONG]}
        return whole.get(answer.earned, self.partly_right)


def _question_lines(question: Question, words: _Words, policy: Policy, *, is_void: bool) -> Iterator[list[Value]]:
    seen, lang = question.solution(), words.lang
    key = solved_by(question, question.key_version) if question.key_version else seen
    shown = (*seen.problem.givens.values(), *seen.supplied)
    givens = "; ".join(f"{q.key} = {q.written(seen.value(q.key), lang, GIVEN_DIGITS)}" for q in shown)
    answers = question.answers.all()
    key = as_chosen(key, {answer.key: answer.text for answer in answers}, policy)
    worth = 0 if is_void else question.points / sum(answer.weight for answer in answers)
    for answer in answers:
        step = seen.problem.steps[answer.key]
        credit = None if answer.awaits_person else answer.earned
        points = None if credit is None else worth * answer.weight * credit * answer.kept
        yield [
            *(question.position, seen.problem.id, givens, answer.key, step.name(lang)),
            *(step.kind.answer_text(step, answer.text, lang, seen), _read(step, answer.text)),
            *(_right(key, answer.key, lang), step.unit.shown(lang)),
            *(words.status_of(answer), answer.slip, credit),
            *(words.said[answer.manual_credit is not None], points, words.said[is_void]),
        ]


def _right(solution: Solution, key: str, lang: str) -> Value:
    step = solution.problem.steps[key]
    return step.kind.key_text(step, solution, lang) if step.kind.is_chosen else step.kind.right(step, solution)


def _read(step: Step, typed: str) -> Value:
    if is_blank(typed):
        return None
    reading = step.read(typed)
    return None if isinstance(reading, Unreadable) else reading.value
