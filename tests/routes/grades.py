from decimal import Decimal

from django.utils import timezone

from omii.grades.entering import address_of, save_edits, set_by_hand
from omii.grades.schemes import move, start_usual
from omii.reports.scheme import ByHand
from omii.site.answers.saving import Edit
from tests.routes import NO_EDITS, Rule

TEACHERS = "teacher admin"


def typed_column(world):
    """A course with a scheme, a moved test, a typed grade and a final grade set by hand."""
    course = world.graded.exam.course
    if not course.categories.exists():
        start_usual(course)
    column, _made = course.typed_columns.get_or_create(title="Lab", category=course.categories.get(preset="lab"))
    save_edits(course, [Edit(address_of(column, world.student.pk), "8", None)], by=world.teacher, at=timezone.now())
    move(world.graded.exam, course.categories.get(preset="project"))
    set_by_hand(course, world.classmate.pk, ByHand(Decimal(7), True, "Oral exam"), by=world.teacher, at=timezone.now())
    return column


def course(world):
    return [typed_column(world).course_id]


def column(world):
    return [*course(world), typed_column(world).pk]


def category(world):
    return [*course(world), typed_column(world).category_id]


RULES = {
    "grades:scheme": Rule(TEACHERS, course, page=True),
    "grades:adopt": Rule(TEACHERS, course),
    "grades:give_up": Rule(TEACHERS, course),
    "grades:new_category": Rule(TEACHERS, course, page=True),
    "grades:remove_category": Rule(TEACHERS, category),
    "grades:grid": Rule(TEACHERS, course, page=True),
    "grades:save": Rule(TEACHERS, course, request=NO_EDITS),
    "grades:new_column": Rule(TEACHERS, course, page=True),
    "grades:column": Rule(TEACHERS, column, page=True),
    "grades:delete_column": Rule(TEACHERS, column),
    "grades:import": Rule(TEACHERS, course, page=True),
    "grades:preview": Rule(TEACHERS, course),
    "grades:log": Rule(TEACHERS, course, page=True),
    "grades:student": Rule(TEACHERS, lambda world: [*course(world), world.student.pk], page=True),
    "grades:own": Rule("student classmate", course, page=True),
}
