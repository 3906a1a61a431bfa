"""Tables and design answers in an exam, in practice, on paper and in the exports."""

from django.utils import timezone

from omii.exams.corrections import regrade
from omii.exams.models import Attempt
from tests.cast import client_for, make_exam, own_template, sit
from tests.practice.doing import Sitting, text_of
from tests.reports.books import ask, csv_rows
from tests.sheets.printed import download, key_rows, page_texts, printed
from tests.tables.made import changed

FIXED = changed(
    *("id: shaft", "id: T902", "range: [1.5, 4], step: 0.05", "from: [2.5]", "[216, 512, 1000]", "[512]"),
    *("range: [60, 300], step: 10", "from: [110]", "[1.5, 2]", "[2]"),
)
OWN_WAY = {"C_req": "20", "code": "6308", "L10": "4844", "d_min": "23,96", "d": "25", "K": "1,76"}


def test_the_result_page_goes_on_from_the_students_choices(cast):
    attempt = sit(make_exam(cast.course, own_template(cast.teacher, FIXED)), cast.student, OWN_WAY)
    assert attempt.grade == 10
    page = text_of(client_for(cast.student).get(attempt.get_absolute_url()).text)
    for words in ("Right answer: 6208; 6308", "Right answer: 4843.97", "23.958 … 29.946 mm", "Ball bearings, row 3"):
        assert words in page
    assert "2197" not in page


def test_a_regrade_by_a_wider_condition_accepts_the_choice_and_the_export_follows_it(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, FIXED))
    attempt = sit(exam, cast.student, OWN_WAY | {"d": "40", "K": "2"})
    assert attempt.grade == 8.5
    own_template(cast.teacher, changed("1.25 * d_min", "2 * d_min", source=FIXED))
    regrade(exam, by=cast.teacher, at=timezone.now(), reason="Too strict")
    assert Attempt.objects.get().grade == 10
    rows = csv_rows(ask(cast.teacher, "exam_export", exam.pk, content="answers", format="csv_en").getvalue())
    keys = {row["Symbol"]: row["Key"].replace("\u00a0", " ") for row in rows}
    assert (keys["code"], keys["d"], keys["K"]) == ("6208; 6308", "23.958 … 47.914 mm", "2")


def test_hints_keep_the_right_choices_back_until_the_solution(cast):
    own_template(None, FIXED)
    sitting = Sitting(client_for(cast.student), "T902")
    sitting.check(C_req="20")
    for _ in range(3):
        page = sitting.hint()
        assert "Accepted:" not in page
        assert "row 2" not in page
    assert "C ( bearing ) ≥ C req" in page
    assert "does not meet the condition" in sitting.check(code="6008")
    sitting.check(code="6308")
    for _ in range(3):
        page = sitting.hint()
    assert "42300" in page
    sitting.check(**OWN_WAY)
    assert set(sitting.statuses.values()) == {"correct"}


def test_on_paper_the_key_lists_every_accepted_choice_and_marking_follows_the_students(cast):
    batch = printed(make_exam(cast.course, own_template(cast.teacher, FIXED), kind="paper"))
    assert "6208 32.5" in page_texts(download(batch, "sheets.pdf"))[0]
    key = page_texts(download(batch, "key.pdf"))[0]
    assert "[6208; 6308]" in key
    assert "with 6308: L10 = 4844" in key
    rows = {row["answer"]: row for row in key_rows(download(batch, "key.csv"))}
    assert (rows["code"]["value"], rows["code"]["accepted"]) == ("6208", "6208; 6308")
    assert (rows["d"]["low"], rows["d"]["high"]) == ("23.958", "29.946")
    url, marker = batch.sheets.get(student=cast.student).get_absolute_url(), client_for(cast.teacher)
    marker.post(url, {f"q1-{key}": text for key, text in OWN_WAY.items()})
    assert Attempt.objects.get().grade == 10
    assert "Right answer: 4844" in text_of(marker.get(url).text)
