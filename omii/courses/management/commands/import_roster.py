import csv
from argparse import ArgumentParser, ArgumentTypeError
from collections import Counter
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import translation

from omii.courses.enrolling import import_roster
from omii.courses.management.lists import as_text, contents_of
from omii.courses.matching import plan_import
from omii.courses.models import Course
from omii.courses.plans import NEW, SAME, SKIP, Choices, RosterPlan
from omii.courses.rosters.grid import RosterError
from omii.courses.rosters.guessing import COLUMNS
from omii.courses.rosters.reading import FIELDS, at_row, read_roster

_ORDERS = {"start": "last_then_first", "end": "first_then_last"}


class Command(BaseCommand):
    help = "Add a class list to a course, all of it or none, and print the students as read."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="CSV, XLSX, XLS, ODS or HTML; - reads standard input")
        parser.add_argument("--course", required=True, metavar="CODE")
        parser.add_argument("--dry-run", action="store_true", help="change nothing")
        parser.add_argument("--last-name", choices=_ORDERS, help="where it stands in a full name")
        parser.add_argument("--no-invitations", action="store_true", help="send no e-mail")
        parser.add_argument(
            "--answer", action="append", type=_answer, metavar="ROW=ANSWER", help="same, new, skip or @USER; repeatable"
        )
        parser.add_argument("--replace-addresses", action="store_true", help="give accounts the list's addresses")
        parser.add_argument("--columns", type=_columns, help=f"for a list with no header, of: {','.join(COLUMNS)}")

    def handle(self, *args: str, **options: Any) -> None:
        course = Course.objects.filter(code__iexact=options["course"]).first()
        if course is None:
            raise CommandError(f"no course has the code {options['course']!r}")
        order = _ORDERS.get(options["last_name"], "")
        choices = Choices(dict(options["answer"] or ()), options["replace_addresses"])
        with translation.override("en"):
            try:
                roster = read_roster(contents_of(options["file"]), order, options["columns"] or ())
            except RosterError as error:
                raise CommandError(error) from None
            if options["dry_run"]:
                plan = plan_import(course, roster, choices=choices)
            else:
                plan = import_roster(
                    course, roster, by=None, invitations=not options["no_invitations"], choices=choices
                )
            if plan.problems:
                raise CommandError(f"nothing was imported. {' '.join(_refusals(plan))}")
            remarks = [*plan.notes, *_changes(plan), *([] if options["dry_run"] else [plan.summary])]
        writer = csv.writer(self.stdout, lineterminator="\n")
        writer.writerow(FIELDS)
        writer.writerows(map(as_text, line) for line in _lines(plan))
        for remark in remarks:
            self.stderr.write(remark, style_func=str)


def _answer(text: str) -> tuple[str, str]:
    place, __, answer = text.rpartition("=")
    if not place or not (answer in (SAME, NEW, SKIP) or answer.startswith("@")):
        raise ArgumentTypeError("write it as 5=same, 5=new, 5=skip or 5=@ana.pop")
    return place, answer


def _columns(text: str) -> list[str]:
    columns = [column.strip() or "skip" for column in text.split(",")]
    if not set(columns) <= set(COLUMNS):
        raise ArgumentTypeError(f"a column is one of {', '.join(COLUMNS)}")
    return columns


def _refusals(plan: RosterPlan) -> list[str]:
    refusals = list(plan.faults)
    for doubt in plan.unanswered:
        answers = [*([SAME] if len(doubt.accounts) == 1 else doubt.accounts), NEW, SKIP]
        refusals.append(f"{doubt} Say which with --answer {doubt.row.place}={'|'.join(answers)}.")
    return refusals


def _changes(plan: RosterPlan) -> list[str]:
    changes = [at_row(entry.row.place, f"{old} -> {new}") for entry in plan.entries for old, new in entry.replaced]
    missing = "; ".join(str(enrolment.student) for enrolment in plan.missing)
    return [*changes, f"In the course, but not in this list: {missing}."] if missing else changes


def _lines(plan: RosterPlan) -> list[tuple[str, ...]]:
    """The lines to print. Where two would be the same, the father's initial tells them apart."""
    lines = [tuple(getattr(entry.row, name) for name in FIELDS) for entry in plan.entries]
    repeats = Counter(lines)
    return [
        (line[0], f"{entry.initial} {line[1]}".strip(), *line[2:]) if repeats[line] > 1 else line
        for entry, line in zip(plan.entries, lines, strict=True)
    ]
