"""Puts templates into the database, as new versions."""

import hashlib
import json
import unicodedata
from collections.abc import Iterable

from django.db import transaction
from django.utils.text import slugify

from exercises.catalogue import built_in, file_of, files, id_order
from exercises.engine.glossary import topics
from exercises.engine.problem import Problem
from exercises.engine.text import LANGUAGES, Text
from exercises.models import Template, TemplateVersion

MAX_TOPIC_NAME = 100


def searchable(text: str) -> str:
    """A text as it is searched: in lower case, and without diacritics.

    >>> searchable("Turația și Șurubul")
    'turatia si surubul'
    """
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


@transaction.atomic
def publish(template: Template, problem: Problem, source: str) -> TemplateVersion:
    """Make `problem` the template's current version, unless it already is."""
    spec = problem.template
    filled = json.dumps(spec.as_data(), ensure_ascii=False)
    digest = hashlib.sha256(filled.encode()).hexdigest()
    current = Template.objects.select_for_update().get(pk=template.pk).current
    if current and current.digest == digest:
        return current
    template.current = TemplateVersion.objects.create(
        template=template, number=template.versions.count() + 1, source=source, filled=filled, digest=digest
    )
    template.answer_count = sum(step.asked for step in problem.steps.values())
    template.has_parts = bool(spec.parts)
    texts = [spec.statement, *(step.name for step in problem.answers.values())]
    words = [f"{text.ro} {text.en}" for text in texts]
    list_as(template, spec.topic, spec.title("ro"), spec.title("en"), words, spec.own_topic)
    return template.current


def list_as(
    template: Template, topic: str, title_ro: str, title_en: str, words: Iterable[str], own_topic: Text | None = None
) -> None:
    """Save the template with what the bank sorts and finds it by."""
    is_long, pieces = id_order(template.key)
    template.title_ro, template.title_en = title_ro, title_en
    template.topic = _key_of(own_topic) if own_topic else topic
    template.topic_ro, template.topic_en = (own_topic(lang)[:MAX_TOPIC_NAME] if own_topic else "" for lang in LANGUAGES)
    template.position = f"{2 if template.owner_id else int(is_long)}{''.join(pieces)}"
    template.search_text = searchable(" ".join([template.key, title_ro, title_en, *words]))
    template.save()


def _key_of(name: Text) -> str:
    """The key of an author's topic, whatever its case and diacritics. A built-in topic's name gives that topic."""
    plain = " ".join(searchable(name("ro")).split())
    for key, title in topics().items():
        if plain in (searchable(title.ro), searchable(title.en)):
            return key
    # The words sort the topics, and the digest tells apart names that begin alike.
    return f"own-{slugify(plain)[:26]}-{hashlib.sha256(plain.encode()).hexdigest()[:8]}"


@transaction.atomic
def load_bank(ids: Iterable[str] | None = None) -> None:
    """Store the built-in problems. Loading twice changes nothing, and a teacher's template is never touched."""
    for key in files() if ids is None else ids:
        template, _ = Template.objects.get_or_create(key=key)
        if template.owner_id is None:
            publish(template, built_in(key), file_of(key).read_text("utf-8"))
