"""One student keeps one account through a second list, and namesakes stay two."""

from contextlib import suppress
from datetime import date
from random import Random

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse
from django.utils import translation

from omii.accounts.models import User
from omii.accounts.passwords import card_of, reset_password
from omii.courses.enrolling import import_roster
from omii.courses.groups import in_groups, is_in_groups
from omii.courses.models import Course
from omii.courses.plans import Choices
from omii.courses.rosters.grid import RosterError
from omii.courses.rosters.reading import read_roster
from omii.courses.terms import terms_to_pick
from omii.exams.results import class_of
from tests.cast import client_for, make_exam, person
from tests.courses.lists import CLASS, students, table, workbook

HEAD = table([])


@pytest.fixture(autouse=True)
def english():
    with translation.override("en"):
        yield


@pytest.fixture
def course(cast):
    cast.course.enrolments.all().delete()
    return cast.course


def add(course, rows, *, head=HEAD, addresses=False, **answers):
    choices = Choices({place.removeprefix("row"): answer for place, answer in answers.items()}, addresses)
    return import_roster(course, read_roster(head + rows), by=course.teachers.get(), choices=choices)


def stored(course):
    fields = [f"student__{name}" for name in ("last_name", "first_name", "email", "student_id")]
    return sorted(";".join(row) for row in course.enrolments.values_list(*fields, "group"))


@pytest.mark.parametrize(
    ("first", "second", "result"),
    [
        ("Pop;Ana;;;1", "Pop;Ana;;77;1", None),
        ("Pop;Ana;;77;1", "Pop;Ana Maria;;77;1", None),
        ("Pop;Ana;a@example.org;77;1", "Pop;Ana;a@example.org;78;1", None),
        ("Pop;Ana;a@example.org;;1", "Lazăr;Ana;a@example.org;;1", None),
        ("TARANU;STEFAN;;77;1", "Țăranu;Ștefan;;77;1", None),
        ("Pop;Ana;;;1", "Pop;Ana;;;2", None),
        ("Țăranu;Ștefan;;077;1", "TARANU;STEFAN ION;;77;1", "Țăranu;Ștefan Ion;;077;1"),
        ("Pop;Ana Maria;;77;1, Lab A", "Pop;Ana;;77;1", "Pop;Ana Maria;;77;1, Lab A"),
        ("Pop;Ana;a@example.org;77;1", "Pop;Ana;b@example.org;77;1", "Pop;Ana;a@example.org;77;1"),
    ],
)
def test_a_detail_that_leaves_no_doubt_is_applied_unless_it_says_less(course, first, second, result):
    add(course, first)
    assert add(course, second).problems == []
    assert stored(course) == [result or second]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Pop;Ana;;;1", "Pop;Ana Maria;;;1"),
        ("Pop;Ana;;;1", "Pop;Ana-Maria;;77;1"),
        ("Pop;Ana;;77;1", "Pop;Ana;;78;1"),
        ("Pop;Ana;a@exmaple.org;;1", "Pop;Ana;a@example.org;;1"),
        ("Pop;Ana;ana@exmaple.org;77;1", "Pop;Ana;ana@example.org;78;1"),
        ("Popsecu;Ana;;;1", "Popescu;Ana;;;1"),
        ("Pop;Ana;;77;1", "Lazăr;Ana;;77;1"),
        ("Pop;Ana;a@example.org;;1", "Pop;Dan;a@example.org;;1"),
    ],
)
@pytest.mark.parametrize("answer", ["same", "new", "skip"])
def test_a_doubtful_row_waits_for_its_answer(course, first, second, answer):
    add(course, first)
    account = course.enrolments.get().student
    (problem,) = add(course, second).problems
    assert problem.startswith(f"Row 2: {' '.join(second.split(';')[:2])}: ")
    assert stored(course) == [first]
    for _ in range(2):
        assert add(course, second, row2=answer).problems == []
        assert course.enrolments.count() == (2 if answer == "new" else 1)
        assert (second if answer == "same" else first) in stored(course)
        assert course.enrolments.filter(student=account).exists()


