"""Work that release 0.1.0 left unfinished. make_half_done.py says what the backup holds."""

from pathlib import Path

import pytest
from django.core.management import call_command
from django.utils import timezone

from omii.accounts.models import Letter
from omii.authoring.models import Check
from omii.celery import app
from omii.jobs import worker
from omii.jobs.models import Job
from omii.reports.models import Export
from omii.sheets.models import Batch
from tests.backups.conftest import empty  # noqa: F401
from tests.sheets.printed import download, page_codes


def old_messages():
    app.loader.import_default_modules()
    app.tasks["omii.reports.tasks.tend_exports"]()
    for export_id in (1, 2):
        app.tasks["omii.reports.tasks.write_export"](export_id=export_id)
        app.tasks["omii.authoring.tasks.run_check"]()
    assert not Job.objects.unfinished().filter(kind__in=["reports.export", "authoring.check"]).exists()
    for name in ("sheets.tasks.look_after_batches", "sheets.tasks.print_pieces", "accounts.tasks.send_mail"):
        app.tasks[f"omii.{name}"]()


def no_messages():
    worker.look_after(timezone.now())
    worker.take_turn(heavy=True)
    worker.take_turn(heavy=False)


@pytest.mark.usefixtures("empty")
@pytest.mark.parametrize("work", [old_messages, no_messages])
def test_what_the_last_release_left_half_done_is_finished_once(work, inbox):
    call_command("restore", str(Path(__file__).with_name("half-done-0.1.0.zip")))
    batch = Batch.objects.get()
    drawn = list(batch.sheets.filter(questions__isnull=False).values_list("code", "questions"))
    assert (batch.state, bool(drawn)) == ("printing", True)
    for _ in range(2):
        work()

    batch.refresh_from_db()
    assert page_codes(download(batch, "sheets.pdf"))[::2] == [str(sheet) for sheet in batch.sheets.all()]
    assert list(batch.sheets.values_list("code", "questions")[: len(drawn)]) == drawn
    exports = Export.objects.order_by("pk")
    assert [(each.state, each.runs, b"004217" in Path(each.file.path).read_bytes()) for each in exports] == [
        ("done", 1, True),
        ("done", 2, True),
    ]
    assert [check.passed for check in Check.objects.all()] == [True, True]
    assert sorted(message["To"] for message in inbox) == ["failed@example.org", "new@example.org"]
    letters = Letter.objects.order_by("pk").values_list("tries", "due_at", "error")
    assert list(letters) == [(1, None, ""), (3, None, ""), (1, None, "")]
