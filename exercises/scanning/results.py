"""What goes into the reader, and what comes out of it. Nothing here holds a key."""

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Any, Self

from exercises.engine.text import Text
from exercises.typesetting.page_layout import AnswerBox, Rectangle, SheetLayout


@dataclass(frozen=True)
class PrintedPage:
    """A page as it left the printer. Whatever a scan has besides this was written on it."""

    sheet: SheetLayout
    number: int
    """From 1 in the sheet."""
    pdf: Path
    """The file that the sheet was printed from, in which `sheet.first_page` counts."""

    @property
    def boxes(self) -> list[AnswerBox]:
        return self.sheet.boxes_on(self.number)

    @property
    def page_in_pdf(self) -> int:
        return self.sheet.first_page + self.number - 1


class Doubt(StrEnum):
    """Why a person must look at an answer. The last three come from marking, and the others from reading."""

    UNSURE = "unsure"
    FAINT = "faint"
    BLEACHED = "bleached"
    CROSSED_OUT = "crossed_out"
    OVERFLOW = "overflow"
    BESIDE = "beside"
    MISPLACED = "misplaced"
    NOT_READ = "not_read"
    MISSING = "missing"
    NOT_RIGHT = "not_right"
    DEPENDS = "depends"

    def words(self, lang: str) -> str:
        return _WORDS[self](lang)


_WORDS = {
    Doubt.UNSURE: Text(ro="Citire nesigură", en="The reading is unsure"),
    Doubt.FAINT: Text(ro="Scris slab vizibil", en="The writing is faint"),
    Doubt.BLEACHED: Text(
        ro="Scanarea alb-negru poate pierde creionul: verificați pe hârtie sau scanați în tonuri de gri",
        en="Black and white can lose pencil: check the paper, or scan it in grey",
    ),
    Doubt.CROSSED_OUT: Text(ro="Pare tăiat sau corectat", en="It looks crossed out or corrected"),
    Doubt.OVERFLOW: Text(ro="Scrisul iese din casetă", en="The writing runs out of the box"),
    Doubt.BESIDE: Text(ro="Este scris ceva lângă casetă", en="Something is written beside the box"),
    Doubt.MISPLACED: Text(ro="Caseta nu a fost găsită la locul ei", en="The box was not found in its place"),
    Doubt.NOT_READ: Text(ro="Acest tip de răspuns este citit de o persoană", en="A person reads this kind of answer"),
    Doubt.MISSING: Text(ro="Pagina nu a fost scanată", en="The page was not scanned"),
    Doubt.NOT_RIGHT: Text(ro="Așa cum a fost citit, pierde puncte", en="As read, it loses points"),
    Doubt.DEPENDS: Text(ro="Depinde de un răspuns încă neverificat", en="It depends on an answer not yet checked"),
}


@dataclass(frozen=True)
class AnswerReading:
    """What was read in one answer's box, or in all its tick boxes."""

    position: int
    answer: str
    text: str
    """As it would be typed. Ticks are their words, joined by commas. With no doubts, no text means clearly blank."""
    area: Rectangle
    """The part of the aligned page to show to a person, in millimetres."""
    doubts: tuple[Doubt, ...] = ()
    rivals: tuple[str, ...] = ()
    """Other texts that the writing could be."""

    @property
    def shows_nothing(self) -> bool:
        """Whether the scan holds no writing here, whatever the paper may hold."""
        return not self.text and set(self.doubts) <= {Doubt.BLEACHED}

    def as_json(self) -> dict[str, Any]:
        return vars(self) | {
            "area": list(self.area),
            "doubts": list(map(str, self.doubts)),
            "rivals": list(self.rivals),
        }

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        area, doubts = Rectangle(*stored["area"]), tuple(map(Doubt, stored["doubts"]))
        return cls(stored["position"], stored["answer"], stored["text"], area, doubts, tuple(stored["rivals"]))
