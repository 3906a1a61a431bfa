"""What a teacher does with a batch: ask for it, cancel it, have it printed again, delete it."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from random import SystemRandom
from uuid import UUID

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.typesetting.paper import KEYS_AT_ONCE, MOST_PROBLEMS, Heading, sheets_at_once
from omii.accounts.models import User
from omii.courses.models import Enrolment
from omii.exams.dealing import slots_of
from omii.exams.models import Exam
from omii.sheets import printing
from omii.sheets.codes import new_code
from omii.sheets.locks import lock_exam, locked_batch
from omii.sheets.models import KEPT_FOR, Batch, Packing, PrintTask, Sheet, Stage, State
from omii.sheets.rooms import rooms_of, seat_in_order
from omii.sheets.states import drop_pieces, move_to
from omii.sheets.variants import stored_slots
from omii.site.refusals import RefusedError

MOST_AT_ONCE = 10
"""The most batches of one course that may be waiting or running."""


@dataclass(frozen=True)
class Order:
    heading: Heading
    students: Sequence[Enrolment] = ()
    anonymous: int = 0
    packing: str = Packing.PDF
    site: str = ""
    request_id: UUID | None = None
    rooms: Sequence[tuple[str, int]] = ()
    """The name of each room and its seats, in the order in which they are filled."""


@transaction.atomic
def order(exam: Exam, wanted: Order, *, by: User, at: datetime) -> Batch:
    """Make a batch and queue its printing. A form that is sent twice makes one batch."""
    lock_exam(exam.pk)
    if wanted.request_id and (same := exam.batches.filter(request_id=wanted.request_id).first()):
        return same
    slots, count = slots_of(exam), len(wanted.students) + wanted.anonymous
    if not slots:
        raise RefusedError(_("This test has no problems yet."))
    if count * (problems := sum(slot.count for slot in slots)) > MOST_PROBLEMS:
        message = _("Ask for fewer sheets at a time: with this many problems, the limit is %(most)s.")
        raise RefusedError(message % {"most": MOST_PROBLEMS // problems})
    batch = Batch(
        exam=exam,
        made_by=by,
        made_at=at,
        request_id=wanted.request_id,
        count=count,
        packing=wanted.packing,
        heading=asdict(wanted.heading),
        site=wanted.site,
        slots=stored_slots(slots),
        shuffle=exam.shuffle,
        state_at=at,
    )
    _refuse_if_busy(exam)
    batch.save()
    batch.versions.add(*{version.pk for slot in slots for version in slot.versions})
    sheets = [Sheet(student=e.student, name=str(e.student), group=e.group) for e in wanted.students]
    sheets += [Sheet() for _n in range(wanted.anonymous)]
    for number, (sheet, code) in enumerate(zip(sheets, _unused_codes(count), strict=True), 1):
        sheet.batch, sheet.number, sheet.code = batch, number, code
    seat_in_order(sheets, wanted.rooms)
    Sheet.objects.bulk_create(sheets)
    _begin(batch)
    return batch


@transaction.atomic
def print_again(batch_id: int, packing: str, *, at: datetime) -> None:
    """Print the same sheets again. The key and the solutions follow the last regrade and the present tolerance."""
    batch = locked_batch(batch_id)
    if batch.state != State.PRINTING:
        _refuse_if_busy(batch.exam)
        batch.packing = packing
        move_to(batch, State.PRINTING, at)
        _begin(batch)


def renew_files(exam: Exam, *, at: datetime) -> None:
    """Print again the batches that have files or are getting them, since their key has changed."""
    for batch in exam.batches.select_for_update().filter(state__in=[State.READY, State.PRINTING]).order_by("pk"):
        move_to(batch, State.PRINTING, at)
        _begin(batch)


@transaction.atomic
def cancel(batch_id: int, *, at: datetime) -> None:
    if (batch := locked_batch(batch_id)).state == State.PRINTING:
        move_to(batch, State.CANCELLED, at)


@transaction.atomic
def delete(batch_id: int) -> None:
    batch = locked_batch(batch_id)
    if batch.sheets.filter(attempt__isnull=False).exists():
        raise RefusedError(_("Some of these sheets are marked, so they cannot be deleted."))
    drop_pieces(batch)
    batch.delete()


def clear_old(*, at: datetime) -> None:
    """Delete the files of old batches. The variants stay, so the sheets can still be marked and printed again."""
    old = Batch.objects.filter(state=State.READY, state_at__lt=at - KEPT_FOR)
    for batch_id in list(old.values_list("pk", flat=True)):
        with transaction.atomic():
            for batch in old.select_for_update().filter(pk=batch_id):
                move_to(batch, State.CLEARED, at)


def _refuse_if_busy(exam: Exam) -> None:
    if Batch.objects.filter(exam__course=exam.course_id, state=State.PRINTING).count() >= MOST_AT_ONCE:
        raise RefusedError(_("This course has ten sets of sheets being prepared. Wait for one, or cancel one."))


def _unused_codes(count: int) -> list[str]:
    rng, codes = SystemRandom(), set[str]()
    while len(codes) < count:
        drawn = {new_code(rng) for _n in range(min(count - len(codes), 500))}
        codes |= drawn - set(Sheet.objects.filter(code__in=drawn).values_list("code", flat=True))
    return list(codes)


def _begin(batch: Batch) -> None:
    answers = dict(batch.versions.values_list("pk", "template__answer_count"))
    sizes = [max(answers[pk] for pk in slot["versions"]) for slot in batch.slots for _n in range(slot["count"])]
    ends = [room.last for room in rooms_of(batch)]
    pieces = list(_plan(batch.count, sheets_at_once(sizes), KEYS_AT_ONCE // max(sum(sizes), 1), ends))
    for number, piece in enumerate(pieces):
        piece.batch, piece.number = batch, number
    printing.queue(batch, PrintTask.objects.bulk_create(pieces))


def _plan(count: int, at_once: int, keys_at_once: int, ends: Sequence[int] = ()) -> Iterator[PrintTask]:
    keyed = 0
    for first, last in _spans(count, at_once, ends):
        yield PrintTask(stage=Stage.SHEETS, first=first, last=last)
        if last < count and last - keyed >= keys_at_once:
            yield PrintTask(stage=Stage.KEY, first=keyed + 1, last=last)
            keyed = last
    # These two are listed before the key's last part, or they would wait for it.
    yield PrintTask(stage=Stage.BINDING, first=1, last=count, binds="solutions")
    yield PrintTask(stage=Stage.BINDING, first=1, last=count, binds="sheets")
    yield PrintTask(stage=Stage.KEY, first=keyed + 1, last=count)
    yield PrintTask(stage=Stage.BINDING, first=1, last=count, binds="key")


def _spans(count: int, at_once: int, ends: Sequence[int]) -> Iterator[tuple[int, int]]:
    """The first and last sheet of each piece. They shrink towards the end, so that the workers finish together.

    No piece goes past the end of a room, so that each room's file is bound from whole pieces.
    """
    first = 1
    while first <= count:
        left = count - first + 1
        size = left if count <= at_once else min(at_once, left, max(2, (left + 1) // 2))
        size = min([size, *(end - first + 1 for end in ends if end >= first)])
        yield first, first + size - 1
        first += size
