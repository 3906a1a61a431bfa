"""The backup of each release, against what that release itself saw in it."""

import csv
import io
from decimal import Decimal
from pathlib import Path

import pytest
from django.core.files.storage import default_storage
from django.urls import reverse

from exercises.storing import load_bank
from omii.exams.corrections import preview_regrade
from omii.exams.grading import grade
from omii.exams.models import Answer, Attempt
from omii.sheets.keyfile import COLUMNS
from tests.backups.filling import CONTENT, FILE, PASSWORD
from tests.backups.release_site import EVERY_KIND_TITLE
from tests.cast import client_for
from tests.releases import backup
from tests.releases.pins import RELEASES, advice, corrections, differences, read, unexplained


@pytest.mark.parametrize("release", RELEASES)
def test_it_opens_whole_and_goes_on_working(empty, settings, release):
    load_bank(["T001"])  # A site that has only been started needs no --force.
    # Restoring runs every migration, so all the checks share one.
    backup.restore(release)
    check_grades_answers_and_exports(release, read(release, "backup"))
    check_sessions_waiting_answers_and_printed_codes(settings, read(release, "backup"))
    if release != "0.1.0":
        check_every_kind_of_answer()
    check_the_students_known_work()


def check_the_students_known_work():
    """These figures come from filling.py, and not from the release."""
    attempt = Attempt.objects.get(exam__title="Lucrare păstrată")
    assert (attempt.student.first_name, attempt.student.student_id) == ("Ștefan", "004217")
    assert attempt.points / attempt.out_of == pytest.approx(2 / 3)
    grade(attempt)
    assert attempt.points / attempt.out_of == pytest.approx(2 / 3)
    student = client_for(None)
    student.post("/sign-in/", {"username": "student", "password": PASSWORD})
    assert "50 N·m" in student.get(attempt.get_absolute_url()).text
    assert Path(default_storage.path(FILE)).read_bytes() == CONTENT


def check_every_kind_of_answer():
    attempt = Attempt.objects.get(exam__title=EVERY_KIND_TITLE)
    # Eight answers are right, and two have half by hand: 1 + 9 · 9 / 10.
    assert attempt.grade == Decimal("9.1")
    regrading = preview_regrade(attempt.exam)
    assert (regrading.changed, regrading.unchanged) == ([], 1)


def check_grades_answers_and_exports(release, pinned):
    old, today = pinned["seen"], backup.observe(pinned["fields"])
    faults = unexplained("backup", old, today, corrections(release))
    assert not faults, advice(release, faults)
    for name, columns in old["exports"].items():
        assert list(today["exports"][name])[: len(columns)] == list(columns), name


def check_sessions_waiting_answers_and_printed_codes(settings, pinned):
    settings.SECRET_KEY = pinned["secret_key"]

    waiting = pinned["waiting"]
    assert differences(waiting["reply"], backup.send(waiting)) == {}
    assert Answer.objects.get(pk=waiting["body"]["edits"][0]["id"]).text == "12,5"

    teacher = backup.signed_in(pinned["teacher"])
    inspected = [reverse("exams:inspect", args=[attempt.pk]) for attempt in Attempt.objects.all()]
    assert pinned["printed"]
    for address in (*pinned["printed"], *pinned.get("pages", ()), *inspected):
        assert teacher.get(address).status_code == 200, address

    printed_key = next(settings.MEDIA_ROOT.glob("sheets/*/*key.csv")).read_text("utf-8-sig")
    titles = next(csv.reader(io.StringIO(printed_key)))
    assert list(COLUMNS[: len(titles)]) == titles
