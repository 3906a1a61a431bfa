"""Tests as gradebook columns: each cell is the grade of the try that counts, after any resits."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.urls import reverse

from omii.courses.models import Course, Enrolment
from omii.exams.audience import is_over, is_sat_on_paper, with_paper_facts
from omii.exams.grading import grade_overdue
from omii.exams.models import Attempt, Candidate, Exam, Item
from omii.exams.results import class_of, counted
from omii.exams.schedule import ExamWindow, Timetable, shows_marks
from omii.reports.columns import (
    ABSENT,
    HELD,
    NOT_SET,
    PENDING,
    UNMARKED,
    Cell,
    GradeColumn,
    Selection,
    Sitting,
    Source,
    Student,
)
from omii.reports.resits import replaced

_Key = tuple[int, int]
"""The ids of a student and of a test."""


class _Ungraded(NamedTuple):
    number: int
    share: None = None


def tests_of(course: Course) -> QuerySet[Exam]:
    """The tests that have a column, which are those that are or were given. A resit has no column of its own."""
    sat = Attempt.objects.submitted().filter(Q(exam=OuterRef("pk")) | Q(exam__replaces=OuterRef("pk")))
    given = Q(assigned=True) | Q(closes_at__lte=F("withdrawn_at")) | Q(finished_at__isnull=False) | Exists(sat)
    return course.exams.filter(given, replaces=None)


def exams_in(columns: Iterable[GradeColumn]) -> list[Exam]:
    return [column.subject for column in columns if isinstance(column.subject, Exam)]


class ExamSource(Source):
    """The gradebook's columns for tests. A test that is shown alone has its own grades, without those of its resits."""

    def __init__(self, selection: Selection) -> None:
        super().__init__(selection)
        self.course, self.at = selection.course, selection.at
        self._exams = self.course.exams.all()
        if isinstance(selection.only, Exam):
            self._exams = self._exams.filter(pk=selection.only.pk)
        # With EXISTS, the database starts from the few unmarked attempts and not from all of the course's.
        attempts = Attempt.objects.filter(Exists(self._exams.filter(pk=OuterRef("exam"))))
        wanted = attempts.filter(student=selection.student) if selection.student else attempts
        grade_overdue(wanted, at=self.at, seconds=selection.seconds)

    def columns(self) -> list[GradeColumn]:
        only = self.selection.only
        exams = [only] if isinstance(only, Exam) else list(tests_of(self.course))
        return [self.column_of(exam) for exam in exams]

    def column_of(self, exam: Exam) -> GradeColumn:
        return GradeColumn(exam.title, exam.weight, exam, reverse("reports:statistics", args=[exam.pk]))

    def cells(self, columns: Sequence[GradeColumn], students: Sequence[Student]) -> list[list[Cell]]:
        return self._cells(exams_in(columns), students, hidden=set())

    def own_cells(self, columns: Sequence[GradeColumn], student: Student) -> list[Cell]:
        return self.released_cells(columns, [student])[0]

    def released_cells(self, columns: Sequence[GradeColumn], students: Sequence[Student]) -> list[list[Cell]]:
        """The cells as each student sees their own."""
        exams = self._with_resits(exams_in(columns))
        hidden = {exam.pk for exam in exams if not shows_marks(exam, self.at)}
        return self._cells(exams_in(columns), students, hidden)

    def is_released(self, column: GradeColumn) -> bool:
        return shows_marks(exams_in([column])[0], self.at)

    def enrolments(self, column: GradeColumn) -> QuerySet[Enrolment]:
        return class_of(exams_in([column])[0])

    @cached_property
    def _facts(self) -> dict[int, "_TestFacts"]:
        counting = Item.templates.through.objects.filter(item__exam=OuterRef("pk")).exclude(
            Exists(Exam.voided.through.objects.filter(exam=OuterRef("item__exam"), template=OuterRef("template")))
        )
        voids = Exam.voided.through.objects.filter(exam=OuterRef("pk"))
        exams = with_paper_facts(self._exams).annotate(is_void=Exists(voids) & ~Exists(counting))
        return {e.pk: _TestFacts(e, e.has_papers, e.is_void) for e in exams}  # type: ignore[attr-defined]

    @cached_property
    def _resits(self) -> dict[int, list[Exam]]:
        """For each test, its resits in the order in which they were made."""
        found = defaultdict(list)
        for facts in self._facts.values():
            found[facts.exam.replaces_id or 0].append(facts.exam)
        return found

    def _with_resits(self, exams: Sequence[Exam]) -> list[Exam]:
        return [each for exam in exams for each in (exam, *self._resits[exam.pk])]

    def _cells(self, exams: Sequence[Exam], students: Sequence[Student], hidden: set[int]) -> list[list[Cell]]:
        records = _Records(self._with_resits(exams), students)

        def alone(student: Student, exam: Exam) -> Cell:
            cell = self._cell(student, exam, records)
            return HELD if exam.pk in hidden and cell.grade is not None else cell

        def merged(student: Student, exam: Exam) -> Cell:
            cell = alone(student, exam)
            for resit in self._resits[exam.pk]:
                cell = replaced(cell, alone(student, resit), resit)
            return cell

        return [[merged(student, exam) for exam in exams] for student in students]

    def _cell(self, student: Student, exam: Exam, records: "_Records") -> Cell:
        key = student.pk, exam.pk
        sitting = counted(exam.counts, records.submitted.get(key, ()))
        if isinstance(sitting, Sitting):
            return Cell("graded", self.course.grade(sitting.points, sitting.out_of), sitting, sitting.out_of)
        if sitting:
            return UNMARKED
        if key in records.running:
            return PENDING
        facts, allowance = self._facts[exam.pk], records.timetable.allowances.get(key)
        is_set = allowance or exam.is_for(student.group, records.candidates.get(key))
        if facts.is_void or key in records.voided or not is_set:
            return NOT_SET
        return facts.not_sat(records.timetable.window(exam, student.pk, student.group), self.at)


