"""Takes the labels out of a drawing, for Typst to set as text.

Typst reads the font afresh for every label inside an SVG, and sets a label of its own only once.
"""

import re
from functools import lru_cache
from html import unescape

from exercises.figures.canvas import TEXT
from exercises.typesetting.source import array, recurring, string

_VIEW = re.compile(r'viewBox="(\S+) (\S+) (\S+) (\S+)"')
_DESCRIPTION = re.compile(r' aria-label="[^"]*"')
# A label of any other shape stays in the SVG.
_LABEL = re.compile(
    r'<text x="([-\d.]+)" y="([-\d.]+)"(?: font-size="([\d.]+)")?'
    r'(?: class="accent" color="(#\w+)" fill="currentColor")?>'
    r'((?:[^<]|<tspan(?: (?:font-style|font-size|dy)="[-\w.]+")+>[^<]*</tspan>)*)</text>'
)
_SPAN = re.compile(r"<tspan([^>]*)>([^<]*)</tspan>|([^<]+)")


@lru_cache(maxsize=256)
def picture(svg: str) -> tuple[str, float, float]:
    """The call to `picture` of problem.typ, and the drawing's width and height in its own units."""
    view = _VIEW.search(svg)
    assert view
    left, top, width, height = map(float, view.groups())
    labels = [
        f"({float(x) - left:.1f},{float(y) - top:.1f},{string(colour or '#000')},{_spans(markup, size)})"
        for x, y, size, colour, markup in _LABEL.findall(svg)
    ]
    shapes = _DESCRIPTION.sub("", _LABEL.sub("", svg))
    if "'" not in shapes and "<text" not in shapes:
        shapes = shapes.replace('"', "'")  # A string with no escapes is read at once.
    return f"picture({string(shapes)},{width},{height},labels:{recurring(array(labels))})", width, height


@lru_cache(maxsize=4096)
def _spans(markup: str, size: str) -> str:
    spans, drop = [], 0.0
    for attributes, styled, bare in _SPAN.findall(markup):
        style = dict(re.findall(r'([\w-]+)="([^"]*)"', attributes))
        drop += float(style.get("dy", 0))
        slant, own_size = style.get("font-style", "normal"), float(style.get("font-size") or size or TEXT)
        spans.append(f"({string(unescape(styled or bare))},{string(slant)},{own_size},{drop:.1f})")
    return array(spans)
