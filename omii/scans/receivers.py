"""Keeps the scans true to what is done with their sheets and keys elsewhere."""

from uuid import uuid4

from django.dispatch import receiver

from omii.exams.corrections import keys_chosen
from omii.exams.grade_record import Cause, grade_recorded
from omii.exams.models import Attempt, Change, Exam
from omii.scans.models import Reading, ScannedSheet, SheetState
from omii.sheets.models import Sheet
from omii.sheets.signals import sheet_unmarked


@receiver(grade_recorded)
def _follow_the_attempt(attempt: Attempt, cause: Cause | None, **_others: object) -> None:
    """The pages are the attempt's student's, and a sheet that a person has marked needs no review."""
    if cause and cause.kind == Change.PAPER:
        scanned = ScannedSheet.objects.filter(code__in=Sheet.objects.filter(attempt=attempt).values("code"))
        scanned.update(student=attempt.student_id)
        # When the scan itself is being marked, its state and readings are written after this.
        if scanned.exclude(state=SheetState.MARKED).update(state=SheetState.TYPED):
            Reading.objects.filter(page__sheet__in=scanned).update(needs_review=False)
    elif cause and cause.kind == Change.RESTORE and attempt.on_paper:
        _settle_again(attempt.exam, key=str(attempt.exam_id))


@receiver(sheet_unmarked)
def _leave_out(sheet: Sheet, **_others: object) -> None:
    """Leave out a sheet whose marks were taken back, or its next scan would mark it again."""
    ScannedSheet.objects.filter(code=sheet.code).update(state=SheetState.LEFT_OUT)
    Reading.objects.filter(page__sheet__code=sheet.code).update(needs_review=False, given=None)


@receiver(keys_chosen)
def _review_by_the_new_key(exam: Exam, **_others: object) -> None:
    """A box that nobody saw, because it was right, must be seen if it now loses points."""
    _settle_again(exam, key=uuid4().hex)


def _settle_again(exam: Exam, key: str) -> None:
    if ScannedSheet.objects.filter(batch__exam=exam).exists():
        # The jobs load the typesetter, which most processes never need.
        from omii.jobs.queue import enqueue
        from omii.scans.jobs import SETTLE

        enqueue(SETTLE, {"exam_id": exam.pk}, key=key)
