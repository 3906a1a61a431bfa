"""Forms in Chromium: drafts, double clicks, ended sessions and failed requests."""

import pytest
from django.contrib.sessions.models import Session
from django.urls import reverse
from playwright.sync_api import expect

from exercises.storing import load_bank
from omii.exams.models import Exam
from omii.exams.starting import start
from tests.browser.audit import LOOKS, Audit
from tests.cast import make_exam
from tests.routes import World, rules
from tests.services import wait_until
from tests.site.posting import PASSWORD

# The test's own idea of which fields a person can type in, apart from that of the scripts.
FIELDS = """[...document.querySelectorAll(
    `form[method=post]:not([data-saves-itself]) :is(input, select, textarea)[name]:enabled`
)].filter(each => !each.matches("[type=hidden], [type=file], [type=password], [autocomplete=username]"))"""
SHOWN = f"{FIELDS}.map(each => each.matches('[type=radio], [type=checkbox]') ? each.checked : each.value)"
CHANGE_ALL = f"""{FIELDS}.forEach(each => {{
    if (each.options) each.selectedIndex = each.selectedIndex ? 0 : each.length - 1;
    else if (each.type === "checkbox" || each.type === "radio") each.checked = !each.defaultChecked;
    else each.value = {{number: "7", date: "2031-02-03", "datetime-local": "2031-02-03T04:05"}}[each.type] ?? "<b>ș";
    each.dispatchEvent(new Event("input", {{bubbles: true}}));
}})"""
SEND_FIRST = f"""() => {{
    const form = {FIELDS}[0].form;
    form.noValidate = true;
    delete form.dataset.confirm;
    form.requestSubmit();
}}"""


@pytest.fixture
def exam(cast):
    return make_exam(cast.course, assigned=False)


@pytest.fixture
def page(cast, exam, page_for):
    """The test's settings, with a new title typed in."""
    cast.teacher.set_password(PASSWORD)
    cast.teacher.save()
    opened = page_for(cast.teacher)
    opened.goto(reverse("exams:settings", args=[exam.pk]))
    opened.fill("[name=title]", "Typed")
    return opened


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def sign_in(page, name):
    page.fill("[name=username]", name)
    page.fill("[name=password]", PASSWORD)
    press(page, "Sign in")


def kept(page):
    return page.evaluate("Object.entries(sessionStorage).filter(([key]) => !key.startsWith('htmx')).join()")


def faults_in_both_looks(page):
    found, audit = [], Audit()
    for scheme, size in LOOKS.items():
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size(size)
        found += audit(page)
        found += ["scrolls sideways"] * page.evaluate("document.documentElement.scrollWidth > innerWidth")
    return found


def test_on_every_page_typing_outlasts_a_reload_and_a_form_sent_offline_says_so(cast, page_for):
    world, pages, with_fields = World(cast), {}, 0
    for name, rule in rules().items():
        if not rule.page:
            continue
        user = rule.first_user(world)
        page = pages[user] = pages.get(user) or page_for(user)
        page.goto(reverse(name, args=rule.args(world)))
        if not (served := page.evaluate(SHOWN)):
            continue
        with_fields += 1
        page.evaluate(CHANGE_ALL)
        typed = page.evaluate(SHOWN)
        assert typed != served, name
        page.reload()
        assert page.evaluate(SHOWN) == typed, name
        page.context.set_offline(True)
        page.evaluate(SEND_FIRST)
        expect(page.locator("#request-failed")).to_contain_text("You are offline")
        expect(page.locator("#request-failed")).to_be_in_viewport(ratio=1)
        page.evaluate("fetch('/healthz').catch(() => null)")
        page.context.set_offline(False)
        assert page.evaluate(SHOWN) == typed, name
        expect(page.locator(".draft-notice").first).to_contain_text("not saved yet")
        page.evaluate("document.querySelectorAll('.draft-notice button').forEach(each => each.click())")
        assert (page.evaluate(SHOWN), kept(page)) == (served, ""), name
    assert with_fields >= 20


