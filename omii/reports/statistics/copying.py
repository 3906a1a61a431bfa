"""The search for copied answers in a test, in the request or as a background job. It only reads."""

from collections import defaultdict
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy

from exercises.engine.copying import Finding, Response, Submission, TypedAnswer, find_copying, read_response
from omii.exams.corrections import Progress, no_progress
from omii.exams.grading import solved_by
from omii.exams.jobs import TEACHERS_JOB, page_with_result
from omii.exams.models import Exam, Question
from omii.jobs.kinds import Kind, register
from omii.jobs.running import Run
from omii.reports.answers import with_answers

# Up to these sizes the search takes about a second. Problems count too, since variants of each are sampled.
SMALL_QUESTIONS = 500
SMALL_PROBLEMS = 4
QUESTIONS_AT_ONCE = 1000


def _questions(exam: Exam) -> QuerySet[Question]:
    """The questions to compare. Voided ones are among them, since they say as much about copying as any other."""
    return Question.objects.filter(attempt__in=exam.attempts.marked()).order_by()


def is_small(exam: Exam) -> bool:
    questions = _questions(exam)
    return not questions[SMALL_QUESTIONS:].exists() and questions.values("version").distinct().count() <= SMALL_PROBLEMS


def search(exam: Exam, tell: Progress = no_progress) -> dict[str, Any]:
    """Compare all marked attempts. The result is JSON values: ids and figures, and no names."""
    students = dict(exam.attempts.marked().values_list("pk", "student_id"))
    responses: dict[int, list[Response]] = defaultdict(list)
    total = _questions(exam).count()
    questions = with_answers(_questions(exam).order_by("attempt", "position"))
    for done, question in enumerate(questions.iterator(QUESTIONS_AT_ONCE)):
        tell(done, 2 * total)
        answers = {one.key: TypedAnswer(one.text, one.status, one.slip) for one in question.fields}
        solution = solved_by(question, question.key_version)
        responses[question.attempt_id].append(read_response(question.pk, solution, answers))
    submissions = [Submission(pk, student, responses[pk]) for pk, student in students.items()]
    findings = find_copying(submissions, lambda done, tested: tell(tested + done, 2 * tested))
    return {"attempts": len(submissions), "findings": [_plain(finding) for finding in findings]}


def _plain(finding: Finding) -> dict[str, Any]:
    matches = [[match.response.id, match.source.id, match.key, match.fit.value] for match in finding.matches]
    return vars(finding) | {"matches": matches, "rivals": list(finding.rivals)}


def _search(run: Run, *, exam_id: int, **_others: object) -> dict[str, Any]:
    return search(Exam.objects.get(pk=exam_id), run.progress)


COPYING = register(
    Kind(
        "reports.copying",
        _search,
        title=gettext_lazy("Comparing the attempts"),
        heavy=True,
        next_url=page_with_result,
        **TEACHERS_JOB,
    )
)
