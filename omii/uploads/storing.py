"""Takes a file for an answer, within the limits."""

import hashlib
import secrets
import tempfile
from collections.abc import Iterable
from datetime import datetime, timedelta
from pathlib import Path

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import Count, Sum
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.models import Answer, Attempt
from omii.exams.saving import ClosedError
from omii.site.refusals import RefusedError
from omii.uploads.converting import Converted, convert
from omii.uploads.models import FOLDER, Preview, Upload

MAX_BYTES = 25_000_000
MAX_FOR_ANSWER = 40
"""The most files that can be sent for one answer, counting those that were removed again."""
LATE_FILES_FOR = timedelta(days=1)
MAX_IN_A_DAY = 200
MAX_BYTES_IN_A_DAY = 500_000_000


def too_large() -> str:
    return _("A file may have at most %(limit)s MB.") % {"limit": MAX_BYTES // 10**6}


def check_open(answer: Answer, at: datetime) -> None:
    """Raise ClosedError once the attempt is handed in. Where its time ran out, a file may still be a late answer."""
    attempt = Attempt.objects.filter(questions=answer.question_id).first()
    if attempt is None:
        raise ClosedError
    may_be_late = attempt.has_timed_out(at) and attempt.deadline and at < attempt.deadline + LATE_FILES_FOR
    if not (attempt.has_time(at) or may_be_late):
        raise ClosedError


def store(answer: Answer, chunks: Iterable[bytes], *, at: datetime) -> Upload:
    """Keep a file for an answer, whose text is left as it is. The same content again gives the same upload."""
    check_open(answer, at)
    with tempfile.TemporaryDirectory(prefix="omii-upload-") as folder:
        digest = receive(chunks, Path(folder, "sent"))
        if earlier := answer.uploads.filter(digest=digest).first():
            return earlier
        _check_limits(answer, 0, at)
        return _keep(answer, digest, convert(Path(folder)), at)


def receive(chunks: Iterable[bytes], path: Path) -> str:
    """Write the chunks to a file, and give their digest."""
    digest = hashlib.sha256()
    with path.open("wb") as file:
        for chunk in chunks:
            digest.update(chunk)
            file.write(chunk)
            if file.tell() > MAX_BYTES:
                raise RefusedError(too_large())
        if not file.tell():
            raise RefusedError(_("The file is empty."))
    return digest.hexdigest()


def _check_limits(answer: Answer, size: int, at: datetime) -> None:
    if answer.uploads.count() >= MAX_FOR_ANSWER:
        text = _("At most %(limit)s files can be sent for one answer, counting those that you removed.")
        raise RefusedError(text % {"limit": MAX_FOR_ANSWER})
    theirs = Upload.objects.filter(answer__question__attempt__student=answer.question.attempt.student_id)
    used = theirs.filter(at__gt=at - timedelta(days=1)).aggregate(count=Count("pk"), size=Sum("size", default=0))
    if used["count"] >= MAX_IN_A_DAY or used["size"] + size > MAX_BYTES_IN_A_DAY:
        text = _("At most %(count)s files, or %(size)s MB, can be sent in 24 hours. Tell your teacher.")
        raise RefusedError(text % {"count": MAX_IN_A_DAY, "size": MAX_BYTES_IN_A_DAY // 10**6})


def _keep(answer: Answer, digest: str, converted: Converted, at: datetime) -> Upload:
    token = secrets.token_hex(16)
    # The files are written first, so that no lock is held meanwhile and no row ever lacks its file.
    stored = [_write(token, path) for path in (converted.file, *converted.previews)]
    upload = Upload(answer=answer, name=f"upload-{token}{converted.ending}", digest=digest, at=at)
    upload.file, upload.size = stored[0], converted.size
    try:
        with transaction.atomic():
            # One student's uploads are counted one at a time, and an erasure waits for them.
            list(User.objects.filter(pk=answer.question.attempt.student_id).select_for_update(no_key=True))
            check_open(answer, at)
            if earlier := answer.uploads.filter(digest=digest).first():
                return earlier
            _check_limits(answer, upload.size, at)
            upload.save()
            Preview.objects.bulk_create(Preview(upload=upload, number=n, file=f) for n, f in enumerate(stored[1:]))
            return upload
    finally:
        if upload.pk is None:
            for name in stored:
                default_storage.delete(name)


def _write(token: str, path: Path) -> str:
    with path.open("rb") as file:
        return default_storage.save(f"{FOLDER}/{token[:2]}/{token}-{path.name}", File(file))