def test_a_name_in_another_group_is_a_move_only_if_the_list_covers_the_old_group(course):
    add(course, "Pop;Ana;;;1\nLup;Dan;;;1")
    assert "may or may not be" in add(course, "Pop;Ana;;;2").problems[0]
    assert add(course, "Pop;Ana;;;2\nLup;Dan;;;1").counts["moved"] == 1


def test_two_rows_cannot_be_given_one_student(course):
    add(course, "Pop;Ana;;;1")
    assert "Another row" in add(course, "Pop;Ana Maria;;;1\nPop;Ana Ioana;;;1", row2="same", row3="same").problems[0]


def test_a_removed_student_comes_back_by_name_alone(course):
    add(course, "Pop;Ana;;;1")
    account = (enrolment := course.enrolments.get()).student
    enrolment.delete()
    add(course, "Pop;Ana;;;2")
    assert course.enrolments.get().student == account


def test_replacing_addresses_ends_the_sign_in_card_and_says_so(course):
    add(course, "Pop;Ana;a@example.org;77;1")
    reset_password(course.enrolments.get().student, by=None)
    assert "card of Pop Ana no longer works" in add(course, "Pop;Ana;b@example.org;77;1", addresses=True).notes[0]
    assert card_of(User.objects.get(email="b@example.org")) is None


def test_editing_an_address_says_that_the_sign_in_card_stops_working(cast, course):
    add(course, "Pop;Ana;a@example.org;;1")
    reset_password((enrolment := course.enrolments.get()).student, by=None)
    teacher, url = client_for(cast.teacher), reverse("courses:student", args=[enrolment.pk])
    assert "stops working" in teacher.get(url).text
    assert "no longer works" in teacher.post(url, {"last_name": "Pop", "email": "b@example.org"}, follow=True).text


def test_a_list_changes_and_offers_no_account_of_a_stranger(cast, course):
    add(course, "Pop;Ana;a@example.org;77;1")
    assert add(cast.other_course, "Lup;Dan;;77;1", row2="@ana.pop").doubts[0].accounts == {}
    add(cast.other_course, "Pop;Ana Maria;mine@example.org;77;1", addresses=True)
    assert stored(course) == ["Pop;Ana;a@example.org;77;1"]


@pytest.mark.parametrize("lists", [["Rusu I. Mihai;1\nRusu V. Mihai;1"], ["Rusu I. Mihai;1", "Rusu V. Mihai;1"]])
def test_namesakes_are_two_students_told_apart_by_the_fathers_initial(cast, course, lists, tmp_path):
    for rows in [*lists, "Rusu V. Mihai;1\nRusu I. Mihai;1"]:
        assert add(course, rows, head="Nume și prenume;Grupa\n").problems == []
    assert stored(course) == ["Rusu;I. Mihai;;;1", "Rusu;V. Mihai;;;1"]
    make_exam(course)
    call_command("export_grades", "--course", "OM2", "--format", "csv", "--out", str(tmp_path / "grades.csv"))
    assert "V. Mihai" in (tmp_path / "grades.csv").read_text("utf-8")
    assert "may or may not be" in add(course, "Rusu;Mihai;;;1").problems[0]


def test_namesakes_with_no_initial_show_their_numbers_until_one_is_renamed(cast, course):
    add(course, "Pop;Ana;;77;1\nPop;Ana;;78;1")
    exam, teacher = make_exam(course), client_for(cast.teacher)
    for name, pk in (("reports:gradebook", course.pk), ("courses:students", course.pk), ("exams:results", exam.pk)):
        page = teacher.get(reverse(name, args=[pk])).text
        assert "Pop Ana (77)" in page
        assert "Pop Ana (78)" in page
    teacher.post(reverse("courses:student", args=[course.enrolments.last().pk]), {"last_name": "Lup"})
    assert str(User.objects.get(student_id="77")) == "Pop Ana"


