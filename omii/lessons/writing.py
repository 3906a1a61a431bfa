"""A lesson's sentences as HTML."""

from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from exercises.engine.html import sentence
from exercises.engine.prose import Paragraph
from exercises.engine.text import Text
from exercises.lessons.computing import Scope
from exercises.lessons.sentences import Span, paragraphs


def paragraphs_html(scope: Scope, words: Text, lang: str) -> list[SafeString]:
    """The HTML of each paragraph of a text."""
    return [mark_safe("".join(map(_span, spans))) for spans in paragraphs(words(lang), scope.numbers(), lang)]


def inline(scope: Scope, words: Text, lang: str) -> SafeString:
    return mark_safe(" ".join(paragraphs_html(scope, words, lang)))


def address_of(target: str) -> str:
    topic, _, section = target.partition("#")
    return reverse("lessons:lesson", args=[topic]) + (f"#{section}" if section else "")


def _span(span: Span) -> str:
    html = _pieces(span.pieces)
    if span.target:
        return format_html('<a href="{}">{}</a>', address_of(span.target), html)
    return format_html("<strong>{}</strong>", html) if span.is_term else html


def _pieces(pieces: Paragraph) -> SafeString:
    return mark_safe(sentence(pieces))
