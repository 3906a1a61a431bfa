"""What people do in a browser, for the tests and the screenshots."""

import math
from contextlib import contextmanager
from pathlib import Path


def sign_in_to_demo(page, url, name):
    page.goto("/")
    page.fill("[name=username]", name)
    page.fill("[name=password]", "omii-demo")
    page.keyboard.press("Enter")
    page.wait_for_url(f"{url}/")
    return page


def downloaded(control):
    with control.page.expect_download() as download:
        control.click()
    return Path(download.value.path()).read_bytes()


def output_torque(problem):
    """T005 by hand, in N·m, from the givens that the page shows."""

    def given(key):
        return float(problem.locator(f"[data-given={key}] mn").last.text_content().replace(",", "."))

    return given("Pi") * 1000 * given("eta") / (math.pi * given("ni") / given("i_I") / 30)


_FAILING_SAVES = """{
    const send = window.fetch;
    window.fetch = (url, options) =>
        localStorage.getItem("saves fail") && `${url}`.includes("/save/")
            ? Promise.reject(new TypeError())
            : send(url, options);
}"""


@contextmanager
def saves_failing(page):
    """Saves get nowhere, also after a reload. A blocked route would let through the one that a closing page sends."""
    page.add_init_script(_FAILING_SAVES)
    page.evaluate(f"() => {{ {_FAILING_SAVES}; localStorage.setItem('saves fail', 'yes'); }}")
    yield
    page.evaluate("localStorage.removeItem('saves fail')")
