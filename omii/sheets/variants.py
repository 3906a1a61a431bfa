"""A sheet's variants: dealt once, stored, and solved again whenever they are needed."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from operator import attrgetter
from random import Random
from typing import Any

from django.db import transaction
from django.db.models import Count

from exercises.engine.text import Text
from exercises.models import TemplateVersion
from exercises.typesetting.paper import Paper
from omii.exams.dealing import DrawnQuestion, Slot, deal, restored, stored
from omii.sheets.distinct import Dealer, fingerprint
from omii.sheets.locks import locked_batch
from omii.sheets.models import Batch, Sheet

Versions = Mapping[int, TemplateVersion]
SEAT = Text(ro="Sala {room}, locul {seat}", en="Room {room}, seat {seat}")


def stored_slots(slots: Iterable[Slot]) -> list[dict[str, Any]]:
    return [
        {"versions": [version.pk for version in s.versions], "count": s.count, "points": s.points, "parts": s.parts}
        for s in slots
    ]


def versions_of(batch: Batch) -> Versions:
    return {version.pk: version for version in batch.versions.all()}


def deal_missing(batch: Batch, sheets: Sequence[Sheet], versions: Versions) -> None:
    """Give variants to the sheets that have none, and store them.

    Other workers deal the batch's other sheets meanwhile. Where one has stored the same numbers, this deals again.
    """
    slots = [
        Slot(tuple(versions[pk] for pk in slot["versions"]), slot["count"], slot["points"], tuple(slot["parts"]))
        for slot in batch.slots
    ]
    stored_fingerprints = batch.sheets.exclude(fingerprint="").values_list("fingerprint", flat=True)
    while missing := [sheet for sheet in sheets if sheet.questions is None]:
        known = set(stored_fingerprints.all())
        dealer, rng = Dealer(known), Random(f"{batch.seed}:{missing[0].number}")
        for sheet in missing:
            variants = dealer.next(partial(deal, slots, rng, shuffle=batch.shuffle), attrgetter("solution"))
            sheet.questions, sheet.fingerprint = stored(variants), fingerprint(each.solution for each in variants)
        with transaction.atomic():
            locked_batch(batch.pk)
            own = batch.sheets.filter(pk__in=[sheet.pk for sheet in missing])
            is_repeat = stored_fingerprints.filter(fingerprint__in={s.fingerprint for s in missing} - known).exists()
            if not is_repeat and not own.filter(questions__isnull=False).exists():
                Sheet.objects.bulk_update(missing, ["questions", "fingerprint"])
                return
        for sheet in missing:
            sheet.refresh_from_db(fields=["questions", "fingerprint"])


def repeats_in(batch: Batch) -> int:
    """How many sheets have the very numbers of an earlier one."""
    dealt = batch.sheets.exclude(fingerprint="")
    return int(dealt.aggregate(repeats=Count("pk") - Count("fingerprint", distinct=True))["repeats"])


def variants_of_sheet(sheet: Sheet, versions: Versions) -> list[DrawnQuestion]:
    return restored(sheet.questions or (), versions)


def papers_of(batch: Batch, sheets: Sequence[Sheet], versions: Versions) -> list[Paper]:
    return [
        Paper(
            sheet.number,
            str(sheet),
            [(dealt.solution, dealt.points) for dealt in variants_of_sheet(sheet, versions)],
            sheet.name,
            sheet.group,
            batch.site + sheet.get_absolute_url() if batch.site else "",
            SEAT.fill(room=sheet.room, seat=sheet.seat)(batch.heading["lang"]) if sheet.room else "",
        )
        for sheet in sheets
    ]
