"""Formulas and diagrams in an exam, in practice and on paper, without JavaScript."""

from decimal import Decimal

from django.urls import reverse
from django.utils import timezone

from omii.exams.corrections import regrade
from omii.exams.models import Attempt
from omii.exams.starting import start
from tests.cast import answer_of, client_for, make_exam, own_template, sit
from tests.kinds.beam_problem import FIXED
from tests.practice.doing import Sitting, text_of
from tests.reports.books import ask, csv_rows
from tests.sheets.printed import download, key_rows, page_texts, printed

FORM = {
    "q1-RA": "3500",
    "q1-RB": "500",
    "q1-M": ["0", "350,0", "", "250", "80", "0"],
    "q1-M-separator": ";",
    "q1-sigma": "32M/(πd³)",
    "q1-c": "5,386",
}
# Four answers, and three of the diagram's four ordinates: 1 + 9 · 4.75/5.
GRADE = Decimal("9.55")
RIGHT = "A diagram with the ordinates A: 0; 1: 350; 2: 250 | 50; B: 0"


def test_an_exam_saves_and_marks_them_and_shows_the_right_diagram_only_afterwards(cast):
    attempt = start(make_exam(cast.course, own_template(cast.teacher, FIXED)), cast.student)
    client, url = client_for(cast.student), attempt.get_absolute_url()
    edit = {"id": answer_of(attempt, "sigma").pk, "text": "M/d", "base": 0, "writer": "tab", "sequence": 1}
    reply = client.post(f"{url}save/", {"edits": [edit]}, content_type="application/json").json()
    assert "<mfrac><mi>M</mi><mi>d</mi></mfrac>" in reply["answers"][0]["reading"]["mathml"]

    client.post(url, FORM | {"q1-M": [""] * 6})
    assert answer_of(attempt, "M").text == ""
    client.post(url, FORM)
    assert answer_of(attempt, "M").text == "0;350,0;;250;80;0"
    page = client.get(url).text
    assert 'value="350,0"' in page
    assert RIGHT not in page

    client.post(f"{url}submit/")
    client_for(cast.teacher).get(reverse("exams:inspect", args=[attempt.pk]))
    page = client.get(url).text
    assert RIGHT.replace("| 50", "| 80") in page
    assert RIGHT in page
    assert "Right answer: M/(π·d³/32)" in text_of(page)
    assert Attempt.objects.get().grade == GRADE


def test_hints_stop_short_of_the_answer(cast):
    own_template(None, FIXED)
    sitting = Sitting(client_for(cast.student), "T910")
    sitting.check(RA="3500", RB="500")
    for _ in range(2):
        page = sitting.hint()
    assert "Left of 2:" in page
    assert "350" not in page.replace("3500", "")
    sitting.check(M="0;350;;250;50;0")
    for _ in range(2):
        page = sitting.hint()
    assert "The formula uses" in page
    sitting.check(sigma="32M/(πd³)")
    assert sitting.statuses == dict.fromkeys(("RA", "RB", "M", "sigma"), "correct")


def test_on_paper_they_are_printed_have_a_key_and_are_marked(cast):
    batch = printed(make_exam(cast.course, own_template(cast.teacher, FIXED), kind="paper"))
    sheet = page_texts(download(batch, "sheets.pdf"))[0]
    assert "just left" in sheet
    assert "Write a formula with" in sheet
    assert "350" not in sheet
    assert key_rows(download(batch, "key.csv"))[2]["value"].startswith("A: 0; 1: 350; 2: 250 | 50; B: 0")
    assert "Left of 2:" in page_texts(download(batch, "solutions.pdf"))[0]
    # Once in the line and once on the drawing.
    assert page_texts(download(batch, "key.pdf"))[0].count("250") >= 2 * batch.sheets.count()
    client_for(cast.teacher).post(batch.sheets.get(student=cast.student).get_absolute_url(), FORM)
    assert Attempt.objects.get().grade == GRADE


def test_a_regrade_uses_the_corrected_key_and_the_export_shows_it(cast):
    faulty = FIXED.replace("right: RB*a", "right: 2*RB*a").replace("d^3/32", "d^3/16")
    exam = make_exam(cast.course, own_template(cast.teacher, faulty))
    attempt = sit(exam, cast.student, {"M": "0;350;;250;50;0", "sigma": "32M/(πd³)"})
    assert attempt.grade == Decimal("2.35")
    own_template(cast.teacher, FIXED)
    regrade(exam, by=cast.teacher, at=timezone.now(), reason="two slips")
    assert Attempt.objects.get().grade == Decimal("4.6")
    rows = csv_rows(ask(cast.teacher, "exam_export", exam.pk, content="answers", format="csv_en").getvalue())
    assert [(row["As typed"], row["Key"]) for row in rows[2:4]] == [
        ("A: 0; 1: 350; 2: 250 | 50; B: 0", "A: 0; 1: 350; 2: 250 | 50; B: 0"),
        ("32M/(πd³)", "M/(π·d³/32)"),
    ]
