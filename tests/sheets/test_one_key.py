"""After a regrade there is one key: on the marking page, in the grade, in the key's files and in the solutions."""

import pytest
from django.urls import reverse

from omii.exams.models import Attempt
from tests.cast import FORCE, RIGHT, client_for, make_exam, own_template
from tests.sheets.marking import send
from tests.sheets.printed import download, key_rows, page_texts, printed, work

HALVED = FORCE.replace("2 * T / d", "T / d")


@pytest.fixture
def batch(cast):
    """Printed with a key of 625 N, where 1250 N is right."""
    return printed(make_exam(cast.course, own_template(cast.teacher, HALVED), kind="paper"))


def regraded(cast, batch, source):
    own_template(cast.teacher, source)
    url = reverse("exams:regrade", args=[batch.exam_id])
    preview = client_for(cast.teacher).get(url).text
    assert "Regraded" in client_for(cast.teacher).post(url, {"reason": "A wrong key."}, follow=True).text
    batch.refresh_from_db()
    assert batch.files == {}
    work()
    batch.refresh_from_db()
    return preview


def forces(batch):
    return {row["value"] for row in key_rows(download(batch, "key.csv")) if row["answer"] == "Ft"}


def test_a_regrade_before_the_first_sheet_is_marked_reaches_everything(cast, batch):
    assert forces(batch) == {"625"}
    regraded(cast, batch, FORCE)
    sheet, client = batch.sheets.first(), client_for(cast.teacher)
    alone = client.get(reverse("sheets:reprint", args=[sheet.code, "solutions"])).content
    assert forces(batch) == {"1250"}
    for pdf in download(batch, "key.pdf"), download(batch, "solutions.pdf"), alone:
        text = "".join(page_texts(pdf)).replace(" ", "")
        assert ("1250N" in text, "625N" in text) == (True, False)
    assert "<b>1250\u00a0N</b>" in client.get(sheet.get_absolute_url()).text
    send(cast, sheet, RIGHT)
    assert Attempt.objects.get().grade == 10


def test_a_later_regrade_replaces_the_key_again_and_one_that_does_not_fit_says_so(cast, batch):
    regraded(cast, batch, FORCE)
    regraded(cast, batch, FORCE.replace("2 * T / d", "4 * T / d"))
    assert forces(batch) == {"2500"}
    assert "its present key stays" in regraded(cast, batch, FORCE.replace("Ft:", "Fn:"))
    assert forces(batch) == {"2500"}


def test_an_edit_without_a_regrade_changes_no_key(cast, batch):
    own_template(cast.teacher, FORCE)
    send(cast, batch.sheets.first(), RIGHT)
    assert Attempt.objects.get().grade == 7
