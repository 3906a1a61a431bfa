"""What the gradebook is made of: a column is a title, a weight and cells, and a source gives some columns."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from django.db.models import Model, QuerySet

from omii.accounts.names import shown_name
from omii.courses.models import Course, Enrolment

SOURCES = ["omii.reports.exam_columns.ExamSource", "omii.grades.typed_columns.TypedSource"]
"""The subclasses of `Source`, in the order of their columns. They are named so that the gradebook imports none."""
GRADING = "omii.grades.schemes.read_grading"
"""The path of the function that gives a course's `Grading`. It is in a higher app, so it cannot be imported here."""


class Student(NamedTuple):
    pk: int
    last_name: str
    first_name: str
    number: str
    email: str
    group: str
    name_tag: str = ""

    @property
    def name(self) -> str:
        return shown_name(self.last_name, self.first_name, self.name_tag)


class Sitting(NamedTuple):
    """The few facts of a submitted attempt that a cell shows. A class has too many attempts to load them whole."""

    pk: int
    number: int
    points: float
    out_of: float
    on_paper: bool

    @property
    def share(self) -> float:
        return self.points / self.out_of if self.out_of else 1.0


class Cell(NamedTuple):
    state: str
    """One of graded, absent, pending (it may yet be sat), unmarked (handed in), held (not released) and not_set."""
    grade: Decimal | None = None
    """The grade, on the course's scale."""
    sitting: Sitting | None = None
    """The attempt behind the grade, where there is one."""
    out_of: float = 0
    """The points on offer, which the points scale needs."""
    provisional: bool = False
    """Whether a resit that is not marked or not released may yet replace the grade."""
    note: str = ""
    """A few words for "how this grade was made", such as which resit gave it. The student sees them too."""
    typed: Decimal | str | None = None
    """In a typed column, what was entered. Pages and files show it in place of the grade."""
    missed: int = 0
    """The classes missed, or 1 for a fail, in a column that is a condition."""

    @property
    def is_to_come(self) -> bool:
        return self.state in ("pending", "unmarked", "held")

    @property
    def shown(self) -> Decimal | str | None:
        """The figure or the word that stands in a graded cell."""
        return self.grade if self.typed is None or self.grade is None else self.typed


ABSENT, PENDING, UNMARKED = Cell("absent"), Cell("pending"), Cell("unmarked")
HELD, NOT_SET = Cell("held"), Cell("not_set")


class ColumnRole(StrEnum):
    GRADE = "grade"
    CONDITION = "condition"
    """Attendance or pass/fail, which a category may ask for even where it has no weight."""
    BONUS = "bonus"


@dataclass(frozen=True)
class GradeColumn:
    title: str
    weight: Decimal
    subject: Model | None = None
    """The row that the column stands for, such as a test."""
    url: str = ""
    """The page on which the course's teachers see more."""
    role: ColumnRole = ColumnRole.GRADE


@dataclass(frozen=True)
class Selection:
    """The grades that a source is asked for."""

    course: Course
    at: datetime
    only: Model | None = None
    """The subject of the one column that is wanted."""
    student: int | None = None
    """The id of the one student whose cells will be read."""
    seconds: float = math.inf
    """The time that a source may spend on bringing its grades up to date."""


class Source(ABC):
    """One kind of gradebook column, for one course at one moment."""

    def __init__(self, selection: Selection) -> None:
        self.selection = selection

    @abstractmethod
    def columns(self) -> list[GradeColumn]:
        """The course's columns of this kind."""

    @abstractmethod
    def cells(self, columns: Sequence[GradeColumn], students: Sequence[Student]) -> list[list[Cell]]:
        """For each student, a cell for each column. The number of queries must not grow with either."""

    def own_cells(self, columns: Sequence[GradeColumn], student: Student) -> list[Cell]:
        """One student's cells as they see them. Override it where only a part of a column may be released."""
        return self.cells(columns, [student])[0]

    def is_released(self, column: GradeColumn) -> bool:
        """Whether students may see their grades in a column."""
        return True

    def enrolments(self, column: GradeColumn) -> QuerySet[Enrolment]:
        """The students listed when a column is shown alone."""
        return self.selection.course.enrolments.all()
