"""Class lists as XLSX, XLS or ODS."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, time, timedelta

import xlrd
import xlrd.compdoc
from django.utils.translation import gettext as _
from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from omii.courses.rosters.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, DateCell, Grid, RosterError, too_large
from omii.courses.rosters.opendocument import ods_sheets

MOST_UNPACKED_BYTES = 50_000_000

_XLSX, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]{1,9})(\d{1,12})["'][^<>]*(?<!/)>""")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_XLSX, _XLS))


def sheets(data: bytes) -> list[Grid]:
    """The visible sheets, each cell as the text that the spreadsheet shows."""
    try:
        if data.startswith(_XLS) and "EncryptedPackage".encode("utf-16-le") in data:
            raise ValueError("encrypted")
        return list(_zipped_sheets(data) if data.startswith(_XLSX) else _xls_sheets(data))
    except (RosterError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # The readers raise many kinds on a damaged file, and Rust's panic is no Exception.
        if "encrypted" in str(error):
            raise RosterError(_("The file has a password. Save a copy without one.")) from None
        message = _("The file is damaged, or is not XLSX or XLS. Open it in a spreadsheet and save it as XLSX.")
        raise RosterError(message) from error


def _check_extents(extents: list[tuple[int, int]]) -> None:
    """Refuse a workbook that is too large, given each sheet's numbers of rows and columns."""
    too_far = any(rows > MOST_ROWS or columns > MOST_COLUMNS for rows, columns in extents)
    if too_far or sum(rows * columns for rows, columns in extents) > MOST_CELLS:
        raise too_large()


def _shown(value: object, number_format: str) -> str:
    """A cell's value as text. Leading zeros are kept, so 4217 formatted as 000000 is the student number 004217."""
    if isinstance(value, date | time | timedelta):
        return DateCell(value)
    if isinstance(value, int | float) and float(value).is_integer():
        if abs(value) >= 1e15:
            return f"{value:E}"  # Its last digits are lost.
        zeros = re.fullmatch("#*(0+)(;.*)?", number_format)
        return str(int(value)).zfill(len(zeros[1]) if zeros else 0)
    return str(value)


def _merge_down(rows: list[list[str]], top: int, bottom: int, x: int) -> None:
    """Copy a merged cell into every row that it covers, so that each student has the group beside them."""
    for row in rows[top + 1 : bottom + 1]:
        if x < len(row):
            row[x] = rows[top][x]


def _zipped_sheets(data: bytes) -> Iterator[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise too_large()
        yield from ods_sheets(archive) if "META-INF/manifest.xml" in archive.namelist() else _xlsx_sheets(data)


def _xlsx_sheets(data: bytes) -> Iterator[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        _check_archive(archive)
        pads = "xl/styles.xml" in archive.namelist() and re.search(rb"Code=.#*00", archive.read("xl/styles.xml"))
    formats = dict(_xlsx_formats(data)) if pads else {}
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for entry in book.sheets_metadata:
        if entry.visible != SheetVisibleEnum.Visible or entry.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(entry.name)
        last_row, last_column = sheet.end or (0, 0)
        _check_extents([(last_row + 1, last_column + 1)])
        rows = [
            [_shown(value, formats.get((entry.name, y, x), "")) for x, value in enumerate(row)]
            for y, row in enumerate(sheet.to_python(skip_empty_area=False))
        ]
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
            if left == right:
                _merge_down(rows, top, bottom, left)
        yield Grid(rows, entry.name)


def _check_archive(archive: zipfile.ZipFile) -> None:
    """Refuse a sheet that reaches too far. Calamine lays it out in full, so one stray cell could take all memory."""
    archive.getinfo("xl/workbook.xml")
    extents = []
    for name in archive.namelist():
        if "worksheets/" in name and (cells := _FILLED_CELL.findall(archive.read(name))):
            columns = {letters.upper() for letters, __ in cells}
            width = max(sum((c - 64) * 26**n for n, c in enumerate(reversed(letters))) for letters in columns)
            extents.append((max(int(row) for __, row in cells), width))
    _check_extents(extents)


def _xlsx_formats(data: bytes) -> Iterator[tuple[tuple[str, int, int], str]]:
    """The format of each number, by its sheet, row and column. Calamine gives no formats."""
    import openpyxl  # It is slow to import, and seldom needed.

    with warnings.catch_warnings(action="ignore"):
        for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
            sheet.reset_dimensions()
            for y, row in enumerate(sheet.iter_rows(max_row=MOST_ROWS)):
                for x, cell in enumerate(row):
                    if isinstance(cell.value, int | float):
                        yield (sheet.title, y, x), cell.number_format


def _check_chains(data: bytes) -> None:
    """Refuse an XLS file whose chain of short sectors loops. xlrd would follow it until the memory is gone."""
    document = xlrd.compdoc.CompDoc(data, logfile=io.StringIO())
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("a chain of sectors loops")
                seen.add(sector)
                sector = document.SSAT[sector]


def _xls_sheets(data: bytes) -> Iterator[Grid]:
    """The visible sheets of an XLS file. xlrd gives their formats and their size before anything is laid out."""
    _check_chains(data)
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())

    def shown(cell: xlrd.sheet.Cell) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return DateCell(xlrd.xldate_as_datetime(cell.value, book.datemode).date())
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return _shown(cell.value, (style and style.format_str) or "")

    extents = []
    for sheet in book.sheets():
        if sheet.visibility:
            continue
        # Borders alone make cells too, often down to the sheet's end.
        filled = [(y, x) for y in range(sheet.nrows) for x, value in enumerate(sheet.row_values(y)) if value != ""]
        height, width = (max((place[axis] + 1 for place in filled), default=0) for axis in (0, 1))
        extents.append((height, width))
        _check_extents(extents)
        rows = [[""] * width for __ in range(height)]
        for y, x in filled:
            rows[y][x] = shown(sheet.cell(y, x))
        for top, below, left, beyond in sheet.merged_cells:
            if beyond == left + 1:
                _merge_down(rows, top, below - 1, left)
        yield Grid(rows, sheet.name)