class _TestFacts(NamedTuple):
    exam: Exam
    has_papers: bool
    is_void: bool
    """Whether every problem of it is voided."""

    def not_sat(self, window: ExamWindow, at: datetime) -> Cell:
        """The cell of a student who was set the test and has no attempt."""
        exam, on_paper = self.exam, is_sat_on_paper(self.exam, self.has_papers)
        was_given = exam.assigned or exam.withdrawn_at or on_paper
        if was_given and is_over(exam, window, on_paper=on_paper, at=at):
            return ABSENT
        if on_paper and self.has_papers and not exam.finished_at:
            return UNMARKED
        return PENDING if exam.assigned or (on_paper and self.has_papers) else NOT_SET


class _Records:
    """What some students have done at some tests, read in a fixed number of queries."""

    def __init__(self, exams: Sequence[Exam], students: Sequence[Student]) -> None:
        theirs = {"student__in": [student.pk for student in students], "exam__in": exams}
        self.submitted: dict[_Key, list[Sitting | _Ungraded]] = defaultdict(list)
        self.running: set[_Key] = set()
        self.voided: set[_Key] = set()
        """Attempts with no problem left that counts."""
        attempts = Attempt.objects.filter(**theirs, is_preview=False).order_by()
        for found in attempts.graded().values_list("student", "exam", *Sitting._fields):
            if (sitting := Sitting._make(found[2:])).out_of:
                self.submitted[found[:2]].append(sitting)
            else:
                self.voided.add(found[:2])
        ungraded = attempts.filter(points=None).values_list("student_id", "exam_id", "number", "submitted_at")
        for who, test, number, ended in ungraded:
            if ended:
                self.submitted[who, test].append(_Ungraded(number))
            else:
                self.running.add((who, test))
        self.timetable = Timetable(exams, [student.pk for student in students])
        candidates = Candidate.objects.filter(**theirs).values_list("student_id", "exam_id", "is_set")
        self.candidates = {(who, test): is_set for who, test, is_set in candidates}
