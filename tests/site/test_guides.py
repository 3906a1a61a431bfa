"""The guides on the site, and the site's words against the glossary."""

import re

import pytest
from django.contrib.staticfiles import finders
from django.urls import reverse

from tools.messages import catalogues


@pytest.mark.parametrize("lang", ["en", "ro"])
def test_the_teachers_guide_shows_its_pictures_in_its_own_language(cast, client, lang):
    client.cookies["django_language"] = lang
    pictures = re.findall(r'<img src="/static/([^?"]+)', client.get(reverse("guide", args=["teachers"])).text)
    assert len(pictures) == 3
    assert [name for name in pictures if not (name.endswith(f".{lang}.png") and finders.find(name))] == []


@pytest.mark.parametrize(
    ("english", "romanian"),
    [
        (r"short test|\ba paper\b|sign-in slip", ""),
        (r"\btopics?\b", r"\btem[aăe]\b|temel"),
        (r"rubric", r"barem"),
        (r"^(?!.*(catalog|moodle)).*gradebook", r"catalo"),
        (r"^(?!.*\btr(y|ies)\b).*attempt", r"încerc[aă]r"),
    ],
)
def test_no_word_of_the_glossary_has_a_second_meaning(english, romanian):
    texts = [(entry.msgid, " ".join([entry.msgstr, *entry.msgstr_plural.values()])) for _, entry in catalogues()]
    assert [en for en, ro in texts if re.search(english, en, re.I) and re.search(romanian, ro, re.I)] == []
