"""Each registered kind, through every page and file that meets an answer. Each question has half the points."""

import re
from decimal import Decimal

import pytest
from django.http import QueryDict
from django.urls import reverse
from django.utils import timezone

from exercises.engine.answers import kinds
from exercises.engine.loading import load_template
from exercises.engine.variants import draw
from omii.authoring.preview import variant_context
from omii.exams.corrections import preview_regrade
from omii.exams.grading import submit
from omii.exams.models import Attempt
from omii.exams.starting import start
from omii.practice.models import Mock, PracticeAttempt
from omii.site.answers.presenting import ProblemView
from tests.cast import answer_of, client_for, make_exam, own_template, type_in
from tests.kinds.samples import BY_HAND, EVERY_KIND, HEAD, SAMPLES
from tests.marking.doing import mark, rubric_of, seen_on
from tests.practice.doing import Sitting, text_of
from tests.reports.books import ask, csv_rows, page
from tests.sheets.printed import download, page_texts, printed
from tests.uploads.sending import picture

INTERNAL = re.compile(r"upload-[0-9a-f]{32}|id-one|id-two")


@pytest.fixture(params=[name for name, kind in kinds().items() if kind.__module__.startswith("exercises.")])
def kind(request):
    return request.param


@pytest.fixture
def sample(kind):
    assert load_template(SAMPLES[kind].source).steps[SAMPLES[kind].key].kind.kind == kind
    return SAMPLES[kind]


def as_sent(sample):
    return load_template(sample.source).steps[sample.key].kind.page_text(sample.typed)


@pytest.fixture
def answer(cast, sample):
    """In a submitted attempt, whose force is right."""
    attempt = start(make_exam(cast.course, own_template(cast.teacher, sample.source)), cast.student)
    url, client = reverse("uploads:add", args=[answer_of(attempt, sample.key).pk]), client_for(cast.student)
    typed = sample.typed or client.post(url, picture(), "application/octet-stream").json()["name"]
    type_in(attempt, {sample.key: typed, "Ft": "2500"})
    submit(attempt.pk, at=timezone.now())
    return answer_of(attempt, sample.key)


def test_the_export_has_it_in_words_with_its_present_status(cast, kind, sample, answer):
    def exported():
        file = ask(cast.teacher, "exam_export", answer.question.attempt.exam_id, content="answers", format="csv_en")
        (row,) = (row for row in csv_rows(file.getvalue()) if row["Symbol"] == sample.key)
        assert sample.in_words in row["As typed"]
        assert not INTERNAL.search(row["As typed"])
        return row["Status"], row["Credit"]

    assert exported() == (("Awaiting marking", "") if kind in BY_HAND else ("Correct", "1"))
    for percent, status, credit in (("60", "Partly right", "0.6"), ("100", "Correct", "1"), ("0", "Wrong", "0")):
        mark(client_for(cast.teacher), answer, percent=percent)
        assert exported() == (status if kind in BY_HAND else "Correct", credit)


def test_a_teachers_pages_show_it_in_words_and_can_change_its_mark(cast, sample, answer):
    teacher, override = client_for(cast.teacher), reverse("exams:override", args=[answer.pk])
    inspected = text_of(teacher.get(reverse("exams:inspect", args=[answer.question.attempt_id])).text)
    seen = seen_on(teacher, override)
    teacher.post(override, {"percent": "50", "reason": "Half"})
    stale = teacher.post(override, {"percent": "10", "reason": "Late", "seen": seen}).text
    pages = [teacher.get(url).text for url in (override, rubric_of(answer).get_absolute_url())]
    for shown in (inspected.partition("Save history")[2], text_of(stale), *map(text_of, pages)):
        assert sample.in_words in shown
        assert not INTERNAL.search(shown)
    assert not INTERNAL.search(stale)
    assert Attempt.objects.get().grade == Decimal("7.75")


def test_the_statistics_and_the_copying_report_count_it(cast, answer):
    exam = answer.question.attempt.exam
    mark(client_for(cast.teacher), answer, percent="50")
    shown = text_of(page(cast.teacher, "statistics", exam.pk).text)
    assert ("7.75" in shown, INTERNAL.search(shown)) == (True, None)
    assert "No attempt fits" in page(cast.teacher, "copying", exam.pk).text


def test_a_regrade_of_the_other_answer_leaves_its_credit(cast, kind, sample, answer):
    exam = answer.question.attempt.exam
    if kind in BY_HAND:
        mark(client_for(cast.teacher), answer, percent="100")
    own_template(cast.teacher, sample.source.replace("formula: 2*T/d", "formula: 3*T/d"))
    preview = preview_regrade(exam).summary()
    assert (preview["changed"], preview["unfit"]) == ([[answer.question.attempt_id, 10, 5.5]], [])
    assert "5.5" in text_of(client_for(cast.teacher).get(reverse("exams:regrade", args=[exam.pk])).text)


