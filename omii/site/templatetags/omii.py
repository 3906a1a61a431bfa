"""Filters and tags that every template has."""

from decimal import Decimal

from django import template
from django.template.base import FilterExpression, NodeList, Parser, Token
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from exercises.engine.boxes import Box
from exercises.engine.html import line, sentence
from exercises.engine.numerals import to_multiple, written
from exercises.engine.prose import Paragraph
from exercises.engine.quantity import Quantity, Value
from exercises.engine.render import mathml
from exercises.engine.text import Text
from exercises.engine.worked import Chain
from omii.site.html_cache import HtmlCache

register = template.Library()


@register.filter
def maths(box: Box | None) -> SafeString:
    return mark_safe(mathml(box) if box else "")


@register.filter
def displayed(box: Box) -> SafeString:
    """Mathematics with its fractions at full size."""
    return mark_safe(mathml(box, display=True))


@register.filter
def chain(pieces: Chain) -> SafeString:
    return mark_safe(line(pieces))


@register.filter
def prose(paragraph: Paragraph) -> SafeString:
    return mark_safe(sentence(paragraph))


# Left alone, a template would try to call a Text, with no language.
Text.do_not_call_in_templates = True  # type: ignore[attr-defined]


@register.filter
def say(text: Text) -> str:
    return text(get_language())


@register.filter
def number(value: float | Decimal | None, places: int = 2) -> str:
    """With the language's decimal mark and no trailing zeros; a half rounds up."""
    return "" if value is None else written(to_multiple(float(value), 10.0**-places), get_language(), 12)


@register.simple_tag
def quantity(of: Quantity, value: Value) -> str:
    return of.written(value, get_language())


class _Memo(template.Node):
    def __init__(self, inputs: list[FilterExpression], nodelist: NodeList) -> None:
        self.inputs, self.nodelist = inputs, nodelist
        self.rendered: HtmlCache[str] = HtmlCache()

    def render(self, context: template.Context) -> str:
        key = (get_language(), *(each.resolve(context) for each in self.inputs))
        if (html := self.rendered.get(key)) is None:
            html = self.nodelist.render(context)
            self.rendered.keep(key, html, len(html))
        return html


@register.tag
def memo(parser: Parser, token: Token) -> _Memo:
    """`{% memo a b %}…{% endmemo %}` renders once for each language and (a, b), which must be all that it shows."""
    inputs = [parser.compile_filter(bit) for bit in token.split_contents()[1:]]
    nodelist = parser.parse(("endmemo",))
    parser.delete_first_token()
    return _Memo(inputs, nodelist)
