"""Theory questions come where they are asked for, and nowhere else."""

import re
from random import Random

import pytest
from django.urls import reverse
from django.utils import timezone

from exercises.catalogue import files
from exercises.models import Template
from exercises.storing import load_bank
from exercises.topics import grouped_for_picking
from omii.practice import mocks
from omii.practice.learners import Who
from omii.practice.progress import next_problem
from tests.cast import client_for, make_exam, sit


@pytest.fixture(autouse=True)
def loaded(cast):
    load_bank(["T115", "T116", "Q9.1", "Q9.2"])


def test_they_are_not_among_the_problems_that_commands_take_by_default():
    assert [key for key in files() if key.startswith("Q")] == []


def test_a_picker_shelves_them_apart(cast):
    shelves = [(name.en, [each.key for each in shelf]) for name, shelf in grouped_for_picking(Template.objects.all())]
    assert shelves == [("Plain bearings", ["T115", "T116"]), ("Plain bearings: theory questions", ["Q9.1", "Q9.2"])]
    exam = make_exam(cast.course, "T115", assigned=False)
    assert (
        "Plain bearings: theory questions"
        in client_for(cast.teacher).get(reverse("exams:problems", args=[exam.pk])).text
    )


@pytest.mark.parametrize(("whose", "keys"), [("theory", {"Q9.1", "Q9.2"}), ("built-in", {"T115", "T116"})])
def test_the_bank_filters_them(cast, whose, keys):
    page = client_for(cast.teacher).get(reverse("authoring:bank"), {"whose": whose}).text
    assert set(re.findall(r'<span class="muted">([QT][\d.]+)</span>', page)) == keys


def test_practice_lists_them_but_neither_counts_nor_offers_them_unasked(cast):
    client, who, now = client_for(cast.student), Who(cast.student), timezone.now()
    assert 'href="/practice/Q9.1/"' in client.get("/practice/topics/plain-bearings/").text
    assert "projected" not in client.get("/practice/Q9.1/").text
    assert client.get("/practice/").context["size"] == 2
    assert {next_problem(who, Random(seed), now).key for seed in range(20)} == {"T115", "T116"}
    assert next_problem(who, Random(1), now, after="Q9.1").key == "Q9.2"


@pytest.mark.parametrize(("ticked", "count"), [({}, 2), ({"theory": "on"}, 4)])
def test_a_mock_exam_has_them_only_when_ticked(cast, ticked, count):
    client_for(cast.student).post("/practice/mock/", {"topics": "plain-bearings", "count": 8, "minutes": 30} | ticked)
    assert len(mocks.attempts_of(Who(cast.student).mocks.get())) == count


def test_one_is_set_and_marked_in_a_test(cast):
    exam = make_exam(cast.course, "Q9.1")
    assert sit(exam, cast.student, {"choice": "a"}).points == 1
    assert sit(exam, cast.classmate, {"choice": "b"}).points == 0
