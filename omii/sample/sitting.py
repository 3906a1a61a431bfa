"""Made-up students take tests, through the same rules as real ones."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from random import Random

from exercises.engine.numerals import written
from exercises.engine.slips import slips_of
from exercises.engine.solving import Solution
from exercises.models import Template
from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.building import add_problems
from omii.exams.dealing import deal, record, slots_of
from omii.exams.grading import submit
from omii.exams.models import Answer, Attempt, Exam
from omii.exams.saving import save
from omii.site.answers.saving import Edit


def make_test(course: Course, title: str, keys: Sequence[str], **settings: object) -> Exam:
    """Make an assigned test of these problems."""
    exam = Exam.objects.create(course=course, title=title, assigned=True, **settings)
    add_problems(exam, list(Template.objects.filter(key__in=keys)))
    return exam


def begin(exam: Exam, student: User, rng: Random, at: datetime) -> tuple[Attempt, list[Solution]]:
    variants = deal(slots_of(exam), rng)
    deadline = at + timedelta(minutes=exam.minutes) if exam.minutes else exam.closes_at
    return record(exam, student, variants, number=1, at=at, deadline=deadline), [each.solution for each in variants]


def type_in(attempt: Attempt, typed: Sequence[Mapping[str, str]], at: datetime) -> None:
    """Save these texts, given by key for each of the attempt's first problems."""
    answers = Answer.objects.filter(question__attempt=attempt, question__position__lte=len(typed))
    edits = [
        Edit(answer.pk, text, answer.revision)
        for answer in answers.select_related("question")
        if (text := typed[answer.question.position - 1].get(answer.key))
    ]
    save(attempt.pk, attempt.student, edits, at=at)


def sit(
    exam: Exam, student: User, skill: float, rng: Random, at: datetime, essays: Mapping[str, str] | None = None
) -> Attempt:
    """Have a made-up student take a test and submit it, from `at` on."""
    attempt, solutions = begin(exam, student, rng, at)
    typed = [{**typed_answers(solution, skill, rng), **(essays or {})} for solution in solutions]
    ended = at + timedelta(minutes=rng.randrange(25, 59))
    type_in(attempt, typed, ended)
    return submit(attempt.pk, at=ended)


def typed_answers(solution: Solution, skill: float, rng: Random) -> dict[str, str]:
    """A made-up student's answers: right, worked through with one of the problem's known slips, or blank."""
    values = solution.values
    if rng.random() > skill:
        slips = slips_of(solution.problem)
        if not slips or rng.random() < 0.2:
            return {}
        values = rng.choice(slips).redo(values) or values
    results = {step.key: step.from_working(values[step.key]) for step in solution.asked if not step.kind.by_hand}
    return {key: v if isinstance(v, str) else written(v, "ro", 4, grouped=False) for key, v in results.items()}
