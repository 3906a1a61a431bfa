"""A platform and single sign-on, in Chromium with third-party cookies blocked, against `omii demo` and its worker."""

import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.doing import output_torque, sign_in_to_demo
from tests.identities.provider import ANA, add_user, running_provider
from tests.lti.platform import STUDENT, TEACHER, running_platform
from tests.services import wait_until


def blocking_cookies(page, platform):
    """Block third-party cookies in a page, and see that a frame from another site then gets none."""
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    controls = (
        "enableThirdPartyCookieRestriction",
        "disableThirdPartyCookieMetadata",
        "disableThirdPartyCookieHeuristics",
    )
    session.send("Network.setCookieControls", dict.fromkeys(controls, True))
    page.goto(f"{platform.url}/cookie?frame={platform.url.replace('localhost', '127.0.0.1')}/cookie")
    expect(page.frame_locator("iframe").locator("body")).to_have_text("no cookie")
    return page


def in_new_window(page):
    with page.context.expect_page() as opened:
        page.frame_locator("iframe").get_by_role("button", name="Open in a new window").click()
    return opened.value


def register(admin, platform):
    admin.goto("/admin/platforms/")
    admin.get_by_role("button", name="Make a registration address").click()
    admin.goto(f"{platform.url}/add-tool?address={admin.locator('#registration-address').text_content()}")
    expect(admin.frame_locator("iframe").get_by_role("heading")).to_have_text("OMII este înregistrat")


def link_and_make_a_test(window):
    window.get_by_role("link", name="Sign in and link").click()
    window.fill("[name=username]", "teacher")
    window.fill("[name=password]", "omii-demo")
    window.keyboard.press("Enter")
    window.get_by_role("button", name="Both are me").click()
    window.get_by_role("button", name="Make it and link it").click()
    window.get_by_role("link", name="New test").click()
    window.get_by_label("Title").fill("Seminar 7")
    window.get_by_role("button", name="Choose the problems").click()
    window.check("[value=T005]")
    window.get_by_role("button", name="Add the ticked problems").click()
    window.get_by_role("button", name="Assign to the course").click()
    expect(window.get_by_text("The test is assigned")).to_be_visible()


def test_from_a_platforms_course_page_to_a_returned_grade_and_its_regrade(demo, window):
    with running_platform("localhost") as platform:
        platform.tool_url = demo
        platform.add("t", TEACHER, family_name="Profesor")
        platform.add("s", STUDENT, family_name="Rusu", given_name="Dan")
        register(sign_in_to_demo(blocking_cookies(window(demo), platform), demo, "admin"), platform)

        teacher = blocking_cookies(window(demo), platform)
        teacher.goto(f"{platform.url}/courses/c1/as/t")
        teacher.get_by_role("link", name="Select content").click()
        link_and_make_a_test(own := in_new_window(teacher))
        frame = teacher.frame_locator("iframe")
        frame.get_by_role("button", name="Refresh the list").click()
        frame.get_by_label("Seminar 7").check()
        assert Axe().run(teacher.frames[1], options={"runOnly": ["wcag2a", "wcag2aa"]}).response["violations"] == []
        frame.get_by_role("button", name="Add to Campus").click()
        expect(frame.get_by_text("Activities added: 1")).to_be_visible()

        page = blocking_cookies(window(demo), platform)
        page.goto(f"{platform.url}/courses/c1/as/s")
        page.get_by_role("link", name="Seminar 7").click()
        student = in_new_window(page)
        student.get_by_role("button", name="Start the test").click()
        # Eight percent off: wrong now, and right once the tolerance is ten.
        student.fill("#q1-Mte", f"{1.08 * output_torque(student.locator('#problem-1')):.2f} Nm")
        student.get_by_role("button", name="Check and submit").click()
        student.get_by_role("button", name="Submit for good").click()
        expect(student.locator("#grade")).to_have_text("1")
        wait_until(lambda: platform.grades == {("1", "s"): (1, 10)}, 120, "the grade")

        test = re.search(r"/tests/\d+/", own.url)[0]
        own.goto(f"{test}settings/")
        own.locator("[name=tolerance]").evaluate("field => field.closest('details')?.setAttribute('open', '')")
        own.fill("[name=tolerance]", "10")
        own.get_by_role("button", name="Save").first.click()
        own.wait_for_selector(".notice")
        own.goto(f"{test}regrade/")
        own.fill("[name=reason]", "The tolerance was too tight.")
        own.get_by_role("button", name="Regrade now").click()
        wait_until(lambda: platform.grades == {("1", "s"): (10, 10)}, 120, "the changed grade")


def test_single_sign_on_admits_the_institutions_people_alone(demo, window):
    with running_provider() as issuer:
        add_user(issuer, "ana", ANA)
        add_user(issuer, "stranger", ANA | {"email": "ana@other.example"})
        admin = sign_in_to_demo(window(demo), demo, "admin")
        admin.goto("/admin/sso/")
        fields = {"name": "University account", "issuer": issuer, "client_id": "omii", "new_password": "secret"}
        for name, value in (fields | {"domains": "student.example.edu"}).items():
            admin.fill(f"[name={name}]", value)
        admin.get_by_role("button", name="Save").click()
        expect(admin.get_by_text("The changes are saved")).to_be_visible()

        page = window(demo)
        for subject, heading in (("stranger", "You could not be signed in"), ("ana", "Which account is yours?")):
            page.goto("/account/")
            page.get_by_role("link", name="University account").click()
            page.locator("input[name=sub]").first.fill(subject)
            page.keyboard.press("Enter")
            expect(page.get_by_role("heading", name=heading)).to_be_visible()
        page.get_by_role("button", name="Go on with a new account").click()
        expect(page.get_by_text("University account: ana.pop@student.example.edu")).to_be_visible()
        assert admin.goto("/admin/users/").url == f"{demo}/admin/users/"
