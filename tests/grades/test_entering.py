"""What a cell takes, and how it is saved."""

from contextlib import suppress
from decimal import Decimal
from random import Random

import pytest
from django.utils import translation

from omii.grades import values
from omii.grades.models import Change, Holds, TypedColumn
from omii.site.refusals import RefusedError
from tests.cast import client_for
from tests.grades.schemes import add_column, enter, typed, url
from tests.site.posting import browser_for, forms_in


@pytest.mark.parametrize(
    ("holds", "text", "stored"),
    [
        *(("grade", text, "7.50") for text in ("7,5", " 7.50 ", "7.5/10", "'7,5")),
        ("grade", "4,995", "5.00"),
        ("grade", "Abs.", "absent"),
        ("grade", "-", ""),
        ("points", "0", "0.00"),
        ("points", "14 p", "14.00"),
        ("pass_fail", "ADMIS", "1.00"),
        ("pass_fail", "respinsă", "0.00"),
        ("attendance", "prezent", "14.00"),
        ("attendance", "a", "0.00"),
        *(("grade", text, None) for text in ("0,99", "10,01", "-5", "7 8", "NaN", "1e1", "8%", "8/20", "=5+5")),
        ("points", "14,01", None),
        ("pass_fail", "A", None),
        ("attendance", "1,5", None),
    ],
)
def test_a_cell_takes_only_what_its_column_can_hold(holds, text, stored):
    column = TypedColumn(holds=holds, out_of=Decimal(14))
    if stored is None:
        with pytest.raises(RefusedError):
            values.read(column, text)
    else:
        assert values.read(column, text) == stored


@pytest.mark.parametrize("lang", ["ro", "en"])
def test_any_text_is_refused_or_is_read_back_as_it_is_shown(lang):
    rng, taken = Random(3), 0
    pieces = [*"01579,.-+/% pax\0٣", "abs", "admis", "fail", "10"]
    with translation.override(lang):
        for _ in range(3000):
            column = TypedColumn(holds=rng.choice(Holds.values), out_of=Decimal(rng.choice([1, 10, 100])))
            stored = ""
            with suppress(RefusedError):
                stored = values.read(column, "".join(rng.choices(pieces, k=rng.randint(1, 4))))
            assert values.read(column, values.written(column.holds, stored)) == stored
            taken += bool(stored)
    assert taken > 300


def send(cast, column, text, base, writer, student=None):
    cell = f"c{column.pk}s{(student or cast.student).pk}"
    edits = [{"id": cell, "text": text, "base": base, "writer": writer, "sequence": 1}]
    reply = client_for(cast.teacher).post(url("save", cast.course), {"edits": edits}, "application/json").json()
    return reply["answers"][0]["text"], reply["answers"][0]["clash"], reply["refused"].get(cell)


def test_a_colleagues_cell_is_replaced_only_after_it_was_seen(cast):
    lab = add_column(cast, "Lab")
    for _ in range(2):
        assert send(cast, lab, "8", 0, "one") == ("8", False, None)
    assert send(cast, lab, "9", 0, "two") == ("8", True, None)
    assert send(cast, lab, "9", 1, "two") == ("9", False, None)
    log = [("8.00", "9.00", cast.teacher.pk), ("", "8.00", cast.teacher.pk)]
    assert list(Change.objects.values_list("old", "new", "by")) == log


def test_a_bad_grade_another_courses_column_and_an_outsider_are_refused(cast):
    lab, foreign = add_column(cast, "Lab"), cast.other_course.typed_columns.create(title="Theirs")
    assert send(cast, lab, "11", 0, "w")[2] == "“11” does not fit. Type a grade from 1 to 10, or abs."
    assert "no longer in your list" in send(cast, foreign, "5", 0, "w")[2]
    assert "no longer in your list" in send(cast, lab, "5", 0, "w", cast.outsider)[2]
    assert typed() == {}


def test_the_grid_is_saved_without_javascript(cast):
    lab, client = add_column(cast, "Lab"), browser_for(cast.teacher)
    form = next(form for form in forms_in(client.get(url("grid", cast.course))) if form.button == "Save the grades")
    enter(cast, lab, cast.classmate, "6")
    form.send(client, **{f"c{lab.pk}s{cast.student.pk}": ["7,5"], f"c{lab.pk}s{cast.classmate.pk}": [""]})
    assert typed() == {("student", "Lab"): "7.50", ("classmate", "Lab"): "6.00"}


def test_a_column_keeps_a_title_of_its_own_and_room_for_its_grades(cast):
    quiz, client = add_column(cast, "Quiz", "points", out_of=20), client_for(cast.teacher)
    enter(cast, quiz, cast.student, "15")
    for title in ("QUIZ", "Nota finală"):
        assert "already has" in client.post(url("new_column", cast.course), {"title": title, "holds": "grade"}).text
    smaller = {"title": "Quiz", "holds": "points", "out_of": 14}
    assert "would not fit" in client.post(url("column", cast.course, quiz.pk), smaller).text


def test_deleting_a_column_asks_again_after_new_grades_and_logs_them(cast):
    lab, client = add_column(cast, "Lab"), browser_for(cast.teacher)

    def form():
        return next(
            each for each in forms_in(client.get(url("column", cast.course, lab.pk))) if "Delete" in each.button
        )

    old = form()
    enter(cast, lab, cast.student, "6")
    old.send(client)
    assert typed()
    form().send(client)
    assert (TypedColumn.objects.count(), Change.objects.values_list("old", "new")[0]) == (0, ("6.00", ""))
