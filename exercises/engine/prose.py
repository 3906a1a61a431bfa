"""An author's sentences: text, `$formulas$`, and `{key}` for the value of a given.

`$$` is a dollar sign, and a backslash keeps braces around a word that is no given's key.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from exercises.engine import boxes
from exercises.engine.boxes import Box, Sign, Words, row
from exercises.engine.errors import FormulaError, unknown
from exercises.engine.formula import Term, parse_formula
from exercises.engine.latex import latex_box
from exercises.engine.layout import Layout
from exercises.engine.quantity import Quantity
from exercises.engine.tree import symbol
from exercises.messages import BadValueError, Wording

Paragraph = tuple[str | Box, ...]

_PIECE = re.compile(r"(\$[^$]*\$|\\?\{\w+\})")
_GIVEN = re.compile(r"\\given\{(\w+)\}")
_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")

OPEN_FORMULA = Wording(
    "prose.open_formula",
    en="a $ opens a formula that no $ closes",
    ro="un semn $ deschide o formulă pe care niciun alt $ nu o închide",
)


@dataclass(frozen=True)
class Blank:
    """The place of a given's value in a sentence."""

    key: str
    latex: str = ""
    """The formula that shows the value, and perhaps others, where it does not stand alone."""

    @property
    def keys(self) -> list[str]:
        return _GIVEN.findall(self.latex) or [self.key]

    def filled(self, written: Callable[[str], str], lang: str) -> str | Box:
        """The text or the formula, with each key's value as `written` gives it."""
        return latex_box(self.latex, lang, written) if self.latex else written(self.key)


class _AnySymbol(dict[str, Term]):
    """A scope that knows every name, since a formula in a sentence is only shown."""

    def __missing__(self, key: str) -> Term:
        return Term(symbol(key))


def check_prose(text: str, givens: Collection[str]) -> None:
    """Refuse an author's text that has an unreadable formula, or quotes what is not a given."""
    if text.count("$") % 2:
        raise BadValueError(OPEN_FORMULA())
    for paragraph in parse_prose(text, "en", {}):
        for piece in paragraph:
            for key in piece.keys if isinstance(piece, Blank) else ():
                if key not in givens:
                    raise BadValueError(unknown("given", key, givens))


def as_prose(text: str) -> str:
    r"""Prose that shows `text` just as it is.

    >>> print(as_prose("$5 for {x}"))
    $$5 for \{x}
    """
    return re.sub(r"(?=\{\w+\})", r"\\", text.replace("$", "$$"))


def parse_prose(text: str, lang: str, quantities: Mapping[str, Quantity]) -> list[list[str | Box | Blank]]:
    """An author's text as paragraphs of words, laid-out formulas, and blanks for the values of givens."""

    def leaf(key: str, _: str) -> Box:
        return symbol_of(quantities[key], lang) if key in quantities else boxes.symbol(key) or Words(key)

    layout = Layout(lang, leaf, {})
    return [list(_pieces(line, layout, quantities)) for line in text.splitlines() if line.strip()]


@lru_cache(maxsize=8192)
def symbol_of(quantity: Quantity, lang: str) -> Box:
    """A quantity's symbol, or its name where it has none."""
    return boxes.symbol(quantity.key, quantity.symbol) or Words(quantity.name(lang))


def _pieces(line: str, layout: Layout, keys: Collection[str]) -> Iterator[str | Box | Blank]:
    for n, piece in enumerate(_PIECE.split(line.strip())):
        if not n % 2:
            yield piece
        elif piece.startswith("{"):
            yield Blank(piece[1:-1])
        elif piece.startswith("\\"):
            yield from ("\\", Blank(piece[2:-1])) if piece[2:-1] in keys else (piece[1:],)
        elif piece == "$$":
            yield "$"
        elif given := _GIVEN.search(piece):
            latex_box(piece[1:-1], layout.lang)  # A fault in it is found now, not when a variant is shown.
            yield Blank(given[1], piece[1:-1])
        elif re.fullmatch(r"\$\d_\w+\$", piece):
            yield boxes.symbol("", piece[1:-1]) or ""
        else:
            yield _maths(piece[1:-1], layout)


def _maths(text: str, layout: Layout) -> Box:
    try:
        sides = [layout.box(parse_formula(side, _AnySymbol()).term.tree) for side in _EQUALS.split(text)]
    except FormulaError:
        if re.search(r"\\|[_^]\{", text):
            return latex_box(text, layout.lang)
        raise
    return row(*[box for side in sides for box in (Sign("="), side)][1:])
