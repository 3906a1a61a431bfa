"""Reads a pile's pages on a worker. It needs omii[scan], so only a job imports it."""

import hashlib
import logging
import tempfile
from collections.abc import Sequence
from pathlib import Path

import cv2
from django.utils import timezone

from exercises.engine.text import LANGUAGES
from exercises.messages import Wording
from exercises.scanning import refusals
from exercises.scanning.files import PageAddress, ScanFile
from exercises.scanning.pages import ReadPage, read_page, read_page_as
from exercises.scanning.pictures import Grey, as_jpeg
from exercises.scanning.refusals import ScanError
from exercises.scanning.results import PrintedPage
from exercises.typesetting.page_layout import SheetLayout, named_page
from exercises.typesetting.paper import Heading
from exercises.typesetting.sheets import print_sheets
from omii.accounts.codes import read_code
from omii.jobs.running import Run
from omii.scans import sorting
from omii.scans.models import Page, PageState, Pile
from omii.sheets.layouts import as_stored
from omii.sheets.models import Sheet
from omii.sheets.variants import papers_of, versions_of

PAGE_TRIES = 2
"""A page that has stopped so many workers is set aside, so that the others can be read."""
LONGEST_SIDE = 3600
"""The longest side, in pixels, of the picture that is kept of a page set aside. That is A4 at 300 dpi."""

MOVED = Wording(
    "scan.moved",
    en="Sheet {code} was printed by a release that placed its boxes differently. Mark it by typing.",
    ro="Foaia {code} a fost tipărită de o versiune care așeza altfel casetele. Corectați-o tastând răspunsurile.",
)
FAILED = Wording(
    "scan.failed",
    en="The reader failed on this page. Scan it again, or mark its sheet by typing.",
    ro="Citirea acestei pagini a eșuat. Scanați-o din nou sau corectați foaia tastând răspunsurile.",
)

logger = logging.getLogger(__name__)


class PrintedSheets:
    """Prints a test's sheets again as they are met, since the reader takes the print away from the scan."""

    def __init__(self, exam_id: int, folder: Path) -> None:
        self.sheets = Sheet.objects.filter(batch__exam=exam_id, questions__isnull=False).select_related("batch")
        self.folder, self.layouts = folder, dict[str, SheetLayout]()

    def find(self, code: str, number: int) -> PrintedPage | None:
        if code not in self.layouts and (sheet := self.sheets.filter(code=read_code(code)).first()):
            if sheet.layout is None:
                raise ScanError(refusals.OLD_SHEET(code=code))
            papers = papers_of(sheet.batch, [sheet], versions_of(sheet.batch))
            pdf, (printed,) = print_sheets(Heading(**sheet.batch.heading), papers)
            if sheet.has_moved or as_stored(printed) != sheet.layout:
                raise ScanError(MOVED(code=code))
            (self.folder / f"{code}.pdf").write_bytes(pdf)
            self.layouts[code] = printed
        layout = self.layouts.get(code)
        return PrintedPage(layout, number, self.folder / f"{code}.pdf") if layout and number <= layout.pages else None


def read_waiting(run: Run, pile: Pile, page_ids: Sequence[int]) -> None:
    """Read those of the pages that still wait. Each is stored at once, so a run that takes over goes on from there."""
    pages = list(pile.pages.filter(pk__in=page_ids, state=PageState.WAITING))
    with tempfile.TemporaryDirectory() as folder, ScanFile(Path(pile.file.path if pile.file else folder)) as file:
        printed = PrintedSheets(pile.exam_id, Path(folder))
        for done, page in enumerate(pages):
            run.progress(done, len(pages))
            with run.writing():
                page.tries += 1
                page.save(update_fields=["tries"])
            _read_one(run, page, file, printed)


def _read_one(run: Run, page: Page, file: ScanFile, printed: PrintedSheets) -> None:
    scan = None
    try:
        if page.tries > PAGE_TRIES:
            raise ScanError(FAILED())
        scan = _decoded(page, file)
        page.digest = page.digest or hashlib.sha256(scan.tobytes()).hexdigest()
        with run.writing():
            if sorting.drop_if_seen(page):
                return
        read = _read(page, scan, printed)
    except ScanError as error:
        is_blank = error.code == refusals.BLANK_PAGE.code
        image = None if scan is None or is_blank or page.image else _as_it_came(scan)
        with run.writing():
            cause = {lang: error.message(lang) for lang in LANGUAGES}
            sorting.set_aside(page, PageState.BLANK if is_blank else PageState.ASIDE, cause, image)
    else:
        image, code, number = read.jpeg(), read_code(read.printed.sheet.code), read.printed.number
        with run.writing():
            sorting.add_to_sheet(page, code, number, read.readings, image, at=timezone.now())


def _decoded(page: Page, file: ScanFile) -> Grey:
    if not page.picked:
        return file.decode(PageAddress(page.index, page.member))
    with ScanFile(Path(page.image.path)) as stored:
        return stored.decode(PageAddress(0))


def _read(page: Page, scan: Grey, printed: PrintedSheets) -> ReadPage:
    try:
        code, number = named_page(page.picked) or ("", None)
        picked = printed.find(code, number) if number else None
        return read_page_as(scan, picked) if picked else read_page(scan, printed.find)
    except (cv2.error, ArithmeticError, ValueError, IndexError):
        # Whatever is odd about one picture must not hold back the rest of the pile.
        logger.exception("page %s of a scan could not be read", page.pk)
        raise ScanError(FAILED()) from None


def _as_it_came(scan: Grey) -> bytes:
    scale = min(1, LONGEST_SIDE / max(scan.shape))
    size = (max(1, round(scan.shape[1] * scale)), max(1, round(scan.shape[0] * scale)))
    return as_jpeg(cv2.resize(scan, size, interpolation=cv2.INTER_AREA), 85)
