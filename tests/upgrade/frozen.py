"""Keeps what old_site.py leaves behind in one small file, so that the test needs no checkout of the release.

python -m tests.upgrade.frozen CHECKOUT

For each database the file holds its dump, the data folder, the queue's messages, and each open page with its
scripts, cookies and storage. Thawing moves every time forward, as if the release had just been stopped.
"""

import base64
import json
import lzma
import re
import sys
import tempfile
import time
from datetime import datetime, timedelta
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import expect, sync_playwright

from tests.services import CHROMIUM, QUIET, need
from tests.upgrade.old_site import run_release
from tests.upgrade.sites import DATABASES, empty_site

FILE = Path(__file__).with_name("stopped-0.1.0.json.xz")
_TIME = re.compile(r"\d{4}-\d\d-\d\d([ T])\d\d:\d\d:\d\d")
# A page names its waiting answers by the attempt's id and the second at which it began.
_ATTEMPT_KEY = re.compile(r'(?:(?<=omii:)|(?<=data-key="))(\d+)-(\d{10})\b')
_PARTS_OF_A_PAGE = ("document", "script", "stylesheet")


def thaw(database, site, open_window):
    """Gives what `run_release` gave."""
    kept = json.loads(lzma.decompress(FILE.read_bytes()))[database]
    seconds = int(time.time() - kept["stopped_at"])
    site.load(_later(kept["dump"], seconds))
    site.queue([_later(message, seconds) for message in kept["messages"]])
    for name, content in kept["files"].items():
        (site.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (site.folder / name).write_bytes(base64.b64decode(content))
    return kept["facts"], {name: _reopen(page, site, open_window, seconds) for name, page in kept["pages"].items()}


def _later(text, seconds):
    def moved(found):
        return (datetime.fromisoformat(found[0]) + timedelta(seconds=seconds)).isoformat(found[1])

    return _ATTEMPT_KEY.sub(lambda found: f"{found[1]}-{int(found[2]) + seconds}", _TIME.sub(moved, text))


def _reopen(kept, site, open_window, seconds):
    stored = [{"name": _later(key, seconds), "value": value} for key, value in kept["storage"].items()]
    page = open_window(site.url, storage_state={"origins": [{"origin": site.url, "localStorage": stored}]})
    page.context.add_cookies([cookie | {"url": site.url} for cookie in kept["cookies"]])

    def as_it_was_served(route):
        if reply := kept["replies"].get(urlsplit(route.request.url).path):
            route.fulfill(headers=reply["headers"], body=_later(reply["body"], seconds))
        else:
            route.abort()

    page.route("**/*", as_it_was_served)
    page.goto(kept["path"])
    page.unroute_all(behavior="wait")
    return page


def _freeze(checkout, site, browser):
    replies = {}

    def keep(request):
        reply = request.response()
        if request.resource_type in _PARTS_OF_A_PAGE and reply.status == 200:
            headers = {name: text for name, text in reply.headers.items() if re.match("content-(type|sec)", name)}
            served = replies.setdefault(request.frame.page, {})
            served[urlsplit(request.url).path] = {"headers": headers, "body": reply.text()}

    def open_window(url):
        context = browser.new_context(base_url=url)
        context.add_cookies([{"name": "django_language", "value": "en", "url": url}])
        context.on("requestfinished", keep)
        return context.new_page()

    facts, pages = run_release(checkout, site, open_window)
    files = [site.folder / "secret_key", *(path for path in (site.folder / "files").rglob("*") if path.is_file())]
    return {
        "stopped_at": time.time(),
        "facts": facts,
        "dump": site.dump(),
        "messages": site.messages(),
        "files": {str(path.relative_to(site.folder)): base64.b64encode(path.read_bytes()).decode() for path in files},
        "pages": {name: _state_of(page, replies[page]) for name, page in pages.items()},
    }


def _state_of(page, replies):
    # A practice page changes its address once it is loaded, so the last document is the one that is shown.
    path = urlsplit(page.url).path
    *_, shown = (reply for address, reply in replies.items() if not address.startswith("/static/"))
    files = {address: reply for address, reply in replies.items() if address.startswith("/static/")}
    return {
        "path": path,
        "replies": files | {path: shown},
        "cookies": [{key: cookie[key] for key in ("name", "value", "httpOnly")} for cookie in page.context.cookies()],
        "storage": page.evaluate("({...localStorage})"),
    }


def main(checkout):
    frozen = {}
    expect.set_options(timeout=60_000)
    for database in DATABASES:
        with tempfile.TemporaryDirectory() as folder, empty_site(database, folder) as site, sync_playwright() as driver:
            browser = driver.chromium.launch(executable_path=need(*CHROMIUM), args=QUIET)
            frozen[database] = _freeze(Path(checkout).resolve(), site, browser)
    FILE.write_bytes(lzma.compress(json.dumps(frozen, ensure_ascii=False).encode(), preset=9))


if __name__ == "__main__":
    main(sys.argv[1])
