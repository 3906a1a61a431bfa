"""Reading the forms of a page, filling them in and sending them, as a browser without JavaScript does."""

from copy import deepcopy
from dataclasses import dataclass
from urllib.parse import urljoin, urlsplit

import lxml.html
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import resolve

from omii.site.database.plain_sql import fetch
from omii.site.models import Submission
from tests.cast import client_for

PASSWORD = "three green gears"
_BY_TYPE = {"email": "new@example.org", "number": "1", "datetime-local": "2031-01-01T10:00", "password": PASSWORD}


@dataclass
class Form:
    """A form with one of its buttons pressed."""

    page: str
    action: str
    button: str
    fields: dict

    @property
    def route(self):
        return resolve(urlsplit(self.action).path).view_name

    def send(self, client, headers=None, **changes):
        fields = {
            name: [SimpleUploadedFile(*value) if isinstance(value, tuple) else value for value in values]
            for name, values in self.fields.items()
        }
        headers = {"Referer": f"http://testserver{self.page}"} | (headers or {})
        return client.post(self.action, fields | changes, headers=headers)


def browser_for(user):
    """A client that is held to the CSRF check."""
    client = Client(enforce_csrf_checks=True)
    client.cookies = client_for(user).cookies
    return client


def twin_of(client):
    """The same browser, at a moment when no later reply has reached it."""
    twin = Client(enforce_csrf_checks=True)
    twin.cookies = deepcopy(client.cookies)
    return twin


def forms_in(response, typed=None):
    """Each POST form of a page, once for each button. `typed` gives values by name; required fields get any."""
    page = response.wsgi_request.get_full_path()
    for form in lxml.html.fromstring(response.content.decode()).forms:
        if form.method != "POST":
            continue
        fields = {}
        for name, value in form.form_values():
            fields.setdefault(name, []).append(value)
        for control in form.inputs:
            if control.name in (typed or {}):
                fields[control.name] = [typed[control.name]]
            elif "required" in control.attrib and not any(fields.get(control.name, [])):
                fields[control.name] = [_any_value(control)]
        for button in form.xpath(".//button[not(@type='button') and not(@disabled)]"):
            pressed = {button.get("name"): [button.get("value", "")]} if button.get("name") else {}
            action = urljoin(page, button.get("formaction") or form.get("action") or page)
            yield Form(page, action, " ".join(button.text_content().split()), fields | pressed)


def form_on(client, path, button, **typed):
    return next(form for form in forms_in(client.get(path), typed) if form.button == button)


def is_taken(response):
    """Whether the form was valid and nothing refused it."""
    return response.status_code < 400 and (response.streaming or b"errorlist" not in response.content)


def _any_value(control):
    if control.tag == "select":
        return next(filter(None, control.value_options), "")
    if control.get("type") in ("checkbox", "radio"):
        return control.get("value", "on")
    return _BY_TYPE.get(control.get("type"), "1" if control.get("inputmode") else "Nou")


def stored():
    """Every row but those of the mechanism itself."""
    models = [model for model in apps.get_models(include_auto_created=True) if model is not Submission]
    # The sweeps ask thousands of times, and building each query would cost more than running it.
    return {model._meta.label: fetch(f'SELECT * FROM "{model._meta.db_table}" ORDER BY 1') for model in models}