def test_no_sequence_of_changed_lists_makes_a_second_account_unasked(course):
    rng = Random(17)
    people = [[last, "Ana", f"{last.lower()}@example.org", str(n), "1"] for n, last in enumerate(["Pop", "Lazar"], 70)]
    add(course, table(people, None))
    for turn in range(40):
        x = rng.randrange(1, 5)
        rng.choice(people)[x] = [rng.choice(["Ana", "Ana Maria"]), f"a{turn}@example.org", str(turn), f"G{turn}"][x - 1]
        assert add(course, table(people, None), addresses=True).problems == []
        assert course.enrolments.count() == 2
        shown = [[*row[:2], *(cell * rng.randrange(2) for cell in row[2:4]), row[4]] for row in people]
        add(course, table(shown, None))
        assert course.enrolments.count() == 2


def test_the_command_names_a_doubtful_row_and_takes_an_answer(course, tmp_path, capsys):
    add(course, "Pop;Ana;;77;1\nLup;Dan;;5;1")
    (file := tmp_path / "a.csv").write_text(HEAD + "Pop;Ana;;78;1")
    for flags in ([], ["--dry-run"]):
        with pytest.raises(CommandError, match=r"Row 2: Pop Ana: .*--answer 2=same\|new\|skip"):
            call_command("import_roster", str(file), "--course", "OM2", *flags)
    call_command("import_roster", str(file), "--course", "OM2", "--answer", "2=same")
    assert "77 -> 78\nIn the course, but not in this list: Lup Dan." in capsys.readouterr().err
    assert stored(course) == ["Lup;Dan;;5;1", "Pop;Ana;;78;1"]


def test_adding_one_student_asks_too(cast, course):
    add(course, "Pop;Ana;;;1")
    teacher, url = client_for(cast.teacher), reverse("courses:add_student", args=[course.pk])
    typed = {"last_name": "Pop", "first_name": "Ana Maria"}
    assert "The same student as Pop Ana" in teacher.post(url, typed).text
    teacher.post(url, typed | {"answer-": "@ana.pop"})
    assert stored(course) == ["Pop;Ana Maria;;;1"]


def test_changed_columns_are_shown_before_they_are_imported(cast, course):
    teacher, args = client_for(cast.teacher), [course.pk]
    page = teacher.post(reverse("courses:upload", args=args), {"text": "Pop\tAna\t1231"})
    for column, expected in (("last_name", []), ("student_id", []), ("student_id", ["Pop;Ana;;1231;"])):
        page = teacher.post(
            reverse("courses:import", args=args), {"roster": page.context["roster"], "column-2": column}
        )
        assert stored(course) == expected


@pytest.mark.parametrize(
    "text",
    [
        "Irina Lungu <i.lungu@example.org>; Radu Bob <r@example.org>",
        'To: "Lungu, Irina" <I.Lungu@example.org>, Radu Bob <r@example.org>;\n',
        "Lungu Irina <i.lungu@example.org>\nBob Radu <r@example.org>",
    ],
)
def test_names_and_addresses_from_a_mail_program_are_read(text):
    assert students(text) == [
        ("Lungu", "Irina", "i.lungu@example.org", "", ""),
        ("Bob", "Radu", "r@example.org", "", ""),
    ]


@pytest.mark.parametrize(
    "text", ["x@example.org; Irina Lungu <i@example.org>", "Irina Lungu <i@example.org>, x@example.org"]
)
def test_an_address_with_no_name_is_never_lost_in_silence(text):
    assert "name is missing" in read_roster(text).problems[0]


@pytest.mark.parametrize(("line", "group"), [("{}\t{}\t{}\tB", "B"), ("{};{};{};Grupa A", "Grupa A"), ("{} {} {}", "")])
def test_a_paste_may_have_lettered_groups_or_single_spaces(line, group):
    people = [("Pop", "Ana", "a@example.org"), ("Lup", "Dan", "d@example.org")]
    assert students("\n".join(line.format(*each) for each in people)) == [(*each, "", group) for each in people]


def test_garbage_never_crashes_the_reader_of_pastes():
    rng, read = Random(3), 0
    parts = ["Pop", "Ana", " ", "\t", ";", ",", "\n", "<", ">", "a@example.org", "12", "I.", '"', "<table>", "<td>"]
    for _ in range(600):
        with suppress(RosterError):
            read += len(read_roster("".join(rng.choices(parts, k=rng.randrange(1, 14)))).rows)
    assert read


