"""Writes sentences and lines of mathematics as HTML that can break on a narrow screen, which MathML cannot."""

import re
from collections.abc import Iterable
from html import escape

from exercises.engine.boxes import Box, Digits, Fenced, Fraction, Power, Root, Row, Sign, Space, Symbol, Words, row
from exercises.engine.render import mathml, plain, root_sign

SHORT = 26
"""A formula of up to this many characters fits a line of a phone."""
WIDEST = 36
"""A fraction or a root of up to this many characters fits once the page has made it smaller."""
_ONE = Digits("1")
_UNIT_SPACE = re.compile(r"(?<=\d) (?=%)")

# A browser may break a line on either side of mathematics, which would leave a comma at the start of the next.
_WITH_PUNCTUATION = re.compile(r"([(„“]?)(<math>(?:(?!</math>).)*</math>)([,.;:)?!”]*)")
_RUN = r'(?:<span class="whole">(?:(?!</span>).)*</span>|<math>(?:(?!</math>).)*</math>)'
_BREAKABLE = re.compile(rf"{_RUN}(?:<wbr>{_RUN})+")


def sentence(pieces: Iterable[str | Box]) -> str:
    """Text with formulas in it. Punctuation stays on the line of the formula that it touches."""
    html = "".join(
        escape(_UNIT_SPACE.sub("\u00a0", piece)) if isinstance(piece, str) else "<wbr>".join(map(mathml, _terms(piece)))
        for piece in _with_equals_leading(pieces)
    )
    html = _WITH_PUNCTUATION.sub(lambda m: f'<span class="whole">{m[0]}</span>' if m[1] or m[3] else m[0], html)
    # A formula moves to a new line before it is broken, or its first term would look like all of it.
    return _BREAKABLE.sub(r'<span class="side">\g<0></span>', html)


def _with_equals_leading(pieces: Iterable[str | Box]) -> list[str | Box]:
    """Joins a bare equals sign to the formula after it, so that a line breaks before the sign."""
    joined: list[str | Box] = []
    for piece in pieces:
        if joined[-1:] == [" = "] and not isinstance(piece, str):
            joined[-1] = row(Sign("="), piece)
        else:
            joined.append(piece)
    return joined


def line(pieces: Iterable[Box], *, styled: bool = True) -> str:
    """A line of a worked solution. `styled` says that the site's stylesheet will choose between two forms of it."""
    return "<wbr>".join(_piece(box, styled) for box in pieces)


def _piece(box: Box, styled: bool) -> str:
    if _is_words(box):
        return f"<span>{escape(plain(box))}</span>"
    stacked, opened = (
        "<wbr>".join(mathml(term, display=True) for term in _terms(box, opened=each)) for each in (False, styled)
    )
    if stacked != opened:
        return f'<span class="side stacked">{stacked}</span><span class="side opened">{opened}</span>'
    # A side moves to a new line before it is broken, or its first term would look like the result.
    return f'<span class="side">{stacked}</span>' if "<wbr>" in stacked else stacked


def _terms(box: Box, *, opened: bool = True) -> list[Box]:
    """A long formula in short runs, each of which starts at a sign. A product is broken only where it must be."""
    if not isinstance(box, Row) or len(plain(box)) <= SHORT:
        return [box]
    items = _unstacked(box) if opened else box.items
    terms = _split(items, at_products=False)
    if items != box.items:
        terms = [run for term in terms for run in _split(term, at_products=_width(row(*term)) > SHORT)]
    runs = terms[:1]
    for term in terms[1:]:
        # A left side alone is too short to be worth a line.
        if len(plain(row(*runs[-1], *term))) <= SHORT or (len(runs) == len(runs[0]) == 1):
            runs[-1] += term
        else:
            runs.append(term)
    return [row(*run) for run in runs]


def _split(items: Iterable[Box], *, at_products: bool) -> list[list[Box]]:
    """The items in groups, each but the first starting at a sign. A product sign counts only with `at_products`."""
    terms: list[list[Box]] = [[]]
    for item in items:
        if terms[-1] and isinstance(item, Sign) and not item.prefix and (at_products or item.text != "·"):
            terms.append([])
        terms[-1].append(item)
    return terms


def _unstacked(box: Box) -> tuple[Box, ...]:
    """The same formula, with each bar or bracket that spans too much opened, so that a line can break inside it."""
    if isinstance(box, Row):
        return tuple(piece for item in box.items for piece in _unstacked(item))
    if _width(box) <= WIDEST:
        return (box,)
    match box:
        case Fenced(body, bars=False):
            return Words("("), *_unstacked(body), Words(")")
        case Root(radicand, index):
            return Words(f"{root_sign(index)}["), *_unstacked(radicand), Words("]")
        case Fraction(above, below) if _width(above) > WIDEST:
            divisor = (Words("/"), below) if isinstance(below, Digits | Symbol) else (Sign("/"), Fenced(below))
            return Words("["), *_unstacked(above), Words("]"), *_unstacked(Row(divisor))
        case Fraction(above, Row(items)) if {item for item in items if isinstance(item, Sign)} == {Sign("·")}:
            cut = min(
                (n for n, item in enumerate(items) if isinstance(item, Sign)),
                key=lambda n: max(_width(row(*items[:n])), _width(row(*items[n + 1 :]))),
            )
            return Fraction(above, row(*items[:cut])), Sign("·"), Fraction(_ONE, row(*items[cut + 1 :]))
    return (box,)


def _width(box: Box) -> int:
    """About how wide a box is, counted in digits."""
    match box:
        case Row(items):
            return sum(map(_width, items))
        case Fraction(above, below):
            return max(_width(above), _width(below))
        case Root(body) | Fenced(body):
            return _width(body) + 2
        case Power(base, exponent):
            return _width(base) + _width(exponent)
        case Sign():
            return 2
    return len(plain(box))


def _is_words(box: Box) -> bool:
    return all(isinstance(item, Words | Space) for item in (box.items if isinstance(box, Row) else (box,)))
