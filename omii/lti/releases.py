"""Which of a linked course's grades its students may see. No other grade is sent to the platform."""

from collections.abc import Collection, Iterator
from datetime import datetime
from typing import Any

from django.db.models import Q

from omii.courses.models import Course, Scale
from omii.exams.models import Exam
from omii.exams.schedule import shows_marks
from omii.reports.columns import Selection
from omii.reports.exam_columns import ExamSource
from omii.reports.gradebook import CHUNK, in_order

TOP_GRADES = {Scale.ROMANIAN: 10.0, Scale.PERCENT: 100.0}


def releases_of(exam_ids: Collection[int], at: datetime) -> dict[str, Any]:
    """For these tests and their resits, the settings that can change a released grade with no grade being recorded.

    Each test's list begins with whether its marks are released.
    """
    exams = Exam.objects.filter(Q(pk__in=exam_ids) | Q(replaces__in=exam_ids)).select_related("course")
    return {str(exam.pk): [shows_marks(exam, at), exam.counts, exam.replacing, exam.course.scale] for exam in exams}


def released_grades(
    course: Course, exam_ids: Collection[int], at: datetime
) -> Iterator[tuple[tuple[int, int], tuple[float, float]]]:
    """Yield the ids of a test and a student, with the grade that the student sees and the highest possible one."""
    source = ExamSource(Selection(course, at, seconds=0))
    exams = [exam for exam in course.exams.filter(pk__in=exam_ids) if shows_marks(exam, at)]
    columns, students = list(map(source.column_of, exams)), in_order(course.enrolments.all()) if exams else []
    for start in range(0, len(students), CHUNK):
        some = students[start : start + CHUNK]
        for student, cells in zip(some, source.released_cells(columns, some), strict=True):
            for exam, cell in zip(exams, cells, strict=True):
                if cell.grade is not None:
                    yield (exam.pk, student.pk), (float(cell.grade), TOP_GRADES.get(Scale(course.scale), cell.out_of))