def test_a_draft_outlasts_another_button_an_error_and_the_language_until_it_is_saved(page, exam):
    questions = []
    page.on(
        "dialog",
        lambda dialog: (questions.append(dialog.message), dialog.dismiss() if len(questions) == 1 else dialog.accept()),
    )
    address = page.url
    page.get_by_role("button", name="Preview as a student").click()
    assert ("not saved" in questions[0], Exam.objects.get().attempts.exists()) == (True, False)
    press(page, "Preview as a student")
    page.goto(address)
    page.click("#marking summary")
    page.fill("[name=tolerance]", "much")
    press(page, "Save")
    expect(page.locator(".errorlist")).to_be_visible()
    press(page, "Română")
    press(page, "English")
    assert [page.input_value(f"[name={name}]") for name in ("title", "tolerance")] == ["Typed", "much"]
    # The server trims the title, so only its word that it took the form can end the draft.
    page.fill("[name=title]", "Typed ")
    page.fill("[name=tolerance]", "")
    press(page, "Save")
    assert (Exam.objects.get().title, kept(page)) == ("Typed", "")


def test_a_draft_never_undoes_what_a_colleague_saved_meanwhile(page, exam):
    page.fill("[name=minutes]", "45")
    Exam.objects.update(title="Theirs", tries=3)
    page.reload()
    assert [page.input_value(f"[name={name}]") for name in ("title", "minutes", "tries")] == ["Theirs", "45", "3"]
    expect(page.locator(".draft-notice li")).to_have_text("Title: Typed")
    assert faults_in_both_looks(page) == []
    page.get_by_role("button", name="Use what I typed").click()
    assert page.input_value("[name=title]") == "Typed"


def test_after_an_ended_session_the_same_person_gets_the_typing_back(page):
    Session.objects.all().delete()
    press(page, "Save")
    expect(page.get_by_text("You were signed out")).to_be_visible()
    sign_in(page, "teacher")
    assert PASSWORD not in kept(page)
    press(page, "Save")
    assert Exam.objects.get().title == "Typed"


def test_a_draft_goes_when_its_owner_signs_out_or_another_signs_in(page, cast):
    address = page.url
    page.once("dialog", lambda dialog: dialog.accept())
    press(page, "Sign out")
    assert kept(page) == ""
    sign_in(page, "teacher")
    page.goto(address)
    page.fill("[name=title]", "Typed")
    cast.other_teacher.set_password(PASSWORD)
    cast.other_teacher.save()
    cast.course.teachers.add(cast.other_teacher)
    Session.objects.all().delete()
    page.reload()
    sign_in(page, "other_teacher")
    assert (page.input_value("[name=title]"), kept(page)) == ("Test", "")


def test_submit_works_after_signing_in_again_in_another_tab(cast, page_for):
    cast.student.set_password(PASSWORD)
    cast.student.save()
    attempt, page = start(make_exam(cast.course), cast.student), page_for(cast.student)
    page.goto(reverse("exams:review", args=[attempt.pk]))
    other = page.context.new_page()
    other.goto(reverse("accounts:sign_in"))
    sign_in(other, "student")
    press(page, "Submit for good")
    attempt.refresh_from_db()
    assert attempt.submitted_at


@pytest.mark.parametrize("scripts", [True, False])
def test_a_double_click_adds_once_and_with_scripts_sends_once(cast, exam, page_for, scripts):
    load_bank(["T005"])
    page, posts = page_for(cast.teacher, java_script_enabled=scripts), []
    page.goto(reverse("exams:problems", args=[exam.pk]) + "?q=T005")
    page.check("[name=problem][value=T005]")

    def reach_the_server_and_stay(route):
        if route.request.method != "POST":
            return route.continue_()
        posts.append(route.fetch(max_redirects=0).status)
        return route.fulfill(status=204)

    page.route("**/add/", reach_the_server_and_stay, times=2)
    button = page.get_by_role("button", name="Add the ticked problems")
    if scripts:
        button.evaluate("button => { button.click(); setTimeout(() => button.click(), 100) }")
        # A second request that is rightly never sent leaves nothing to wait for, so it is given time to show.
        page.wait_for_timeout(700)
        wait_until(lambda: page.evaluate("true") and posts, what="the first request")
    else:
        button.click()
        button.click()
    page.unroute_all(behavior="wait")
    assert (posts, exam.items.count()) == ([302] if scripts else [302, 302], 2)


