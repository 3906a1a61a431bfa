"""Courses with a scheme, and what a teacher does in them."""

import io

from django.core.management import call_command
from django.urls import reverse
from django.utils import timezone

from omii.grades.entering import address_of, save_edits
from omii.grades.models import TypedGrade
from omii.reports.gradebook import final_result
from omii.site.answers.saving import Edit
from tests.cast import client_for


def url(route, course, *args):
    return reverse(f"grades:{route}", args=[course.pk, *args])


def add_column(cast, title, holds="grade", **fields):
    form = {"title": title, "holds": holds, "released": "on"} | fields
    assert client_for(cast.teacher).post(url("new_column", cast.course), form).status_code == 302
    return cast.course.typed_columns.get(title=title)


def enter(cast, column, student, text):
    edits = [Edit(address_of(column, student.pk), text, None)]
    assert save_edits(cast.course, edits, by=cast.teacher, at=timezone.now())[1] == {}


def result(cast, student=None):
    cast.course.refresh_from_db()
    row = final_result(cast.course, (student or cast.student).pk, at=timezone.now())
    return row.outcome.grade, row.outcome.passed, row.outcome.provisional


def typed():
    """Every typed grade, by user name and title."""
    cells = TypedGrade.objects.exclude(text="").values_list("student__username", "column__title", "text")
    return {(who, title): text for who, title, text in cells}


def run_import(tmp_path, content, *options):
    (path := tmp_path / "grades").write_bytes(content.encode() if isinstance(content, str) else content)
    call_command(
        "import_grades", path, "--course", "OM2", *options, stdout=io.StringIO(), stderr=(said := io.StringIO())
    )
    return said.getvalue()
