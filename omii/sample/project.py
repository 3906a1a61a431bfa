"""The reducer project, with a few students at different stages."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from random import Random

from exercises.engine.numerals import written
from exercises.engine.quantity import Step
from exercises.engine.solving import Solution
from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.grading import questions_of
from omii.exams.models import Kind, Release
from omii.projects.session import ProjectSession
from omii.projects.stages import problem_of, stages_of
from omii.sample import titles
from omii.sample.sitting import begin, make_test, type_in

_STAGES_DONE = (2, 4, 1, 1, 3, 2)
"""How many stages each of the first students has done. Marking a stage is slow, so the others have not begun."""


def make_project(course: Course, students: Sequence[User], rng: Random, now: datetime) -> None:
    exam = make_test(course, titles.PROJECT, ("D1",), kind=Kind.PROJECT, hints=True, show_solutions=Release.HELD)
    problem, evening = problem_of(exam), now.replace(hour=22, minute=0, second=0, microsecond=0)
    stages = stages_of(exam, problem) if problem else []
    for n, stage in enumerate(stages):
        stage.due_at = evening + timedelta(days=6 + 10 * n)
        stage.save()
    for student, done in zip(students, _STAGES_DONE, strict=False):
        attempt, (solution,) = begin(exam, student, rng, now - timedelta(weeks=3))
        letters, at = [stage.letter for stage in stages[:done]], now - timedelta(days=rng.randrange(1, 6))
        type_in(attempt, [{step.key: _right(step, solution) for step in solution.asked if step.part in letters}], at)
        session = ProjectSession(questions_of(attempt)[0])
        for letter in letters:
            session.check(letter, (), at)
        session.store()


def _right(step: Step, solution: Solution) -> str:
    value = step.kind.right(step, solution)
    return value if isinstance(value, str) else written(value, "ro", 5, grouped=False)
