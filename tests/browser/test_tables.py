"""Tables and design answers in Chromium, from the editor's form to a student's result."""

import re

from django.urls import reverse
from playwright.sync_api import expect

from exercises.models import Template
from omii.exams.models import Attempt
from tests.browser.audit import faults
from tests.browser.editing import add, box, enter, saved, section, worker
from tests.cast import make_exam

# The minor diameters of ISO coarse threads, as a Romanian spreadsheet copies them.
THREADS = """\
size\tpitch P [mm]\tminor diameter d1 [mm]
M5\t0,8\t4,134
M6\t1\t4,917
M8\t1,25\t6,647
M10\t1,5\t8,376
M12\t1,75\t10,106
M14\t2\t11,835
M16\t2\t13,835
M20\t2,5\t17,294
M24\t3\t20,752
M30\t3,5\t26,211
M36\t4\t31,67
M42\t4,5\t37,129
"""
BEARINGS = "code\tC\n\tkN\n6008\t17,8\n6208\t32,5\n6308\t42,3\n"
NOTCH = "r/d\tK\n0,02\t2,6\n0,05\t2\n0,1\t1,6\n0,2\t1,3\n"
DESIGN = {"The answer is": "a design choice", "The student": "picks from a table's column"}
NAME = "Quantity name (English)"


def paste(control, text):
    control.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    control.page.evaluate("text => navigator.clipboard.writeText(text)", text)
    control.press("Control+V")


def write_the_problem(page):
    page.goto(reverse("authoring:bank"))
    page.get_by_role("button", name="Write a new problem").click()
    enter(page, {"Title (English)": "Hoist", "Statement (English)": "Choose the hook's bolt and the drum's bearing."})
    givens = section(page, "Givens")
    for symbol, unit, name, values in (
        ("F", "kN", "load", {"Lowest": "4", "Highest": "16", "Step size": "0,1"}),
        ("sigma_a", "MPa", "allowable stress", {"Value": "from a list", "Values": "80; 100"}),
        ("r", "mm", "fillet radius", {"Value": "from a list", "Values": "0,8; 1"}),
    ):
        enter(add(givens, "Add a given"), {"Symbol": symbol, "Unit": unit, NAME: name} | values)
    for key, name, cells in (
        ("threads", "Threads", THREADS),
        ("bearings", "Bearings", BEARINGS),
        ("notch", "Notch", NOTCH),
    ):
        table = add(givens, "Add a table")
        enter(table, {"Name in formulas": key, "Table name (English)": name})
        paste(box(table, "Cells"), cells)

    steps, column = section(page, "Steps"), "picks from a table's column"
    least = {"Symbol": "d_min", "Formula": "sqrt(4*F/(pi*sigma_a))", "Unit": "mm", NAME: "least diameter"}
    enter(add(steps, "Add a step"), least)
    bolt = {"Symbol": "bolt", "Formula": "first(threads.size, threads.d1 >= d_min)", NAME: "bolt"} | DESIGN
    within = "d_min <= lookup(threads.d1, threads.size, bolt) <= 1,5*d_min"
    enter(add(steps, "Add a step"), bolt | {column: "threads.size", "Accepted when": within})
    bearing = add(steps, "Add a step")
    enter(bearing, {"Symbol": "code", "Formula": "first(bearings.code, bearings.C >= 2*F)", NAME: "bearing"} | DESIGN)
    enter(bearing, {column: "bearings.code"})
    reason = {"Reason for refusing (English)": "The {code} wears out too soon."}
    enter(
        add(bearing, "Add a condition with a reason"),
        {"Condition": "lookup(bearings.C, bearings.code, code) >= 2*F"} | reason,
    )
    factor = "interpolate(notch.K, notch.r_d, r/lookup(threads.d1, threads.size, bolt))"
    enter(add(steps, "Add a step"), {"Symbol": "K", "Formula": factor, NAME: "notch factor"})

    # d_min = √(40 000 / 100π) = 11.284 mm; with M16, K = 2 − 0.4 · (1/13.835 − 0.05) / 0.05 = 1.8218.
    example = add(section(page, "Examples"), "Add an example")
    figures = ["10", "100", "1", "11.284", "M16", "6308", "1,8218"]
    for control, value in zip(example.get_by_label("Value").all(), figures, strict=True):
        control.fill(value)
    saved(page)
    expect(page.locator("#faults li")).to_have_text([])
    expect(page.locator(".explained", has_text="notch.r_d, notch.K")).to_have_count(1)
    expect(page.locator("#preview").get_by_role("row", name="M16 2 13.835")).to_be_visible()


def test_a_bolt_a_bearing_and_a_notch_factor_are_written_published_and_answered(cast, page_for, redis):
    page = page_for(cast.teacher)
    write_the_problem(page)
    assert faults(page) == []
    with worker(redis):
        page.get_by_role("button", name="Check and publish").click()
        expect(page.get_by_role("heading", name="The problem passed the check")).to_be_visible(timeout=180_000)
    page.get_by_role("button", name="Publish this version").click()
    expect(page.get_by_text("Version 1 is published")).to_be_visible()

    exam = make_exam(cast.course, Template.objects.get(owner=cast.teacher))
    student = page_for(cast.student, viewport={"width": 360, "height": 740})
    student.on("dialog", lambda dialog: dialog.accept())
    student.goto(reverse("exams:cover", args=[exam.pk]))
    student.click("text=Start the test")
    F, stress, r = (
        float(re.search(r"[\d.]+", student.locator(f"[data-given={key}] dd").text_content())[0])
        for key in ("F", "sigma_a", "r")
    )
    least = (4000 * F / 3.14159265 / stress) ** 0.5
    rows = [line.replace(",", ".").split("\t") for line in THREADS.splitlines()[1:]]
    size, d1 = [(size, float(d1)) for size, _, d1 in rows if least <= float(d1) <= 1.5 * least][-1]
    lines = [(0.02, 2.6, -20), (0.05, 2, -8), (0.1, 1.6, -3)]
    start, height, slope = [line for line in lines if line[0] <= r / d1][-1]

    student.context.set_offline(True)
    student.fill("#q1-d_min", f"{least:.3f}")
    student.get_by_role("combobox", name="Bolt").select_option(size)
    student.get_by_role("radio", name="6308").press("Space")
    student.fill("#q1-K", f"{height + slope * (r / d1 - start):.4f}")
    student.context.set_offline(False)
    expect(student.locator(".state.unsaved")).to_have_count(0, timeout=30_000)
    student.reload()
    expect(student.get_by_role("combobox", name="Bolt")).to_have_value(size)
    assert faults(student) == []
    student.click("text=Check and submit")
    student.click("text=Submit for good")
    expect(student.locator("[data-status=correct]")).to_have_count(4, timeout=60_000)
    assert Attempt.objects.get().grade == 10
