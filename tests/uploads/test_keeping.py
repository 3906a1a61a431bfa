"""How long files stay, and the ways in which they leave the site."""

import base64
import io
import json
import zipfile

import pytest
from django.utils import timezone

from omii.backups.progress import Progress
from omii.backups.saving import save_to_pipe
from omii.celery import app
from omii.exams.models import Attempt
from omii.reports import personal
from omii.uploads import tasks
from omii.uploads.clearing import clear_unused
from omii.uploads.models import Upload
from tests.cast import from_now
from tests.uploads.sending import Sketcher, fetched, pdf, picture


def on_disk(settings):
    return {str(path.relative_to(settings.MEDIA_ROOT)) for path in settings.MEDIA_ROOT.rglob("*.*")}


def test_a_removed_file_goes_a_week_after_the_attempt_ends(student, settings):
    kept = student.upload(pdf(2))
    its_files = on_disk(settings)
    student.save(kept, student.upload(picture()))
    student.save(kept)
    clear_unused(from_now(days=30))
    student.submit()
    clear_unused(from_now(days=6))
    assert (Upload.objects.count(), len(on_disk(settings))) == (2, 6)
    clear_unused(from_now(days=8))
    assert (Upload.objects.get().name, on_disk(settings)) == (kept, its_files)


def test_the_files_of_a_deleted_attempt_go_once_they_are_not_new(student, settings):
    student.upload(picture())
    Attempt.objects.all().delete()
    clear_unused(timezone.now())
    assert len(on_disk(settings)) == 2
    clear_unused(from_now(days=1))
    assert on_disk(settings) == set()


def test_the_worker_clears_on_its_schedule(student):
    student.upload(picture())
    Attempt.objects.update(submitted_at=from_now(days=-8))
    assert app.conf.beat_schedule["clear-unused-uploads"]["task"] == tasks.clear_unused_uploads.name
    tasks.clear_unused_uploads()
    assert not Upload.objects.exists()


def test_personal_data_holds_the_students_own_files(cast, exam, student):
    Sketcher(exam, cast.classmate).upload(picture("blue"))
    names = [student.upload(picture()), student.upload(pdf())]
    data = json.loads(personal.personal_data(cast.student, at=timezone.now()))
    contents = [base64.b64decode(data["files"][row["file"]]) for row in data["records"]["uploads.upload"]]
    assert (contents, len(data["files"])) == ([fetched(student.client, name) for name in names], 2)


def test_erasure_takes_the_students_files_and_no_others(cast, exam, student, settings):
    theirs = Sketcher(exam, cast.classmate).upload(picture())
    their_files = on_disk(settings)
    student.save(student.upload(picture()), student.upload(pdf()))
    personal.erase(cast.student, by=cast.admin, at=timezone.now())
    assert (Upload.objects.get().name, on_disk(settings)) == (theirs, their_files)


@pytest.mark.django_db(transaction=True)
def test_a_backup_holds_the_files_and_their_rows(student):
    name, out = student.upload(picture()), io.BytesIO()
    save_to_pipe(out, Progress())
    with zipfile.ZipFile(out) as archive:
        assert archive.read(f"files/{Upload.objects.get().file.name}") == fetched(student.client, name)
        assert name.encode() in archive.read("tables/uploads_upload.jsonl")