def test_practice_gives_it_away_only_with_its_own_last_hint(cast, kind, sample):
    own_template(None, sample.source)
    sitting = Sitting(client_for(cast.student), "T920")
    for level in (1, 2, 3):
        sitting.hint()
        hint = text_of(re.search(r'<div class="hint".*?<button name="hint"', sitting.html, re.S)[0])
        assert f"Hint {level} of 3" in hint
        # The rule for a word names every case, the wrong one too.
        assert (sample.in_key in hint) == ("cut in the shaft" in hint)
    last = sitting.hint()
    assert (sample.in_key in last) == (kind not in BY_HAND)
    assert sample.in_key in sitting.press("solution")


def test_practice_counts_it_as_solved(cast, kind, sample):
    own_template(None, sample.source)
    sitting = Sitting(client_for(cast.student), "T920")
    shown = sitting.check(**{sample.key: as_sent(sample), "Ft": "2500"})
    if kind == "file":
        assert (sample.in_key in shown, f'name="compare" value="{sample.key}"' in sitting.html) == (False, True)
        shown = sitting.press("compare", sample.key)
    assert "Solved." in shown
    assert sample.in_key in shown


def test_a_mock_exam_gives_it_full_credit_or_leaves_it_out(cast, sample):
    own_template(None, sample.source)
    client = client_for(cast.student)
    url = client.post("/practice/mock/", {"topics": "other", "count": 1, "minutes": 5}).url
    assert f'name="q1-{sample.key}"' in client.get(url).text
    client.post(url, {f"q1-{sample.key}": as_sent(sample), "q1-Ft": "2500"})
    assert Mock.objects.get().grade == 10
    assert sample.in_key in text_of(client.get(PracticeAttempt.objects.get().get_absolute_url()).text)


def test_on_paper_it_is_printed_has_a_key_and_is_marked(cast, kind, sample):
    batch = printed(make_exam(cast.course, own_template(cast.teacher, sample.source), kind="paper"))
    sheet, teacher = batch.sheets.get(student=cast.student), client_for(cast.teacher)
    name = load_template(sample.source).steps[sample.key].name("en")
    assert name.lower() in page_texts(download(batch, "sheets.pdf"))[0].lower()
    assert sample.in_key in page_texts(download(batch, "key.pdf"))[0]
    keys = re.findall(r'<p class="feedback key">.*?</p>', teacher.get(sheet.get_absolute_url()).text, re.S)
    assert sample.in_key in text_of(keys[0])
    if kind in BY_HAND:
        teacher.post(sheet.get_absolute_url(), {"q1-Ft": "2500"})
        link = re.search(r'/inspect/">(.*?)</a>', teacher.get(batch.get_absolute_url()).text, re.S)[1]
        assert text_of(link) == "Awaiting the teacher's marks"
    sent = {f"tick-q1-{sample.key}": "100"} if kind in BY_HAND else {f"q1-{sample.key}": as_sent(sample)}
    teacher.post(sheet.get_absolute_url(), sent | {"q1-Ft": "2500"})
    assert Attempt.objects.get().grade == 10


def test_a_question_keeps_its_own_punctuation_in_the_key_and_the_solutions(cast):
    batch = printed(make_exam(cast.course, own_template(cast.teacher, EVERY_KIND), kind="paper"))
    for name in ("key.pdf", "solutions.pdf"):
        text = page_texts(download(batch, name))[0]
        assert "a fillet? It eases" in text
        assert "Sketch the shaft. Two seats" in text


@pytest.mark.parametrize("kind", BY_HAND)
def test_the_editors_preview_leaves_what_a_person_marks_out_of_the_score(kind, sample):
    solution = draw(load_template(sample.source), 1)
    assert variant_context(solution, QueryDict("try-Ft=2500"))["score"] == 100


def test_the_solutions_diagram_goes_on_from_the_students_design_choice():
    source = HEAD + SAMPLES["design"].step + SAMPLES["diagram"].step.replace("T/d*l/2", "1000*dh")
    ((_, drawing),) = ProblemView(draw(load_template(source), 1), typed={"dh": "70"}, released=True).solved_diagrams
    # 1000 N at 70 mm, where the model answer has 64 mm.
    assert re.findall(r"\b(?:70|64)\b", text_of(drawing.svg)) == ["70"]
