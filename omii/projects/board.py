"""A project's class by stages, with who is late, stuck or waiting. It marks nothing."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from exercises.engine.quantity import Step
from omii.courses.models import Enrolment
from omii.exams.models import Attempt, Exam
from omii.exams.schedule import Timetable
from omii.projects.models import ChangeRequest, Progress, Stage, StageState
from omii.projects.stages import StageProgress

STUCK_AFTER_MISSES = 3
STUCK_AFTER = timedelta(days=14)


@dataclass(frozen=True)
class BoardCell:
    progress: StageProgress
    days_late: int
    hardest: Step | None
    """The answer with the most wrong tries, unless the problem no longer has it."""

    @property
    def is_overdue(self) -> bool:
        return bool(self.days_late) and not self.progress.is_in

    @property
    def has_many_misses(self) -> bool:
        return self.progress.misses >= STUCK_AFTER_MISSES


@dataclass(frozen=True)
class BoardRow:
    enrolment: Enrolment
    attempt: Attempt | None
    cells: list[BoardCell]
    idle_days: int
    """How long they have left an open stage alone, once that is long enough to count as stuck; else 0."""
    asks_to_go_back: bool

    @property
    def is_late(self) -> bool:
        return any(cell.is_overdue for cell in self.cells)

    @property
    def is_stuck(self) -> bool:
        is_running = self.attempt is not None and self.attempt.submitted_at is None
        return is_running and (bool(self.idle_days) or any(cell.has_many_misses for cell in self.cells))

    @property
    def is_waiting(self) -> bool:
        """Whether the next move is the teacher's."""
        return self.asks_to_go_back or any(cell.progress.state == StageState.AWAITING for cell in self.cells)


def board_rows(
    exam: Exam, stages: Sequence[Stage], steps: Mapping[str, Step], enrolments: Iterable[Enrolment], at: datetime
) -> list[BoardRow]:
    asking = set(ChangeRequest.objects.filter(attempt__exam=exam, granted=None).values_list("attempt", flat=True))
    attempts = {each.student_id: each for each in exam.attempts.filter(is_preview=False)}
    stored = dict(Progress.objects.filter(attempt__exam=exam).values_list("attempt", "stages"))
    timetable, rows = Timetable([exam]), []
    for enrolment in enrolments:
        attempt = attempts.get(enrolment.student_id)
        window = timetable.window(exam, enrolment.student_id, enrolment.group)
        now = min(at, (attempt and attempt.submitted_at) or window.closes_at or at)
        progress = [StageProgress.of(stored.get(attempt.pk, {}) if attempt else {}, stage.letter) for stage in stages]
        cells = [
            BoardCell(each, each.days_late(window.due(stage.due_at), now), steps.get(each.hardest))
            for each, stage in zip(progress, stages, strict=True)
        ]
        idle = _idle_days(attempt, progress, at) if attempt else 0
        rows.append(BoardRow(enrolment, attempt, cells, idle, bool(attempt and attempt.pk in asking)))
    return rows


def _idle_days(attempt: Attempt, progress: Iterable[StageProgress], at: datetime) -> int:
    has_work = any(each.state in (StageState.WORKING, StageState.RETURNED) for each in progress)
    idle = at - (attempt.saved_at or attempt.started_at)
    return idle.days if has_work and attempt.submitted_at is None and idle >= STUCK_AFTER else 0
