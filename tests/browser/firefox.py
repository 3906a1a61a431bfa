"""Debian's Firefox, driven through Marionette, since Playwright drives only its own build."""

import os
import socket
from contextlib import contextmanager
from unittest import mock

from marionette_driver import By, Wait
from marionette_driver.errors import JavascriptException, NoSuchElementException, StaleElementException
from marionette_driver.marionette import Marionette

from tests.services import free_port, need

PATIENCE = 90
# Marionette's own profile already turns off telemetry, updates and the checks for a captive portal.
_QUIET = {
    "app.normandy.enabled": False,
    "messaging-system.rsexperimentloader.enabled": False,
    "browser.newtabpage.enabled": False,
    "browser.newtab.preload": False,
    "network.dns.disablePrefetch": True,
    "network.trr.mode": 5,
    "dom.ipc.processPrelaunch.enabled": False,
    "gfx.webrender.software": True,
}
_SCRIPT_ERRORS = """
    return Services.console.getMessageArray()
        .filter((each) => each instanceof Ci.nsIScriptError && !(each.flags & (each.warningFlag | each.infoFlag)))
        .filter((each) => each.sourceName.startsWith(arguments[0]))
        .map((each) => each.message);
"""


class Firefox:
    def __init__(self, driver, url):
        self.driver, self.url = driver, url

    def visit(self, path):
        self.driver.navigate(self.url + path)

    def reload(self):
        """As F5 does. Marionette's own refresh is a forced one, which passes by a service worker."""
        self.run("document.body.dataset.old = true; setTimeout(() => location.reload())")
        self.find("body:not([data-old])")
        self.until(lambda: self.run("return document.readyState") == "complete", "the reloaded page")

    def run(self, script, *arguments):
        return self.driver.execute_script(script, arguments, sandbox=None)

    def until(self, condition, what):
        # These are raised while one page replaces another.
        ignored = (JavascriptException, NoSuchElementException, StaleElementException)
        return Wait(self.driver, PATIENCE, ignored_exceptions=ignored).until(lambda _: condition(), message=what)

    def find(self, selector, text=""):
        """The first element that is shown and holds this text, once there is one."""

        def shown():
            found = self.driver.find_elements(By.CSS_SELECTOR, selector)
            return next((each for each in found if each.is_displayed() and text in each.text), None)

        return self.until(shown, f"{selector} with {text!r}")

    def type(self, selector, text):
        control = self.find(selector)
        control.clear()
        control.send_keys(text)

    def resize(self, width, height):
        """Sets the size of the page, since the window cannot be as narrow as a phone."""
        self.driver.set_window_rect(width=max(width, 600), height=height + 200)
        size = f"flex: none; width: {width}px; height: {height}px; min-width: 0; justify-self: start"
        with self.driver.using_context("chrome"):
            self.driver.execute_script("gBrowser.selectedBrowser.style.cssText = arguments[0]", [size])
        self.until(lambda: self.run("return innerWidth") == width, "the new width")

    @contextmanager
    def offline(self):
        """Requests to this machine go to the proxy too, and so fail as they do with no network."""
        with self.driver.using_prefs({"network.proxy.allow_hijacking_localhost": True}):
            yield

    def script_errors(self):
        """Uncaught errors, and whatever the Content-Security-Policy has blocked."""
        with self.driver.using_context("chrome"):
            return self.driver.execute_script(_SCRIPT_ERRORS, [self.url])


@contextmanager
def running_firefox(url, folder):
    program = need("firefox-esr", "firefox")
    # Every request to another machine goes to a proxy on this port, which is taken and refuses connections.
    with socket.socket() as nowhere:
        nowhere.bind(("127.0.0.1", 0))
        proxy = {"type": 1, "failover_direct": False, "allow_bypass": False}
        for scheme in ("http", "ssl"):
            proxy |= {scheme: "127.0.0.1", f"{scheme}_port": nowhere.getsockname()[1]}
        prefs = _QUIET | {f"network.proxy.{name}": value for name, value in proxy.items()}
        options = {"prefs": prefs, "workspace": str(folder), "gecko_log": str(folder / "firefox.log")}
        # Without this, a released Firefox ignores the profile and asks Mozilla for its settings.
        with mock.patch.dict(os.environ, MOZ_REMOTE_SETTINGS_DEVTOOLS="1"):
            driver = Marionette(port=free_port(), app="fxdesktop", bin=program, headless=True, **options)
        try:
            driver.start_session()
            yield Firefox(driver, url)
        finally:
            driver.cleanup()
            driver.instance = None  # Its profile cannot tidy up once Python is shutting down.
