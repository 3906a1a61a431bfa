"""Which boxes each reviewer gets, and what they decide about boxes, sheets and pages."""

from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.reading import Unreadable, is_blank
from exercises.typesetting.page_layout import printed_code
from omii.accounts.models import User
from omii.exams.models import Exam
from omii.scans.jobs import read_pages
from omii.scans.models import Page, PageState, Reading, ScannedSheet, SheetState
from omii.scans.settling import settle_sheet
from omii.scans.sorting import replace_image
from omii.sheets.locks import lock_exam
from omii.sheets.models import Sheet
from omii.sheets.variants import versions_of
from omii.site.answers.saving import storable
from omii.site.refusals import RefusedError

AT_ONCE = 24
LONGEST_TEXT = 2400
CLAIM_LASTS = timedelta(minutes=10)
CAN_BE_ACCEPTED = (SheetState.INCOMPLETE, SheetState.BLANK, SheetState.SECOND)


def readings_for(reviewer: User) -> QuerySet[Reading]:
    return Reading.objects.filter(page__sheet__in=ScannedSheet.objects.reached_by(reviewer))


def to_review(reviewer: User, exam: Exam) -> QuerySet[Reading]:
    return readings_for(reviewer).filter(page__pile__exam=exam, needs_review=True)


@transaction.atomic
def take_boxes(reviewer: User, exam: Exam, *, at: datetime, from_others: bool = False) -> list[Reading]:
    """Claim the next boxes that no colleague holds. Those of one question come together, which reads fastest."""
    lock_exam(exam.pk)
    free = to_review(reviewer, exam)
    if not from_others:
        free = free.filter(Q(held_by=None) | Q(held_by=reviewer) | Q(held_until__lte=at))
    taken = list(free.select_related("page__sheet").order_by("position", "key", "pk")[:AT_ONCE])
    Reading.objects.filter(page__pile__exam=exam, held_by=reviewer).update(held_by=None, held_until=None)
    Reading.objects.filter(pk__in=[each.pk for each in taken]).update(held_by=reviewer, held_until=at + CLAIM_LASTS)
    return taken


def why_unreadable(reading: Reading, text: str) -> str:
    """Why a text would earn nothing whatever the key is. Empty for a text that can be marked."""
    assert reading.page.sheet
    sheet = Sheet.objects.select_related("batch").get(code=reading.page.sheet.code)
    version = versions_of(sheet.batch)[(sheet.questions or [])[reading.position - 1]["version"]]
    read = None if is_blank(text) else version.problem.steps[reading.key].read(text, get_language())
    return read.cause(get_language()) if isinstance(read, Unreadable) else ""


@transaction.atomic
def check(reading: Reading, text: str, *, seen: str, by: User, at: datetime) -> None:
    """Record what a box holds. `seen` is the text that the reviewer was shown."""
    lock_exam(reading.page.pile.exam_id)
    reading.refresh_from_db()
    text = storable(text.strip(), LONGEST_TEXT)
    if reading.checked not in (None, seen, text) and reading.checked_by_id != by.pk:
        message = _("%(name)s has just read this as shown now. Confirm that, or type yours again.")
        raise RefusedError(message % {"name": reading.checked_by or "?"})
    reading.checked, reading.checked_by = text, by
    reading.save(update_fields=["checked", "checked_by"])
    settle_sheet(ScannedSheet.objects.get(pages=reading.page_id), by=by, at=at)
    reading.refresh_from_db()


@transaction.atomic
def decide(scanned: ScannedSheet, seen: str, *, counts: bool, student: User | None, by: User, at: datetime) -> None:
    """Leave a sheet out, give it a student, or count it in spite of the state that was `seen`."""
    lock_exam(scanned.batch.exam_id)
    scanned.refresh_from_db()
    if scanned.state != seen or seen in (SheetState.MARKED, SheetState.TYPED):
        raise RefusedError(_("This sheet has changed since you opened it. Nothing was done."))
    if not counts:
        scanned.state = SheetState.LEFT_OUT
    elif student and student.pk != scanned.student_id:
        scanned.student, scanned.accepted = student, [each for each in scanned.accepted if each != SheetState.SECOND]
    elif seen in CAN_BE_ACCEPTED:
        scanned.accepted = [*scanned.accepted, seen]
    if counts and seen == SheetState.LEFT_OUT:
        scanned.state, scanned.accepted = SheetState.INCOMPLETE, []
    scanned.save()
    settle_sheet(scanned, by=by, at=at)


@transaction.atomic
def pick(page: Page, sheet: Sheet, number: int) -> None:
    """Have a page that was set aside read as this page of this sheet."""
    _lock_aside(page)
    page.state, page.tries, page.picked = PageState.WAITING, 0, printed_code(str(sheet), number)
    page.save()
    read_pages(page.pile, [page])


@transaction.atomic
def dismiss(page: Page) -> None:
    _lock_aside(page)
    replace_image(page, None)
    page.state = PageState.DISMISSED
    page.save()


def _lock_aside(page: Page) -> None:
    lock_exam(page.pile.exam_id)
    page.refresh_from_db()
    if page.state != PageState.ASIDE:
        raise RefusedError(_("Somebody has already dealt with this page."))
