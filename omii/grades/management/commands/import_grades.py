import csv
from argparse import ArgumentParser
from decimal import Decimal
from typing import Any

from django import forms
from django.core.management.base import BaseCommand, CommandError
from django.db import transaction
from django.utils import timezone, translation

from exercises.engine.errors import unknown
from omii.courses.management.lists import as_text, contents_of
from omii.courses.models import Course
from omii.courses.rosters.grid import RosterError
from omii.grades import values
from omii.grades.grade_files import GradeFile, read_grade_file
from omii.grades.guessing import ColumnChoice
from omii.grades.importing import LEAVE_OUT, ImportPlan, import_grades, plan_import
from omii.grades.models import Holds
from omii.grades.titles import title_key
from omii.reports.rule_changes import editable
from omii.site.forms.fields import NumberField
from omii.site.refusals import RefusedError

MOST_PROBLEMS = 50
_KINDS = [*Holds.values, LEAVE_OUT]


class Command(BaseCommand):
    help = "Put a file of grades into a course's gradebook, all of it or none, and print the grades as read."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="as a class list comes, with a column for each grade; - reads standard input")
        parser.add_argument("--course", required=True, metavar="CODE")
        parser.add_argument("--dry-run", action="store_true", help="change nothing")
        parser.add_argument("--skip-unknown", action="store_true", help="skip the rows of those not in the course")
        parser.add_argument(
            "--column",
            action="append",
            default=[],
            metavar="TITLE=KIND[:MAX]",
            help=f"what a new column holds, such as Quiz=points:20; KIND is one of {', '.join(_KINDS)}",
        )

    def handle(self, *args: str, **options: Any) -> None:
        if not (course := Course.objects.filter(code__iexact=options["course"]).first()):
            raise CommandError(unknown("course", options["course"], Course.objects.values_list("code", flat=True)))
        with translation.override("en"):
            try:
                plan = _run(course, read_grade_file(contents_of(options["file"])), options)
            except (RosterError, RefusedError) as error:
                raise CommandError(f"nothing was imported. {error}") from None
            self._report(plan, is_dry=options["dry_run"])

    def _report(self, plan: ImportPlan, *, is_dry: bool) -> None:
        writer = csv.writer(self.stdout, lineterminator="\n")
        writer.writerow(["last_name", "first_name", "student_id", "column", "value"])
        for student, title, _old, new in plan.entries:
            column = plan.columns[title]
            line = [student.last_name, student.first_name, student.number, column.title]
            writer.writerow(map(as_text, [*line, values.written(column.holds, new)]))
        columns = [
            f"{each.title}: {each.get_holds_display().lower()}"
            + (f", out of {each.out_of.normalize():f}" if each.holds in (Holds.POINTS, Holds.ATTENDANCE) else "")
            for each in plan.columns.values()
        ]
        for remark in (*plan.notes, *columns, plan.summary + (" Dry run: nothing was changed." if is_dry else "")):
            self.stderr.write(remark, style_func=str)


@transaction.atomic
def _run(course: Course, file: GradeFile, options: dict[str, Any]) -> ImportPlan:
    choices = dict(_choice(text, file) for text in options["column"])
    plan = plan_import(editable(course), file, choices, skip_strangers=options["skip_unknown"])
    if plan.problems:
        lines = plan.problems[:MOST_PROBLEMS]
        if len(plan.problems) > MOST_PROBLEMS:
            lines.append(f"And {len(plan.problems) - MOST_PROBLEMS} more.")
        if set(plan.strangers) & set(plan.problems):
            lines.append("Add --skip-unknown to skip the rows of those who are not in the course.")
        if any(title in problem and problem not in plan.strangers for title in file.titles for problem in lines):
            lines.append("For a new column of points add --column TITLE=points:MAX; to omit one, TITLE=leave_out.")
        raise RefusedError("\n".join(lines))
    if not options["dry_run"]:
        import_grades(course, plan, by=None, at=timezone.now())
    return plan


def _choice(text: str, file: GradeFile) -> tuple[str, ColumnChoice]:
    title, _equals, what = text.rpartition("=")
    kind, _colon, most = what.partition(":")
    if title_key(title) not in map(title_key, file.titles):
        raise CommandError(unknown("column", title or text, file.titles))
    if kind not in _KINDS:
        raise CommandError(unknown("kind", kind, _KINDS))
    field = NumberField(required=False, min_value=Decimal("0.01"), max_value=1000, decimal_places=2)
    try:
        return title_key(title), ColumnChoice(kind, field.clean(most))
    except forms.ValidationError as error:
        raise CommandError(f"--column {text}: {error.messages[0]}") from None
