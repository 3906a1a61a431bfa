"""The laboratory's typed grades and attendance."""

from collections.abc import Mapping
from datetime import datetime
from random import Random

from omii.accounts.models import User
from omii.courses.models import Course
from omii.grades.entering import Cells
from omii.grades.models import Holds, Preset


def type_laboratory(
    course: Course, skill: Mapping[User, float], rng: Random, *, classes: int, by: User, at: datetime
) -> None:
    make, lab = course.typed_columns.create, course.categories.get(preset=Preset.LAB)
    grades = make(title="Laborator", category=lab)
    attendance = make(title="Prezență la laborator", category=lab, holds=Holds.ATTENDANCE, out_of=classes, weight=0)
    cells = Cells(course, [student.pk for student in skill], by=by, at=at)
    for student, level in skill.items():
        cells.put(grades, student.pk, f"{min(10, round(5 + 4 * level + rng.random())):.2f}")
        cells.put(attendance, student.pk, f"{classes:.2f}")
    cells.save()
