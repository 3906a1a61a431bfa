"""Typing answers into the first problem of an attempt, in a browser."""

from playwright.sync_api import expect


def state(page, key):
    return page.locator(f".answer:has([name=q1-{key}]) .state")


def enter(page, key, text):
    page.fill(f"#q1-{key}", text)
    expect(state(page, key)).to_have_text("Saved")
