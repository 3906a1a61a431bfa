from functools import partial

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.urls import reverse

from omii.accounts.models import User
from omii.courses.enrolling import import_roster
from omii.courses.rosters.reading import read_roster
from tests.cast import client_for
from tests.courses.lists import CLASS, FILES, table
from tests.threads import at_once


def add(cast, text):
    return import_roster(cast.course, read_roster(text), by=cast.teacher)


def stored(course):
    fields = [f"student__{name}" for name in ("last_name", "first_name", "email", "student_id")]
    return sorted(course.enrolments.exclude(student__first_name="").values_list(*fields, "group"))


def test_the_preview_stores_nothing_and_confirming_twice_adds_once(cast):
    teacher, args = client_for(cast.teacher), [cast.course.pk]
    file = SimpleUploadedFile("lista.csv", (FILES / "secretariat.xls").read_bytes())
    preview = teacher.post(reverse("courses:upload", args=args), {"file": file})
    assert "007315" in preview.text
    assert stored(cast.course) == []
    for _ in range(2):
        teacher.post(reverse("courses:import", args=args), {"roster": preview.context["roster"]})
    assert stored(cast.course) == sorted(CLASS)


def test_one_address_in_two_cases_is_one_account_and_a_note_names_both_rows(cast):
    text = "nume;prenume;email\nPop;Ana;Stud1@Example.org\nPop;Ana;stud1@example.org"
    assert add(cast, text).notes == ["Rows 2 and 3 are one student, Pop Ana, added once."]
    assert add(cast, text).counts["new"] == 0
    assert stored(cast.course) == [("Pop", "Ana", "stud1@example.org", "", "")]


def test_one_bad_row_stops_them_all_and_the_pasted_text_is_kept(cast):
    text = table() + "<b>Lup;Dan;dan@;;"
    page = client_for(cast.teacher).post(reverse("courses:upload", args=[cast.course.pk]), {"text": text})
    assert "Row 5: “dan@” is not an e-mail address" in page.text
    assert "&lt;b&gt;Lup" in page.text
    assert add(cast, text).problems
    assert stored(cast.course) == []


@pytest.mark.parametrize(
    "again",
    [
        "Nume și prenume\nTARANU I. STEFAN",
        "Nume;Prenume;Marca\nȚăranu;Ștefan Ion;7315",
        "Nume;Prenume;Email\nLup;Ștefan;STEFAN@example.org",
    ],
)
def test_a_student_is_known_again_by_name_number_or_address(cast, again):
    add(cast, table())
    assert add(cast, again).counts == {"new": 0, "added": 0, "moved": 0, "unchanged": 1}


def test_a_fuller_list_fills_blanks_and_moves_groups(cast):
    add(cast, table([row[:2] for row in CLASS], ("Nume", "Prenume")))
    add(cast, table())
    assert stored(cast.course) == sorted(CLASS)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Lup;Dan;;007315;", "another name"),
        ("Țăranu;Ștefan;stefan@example.org;015301;", "two different accounts"),
        ("Țăranu;Ștefan;;;9", "may or may not be"),
    ],
)
def test_a_row_that_fits_an_account_in_part_is_a_problem(cast, row, cause):
    add(cast, table())
    assert cause in add(cast, table([]) + row).problems[0]


def test_the_command_prints_the_students_and_a_dry_run_stores_none(cast, capsys):
    printed = table(header=("last_name", "first_name", "email", "student_id", "group"), separator=",")
    for flags, kept in ((["--dry-run"], []), ([], sorted(CLASS)), ([], sorted(CLASS))):
        call_command("import_roster", str(FILES / "secretariat.xlsx"), "--course", "OM2", *flags)
        assert capsys.readouterr().out == printed
        assert stored(cast.course) == kept


@pytest.mark.parametrize(
    ("text", "code", "cause"),
    [(None, "OM2", "cannot read"), ("", "NONE", "no course"), ("Nume;Prenume\nPop;\n;Ana", "OM2", "Row 2.*Row 3")],
)
def test_the_command_fails_with_one_line(cast, tmp_path, text, code, cause):
    if text is not None:
        (tmp_path / "a.csv").write_text(text)
    with pytest.raises(CommandError, match=rf"\A.*{cause}.*\Z"):
        call_command("import_roster", str(tmp_path / "a.csv"), "--course", code)


def test_two_imports_at_once_make_each_account_once(transactional_db, cast):
    roster = read_roster(table())
    done = at_once(*(partial(import_roster, course, roster, by=None) for course in (cast.course, cast.other_course)))
    assert sorted(each.counts["new"] for each in done) == [0, 3]
    assert User.objects.filter(email__endswith="@example.org").count() == 3
