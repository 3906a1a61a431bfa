"""Adding and changing a course's notes, within the limits."""

import secrets
import tempfile
from pathlib import Path
from typing import Any

from django import forms
from django.core.files.base import ContentFile
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.engine.glossary import topics
from exercises.lessons.loading import lesson_topics
from omii.courses.models import Course
from omii.lessons.models import Note
from omii.site.forms.editing import EditModelForm
from omii.site.refusals import RefusedError
from omii.uploads.converter import MAX_PAGES
from omii.uploads.converting import BusyError, convert
from omii.uploads.receiving import upload_slot
from omii.uploads.storing import MAX_BYTES, receive, too_large

MAX_NOTES = 200
MAX_TEXT = 20_000


def _topic_choices() -> list[tuple[str, str]]:
    return [(key, topics()[key](get_language())) for key in lesson_topics()]


class _Fields(forms.ModelForm[Note]):
    topic = forms.ChoiceField(label=_("Topic"), choices=_topic_choices)
    title = forms.CharField(label=_("Title"), max_length=150)
    text = forms.CharField(
        label=_("Text of the note"), max_length=MAX_TEXT, required=False, widget=forms.Textarea({"rows": 6})
    )

    class Meta:
        model = Note
        fields = ["topic", "title", "text"]


class EditNoteForm(EditModelForm[Note], _Fields):
    def clean_text(self) -> str:
        if not (self.cleaned_data["text"] or self.instance.file):
            raise forms.ValidationError(_("A note needs a text or a file."))
        return str(self.cleaned_data["text"])


class NewNoteForm(_Fields):
    attachment = forms.FileField(label=_("Attached file"), required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        words = _("A picture, or a PDF of up to %(pages)s pages. At most %(size)s MB.")
        self.fields["attachment"].help_text = words % {"pages": MAX_PAGES, "size": MAX_BYTES // 10**6}

    def clean(self) -> None:
        super().clean()
        if self.errors:
            return
        if sent := self.cleaned_data["attachment"]:
            try:
                self.cleaned_data["attachment"] = _checked(sent)
            except RefusedError as cause:
                self.add_error("attachment", str(cause))
            except BusyError:
                self.add_error("attachment", _("The server is busy with other files. Send this one again."))
        elif not self.cleaned_data["text"]:
            self.add_error("text", _("A note needs a text or a file."))

    @transaction.atomic
    def add_to(self, course: Course) -> Note:
        # Two teachers' notes are counted one at a time.
        Course.objects.select_for_update(no_key=True).get(pk=course.pk)
        if course.notes.count() >= MAX_NOTES:
            raise RefusedError(_("A course has at most %(limit)s notes. Delete one first.") % {"limit": MAX_NOTES})
        self.instance.course = course
        if file := self.cleaned_data["attachment"]:
            self.instance.file, self.instance.size = file, file.size
        return self.save()


def _checked(sent: UploadedFile) -> "ContentFile[bytes]":
    """The file as the checks of students' uploads leave it, under a name that tells nothing."""
    if (sent.size or 0) > MAX_BYTES:
        raise RefusedError(too_large())
    with upload_slot(), tempfile.TemporaryDirectory(prefix="omii-note-") as folder:
        receive(sent.chunks(), Path(folder, "sent"))
        kept = convert(Path(folder)).file
        return ContentFile(kept.read_bytes(), secrets.token_hex(16) + kept.suffix)
