"""Puts each page where it belongs: on its sheet, among the doubles, or aside. The caller holds the test's lock."""

import secrets
from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import partial

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction

from exercises.engine.answers.options import ShownOptions
from exercises.engine.question import question
from exercises.scanning.results import AnswerReading
from exercises.scanning.settling import joined, weakness
from omii.scans.models import FOLDER, Page, PageState, Reading, ScannedSheet
from omii.scans.settling import settle_sheet
from omii.sheets.models import Sheet
from omii.sheets.variants import variants_of_sheet, versions_of


def drop_if_seen(page: Page) -> bool:
    """File a page as a double, and say so, if the very same picture has been read or set aside before."""
    same = Page.objects.filter(pile__exam=page.pile.exam_id, digest=page.digest).exclude(pk=page.pk)
    earlier = same.filter(state__in=[PageState.READ, PageState.ASIDE]).exclude(image="").first()
    if earlier is None or page.picked:
        return False
    page.state, page.sheet_id, page.number = PageState.DOUBLE, earlier.sheet_id, earlier.number
    page.save()
    return True


def set_aside(page: Page, state: PageState, cause: dict[str, str], image: bytes | None) -> None:
    if image:
        replace_image(page, image)
    page.state, page.cause, page.picked = state, cause, ""
    page.save()


def add_to_sheet(
    page: Page, code: str, number: int, found: Sequence[AnswerReading], image: bytes, *, at: datetime
) -> None:
    sheet = Sheet.objects.select_related("batch", "attempt").get(code=code)
    writer = sheet.attempt.student_id if sheet.attempt else sheet.student_id
    scanned, _ = ScannedSheet.objects.get_or_create(
        code=code, defaults={"batch": sheet.batch, "student_id": writer, "at": at}
    )
    first = scanned.pages.filter(number=number, state=PageState.READ).first()
    page.sheet, page.number, page.cause = scanned, number, {}
    page.state = PageState.DOUBLE if first else PageState.READ
    replace_image(page, None if first else image)
    page.save()
    if first is None:
        Reading.objects.bulk_create(_readings(page, sheet, found))
    elif sheet.attempt is None:  # A paper may have been handed back, and written on, since it was marked.
        _take_second_scan(first, found, image)
    settle_sheet(scanned, by=page.pile.by, at=at)


def _take_second_scan(first: Page, found: Sequence[AnswerReading], image: bytes) -> None:
    """Where two scans disagree a person decides, and is shown the one that holds more or raised fewer doubts."""
    second = {(each.position, each.answer): each for each in found}
    readings = list(first.readings.all())
    if _weakness_of(found) < _weakness_of([AnswerReading.from_json(reading.found) for reading in readings]):
        replace_image(first, image)
        first.save(update_fields=["image"])
    for reading in readings:
        earlier = AnswerReading.from_json(reading.found)
        reading.found = joined(earlier, second[reading.position, reading.key]).as_json()
    Reading.objects.bulk_update(readings, ["found"])


def _weakness_of(page: Sequence[AnswerReading]) -> list[int]:
    return [sum(column) for column in zip(*map(weakness, page), strict=True)]


def _readings(page: Page, sheet: Sheet, found: Sequence[AnswerReading]) -> Iterator[Reading]:
    fields = {
        (position, field.key): field
        for position, drawn in enumerate(variants_of_sheet(sheet, versions_of(sheet.batch)), 1)
        for part in question(drawn.solution, sheet.batch.heading["lang"]).parts
        for field in part.fields
    }
    for each in found:
        field = fields[each.position, each.answer]
        choices = list(field.choices) if field.box.ticks else []
        if isinstance(field.content, ShownOptions):
            choices = [(option.id, f"({option.number})") for option in field.content.options]
        label = field.name if choices else field.text
        yield Reading(
            page=page, position=each.position, key=each.answer, label=label, choices=choices, found=each.as_json()
        )


def replace_image(page: Page, image: bytes | None) -> None:
    """Give a page another picture, or none, in memory. The old file goes once that is committed."""
    if page.image:
        transaction.on_commit(partial(default_storage.delete, str(page.image.name)))
    name = f"{FOLDER}/{page.pile.exam_id}/{secrets.token_hex(16)}.jpg"
    page.image = default_storage.save(name, ContentFile(image)) if image else ""
