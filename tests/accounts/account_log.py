"""Reading the admins' log of accounts."""

import re

from django.urls import reverse
from django.utils.html import strip_tags

from tests.cast import client_for


def log_lines(admin, **search):
    """The cells of the admins' log after the time, oldest line first."""
    page = client_for(admin).get(reverse("reports:accounts"), search).text
    rows = [re.findall(r"(?s)<td>(.*?)</td>", row) for row in page.split("<tr>")[2:]]
    return [" | ".join(" ".join(strip_tags(cell).split()) for cell in row[1:]) for row in reversed(rows)]
