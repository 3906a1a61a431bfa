"""What outlasts a closed catalog's students, and what admins, students and files get of it."""

import io
from decimal import Decimal

import lxml.html
import pytest
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from pypdf import PdfReader

from omii.accounts.models import User
from omii.catalogs.amending import amend_entry
from omii.catalogs.recorded import recorded_in
from omii.catalogs.tallies import pass_rates
from omii.catalogs.verdicts import Verdict
from omii.courses.models import Course
from omii.merging import merging
from omii.reports import personal
from omii.reports.models import Export
from tests import cast as people
from tests.cast import client_for
from tests.catalogs.doing import close, file_of, lines_of
from tests.reports.books import closed_exam, csv_rows, give, page, xlsx_rows


def pages_of(content):
    return [" ".join(each.extract_text().split()) for each in PdfReader(io.BytesIO(content)).pages]


def amend(cast, catalog, student, grade, reason="An appeal"):
    entry = catalog.entries.get(holder__student=student)
    amend_entry(entry, Verdict(Decimal(grade), grade >= 5), reason=reason, by=cast.teacher, at=timezone.now())


@pytest.fixture
def sessions(cast, exam):
    """The student makes 3 into 8 at the resit, which `away` misses too."""
    winter = close(cast.course)
    give(closed_exam(cast.course, "Resit", replaces=exam), cast.student, 7)
    return winter, close(cast.course, "Resits")


def test_the_pdf_has_a_page_for_each_group_with_its_amendments_and_signatures(cast, exam):
    catalog = close(cast.course)
    amend(cast, catalog, cast.student, 6, "Contestație")
    first, second = pages_of(file_of(cast.teacher, catalog, "pdf", "ro"))
    assert "1 Away abs. absent – Absent 2 Student 004217 6 șase 5 Promovat (R)" in first
    assert "Student: 3 (trei) → 6 (șase). Motiv" in first
    assert ("1 Classmate 7 șapte 5 Promovat" in second, "Contestație" in second) == (True, False)
    assert all(text.count("Semnătura") == 2 and "Prof. A" in text and "Dr. B" in text for text in (first, second))
    assert pages_of(file_of(cast.teacher, catalog, "pdf", "ro", group="1-2")) == [second]
    assert Export.objects.count() == 2


def test_a_long_list_repeats_its_headings_and_counts_its_own_pages(cast, exam):
    people.enrol(cast.course, 50)
    pages = pages_of(file_of(cast.teacher, close(cast.course), "pdf"))
    assert [text.rpartition("Page ")[2] for text in pages] == ["1 / 2", "2 / 2", "1 / 1", "1 / 1"]
    assert [("Full name" in text, "Signature" in text) for text in pages[:2]] == [(True, False), (True, True)]


@pytest.mark.parametrize("name", ["=1+1", '#pagebreak() "<b>'])
def test_names_and_reasons_stay_text(cast, exam, name):
    User.objects.filter(pk=cast.classmate.pk).update(last_name=name)
    catalog = close(cast.course, name)
    amend(cast, catalog, cast.classmate, 9, name)
    assert pages_of(file_of(cast.teacher, catalog, "pdf"))[1].count(name) == 5
    row = xlsx_rows(file_of(cast.teacher, catalog, "xlsx"))[2]
    assert (row["Full name"].value, row["Full name"].data_type, row["Grade"].value) == (name, "s", 9)
    assert '"<b>' not in client_for(cast.teacher).get(catalog.get_absolute_url()).text


def test_renaming_removing_and_archiving_change_nothing(cast, exam):
    catalog = close(cast.course)
    before = file_of(cast.admin, catalog, "csv_en"), pages_of(file_of(cast.admin, catalog, "pdf"))
    User.objects.update(last_name="Other", student_id="1")
    cast.course.enrolments.get(student=cast.classmate).delete()
    cast.course.enrolments.update(group="9")
    Course.objects.filter(pk=cast.course.pk).update(name="New", code="NEW", term="", scale="percent", archived=True)
    assert (file_of(cast.admin, catalog, "csv_en"), pages_of(file_of(cast.admin, catalog, "pdf"))) == before
    assert "7 (seven)" in page(cast.classmate, "own").text


def test_an_erased_student_leaves_a_nameless_line(cast, exam):
    catalog = close(cast.course)
    amend(cast, catalog, cast.student, 6, "zz-reason")
    data = personal.personal_data(cast.student, at=timezone.now()).decode()
    assert ("OM2, Winter: 6 (six)" in data, "zz-reason" in data, "Classmate" in data) == (True, True, False)
    personal.erase(cast.student, by=cast.admin, at=timezone.now())
    assert lines_of(cast.teacher, catalog)[1] == ("(personal data erased)", "6", "six", "Passed", "5")
    shown = client_for(cast.teacher).get(catalog.get_absolute_url()).text
    shown += pages_of(file_of(cast.teacher, catalog, "pdf"))[0]
    assert ("004217" in shown, "zz-reason" in shown, "(personal data erased)" in shown) == (False, False, True)


