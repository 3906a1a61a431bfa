"""Importing a file of grades: what it would do, and doing all of it or none. The page and the command share this."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.courses.models import Course
from omii.courses.rosters.reading import at_row
from omii.exams.models import Attempt
from omii.grades import values
from omii.grades.entering import Cells
from omii.grades.grade_files import FileRow, GradeFile
from omii.grades.guessing import ColumnChoice, guess_column
from omii.grades.matching import StudentFinder
from omii.grades.models import MOST_COLUMNS, Category, Holds, TypedColumn, TypedGrade
from omii.grades.schemes import default_weight, suggested_category
from omii.grades.titles import in_every_language, is_reserved, title_key, titles_of_tests
from omii.reports.columns import Student
from omii.reports.gradebook import in_order
from omii.reports.rule_changes import editable, log_rules
from omii.site.refusals import RefusedError

LEAVE_OUT = "leave_out"


class ImportedGrade(NamedTuple):
    student: Student
    title: str
    old: str
    new: str


@dataclass
class ImportPlan:
    columns: dict[str, TypedColumn] = field(default_factory=dict)
    """The columns to fill, by their title in the file. The new ones are not saved yet."""
    entries: list[ImportedGrade] = field(default_factory=list)
    strangers: list[str] = field(default_factory=list)
    """A sentence for each row whose student is not in the course."""
    problems: list[str] = field(default_factory=list)
    """What is wrong with the file. With any problem, nothing is imported."""
    notes: list[str] = field(default_factory=list)

    @property
    def changes(self) -> list[ImportedGrade]:
        return [entry for entry in self.entries if entry.new != entry.old]

    @property
    def summary(self) -> str:
        replaced = sum(bool(entry.old) for entry in self.changes)
        return _("New grades: %(new)s. Replaced: %(replaced)s. Unchanged: %(same)s.") % {
            "new": len(self.changes) - replaced,
            "replaced": replaced,
            "same": len(self.entries) - len(self.changes),
        }

    @property
    def digest(self) -> str:
        """A digest of the plan, which changes whenever the import would do something else."""
        columns = [(title, each.pk, str(each.holds), f"{each.out_of:.2f}") for title, each in self.columns.items()]
        changes = [(entry.student.pk, *entry[1:]) for entry in self.changes]
        return hashlib.sha256(ascii((columns, changes)).encode()).hexdigest()


def plan_import(
    course: Course, file: GradeFile, choices: Mapping[str, ColumnChoice], *, skip_strangers: bool
) -> ImportPlan:
    """Work out the import. `choices` are by `title_key`. An empty cell in the file leaves a stored grade as it is."""
    plan = ImportPlan(problems=list(file.problems), notes=list(file.notes))
    matched = _match(course, file, plan)
    (plan.notes if skip_strangers else plan.problems).extend(plan.strangers)
    _choose_columns(course, file, [row for row, _student in matched], choices, plan)
    cells = TypedGrade.objects.filter(column__course=course).values_list("column_id", "student_id", "text")
    stored = {(column, student): text for column, student, text in cells}
    for row, student in matched:
        for title, column in plan.columns.items():
            try:
                new = values.read(column, row.cells.get(title, ""))
            except RefusedError as error:
                plan.problems.append(at_row(row.place, f"{title}: {error}"))
            else:
                if new:
                    plan.entries.append(ImportedGrade(student, title, stored.get((column.pk, student.pk), ""), new))
    if not (plan.problems or matched):
        plan.problems.append(_("No row of the file is a student of this course."))
    if not (plan.problems or plan.columns):
        plan.problems.append(" ".join([_("The file has no column of grades."), *plan.notes[:5]]))
    return plan


@transaction.atomic
def import_grades(course: Course, plan: ImportPlan, *, by: User | None, at: datetime) -> None:
    """Store a plan that has no problems, and that was made while the course was locked."""
    cells = Cells(editable(course), (entry.student.pk for entry in plan.changes), by=by, at=at)
    new = [column for column in plan.columns.values() if not column.pk]
    TypedColumn.objects.bulk_create(new)
    log_rules(course, [f"{column.title}: {_('The column was added.')}" for column in new], by=by, at=at)
    for entry in plan.changes:
        cells.put(plan.columns[entry.title], entry.student.pk, entry.new)
    cells.save()


def _match(course: Course, file: GradeFile, plan: ImportPlan) -> list[tuple[FileRow, Student]]:
    students, matched = in_order(course.enrolments.all()), []
    finder, enrolled = StudentFinder([*students, *_former_students(course)]), set(students)
    rows_of: dict[int, list[FileRow]] = {}
    for row in file.rows:
        try:
            student = finder.find(row)
        except RefusedError as error:
            plan.problems.append(at_row(row.place, str(error)))
            continue
        student = student if student in enrolled else None
        if student is None and row.is_aside and (row.who or not row.cells):
            plan.notes.append(at_row(row.place, _("“%(text)s” is not a student and was left out.") % {"text": row.who}))
        elif student is None:
            cause = _("“%(who)s” matches no student who is now in the course.") % {"who": row.who or "–"}
            plan.strangers.append(at_row(row.place, cause))
        elif twin := next((other for other in rows_of.get(student.pk, ()) if _disagree(row, other)), None):
            cause = _("“%(who)s” is also in row %(other)s, with other grades.")
            plan.problems.append(at_row(row.place, cause % {"who": row.who, "other": twin.place}))
        else:
            earlier = rows_of.setdefault(student.pk, [])
            fresh = {title: text for title, text in row.cells.items() if all(title not in e.cells for e in earlier)}
            if fresh or not earlier:
                earlier.append(row)
                matched.append((row._replace(cells=fresh), student))
    return matched


def _former_students(course: Course) -> list[Student]:
    """The students who left with grades. They are looked for too, so that no row of theirs goes to a namesake."""
    has_typed = Q(pk__in=TypedGrade.objects.filter(column__course=course).values("student"))
    has_sat = Q(pk__in=Attempt.objects.filter(exam__course=course, is_preview=False).values("student"))
    former = User.objects.filter(has_typed | has_sat).exclude(enrolments__course=course)
    return [Student(*each, "") for each in former.values_list("pk", "last_name", "first_name", "student_id", "email")]


def _disagree(row: FileRow, other: FileRow) -> bool:
    """Whether two rows of one student contradict each other.

    Two rows of one sheet may be namesakes, so they must be the same throughout. Another sheet may add columns.
    """
    if row.place.rpartition("!")[0] == other.place.rpartition("!")[0]:
        return row.cells != other.cells
    return any(other.cells.get(title, text) != text for title, text in row.cells.items())


def _choose_columns(
    course: Course, file: GradeFile, rows: list[FileRow], choices: Mapping[str, ColumnChoice], plan: ImportPlan
) -> None:
    existing = {title_key(column.title): column for column in course.typed_columns.all()}
    tests, categories = titles_of_tests(course), list(course.categories.all())
    is_export = any(title_key(title) in in_every_language("Absent from") for title in file.titles)
    for title in file.titles:
        key, named = title_key(title), {"title": title[:200]}
        choice = choices.get(key)
        is_category = ":" in title and title_key(title.partition(":")[0]) in in_every_language("Category")
        is_test = key in tests or title_key(re.sub(r" \(\d+\)$", "", title)) in tests
        if choice and choice.holds == LEAVE_OUT:
            plan.notes.append(_("Columns left out: %(names)s.") % {"names": title})
        elif key in existing:
            plan.columns[title] = existing[key]
        elif is_reserved(title) or (is_export and (is_test or is_category)):
            plan.notes.append(_("“%(title)s” was left out: the gradebook fills that column by itself.") % named)
        elif key in tests:
            plan.problems.append(_("“%(title)s” is a test of this course. Rename the column, or leave it out.") % named)
        elif len(title) > 200:
            plan.problems.append(
                _("“%(text)s…” is longer than %(limit)s characters.") % {"text": title[:20], "limit": 200}
            )
        else:
            texts = [row.cells[title] for row in rows if title in row.cells]
            choice = choice or guess_column(title, texts, course.scale)
            plan.problems += [f"{title}: {fault}" for fault in _faults(choice)]
            plan.columns[title] = _new_column(course, title, choice, categories)
    if len(existing) + sum(not column.pk for column in plan.columns.values()) > MOST_COLUMNS:
        plan.problems.append(_("A course has at most %(most)s typed columns.") % {"most": MOST_COLUMNS})


def _faults(choice: ColumnChoice) -> list[str]:
    if choice.holds == Holds.POINTS and not choice.out_of:
        return [_("Say how many points can be earned.")]
    if choice.holds == Holds.ATTENDANCE and choice.out_of and choice.out_of % 1:
        return [_("The number of classes is a whole number.")]
    return []


def _new_column(course: Course, title: str, choice: ColumnChoice, categories: list[Category]) -> TypedColumn:
    column = TypedColumn(course=course, title=title, holds=choice.holds, out_of=choice.out_of or Decimal(1))
    column.weight, column.category = default_weight(column), suggested_category(column, categories)
    return column
