"""One device holds an attempt at a time. These are the ways in which it passes to another."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.models import Attempt, NewDevices
from omii.exams.schedule import access_code_for
from omii.exams.supervision.codes import code_refusal
from omii.exams.supervision.models import Device, Entry
from omii.exams.supervision.visits import Visit
from omii.site.answers.saving import Saved, text_to_store
from omii.site.refusals import RefusedError

HANDOVER = timedelta(minutes=2)
"""How long a replaced device may go on sending what waits on it, from its first save."""
MAX_ENTRIES = 50
"""Past this many devices in one attempt's log, the access code lets no more in, and only a supervisor can."""
MAX_WAITING = 3
"""Of the devices that ask to continue one attempt, supervisors see this many of the newest."""

ADMITTED = (Entry.FIRST, Entry.FREE, Entry.CODE, Entry.CONSENT)


def code_for_new_device(attempt: Attempt) -> str:
    """The code that lets a new device in, or an empty string where none does."""
    return access_code_for(attempt.exam, attempt.student) if attempt.exam.new_devices == NewDevices.CODE else ""


def checks_devices(attempt: Attempt) -> bool:
    return attempt.exam.new_devices == NewDevices.CONSENT or bool(code_for_new_device(attempt))


def holds(visit: Visit, attempt: Attempt, at: datetime) -> bool:
    """Whether this device holds the attempt. It takes one that has no device, or whose test checks none."""
    if attempt.device == visit.digest or attempt.is_preview:
        return True
    with transaction.atomic():
        if Attempt.objects.filter(pk=attempt.pk, device="").update(device=visit.digest):
            attempt.device = visit.digest
            log_first(visit, attempt, at)
            return True
        if _lock(attempt) != visit.digest:
            if checks_devices(attempt):
                return False
            known = list(attempt.devices.filter(entry__in=ADMITTED).values_list("digest", flat=True))
            if visit.digest not in known and len(known) < MAX_ENTRIES:
                attempt.devices.filter(entry=Entry.WAITING, digest=visit.digest).delete()
                _log(visit, attempt, Entry.FREE, at)
        _pass_to(attempt, visit.digest)
    return True


def log_first(visit: Visit, attempt: Attempt, at: datetime) -> None:
    _log(visit, attempt, Entry.FIRST, at)


def arrive(visit: Visit, attempt: Attempt, typed: str, at: datetime) -> None:
    """Give an attempt to the device that pressed Start. If it was running elsewhere, a typed code takes it over."""
    if not holds(visit, attempt, at) and typed and code_for_new_device(attempt):
        take_over(visit, attempt, typed, at)


def take_over(visit: Visit, attempt: Attempt, typed: str, at: datetime) -> None:
    """Pass the attempt to this device by the access code, or raise RefusedError."""
    code = code_for_new_device(attempt)
    if not code or attempt.devices.count() >= MAX_ENTRIES:
        raise RefusedError(_("Only a supervisor can let this device in."))
    if cause := code_refusal(attempt.exam, attempt.student, typed, code=code, at=at):
        raise RefusedError(cause)
    with transaction.atomic():
        if _lock(attempt) != visit.digest:
            attempt.devices.filter(entry=Entry.WAITING, digest=visit.digest).delete()
            _log(visit, attempt, Entry.CODE, at)
            _pass_to(attempt, visit.digest)


@transaction.atomic
def ask(visit: Visit, attempt: Attempt, at: datetime) -> Device:
    """Put the device before the supervisors. Asking twice gives one request."""
    _lock(attempt)
    waiting = attempt.devices.filter(entry=Entry.WAITING)
    device = waiting.filter(digest=visit.digest).first() or _log(visit, attempt, Entry.WAITING, at)
    waiting.filter(pk__in=list(waiting.order_by("-pk").values_list("pk", flat=True)[MAX_WAITING:])).delete()
    return device


@transaction.atomic
def decide(device: Device, *, admit: bool, by: User, at: datetime) -> None:
    """Let a waiting device take over, or turn it away. Raises RefusedError where there is nothing left to decide."""
    _lock(device.attempt)
    if not Attempt.objects.running(at).filter(pk=device.attempt_id).exists():
        raise RefusedError(_("The attempt has ended, so nothing was changed."))
    waiting = Device.objects.filter(pk=device.pk, entry=Entry.WAITING)
    if not waiting.update(entry=Entry.CONSENT if admit else Entry.REFUSED, by=by, at=at):
        raise RefusedError(_("This device is no longer waiting, so nothing was changed."))
    if admit:
        _pass_to(device.attempt, device.digest)


def handing_over(visit: Visit, attempt: Attempt, at: datetime) -> Device | None:
    """The record of a device that held the attempt before, while it may still send what waits on it."""
    device = attempt.devices.filter(digest=visit.digest, entry__in=ADMITTED).last()
    return device if device and at <= (device.handed_over_at or at) + HANDOVER else None


def note_handover(device: Device, saved: Sequence[Saved], at: datetime) -> None:
    """Log what a replaced device sent. A text that lost to a newer answer is kept here for the teacher."""
    for each in saved:
        assert each.step is not None
        text = text_to_store(each.step, each.edit.text)
        device.handed_over[str(each.edit.answer_id)] = {"text": text, "used": not each.clash}
    device.handed_over_at = device.handed_over_at or at
    device.save(update_fields=["handed_over", "handed_over_at"])
    if not all(each.clash for each in saved):
        Attempt.objects.filter(pk=device.attempt_id).update(handovers=F("handovers") + 1)


def _lock(attempt: Attempt) -> str:
    """Lock the attempt as a save does, and give the device that holds it."""
    return Attempt.objects.select_for_update().values_list("device", flat=True).get(pk=attempt.pk)


def _pass_to(attempt: Attempt, digest: str) -> None:
    attempt.device = digest
    Attempt.objects.filter(pk=attempt.pk).update(device=digest)


def _log(visit: Visit, attempt: Attempt, entry: Entry, at: datetime) -> Device:
    address = str(visit.address or "")
    return attempt.devices.create(digest=visit.digest, browser=visit.browser, address=address, entry=entry, at=at)
