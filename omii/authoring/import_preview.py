"""Questions from other programs, held in a file of their own until the teacher has seen them and chosen."""

import io
import json
import re
import secrets
import time
import zipfile
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from datetime import datetime, timedelta
from functools import cached_property

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

from exercises import pictures
from exercises.engine.question import plain_paragraph, worded
from exercises.engine.text import LANGUAGES
from exercises.engine.variants import draw
from exercises.importing.converting import Converted, convert
from exercises.importing.files import read_file
from exercises.importing.questions import UnusableError
from exercises.messages import Message, Wording
from omii.accounts.models import User
from omii.authoring import exchange
from omii.authoring.validation import compiled
from omii.site.stray_files import delete_stray_files

KEPT = timedelta(days=1)
MAX_HELD = 5
"""The most previews that one teacher has open. A further one replaces the oldest."""
SUMMARY = 300
"""The most characters of a statement or a name that a preview shows."""

_FOLDER = "imports"
_INDEX = "index.json"

Words = dict[str, str]
"""A text in each language."""

NOT_REACHED = Wording(
    "import.not_reached",
    en="the time for one import ran out; export fewer questions at a time, or use omii import_questions",
    ro="timpul pentru un import s-a încheiat; exportați mai puține întrebări odată sau folosiți omii import_questions",
)


@dataclass(frozen=True)
class Entry:
    """A question in a preview, or what is said of a whole file."""

    name: str
    fault: Words = field(default_factory=dict)
    warning: Words = field(default_factory=dict)
    category: str = ""
    source: str = ""
    statement: Words = field(default_factory=dict)
    key: Words = field(default_factory=dict)
    changes: list[Words] = field(default_factory=list)

    @property
    def digest(self) -> str:
        return exchange.digest_of(self.source.encode())


@dataclass
class Preview:
    """A held import: an index of its entries, and their images."""

    archive: zipfile.ZipFile

    @cached_property
    def entries(self) -> dict[int, Entry]:
        return {n: Entry(**fields) for n, fields in enumerate(json.loads(self.archive.read(_INDEX)), 1)}

    def images_of(self, entry: Entry) -> dict[str, bytes]:
        names = set(pictures.NAME.findall(entry.source)).intersection(self.archive.namelist())
        return {name: self.archive.read(name) for name in names}


def hold(uploads: Iterable[tuple[str, bytes]], owner: User) -> str:
    """Convert question files without adding to the bank, and give the token that their preview is found by."""
    entries, images = [], {}
    for entry, its_images in _entries(uploads):
        entries.append(asdict(entry))
        images.update(its_images)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(_INDEX, json.dumps(entries), zipfile.ZIP_DEFLATED)
        for name, content in images.items():
            archive.writestr(name, content)
    token = secrets.token_hex(16)
    default_storage.save(_path(owner, token), ContentFile(buffer.getvalue()))
    clear_old_previews(timezone.now())
    _keep_latest(owner)
    return token


def find(token: str, owner: User) -> Preview | None:
    if re.fullmatch(r"[0-9a-f]{32}", token):
        with suppress(FileNotFoundError), default_storage.open(_path(owner, token)) as file:
            return Preview(zipfile.ZipFile(io.BytesIO(file.read())))
    return None


def accept(preview: Preview, chosen: Collection[str], owner: User) -> list[exchange.Outcome]:
    """Make drafts of the chosen questions, by their numbers. The preview stays, so the rest can follow."""
    entries = (entry for number, entry in preview.entries.items() if entry.source and str(number) in chosen)
    return [
        exchange.import_template(each.name, each.source.encode(), preview.images_of(each), owner) for each in entries
    ]


def _entries(uploads: Iterable[tuple[str, bytes]]) -> Iterator[tuple[Entry, dict[str, bytes]]]:
    until = time.thread_time() + exchange.SECONDS
    for name, content in uploads:
        try:
            if time.thread_time() > until:
                raise UnusableError(NOT_REACHED())
            found = read_file(content)
        except UnusableError as error:
            yield Entry(name, _words(error.cause)), {}
            continue
        if found.warning:
            yield Entry(name, warning=_words(found.warning)), {}
        converted = convert(found.questions)
        for number, question in enumerate(found.questions, 1):
            if time.thread_time() > until:
                yield Entry(question.name[:SUMMARY] or f"{name}, {number}", _words(NOT_REACHED())), {}
            else:
                each = next(converted)
                yield _entry(each), each.images


def _entry(question: Converted) -> Entry:
    if question.fault:
        return Entry(question.name, _words(question.fault), category=question.category)
    solution = draw(compiled(question.source), 1)
    statement, key = {}, {}
    for lang in LANGUAGES:
        text = " ".join(map(plain_paragraph, worded(solution.problem.template.statement, solution, lang)))
        statement[lang] = text if len(text) <= SUMMARY else f"{text[:SUMMARY]}…"
        marked = (step for step in solution.asked if not step.kind.by_hand)
        key[lang] = "; ".join(step.written(step.kind.right(step, solution), lang) for step in marked)
    changes = [_words(change) for change in question.changes]
    return Entry(question.name, {}, {}, question.category, question.source, statement, key, changes)


def clear_old_previews(at: datetime) -> None:
    delete_stray_files(_FOLDER, (), at, after=KEPT)


def _words(message: Message) -> Words:
    return {lang: message.words(lang) for lang in LANGUAGES}


def _path(owner: User, token: str) -> str:
    return f"{_FOLDER}/{owner.pk}-{token}.zip"


def _keep_latest(owner: User) -> None:
    """Delete all but the teacher's latest previews."""
    made = {}
    for name in default_storage.listdir(_FOLDER)[1]:
        with suppress(FileNotFoundError):
            made[name] = default_storage.get_modified_time(f"{_FOLDER}/{name}")
    own = sorted((name for name in made if name.startswith(f"{owner.pk}-")), key=made.__getitem__)
    for name in own[:-MAX_HELD]:
        default_storage.delete(f"{_FOLDER}/{name}")
