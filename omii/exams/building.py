"""Putting a test together."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import product

from django.db import transaction
from django.db.models import Max, Sum
from django.dispatch import Signal
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.models import Template
from exercises.typesetting.paper import MAX_PROBLEMS
from omii.courses.models import Course
from omii.exams.models import Exam, Item, Release
from omii.site.refusals import RefusedError

LONG_PROBLEM_POINTS = 5
"""What a problem with parts is worth at first; a short one is worth 1."""

exam_copied = Signal()
"""Sent with a test as `original` and its `copy`, inside the transaction that makes the copy."""


@transaction.atomic
def add_problems(exam: Exam, templates: Sequence[Template]) -> None:
    for template in templates:
        add_pool(exam, [template], 1)


@transaction.atomic
def add_pool(exam: Exam, templates: Sequence[Template], count: int) -> Item:
    if not 1 <= count <= len(templates):
        raise RefusedError(_("A pool cannot give more problems than it holds."))
    if not exam.is_project and (project := next((each for each in templates if each.is_project), None)):
        raise RefusedError(_("%(problem)s is a semester project. Set it in a project.") % {"problem": project.key})
    last = exam.items.aggregate(last=Max("position", default=0))["last"]
    # A long problem is worth several short ones.
    points = Decimal(LONG_PROBLEM_POINTS if all(template.has_parts for template in templates) else 1)
    if exam.is_project:
        points = _points_of_project(exam, templates)
    item = exam.items.create(position=last + 1, count=count, points=points)
    item.templates.set(templates)
    refuse_if_too_long(exam)
    return item


def _points_of_project(exam: Exam, templates: Sequence[Template]) -> Decimal:
    """The points of a project's answers. Refuses what cannot be worked through a stage at a time."""
    Exam.objects.select_for_update(no_key=True).get(pk=exam.pk)
    if exam.items.exists() or len(templates) > 1 or not templates[0].has_parts:
        raise RefusedError(_("A project has one problem, whose parts are its stages. Choose one that has parts."))
    problem = templates[0].problem
    order, asked = list(problem.template.parts), [step for step in problem.steps.values() if step.asked]
    for step, later in product(asked, asked):
        if later.key in problem.ancestors[step.key] and order.index(later.part) > order.index(step.part):
            cause = _(
                "“%(answer)s” rests on “%(later)s”, which is asked in a later part. Reorder the parts in the editor."
            )
            raise RefusedError(cause % {"answer": step.name(get_language()), "later": later.name(get_language())})
    return min(round(Decimal(sum(step.points for step in asked)), 2), Decimal(9999))


def refuse_if_too_long(exam: Exam) -> None:
    """Refuse a test of too many problems. Call it inside the transaction that has changed the items."""
    if exam.items.aggregate(problems=Sum("count", default=0))["problems"] > MAX_PROBLEMS:
        raise RefusedError(_("A test has at most %(limit)s problems.") % {"limit": MAX_PROBLEMS})


@transaction.atomic
def move(item: Item, by: int) -> None:
    items = list(item.exam.items.all())
    index = items.index(item)
    items.insert(max(index + by, 0), items.pop(index))
    for position, each in enumerate(items, 1):
        each.position = position
    Item.objects.bulk_update(items, ["position"])


def assign(exam: Exam) -> None:
    if not exam.items.exists():
        raise RefusedError(_("Add at least one problem first."))
    exam.assigned, exam.withdrawn_at = True, None
    exam.save(update_fields=["assigned", "withdrawn_at"])


@transaction.atomic
def copy_exam(exam: Exam, course: Course) -> Exam:
    """An unassigned copy with the same problems and rules, but no dates, groups, access code or attempts."""
    items = list(exam.items.prefetch_related("templates"))
    copy = Exam(**Exam.objects.filter(pk=exam.pk).values().get() | {"id": None})
    copy.course, copy.assigned, copy.groups, copy.access_code = course, False, [], ""
    copy.opens_at = copy.closes_at = copy.withdrawn_at = copy.finished_at = copy.replaces = copy.due_at = None
    copy.held = copy.chosen_only = copy.marks_released = copy.solutions_released = False
    copy.save()
    for item in items:
        new = copy.items.create(position=item.position, count=item.count, points=item.points, parts=item.parts)
        new.templates.set(item.templates.all())
    exam_copied.send(Exam, original=exam, copy=copy)
    return copy


def release(exam: Exam) -> None:
    exam.show_marks = exam.show_solutions = Release.SUBMIT
    exam.save(update_fields=["show_marks", "show_solutions"])


@transaction.atomic
def delete_exam(exam: Exam) -> None:
    Exam.objects.select_for_update().get(pk=exam.pk)
    if exam.attempts.filter(is_preview=False).exists():
        raise RefusedError
    exam.delete()
