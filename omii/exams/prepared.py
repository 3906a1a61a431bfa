"""Uses the attempts that `preparing` draws and renders ahead, so that a whole faculty can start an exam at once.

They only save time. Without one, an attempt is drawn when it starts and rendered when it is shown.
"""

import hashlib
import json
import zlib
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from django.db import connection, transaction
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe
from django.utils.translation import get_language

from omii.exams.dealing import DrawnQuestion, Slot, restored
from omii.exams.models import Attempt, Exam
from omii.site.answers.presenting import ProblemView
from omii.site.database.plain_sql import fetch, write

_FREE = "SELECT id, hand FROM exams_spare WHERE exam_id = %s AND signature = %s AND attempt_id IS NULL LIMIT 1"
_GIVE = "UPDATE exams_spare SET attempt_id = %s WHERE id = %s"
_HTML = "SELECT html FROM exams_spare WHERE attempt_id = %s"


class Rendered(NamedTuple):
    """The pieces of one question's form that take time to make. They hold no id of any attempt."""

    title: str
    statement: str
    """Empty where it is not stored."""
    parts: list[tuple[str, dict[str, str]]]
    """Each part's heading, and its answers' widgets by key."""


def render_question(view: ProblemView, statement: str | None = None) -> Rendered:
    """Render a question's statement and widgets. Pass `statement` where its HTML is known already."""
    if statement is None:
        statement = render_to_string("problems/_statement.html", {"shown": view})
    parts = []
    for part, entries in view.parts:
        heading = render_to_string("problems/_part.html", {"part": part}) if part.letter else ""
        parts.append((heading, {entry.field.key: entry.input for entry in entries}))
    return Rendered(view.question.title, statement, parts)


def pack(questions: Mapping[str, Sequence[Rendered]]) -> bytes:
    """Compress an attempt's rendered questions, which are given by language, for `PreparedAttempt.html`."""
    return zlib.compress(json.dumps(questions, ensure_ascii=False).encode())


def rendered_for(attempt: Attempt) -> dict[int, Rendered]:
    """The blank questions that were rendered ahead in the reader's language, by position."""
    for (packed,) in fetch(_HTML, attempt.pk):
        # A backup of release 0.1.0 holds a list here, in a form that is not read.
        if isinstance(stored := json.loads(zlib.decompress(packed)), dict):
            return {position: _as_html(*each) for position, each in enumerate(stored.get(get_language(), ()), 1)}
    return {}


def _as_html(title: str, statement: str, parts: list[tuple[str, dict[str, str]]]) -> Rendered:
    safe = [(mark_safe(heading), {key: mark_safe(html) for key, html in inputs.items()}) for heading, inputs in parts]
    return Rendered(title, mark_safe(statement), safe)  # type: ignore[arg-type]


def signature(exam: Exam, slots: Sequence[Slot]) -> str:
    """A digest of everything that a student's questions are drawn from."""
    facts = [([version.pk for version in slot.versions], slot.count, slot.points, slot.parts) for slot in slots]
    return hashlib.sha256(repr((exam.shuffle, facts)).encode()).hexdigest()


@transaction.atomic
def start_from_prepared(
    exam: Exam, slots: Sequence[Slot], begin: Callable[[list[DrawnQuestion]], Attempt]
) -> Attempt | None:
    """Have `begin` make an attempt of prepared questions. None if there are none for the test as it stands now."""
    # Students who start together each lock a different row, so none waits for another.
    lock = " FOR UPDATE SKIP LOCKED" if connection.features.has_select_for_update_skip_locked else ""
    for prepared_id, variants in fetch(_FREE + lock, exam.pk, signature(exam, slots)):
        versions = {version.pk: version for slot in slots for version in slot.versions}
        attempt = begin(restored(json.loads(variants), versions))
        write(_GIVE, attempt.pk, prepared_id)
        return attempt
    return None
