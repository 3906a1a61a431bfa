import pytest

from tests.browser.audit import AXE, LOOKS, Audit

# The first few show every kind; a bank page has hundreds, each of which fetches a preview.
UNFOLD = "[...document.querySelectorAll('details')].slice(0, 4).forEach(each => each.open = true)"
violations = Audit()


@pytest.fixture
def inspect(page_for, live_server):
    """Opens a path as a user, in Romanian, whose words are the longer, and returns what is wrong with the page."""
    pages, foreign = {}, []

    def faults(user, path, status=200, audit=violations):
        if user not in pages:
            pages[user] = page_for(user, lang="ro")
            pages[user].add_init_script(AXE)  # Sent to the browser once, and not for each page.
            pages[user].on("request", lambda r: r.url.startswith((live_server.url, "data:")) or foreign.append(r.url))
        page, found = pages[user], []
        response = page.goto(path)
        assert (response.status, response.url) == (status, live_server.url + path)
        page.evaluate(UNFOLD)
        for scheme, size in LOOKS.items():
            page.emulate_media(color_scheme=scheme)
            page.set_viewport_size(size)
            page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
            if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
                found.append(f"scrolls sideways at {size['width']} px")
            found += [f"{scheme}, {violation}" for violation in audit(page)]
        if page.locator("h1").count() != 1:
            found.append("has not exactly one main heading")
        return [f"{path}: {fault}" for fault in found]

    yield faults
    assert foreign == []
