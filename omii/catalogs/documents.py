"""A catalog group by group, as the page shows it, and as PDF, XLSX and CSV."""

import io
from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from django.utils import formats, timezone
from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext as _

from exercises.typesetting.compiler import to_pdf
from exercises.typesetting.source import array, string
from omii.catalogs.models import Amendment, Catalog, Entry
from omii.catalogs.recorded import grade_value
from omii.catalogs.tallies import PassTally
from omii.courses.models import Scale
from omii.reports.gradelist import ROWS_AT_ONCE
from omii.reports.models import Format
from omii.reports.tables import yes_or_no
from omii.site.spreadsheets import Column, Table, Value, write_csv, write_xlsx

_LAYOUT = Path(__file__).with_name("catalog.typ")


class GroupList(NamedTuple):
    group: str
    entries: list[Entry]
    tally: PassTally
    amendments: list[Amendment]


def group_lists(catalog: Catalog, group: str = "") -> list[GroupList]:
    """Each group's lines, with the amendments to them and to the heading."""
    entries = catalog.entries.select_related("holder")
    amendments, lists = list(catalog.amendments.select_related("holder__entry")), []
    for name, members in groupby(entries.filter(group=group) if group else entries, lambda entry: entry.group):
        own = [each for each in amendments if not each.holder or each.holder.entry.group == name]
        lists.append(made := GroupList(name, list(members), PassTally(), own))
        for entry in made.entries:
            made.tally.add(entry.verdict)
    return lists


def heading_of(catalog: Catalog, group: str = "") -> list[tuple[str, str]]:
    lines = [
        (pgettext("catalog", "Course"), f"{catalog.course_name} ({catalog.course_code})"),
        (_("Term"), catalog.term),
        (pgettext("catalog", "Session"), catalog.session),
        (_("Date of the exam"), formats.date_format(catalog.date)),
        (_("Group"), group),
        (_("Credits"), str(catalog.credits)),
        (_("Grade scale"), "" if catalog.scale == Scale.ROMANIAN else catalog.get_scale_display()),
    ]
    return [line for line in lines if line[1]]


def spreadsheet(entries: Iterable[Entry], file_format: str) -> bytes:
    """A spreadsheet with a row for each line. The lines may be of several catalogs."""
    columns = [Column(_("Term")), Column(_("Course")), Column(pgettext("catalog", "Session"), 24), Column(_("Date"))]
    columns += [Column(_("Group"), 10), Column(_("No."), 6), Column(_("Full name"), 32), Column(_("Student number"))]
    columns += [Column(_("Grade"), 8), Column(_("In words"), 16), Column(_("Result"), 14), Column(_("Credits"), 9)]
    columns += [Column(_("Amended")), Column(_("Examiners"), 40)]

    def values(entry: Entry) -> list[Value]:
        catalog, verdict = entry.catalog, entry.verdict
        return [
            *(catalog.term, catalog.course_code, catalog.session, catalog.date.isoformat()),
            *(entry.group, entry.position, entry.name, entry.number),
            *(grade_value(verdict), verdict.words, verdict.result, entry.credits),
            *(yes_or_no(entry.amended), ", ".join(catalog.examiners.splitlines())),
        ]

    table, out = Table(_("Catalog"), columns, map(values, entries)), io.BytesIO()
    if file_format == Format.XLSX:
        write_xlsx([table], out)
    else:
        write_csv(table, out, "ro" if file_format == Format.CSV_RO else "en")
    return out.getvalue()


def pdf(catalog: Catalog, lists: Sequence[GroupList]) -> bytes:
    """The catalog as a PDF to sign, with each group on pages of its own."""
    from pypdf import PdfWriter  # It is slow to load, and no page needs it.

    setup = f"{_LAYOUT.read_text('utf-8')}\n#set text(lang: {string(get_language())}, size: 10.5pt)\n"
    writer, out, waiting = PdfWriter(), io.BytesIO(), list[GroupList]()
    for each in lists:
        waiting.append(each)
        if each is lists[-1] or sum(len(one.entries) for one in waiting) >= ROWS_AT_ONCE:
            writer.append(io.BytesIO(to_pdf(setup + "".join(_typeset(catalog, one) for one in waiting))))
            waiting.clear()
    writer.add_metadata({"/Title": f"{_('Catalog')} {catalog}"})
    writer.write(out)
    return out.getvalue()


def _typeset(catalog: Catalog, listed: GroupList) -> str:
    def row(entry: Entry) -> list[str]:
        verdict, credits = entry.verdict, str(entry.credits) if entry.verdict.passed else "–"
        result = f"{verdict.result} (R)" if entry.amended else verdict.result
        return [str(entry.position), entry.name, entry.number, verdict.figures, verdict.words, credits, result]

    closed = _("Closed on %(when)s by %(who)s.") % {"when": _moment(catalog.closed_at), "who": catalog.closed_by_name}
    texts = {
        "institution": catalog.institution,
        "title": _("Exam catalog"),
        "running": " · ".join(filter(None, [catalog.course_code, catalog.session, listed.group])),
        "page": _("Page"),
        "grade": _("Grade"),
        "tally": str(listed.tally),
        "closed": closed,
        "amendments": f"{_('Amendments')} (R)" if listed.amendments or any(e.amended for e in listed.entries) else "",
        "examiner": _("Examiner"),
        "signature": _("Signature"),
    }
    headings = [_("No."), _("Full name"), _("Student number"), _("in figures"), _("in words"), _("Credits")]
    amendments = [
        f"{each}. {_('Reason')}: {each.reason} ({each.by_name}, {_moment(each.at)})" for each in listed.amendments
    ]
    arguments = [
        f"({', '.join(f'{key}: {string(text)}' for key, text in texts.items())})",
        array(array(map(string, line)) for line in heading_of(catalog, listed.group)),
        array(map(string, [*headings, _("Result")])),
        array(array(map(string, row(entry))) for entry in listed.entries),
        array(map(string, amendments)),
        array(map(string, catalog.examiners.splitlines())),
    ]
    return f"#catalog({', '.join(arguments)})\n"


def _moment(at: datetime) -> str:
    return formats.date_format(timezone.localtime(at), "DATETIME_FORMAT")
