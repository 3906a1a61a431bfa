"""Keeps what a marker types for a sheet, field by field, until the marks are saved."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from django.db import transaction
from django.db.models import Q

from omii.accounts.models import User
from omii.sheets.locks import lock_for_marking
from omii.sheets.marking_page import STUDENT, MarkingPage
from omii.sheets.models import MarkingDraft, Sheet
from omii.site.answers.saving import Edit, Saved, save_text


def draft_of(sheet: Sheet) -> dict[str, str]:
    draft = MarkingDraft.objects.filter(sheet=sheet).first()
    return draft.typed if draft else {}


@transaction.atomic
def save_draft(sheet: Sheet, edits: Sequence[Edit]) -> tuple[MarkingPage, list[Saved]]:
    """Store a marker's edits, and give the page as it then stands. The sheet stays locked until the commit."""
    lock_for_marking(sheet)
    # The sheet is read again, since a colleague may just have marked it.
    sheet = Sheet.objects.select_related("batch__exam").get(pk=sheet.pk)
    draft, _ = MarkingDraft.objects.get_or_create(sheet=sheet)
    page = MarkingPage(sheet)
    texts, steps = page.stored | draft.typed, page.steps
    named = [(str(edit.answer_id), edit) for edit in edits if edit.answer_id in texts]
    saved = [save_text(texts, draft.writers, name, edit, steps.get(name)) for name, edit in named]
    page.draft = draft.typed = {name: text for name, text in texts.items() if text != page.stored[name]}
    draft.save()
    return page, [replace(each, policy=sheet.batch.exam.policy) for each in saved]


def keep_as_draft(sheet: Sheet, texts: Mapping[str, str]) -> None:
    """Keep the answers of a sheet whose marks are taken back, so that nothing has to be typed again."""
    MarkingDraft.objects.update_or_create(sheet=sheet, defaults={"typed": texts, "writers": {}})


def discard_draft(sheet: Sheet) -> None:
    MarkingDraft.objects.filter(sheet=sheet).delete()


def discard_drafts_about(student: User) -> None:
    """Delete the drafts that name a student, and those of the sheets that were marked or printed for them."""
    printed_for = Q(sheet__student=student, sheet__attempt=None) & ~Q(typed__has_key=STUDENT)
    MarkingDraft.objects.filter(printed_for | Q(sheet__attempt__student=student)).delete()
    named = MarkingDraft.objects.filter(typed__has_key=STUDENT)
    MarkingDraft.objects.filter(pk__in=[each.pk for each in named if each.typed[STUDENT] == str(student.pk)]).delete()
