"""One function records a grade, whoever changed it."""

import ast
import re
from decimal import Decimal
from pathlib import Path

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

import omii
from omii.exams.corrections import override, regrade, set_voided
from omii.exams.extending import reopen
from omii.exams.models import Attempt, GradeChange, Question
from omii.sheets.marking import mark_sheet
from tests.cast import RIGHT, answer_of, make_exam, own_template, sit
from tests.exams.grade_watching import heard, writers  # noqa: F401
from tests.sheets.printed import printed

POINTS = {"points", "out_of"}


def test_every_change_of_a_grade_is_written_logged_and_announced_in_one_place(cast, heard, writers):  # noqa: F811
    exam = make_exam(cast.course, own_template(cast.teacher), "T005")
    who = {"by": cast.teacher, "at": timezone.now(), "reason": "because"}
    attempt = sit(exam, cast.student, RIGHT | {"Ft": "1280"})
    set_voided(exam, exam.items.last().templates.get(), void=True, **who)
    exam.tolerance = Decimal(3)
    exam.save()
    regrade(exam, **who)
    override(answer_of(attempt, "d"), 0.5, **who)
    reopen(attempt.pk, 5, **who)
    sit(exam, cast.student)
    changes = [
        ("void", 4, 7),
        ("regrade", 7, 10),
        ("override", 10, 8.5),
        ("reopen", 8.5, None),
        ("resubmit", None, 8.5),
    ]
    assert heard == [(None, None, 4), *changes]
    assert list(GradeChange.objects.order_by("pk").values_list("kind", "old_grade", "new_grade")) == changes
    assert writers == [True] * 6


def test_a_papers_grade_goes_through_record_grade(cast, heard, writers):  # noqa: F811
    sheet = printed(make_exam(cast.course)).sheets.first()
    mark_sheet(sheet, cast.student, typed={(1, "d"): "80"}, by=cast.teacher, at=timezone.now())
    assert (heard, writers) == ([("paper", None, 4)], [True])


def writes_points(node):
    if isinstance(node, ast.Attribute):
        return node.attr in POINTS and isinstance(node.ctx, ast.Store) and "attempt" in ast.unparse(node).lower()
    if isinstance(node, ast.Call) and re.search(r"(create|update|save|Attempt|Columns)$", ast.unparse(node.func)):
        named = {k.arg for k in node.keywords} | {c.value for c in ast.walk(node) if isinstance(c, ast.Constant)}
        return "out_of" in named or ("points" in named and "attempt" in ast.unparse(node.func).lower())
    return isinstance(node, ast.Constant) and bool(
        re.search(r"exams_attempt\b.*\bSET\b.*points", str(node.value), re.DOTALL)
    )


def test_no_other_module_writes_points():
    root = Path(omii.__file__).parent
    modules = [
        path for path in root.rglob("*.py") if not {"migrations", "practice"} & set(path.relative_to(root).parts)
    ]
    found = {path.name for path in modules if any(map(writes_points, ast.walk(ast.parse(path.read_text()))))}
    assert found == {"grade_record.py"}


@pytest.mark.django_db(transaction=True)
def test_migrating_keeps_old_grades_and_voided_problems(cast):
    exam = make_exam(cast.course, own_template(cast.teacher), "T005")
    attempt, who = sit(exam, cast.student, RIGHT), {"by": cast.teacher, "at": timezone.now(), "reason": "x"}
    set_voided(exam, last := exam.items.last().templates.get(), void=True, **who)
    MigrationExecutor(connection).migrate([("exams", "0002_spare")])
    (executor := MigrationExecutor(connection)).migrate(executor.loader.graph.leaf_nodes())
    attempt.refresh_from_db()
    assert (attempt.state, attempt.grade, attempt.marked_at) == ("graded", 10, attempt.submitted_at)
    assert list(Question.objects.values_list("voided", flat=True)) == [False, True]
    set_voided(exam, last, void=False, **who)
    assert Attempt.objects.get().grade == 5.5
