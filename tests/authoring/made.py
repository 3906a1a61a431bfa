"""A teacher's problem from outside the course, and shortcuts to what the editor does."""

import io
from urllib.parse import urlencode

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image

from omii.authoring import drafts, publishing
from omii.authoring.form.controls import Line, Pick, Switch
from tests.cast import client_for

# 200 N·m on a shaft of 40 mm pushes the key with 10 kN, over 12 mm by 50 mm: 16.67 MPa.
KEY = """\
topic: other
title: {ro: Forfecarea penei, en: Shear in a key}
statement: {ro: Aflați tensiunea din pană., en: Find the stress in the key.}
givens:
  T: {unit: N*m, name: {ro: momentul, en: torque}, range: [100, 400], step: 10}
  d: {unit: mm, name: {ro: diametrul, en: diameter}, from: [40, 42, 44]}
  l: {unit: mm, name: {ro: lungimea, en: length}, from: [50, 56, 63, 70]}
require: [l <= 1.5*d]
steps:
  # The key is 12 mm wide.
  F: {formula: 2*T/d, unit: N, name: {ro: forța, en: force}, ask: true}
  tau: {formula: F/(12*l), unit: MPa, name: {ro: tensiunea, en: stress}, ask: true}
examples:
  - {givens: {T: 200, d: 40, l: 50}, answers: {F: 10000, tau: 16.67}}
"""


def url(name, *args, **query):
    return reverse(f"authoring:{name}", args=args) + (f"?{urlencode(query)}" if query else "")


def posted(bounds):
    """What a browser sends for these controls."""
    for bound in bounds:
        if isinstance(bound.control, Line | Pick | Switch) and bound.value:
            yield bound.name, bound.value
        yield from posted(bound.children)


def png(size=(60, 40), colour="red", **options):
    buffer = io.BytesIO()
    Image.new("RGB", size, colour).save(buffer, "PNG", **options)
    return buffer.getvalue()


def drafted(teacher, source=KEY, **more):
    return drafts.create(teacher, source, **more).template


def imported(teacher, content):
    page = client_for(teacher).post(url("import"), {"files": SimpleUploadedFile("upload", content)})
    return page.context["outcomes"]


def rewrite(template, old, new):
    template.refresh_from_db()
    draft = template.draft
    assert old in draft.source
    drafts.save(template, draft.source.replace(old, new), lang="en", revision=draft.revision, by=template.owner)


def checked(template):
    check = publishing.ask_for_check(template, template.owner)
    publishing.run_next_check()
    check.refresh_from_db()
    return check


def published(template):
    publishing.publish(checked(template), template.owner)
    template.refresh_from_db()
    return template
