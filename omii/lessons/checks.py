"""The quick check after a section. It is marked as in a test, and nothing of it is stored."""

from datetime import datetime

from django.http import QueryDict
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from exercises.engine.marking import Status, mark
from exercises.engine.solving import Solution
from exercises.lessons.computing import Scope, solution_of
from exercises.lessons.schema import Section
from exercises.models import Template
from omii.practice.models import PracticeAttempt
from omii.practice.variants import is_taken
from omii.site.answers.presenting import ProblemView
from omii.site.answers.saving import storable, typed_in


def check_anchor(section: Section) -> str:
    return f"{section.id}-check"


def check_html(scope: Scope) -> str:
    return _html(scope, ProblemView(solution_of(scope.section.check), check_anchor(scope.section)))


def marked_check_html(scope: Scope, query: QueryDict, lang: str, at: datetime, *, alone: bool, may_check: bool) -> str:
    solution, prefix = solution_of(scope.section.check), check_anchor(scope.section)
    typed = {step.key: storable(typed_in(query, f"{prefix}-{step.key}"), step.kind.longest) for step in solution.asked}
    if not may_check or _is_in_a_test(solution, at):
        notice = _("This question cannot be checked just now. Go on with the lesson.")
        return _html(scope, ProblemView(solution, prefix, typed), alone=alone, notice=notice)
    marks = {key: found for key, found in mark(solution, typed, lang).marks.items() if found.status != Status.BLANK}
    is_solved = all(key in marks and marks[key].status == Status.CORRECT for key in typed)
    shown = ProblemView(solution, prefix, typed, marks, released=is_solved or "reveal" in query)
    notice = "" if marks or shown.released else _("Give an answer, then check it.")
    return _html(scope, shown, alone=alone, notice=notice)


def _is_in_a_test(solution: Solution, at: datetime) -> bool:
    """Whether somebody is sitting this very question. A lesson must not give it away, any more than practice."""
    template = Template.objects.filter(key=solution.problem.id).select_related("current").first()
    version = template.current if template else None
    return version is not None and is_taken(PracticeAttempt(version=version, givens=dict(solution.givens)), at)


def _html(scope: Scope, shown: ProblemView, *, alone: bool = False, notice: str = "") -> str:
    context = {"topic": scope.lesson.topic, "anchor": shown.prefix, "shown": shown, "notice": notice}
    return render_to_string("lessons/_checked.html" if alone else "lessons/_check.html", context)
