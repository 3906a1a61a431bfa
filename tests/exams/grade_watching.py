"""Fixtures that watch how grades are recorded."""

import re
import traceback

import pytest
from django.db import connection

from omii.exams.grade_record import grade_recorded


@pytest.fixture
def heard():
    """The cause, the old grade and the new grade of each `grade_recorded` signal."""
    found = []

    def listen(attempt, old, cause, **_):
        found.append((cause and cause.kind, old, attempt.grade))

    grade_recorded.connect(listen)
    yield found
    grade_recorded.disconnect(listen)


@pytest.fixture
def writers(db):
    """For each statement that updates an attempt's points, whether `record_grade` ran it."""
    found = []

    def watch(execute, sql, *others):
        if re.match(r'\s*UPDATE "?exams_attempt"? SET ((?!WHERE).)*\b(points|out_of)\b', sql, re.DOTALL):
            found.append(any(frame.name == "record_grade" for frame in traceback.extract_stack()))
        return execute(sql, *others)

    with connection.execute_wrapper(watch):
        yield found
