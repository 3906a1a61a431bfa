"""A student's calculation report: their brief, their choices, their drawing and the stages that they have finished."""

from datetime import datetime

from django.utils import formats, timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.answers.diagram import Diagram
from exercises.engine.quantity import Step
from exercises.typesetting.report import Report, report_pdf
from omii.projects.page import only_parts, own_drawing
from omii.projects.session import ProjectSession


def calculation_report(session: ProjectSession, at: datetime) -> bytes:
    attempt, lang, passed = session.attempt, get_language(), session.passed
    enrolment = attempt.exam.course.enrolments.filter(student=attempt.student).first()
    facts = [
        (_("Student"), str(attempt.student)),
        (_("Group"), enrolment.group if enrolment else ""),
        (_("Course"), attempt.exam.course.name),
        (_("Stages finished"), f"{len(passed)} / {len(session.stages)}"),
        (_("Date"), formats.date_format(timezone.localtime(at))),
    ]
    solution = only_parts(session.chosen, passed)

    def written(step: Step) -> str:
        text, found = session.record.typed[step.key], session.marks.get(step.key)
        if found and isinstance(found.read, str) and isinstance(step.kind, Diagram):
            return step.kind.by_section(step, found.read, lang)
        if found and isinstance(found.read, float | int) and step.kind.field_unit(step) is not None:
            return step.kind.describe(step, found.read, lang, 7)
        return step.kind.answer_text(step, text, lang, solution)

    answers = {step.key: written(step) for step in solution.asked}
    report = Report(attempt.exam.title, [fact for fact in facts if fact[1]], solution, answers, own_drawing(session))
    return report_pdf(report, lang)
