"""Every page, in Chromium: accessible, fitting a phone, and made of this site's files alone."""

import pytest
from django.urls import reverse

from omii.exams.grading import submit
from omii.exams.starting import start
from tests.browser.audit import AXE, Audit
from tests.cast import make_exam, minutes_from_now, type_in
from tests.routes import World, pages_by_app

# The first few show every kind; a bank page has hundreds, each of which fetches a preview.
UNFOLD = "[...document.querySelectorAll('details')].slice(0, 4).forEach(each => each.open = true)"
# Each scheme has its own colours and each width its own layout, so two looks cover all four.
LOOKS = {"light": {"width": 360, "height": 740}, "dark": {"width": 1280, "height": 800}}

PAGES = pages_by_app()

violations = Audit()


@pytest.fixture
def inspect(page_for, live_server):
    """Opens a path as a user, in Romanian, whose words are the longer, and returns what is wrong with the page."""
    pages, foreign = {}, []

    def faults(user, path, status=200, audit=violations):
        if user not in pages:
            pages[user] = page_for(user, lang="ro")
            pages[user].add_init_script(AXE)  # Sent to the browser once, and not for each page.
            pages[user].on("request", lambda r: r.url.startswith((live_server.url, "data:")) or foreign.append(r.url))
        page, found = pages[user], []
        response = page.goto(path)
        assert (response.status, response.url) == (status, live_server.url + path)
        page.evaluate(UNFOLD)
        for scheme, size in LOOKS.items():
            page.emulate_media(color_scheme=scheme)
            page.set_viewport_size(size)
            page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
            if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
                found.append(f"scrolls sideways at {size['width']} px")
            found += [f"{scheme}, {violation}" for violation in audit(page)]
        if page.locator("h1").count() != 1:
            found.append("has not exactly one main heading")
        return [f"{path}: {fault}" for fault in found]

    yield faults
    assert foreign == []


@pytest.mark.parametrize("app", PAGES)
def test_every_page_of_an_app(cast, inspect, app):
    world, found = World(cast), []
    for name, rule in PAGES[app].items():
        found += inspect(rule.first_user(world), reverse(name, args=rule.args(world)))
    assert found == []


def test_the_home_page_of_each_role_and_the_error_pages(cast, inspect):
    world = World(cast)
    assert world.graded
    assert world.running
    found = [fault for user in (cast.student, cast.teacher, cast.admin) for fault in inspect(user, "/")]
    found += inspect(cast.student, "/nowhere/", 404)
    found += inspect(cast.student, reverse("exams:new", args=[cast.course.pk]), 403)
    assert found == []


def test_long_problems_while_taken_and_with_their_solutions(cast, inspect):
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
