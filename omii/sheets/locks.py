"""The locks under which sheets are ordered, marked and scanned. A test is always locked before its batch."""

from omii.exams.models import Exam
from omii.sheets.models import Batch, Sheet


def lock_exam(exam_id: int) -> None:
    """Lock a test to the end of the transaction. A regrade or a void waits for the same lock."""
    Exam.objects.select_for_update(no_key=True).get(pk=exam_id)


def locked_batch(batch_id: int) -> Batch:
    return Batch.objects.select_for_update().get(pk=batch_id)


def lock_for_marking(sheet: Sheet) -> None:
    """Take the locks under which a sheet's attempt is made, and read which attempt it has by now."""
    # The test's lock keeps two sheets of one student from taking the same number; the batch's holds off its deletion.
    lock_exam(sheet.batch.exam_id)
    locked_batch(sheet.batch_id)
    sheet.refresh_from_db(fields=["attempt"])
