import errno
import io
import zipfile

import pytest
from django.core.files.storage import default_storage
from django.urls import reverse
from django.utils import timezone

from exercises.models import Template
from exercises.storing import load_bank
from omii.sheets import batches, printing
from omii.sheets.models import Batch, Sheet
from omii.sheets.render import produce
from tests.cast import FORCE, client_for, from_now, make_exam, own_template, person
from tests.sheets.printed import download, key_rows, ordered, page_codes, page_texts, printed, work

FORM = {"named": "class", "anonymous": "0", "packing": "pdf", "lang": "en"}


@pytest.fixture
def exam(cast):
    return make_exam(cast.course)


def fresh(batch):
    return Batch.objects.get(pk=batch.pk)


def stored_files(batch):
    return default_storage.listdir(f"sheets/{batch.pk}")[1]


def ask(cast, exam, **fields):
    return client_for(cast.teacher).post(reverse("sheets:overview", args=[exam.pk]), FORM | fields)


def test_a_teacher_asks_watches_and_downloads(cast, exam):
    client, page = client_for(cast.teacher), ask(cast, exam, anonymous="1", date="2027-01-21").url
    assert "Sheets prepared: 0 of 3." in client.get(page, headers={"HX-Request": "true"}).text
    work()
    assert client.get(page, headers={"HX-Request": "true"})["HX-Refresh"] == "true"
    response = client.get(f"{page}files/sheets.pdf")
    texts = page_texts(b"".join(response.streaming_content))
    assert response["Content-Type"] == "application/pdf"
    assert [("Student" in text, "Classmate" in text) for text in texts[::2]] == [(1, 0), (0, 1), (0, 0)]
    assert "Date: 2027-01-21" in texts[0]
    assert client.get(f"{page}files/sheets.zip").status_code == 404


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"named": "nobody"}, "say how many sheets"),
        ({"anonymous": "5000"}, "the limit is 5000"),
        ({"anonymous": "-1"}, "greater than or equal to 0"),
        ({"named": "group:9"}, "valid choice"),
        ({"institution": "a\0b"}, "Null characters"),
    ],
)
def test_a_bad_request_says_why_and_makes_nothing(cast, exam, fields, message):
    assert message in ask(cast, exam, **fields).text
    assert not Batch.objects.exists()


def test_an_empty_test_and_an_eleventh_job_are_refused(cast, exam):
    for _ in range(10):
        ordered(exam)
    assert "ten sets of sheets" in ask(cast, exam).text
    exam.items.all().delete()
    assert "no problems yet" in ask(cast, exam).text
    assert Batch.objects.count() == 10


def test_a_double_click_makes_one_batch_and_a_group_can_be_chosen(cast, exam):
    fields = {"named": "group:1-2", "request_id": "7c9e6679-7425-40de-944b-e07fc1f90ae7"}
    assert ask(cast, exam, **fields).url == ask(cast, exam, **fields).url
    assert [sheet.student for sheet in Sheet.objects.all()] == [cast.classmate]


def test_the_csv_key_has_each_answer_with_its_range_and_no_formula(cast):
    cast.student.last_name = "=1+1"
    cast.student.save()
    batch = printed(make_exam(cast.course, tolerance=1), lang="ro")
    rows = key_rows(download(batch, "key.csv"), ";")
    assert [(row["answer"], row["value"], row["unit"], row["low"], row["high"]) for row in rows] == 2 * [
        ("d", "80", "mm", "79,2", "80,8"),
        ("T", "50000", "N*mm", "49500", "50500"),
        ("Ft", "1250", "N", "1237,5", "1262,5"),
    ]
    assert rows[0]["name"] == "'=1+1"


def test_a_zip_has_one_file_for_each_student(cast, exam):
    cast.student.last_name = "../Țăranu*"
    cast.student.save()
    batch = printed(exam, packing="zip", anonymous=25)
    codes = [str(sheet) for sheet in batch.sheets.all()]
    for name in ("sheets.zip", "solutions.zip"):
        with zipfile.ZipFile(io.BytesIO(download(batch, name))) as archive:
            assert archive.namelist()[0] == f"0001 1-1 Țăranu {codes[0]}.pdf"
            assert [page_codes(archive.read(member)) for member in archive.namelist()] == [[c, c] for c in codes]


def test_pools_parts_points_and_shuffling_apply(cast):
    load_bank(["T001", "T002", "T032", "P2.1"])
    exam = make_exam(cast.course, "T001", "P2.1", shuffle=True)
    pool, long = exam.items.all()
    pool.templates.set(Template.objects.filter(key__in=["T001", "T002", "T032"]))
    exam.items.filter(pk=pool.pk).update(count=2, points=3)
    exam.items.filter(pk=long.pk).update(parts=["a"])
    batch = printed(exam, named=False, anonymous=24)
    rows = key_rows(download(batch, "key.csv"))
    orders = {tuple(dict.fromkeys(r["problem"] for r in rows if r["sheet"] == str(n))) for n in range(1, 25)}
    assert all(len(order) == 3 and "P2.1" in order for order in orders)
    assert len({order.index("P2.1") for order in orders}) > 1
    assert len({frozenset(order) for order in orders}) > 1
    text = " ".join(page_texts(download(batch, "sheets.pdf")))
    assert (text.count("3 points"), text.count(" a) "), text.count(" b) ")) == (48, 24, 0)


def test_neighbours_get_different_numbers_while_there_are_any(cast):
    template = own_template(cast.teacher, FORCE.replace("from: [20]", "range: [20, 59], step: 1"))
    batch = printed(make_exam(cast.course, template), named=False, anonymous=12)
    assert len({sheet.questions[0]["givens"]["z1"] for sheet in batch.sheets.all()}) == 12


