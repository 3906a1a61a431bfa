"""Takes in a scanned file in parts, since a copier's PDF is often larger than one request may be."""

import secrets
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path

from django.db import transaction
from django.utils.translation import gettext as _

from exercises import scanning
from exercises.scanning.refusals import MAX_BYTES
from omii.accounts.models import User
from omii.exams.models import Exam
from omii.scans.jobs import start_reading
from omii.scans.models import FOLDER, Pile, PileState, shown_name
from omii.site.outages.disk import disk_state
from omii.site.refusals import RefusedError

PART_BYTES = 8_000_000
MOST_WAITING = 1000
"""Files of one test that may be arriving or waiting to be read."""


def begin(exam: Exam, name: str, size: int, *, by: User | None, at: datetime) -> Pile:
    """Make room for a file, or refuse it before any of it is sent."""
    name = shown_name(name) or "?"
    if not scanning.is_installed():
        raise RefusedError(_("This site cannot read scans yet."))
    if size <= 0:
        raise RefusedError(_("%(name)s is empty.") % {"name": name})
    if size > MAX_BYTES:
        message = _("%(name)s is larger than %(most)s GB. Scan the pile in parts, or at a lower resolution.")
        raise RefusedError(message % {"name": name, "most": MAX_BYTES // 10**9})
    # Its pages are stored before the file itself is deleted.
    if (disk := disk_state()).free - 2 * size < disk.reserve:
        raise RefusedError(_("The server's disk has no room for %(name)s. Tell the administrator.") % {"name": name})
    if exam.piles.filter(state__in=[PileState.ARRIVING, PileState.READING]).count() >= MOST_WAITING:
        raise RefusedError(_("Too many files are waiting to be read. Send the rest once these are done."))
    return exam.piles.create(name=name, size=size, by=by, at=at, file=f"{FOLDER}/{exam.pk}/{secrets.token_hex(16)}")


def add_part(pile: Pile, start: int, chunks: Iterable[bytes]) -> None:
    """Write a part in its place. A part may come twice; once all have come, the reading begins."""
    if pile.state != PileState.ARRIVING:
        return
    if not 0 <= start <= pile.received:
        raise RefusedError(_("A part of %(name)s did not arrive. Send the file again.") % {"name": pile.name})
    path = Path(pile.file.path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch()
    with path.open("r+b") as file:
        file.seek(start)
        for chunk in chunks:
            file.write(chunk[: pile.size - file.tell()])
        end = file.tell()
    with transaction.atomic():
        arriving = Pile.objects.filter(pk=pile.pk, state=PileState.ARRIVING)
        arriving.filter(received__lt=end).update(received=end)
        if arriving.filter(received=pile.size).update(state=PileState.READING):
            start_reading(pile)
