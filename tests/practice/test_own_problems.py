"""A teacher's own topics, and their problems in a course's practice."""

import pytest
from django.urls import reverse

from exercises.models import Template
from omii.authoring import drafts
from omii.authoring.sharing import share
from omii.courses.models import Course
from omii.exams.starting import start
from omii.practice.models import PracticeAttempt
from tests.cast import FORCE, RIGHT, client_for, make_exam, own_template
from tests.practice.doing import Sitting, built_in_force, text_of


def written(teacher, key="u1", topic="{ro: Șuruburi, en: Bolts}"):
    return own_template(teacher, f"format: 2\nown_topic: {topic}\n" + FORCE.replace("id: force", f"id: {key}"))


def open_for(cast, *keys, by=None):
    url = reverse("practice:opening", args=[cast.course.pk])
    return client_for(by or cast.teacher).post(url, {"problem": keys}, follow=True).text


@pytest.fixture
def bolts(cast):
    return written(cast.teacher)


def test_problems_that_name_one_topic_are_listed_together_for_whoever_may_see_them(cast, bolts):
    written(cast.teacher, "u2", "{ro: ' SURUBURI'}")
    drafts.create(cast.teacher, "topic: other\nown_topic: {ro: șuruburi}\n")
    assert "Bolts 3" in text_of(client_for(cast.teacher).get(reverse("authoring:bank")).text)
    assert "Bolts (2)" in text_of(client_for(cast.teacher).get(make_exam(cast.course, "T005").get_absolute_url()).text)
    assert "Bolts (2)" in text_of(client_for(cast.teacher).get(reverse("reports:moodle")).text)
    assert "Bolts" not in client_for(cast.other_teacher).get(reverse("authoring:bank")).text


def test_the_name_of_a_courses_topic_is_that_topic_and_other_names_stay_apart(cast):
    names = ["rulmenti", "A" * 60 + " 1", "A" * 60 + " 2", "Болты"]
    for n, name in enumerate(names):
        written(cast.teacher, f"u{n}", f"{{ro: {name}}}")
    keys = list(Template.objects.order_by("pk").values_list("topic", flat=True))
    assert (keys[0], len(set(keys))) == ("rolling-bearings", 4)
    assert all(reverse("practice:topic", args=[key]) for key in keys)


def test_an_opened_problem_is_practised_by_that_course_alone_until_it_is_closed(cast, bolts, settings):
    settings.GUEST_PRACTICE = True
    student = client_for(cast.student)
    assert student.get("/practice/u1/").status_code == 404
    open_for(cast, "u1")
    assert "Bolts" in student.get("/practice/").text
    assert student.get(reverse("practice:next"), {"topic": bolts.topic}).url == "/practice/u1/"
    sitting = Sitting(student, "u1")
    assert "Solved." in sitting.check(**RIGHT)
    assert "Bolts" in client_for(cast.teacher).get(reverse("practice:course", args=[cast.course.pk])).text
    assert [client_for(user).get(sitting.url).status_code for user in (cast.outsider, None)] == [404, 404]
    open_for(cast)
    assert student.get(sitting.url).status_code == 404
    assert sitting.url not in student.get("/practice/history/").text


def test_archiving_the_course_closes_it(cast, bolts):
    open_for(cast, "u1")
    Course.objects.update(archived=True)
    assert client_for(cast.student).get("/practice/u1/").status_code == 404


def test_a_problem_that_a_colleague_has_only_lent_cannot_be_opened(cast):
    share(written(cast.other_teacher), [], with_site=True)
    open_for(cast, "u1")
    assert client_for(cast.student).get("/practice/u1/").status_code == 404


def test_a_fixed_question_is_left_out_of_practice_while_somebody_is_answering_it_in_a_test(cast, bolts):
    built_in_force()
    start(make_exam(cast.course, bolts), cast.classmate)
    assert "also in a test of this course: Tangential force" in open_for(cast, "u1")
    student = client_for(cast.student)
    assert "no free numbers" in student.get("/practice/u1/").text
    student.post("/practice/mock/", {"topics": [bolts.topic, "other"], "count": 2, "minutes": 5})
    assert [attempt.version.template.key for attempt in PracticeAttempt.objects.all()] == ["T900"]
