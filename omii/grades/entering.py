"""The one place where typed grades and final grades set by hand are written, each with a line in the log."""

import re
from collections.abc import Iterable, Sequence
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.courses.models import Course
from omii.courses.staff import assistant_in, within_reach
from omii.grades import values
from omii.grades.models import Change, HandGrade, TypedColumn, TypedGrade
from omii.reports.final import in_cents
from omii.reports.rule_changes import editable, log_rules
from omii.reports.scheme import ByHand
from omii.site.answers.saving import Address, Edit, Saved, Verdict, weigh
from omii.site.refusals import RefusedError

_ADDRESS = re.compile(r"c([0-9]{1,15})s([0-9]{1,15})")


def address_of(column: TypedColumn, student_id: int) -> str:
    return f"c{column.pk}s{student_id}"


class Cells:
    """Some students' typed cells, to be changed and then saved together. Use it while the course is locked."""

    def __init__(self, course: Course, students: Iterable[int], *, by: User | None, at: datetime) -> None:
        self.course, self.by, self.at = course, by, at
        stored = TypedGrade.objects.filter(column__course=course, student__in=set(students))
        self._cells = {(cell.column_id, cell.student_id): cell for cell in stored}
        self._touched: set[tuple[int, int]] = set()
        self._changes: list[Change] = []

    def get(self, column: TypedColumn, student_id: int) -> TypedGrade:
        if (key := (column.pk, student_id)) not in self._cells:
            self._cells[key] = TypedGrade(column=column, student_id=student_id)
        return self._cells[key]

    def put(self, column: TypedColumn, student_id: int, text: str, edit: Edit | None = None) -> None:
        """Set a cell to a text that `values.read` gave. With no edit, it comes from a file."""
        cell = self.get(column, student_id)
        if text != cell.text:
            where = {"course": self.course, "student_id": student_id, "title": column.title, "holds": column.holds}
            self._changes.append(Change(**where, old=cell.text, new=text, imported=not edit, by=self.by, at=self.at))
            cell.text, cell.revision = text, cell.revision + 1
        cell.writer, cell.sequence = (edit.writer, edit.sequence) if edit else ("", 0)
        self._touched.add((column.pk, student_id))

    def save(self) -> None:
        touched = [self._cells[key] for key in self._touched]
        new, old = [cell for cell in touched if not cell.pk], [cell for cell in touched if cell.pk]
        TypedGrade.objects.bulk_create(new, batch_size=1000)
        TypedGrade.objects.bulk_update(old, ["text", "revision", "writer", "sequence"], batch_size=200)
        Change.objects.bulk_create(self._changes, batch_size=1000)


@transaction.atomic
def save_edits(
    course: Course, edits: Sequence[Edit], *, by: User, at: datetime
) -> tuple[list[Saved], dict[Address, str]]:
    """Apply the grid's edits. Gives what each cell now holds, and the cause for each edit that was refused."""
    columns = editable(course).typed_columns.in_bulk()
    placed = [(e, int(found[1]), int(found[2])) for e in edits if (found := _ADDRESS.fullmatch(str(e.answer_id)))]
    enrolled = course.enrolments.filter(student__in={student for _edit, _column, student in placed})
    students = set(within_reach(enrolled, assistant_in(course, by)).values_list("student_id", flat=True))
    cells, saved, refused = Cells(course, students, by=by, at=at), [], {}
    for edit, column_id, student in placed:
        if not (column := columns.get(column_id)) or student not in students:
            refused[edit.answer_id] = _("This column or student is no longer in your list. Reload the page.")
            saved.append(Saved(edit, "", 0, clash=False))
            continue
        cell, verdict = cells.get(column, student), Verdict.SKIP
        try:
            text = values.read(column, edit.text)
        except RefusedError as error:
            refused[edit.answer_id] = str(error)
        else:
            if (verdict := weigh(cell, edit, text)) is Verdict.TAKE:
                cells.put(column, student, text, edit)
        saved.append(Saved(edit, values.written(column.holds, cell.text), cell.revision, verdict is Verdict.CLASH))
    cells.save()
    return saved, refused


@transaction.atomic
def delete_column(column: TypedColumn, *, by: User, at: datetime) -> None:
    """Delete a column. The log keeps each grade that it held."""
    students = list(column.grades.values_list("student_id", flat=True))
    cells = Cells(editable(column.course), students, by=by, at=at)
    for student in students:
        cells.put(column, student, "", Edit(address_of(column, student), "", None))
    cells.save()
    log_rules(column.course, [_("The column “%(title)s” was deleted.") % {"title": column.title}], by=by, at=at)
    column.delete()


@transaction.atomic
def set_by_hand(course: Course, student_id: int, grade: ByHand | None, *, by: User, at: datetime) -> None:
    """Replace a student's computed final grade, or with None return to it."""
    whose = {"course": editable(course), "student_id": student_id}
    stored = HandGrade.objects.filter(**whose).first()
    old = ByHand(stored.grade, stored.passed, stored.reason) if stored else None
    if old == grade:
        return
    if grade:
        HandGrade.objects.update_or_create(course=course, student_id=student_id, defaults=grade._asdict())
    else:
        HandGrade.objects.filter(**whose).delete()
    before, after = (str(in_cents(each.grade)) if each else "" for each in (old, grade))
    Change.objects.create(**whose, old=before, new=after, reason=grade.reason if grade else "", by=by, at=at)
