"""Sheets and their worked solutions, as PDF."""

import io
import re
from collections.abc import Sequence
from typing import NamedTuple

import pikepdf

from exercises.engine.numerals import written
from exercises.engine.text import Text
from exercises.typesetting.compiler import to_pdf
from exercises.typesetting.markup import question_markup, solution_markup
from exercises.typesetting.page_layout import SheetLayout
from exercises.typesetting.paper import Heading, Paper
from exercises.typesetting.places import take_layouts
from exercises.typesetting.source import string
from exercises.typesetting.stamping import qr_rows, stamp_pages

_WORDS = {
    "name": Text(ro="Numele și prenumele", en="Name"),
    "group": Text(ro="Grupa", en="Group"),
    "signature": Text(ro="Semnătura", en="Signature"),
    "grade": Text(ro="Nota", en="Grade"),
    "sheet": Text(ro="Foaia", en="Sheet"),
    "page": Text(ro="pagina", en="page"),
    "working": Text(ro="Spațiu pentru calcule", en="Space for working"),
    "solutions": Text(ro="Rezolvări", en="Worked solutions"),
    "key": Text(ro="Barem", en="Key"),
    "ranges": Text(ro="între paranteze: intervalul acceptat", en="in brackets: the accepted range"),
    "advice": Text(
        ro="Scrieți fiecare rezultat în caseta lui, în unitatea indicată, cu cel puțin patru cifre semnificative. "
        "Bifați o variantă, dacă nu se cere altfel. Ca să corectați, tăiați numărul cu o linie și scrieți-l pe cel bun "
        "alături sau chiar deasupra; înnegriți pătratul bifat greșit și bifați altul.",
        en="Write each result in its box, in the unit shown, to at least four significant digits. "
        "Tick one choice, unless told otherwise. To correct a number, strike it through and write the new one "
        "beside it or just above. To take back a tick, fill in its square.",
    ),
}
_DATE = Text(ro="Data: {date}", en="Date: {date}")
_TIME = Text(ro="Timp de lucru: {minutes} min", en="Time allowed: {minutes} min")


class PrintedSheets(NamedTuple):
    pdf: bytes
    layouts: list[SheetLayout]


def sheets_pdf(heading: Heading, papers: Sequence[Paper]) -> bytes:
    return print_sheets(heading, papers).pdf


def print_sheets(heading: Heading, papers: Sequence[Paper]) -> PrintedSheets:
    """The sheets as one PDF, and where each one's pages and boxes are in it."""
    lang = heading.lang

    def sheet(paper: Paper) -> str:
        problems = [
            question_markup(solution, lang, f"{n}.", _points(points, lang), first=n == 1, working=heading.working)
            for n, (solution, points) in enumerate(paper.problems, 1)
        ]
        return f"#sheet(test,{_identity(paper)},{string(paper.seat)})[{''.join(problems)}]\n"

    with pikepdf.open(io.BytesIO(booklet(heading, "".join(map(sheet, papers))))) as pdf:
        layouts = take_layouts(pdf, papers)
        stamp_pages(pdf, papers, layouts)
        pdf.save(out := io.BytesIO(), deterministic_id=True, compress_streams=False, fix_metadata_version=False)
    return PrintedSheets(out.getvalue(), layouts)


def solutions_pdf(heading: Heading, papers: Sequence[Paper]) -> bytes:
    def solutions(paper: Paper) -> str:
        problems = [solution_markup(s, heading.lang, f"{n}.") for n, (s, _) in enumerate(paper.problems, 1)]
        return f"#solutions(test,{_identity(paper)})[{''.join(problems)}]\n"

    return booklet(heading, "".join(map(solutions, papers)))


def booklet(heading: Heading, body: str) -> bytes:
    """Sets `body` with the functions of sheet.typ, and with `test` holding the words that they print."""
    lang = heading.lang
    words = {name: text(lang) for name, text in _WORDS.items()} | {
        "title": heading.title,
        "institution": heading.institution,
        "course": heading.course,
        "date": _DATE.fill(date=heading.date or "." * 30)(lang),
        "terms": _TIME.fill(minutes=heading.minutes)(lang) if heading.minutes else "",
    }
    test = ",".join(f"{name}:{string(text)}" for name, text in words.items())
    start = f'#import "/sheet.typ": *\n#let test=({test})\n#show: booklet.with(test,{string(lang)})\n'
    return to_pdf(start + body, tagged=False)


def qr_svg(content: str) -> str:
    """A QR code as SVG. Sheets no longer use it, but it is a public function of release 0.1.0."""
    rows = qr_rows(content)
    bars = (
        f"M{bar.start()} {y}.5h{len(bar[0])}" for y, row in enumerate(rows) for bar in re.finditer(b"\x01+", bytes(row))
    )
    return (
        f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {len(rows)} {len(rows)}'>"
        f"<path stroke='#000' fill='none' d='{''.join(bars)}'/></svg>"
    )


def _identity(paper: Paper) -> str:
    return ",".join(map(string, (str(paper.number), paper.code, paper.name, paper.group)))


def _points(points: float, lang: str) -> str:
    one, many = ("punct", "puncte") if lang == "ro" else ("point", "points")
    # Romanian counts "20 de puncte".
    of = " de" if lang == "ro" and points == int(points) >= 20 and not 0 < points % 100 < 20 else ""
    return f"{written(points, lang)}{of} {one if points == 1 else many}"
