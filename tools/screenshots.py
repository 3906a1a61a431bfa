"""Remakes the pictures of the README and the guides from a fresh demo: python -m tools.screenshots"""

import io
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

from omii.sample import titles
from tests.browser.doing import sign_in_to_demo
from tests.services import CHROMIUM, ROOT, find, run_omii, serving

FOLDER = ROOT / "docs" / "images"
DESKTOP, PHONE = {"width": 1100, "height": 860}, {"width": 360, "height": 740}
IN_A_GUIDE = {"width": 860, "height": 560}


def keep(name, image):
    framed = ImageOps.expand(image.convert("RGB"), 1, "#858a90")
    framed.quantize(256, dither=Image.Dither.NONE, method=Image.Quantize.FASTOCTREE).save(
        FOLDER / f"{name}.png", optimize=True
    )


def shoot(name, page):
    page.wait_for_load_state()
    page.evaluate("document.fonts.ready")
    keep(name, Image.open(io.BytesIO(page.screenshot())))


def teachers_guide(page, lang):
    def shoot_content(name):
        page.evaluate("document.querySelector('main').scrollIntoView()")
        shoot(f"{name}.{lang}", page)

    page.get_by_role("link", name=titles.OPEN_EXAM).click()
    page.select_option("[name=group]", "1-1")
    page.press("[name=q]", "Enter")
    page.wait_for_url("**group=1-1*")
    shoot_content("room")

    page.goto("/")
    page.click(".pointers [href$='/marking/']")
    page.click("main a.primary")
    page.locator("[name=items]").first.check()
    shoot_content("marking")

    page.goto("/")
    page.click(".pointers [href$='/tests/new/']")
    page.fill("[name=title]", "Seminar 7")
    page.click("main button.primary")
    for key in ("T001", "T003", "T004"):
        page.check(f"[value={key}]")
    shoot_content("problems")


def pages(browser, url):
    def signed_in(name, lang, scale=1.5, **options):
        context = browser.new_context(base_url=url, device_scale_factor=scale, **options)
        context.set_default_timeout(120_000)
        context.add_cookies([{"name": "django_language", "value": lang, "url": url}])
        return sign_in_to_demo(context.new_page(), url, name)

    for lang in ("en", "ro"):
        teachers_guide(signed_in("teacher", lang, viewport=IN_A_GUIDE, scale=1), lang)

    student = signed_in("student", "en", viewport=DESKTOP)
    student.get_by_role("link", name=titles.OPEN_EXAM).click()
    student.get_by_role("button", name="Start the test").click()
    problem = student.locator("article:has([data-given=spin])")
    problem.locator("input[type=text]").fill("1,25 kN")
    problem.locator("input[value='-x']").first.check()
    problem.locator(".state:text-is('Saved')").nth(1).wait_for()
    problem.evaluate("problem => scrollBy(0, problem.getBoundingClientRect().top - 60)")
    shoot("test", student)

    phone = signed_in("student2", "ro", viewport=PHONE, color_scheme="dark")
    phone.goto("/practice/T105/1/7/")
    phone.locator(".answer input[type=text]").fill("108,4")  # This variant's torque, in N·m for N·mm.
    phone.keyboard.press("Enter")
    phone.locator(".badge.wrong").wait_for()
    phone.evaluate("document.querySelector('.drawing').scrollIntoView()")
    shoot("practice", phone)

    teacher = signed_in("teacher", "en", viewport=DESKTOP)
    teacher.click(".pointers [href$='/statistics/']")
    shoot("statistics", teacher)


def main():
    FOLDER.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with serving(folder) as url, sync_playwright() as playwright:
            chromium = find(*CHROMIUM)
            pages(playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"]), url)
        wanted = ("--problems", "T005,T075,T095,T105", "--count", "1", "--seed", "1", "--out", name)
        run_omii(folder, "sheets", *wanted).check_returncode()
        keep("sheet", pypdfium2.PdfDocument(folder / "sheets.pdf")[0].render(1.5).to_pil())


if __name__ == "__main__":
    main()
