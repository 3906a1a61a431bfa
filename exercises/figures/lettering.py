"""Label text: its markup, its size in Libertinus Serif, and its SVG.

A lone letter is an italic symbol, unless it follows a number or stands in square brackets, where it is a unit.
`_` starts a subscript, which runs to the end of the word or is braced. Greek letters may be spelled out: `alpha_n`,
`F_t1 = 250 N`, `d_{w1}/2`, `M_i [N·m]`.
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from html import escape

SUBSCRIPT = 0.74
_DROP = 0.2

_GLYPHS = "".join(map(chr, range(32, 127))) + "ăâîșțĂÂÎȘȚαβγδεζηθλμνξπρστφχψωΔΣΦΩ°·×−′″Ø≈≤≥²³–"
# Advance widths of those glyphs in hundredths of an em, upright and italic.
_UPRIGHT = """
25 29 34 46 46 64 70 19 30 30 37 55 22 34 22 32 46 46 46 46 46 46 46 46 46 46 24 24 55 55 55 44 90 70 59 65 70 56 48
68 73 30 32 64 53 84 70 70 54 70 59 48 60 66 65 95 66 58 60 36 29 36 52 49 39 46 49 43 51 45 33 50 54 27 27 51 26 79
54 50 52 50 37 39 32 53 50 75 49 52 42 28 20 28 45 46 46 27 39 32 70 70 30 48 60 57 52 50 49 40 44 53 49 53 49 47 43
57 52 57 44 59 50 63 66 64 57 64 70 27 25 55 55 25 38 70 53 53 53 31 31 55"""
_ITALIC = """
25 23 34 44 44 64 70 19 31 31 43 53 22 33 22 29 44 44 44 44 44 44 44 44 44 44 22 22 49 53 49 40 83 67 56 62 67 53 46
66 67 28 41 64 52 80 67 67 50 67 56 45 54 63 60 91 63 55 58 33 32 33 52 49 39 49 48 39 49 40 32 48 52 28 26 49 27 78
52 45 49 49 36 35 31 52 47 69 48 50 44 27 20 27 45 49 49 28 35 31 67 67 28 45 54 52 47 46 45 37 40 49 45 49 45 44 39
52 48 52 41 55 47 58 63 64 59 67 69 27 25 53 53 25 32 67 53 53 53 31 31 53"""
_WIDTHS = {
    italic: dict(zip(_GLYPHS, map(int, table.split()), strict=True))
    for italic, table in ((False, _UPRIGHT), (True, _ITALIC))
}
_UNKNOWN_WIDTH = 100

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η", "theta": "θ", "lambda": "λ",
    "mu": "μ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
    "Delta": "Δ", "Sigma": "Σ", "Omega": "Ω",
}  # fmt: skip
_TOKEN = re.compile(r"_\{(?P<braced>[^}]*)\}|_(?P<sub>\w+(?:,\w+)*)|(?P<word>[^\W\d_]+)|.")
_BEFORE_UNIT = re.compile(r"(?:\d |\w \[|\) \[)(?:\w+[·/])*$")
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Lettering:
    markup: str
    """The content of a `<text>` element."""
    width: float
    ascent: float
    descent: float


def as_xml(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text))


def spoken(text: str) -> str:
    """A label as plain text, for a text alternative.

    >>> spoken("alpha_n"), spoken("F_t1_II")
    ('αn', 'Ft1II')
    """
    return "".join(part for part, _, _ in _runs(text))


def width_of(text: str, size: float, italic: bool) -> float:
    return sum(_WIDTHS[italic].get(glyph, _UNKNOWN_WIDTH) for glyph in text) * size / 100


@lru_cache(maxsize=2048)
def letter(text: str, size: float, plain: bool = False) -> Lettering:
    runs = [(text, False, False)] if plain else _runs(text)
    markup, width, lowered = "", 0.0, False
    for part, italic, subscript in runs:
        scale = size * SUBSCRIPT if subscript else size
        width += width_of(part, scale, italic)
        attributes = ' font-style="italic"' if italic else ""
        if subscript:
            attributes += f' font-size="{scale:.3g}"'
        if subscript != lowered:
            attributes += f' dy="{size * (_DROP if subscript else -_DROP):.2g}"'
        lowered = subscript
        markup += f"<tspan{attributes}>{as_xml(part)}</tspan>" if attributes else as_xml(part)
    descends = any(subscript or re.search("[fgjpqyșțȘȚQJβγζημξρφχψ(),;/]", part) for part, _, subscript in runs)
    return Lettering(markup, width, size * 0.7, size * 0.24 if descends else size * 0.02)


def _runs(text: str) -> list[tuple[str, bool, bool]]:
    """Pieces of one style each: (text, italic, subscript)."""
    runs: list[tuple[str, bool, bool]] = []
    for token in _TOKEN.finditer(_NOT_XML.sub(" ", text)):
        if subscript := token["braced"] or token["sub"]:
            part, style = "".join(_GREEK.get(piece, piece) for piece in subscript.split("_")), (False, True)
        elif token["word"]:
            part = _GREEK.get(token["word"], token["word"])
            is_unit = _BEFORE_UNIT.search(text, 0, token.start()) and not text.startswith("_", token.end())
            style = (len(part) == 1 and part not in "ΔΣØ" and not is_unit, False)
        else:
            part, style = token[0], (False, False)
        if runs and runs[-1][1:] == style:
            part = runs.pop()[0] + part
        runs.append((part, *style))
    return runs
