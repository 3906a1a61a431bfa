"""For the pages of other apps, which link to the lessons."""

from collections.abc import Iterable

from django import template
from django.utils.translation import get_language

from exercises.engine.quantity import Step
from exercises.lessons.explaining import Place, place_of_slip, places_of_steps
from exercises.lessons.loading import lesson_topics
from omii.lessons.sheet import sheet_html
from omii.site.answers.presenting import Entry

register = template.Library()


@register.filter
def has_lesson(topic: str) -> bool:
    return topic in lesson_topics()


@register.simple_tag
def lesson_sheet(topic: str) -> str:
    return sheet_html(topic, get_language())


@register.filter
def slip_place(entry: Entry) -> Place | None:
    return place_of_slip(entry.topic, entry.mark.slip) if entry.mark and entry.mark.slip else None


@register.filter
def step_places(steps: Iterable[Step], topic: str) -> list[Place]:
    return places_of_steps(topic, steps)
