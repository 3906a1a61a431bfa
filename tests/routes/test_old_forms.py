"""A form that was opened before somebody else's change never undoes that change unawares."""

import lxml.html
import pytest
from django.urls import reverse

from tests.routes import World, pages_by_app, undone
from tests.site.posting import browser_for, forms_in, is_taken, stored, twin_of


def pages_of(app, world):
    for name, rule in pages_by_app()[app].items():
        client = browser_for(rule.first_user(world))
        yield client, client.get(reverse(name, args=rule.args(world)))


def changed(control, values):
    """Another valid value for a control, or None."""
    if control.tag == "select":
        return next(([value] for value in reversed(control.value_options) if [value] != values), None)
    if control.tag == "textarea":
        return [{"networks": "192.0.2.0/24", "config_keys": "a" * 64}.get(control.name, "altul")]
    if control.type in ("checkbox", "radio"):
        value = control.get("value", "on")
        return (
            [each for each in values if each != value]
            if value in values
            else [*values[control.type == "radio" :], value]
        )
    if control.type == "number" or control.get("inputmode"):
        return ["2" if values != ["2"] else "3"]
    return {"email": ["other@example.org"], "datetime-local": ["2031-01-01T10:00"]}.get(control.type, ["altul"])


@pytest.mark.parametrize("app", ["accounts", "authoring", "courses", "exams", "grades", "practice", "reports"])
def test_saving_an_old_form_keeps_what_a_colleague_changed_in_any_field(cast, app):
    tried = 0
    for client, page in pages_of(app, World(cast)):
        old = next((form for form in forms_in(page) if "seen" in form.fields and form.button == "Save"), None)
        if old is None or '"state of the page"' in old.fields["seen"][0]:
            continue
        fresh = next(
            form for form in forms_in(client.get(old.page)) if (form.action, form.button) == (old.action, "Save")
        )
        element = next(form for form in lxml.html.fromstring(page.text).forms if "seen" in form.inputs)
        for control in element.inputs:
            values = control.get("type") != "hidden" and changed(control, fresh.fields.get(control.name, []))
            if values in (None, False) or "disabled" in control.attrib:
                continue
            with undone():
                before = stored()
                if is_taken(fresh.send(twin_of(client), **{control.name: values})) and (after := stored()) != before:
                    assert old.send(twin_of(client)).status_code == 302
                    assert stored() == after, (old.page, control.name)
                    tried += 1
    assert tried
