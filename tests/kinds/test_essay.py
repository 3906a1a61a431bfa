"""An essay everywhere but on the markers' own pages, which tests/marking covers."""

from decimal import Decimal

import pytest
from django.urls import reverse

from exercises.checking import check
from exercises.engine.errors import TemplateError
from exercises.engine.loading import load_template
from omii.authoring.form.convert import to_form, to_source
from omii.exams.models import Attempt
from omii.exams.starting import start
from omii.practice.models import Mock, PracticeAttempt
from tests.cast import answer_of, client_for, own_template
from tests.marking.doing import WHY, change_item, essay_exam, essays, item_for, mark, page_of
from tests.practice.doing import Sitting, text_of
from tests.reports.books import ask, csv_rows
from tests.sheets.printed import download, page_texts, printed

ALONE = WHY.replace(", ask: true}", "}")


def test_it_passes_the_check_and_survives_the_editors_form():
    assert check(load_template(WHY), 3).failures == []
    kind = load_template(to_source(to_form(WHY, "en"), "en", "T902", WHY)).steps["why"].kind
    assert (kind.kind, kind.lines, kind.model("en")) == ("essay", 5, "With {z1} teeth there is no undercut.")


@pytest.mark.parametrize(("old", "new", "field"), [("lines: 5", "lines: 26", "lines"), ("{z1}", "{z9}", "model")])
def test_a_bad_field_is_refused_at_its_place(old, new, field):
    with pytest.raises(TemplateError) as refusal:
        load_template(WHY.replace(old, new))
    assert refusal.value.path[:4] == ("steps", "why", "answer", field)


@pytest.mark.parametrize(
    ("length", "kept", "said"),
    [(10_000, 10_000, ""), (10_001, 10_001, "too many: 1."), (25_000, 20_000, "first 20000 characters were kept")],
)
def test_a_long_text_is_never_cut_without_a_word(cast, length, kept, said):
    attempt, client = start(essay_exam(cast.course), cast.student), client_for(cast.student)
    page = client.get(attempt.get_absolute_url()).text
    assert ("Up to 10000 characters." in page, "undercut" in page) == (True, False)
    edit = {"id": answer_of(attempt, "why").pk, "text": "ș" * length, "base": 0, "writer": "tab", "sequence": 1}
    reply = client.post(f"{attempt.get_absolute_url()}save/", {"edits": [edit]}, content_type="application/json")
    message = reply.json()["answers"][0]["reading"]["message"]
    assert (len(answer_of(attempt, "why").text), said in message, bool(message)) == (kept, True, bool(said))


def test_an_export_has_its_text_and_no_credit_until_it_is_marked(cast):
    exam = essay_exam(cast.course)
    marked, _waiting = essays(exam, [cast.student, cast.classmate])
    mark(client_for(cast.teacher), marked, percent="60")
    rows = csv_rows(ask(cast.teacher, "exam_export", exam.pk, content="answers", format="csv_en").getvalue())
    assert {row["Last name"]: (row["As typed"], row["Credit"]) for row in rows if row["Symbol"] == "why"} == {
        "Classmate": ("Fewer teeth\nare undercut.", ""),
        "Student": ("Fewer teeth\nare undercut.", "0.6"),
    }


def test_practice_shows_the_model_answer_and_leaves_the_essay_unscored(cast):
    own_template(None, WHY)
    sitting = Sitting(client_for(cast.student), "T902")
    assert "no undercut" not in sitting.html
    page = sitting.check(why="It is weak.")
    assert "It is weak. Nobody marks this answer in practice" in page
    assert ("With 20 teeth there is no undercut." in page, "Awaiting" in page, sitting.fields) == (True, False, ["d"])
    assert "Solved." in sitting.check(d="80")


def test_a_problem_that_is_only_an_essay_is_solved_once_it_is_written(cast):
    own_template(None, ALONE)
    sitting = Sitting(client_for(cast.student), "T902")
    sitting.check(why=" ")
    assert (PracticeAttempt.objects.get().outcome, 'name="hint"' in sitting.html) == ("started", False)
    assert "Solved." in sitting.check(why="It is weak.")


def test_a_mock_exam_scores_the_other_answers_and_deals_no_problem_without_any(cast):
    client, asked = client_for(cast.student), {"topics": "other", "count": 2, "minutes": 5}
    own_template(None, ALONE.replace("T902", "T903"))
    assert "cannot make a mock exam" in client.post("/practice/mock/", asked, follow=True).text
    own_template(None, WHY)
    client.post(client.post("/practice/mock/", asked).url, {"q1-d": "80", "q1-why": "It is weak."})
    assert Mock.objects.get().grade == 10


@pytest.fixture
def sheet(cast):
    return printed(essay_exam(cast.course, kind="paper")).sheets.get(student=cast.student)


def test_on_paper_it_waits_until_somebody_marks_it(cast, sheet):
    teacher, url = client_for(cast.teacher), sheet.get_absolute_url()
    assert "Why at least 17 teeth" in page_texts(download(sheet.batch, "sheets.pdf"))[0]
    assert "With 20 teeth there is no undercut." in page_texts(download(sheet.batch, "key.pdf"))[0]
    teacher.post(url, {"q1-d": "80"})
    teacher.post(reverse("exams:regrade", args=[sheet.batch.exam_id]), {"reason": "Test"})
    answer = answer_of(Attempt.objects.get(), "why")
    assert (Attempt.objects.get().state, answer.status) == ("awaiting", "pending")
    assert f"The answer is on the sheet. {sheet}" in text_of(teacher.get(page_of(answer)).text)
    mark(teacher, answer, item := item_for(answer, "Undercut", 60))
    teacher.post(url, {"q1-d": "40"})
    assert Attempt.objects.get().grade == Decimal("3.7")
    teacher.post(url, {"tick-q1-why": "20"})
    change_item(teacher, item, percent="100")
    assert Attempt.objects.get().grade == Decimal("1.9")


def test_on_the_sheets_page_it_takes_a_percentage(cast, sheet):
    teacher, url = client_for(cast.teacher), sheet.get_absolute_url()
    assert "Nothing was saved" in teacher.post(url, {"q1-d": "80", "tick-q1-why": "150"}).text
    teacher.post(url, {"q1-d": "80", "tick-q1-why": "50,0"})
    assert Attempt.objects.get().grade == Decimal("7.75")
    assert 'name="tick-q1-why" value="50"' in teacher.get(url).text
