"""Import and export: one YAML file, or a ZIP of them with their images."""

import hashlib
import io
import time
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import PurePosixPath

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises import pictures
from exercises.engine.errors import TemplateError
from exercises.engine.schema import FORMAT, FORMATS, validate
from exercises.engine.source import MAX_BYTES, decode, read_yaml
from exercises.engine.unit_warnings import unit_warnings
from exercises.figures import FigureError
from exercises.importing.files import is_question_file
from omii.accounts.models import User
from omii.authoring.drafts import create
from omii.authoring.models import Draft
from omii.authoring.validation import Fault, compiled, fault_of
from omii.authoring.writing import with_id
from omii.site.refusals import RefusedError

MAX_UPLOAD = 50_000_000
"""The most bytes that one import may hold, before unpacking and again after it."""
MAX_FILES = 1000
SECONDS = 20
"""The processor time that one import may take. What is left over is named, and a second import takes it up."""

_SUFFIXES = (".yaml", ".yml", ".txt")
_IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg", ".webp", ".gif", ".bmp")


@dataclass(frozen=True)
class Outcome:
    """What became of one imported file or question."""

    name: str
    draft: Draft | None = None
    fault: Fault | None = None
    known: bool = False
    """The teacher had imported this very file before."""
    warnings: tuple[Fault, ...] = ()


def export(sources: Mapping[str, str]) -> tuple[str, bytes]:
    """A file name and its content, for templates by key. One template with no image is a bare YAML file."""
    files = {f"{key}.yaml": with_id(source, key).encode() for key, source in sources.items()}
    for name in sorted({name for source in sources.values() for name in pictures.NAME.findall(source)}):
        with suppress(FigureError):
            files[f"images/{name}"] = pictures.content_of(name)
    if len(files) == 1:
        return files.popitem()
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return f"{next(iter(sources)) if len(sources) == 1 else 'problems'}.zip", buffer.getvalue()


def import_files(uploads: Iterable[tuple[str, bytes]], owner: User) -> list[Outcome]:
    """Make a private draft of each template in the files. Nothing that the teacher has is replaced."""
    outcomes, until, uploads = [], time.thread_time() + SECONDS, list(uploads)
    beside = {name: content for name, content in uploads if name.lower().endswith(_IMAGE_SUFFIXES)}
    for upload, content in uploads:
        if upload in beside and len(beside) < len(uploads):
            continue
        try:
            files = dict(_unpacked(content)) if content.startswith(b"PK") else {}
        except RefusedError as error:
            outcomes.append(Outcome(upload, fault=Fault(str(error))))
            continue
        images = beside | {PurePosixPath(name).name: data for name, data in files.items()}
        texts = {name: data for name, data in files.items() if _is_template(name)} if files else {upload: content}
        for name, text in texts.items():
            if time.thread_time() > until:
                outcomes.append(Outcome(name, fault=Fault(_("Not reached this time. Import the same files again."))))
            else:
                outcomes.append(import_template(name, text, images, owner))
    return outcomes


def _is_template(name: str) -> bool:
    return name.lower().endswith(_SUFFIXES)


def _unpacked(content: bytes) -> Iterator[tuple[str, bytes]]:
    """The name and content of each file in a ZIP. Nothing is written to disk, so a name is never used as a path."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # macOS packs a hidden twin of every file.
            members = [m for m in archive.infolist() if not (m.is_dir() or PurePosixPath(m.filename).name[:1] == ".")]
            if len(members) > MAX_FILES or sum(member.file_size for member in members) > MAX_UPLOAD:
                limits = {"files": MAX_FILES, "size": MAX_UPLOAD // 10**6}
                raise RefusedError(_("A ZIP may hold at most %(files)s files and %(size)s MB.") % limits)
            if not any(_is_template(member.filename) for member in members):
                raise RefusedError(_("This archive holds no YAML file."))
            for member in members:
                # Other methods unpack without a bound, whatever size the archive states.
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise NotImplementedError
                with archive.open(member) as file:
                    limit = MAX_BYTES if _is_template(member.filename) else pictures.MAX_BYTES
                    yield member.filename, file.read(limit + 1)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError):
        raise RefusedError(_("This ZIP is damaged, has a password or is packed in an unusual way.")) from None


def digest_of(content: bytes) -> str:
    """The digest by which a template's file is recognised when it is imported again."""
    return hashlib.sha256(content).hexdigest()


def import_template(name: str, content: bytes, images: Mapping[str, bytes], owner: User) -> Outcome:
    digest = digest_of(content)
    if known := Draft.objects.filter(template__owner=owner, imported=digest).first():
        return Outcome(name, known, known=True)
    if is_question_file(content):
        return Outcome(name, fault=Fault(_("Take Moodle XML, GIFT and Aiken files out of the ZIP to import them.")))
    try:
        source = decode(content)
        data = read_yaml(source).data
        if not isinstance(data, dict) or data.get("format", FORMAT) not in FORMATS or "steps" not in data:
            validate(data)
        figure = data.get("figure")
        file = str(figure.get("file") or "") if isinstance(figure, dict) else ""
        # Options have images too, under their stored names.
        for each in dict.fromkeys([file, *pictures.NAME.findall(source)]):
            if image := images.get(PurePosixPath(each).name):
                source = source.replace(each, pictures.store(image))
        draft = create(owner, source, imported=digest)
    except TemplateError as error:
        return Outcome(name, fault=fault_of(error))
    except FigureError as error:
        return Outcome(name, fault=Fault(error.message(get_language())))
    except RefusedError as error:
        return Outcome(name, fault=Fault(str(error)))
    if fault := _fault_in(draft.source, added_lines=draft.source.count("\n") - source.count("\n")):
        return Outcome(name, draft, fault)
    return Outcome(name, draft, warnings=tuple(map(fault_of, unit_warnings(compiled(draft.source)))))


def _fault_in(source: str, added_lines: int) -> Fault | None:
    """The first fault of an imported template. It stays imported, since the editor is the easiest place to mend it."""
    try:
        figure = compiled(source).template.figure or {}
        if figure.get("kind") == pictures.KIND:
            pictures.content_of(str(figure.get("file")))
    except TemplateError as error:
        # The line is that of the teacher's own file.
        return fault_of(error.placed(error.source, error.line and max(1, error.line - added_lines)))
    except FigureError as error:
        return Fault(error.message(get_language()))
    return None
