import math
import re
from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from django.utils.html import strip_tags

from omii.exams.corrections import override
from omii.exams.models import Attempt, Kind, Release
from omii.exams.starting import start
from omii.reports.final import final_grade
from omii.reports.models import Event, Export
from omii.site.alphabet import sort_key
from tests.cast import RIGHT, answer_of, client_for, make_exam, minutes_from_now, sit, type_in
from tests.reports.books import ask, closed_exam, enrol, give, page


def lines(response):
    """The table's body as a reader sees it, by the first cell."""
    body = response.text.partition("<tbody>")[2]
    rows = [re.findall(r"<t[hd]\b.*?</t[hd]>", row, re.DOTALL) for row in re.findall(r"<tr>.*?</tr>", body, re.DOTALL)]
    return {name: rest for name, *rest in ([strip_tags(cell).strip() for cell in row] for row in rows)}


def book(cast, **query):
    return lines(page(cast.teacher, "gradebook", cast.course.pk, **query))


@pytest.mark.parametrize(
    ("scale", "tests", "grade", "passed"),
    [
        ("romanian", [(1, "4.50")], "5", True),
        ("romanian", [(1, "4.49")], "4", False),
        ("romanian", [(1, "8"), (1, "9")], "9", True),
        ("romanian", [(3, "10"), (1, "2"), (0, "1")], "8", True),
        ("percent", [(1, "50")], "50", True),
        ("percent", [(1, "49.99")], "49.99", False),
        ("points", [(2, "4"), (1, "7")], "15", True),
        ("points", [(2, "4"), (1, "6.9")], "14.9", False),
    ],
)
def test_the_final_grade_on_each_side_of_the_pass_mark(scale, tests, grade, passed):
    final = final_grade(scale, [(Decimal(weight), Decimal(got), 10) for weight, got in tests])
    assert (final.grade, final.passed) == (Decimal(grade), passed)