def test_a_failed_request_names_its_cause_in_view_and_keeps_the_page(cast, page_for):
    load_bank(["T005"])
    cast.student.set_password(PASSWORD)
    cast.student.save()
    page = page_for(cast.student, viewport=LOOKS["light"])
    page.goto(reverse("practice:problem", args=["T005"]))
    field, notice = page.locator("#solving [type=text]").first, page.locator("#request-failed")
    field.fill("12")
    causes = {500: "ran into an error", 502: "could not be reached", 403: "refused", 413: "at most 100 MB"}
    for status, words in causes.items():
        page.route(f"{page.url}?*", lambda route, _, status=status: route.fulfill(status=status))
        field.press("Enter")
        expect(notice).to_contain_text(words)
        expect(notice).to_be_in_viewport(ratio=1)
        page.unroute_all()
    Session.objects.all().delete()
    field.press("Enter")
    expect(notice).to_contain_text("no longer signed in")
    assert faults_in_both_looks(page) == []
    with page.context.expect_page() as other:
        notice.get_by_role("link").click()
    sign_in(other.value, "student")
    with page.expect_response(
        lambda reply: reply.request.method == "POST" and "hx-request" in reply.request.headers
    ) as checked:
        field.press("Enter")
    assert checked.value.status == 200
    expect(notice).to_be_hidden()


def test_files_past_the_limit_are_held_back_and_leaving_them_asks_first(cast, page_for):
    page, dialogs = page_for(cast.teacher), []
    page.goto(reverse("authoring:import"))
    files = [{"name": f"{n}.yaml", "mimeType": "text/plain", "buffer": b"x"} for n in range(101)]
    page.set_input_files("[type=file]", files)
    page.locator("main form button").click()
    expect(page.locator("#request-failed")).to_contain_text("files sent at once is 100")
    page.on("dialog", lambda dialog: (dialogs.append(dialog.type), dialog.accept()))
    press(page, "Română")
    assert dialogs == ["beforeunload"]


def test_the_second_click_of_a_pair_does_not_press_the_next_pages_button(cast, page_for):
    page = page_for(cast.teacher)
    page.goto(reverse("guide", args=["students"]))
    page.get_by_role("button", name="Română").hover()
    with page.expect_navigation():
        page.mouse.down()
        page.mouse.up()
    page.get_by_role("button", name="English").hover()
    page.evaluate("addEventListener('submit', () => (window.wasSent = true))")
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    assert page.evaluate("[document.documentElement.lang, window.wasSent]") == ["ro", None]


def test_a_server_on_this_computer_takes_a_form_though_the_browser_says_it_is_offline(page):
    page.evaluate("Object.defineProperty(navigator, 'onLine', {value: false}) && null")
    press(page, "Save")
    assert Exam.objects.get().title == "Typed"


def test_assigning_from_the_settings_saves_them_first_and_enter_only_saves(cast, page_for):
    exam, page = make_exam(cast.course, assigned=False), page_for(cast.teacher)
    page.goto(reverse("exams:settings", args=[exam.pk]))
    page.get_by_role("textbox", name="Access code").fill("roata")
    page.keyboard.press("Enter")
    expect(page.get_by_text("The settings are saved.")).to_be_visible()
    assert not cast.course.exams.get().assigned
    page.get_by_label("1-2").check()
    page.get_by_label("Opens").fill("2031-01-01T10:00")
    page.get_by_role("button", name="Assign to the course").click()
    expect(page.get_by_text("The test is assigned.")).to_be_visible()
    exam.refresh_from_db()
    assert (exam.assigned, exam.groups, exam.access_code, exam.opens_at.year) == (True, ["1-2"], "roata", 2031)


def test_assigning_from_another_tab_warns_of_settings_that_were_typed_and_left(page, exam):
    questions = []
    page.on("dialog", lambda dialog: (questions.append(dialog.message), dialog.dismiss()))
    page.get_by_role("link", name="Problems", exact=True).click()
    page.wait_for_url(f"**{exam.get_absolute_url()}")
    page.get_by_role("button", name="Assign to the course").click()
    assert ("under Settings is not saved" in questions[0], Exam.objects.get().assigned) == (True, False)
