"""The extra part of a long shaft problem, in practice and in a test."""

from django.http import QueryDict
from django.urls import reverse

from exercises.storing import load_bank
from omii.exams.forms import ItemForm
from omii.exams.models import Answer
from omii.exams.starting import start
from omii.practice.models import PracticeAttempt
from tests.cast import client_for, make_exam
from tests.practice.doing import Sitting


def test_practice_asks_for_the_diagrams_and_counts_their_tries(cast):
    make_exam(cast.course, "P5.4").delete()
    sitting = Sitting(client_for(cast.student), "P5.4")
    assert {"M_xy", "M_xz"} <= set(sitting.fields)
    sitting.press("check", "i", M_xy="1;2;3;4;5;6")
    attempt = PracticeAttempt.objects.get()
    assert (list(attempt.misses), attempt.earned) == (["M_xy"], [])

    v = attempt.solution().values
    at_a, at_b = v["FrH"] * v["l1"] / 1000, -v["Ft1"] * v["l3"] / 1000
    sitting.press("check", "i", M_xz=f"0;{at_a:.3f};{at_a:.3f};{at_b:.3f};{at_b:.3f};0")
    assert PracticeAttempt.objects.get().earned == ["M_xz"]


def test_a_test_sets_the_diagrams_only_where_they_are_ticked(cast):
    item = make_exam(cast.course, "P5.4").items.get()
    assert ItemForm(instance=item).initial["parts"] == list("abcdefgh")
    for ticked, kept in (("abcdefgh", ""), ("abcdefghi", "abcdefghi")):
        data = QueryDict("&".join([f"item-{item.pk}-points=5", *(f"item-{item.pk}-parts={p}" for p in ticked)]))
        assert ItemForm(data, instance=item).save().parts == list(kept)


def test_the_builder_names_the_part_that_is_left_out(cast):
    page = client_for(cast.teacher).get(make_exam(cast.course, "P5.4").get_absolute_url()).text
    assert "Not set: i) Bending-moment diagrams</span></summary>" in page
    assert "b) Reactions of bearing B" in page


def test_a_pool_sets_the_diagrams_of_each_problem_whatever_their_letter(cast):
    exam, teacher = make_exam(cast.course, "T083"), client_for(cast.teacher)
    load_bank(pool := ["P5.2", "P5.4"])
    teacher.post(reverse("exams:add", args=[exam.pk]), {"problem": pool, "pool": "", "count": 2})
    assert teacher.get(exam.get_absolute_url()).text.count("Also set: Bending-moment diagrams</label>") == 1
    row = f"item-{exam.items.last().pk}"
    for student, ticked, asked in ((cast.student, {f"{row}-parts": "on"}, 4), (cast.classmate, {}, 0)):
        teacher.post(exam.get_absolute_url(), {f"{row}-points": "5", f"{row}-count": "2", **ticked})
        answers = Answer.objects.filter(question__attempt=start(exam, student))
        assert answers.filter(key__in=["M_xy", "M_xz"]).count() == asked
        assert answers.filter(key="FrB").count() == 2
