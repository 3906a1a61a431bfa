"""What to teach again: a test's problems, steps and slips, over the try that counts for each student."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass, field
from statistics import fmean
from typing import Any, NamedTuple

from django.utils.translation import get_language

from exercises.engine.marking import Status
from exercises.engine.problem import Problem
from exercises.engine.question import Field
from exercises.engine.question import field as field_of
from exercises.models import TemplateVersion
from omii.exams.corrections import Progress, no_progress
from omii.exams.dealing import voided_in
from omii.exams.models import Answer, Exam, Item, Question
from omii.reports.answers import with_answers
from omii.reports.statistics import slip_names
from omii.reports.statistics.psychometrics import cronbach_alpha, discrimination
from omii.reports.statistics.tallies import AnswerTally, tallies_of
from omii.site.templatetags.omii import maths

ENOUGH_STUDENTS = 30
"""The fewest students for reliable figures. With fewer, a correlation is mostly chance."""
QUESTIONS_AT_ONCE = 500


class _MarkedAnswer(NamedTuple):
    key: str
    status: str
    credit: float
    manual_credit: float | None
    slip: str

    @property
    def awaits_person(self) -> bool:
        return self.status == Status.PENDING and self.manual_credit is None

    @property
    def lost_credit(self) -> bool:
        return (self.credit if self.manual_credit is None else self.manual_credit) < 1


class _ScoredQuestion(NamedTuple):
    pk: int
    attempt: int
    template: int
    problem: Problem
    points: float
    score: float
    answers: list[_MarkedAnswer]


class FirstError(NamedTuple):
    field: Field
    students: int
    percent: float

    @property
    def mathml(self) -> str:
        return maths(self.field.symbol)


class CommonSlip(NamedTuple):
    name: str
    students: int
    percent: float
    problems: list[str]


@dataclass
class ProblemFigures:
    id: str
    title: str
    voided: bool
    students: int
    percent: float
    """The mean score, which is the difficulty index: the lower, the harder."""
    discrimination: float | None
    flawless: int = 0
    untouched: int = 0
    first_errors: list[FirstError] = field(default_factory=list)
    """The steps at which students first lost credit, in the problem's order."""


@dataclass(frozen=True)
class Analysis:
    problems: list[ProblemFigures]
    """The problems, with the hardest first."""
    alpha: float | None
    alpha_students: int
    slips: list[CommonSlip]
    """The slips, with the commonest first."""
    tallies: list[AnswerTally] = field(default_factory=list)

    def summary(self) -> dict[str, Any]:
        """The analysis as JSON values, which the page reads under the same names."""

        def plain(error: FirstError) -> dict[str, Any]:
            return error._asdict() | {"field": {"name": error.field.name}, "mathml": error.mathml}

        problems = [
            vars(problem) | {"first_errors": list(map(plain, problem.first_errors))} for problem in self.problems
        ]
        slips, tallies = [slip._asdict() for slip in self.slips], list(map(asdict, self.tallies))
        return vars(self) | {"problems": problems, "slips": slips, "tallies": tallies}


def analyse(exam: Exam, attempts: Collection[int], tell: Progress = no_progress) -> Analysis:
    """Work out a test's statistics over the attempts with these ids.

    An attempt with an answer that awaits a person has no score yet, so only its options and texts are counted.
    """
    scored, voided = _scored_questions(exam, set(attempts)), voided_in(exam)
    waiting = {q.attempt for q in scored if q.template not in voided and any(a.awaits_person for a in q.answers)}
    scored = [q for q in scored if q.attempt not in waiting and not any(a.awaits_person for a in q.answers)]
    by_attempt, by_template = defaultdict(list), defaultdict(list)
    for question in scored:
        by_template[question.template].append(question)
        if question.template not in voided:
            by_attempt[question.attempt].append(question)
    problems = [_figures(questions, by_attempt, voided=pk in voided) for pk, questions in by_template.items()]
    table = _points_table(exam, by_attempt)
    slips = _slips(exam, [q for q in scored if q.template not in voided], len(attempts) - len(waiting), tell)
    problems.sort(key=lambda p: (p.voided, p.percent, p.id))
    return Analysis(problems, cronbach_alpha(table), len(table), slips, tallies_of(exam, attempts))


