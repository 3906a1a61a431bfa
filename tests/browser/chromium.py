"""Debian's Chromium, driven through Playwright."""

from contextlib import closing, contextmanager

from tests.services import CHROMIUM, QUIET, need

# No name but localhost is found, so that no page, such as the sign-on provider's, fetches a file from elsewhere.
_LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"
# With few cores, Chromium's helper processes and threads only add work. Pages are laid out and run as ever.
_FRUGAL = [
    *("--disable-gpu", "--disable-software-rasterizer", "--disable-gpu-compositing", "--in-process-gpu"),
    *("--enable-features=NetworkServiceInProcess2", "--disable-threaded-animation", "--num-raster-threads=1"),
    "--js-flags=--single-threaded-gc --min-semi-space-size=16",
]


@contextmanager
def running_chromium():
    from playwright.sync_api import sync_playwright  # Only a run with browser tests pays for this import.

    options = {"executable_path": need(*CHROMIUM), "args": [*QUIET, _LOOPBACK_ONLY, *_FRUGAL]}
    with sync_playwright() as playwright, closing(playwright.chromium.launch(**options)) as browser:
        yield browser
