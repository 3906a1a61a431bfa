"""The rule that makes a final grade from a student's cells, and the steps that it took. docs/grades.md states it.

Nothing here reads the database. Each figure is rounded to two decimals, and the next is computed from that one.
"""

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from omii.courses.models import Scale
from omii.reports.columns import Cell, ColumnRole, GradeColumn
from omii.reports.final import CENT, PASS_GRADE, PASS_PERCENT, final_grade, in_cents, whole


class Fate(StrEnum):
    """How one cell counts in its category. The last three are what a category can do with an absence."""

    COUNTED = "counted"
    DROPPED = "dropped"
    WAITING = "waiting"
    WEIGHTLESS = "weightless"
    LOWEST = "lowest"
    LEFT_OUT = "left_out"
    BLOCKS = "blocks"


class CategoryRule(NamedTuple):
    name: str
    weight: Decimal
    places: Sequence[int]
    """The positions of its columns in the gradebook."""
    absence: Fate = Fate.LEFT_OUT
    drop: int = 0
    minimum: Decimal | None = None
    most_missed: int | None = None
    """The absences and fails that are allowed in its attendance and pass/fail columns; None allows any number."""


class Scheme(NamedTuple):
    scale: str
    columns: Sequence[GradeColumn]
    categories: Sequence[CategoryRule]
    plain: bool = False
    """Whether the course has no categories of its own. One without a name then holds every column."""

    @property
    def sums_points(self) -> bool:
        return self.plain and self.scale == Scale.POINTS

    @property
    def lowest(self) -> Decimal:
        return Decimal("1.00" if self.scale == Scale.ROMANIAN else "0.00")

    @property
    def highest(self) -> Decimal:
        return Decimal("10.00" if self.scale == Scale.ROMANIAN else "100.00")


class ByHand(NamedTuple):
    """A final grade that a teacher set in place of the computed one."""

    grade: Decimal
    passed: bool
    reason: str


class Grading(NamedTuple):
    """All that a course's final grades rest on, besides the cells."""

    scheme: Scheme
    by_hand: Mapping[int, ByHand]
    """The final grades that were set by hand, by the student's id."""


class Line(NamedTuple):
    """One cell, and the value with which it counts in its category's mean."""

    column: GradeColumn
    cell: Cell
    fate: Fate
    value: Decimal | None = None


class Part(NamedTuple):
    """One category's share in one student's grade."""

    category: CategoryRule
    lines: list[Line]
    mean: Decimal | None
    waiting: bool


class Obstacle(NamedTuple):
    """Something that stops a pass whatever the mean: `absent`, `minimum` or `missed`."""

    code: str
    name: str
    figure: Decimal | int | None = None
    limit: Decimal | int | None = None


class Result(NamedTuple):
    """A student's final result, with every step towards it."""

    grade: Decimal | None
    """The final grade. It is None where nothing counts yet, or where an absence leaves the student without one."""
    passed: bool
    provisional: bool
    """Whether something that counts has no grade yet."""
    obstacles: list[Obstacle]
    parts: list[Part]
    mean: Decimal | None = None
    """The mean before the bonus. Where points are summed, it is their sum."""
    bonus: Decimal = Decimal(0)
    basis: Decimal | None = None
    """The mean with the bonus. On the points scale, it is the points on offer."""
    by_hand: ByHand | None = None


class Need(NamedTuple):
    """A grade that is enough for a pass if it is earned in each of the columns; None where no grade is."""

    grade: Decimal | None
    columns: list[GradeColumn]


def plain_scheme(scale: str, columns: Sequence[GradeColumn], absence: str) -> Scheme:
    """One weighted mean of all columns."""
    places = [n for n, column in enumerate(columns) if column.role != ColumnRole.BONUS]
    return Scheme(scale, columns, [CategoryRule("", Decimal(1), places, Fate(absence))], plain=True)


def result_of(scheme: Scheme, cells: Sequence[Cell], by_hand: ByHand | None = None) -> Result:
    """The final result of the student who has these cells, one for each of the scheme's columns."""
    parts = [_part(scheme, category, cells) for category in scheme.categories if category.places]
    obstacles = [obstacle for part in parts for obstacle in _obstacles(part)]
    bonuses = [cell for column, cell in zip(scheme.columns, cells, strict=True) if column.role == ColumnRole.BONUS]
    provisional = any(part.waiting for part in parts) or any(cell.is_to_come for cell in bonuses)
    bonus = sum((cell.grade for cell in bonuses if cell.grade), Decimal(0))
    result = Result(None, False, provisional, obstacles, parts, bonus=bonus)
    if not any(obstacle.code == "absent" for obstacle in obstacles):
        result = _summed(result) if scheme.sums_points else _averaged(scheme, result)
    if by_hand:
        return result._replace(grade=by_hand.grade, passed=by_hand.passed, provisional=False, by_hand=by_hand)
    return result


