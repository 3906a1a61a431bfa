"""Who chose which option, and which wrong texts were typed most often."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.html import escape
from django.utils.translation import get_language

from exercises.engine.answers.options import Option, Options
from exercises.engine.answers.text import ShortText, folded
from exercises.engine.marking import Status
from exercises.engine.problem import Problem
from exercises.engine.prose import Blank, parse_prose, symbol_of
from exercises.engine.question import flattened
from exercises.models import TemplateVersion
from omii.exams.models import Answer, Exam, Question
from omii.reports.columns import Student
from omii.reports.gradebook import GradebookRow
from omii.site.templatetags.omii import prose

MOST_TEXTS = 10


@dataclass(frozen=True)
class AnswerCount:
    """The students who chose one option, or typed one text."""

    html: str
    image: str
    right: bool
    attempts: list[int]
    percent: float


@dataclass(frozen=True)
class AnswerTally:
    problem: str
    title: str
    key: str
    name: str
    kind: str
    students: int
    blank: int
    counts: list[AnswerCount]


class _GivenAnswer(NamedTuple):
    attempt: int
    text: str
    status: str
    manual_credit: float | None


def students_by_attempt(exam: Exam, rows: Iterable[GradebookRow]) -> dict[int, Student]:
    """Each student's try that counts, or else their last one, where only a person's marks are missing."""
    found, waiting = {}, {}
    for row in rows:
        if sitting := row.cells[0].sitting:
            found[sitting.pk] = row.student
        else:
            waiting[row.student.pk] = row.student
    ungraded = exam.attempts.marked().filter(points=None).order_by("number").values_list("student_id", "pk")
    return found | {pk: waiting[student] for student, pk in dict(ungraded).items() if student in waiting}


def tallies_of(exam: Exam, attempts: Collection[int]) -> list[AnswerTally]:
    """A tally for each step with options or a text. The newest version that marked it gives the wording and key."""
    used = Question.objects.filter(attempt__exam=exam).order_by().values_list("version", "key_version").distinct()
    versions = TemplateVersion.objects.in_bulk({marked_by or seen for seen, marked_by in used})
    steps = {
        (pk, key)
        for pk, version in versions.items()
        for key, step in version.problem.steps.items()
        if isinstance(step.kind, Options | ShortText)
    }
    if not steps:
        return []
    answers = Answer.objects.filter(question__attempt__exam=exam, key__in={key for _pk, key in steps}).order_by("pk")
    fields = ("question__version", "question__key_version", "key", "question__attempt", *_GivenAnswer._fields[1:])
    given, newest, wanted = defaultdict(list), dict[tuple[int, str, str], int](), set(attempts)
    for seen, marked_by, key, *rest in answers.values_list(*fields):
        if ((pk := marked_by or seen), key) in steps and rest[0] in wanted:
            place = versions[pk].template_id, key, versions[pk].problem.steps[key].kind.kind
            given[place].append(_GivenAnswer._make(rest))
            newest[place] = max(pk, newest.get(place, 0))
    found = [_tally(versions[newest[place]].problem, place[1], each) for place, each in given.items()]
    return sorted(found, key=lambda tally: tally.problem)


def _tally(problem: Problem, key: str, given: list[_GivenAnswer]) -> AnswerTally:
    lang, step = get_language(), problem.steps[key]
    counts = _option_counts(problem, step.kind, given) if isinstance(step.kind, Options) else _wrong_texts(given)
    blank = sum(each.status == Status.BLANK for each in given)
    title = problem.template.title(lang)
    return AnswerTally(problem.id, title, key, step.name(lang), step.kind.kind, len(given), blank, list(counts))


def _option_counts(problem: Problem, kind: Options, given: list[_GivenAnswer]) -> Iterator[AnswerCount]:
    chose = defaultdict(list)
    for each in given:
        for name in kind.chosen(each.text) if each.status != Status.INVALID else ():
            chose[name].append(each.attempt)
    for name, option in kind.options.items():
        percent = 100 * len(chose[name]) / len(given)
        yield AnswerCount(_wording(problem, option), option.image or "", option.right, chose[name], percent)


def _wording(problem: Problem, option: Option) -> str:
    """An option as HTML, with symbols where each student saw their own numbers."""
    lang, quantities = get_language(), problem.quantities
    paragraphs = parse_prose(option.text(lang) if option.text else "", lang, quantities)
    return prose(
        flattened(
            tuple(symbol_of(quantities[piece.key], lang) if isinstance(piece, Blank) else piece for piece in pieces)
            for pieces in paragraphs
        )
    )


def _wrong_texts(given: list[_GivenAnswer]) -> Iterator[AnswerCount]:
    """Count the commonest wrong texts. Those that differ only in what marking ignores count as one."""
    alike = defaultdict(list)
    for each in given:
        if each.status == Status.WRONG and (each.manual_credit or 0) < 1:
            alike[folded(each.text)].append(each)
    for same in sorted(alike.values(), key=len, reverse=True)[:MOST_TEXTS]:
        spelling = Counter(each.text.strip() for each in same).most_common(1)[0][0]
        yield AnswerCount(escape(spelling), "", False, [each.attempt for each in same], 100 * len(same) / len(given))
