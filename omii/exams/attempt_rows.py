"""Reads an attempt together with its test and course.

Every page, poll and marking in an exam does this, so it is plain SQL.
"""

from collections.abc import Sequence

from django.db import connection

from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.models import Attempt, Exam
from omii.site.database.plain_sql import LARGEST_ID, Columns, fetch

ATTEMPT, EXAM, COURSE = Columns(Attempt, "a"), Columns(Exam, "e"), Columns(Course, "c")
_BY_ID = f"""
    SELECT {ATTEMPT}, {EXAM}, {COURSE} FROM exams_attempt a
    JOIN exams_exam e ON e.id = a.exam_id JOIN courses_course c ON c.id = e.course_id WHERE a.id = %s
"""


def read_attempt(attempt_id: int, *, lock: bool = False) -> Attempt:
    """Read an attempt, or raise Attempt.DoesNotExist. With `lock`, its row is locked until the transaction ends."""
    sql = _BY_ID + " FOR UPDATE OF a" if lock and connection.features.has_select_for_update else _BY_ID
    if attempt := _found(sql, attempt_id):
        return attempt
    raise Attempt.DoesNotExist


def own_attempt(student: User, attempt_id: int) -> Attempt | None:
    if attempt := _found(_BY_ID + " AND a.student_id = %s", attempt_id, student.pk):
        attempt.student = student
    return attempt


def _found(sql: str, attempt_id: int, *others: object) -> Attempt | None:
    for row in fetch(sql, attempt_id, *others) if attempt_id <= LARGEST_ID else ():
        attempt = ATTEMPT.read(row)
        attempt.exam = exam_in(row[len(ATTEMPT.fields) :])
        return attempt
    return None


def exam_in(row: Sequence[object]) -> Exam:
    """The test, with its course, from a row that starts with `EXAM` and `COURSE`."""
    exam = EXAM.read(row)
    exam.course = COURSE.read(row[len(EXAM.fields) :])
    return exam
