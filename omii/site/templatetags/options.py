"""Filters for the templates of the `options` answer kind."""

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.answers.options import Options
from exercises.figures import FigureError
from exercises.thumbnails import thumbnail
from omii.site.answers.presenting import Entry

register = template.Library()


@register.filter
def ticked(entry: Entry) -> list[str]:
    """The ids of the options that were chosen."""
    kind = entry.step.kind
    return kind.chosen(entry.typed) if isinstance(kind, Options) else []


@register.filter
def picture(name: str, number: int) -> SafeString:
    alt = _("Picture of option %(number)s") % {"number": number}
    try:
        return format_html('<img src="{}" alt="{}">', thumbnail(name).address, alt)
    except FigureError as error:
        return format_html('<span class="muted">{}</span>', error.message(get_language()))
