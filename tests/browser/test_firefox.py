"""The exam path in Firefox, which many computers in a laboratory have."""

import math

import pytest
from marionette_driver.keys import Keys

from tests.browser.firefox import running_firefox
from tests.cast import answer_of, make_exam, own_template
from tests.kinds.beam_problem import FIXED

pytestmark = pytest.mark.browser

PASSWORD = "three green gears"
COPY_IS_KEPT = """
    return navigator.serviceWorker.ready.then(() => caches.match(location.pathname)).then(Boolean);
"""


@pytest.fixture
def firefox(live_server, cast, tmp_path):
    with running_firefox(live_server.url, tmp_path) as browser:
        yield browser
        assert browser.script_errors() == []


def check_typesetting(firefox, selector):
    """A fraction is stacked only where MathML is typeset."""
    above, below = (firefox.find(f"{selector} mfrac > :nth-child({n})").rect for n in (1, 2))
    assert above["y"] + above["height"] <= below["y"]
    fonts = "return [...document.fonts].filter((font) => font.status == 'loaded').map((font) => font.family).join()"
    firefox.until(lambda: "STIX Two Math" in firefox.run(fonts), "the font for maths")


def output_torque(firefox):
    """T005 by hand, in N·m, from the givens that the page shows."""

    def given(key):
        script = "return [...document.querySelectorAll(arguments[0])].at(-1).textContent"
        return float(firefox.run(script, f"#problem-2 [data-given={key}] mn").replace(",", "."))

    return given("Pi") * 1000 * given("eta") / (math.pi * given("ni") / given("i_I") / 30)


def test_an_exam_is_sat_through_a_lost_connection_and_its_solution_shown(cast, firefox):
    cast.student.set_password(PASSWORD)
    cast.student.save()
    exam = make_exam(cast.course, own_template(cast.teacher, FIXED), "T005", title="Examen", kind="exam", minutes=60)
    firefox.visit("/")
    firefox.type("[name=username]", "student")
    firefox.type("[name=password]", PASSWORD + Keys.ENTER)
    firefox.find("main a", "Examen").click()
    firefox.find("button", "Începe testul").click()

    for problem in ("#problem-1", "#problem-2"):
        drawing = firefox.find(f"{problem} .statement .drawing svg").rect
        assert min(drawing["width"], drawing["height"]) > 60
    firefox.type("#q1-sigma", "σ = 32M/(πd³)")
    check_typesetting(firefox, "#q1-sigma-echo")
    firefox.type("#q1-RA", "3,5 kN")
    assert "".join(firefox.find("#q1-RA-echo", "500").text.split()).endswith("3500N")
    firefox.find("#save-state", "Totul este salvat")
    attempt = exam.attempts.get()
    assert answer_of(attempt, "RA").text == "3,5 kN"
    firefox.until(lambda: firefox.run(COPY_IS_KEPT), "the page's copy")

    with firefox.offline():
        firefox.type("#q1-RB", "500")
        firefox.type("[name=q1-M]", Keys.ENTER.join(["0", "350", "350", "250", "50", "0"]))
        firefox.find("[data-trouble=offline]")
        firefox.reload()
        firefox.find("#sitting[data-copy] [data-trouble=offline]")
        shown = [firefox.find(f"#q1-{key}").get_property("value") for key in ("sigma", "RA", "RB")]
        assert shown == ["σ = 32M/(πd³)", "3,5 kN", "500"]
        check_typesetting(firefox, "#q1-sigma-echo")
        firefox.type("#q2-Mte", f"{output_torque(firefox):.2f} Nm".replace(".", ","))
        # The right safety factor is 300 / 55.70 = 5.386.
        firefox.type("#q1-c", "2")
        assert [answer_of(attempt, key).text for key in ("RB", "M", "c")] == ["", "", ""]

    firefox.find("#save-state", "Totul este salvat")
    assert [answer_of(attempt, key).text for key in ("RB", "M", "c")] == ["500", "0;350;350;250;50;0", "2"]
    firefox.find("button", "Verifică și predă").click()
    firefox.find("button", "Predă definitiv").click()
    # Four answers of five in the first problem, and the second right: 1 + 9 · (4/5 + 1) / 2.
    assert firefox.find("#grade").text == "9,1"
    firefox.find("#problem-2 summary").click()
    check_typesetting(firefox, "#problem-2 .worked")
    firefox.find("#problem-1 .worked .drawing svg")
