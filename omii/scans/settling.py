"""Works out what a scanned sheet still needs, and marks it once it needs nothing."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from exercises.engine.solving import Solution
from exercises.scanning.results import AnswerReading, Doubt
from exercises.scanning.settling import settle
from omii.accounts.models import User
from omii.exams.dealing import voided_in
from omii.exams.models import Answer
from omii.scans.models import PageState, Reading, ScannedSheet, SheetState
from omii.sheets.keys import corrected_keys, present_key
from omii.sheets.layouts import pages_with_boxes
from omii.sheets.marking import Place, mark_sheet
from omii.sheets.models import Sheet
from omii.sheets.variants import variants_of_sheet, versions_of


def settle_sheet(scanned: ScannedSheet, *, by: User | None, at: datetime) -> None:
    """Bring a scanned sheet's state up to date, and mark it if nothing stands in the way.

    Call this under `lock_exam` after any change to the sheet, its readings or its key. A second call changes nothing.
    """
    sheet = Sheet.objects.select_related("batch__exam__course", "attempt").get(code=scanned.code)
    readings = {(each.position, each.key): each for each in Reading.objects.filter(page__sheet=scanned)}
    seen = scanned.pages.filter(state=PageState.READ).values_list("number", flat=True)
    scanned.missing = sorted(pages_with_boxes(sheet) - set(seen))
    if sheet.attempt and scanned.state != SheetState.MARKED:
        scanned.state = SheetState.TYPED
    if scanned.state in (SheetState.TYPED, SheetState.LEFT_OUT):
        Reading.objects.filter(page__sheet=scanned).update(needs_review=False)
    else:
        texts, by_people = _flag_doubts(scanned, sheet, readings), _changed_by_people(sheet, readings)
        for place in by_people.keys() & readings.keys():
            readings[place].needs_review = False
        if not sheet.attempt:
            scanned.state = _obstacle(scanned, sheet, list(readings.values())) or SheetState.MARKED
        if scanned.state == SheetState.BLANK:
            # One decision about the sheet spares a look at each of its empty boxes.
            for reading in readings.values():
                reading.needs_review = False
        if scanned.state == SheetState.MARKED:
            untouched = {place: text for place, text in texts.items() if place not in by_people}
            _hand_to_marking(scanned, sheet, readings, untouched, by, at)
        Reading.objects.bulk_update(readings.values(), ["needs_review", "given"])
    scanned.save(update_fields=["state", "missing"])


def _flag_doubts(scanned: ScannedSheet, sheet: Sheet, readings: Mapping[Place, Reading]) -> dict[Place, str]:
    """Set `needs_review` on each reading without saving it, and return the texts that need no review."""
    exam, texts = sheet.batch.exam, {}
    corrected, voided = corrected_keys(exam), voided_in(exam)
    for position, drawn in enumerate(variants_of_sheet(sheet, versions_of(sheet.batch)), 1):
        key = present_key(drawn, corrected.get(drawn.version.pk))
        own = {name: reading for (place, name), reading in readings.items() if place == position}
        found = [AnswerReading.from_json(reading.found) for reading in own.values()]
        for name, outcome in settle(key, found, _known(scanned, key, own), policy=exam.policy).items():
            if name in own:
                # An answer that only waits for another is shown once that one is checked, if it then needs to be.
                is_doubted = outcome.needs_review and outcome.doubts != (Doubt.DEPENDS,)
                own[name].needs_review = is_doubted and drawn.version.template_id not in voided
                if not outcome.needs_review or drawn.version.template_id in voided:
                    texts[position, name] = outcome.text
    return texts


def _known(scanned: ScannedSheet, key: Solution, readings: Mapping[str, Reading]) -> dict[str, str]:
    """The texts that are not in question. An essay has none, since a person marks its picture."""
    lacks_pages = SheetState.INCOMPLETE in scanned.accepted
    blank = [step.key for step in key.asked if step.kind.by_hand or (lacks_pages and step.key not in readings)]
    checked = {name: reading.checked for name, reading in readings.items() if reading.checked is not None}
    return checked | dict.fromkeys(blank, "")


def _changed_by_people(sheet: Sheet, readings: Mapping[Place, Reading]) -> dict[Place, Answer]:
    """The attempt's answers that somebody has typed or marked since the scan gave them."""
    found = {}
    for answer in Answer.objects.filter(question__attempt__sheet=sheet).select_related("question"):
        place = (answer.question.position, answer.key)
        given = readings[place].given if place in readings else None
        if answer.manual_credit is not None or answer.text != (given or ""):
            found[place] = answer
    return found


def _obstacle(scanned: ScannedSheet, sheet: Sheet, readings: Sequence[Reading]) -> SheetState | None:
    """The first reason why the sheet cannot be marked yet, among those that nobody has overruled."""
    exam = sheet.batch.exam
    holds = {
        SheetState.INCOMPLETE: bool(scanned.missing),
        # An absent student's sheet often goes through the copier with the rest.
        SheetState.BLANK: all(map(_is_empty, readings)),
        SheetState.NAMELESS: not exam.course.enrolments.filter(student__pk=scanned.student_id or 0).exists(),
        SheetState.SECOND: exam.attempts.filter(student__pk=scanned.student_id or 0, is_preview=False).exists(),
        SheetState.TO_REVIEW: any(each.needs_review for each in readings),
    }
    return next((state for state, is_so in holds.items() if is_so and state not in scanned.accepted), None)


def _is_empty(reading: Reading) -> bool:
    return AnswerReading.from_json(reading.found).shows_nothing if reading.checked is None else not reading.checked


def _hand_to_marking(
    scanned: ScannedSheet,
    sheet: Sheet,
    readings: Mapping[Place, Reading],
    texts: Mapping[Place, str],
    by: User | None,
    at: datetime,
) -> None:
    """Hand the settled texts to the marking of papers."""
    new = {place: text for place, text in texts.items() if text != (readings[place].given or "")}
    if new or not sheet.attempt:
        assert scanned.student
        mark_sheet(sheet, scanned.student, typed=new, by=by, at=at)
    for place, text in new.items():
        readings[place].given = text