def test_old_files_are_cleared_and_a_reprint_is_the_same_sheet(cast, django_capture_on_commit_callbacks):
    source = FORCE.replace("from: [20]", "range: [20, 59], step: 1")
    with django_capture_on_commit_callbacks(execute=True):
        batch = printed(make_exam(cast.course, own_template(cast.teacher, source)))
    first = download(batch, "sheets.pdf")
    assert len(stored_files(batch)) == 4
    batches.clear_old(at=from_now(days=29))
    assert fresh(batch).state == "ready"
    with django_capture_on_commit_callbacks(execute=True):
        batches.clear_old(at=from_now(days=31))
    assert (fresh(batch).state, stored_files(batch)) == ("cleared", [])
    own_template(cast.teacher, source.replace("Find the force", "Edited"))
    Batch.objects.update(seed="another")
    client = client_for(cast.teacher)
    client.post(reverse("sheets:change", args=[batch.pk]), {"do": "again"})
    work()
    assert download(fresh(batch), "sheets.pdf") == first
    one = client.get(reverse("sheets:reprint", args=[batch.sheets.last().code, "sheet"]))
    assert page_texts(one.content) == page_texts(first)[2:]


def test_a_worker_given_up_for_dead_cannot_print_its_sheets_twice(exam):
    batch = ordered(exam, anonymous=25)
    slow = printing.claim(timezone.now())
    assert printing.claim(timezone.now()).pk != slow.pk
    successor = printing.claim(from_now(seconds=16))
    assert successor.pk == slow.pk
    printing.carry_out(slow)
    assert not batch.pieces.filter(done=True).exists()
    printing.carry_out(successor)
    printing.carry_out(successor)
    printing.carry_out(printing.claim(from_now(seconds=16)))
    work()
    codes = [str(sheet) for sheet in batch.sheets.all()]
    assert page_codes(download(fresh(batch), "sheets.pdf"))[::2] == codes
    assert [row["code"] for row in key_rows(download(fresh(batch), "key.csv"))][::3] == codes


def test_a_small_job_does_not_wait_for_the_end_of_a_large_one(exam):
    large, small = ordered(exam, anonymous=300), ordered(exam)
    assert [printing.claim(timezone.now()).batch for _ in range(3)] == [large, small, large]


def test_a_cancelled_job_stops_and_leaves_no_file(cast, exam):
    batch = ordered(exam)
    piece = printing.claim(timezone.now())
    client_for(cast.teacher).post(reverse("sheets:change", args=[batch.pk]), {"do": "cancel"})
    printing.carry_out(piece)
    assert (fresh(batch).state, stored_files(batch), printing.claim(from_now(hours=1))) == ("cancelled", [], None)


def full_disk(piece):
    raise OSError(errno.ENOSPC, "No space left on device")


def killed_thrice():
    return [printing.claim(from_now(minutes=n)) for n in range(4)]


@pytest.mark.parametrize(
    ("mishap", "message"),
    [
        (lambda: printing.carry_out(printing.claim(timezone.now()), full_disk), "No space left on device"),
        (killed_thrice, "stopped three times"),
    ],
)
def test_a_job_that_cannot_end_says_why_and_can_be_retried(cast, exam, mishap, message):
    batch, client = ordered(exam), client_for(cast.teacher)
    mishap()
    assert message in client.get(batch.get_absolute_url()).text
    client.post(reverse("sheets:change", args=[batch.pk]), {"do": "again"})
    work()
    assert len(page_texts(download(fresh(batch), "sheets.pdf"))) == 4


def test_a_problem_that_cannot_be_drawn_is_named(cast):
    batch = ordered(make_exam(cast.course, own_template(cast.teacher, FORCE + "require: [z1 > 30]\n")))
    printing.carry_out(printing.claim(timezone.now()), produce)
    assert (fresh(batch).cause, "force" in fresh(batch).detail, "z1 > 30" in fresh(batch).detail) == ("problem", 1, 1)
    english, romanian = (client_for(cast.teacher, lang).get(batch.get_absolute_url()).text for lang in ("en", "ro"))
    assert ("draws were refused" in english, "draws were refused" in romanian) == (True, False)
    assert "force: " in romanian
    assert "z1 &gt; 30" in romanian


def test_the_page_says_when_no_worker_comes(cast, exam):
    batch, client = ordered(exam), client_for(cast.teacher)
    assert "No worker" not in client.get(batch.get_absolute_url()).text
    Batch.objects.update(state_at=from_now(seconds=-30))
    assert "No worker" in client.get(batch.get_absolute_url()).text


def test_a_test_with_sheets_is_deleted_only_after_them(cast, exam):
    batch, client = ordered(exam), client_for(cast.teacher)
    assert "printed sheets" in client.post(reverse("exams:delete", args=[exam.pk]), follow=True).text
    client.post(reverse("sheets:change", args=[batch.pk]), {"do": "delete"})
    assert "is deleted" in client.post(reverse("exams:delete", args=[exam.pk]), follow=True).text


@pytest.mark.parametrize("size", [1, 12])
def test_the_lists_take_a_fixed_number_of_queries(cast, exam, size, django_assert_num_queries):
    for n in range(size):
        cast.course.enrolments.create(student=person(f"more{n}"))
    batch, client = printed(exam), client_for(cast.teacher)
    for sheet in batch.sheets.all()[:size]:
        client.post(sheet.get_absolute_url(), {"student": sheet.student_id, "blank": "on"})
        batches.cancel(ordered(exam).pk, at=timezone.now())
    with django_assert_num_queries(12):
        client.get(batch.get_absolute_url())
    with django_assert_num_queries(10):
        client.get(reverse("sheets:overview", args=[exam.pk]))