@pytest.mark.parametrize(
    ("title", "group"),
    [
        ("Facultatea de Mecanică, Anul III, Grupa 3101", "3101"),
        ("Lista studenților din grupa 31A, 2026-2027", "31A"),
        ("Grupa 3101 și 3102", ""),
        ("Grupa de laborator", ""),
    ],
)
def test_a_title_that_names_one_group_gives_it(title, group):
    assert students(workbook(Foaie1=[[title], ["Nume", "Prenume"], ["Pop", "Ana"]]))[0][4] == group
    assert students(f"{title}\nNume;Prenume\nPop;Ana")[0][4] == group


def test_a_sheets_name_gives_the_group():
    assert students(workbook(**{"Anul III, Grupa 3101": [["Nume", "Prenume"], ["Pop", "Ana"]]}))[0][4] == "3101"


def test_moodles_groups_are_several_and_its_teachers_are_no_students(cast, course):
    head = "First name,Last name,Email address,Roles,Groups\n"
    rows = 'Ana,Pop,a@example.org,Student,"1231, Laborator A"\nDan,Lup,d@example.org,Student,12310\n'
    assert "teacher" in add(course, rows + "Ion,Prof,p@example.org,Non-editing teacher,", head=head).notes[-1]
    assert course.groups() == ["1231", "12310", "Laborator A"]
    ana, teacher = User.objects.get(username="ana.pop"), client_for(cast.teacher)
    for group in ("1231", "Laborator A"):
        assert [e.student for e in class_of(make_exam(course, groups=[group], title=f"For {group}"))] == [ana]
        assert f"For {group}" in client_for(ana).get("/").text
        for name in ("courses:students", "reports:gradebook"):
            page = teacher.get(reverse(name, args=[course.pk]), {"group": group}).text
            assert ("Pop Ana" in page, "Lup Dan" in page) == (True, False)


def test_a_row_with_a_teachers_name_is_asked_about(cast, course):
    User.objects.filter(pk=cast.teacher.pk).update(last_name="Prof", first_name="Ion")
    assert "a teacher of the course" in add(course, "Prof;Ion;p@example.org;;").problems[0]


def test_the_database_and_python_agree_on_who_is_in_a_group(course):
    rng, names = Random(5), ["1", "11", "1.1", "a", "A", "Lab (A)", "Lab ă+"]
    for n in range(25):
        course.enrolments.create(student=person(f"s{n}"), group=rng.choice([",", ", "]).join(rng.sample(names, n % 4)))
    for name in names:
        expected = {e for e in course.enrolments.all() if name in e.group.replace(", ", ",").split(",")}
        assert set(course.enrolments.filter(in_groups(name))) == expected != set()
        assert {e for e in course.enrolments.all() if is_in_groups(e.group, [name])} == expected


def test_a_second_teacher_is_told_who_can_let_them_in(cast, course):
    for each in (course, cast.other_course):
        add(each, table(CLASS, None))
    first, second = client_for(cast.teacher), client_for(cast.other_teacher)
    cards, vouch = reverse("courses:slips", args=[cast.other_course.pk]), "courses:vouch"
    assert "own Students tab: Teacher." in second.get(reverse("courses:students", args=[cast.other_course.pk])).text
    second.post(reverse(vouch, args=[cast.other_course.pk, cast.other_course.pk]))
    assert "not confirmed: 3" in second.post(cards, follow=True).text
    assert "have not confirmed it: 3" in first.get(reverse("courses:students", args=[course.pk])).text
    first.post(reverse(vouch, args=[course.pk, cast.other_course.pk]))
    assert "007315" in second.post(cards, follow=True).text


def test_terms_are_picked_and_a_retyped_one_is_the_same_term(cast):
    assert terms_to_pick(date(2027, 2, 1)) == ["2026-2027", "2026-2027/1", "2026-2027/2"]
    teacher = client_for(cast.teacher)
    assert '<option value="2026-2027">' in teacher.get(reverse("courses:new")).text
    for code, typed, term in (("A", "2026 / 2027", "2026-2027"), ("B", "Vara 2027", "Vara 2027")):
        teacher.post(reverse("courses:new"), {"name": "TM", "code": code, "term": "", "new_term": typed})
        assert Course.objects.get(code=code).term == term
