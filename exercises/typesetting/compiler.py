"""Runs Typst with its bundled fonts only, so that a page looks the same on every machine."""

import os
import threading
from functools import cache
from pathlib import Path
from typing import Any

import typst

# Jobs are spread over processes, each of which is to keep to one core.
os.environ.setdefault("RAYON_NUM_THREADS", "1")

_FOLDER = Path(__file__).parent
_IMPORT = '#import "/problem.typ": *\n'
# A compiler takes a while to make, and serves one thread at a time.
_own = threading.local()


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def _compile(source: str, **options: Any) -> Any:
    if not hasattr(_own, "compiler"):
        _own.compiler = typst.Compiler(root=_FOLDER, font_paths=_fonts(), ignore_system_fonts=True)
    return _own.compiler.compile(source.encode(errors="replace"), **options)


def to_pdf(body: str, *, tagged: bool = True) -> bytes:
    """Set Typst source as PDF. Tags for screen readers more than double its size, so leave them out for print."""
    pdf: bytes = _compile(_IMPORT + body, pdf_tags=tagged)
    return pdf


def to_png(body: str, ppi: float) -> list[bytes]:
    """Set Typst source as one PNG for each page."""
    pages = _compile(_IMPORT + body, format="png", ppi=ppi)
    return [pages] if isinstance(pages, bytes) else list(pages)


def forget() -> None:
    """Free memory. Typst keeps what its last ten runs laid out, and each empty run pushes the oldest out."""
    for _ in range(4):
        _compile("", format="svg")
