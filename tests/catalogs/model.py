"""The rules of docs/grades.md, exams.md and catalogs.md in fractions and plain data, with nothing of the site."""

import math
from dataclasses import dataclass, field
from fractions import Fraction

ABSENT, WAITING, UNMARKED = "absent", "waiting", "unmarked"
CLASSES = 3
"""The laboratory has this many classes, and the usual scheme asks a student to attend them all."""


def rounded(value, step=Fraction(1, 100)):
    return math.floor(value / step + Fraction(1, 2)) * step


def mean(pairs):
    total = sum(weight for weight, _value in pairs)
    return rounded(Fraction(sum(weight * value for weight, value in pairs), total)) if total else None


def is_grade(cell):
    return isinstance(cell, Fraction)


@dataclass(eq=False)
class Paper:
    """A test of two problems with three answers each, all worth the same."""

    title: str
    kind: str
    group: str = ""
    weight: int = 1
    chosen: set | None = None
    better_counts: bool = True
    assigned: bool = True
    closed: bool = False
    ran_to_its_end: bool = False
    finished: bool = False
    voided: set = field(default_factory=set)
    credits: dict = field(default_factory=dict)
    """For each student who sat it, the credit of each answer of each problem."""
    was_theirs: dict = field(default_factory=dict)
    resits: list = field(default_factory=list)

    @property
    def category(self):
        return "coursework" if self.kind == "homework" else "exam"

    @property
    def has_column(self):
        sat = any(each.credits for each in (self, *self.resits))
        return self.assigned or self.ran_to_its_end or self.finished or sat

    @property
    def is_past(self):
        return bool(self.credits or self.closed or self.finished) if self.kind == "paper" else self.ran_to_its_end


@dataclass
class Category:
    weight: int
    absence: str
    minimum: int | None = None
    drop: int = 0


@dataclass
class Standing:
    cells: dict
    """By title, without what was not set for the student."""
    grade: Fraction | None
    provisional: bool
    blocked: bool

    @property
    def missed(self):
        return ABSENT in self.cells.values()

    @property
    def result(self):
        if self.grade is not None:
            return "Passed" if self.grade >= 5 else "Failed"
        took_part = any(is_grade(cell) or cell == UNMARKED for cell in self.cells.values())
        return "" if not self.missed else "Incomplete" if took_part else "Absent"

    @property
    def for_catalog(self):
        if self.grade is not None:
            return int(self.grade)
        return ABSENT if self.blocked or (self.missed and not self.provisional) else "no grade"


@dataclass
class Line:
    says: int | str
    gradebook_said: int | str
    worked_since: bool = False

    @property
    def passed(self):
        return isinstance(self.says, int) and self.says >= 5


class Model:
    def __init__(self, groups):
        self.groups, self.enrolled, self.archived = dict(groups), set(groups), False
        self.tests, self.typed, self.by_hand = [], {}, {}
        self.categories, self.absence = None, "left_out"
        self.catalogs, self.recorded = [], {}

    def all_tests(self):
        return [each for test in self.tests for each in (test, *test.resits)]

    def adopt_usual_scheme(self):
        self.categories = self.categories or {
            "exam": Category(50, "blocks", 5),
            "lab": Category(20, "lowest", 5),
            "coursework": Category(10, "lowest"),
        }

    def is_set(self, test, student):
        if test.chosen is not None:
            return student in test.chosen
        return test.was_theirs.get(student, test.group in ("", self.groups[student]))

    def leave_group(self, student):
        for test in self.tests:
            if test.is_past:
                test.was_theirs[student] = self.is_set(test, student)

    def note_work(self, student):
        if student in self.recorded:
            self.recorded[student].worked_since = True

    def cell_alone(self, test, student):
        """None where the test is not the student's."""
        problems = {0, 1} - test.voided
        if not problems:
            return None
        if student in test.credits:
            earned = sum(sum(test.credits[student][n]) for n in problems)
            return rounded(1 + 9 * Fraction(earned) / (3 * len(problems)))
        if not self.is_set(test, student):
            return None
        if test.finished if test.kind == "paper" else test.ran_to_its_end:
            return ABSENT
        if test.kind == "paper" and test.credits:
            return UNMARKED
        return WAITING if test.assigned else None

    def cell(self, test, student):
        """The cell after the resits, and whether a paper that is still to be marked may replace its grade."""
        cell, may_change = self.cell_alone(test, student), False
        for resit in test.resits:
            later = self.cell_alone(resit, student)
            if later == UNMARKED:
                cell, may_change = (cell, True) if is_grade(cell) else (UNMARKED, False)
            elif is_grade(later) and is_grade(cell):
                cell = max(cell, later) if resit.better_counts else later
            elif is_grade(later):
                cell, may_change = later, cell == UNMARKED
        return cell, may_change

    def who_should_sit(self, test, is_raise):
        cells = {student: self.cell(test, student)[0] for student in self.enrolled}
        minimum = self.categories[test.category].minimum if self.categories else None
        passed = {student for student, cell in cells.items() if is_grade(cell) and cell >= (minimum or Fraction(9, 2))}
        return passed if is_raise else {s for s, cell in cells.items() if is_grade(cell) or cell == ABSENT} - passed

    def standing(self, student):
        columns = [
            (test.title, test.category, test.weight, *self.cell(test, student))
            for test in self.tests
            if test.has_column
        ]
        lab, attended = (self.typed.get((title, student), WAITING) for title in ("Lab", "Attendance"))
        columns += [("Lab", "lab", 1, lab, False), ("Attendance", "lab", 0, attended, False)]
        cells = {title: cell for title, _home, _weight, cell, _open in columns if cell is not None}
        means, blocked, held_back, provisional = [], False, False, False
        for name, category in (self.categories or {"": Category(1, self.absence)}).items():
            own = [
                (weight, cell, is_open) for _t, home, weight, cell, is_open in columns if weight and name in ("", home)
            ]
            missed = [weight for weight, cell, _open in own if cell == ABSENT]
            grades = [(weight, cell) for weight, cell, _open in own if is_grade(cell)]
            grades += [(weight, Fraction(1)) for weight in missed if category.absence == "lowest"]
            grades.sort(key=lambda pair: (pair[1], -pair[0]))
            average = mean(grades[min(category.drop, len(grades) - 1) :])
            waits = any(is_open or cell in (WAITING, UNMARKED) for _weight, cell, is_open in own)
            if name and own and (category.minimum or category.absence == "blocks"):
                waits |= all(cell is None for _weight, cell, _open in own)
            blocked |= bool(missed) and category.absence == "blocks"
            if category.minimum:
                held_back |= bool(missed) and not waits if average is None else average < category.minimum
            provisional |= waits
            means += [] if average is None else [(category.weight, average)]
        if self.categories:
            provisional |= attended == WAITING
            held_back |= is_grade(attended) and attended < CLASSES
        if student in self.by_hand:
            return Standing(cells, Fraction(self.by_hand[student]), False, blocked)
        grade = None if blocked or not means else Fraction(min(rounded(mean(means), 1), 4 if held_back else 10))
        return Standing(cells, grade, provisional, blocked)

    def has_moved(self, student):
        line = self.recorded.get(student)
        return bool(line) and self.standing(student).for_catalog not in (line.says, line.gradebook_said)

    def next_catalog(self):
        lines = {}
        for student in self.enrolled:
            now, earlier = self.standing(student).for_catalog, self.recorded.get(student)
            if not earlier or self.has_moved(student):
                lines[student] = Line(now, now)
            elif not earlier.passed:
                lines[student] = Line(now if earlier.worked_since or not isinstance(now, int) else ABSENT, now)
        return lines
