"""What the templates of a diagram answer need beyond its entry."""

from dataclasses import dataclass
from typing import cast

from django import template
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from exercises.diagrams import draw_diagram
from exercises.engine.answers.diagram import Diagram
from exercises.engine.ordinates import Axis, sections_of_boxes, split_boxes
from exercises.figures.ordinate_plot import REACH, section_xs
from omii.site.answers.presenting import Entry

register = template.Library()


@dataclass(frozen=True)
class Widget:
    rows: list[tuple[str, list[str]]]
    """Each section's label, and the text of its boxes."""
    frame: str
    """For static/js/diagram.js: where each section stands in the drawing."""
    reach: int
    """How far down the largest positive ordinate is drawn."""


@register.filter
def diagram_widget(entry: Entry) -> Widget:
    axis = cast(Axis, entry.field.content)
    sections = sections_of_boxes(len(axis.labels))
    # Text that does not fit the sections stays in sight, in the first box.
    texts = split_boxes(entry.typed, axis.labels) or [entry.typed, *[""] * (len(sections) - 1)]
    rows = [
        (label, [text for section, text in zip(sections, texts, strict=True) if section == n])
        for n, label in enumerate(axis.labels)
    ]
    return Widget(rows, " ".join(map(str, section_xs(axis.places))), int(REACH if axis.is_bending else -REACH))


@register.simple_tag
def diagram_of(entry: Entry, text: str, is_right: bool = False) -> SafeString:
    values = cast(Diagram, entry.step.kind).values_in(text, entry.step.unit)
    return mark_safe(draw_diagram(cast(Axis, entry.field.content), values, get_language(), is_right=is_right).svg)
