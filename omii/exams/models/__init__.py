"""A test (`Exam`) is a list of items. An attempt holds the questions dealt from them, and their answers."""

from omii.exams.models.attempts import (
    MARKING_TRIES,
    PENDING,
    Answer,
    Attempt,
    AttemptQuerySet,
    AttemptState,
    PreparedAttempt,
    Question,
    Save,
)
from omii.exams.models.changes import Change, GradeChange
from omii.exams.models.exams import (
    COURSEWORK,
    Allowance,
    Candidate,
    Counts,
    Exam,
    ExamQuerySet,
    Item,
    Kind,
    NewDevices,
    Release,
    Replacing,
)
from omii.exams.models.times import Announcement, ClockAction, ClockChange, GroupWindow, StandingAllowance

__all__ = [
    "COURSEWORK",
    "MARKING_TRIES",
    "PENDING",
    "Allowance",
    "Announcement",
    "Answer",
    "Attempt",
    "AttemptQuerySet",
    "AttemptState",
    "Candidate",
    "Change",
    "ClockAction",
    "ClockChange",
    "Counts",
    "Exam",
    "ExamQuerySet",
    "GradeChange",
    "GroupWindow",
    "Item",
    "Kind",
    "NewDevices",
    "PreparedAttempt",
    "Question",
    "Release",
    "Replacing",
    "Save",
    "StandingAllowance",
]
