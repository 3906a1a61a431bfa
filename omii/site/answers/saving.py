"""The one way in which typed answers are saved: an older edit never replaces a newer one.

static/js/outbox.js sends edits as JSON, and a plain form sends the same with a `NAME-was` field for each answer.
"""

import zlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import wraps
from typing import Annotated, Any, Protocol

from django.contrib import messages
from django.http import HttpRequest, HttpResponseBase, JsonResponse, QueryDict
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from pydantic import BaseModel, Field, ValidationError

from exercises.engine.answers import AnswerKind
from exercises.engine.marking import DEFAULT_POLICY, Policy
from exercises.engine.quantity import Step
from omii.site.access import View
from omii.site.answers.feedback import as_json, feedback_on
from omii.site.answers.rate_limit import too_fast

MAX_EDITS = 3000
"""The most edits in one request."""

Address = int | str
"""What names an answer to its page: the id of its row, or else the name of its control."""


@dataclass(frozen=True)
class Edit:
    answer_id: Address
    text: str
    base: int | None
    """The revision that the person was looking at. None replaces whatever is stored."""
    writer: str = ""
    """The browser tab, whose `sequence` counts its own edits."""
    sequence: int = 0


class Stored(Protocol):
    @property
    def text(self) -> str: ...
    @property
    def revision(self) -> int: ...
    @property
    def writer(self) -> str: ...
    @property
    def sequence(self) -> int: ...


class Verdict(Enum):
    TAKE = auto()
    SKIP = auto()
    CLASH = auto()


GUARDS: list[Callable[[Stored, str], bool]] = []
"""What apps require of a text before it is stored. An edit that fails one is skipped."""


def weigh(stored: Stored, edit: Edit, text: str) -> Verdict:
    """Decide whether an edit, with `text` as it would be stored, replaces what is there."""
    if not all(allows(stored, text) for allows in GUARDS):
        return Verdict.SKIP
    if edit.writer and edit.writer == stored.writer:
        # The tab's own order decides, since the reply to its last save may never have reached it.
        return Verdict.TAKE if edit.sequence > stored.sequence else Verdict.SKIP
    if edit.base in (None, stored.revision):
        return Verdict.TAKE
    return Verdict.SKIP if text == stored.text else Verdict.CLASH


def storable(text: str, longest: int = AnswerKind.longest) -> str:
    """The text as typed, but for what a database cannot hold."""
    return text.replace("\r\n", "\n")[:longest].replace("\0", "").encode(errors="ignore").decode()


def text_to_store(step: Step, sent: str) -> str:
    """The text that is stored for what a step's controls sent."""
    return storable(step.kind.stored_text(sent), step.kind.longest)


@dataclass(frozen=True)
class Saved:
    """What became of an edit."""

    edit: Edit
    text: str
    revision: int
    clash: bool
    """Another tab saved something else meanwhile, and that is what stays."""
    step: Step | None = None
    policy: Policy = DEFAULT_POLICY

    @property
    def page_text(self) -> str:
        """The stored text as the page's controls hold it."""
        return self.step.kind.page_text(self.text) if self.step and self.text != self.edit.text else self.text

    def in_words(self, text: str) -> str:
        """The start of a text for this answer, as a person reads it."""
        return (self.step.kind.answer_text(self.step, text, get_language()) if self.step else text)[:100]


def revision_of(text: str) -> int:
    """A checksum that serves as the revision of an answer with no row of its own."""
    return zlib.crc32(text.encode(errors="ignore"))


@dataclass(frozen=True)
class _StoredText:
    step: Step | None
    text: str
    writer: str = ""
    sequence: int = 0

    @property
    def revision(self) -> int:
        # A checksum of the stored text would tell a page what it must not know, such as an option's id.
        return revision_of(self.step.kind.page_text(self.text) if self.step else self.text)