def test_merged_accounts_keep_both_lines_and_the_better_counts(cast, exam):
    catalog = close(cast.course)
    before = lines_of(cast.teacher, catalog)
    signed = {"by": cast.admin, "at": timezone.now()}
    answers = {clash.key: False for clash in merging.preview(cast.away, cast.classmate, **signed).clashes}
    merging.merge(cast.away, cast.classmate, answers=answers, **signed)
    assert (recorded_in(cast.course)[cast.away.pk].verdict.grade, lines_of(cast.teacher, catalog)) == (7, before)


def test_a_merged_student_counts_once_after_all_sessions(cast, exam):
    close(cast.course)
    close(cast.course, listing="all")
    signed = {"by": cast.admin, "at": timezone.now()}
    answers = {clash.key: False for clash in merging.preview(cast.away, cast.classmate, **signed).clashes}
    merging.merge(cast.away, cast.classmate, answers=answers, **signed)
    ((_course, (_winter, last, whole)),) = pass_rates([cast.course])
    # The student who had failed handed in nothing more, and so is absent from the second session too.
    assert (last.total.listed, last.total.absent) == (3, 2)
    assert (whole.total.listed, whole.total.absent) == (2, 1)


def test_a_student_sees_their_own_lines_alone(cast, sessions):
    section = lxml.html.fromstring(page(cast.student, "own").text).get_element_by_id("recorded")
    resits, winter = (" ".join(each.text_content().split()) for each in section.iter("li"))
    assert resits.endswith("Credits: 5 8 (eight) Passed")
    assert winter.endswith("Replaced by a later session 3 (three)")
    assert 'id="recorded"' not in page(cast.outsider, "own").text


def test_admins_see_what_is_closed_and_the_pass_rates(cast, sessions):
    text = client_for(cast.admin).get(reverse("catalogs:overview")).text
    rows = lxml.html.fromstring(text).xpath("//tbody/tr")
    assert [" ".join([row[0].text_content().split()[0], *(cell.text for cell in row[1:])]) for row in rows] == [
        *("Winter 3 1 1 33.3 % 50 %", "1-1 2 1 0 0 % 0 %", "1-2 1 0 1 100 % 100 %"),
        *("Resits 2 1 1 50 % 100 %", "1-1 2 1 1 50 % 100 %"),
        *("After 3 1 2 66.7 % 100 %", "1-1 2 1 1 50 % 100 %", "1-2 1 0 1 100 % 100 %"),
    ]
    assert ("closed session: 1 of 2." in text, text.count("No closed session")) == (True, 1)


def test_admins_export_the_grade_that_is_on_record(cast, exam, sessions):
    exam.attempts.update(points=9)
    cast.course.enrolments.get(student=cast.classmate).delete()

    def exported(term):
        reply = client_for(cast.admin).post(reverse("catalogs:recorded"), {"format": "csv_en", "term": term})
        return [(row["Full name"], row["Session"], row["Grade"]) for row in csv_rows(reply.getvalue())]

    assert exported("2026-2027") == [("Away", "Resits", "-"), ("Student", "Resits", "8"), ("Classmate", "Winter", "7")]
    assert exported("1999") == []


@pytest.mark.parametrize("scope", [["--course", "OM2"], ["--all"]])
def test_export_grades_keeps_its_columns_and_ends_with_the_recorded_grade(cast, exam, tmp_path, scope):
    def exported():
        call_command("export_grades", *scope, "--format", "csv", "--lang", "en", "--out", tmp_path / "out.csv")
        return next(row for row in csv_rows((tmp_path / "out.csv").read_bytes()) if row["Last name"] == "Classmate")

    before = exported()
    close(cast.course)
    new = [("Recorded grade", "7"), ("Recorded result", "Passed"), ("Recorded in session", "Winter")]
    assert list(exported().items()) == [*before.items(), *new]
    exam.attempts.update(points=9)
    assert (exported()["Final grade"], exported()["Recorded grade"]) == ("10", "7")


@pytest.mark.parametrize("size", [1, 40])
def test_the_pages_take_a_fixed_number_of_queries(cast, exam, size):
    students = people.enrol(cast.course, size)
    catalog, counts = close(cast.course), {}
    for student in students:
        amend(cast, catalog, student, 4)
    close(cast.course, "Resits")
    for name, user, args in [
        ("course", cast.teacher, [cast.course.pk]),
        ("close", cast.teacher, [cast.course.pk]),
        ("catalog", cast.teacher, [catalog.pk]),
        ("overview", cast.admin, []),
    ]:
        client = client_for(user)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(reverse(f"catalogs:{name}", args=args)).status_code == 200
        counts[name] = len(queries)
    assert counts == {"course": 24, "close": 26, "catalog": 24, "overview": 9}
