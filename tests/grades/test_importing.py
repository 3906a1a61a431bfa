"""Files of grades, by the command and through the preview."""

import io

import openpyxl
import pytest
from django.core.management import CommandError

from omii.courses.models import Course
from omii.grades.models import Change, TypedColumn
from omii.grades.schemes import start_usual
from tests.grades.schemes import add_column, enter, run_import, typed, url
from tests.reports.books import ask, closed_exam, enrol, give
from tests.site.posting import browser_for, forms_in


@pytest.fixture(autouse=True)
def people(cast):
    enrol(cast.course, "ana", last_name="Țăranu", first_name="Ana-Maria", student_id="0071", email="ana@example.org")
    enrol(cast.course, "rusu1", "1-1", last_name="Rusu", first_name="Mihai", student_id="81", email="r@example.org")
    enrol(cast.course, "rusu2", "1-2", last_name="Rusu", first_name="Mihai", student_id="82")


@pytest.mark.parametrize(
    "content",
    [
        "Nr. matricol;Lab\n71;8,5\n",
        'E-mail,Lab\nANA@example.org,"8,5"\n',
        "Note, sem. II\n\nNr. crt.\tNume și prenume\tLab\tObservații\n1\tTARANU I. Ana Maria\t8.5\tbine\n\nTitular,\n",
        "Prenume;Nume;Nr. matricol;Lab\r\nAna;Ţăranu;0071;8,50\r\n".encode("cp1250"),
        "Full name,Lab\nAna-Maria Țăranu,8.5\n".encode("utf-16"),
    ],
)
def test_a_student_is_found_by_number_address_or_name(tmp_path, content):
    run_import(tmp_path, content)
    assert typed() == {("ana", "Lab"): "8.50"}


def test_every_sheet_of_a_workbook_is_read(tmp_path):
    book = openpyxl.Workbook()
    for sheet, title, number in ((book.active, "Lab", 81), (book.create_sheet(), "LAB", 82)):
        sheet.append(["Nume", "Prenume", "Matricol", title])
        sheet.append(["Rusu", "Mihai", number, number / 10])
    book.save(out := io.BytesIO())
    run_import(tmp_path, out.getvalue())
    assert typed() == {("rusu1", "Lab"): "8.10", ("rusu2", "Lab"): "8.20"}


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Rusu Mihai,,7", "Row 3: “Rusu Mihai” fits several students"),
        ("Rusu Mihai,83,7", "Row 3: “Rusu Mihai, 83” matches no student"),
        ("Rusu Mihai,71,7", "Row 3: in “Rusu Mihai, 71”, the name, number and address are not one student's"),
        ("Rusu Mihai,81,75", "Row 3: Lab: “75” does not fit"),
        ("Rusu Mihai,81,7,5", "Row 3: it has more cells"),
        ("Țăranu Ana,71,7", "is also in row 2"),
    ],
)
def test_one_doubtful_row_stops_the_whole_file(tmp_path, row, cause):
    with pytest.raises(CommandError, match=cause):
        run_import(tmp_path, f"Student,Matricol,Lab\nȚăranu Ana Maria,71,9\n{row}\n")
    assert (typed(), TypedColumn.objects.count()) == ({}, 0)


def test_a_student_who_left_is_named_and_can_be_skipped(cast, tmp_path):
    cast.course.enrolments.filter(student__username="rusu2").delete()
    content = "Student,Matricol,Lab\nRusu Mihai,81,9\nRusu Mihai,82,4\n"
    with pytest.raises(CommandError, match=r"(?s)Row 3: “Rusu Mihai, 82”.*--skip-unknown"):
        run_import(tmp_path, content)
    assert "Row 3" in run_import(tmp_path, content, "--skip-unknown")
    assert typed() == {("rusu1", "Lab"): "9.00"}


def test_a_name_is_not_given_to_the_namesake_of_somebody_who_left(cast, tmp_path):
    run_import(tmp_path, "Matricol,Lab\n82,4\n")
    cast.course.enrolments.filter(student__username="rusu2").delete()
    with pytest.raises(CommandError, match="fits several students"):
        run_import(tmp_path, "Student,Lab\nRusu Mihai,4\n")


def test_new_columns_get_a_kind_and_a_category(cast, tmp_path):
    start_usual(cast.course)
    header = "Matricol;Proiect;Test (max 20);Prezențe /14;Referat;Bonus;Quiz\n"
    run_import(tmp_path, f"{header}71;9;17,5;13;admis;0,5;30\n", "--column", "quiz=points:40")
    assert list(TypedColumn.objects.values_list("holds", "out_of", "weight", "category__preset")) == [
        ("grade", 1, 1, "project"),
        ("points", 20, 1, "coursework"),
        ("attendance", 14, 0, "lab"),
        ("pass_fail", 1, 0, "lab"),
        ("bonus", 1, 0, "coursework"),
        ("points", 40, 1, "coursework"),
    ]


def test_a_dry_run_a_second_run_and_an_empty_cell_change_nothing(tmp_path):
    run_import(tmp_path, "Matricol,Lab\n71,9\n", "--dry-run")
    assert not TypedColumn.objects.exists()
    for content in ("Matricol,Lab\n71,9\n", "Matricol,lab\n71,9\n", "Matricol,Lab\n71,\n"):
        run_import(tmp_path, content)
    assert (typed(), Change.objects.count()) == ({("ana", "Lab"): "9.00"}, 1)
    Course.objects.update(archived=True)
    with pytest.raises(CommandError, match="archived"):
        run_import(tmp_path, "Matricol,Lab\n71,5\n")


@pytest.mark.parametrize(("kind", "lang"), [("csv_ro", "ro"), ("csv_en", "en"), ("xlsx", "ro")])
def test_the_courses_own_export_is_read_back(cast, tmp_path, kind, lang):
    start_usual(cast.course)
    give(closed_exam(cast.course), cast.student, 5)
    run_import(tmp_path, "Matricol;Lab;Test scris /20;Referat\n71;9,25;0;respins\n81;7;20;admis\n")
    file = ask(cast.teacher, "course_export", cast.course.pk, format=kind, lang=lang).getvalue()
    assert "New grades: 0. Replaced: 0. Unchanged: 6." in run_import(tmp_path, file)
    assert TypedColumn.objects.count() == 3


def test_a_tests_title_is_not_filled_from_a_file(cast, tmp_path):
    closed_exam(cast.course, "Examen")
    with pytest.raises(CommandError, match="is a test of this course"):
        run_import(tmp_path, "Matricol,Examen\n71,9\n")


def test_the_page_imports_only_what_its_preview_showed(cast):
    lab, client = add_column(cast, "Lab"), browser_for(cast.teacher)

    def confirm(response, **fields):
        form = next(form for form in forms_in(response) if form.button == "Import these grades")
        return form.send(client, **{"holds_0": ["grade"], "skip": []} | fields)

    preview = client.post(
        url("import", cast.course),
        {"text": "Matricol\tLab\n4217\t9\n999\t5\n"},
        headers={"X-CSRFToken": client.get(url("import", cast.course)).cookies["csrftoken"].value},
    )
    assert "Row 3: “999” matches no student" in preview.text
    assert (confirm(preview).status_code, typed()) == (200, {})
    enter(cast, lab, cast.student, "6")
    again = confirm(preview, skip=["on"])
    assert ("Look again" in again.text, "Replaced: 1." in again.text) == (True, True)
    assert typed() == {("student", "Lab"): "6.00"}
    assert (confirm(again, skip=["on"]).status_code, typed()) == (302, {("student", "Lab"): "9.00"})
