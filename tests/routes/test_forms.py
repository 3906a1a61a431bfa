"""Every form of every page, filled in and sent: twice, after its session has ended, and past the limits."""

import lxml.html
import pytest
from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from tests.cast import FORCE, client_for
from tests.routes import World, pages_by_app, rules, scans, undone
from tests.site.posting import PASSWORD, browser_for, forms_in, is_taken, stored, twin_of

PAGES = pages_by_app()

# What a page's forms need to be valid, where any value will not do.
TYPED = {
    "accounts:sign_in": {"username": "teacher"},
    "accounts:account": {"new_password1": "four red pinions", "new_password2": "four red pinions"},
    "authoring:import": {"files": ("force.yaml", FORCE.replace("id: force", "id: imported").encode())},
    "catalogs:amend": {"grade": "9"},
    "catalogs:amend_heading": {"credits": "6"},
    "catalogs:close": {"despite_provisional": "on"},
    "courses:upload": {"text": "Nume,Prenume\nPop,Ana"},
    "exams:problems": {"problem": "T005"},
    "lessons:notes": {"topic": "plain-bearings", "title": "Seminar", "text": "Bring a calculator."},
    "lti:new_platform": dict.fromkeys(("issuer", "keys_url", "token_url", "authorization_url"), "https://a.example"),
    "marking:appeal": {"text": "I wrote the unit."},
    "marking:reply": {"reply": "So you did."},
    "grades:import": {"text": "Nr. matricol,Proiect\n004217,9"},
    "practice:new_mock": {"topics": "kinetostatics"},
    "projects:go_back": {"reason": "It is too big."},
    "reports:erase": {"username": "student"},
    "scans:page": {"code": lambda world: scans.in_doubt(world).code},
    "sheets:sheet": {"q1-Mte": "72570"},
    "reports:moodle": {"problem": "T005"},
}
# These forms have fields, but show no stored value in them: each makes something new or gives an order.
MAKE_SOMETHING_NEW = {
    "lessons:notes",
    *("scans:overview", "scans:page"),
    *("projects:go_back", "projects:student"),
    *("accounts:sign_in", "accounts:account", "accounts:forgotten", "accounts:welcome", "accounts:setup"),
    *("courses:upload", "courses:add_student", "courses:add_teacher", "courses:join"),
    *("exams:cover", "exams:new", "exams:add", "exams:copy", "exams:changes", "exams:regrade"),
    *(
        "authoring:import",
        "authoring:import_preview",
        "marking:appeal",
        "practice:new_mock",
        "sheets:overview",
        "sheets:change",
    ),
    *("reports:moodle", "reports:erase", "reports:course_export", "reports:exam_export", "reports:site_export"),
}


def seen_of(response):
    cookies = {name: cookie.value for name, cookie in response.cookies.items()}
    return response.status_code, response.get("Location"), cookies, response.content


def test_the_list_of_exceptions_names_only_routes():
    assert rules().keys() >= MAKE_SOMETHING_NEW


@pytest.mark.parametrize("app", PAGES)
def test_every_form_guards_against_an_old_page_a_double_click_and_an_ended_session(cast, settings, app):
    # Filling the site and opening its pages costs as much as a check, so the three checks share that.
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    for user in (cast.student, cast.teacher):
        user.set_password(PASSWORD)
        user.save()
    world, tried = World(cast), set()
    for name, rule in PAGES[app].items():
        user = rule.first_user(world)
        client = browser_for(user)
        typed = {key: value(world) if callable(value) else value for key, value in TYPED.get(name, {}).items()}
        page = client.get(reverse(name, args=rule.args(world)))
        for form in forms_in(page, typed):
            if (form.route, form.button) in tried:
                continue
            tried.add((form.route, form.button))
            with undone():
                check_a_double_click_works_once_and_ends_as_one_click_does(twin_of(client), form)
            if user and form.route not in ("language", "accounts:sign_out"):
                with undone():
                    check_it_outlasts_its_session_and_its_token(user, twin_of(client), form)
        check_each_form_says_what_it_showed_or_makes_something_new(page)
    assert tried


