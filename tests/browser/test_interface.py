"""Every page, in Chromium: accessible, fitting a phone, and made of this site's files alone."""

import pytest
from django.urls import reverse

from omii.exams.grading import submit
from omii.exams.starting import start
from tests.cast import make_exam, minutes_from_now, type_in
from tests.routes import World, pages_by_app

PAGES = pages_by_app()


@pytest.mark.parametrize("app", PAGES)
def test_every_page_of_an_app_is_accessible_and_fits_a_phone(cast, inspect, app):
    world, found = World(cast), []
    for name, rule in PAGES[app].items():
        found += inspect(rule.first_user(world), reverse(name, args=rule.args(world)))
    assert found == []


def test_each_roles_home_page_and_the_error_pages_are_accessible(cast, inspect):
    world = World(cast)
    # Reading these makes the attempts, so that the home pages have something to show.
    assert world.graded
    assert world.running
    found = [fault for user in (cast.student, cast.teacher, cast.admin) for fault in inspect(user, "/")]
    found += inspect(cast.student, "/nowhere/", 404)
    found += inspect(cast.student, reverse("exams:new", args=[cast.course.pk]), 403)
    assert found == []


def test_long_problems_are_accessible_while_taken_and_with_their_solutions(cast, inspect):
    attempt = start(make_exam(cast.course, "T005", "T050", "P5.1", minutes=60), cast.student)
    type_in(attempt, {"Mte": "1,2,3"})
    found = inspect(cast.student, attempt.get_absolute_url())
    submit(attempt.pk, at=minutes_from_now(0))
    assert found + inspect(cast.student, attempt.get_absolute_url()) == []


def test_the_sweep_notices_a_bad_page(cast, inspect, settings, tmp_path):
    (tmp_path / "404.html").write_text('<!doctype html><title>x</title><input size="200">')
    settings.TEMPLATES = [settings.TEMPLATES[0] | {"DIRS": [tmp_path]}]
    found = " ".join(inspect(None, "/nowhere/", 404))
    assert all(fault in found for fault in ("sideways", "label", "html-has-lang", "main heading"))
