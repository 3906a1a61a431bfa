"""Remakes the README's images from a fresh demo: python -m tools.screenshots"""

import io
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

from tests.browser.doing import sign_in_to_demo
from tests.services import CHROMIUM, ROOT, find, run_omii, serving

FOLDER = ROOT / "docs" / "images"
DESKTOP, PHONE = {"width": 1100, "height": 860}, {"width": 360, "height": 740}


def keep(name, image):
    framed = ImageOps.expand(image.convert("RGB"), 1, "#858a90")
    framed.quantize(256, dither=Image.Dither.NONE, method=Image.Quantize.FASTOCTREE).save(
        FOLDER / f"{name}.png", optimize=True
    )


def shoot(name, page):
    page.wait_for_load_state("networkidle")
    keep(name, Image.open(io.BytesIO(page.screenshot())))


def pages(browser, url):
    def signed_in(name, lang, **options):
        context = browser.new_context(base_url=url, device_scale_factor=1.5, **options)
        context.add_cookies([{"name": "django_language", "value": lang, "url": url}])
        return sign_in_to_demo(context.new_page(), url, name)

    student = signed_in("student", "en", viewport=DESKTOP)
    student.get_by_role("link", name="Examen de probă").click()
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
    teacher.get_by_role("link", name="Testul 1").click()
    teacher.get_by_role("link", name="Statistics").click()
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
