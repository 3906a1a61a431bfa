"""Joins the PDFs that were set apart, and cuts one into its sheets."""

import io
import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import pairwise
from typing import IO

import pikepdf

_CATALOGUE, _TREE, _INFO = 1, 2, 3
_REFERENCE = re.compile(rb"\b(\d+) 0 R\b")


def join(parts: Iterable[bytes], title: str, out: IO[bytes]) -> None:
    """Write PDFs as one. They must come from `booklet`, and carry no links or tags.

    Each is written out as soon as it is read. A PDF library would hold them all, at 150 MB a thousand sheets.
    """
    offsets: dict[int, int] = {}

    def write(number: int, body: bytes) -> None:
        offsets[number] = out.tell()
        out.write(b"%d 0 obj\n%b\nendobj\n" % (number, body))

    out.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
    branches, pages = [], 0
    for part in parts:
        with pikepdf.open(io.BytesIO(part)) as pdf:
            base = _INFO + len(offsets)
            branches.append(b"%d 0 R" % (base + 1))
            pages += len(pdf.pages)
            for number, body in _renumbered(pdf, base):
                write(number, body)
    write(_TREE, b"<</Type/Pages/Kids[%b]/Count %d>>" % (b" ".join(branches), pages))
    write(_CATALOGUE, b"<</Type/Catalog/Pages %d 0 R/ViewerPreferences<</Duplex/DuplexFlipLongEdge>>>>" % _TREE)
    write(_INFO, b"<</Title<feff%b>>>" % title.encode("utf-16-be", "replace").hex().encode())
    start, size = out.tell(), len(offsets) + 1
    out.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
    out.writelines(b"%010d 00000 n \n" % offsets[number] for number in range(1, size))
    out.write(b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, _CATALOGUE, _INFO))
    out.write(b"startxref\n%d\n%%%%EOF\n" % start)


def cut(part: bytes, title: str) -> Iterator[bytes]:
    """Cut a PDF of several sheets into one PDF for each."""
    with pikepdf.open(io.BytesIO(part)) as whole:
        for pages in pages_of_sheets(whole):
            with pikepdf.new() as one:
                one.pages.extend(whole.pages[pages.start : pages.stop])
                one.docinfo["/Title"] = title
                one.save(out := io.BytesIO(), min_version="1.7", deterministic_id=True)
            yield out.getvalue()


def pages_of_sheets(pdf: pikepdf.Pdf) -> list[range]:
    """Each sheet's pages, counted from 0. A sheet begins at a bookmark."""
    numbers, starts = {page.obj.objgen: n for n, page in enumerate(pdf.pages)}, []
    bookmark = pdf.Root.Outlines.get("/First")
    while bookmark is not None:
        starts.append(numbers[bookmark.Dest[0].objgen])
        bookmark = bookmark.get("/Next")
    return [range(start, end) for start, end in pairwise([*starts, len(numbers)])]


def _renumbered(pdf: pikepdf.Pdf, base: int) -> Iterator[tuple[int, bytes]]:
    """The page tree and all that it leads to, numbered from `base + 1`, as a branch of the joined tree."""
    found = [pdf.Root.Pages.objgen[0]]
    numbers = {found[0]: base + 1}

    def renumber(reference: re.Match[bytes]) -> bytes:
        if (old := int(reference[1])) not in numbers:
            found.append(old)
            numbers[old] = base + len(found)
        return b"%d 0 R" % numbers[old]

    relinked = partial(_REFERENCE.sub, renumber)
    for old in found:  # The list grows as references are met.
        item = pdf.get_object(old, 0)
        if isinstance(item, pikepdf.Stream):
            body = b"%b\nstream\n%b\nendstream" % (relinked(item.stream_dict.unparse()), item.read_raw_bytes())
        else:
            body = relinked(item.unparse(resolved=True))
        yield numbers[old], body.replace(b"<<", b"<</Parent %d 0 R" % _TREE, 1) if old == found[0] else body
