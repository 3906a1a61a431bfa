"""Making, saving and deleting a teacher's templates."""

import json
import re
import secrets
from contextlib import suppress
from typing import Any

from django.db import transaction
from django.db.models import ProtectedError
from django.utils.translation import gettext as _

from exercises.engine.errors import TemplateError
from exercises.engine.glossary import topics
from exercises.engine.source import MAX_BYTES, read_yaml
from exercises.engine.text import LANGUAGES, Text
from exercises.models import Template
from exercises.storing import list_as
from omii.accounts.models import User
from omii.authoring.form.convert import State, to_form, to_source
from omii.authoring.models import Draft
from omii.authoring.writing import with_format_needed, with_id
from omii.site.refusals import RefusedError

MAX_TEMPLATES = 2000
"""The most problems that one teacher may own."""
BLANK = "topic: other\n"

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ufffe\uffff]")


class ConflictError(Exception):
    """The draft was saved from another window since this one loaded it."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft


def as_typed(text: str) -> str:
    """The text with plain line ends, and without the control characters that come along from Word and PDF files."""
    return _CONTROL.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))


@transaction.atomic
def create(owner: User, source: str = BLANK, *, imported: str = "", origin: Template | None = None) -> Draft:
    if Template.objects.filter(owner=owner).count() >= MAX_TEMPLATES:
        raise RefusedError(_("A teacher can have at most %(limit)s problems.") % {"limit": MAX_TEMPLATES})
    template = Template.objects.create(key=secrets.token_hex(16), owner=owner)
    # A built-in id is always in capitals, so no release can bring one that equals this.
    template.key = f"u{template.pk}"
    source = with_format_needed(with_id(source, template.key))
    _update_listing(template, source)
    return Draft.objects.create(template=template, source=source, saved_by=owner, imported=imported, origin=origin)


def _update_listing(template: Template, source: str) -> None:
    """Set the title and topic under which the bank lists an unpublished template, from its draft."""
    data: Any = None
    with suppress(TemplateError):
        data = read_yaml(source).data
    if not isinstance(data, dict):
        data = {"topic": template.topic, "title": {"ro": template.title_ro, "en": template.title_en}}
        data["own_topic"] = {"ro": template.topic_ro, "en": template.topic_en}

    def words(field: str, lang: str) -> str:
        return str(data[field].get(lang) or "") if isinstance(data.get(field), dict) else ""

    topic = str(data.get("topic"))
    ro, en = words("title", "ro")[:300], words("title", "en")[:300]
    statement = [words("statement", "ro"), words("statement", "en")]
    own = {lang: words("own_topic", lang).strip()[:300] for lang in LANGUAGES}
    own_topic = Text(**own) if any(own.values()) else None
    list_as(template, topic if topic in topics() else "other", ro or en, en or ro, statement, own_topic)


def draft_of(template: Template) -> Draft:
    source = template.current.source if template.current and not hasattr(template, "draft") else BLANK
    template.draft = Draft.objects.get_or_create(template=template, defaults={"source": source})[0]
    return template.draft


def source_for(template: Template, *, editor: bool) -> str:
    """What is copied or exported: the draft for those who may edit it, and the published version for the rest."""
    if editor and hasattr(template, "draft"):
        return template.draft.source
    return template.current.source if template.current else BLANK


def form_of(draft: Draft, lang: str) -> tuple[State, str]:
    """The form, and the language of its numbers. Raises TemplateError where only the YAML view can show the draft."""
    if draft.form and draft.language == lang:
        return json.loads(draft.form), lang
    try:
        return to_form(draft.source, lang), lang
    except TemplateError:
        if not draft.form:
            raise
        return json.loads(draft.form), draft.language


@transaction.atomic
def save(template: Template, content: str | State, *, lang: str, revision: int, by: User, window: str = "") -> Draft:
    """Save YAML or the form over the revision that the teacher was looking at. It need not be a valid template."""
    template = Template.objects.select_for_update().get(pk=template.pk)
    draft = draft_of(template)
    source = source_of(content, lang, draft)
    form = "" if isinstance(content, str) else json.dumps(content, ensure_ascii=False)
    if len(source) > 2 * MAX_BYTES or len(form) > 4 * MAX_BYTES:
        raise RefusedError(_("A problem may not be larger than %(limit)s kB.") % {"limit": MAX_BYTES // 1000})
    if draft.revision != revision and not (window and (draft.window, draft.saved_by_id) == (window, by.pk)):
        # The same text again overwrites nothing.
        if source == draft.source:
            return draft
        raise ConflictError(draft)
    draft.source, draft.form, draft.language = source, form, lang
    draft.revision, draft.saved_by, draft.window = draft.revision + 1, by, window
    draft.save()
    if template.current_id is None:
        _update_listing(template, source)
    return draft


def source_of(content: str | State, lang: str, draft: Draft) -> str:
    if isinstance(content, str):
        return with_format_needed(content)
    return to_source(content, lang, draft.template.key, draft.source)


def delete(template: Template) -> None:
    """Delete a template with all its versions, unless a test, an attempt or a sheet uses it."""
    used = RefusedError(_("This problem is used in a test, an attempt or a sheet, so it cannot be deleted."))
    try:
        with transaction.atomic():
            Template.objects.select_for_update().get(pk=template.pk)
            if _is_in_use(template):
                raise used
            template.versions.all().delete()
            template.delete()
    except ProtectedError:
        raise used from None


def _is_in_use(template: Template) -> bool:
    """Whether another app has a row that deleting the template would take along, such as a test's item."""
    for model, targets in ((Template, [template.pk]), (template.versions.model, template.versions.values("pk"))):
        for field in model._meta.get_fields(include_hidden=True):
            other: Any = field.related_model
            if field.one_to_many and other._meta.app_label not in ("exercises", "authoring"):
                name = field.remote_field.name  # type: ignore[union-attr]
                if other._base_manager.filter(**{f"{name}__in": targets}).exists():
                    return True
    return False