def save_text(texts: dict[str, str], writers: dict[str, Any], key: str, edit: Edit, step: Step | None) -> Saved:
    """Apply an edit to answers that are kept as JSON: `texts`, and the tab that wrote each in `writers`."""
    stored = _StoredText(step, texts.get(key, ""), *writers.get(key, ()))
    text = text_to_store(step, edit.text) if step else storable(edit.text)
    verdict = weigh(stored, edit, text)
    if verdict is Verdict.TAKE:
        stored = _StoredText(step, text)
        texts[key], writers[key] = text, [edit.writer, edit.sequence]
    return Saved(edit, stored.text, stored.revision, verdict is Verdict.CLASH, step)


_Count = Annotated[int, Field(ge=0, lt=2**53)]


class _SentEdit(BaseModel):
    id: _Count | Annotated[str, Field(max_length=80)]
    text: str
    base: _Count
    writer: str = Field(pattern=r"^[\w-]{1,40}$")
    sequence: _Count


class _Sent(BaseModel):
    edits: list[_SentEdit] = Field(max_length=MAX_EDITS)


def takes_edits(view: Callable[..., HttpResponseBase]) -> View:
    """Make a view that receives the outbox's request, read into its argument `edits`."""

    @require_POST
    @wraps(view)
    def reading(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if cause := too_fast(request):
            return JsonResponse({"error": cause}, status=429, headers={"Retry-After": "1"})
        try:
            sent = _Sent.model_validate_json(request.body)
        except ValidationError as error:
            return JsonResponse({"error": error.errors()[0]["msg"]}, status=400)
        # A page sends one edit for each answer. Of several, only the newest would stay.
        newest = {edit.id: edit for edit in sorted(sent.edits, key=lambda edit: edit.sequence)}
        kept = (edit for edit in sent.edits if newest[edit.id] is edit)
        edits = [Edit(edit.id, edit.text, edit.base, edit.writer, edit.sequence) for edit in kept]
        return view(request, *args, edits=edits, **kwargs)

    return reading


def saved_reply(saved: Iterable[Saved], **more: object) -> JsonResponse:
    """The reply to the outbox. An edit that it leaves out was for no open field, and is dropped."""

    def entry(each: Saved) -> dict[str, object]:
        reading = as_json(feedback_on(each.step, each.text, each.policy))
        stored = {"text": each.page_text, "revision": each.revision}
        return {"id": each.edit.answer_id, **stored, "clash": each.clash, "reading": reading}

    return JsonResponse({"answers": [entry(each) for each in saved], "closed": False, **more})


def closed_reply() -> JsonResponse:
    return JsonResponse({"closed": True}, status=409)


def typed_in(form: QueryDict, name: str) -> str:
    """An answer's text in a form, with the values of several controls joined as static/js/answers.js does.

    Ticks are joined by commas. A widget of several text boxes names its separator in a `NAME-separator` field,
    and each box then keeps its place in the text, even if it is empty.
    """
    values, separator = form.getlist(name), form.get(f"{name}-separator", "")[:1]
    if not separator:
        return ",".join(values)
    return separator.join(value.replace(separator, " ") for value in values) if "".join(values).strip() else ""


def edits_in(form: QueryDict, names: Mapping[str, Address]) -> list[Edit]:
    """The answers that were changed in a plain form. `names` has the address of each control's name."""
    edits = []
    for name, address in names.items():
        base, _bar, before = form.get(f"{name}-was", "").partition("|")
        if base.isdecimal() and len(base) < 16:
            # A browser sends nothing for a choice that was taken back.
            if (text := typed_in(form, name)) != before:
                edits.append(Edit(address, text, int(base)))
        elif name in form:
            edits.append(Edit(address, typed_in(form, name), None))
    return edits


def warn_of_clashes(request: HttpRequest, saved: Iterable[Saved]) -> bool:
    """Say which answers of a plain form were not saved. True if there are any."""
    clashes = [each for each in saved if each.clash]
    for each in clashes:
        text = _("Another tab saved “%(saved)s” where you typed “%(typed)s”. Type yours again if you want it.")
        messages.warning(request, text % {"saved": each.in_words(each.text), "typed": each.in_words(each.edit.text)})
    return bool(clashes)
