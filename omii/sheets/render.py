"""The work of one piece. It deals its sheets and writes files; `printing` records the outcome."""

import io
import re
import tempfile
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO

from exercises.typesetting import binding
from exercises.typesetting.compiler import forget
from exercises.typesetting.key import key_pdf
from exercises.typesetting.page_layout import SheetLayout
from exercises.typesetting.paper import Heading
from exercises.typesetting.sheets import print_sheets, solutions_pdf
from omii.sheets import files
from omii.sheets.keyfile import join_csv, key_csv
from omii.sheets.keys import with_present_keys
from omii.sheets.models import Batch, Packing, PrintTask, Stage
from omii.sheets.rooms import rooms_of
from omii.sheets.variants import deal_missing, papers_of, versions_of


@dataclass(frozen=True)
class Product:
    files: dict[str, str]
    layouts: dict[int, SheetLayout] = field(default_factory=dict)
    """Where each sheet's boxes were printed, by its id. They are stored together with the files that show them."""


def produce(piece: PrintTask) -> Product:
    batch = piece.batch
    if piece.stage == Stage.BINDING:
        return Product(dict(_bound(piece)))
    forget()  # A worker lives long, and has a limit on its memory.
    heading, versions = Heading(**batch.heading), versions_of(batch)
    sheets = list(batch.sheets.filter(number__range=(piece.first, piece.last)))
    deal_missing(batch, sheets, versions)
    papers, layouts = papers_of(batch, sheets, versions), {}
    keyed = with_present_keys(batch, sheets, papers, versions)
    if piece.stage == Stage.KEY:
        policy = batch.exam.policy
        made = {"key.pdf": key_pdf(heading, keyed, policy), "key.csv": key_csv(keyed, policy, heading.lang)}
    else:
        printed = print_sheets(heading, papers)
        layouts = {sheet.pk: layout for sheet, layout in zip(sheets, printed.layouts, strict=True)}
        made = {"sheets.pdf": printed.pdf, "solutions.pdf": solutions_pdf(heading, keyed)}
    return Product({name: files.save(piece, name, io.BytesIO(content)) for name, content in made.items()}, layouts)


def _bound(piece: PrintTask) -> Iterator[tuple[str, str]]:
    batch = piece.batch
    made = list(batch.pieces.exclude(stage=Stage.BINDING).values_list("first", "files"))

    def parts(name: str, numbers: range = range(1, batch.count + 1)) -> Iterator[bytes]:
        return (files.read(stored[name]) for first, stored in made if name in stored and first in numbers)

    name = f"{piece.binds}.{Packing.PDF if piece.binds == 'key' else batch.packing}"
    with tempfile.TemporaryFile() as out:
        if name.endswith(".zip"):
            _zip(batch, parts(f"{piece.binds}.pdf"), out)
        else:
            binding.join(parts(name), batch.heading["title"], out)
        yield name, files.save(piece, name, out)
    for room in rooms_of(batch) if piece.binds == "sheets" else ():
        with tempfile.TemporaryFile() as out:
            binding.join(parts("sheets.pdf", range(room.first, room.last + 1)), batch.heading["title"], out)
            yield room.file_name, files.save(piece, room.file_name, out)
    if piece.binds == "key":
        yield "key.csv", files.save(piece, "key.csv", io.BytesIO(join_csv(parts("key.csv"))))


def _zip(batch: Batch, parts: Iterator[bytes], out: IO[bytes]) -> None:
    pdfs = (pdf for part in parts for pdf in binding.cut(part, batch.heading["title"]))
    with zipfile.ZipFile(out, "w") as archive:
        for sheet, pdf in zip(batch.sheets.defer("questions", "layout"), pdfs, strict=True):
            who = " ".join(re.sub(r"[^\w -]", " ", f"{sheet.group} {sheet.name}").split())[:60]
            archive.writestr(" ".join(filter(None, (f"{sheet.number:04}", who, f"{sheet}.pdf"))), pdf)