def check_a_double_click_works_once_and_ends_as_one_click_does(client, form):
    early, before = twin_of(client), stored()
    first = form.send(client)
    assert is_taken(first), f"add what {form.button!r} of {form.page} needs to TYPED"
    after = stored()
    # The second click comes either before or after the browser has the first reply's cookies.
    for second in (form.send(early), form.send(client)):
        if first.streaming:
            assert (second.status_code, second["Content-Type"]) == (200, first["Content-Type"]), form
        elif after == before or form.route in ("exams:cover", "exams:review"):
            assert (seen_of(second)[:2], stored()) == (seen_of(first)[:2], after), form
        else:
            assert (seen_of(second), stored()) == (seen_of(first), after), form


def check_it_outlasts_its_session_and_its_token(user, client, form):
    with undone():
        usual = form.send(twin_of(client))
    Session.objects.all().delete()
    before = stored()
    reply = form.send(client)
    assert (reply.status_code, stored()) == (403, before), form
    assert "You were signed out" in reply.text
    again = [each for each in forms_in(reply) if each.button == "Send it again"]
    if any("password" in name or isinstance(values[0], tuple) for name, values in form.fields.items()):
        assert (again, PASSWORD in reply.text, f'href="{form.page}"' in reply.text) == ([], False, True), form
        return
    # Signing in again changes the token too, so a browser without JavaScript is asked once more.
    client = browser_for(user)
    client.get(reverse("guide", args=["students"]))
    reply = again[0].send(client)
    assert (reply.status_code, "This form has expired" in reply.text) == (403, True), form
    last = next(each for each in forms_in(reply) if each.button == "Send it again")
    token = {"csrfmiddlewaretoken": []}
    assert (last.action, last.fields | token) == (form.action, form.fields | token)
    assert last.send(client).status_code == usual.status_code, form


def check_each_form_says_what_it_showed_or_makes_something_new(page):
    for element in lxml.html.fromstring(page.text).forms:
        has_fields = any(control.get("type") != "hidden" for control in element.inputs)
        if has_fields and "data-saves-itself" not in element.attrib and "seen" not in element.inputs:
            page.content = lxml.html.tostring(element, encoding="utf-8")
            assert {form.route for form in forms_in(page)} <= MAKE_SOMETHING_NEW, "make it an EditForm"


def test_every_route_names_the_limit_that_a_request_is_past(cast, settings):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE, settings.MAX_REQUEST_BYTES = 100_000, 200_000
    settings.DATA_UPLOAD_MAX_NUMBER_FIELDS, settings.DATA_UPLOAD_MAX_NUMBER_FILES = 7, 3
    past = {
        "at most 0.1 MB of text": lambda: {"a": "x" * 100_001},
        "at most 0.2 MB can": lambda: {"a": SimpleUploadedFile("a", b"x" * 200_001)},
        "fields of a form is 7.": lambda: {"a": ["x"] * 12},
        "files sent at once is 3.": lambda: {"a": [SimpleUploadedFile("a", b"x") for _ in range(4)]},
    }
    world, client = World(cast), browser_for(cast.teacher)
    client.get("/")
    for name, rule in rules().items():
        url = reverse(name, args=rule.args(world))
        for words, fields in past.items():
            page = client.post(url, fields())
            assert (page.status_code, words in page.text.partition("<main")[2].partition("</main")[0]) == (400, True), (
                name
            )
            assert words in client.post(url, fields(), headers={"HX-Request": "true"}).json()["error"], name


def test_a_program_that_sends_only_its_own_fields_may_repeat_itself(cast):
    client = client_for(cast.teacher)
    replies = [client.post(reverse("authoring:new")) for _ in range(2)]
    assert replies[0].url != replies[1].url
