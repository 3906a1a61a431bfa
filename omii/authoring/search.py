"""Finding templates by their words and topic."""

from django.db.models import QuerySet

from exercises.models import Template
from exercises.storing import searchable

MAX_WORDS = 12


def matching(templates: QuerySet[Template], *, topic: str = "", words: str = "") -> QuerySet[Template]:
    """The templates of a topic that hold all the words, in either language, with or without diacritics."""
    for word in searchable(words[:200].replace("\0", "")).split()[:MAX_WORDS]:
        templates = templates.filter(search_text__contains=word)
    return templates.filter(topic=topic.replace("\0", "")) if topic else templates