def test_the_final_grade_agrees_with_exact_fractions():
    rng = Random(8)
    for _ in range(500):
        tests = [(rng.randint(1, 4), 25 * rng.randint(4, 40)) for _ in range(rng.randint(1, 5))]
        hundredths = math.floor(Fraction(sum(w * g for w, g in tests), sum(w for w, _ in tests)) + Fraction(1, 2))
        final = final_grade("romanian", [(Decimal(w), Decimal(g) / 100, 1) for w, g in tests])
        assert (100 * final.basis, final.grade) == (hundredths, (hundredths + 50) // 100)


def test_names_follow_the_romanian_alphabet():
    names = ["Avram", "Ăla", "Barbu", "Ivan", "Împăratu", "Suciu", "Szabó", "Șerban", "Tudor", "Țăranu", "Ursu"]
    assert sorted(Random(1).sample(names, len(names)), key=sort_key) == names


def test_online_and_paper_grades_are_weighted_and_absent_is_not_zero(cast):
    online, paper = closed_exam(cast.course), closed_exam(cast.course, kind=Kind.PAPER, weight=3, closes_at=None)
    give(online, cast.student, 9)
    give(paper, cast.student, 5, on_paper=True)
    client_for(cast.teacher).post(reverse("exams:publish", args=[paper.pk]), {"do": "finish"})
    give(online, cast.classmate, 7)
    give(online, enrol(cast.course, "zero"), 0)
    enrol(cast.course, "away")
    assert book(cast) == {
        "Away": ["1-1", "abs.", "abs.", "", "", "Absent"],
        "Student": ["1-1", "10.00", "✎ 6.00", "7.00", "7", "Passed"],
        "Zero": ["1-1", "1.00", "abs.", "1.00", "1", "Failed"],
        "Classmate": ["1-2", "8.00", "abs.", "8.00", "8", "Passed"],
    }
    assert list(book(cast, group="1-2")) == ["Classmate"]


def test_nobody_is_absent_from_a_test_that_is_open_unmarked_or_for_another_group(cast):
    closed_exam(cast.course, closes_at=minutes_from_now(5))
    closed_exam(cast.course, kind=Kind.PAPER)
    closed_exam(cast.course, groups=["1-2"])
    closed_exam(cast.course).allowances.create(student=cast.student, closes_at=minutes_from_now(5))
    closed_exam(cast.course, "Draft", assigned=False)
    assert book(cast)["Student"][1:-3] == ["…", "…", "–", "…"]
    assert book(cast)["Classmate"][1:-3] == ["…", "…", "abs.", "abs."]


@pytest.mark.parametrize(("counts", "grade"), [("first", "4.00"), ("best", "9.00"), ("last", "6.00")])
def test_the_try_that_counts_gives_the_grade(cast, counts, grade):
    exam = closed_exam(cast.course, counts=counts)
    for number, points in enumerate([3, 8, 5], 1):
        give(exam, cast.student, points, number=number)
    assert book(cast)["Student"][1] == grade


def test_an_attempt_whose_time_ran_out_is_graded_without_a_worker(cast):
    type_in(start(make_exam(cast.course, minutes=10), cast.student), RIGHT)
    Attempt.objects.update(deadline=minutes_from_now(-1))
    assert book(cast)["Student"][1] == "10.00"


def test_new_rules_change_the_grades_and_are_logged(cast):
    first, second = closed_exam(cast.course, "A"), closed_exam(cast.course, "B")
    give(first, cast.student, 1, out_of=4)
    give(second, cast.student, 3, out_of=4)
    give(first, cast.classmate, 4, out_of=4)
    form = {"scale": "percent", "absence": "blocks", f"weight_{first.pk}": "0,25", f"weight_{second.pk}": "-1"}
    assert "greater than or equal to 0" in ask(cast.teacher, "rules", cast.course.pk, **form).text
    assert not Event.objects.exists()
    ask(cast.teacher, "rules", cast.course.pk, **form | {f"weight_{second.pk}": "1"})
    assert book(cast) == {
        "Student": ["1-1", "25.00", "75.00", "65.00", "Passed"],
        "Classmate": ["1-2", "100.00", "abs.", "", "Incomplete"],
    }
    log = page(cast.admin, "events").text
    assert "A: 1 → 0.25" in log
    assert "→ Percent" in log
    assert "B: 1" not in log


@pytest.mark.parametrize("release", [Release.HELD, Release.CLOSE])
def test_a_student_sees_only_their_own_released_grades(cast, release):
    shown = closed_exam(cast.course, "Shown")
    hidden = closed_exam(cast.course, "Hidden", show_marks=release, closes_at=minutes_from_now(5))
    closed_exam(cast.course, "For others", groups=["1-2"])
    give(shown, cast.student, 7.25)
    give(hidden, cast.student, 1.75)
    give(shown, cast.classmate, 3.33)
    response = page(cast.student, "own")
    assert lines(response) == {"Shown": ["1", "8.25"], "Hidden": ["1", "Not released"]}
    assert "Mean: 8.25" in response.text
    hidden.show_marks = Release.SUBMIT
    hidden.save()
    assert "Mean: 5.50" in page(cast.student, "own").text


@pytest.mark.parametrize("sizes", [(48, 3, 60), (20, 70, 11), (0, 0, 101)])
def test_pages_run_on_through_the_groups_and_miss_nobody(cast, sizes):
    closed_exam(cast.course)
    groups = [group for group, size in zip("ABC", sizes, strict=True) for _ in range(size)]
    for n, group in reversed(list(enumerate(groups))):
        enrol(cast.course, f"s{n:03}", group)
    pages = [list(book(cast, page=number)) for number in (1, 2, 3)]
    assert [len(names) for names in pages[:2]] == [50, 50]
    assert [name for names in pages for name in names] == [
        "Student",
        "Classmate",
        *(f"S{n:03}" for n in range(len(groups))),
    ]


def test_query_counts_do_not_grow_with_the_class(cast):
    exam, client, course = make_exam(cast.course), client_for(cast.admin), [cast.course.pk]
    cast.course.teachers.add(cast.admin)
    pages = {"gradebook": course, "statistics": [exam.pk], "changes": [], "exports": [], "events": []}

    def add(student):
        attempt = sit(exam, student, RIGHT | {"T": "50"})
        override(answer_of(attempt, "d"), 0.5, by=cast.teacher, at=timezone.now(), reason="why")
        Export.objects.create(by=student, at=timezone.now(), content="grades", format="pdf")
        Event.objects.create(by=student, at=timezone.now(), action="rules")

    def count(method, name, args, **data):
        with CaptureQueriesContext(connection) as queries:
            assert method(reverse(f"reports:{name}", args=args), data).status_code == 200
        return len(queries)

    def counts():
        found = {name: count(client.get, name, args) for name, args in pages.items()}
        for content in ("grades", "answers"):
            found[content] = count(client.post, "course_export", course, content=content, format="csv_en")
        return found

    add(cast.student)
    few = counts()
    for n in range(12):
        add(enrol(cast.course, f"s{n}"))
    assert counts() == few


def test_the_log_of_grade_changes_is_searched_by_name_or_course(cast):
    attempt = sit(make_exam(cast.course), cast.student, RIGHT)
    override(answer_of(attempt, "d"), 0, by=cast.teacher, at=timezone.now(), reason="<b>copied</b>")
    for query in ("", "student", "teacher", "om2"):
        (line,) = lines(page(cast.admin, "changes", q=query)).values()
        assert line == [
            "OM2 Test",
            "Student",
            "Mark set by hand 1. Diameter d",
            "10",
            "7",
            "Teacher",
            "&lt;b&gt;copied&lt;/b&gt;",
        ]
    for query in ("classmate", "%"):
        assert "Nothing in the log matches" in page(cast.admin, "changes", q=query).text
