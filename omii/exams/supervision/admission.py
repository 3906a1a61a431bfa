"""Whether a request may start, see or change a running attempt: its network, its browser, then its device."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from omii.exams.models import Attempt, Exam
from omii.exams.supervision import devices
from omii.exams.supervision.models import Device
from omii.exams.supervision.safe_browser import is_safe
from omii.exams.supervision.visits import Visit
from omii.site.database.plain_sql import Columns
from omii.site.ip_addresses import is_within

PLACE_RULES = Columns(Exam, "e", "networks", "config_keys")
"""The columns of the test `e` that `check_place` reads. An empty one sets no rule."""
RULE_COLUMNS = f"t.device, t.is_preview, e.id, {PLACE_RULES}"
"""What `admit_save` needs of the attempt `t` and the test `e`. A save reads them along with its answers."""


@dataclass
class BarredError(Exception):
    """The test's supervision does not let a request in."""

    cause: str
    way_in: str = ""
    """The address of the page on which the student can mend it."""


def check_place(visit: Visit, exam_id: int, networks: str, config_keys: str) -> None:
    if networks and not is_within(visit.address, networks):
        text = _("This test can be taken only from the exam's network, and your address (%(address)s) is outside it.")
        raise BarredError(text % {"address": visit.address or _("unknown")})
    if config_keys and not is_safe(visit.request, config_keys):
        cause = _("This test can be taken only in Safe Exam Browser, with your teacher's settings.")
        raise BarredError(cause, reverse("exams:safe_browser", args=[exam_id]))


def bar_to_starting(visit: Visit, exam: Exam) -> BarredError | None:
    try:
        check_place(visit, exam.pk, exam.networks, exam.config_keys)
    except BarredError as bar:
        return bar
    return None


def admit(visit: Visit, attempt: Attempt, at: datetime, *, to_send: bool = False) -> Device | None:
    """Raise BarredError unless the request may work on the attempt.

    With `to_send`, a replaced device may deliver what waits on it, and its record is returned.
    """
    if attempt.is_preview:
        return None
    check_place(visit, attempt.exam_id, attempt.exam.networks, attempt.exam.config_keys)
    if devices.holds(visit, attempt, at):
        return None
    if to_send and (former := devices.handing_over(visit, attempt, at)):
        return former
    raise BarredError(_("The test is open on another device."), reverse("exams:device", args=[attempt.pk]))


def admit_save(visit: Visit, attempt: Attempt, row: Sequence[Any], at: datetime) -> Device | None:
    """Admit a save by a row that ends with `RULE_COLUMNS`. The device that holds the attempt costs no query."""
    device, is_preview, exam_id, networks, config_keys = row[-5:]
    if is_preview:
        return None
    if device == visit.digest:
        check_place(visit, exam_id, networks, config_keys)
        return None
    whole = Attempt.objects.select_related("exam", "student").get(pk=attempt.pk)
    former = admit(visit, whole, at, to_send=True)
    attempt.device = whole.device
    return former


def device_news(visit: Visit, attempt: Attempt) -> dict[str, object]:
    """Tell an open page that its attempt has moved to another device, or has had answers from one."""
    if not (attempt.device or attempt.submitted_at) and attempt.exam.access_code:
        # The attempt was started by release 0.1.0, which recorded no device, so it belongs to the page that is open.
        devices.holds(visit, attempt, timezone.now())
    news: dict[str, object] = {"handovers": attempt.handovers} if attempt.handovers else {}
    if attempt.device not in ("", visit.digest) and devices.checks_devices(attempt):
        news["moved"] = True
    return news
