"""A lesson's page. It is rendered once for each language, apart from the one drawing or check that a request sets."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cache

from django.http import QueryDict
from django.utils import translation

from exercises.engine.glossary import topics
from exercises.lessons.computing import Scope
from exercises.lessons.loading import lesson_of, lesson_topics
from exercises.lessons.schema import Section
from omii.lessons.blocks import block_html
from omii.lessons.checks import check_anchor, check_html, marked_check_html
from omii.lessons.drawings import moved_drawing_html
from omii.lessons.writing import inline


@dataclass(frozen=True)
class _Rendered:
    summary: str
    goals: list[str]
    sections: list[tuple[Section, dict[str, str]]]
    """Each with the HTML of its blocks and its check, by anchor."""


@cache
def _rendered(topic: str, lang: str) -> _Rendered:
    lesson, sections = lesson_of(topic), []
    with translation.override(lang):
        for section in lesson.sections:
            scope = Scope(lesson, section)
            parts = {anchor: block_html(scope, anchor, block, lang) for anchor, block in section.anchored()}
            sections.append((section, parts | {check_anchor(section): check_html(scope)}))
        first = Scope(lesson, lesson.sections[0])
        return _Rendered(inline(first, lesson.summary, lang), [inline(first, g, lang) for g in lesson.goals], sections)


def lesson_context(topic: str, lang: str, changed: Mapping[str, str]) -> dict[str, object]:
    """What lessons/lesson.html shows. `changed` has the HTML that stands in place of a part's usual one."""
    rendered, order = _rendered(topic, lang), lesson_topics()
    later = order[order.index(topic) + 1 :]
    return {
        "topic": topic,
        "name": topics()[topic],
        "summary": rendered.summary,
        "goals": rendered.goals,
        "sections": [
            (section, [changed.get(anchor, html) for anchor, html in parts.items()])
            for section, parts in rendered.sections
        ],
        "following": (later[0], topics()[later[0]]) if later else None,
    }


def answered(topic: str, query: QueryDict, at: datetime, *, alone: bool, may_check: bool) -> dict[str, str]:
    """The part that the query names, as the query sets it. An unknown part changes nothing."""
    lesson, wanted, lang = lesson_of(topic), query.get("part", ""), translation.get_language()
    for section in lesson.sections:
        scope = Scope(lesson, section)
        if wanted == check_anchor(section):
            return {wanted: marked_check_html(scope, query, lang, at, alone=alone, may_check=may_check)}
        block = dict(section.anchored()).get(wanted)
        if block and block.drawing and block.drawing.controls:
            return {wanted: moved_drawing_html(scope, wanted, block.drawing, query, lang, alone=alone)}
    return {}
