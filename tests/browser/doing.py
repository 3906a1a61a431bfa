"""What people do in a browser, for the tests and the screenshots."""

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