def _scored_questions(exam: Exam, attempts: set[int]) -> list[_ScoredQuestion]:
    answers = defaultdict(list)
    for found in Answer.objects.filter(question__attempt__exam=exam).values_list("question", *_MarkedAnswer._fields):
        answers[found[0]].append(_MarkedAnswer._make(found[1:]))
    rows = Question.objects.filter(attempt__exam=exam).order_by("pk")
    questions = list(rows.values_list("pk", "attempt", "version", "key_version", "points", "score"))
    versions = TemplateVersion.objects.in_bulk({key_version or version for _, _, version, key_version, *_ in questions})
    return [
        _ScoredQuestion(pk, attempt, version.template_id, version.problem, points, score or 0, answers[pk])
        for pk, attempt, seen, marked_by, points, score in questions
        if attempt in attempts
        for version in [versions[marked_by or seen]]
    ]


def _figures(
    questions: list[_ScoredQuestion], by_attempt: Mapping[int, list[_ScoredQuestion]], *, voided: bool
) -> ProblemFigures:
    lang, problem = get_language(), questions[-1].problem
    own: dict[int, list[_ScoredQuestion]] = defaultdict(list)
    for question in questions:
        own[question.attempt].append(question)
    scores = {attempt: fmean(question.score for question in same) for attempt, same in own.items()}
    rests = {
        attempt: sum(q.points * q.score for q in others) / offered
        for attempt, same in own.items()
        for others in [[q for q in by_attempt.get(attempt, ()) if q.template != same[0].template]]
        if (offered := sum(q.points for q in others))
    }
    r = discrimination([scores[attempt] for attempt in rests], list(rests.values()))
    figures = ProblemFigures(
        problem.id, problem.template.title(lang), voided, len(own), 100 * fmean(scores.values()), r
    )
    firsts, fields = Counter[str](), {}
    for same in own.values():
        answers = [(question.problem, answer) for question in same for answer in question.answers]
        if all(answer.status == Status.BLANK and answer.manual_credit is None for _, answer in answers):
            figures.untouched += 1
        elif first := next(((asked, answer.key) for asked, answer in answers if answer.lost_credit), None):
            firsts[first[1]] += 1
            fields[first[1]] = field_of(first[0].steps[first[1]], lang)
        else:
            figures.flawless += 1
    keys = [key for key in dict.fromkeys([*problem.steps, *firsts]) if key in firsts]
    figures.first_errors = [FirstError(fields[key], firsts[key], 100 * firsts[key] / len(own)) for key in keys]
    return figures


def _points_table(exam: Exam, by_attempt: Mapping[int, list[_ScoredQuestion]]) -> list[list[float]]:
    """A row for each student with their points on each problem, where a pool counts as one problem.

    If the test changed between attempts, only the students who had its commonest form are kept.
    """
    listed = Item.templates.through.objects.filter(item__exam=exam).order_by("-item")
    items = dict(listed.values_list("template", "item"))
    forms = defaultdict(list)
    for questions in by_attempt.values():
        earned: dict[int, float] = defaultdict(float)
        offered: dict[int, float] = defaultdict(float)
        for question in questions:
            column = items.get(question.template, -question.template)
            earned[column] += question.points * question.score
            offered[column] += question.points
        forms[tuple(sorted(offered.items()))].append([earned[column] for column in sorted(offered)])
    return max(forms.values(), key=len, default=[])


def _slips(exam: Exam, scored: list[_ScoredQuestion], students: int, tell: Progress) -> list[CommonSlip]:
    made = [(q, answer) for q in scored for answer in q.answers if answer.slip and answer.lost_credit]
    unclear = sorted({q.pk for q, a in made if slip_names.needs_marking_again(q.problem, a.key, a.slip)})
    feedback = {}
    # Marking these again is the slow part of an analysis, so it is what the progress counts.
    for start in range(0, len(unclear), QUESTIONS_AT_ONCE):
        tell(start, len(unclear))
        for marked in with_answers(Question.objects.filter(pk__in=unclear[start : start + QUESTIONS_AT_ONCE])):
            feedback[marked.pk] = slip_names.feedback_on(marked, exam.policy)
    who, where = defaultdict(set), defaultdict(set)
    for question, answer in made:
        name = slip_names.name_of(
            question.problem, answer.key, answer.slip, feedback.get(question.pk, {}).get(answer.key, "")
        )
        who[name].add(question.attempt)
        where[name].add(question.problem.id)
    found = [CommonSlip(name, len(who[name]), 100 * len(who[name]) / students, sorted(where[name])) for name in who]
    return sorted(found, key=lambda slip: (-slip.students, slip.name))