def still_needed(scheme: Scheme, cells: Sequence[Cell]) -> Need | None:
    """What would bring a pass, if nothing more is missed. None where no grade is to come, or its points are unknown."""
    lines = [line for part in result_of(scheme, cells).parts if _matters(part.category) for line in part.lines]
    columns = [line.column for line in lines if line.fate == Fate.WAITING and line.column.weight]
    if not columns or scheme.sums_points:
        return None

    def passes_with(cents: int) -> bool:
        hoped = Cell("graded", cents * CENT, out_of=100)
        filled = [hoped if c.is_to_come and k in columns else c for k, c in zip(scheme.columns, cells, strict=True)]
        return result_of(scheme, filled).passed

    grades = range(int(100 * scheme.lowest), int(100 * scheme.highest) + 1)
    least = bisect_left(grades, True, key=passes_with)
    return Need(grades[least] * CENT if least < len(grades) else None, columns)


def _matters(category: CategoryRule) -> bool:
    return bool(category.weight) or category.minimum is not None


def _part(scheme: Scheme, category: CategoryRule, cells: Sequence[Cell]) -> Part:
    pairs = [(scheme.columns[n], cells[n]) for n in category.places]
    lines = [_line(scheme, category, column, cell) for column, cell in pairs if cell.state != "not_set"]
    if category.drop:
        # Of equal grades the heavier goes, which is better for the student. One grade always stays.
        ranked = sorted((line.value, -line.column.weight, n) for n, line in enumerate(lines) if line.value is not None)
        for *_rank, n in ranked[:-1][: category.drop]:
            lines[n] = lines[n]._replace(fate=Fate.DROPPED, value=None)
    mean = _mean((line.column.weight, line.value) for line in lines)
    waiting = any(
        line.fate == Fate.WAITING or (line.cell.provisional and line.fate != Fate.WEIGHTLESS) for line in lines
    )
    if not scheme.plain and _matters(category) and (category.minimum is not None or category.absence == Fate.BLOCKS):
        # An exam that only other groups have had so far is still ahead of this student.
        states = {cell.state for column, cell in pairs if column.weight}
        waiting = waiting or states == {"not_set"}
    return Part(category, lines, mean, waiting)


def _line(scheme: Scheme, category: CategoryRule, column: GradeColumn, cell: Cell) -> Line:
    if not (column.weight and _matters(category)):
        is_awaited = cell.is_to_come and column.role == ColumnRole.CONDITION and category.most_missed is not None
        return Line(column, cell, Fate.WAITING if is_awaited else Fate.WEIGHTLESS)
    if cell.state == "absent":
        return Line(column, cell, category.absence, scheme.lowest if category.absence == Fate.LOWEST else None)
    if cell.grade is None:
        return Line(column, cell, Fate.WAITING)
    if scheme.scale == Scale.POINTS and not scheme.plain:
        # Categories cannot be weighed in points that differ from test to test, so each becomes a percentage.
        share = cell.grade / Decimal(f"{cell.out_of:.9f}") if cell.out_of else Decimal(1)
        return Line(column, cell, Fate.COUNTED, in_cents(100 * share))
    return Line(column, cell, Fate.COUNTED, cell.grade)


def _mean(weighted: Iterable[tuple[Decimal, Decimal | None]]) -> Decimal | None:
    counted = [(weight, value) for weight, value in weighted if weight and value is not None]
    if not counted:
        return None
    return in_cents(sum((weight * value for weight, value in counted), Decimal(0)) / sum(w for w, _value in counted))


def _obstacles(part: Part) -> list[Obstacle]:
    category = part.category
    found = [Obstacle("absent", line.column.title) for line in part.lines if line.fate == Fate.BLOCKS]
    if category.minimum is not None and not found:
        # Somebody whose absences were all left out has reached no minimum.
        missed_all = not part.waiting and any(line.fate == Fate.LEFT_OUT for line in part.lines)
        if missed_all if part.mean is None else part.mean < category.minimum:
            found.append(Obstacle("minimum", category.name, part.mean, category.minimum))
    if category.most_missed is not None and (n := sum(line.cell.missed for line in part.lines)) > category.most_missed:
        found.append(Obstacle("missed", category.name, n, category.most_missed))
    return found


def _averaged(scheme: Scheme, result: Result) -> Result:
    mean = _mean((part.category.weight, part.mean) for part in result.parts)
    if mean is None:
        return result
    total = min(mean + result.bonus, scheme.highest) if result.bonus else mean
    if scheme.scale == Scale.ROMANIAN:
        # A catalog has no failing grade above 4.
        grade = min(whole(total), Decimal(PASS_GRADE - 1)) if result.obstacles else whole(total)
        return result._replace(grade=grade, passed=grade >= PASS_GRADE, mean=mean, basis=total)
    basis = scheme.highest if scheme.scale == Scale.POINTS else total
    return result._replace(grade=total, passed=total >= PASS_PERCENT and not result.obstacles, mean=mean, basis=basis)


def _summed(result: Result) -> Result:
    lines = [line for part in result.parts for line in part.lines]
    earned = [(line.column.weight, line.value, line.cell.out_of) for line in lines if line.value is not None]
    if not (final := final_grade(Scale.POINTS, earned)):
        return result
    total = final.grade + result.bonus
    passed = 100 * total >= PASS_PERCENT * final.basis
    return result._replace(grade=total, passed=passed, mean=final.grade, basis=final.basis)
