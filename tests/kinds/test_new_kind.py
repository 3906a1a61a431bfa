"""A kind that lives in tests/kinds/toy goes everywhere, and no file of the product knows of it."""

from copy import deepcopy
from decimal import Decimal
from pathlib import Path

import pytest
from django.urls import reverse

from exercises.checking import check
from exercises.engine.errors import TemplateError
from exercises.engine.loading import load_stored, load_template
from omii.exams.models import Attempt
from omii.exams.starting import start
from omii.practice.models import Mock
from tests.cast import answer_of, client_for, make_exam, own_template
from tests.kinds import toy
from tests.practice.doing import Sitting, text_of
from tests.sheets.printed import download, key_rows, page_texts, printed

SEAT = """
format: 2
id: T901
topic: other
title: {en: Bearing seat}
statement: {en: Size the seat.}
givens:
  m: {from: [4]}
  z1: {from: [20]}
steps:
  d: {formula: m * z1, unit: mm, name: {en: diameter}, ask: true}
  seat: {name: {en: fit of the seat}, answer: {kind: fit, hole: H7, shaft: k6}}
"""
# All of one answer and half of the other: 1 + 9 · 3/4.
GRADE = Decimal("7.75")


@pytest.fixture(autouse=True)
def _its_templates(settings):
    engines = deepcopy(settings.TEMPLATES)
    engines[0]["DIRS"].append(Path(toy.__file__).parent / "templates")
    settings.TEMPLATES = engines


def test_it_is_stored_and_checked_like_any_other():
    problem = load_template(SEAT)
    assert load_stored(problem.template.as_data()).steps["seat"].kind == toy.Fit(hole="H7", shaft="k6")
    assert check(problem, 3).failures == []


@pytest.mark.parametrize(
    ("old", "new", "path", "cause"),
    [
        ("kind: fit", "kind: fitt", ("steps", "seat", "answer"), 'unknown kind of answer "fitt"'),
        (", shaft: k6", "", ("steps", "seat", "answer", "shaft"), "missing"),
        ("format: 2", "format: 1", ("steps", "seat", "answer"), 'needs "format: 2"'),
    ],
)
def test_a_bad_answer_is_refused_at_its_place(old, new, path, cause):
    with pytest.raises(TemplateError, match=cause) as refusal:
        load_template(SEAT.replace(old, new))
    assert refusal.value.path == path


def test_an_exam_shows_reads_and_marks_it(cast):
    attempt, client = (
        start(make_exam(cast.course, own_template(cast.teacher, SEAT)), cast.student),
        client_for(cast.student),
    )
    url = attempt.get_absolute_url()
    assert 'class="fit" id="q1-seat"' in client.get(url).text
    edit = {"id": answer_of(attempt, "seat").pk, "text": "tight", "base": 0, "writer": "tab", "sequence": 1}
    reply = client.post(f"{url}save/", {"edits": [edit]}, content_type="application/json").json()
    assert reply["answers"][0]["reading"] == {"kind": "unreadable", "message": "Write a fit as H7/h6."}
    client.post(url, {"q1-d": "80", "q1-seat": "H7 m6"})
    client.post(f"{url}submit/")
    # Without a worker, a teacher's page marks what is waiting.
    client_for(cast.teacher).get(reverse("exams:inspect", args=[attempt.pk]))
    page = client.get(url).text
    assert '<samp class="fit">H7 m6</samp>' in page
    assert "Partly right 50 % Right answer: H7/k6" in text_of(page)
    assert Attempt.objects.get().grade == GRADE


def test_practice_checks_it_and_gives_hints_for_it(cast):
    own_template(None, SEAT)
    sitting = Sitting(client_for(cast.student), "T901")
    sitting.check(d="80", seat="H8/e8")
    assert sitting.statuses == {"d": "correct", "seat": "wrong"}
    assert "Hint 1 of 3" in sitting.hint(seat="H8/e8")
    assert "Solved." in sitting.check(seat="H7/k6")


def test_a_mock_exam_shows_and_marks_it(cast):
    own_template(None, SEAT)
    client = client_for(cast.student)
    url = client.post("/practice/mock/", {"topics": "other", "count": 1, "minutes": 5}).url
    assert 'class="fit"' in client.get(url).text
    client.post(url, {"q1-d": "80", "q1-seat": "H7/m6"})
    assert Mock.objects.get().grade == GRADE


def test_on_paper_it_is_printed_has_a_key_and_is_marked(cast):
    batch = printed(make_exam(cast.course, own_template(cast.teacher, SEAT), kind="paper"))
    assert "Fit of the seat" in page_texts(download(batch, "sheets.pdf"))[0]
    assert [(row["answer"], row["value"]) for row in key_rows(download(batch, "key.csv"))[:2]] == [
        ("d", "80"),
        ("seat", "H7/k6"),
    ]
    url, marker = batch.sheets.get(student=cast.student).get_absolute_url(), client_for(cast.teacher)
    assert 'class="fit"' in marker.get(url).text
    marker.post(url, {"q1-d": "80", "q1-seat": "H8/k6"})
    assert Attempt.objects.get().grade == GRADE


def test_the_banks_preview_scores_it(cast):
    own_template(cast.teacher, SEAT)
    page = client_for(cast.teacher).get(reverse("authoring:problem", args=["T901"]), {"try-seat": "H7/m6"}).text
    assert "Score: 25 %" in text_of(page)
