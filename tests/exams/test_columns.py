"""Statements take their columns from the models."""

import subprocess
import sys
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.contrib.sessions.backends.db import SessionStore as DjangoStore
from django.db import IntegrityError

from omii.exams import starting
from omii.exams.models import Attempt, Exam
from omii.site.database.plain_sql import Columns
from omii.site.sessions import SessionStore
from tests.cast import make_exam
from tests.schema import copy_schema
from tests.services import ROOT, environment

WITH_NEW_COLUMNS = """
import django
django.setup()
from django.db import connection, models
from omii.exams.models import Answer, Attempt, Question
for model in (Attempt, Question, Answer):
    (field := models.JSONField(default=lambda: ["new"])).contribute_to_class(model, "extra")
    with connection.schema_editor() as editor:
        editor.add_field(model, field)
from omii.exams.grading import questions_of
from tests.cast import RIGHT, make_cast, make_exam, sit
cast = make_cast()
attempt = sit(make_exam(cast.course), cast.student, RIGHT)
[question] = questions_of(attempt)
print(attempt.grade, attempt.extra, question.extra, question.fields[0].extra)
"""


def test_an_attempt_is_started_and_graded_after_its_models_gain_a_column(tmp_path):
    copy_schema(tmp_path / "omii.sqlite3")
    env = environment(tmp_path, DJANGO_SETTINGS_MODULE="omii.settings")
    done = subprocess.run([sys.executable, "-c", WITH_NEW_COLUMNS], env=env, cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "10.00 ['new'] ['new'] ['new']\n", done.stderr


def test_a_start_that_the_database_refuses_is_reported_as_that(cast, monkeypatch):
    monkeypatch.setattr(starting, "record", lambda exam, *_, **__: Attempt.objects.create(exam=exam))
    with pytest.raises(IntegrityError):
        starting.start(make_exam(cast.course), cast.student)


def test_a_row_read_by_plain_sql_has_the_values_that_were_stored(cast):
    values = {
        "opens_at": datetime(2027, 3, 28, 1, 30, 0, 250, UTC),
        "closes_at": None,
        "tolerance": Decimal("0.100"),
        "weight": Decimal("2.00"),
        "groups": ["1-1", "ș"],
        "shuffle": True,
    }
    Exam.objects.create(course=cast.course, **values)
    [exam] = (columns := Columns(Exam)).all(f"SELECT {columns} FROM exams_exam")
    assert exam.opens_at == values.pop("opens_at")
    assert {name: repr(getattr(exam, name)) for name in values} == {name: repr(v) for name, v in values.items()}


@pytest.mark.parametrize(("seconds", "kept"), [(60, True), (-60, False)])
def test_a_session_stored_by_django_is_read_until_it_expires_and_then_loses_its_key(db, seconds, kept):
    made = DjangoStore()
    made["who"] = "ana"
    made.set_expiry(seconds)
    made.create()
    session = SessionStore(made.session_key)
    assert (session.get("who"), session.session_key) == (("ana", made.session_key) if kept else (None, None))
