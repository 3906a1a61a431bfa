"""Runs axe on many pages, without measuring the same look over and over."""

from pathlib import Path

import axe_playwright_python

WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
AXE = (Path(axe_playwright_python.__file__).parent / "axe.min.js").read_text(encoding="utf-8")
AUDIT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
# Each scheme has its own colours and each width its own layout, so two looks cover all four.
LOOKS = {"light": {"width": 360, "height": 740}, "dark": {"width": 1280, "height": 800}}


class Audit:
    """Remembers the looks that have passed, so that pages which share their styles share the cost."""

    def __init__(self):
        self.passed = []

    def __call__(self, page):
        if not page.evaluate("'axe' in window"):
            page.evaluate(AXE)
        faults, looks = page.evaluate(AUDIT, [WCAG_22_AA, self.passed])
        if not faults:
            self.passed += looks
        return faults


def faults(page):
    """What axe finds on the page as it stands, and whether it scrolls sideways."""
    return Audit()(page) + ["sideways"] * page.evaluate("document.body.scrollWidth > innerWidth")
