"""The topics that problems are listed under: the course's own, and those that authors name in `own_topic`."""

from collections.abc import Iterable
from itertools import groupby

from django.db.models import QuerySet

from exercises.engine.glossary import topics
from exercises.engine.text import Text
from exercises.models import Template

THEORY_HEADING = Text(ro="{topic}: întrebări de teorie", en="{topic}: theory questions")


def topics_of(templates: QuerySet[Template]) -> dict[str, Text]:
    """The course's topics, and then the authors' own among these templates, by key."""
    own = templates.exclude(topic__in=topics()).order_by("topic", "-pk").values_list("topic", "topic_ro", "topic_en")
    return topics() | {key: Text(ro=ro, en=en) for key, ro, en in own}


def grouped_by_topic(templates: Iterable[Template]) -> list[tuple[Text, list[Template]]]:
    """Each topic's name with its templates, in the order of `topics_of`."""
    places = {key: place for place, key in enumerate(topics())}
    listed = sorted(templates, key=lambda each: (places.get(each.topic, len(places)), each.topic, each.position))
    groups = (list(group) for _, group in groupby(listed, key=lambda template: template.topic))
    return [(group[0].topic_name, group) for group in groups]


def grouped_for_picking(templates: Iterable[Template]) -> list[tuple[Text, list[Template]]]:
    """The same groups, with the theory questions in their own at the end, so that ticking a topic takes none."""
    listed = list(templates)
    theory = grouped_by_topic(template for template in listed if template.is_theory)
    calculations = grouped_by_topic(template for template in listed if not template.is_theory)
    return calculations + [(THEORY_HEADING.fill(topic=name), group) for name, group in theory]
