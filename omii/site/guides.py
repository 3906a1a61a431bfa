"""The students' and teachers' pages of the manual, as the site shows them."""

import re
from dataclasses import dataclass
from functools import cache

from django.templatetags.static import static
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe
from markdown_it import MarkdownIt

from omii.environment import ASSETS

READERS = ("students", "teachers", "trouble")


@dataclass(frozen=True)
class Guide:
    title: str
    html: SafeString


@cache
def guide_for(reader: str, lang: str) -> Guide:
    source = (ASSETS / "docs" / "guide" / f"{reader}.{lang}.md").read_text(encoding="utf-8")
    # One guide links to another by its file, which on the site is a page.
    source = re.sub(
        rf"\]\(({'|'.join(READERS)})\.{lang}\.md\)", lambda link: f"]({reverse('guide', args=[link[1]])})", source
    )
    source = re.sub(r"\]\(\.\./images/([\w.-]+)\)", lambda picture: f"]({static(f'manual/{picture[1]}')})", source)
    html = MarkdownIt("commonmark", {"html": False}).enable("table").render(source)
    return Guide(source.partition("\n")[0].removeprefix("# "), mark_safe(html))
