"""Mathematics for Typst, written so that it is quick to set.

Typst lays an equation out afresh wherever it stands, but remembers plain text. So whatever fits on the line
is set as text, and within an equation neighbouring pieces are joined into one string.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby

from exercises.engine.boxes import Box, Digits, Fenced, Fraction, Power, Root, Row, Sign, Space, Symbol, Words
from exercises.typesetting.source import array, string

_NO_BREAK, _THIN, _HAIR = "\u00a0", "\u202f", "\u2009"
_SPACED_SIGNS = "·+−"


class _Code(str):
    """Typst source, as opposed to text that has still to be quoted."""


def runs(pieces: Iterable[str | Box]) -> str:
    """Text and mathematics as the array that `runs` of problem.typ takes."""
    return array(_quoted(run for piece in pieces for run in ((piece,) if isinstance(piece, str) else _in_line(piece))))


def equation(pieces: Iterable[Box]) -> str:
    """An equation with full-size fractions, as Typst source."""
    return f"$display({_joined(part for piece in pieces for part in _parts(piece))})$"


@lru_cache(maxsize=4096)
def recurring_equation(box: Box) -> str:
    """An equation that many sheets have, as a call to `equation` of problem.typ. Its layout can be reused."""
    return f"equation({string(f'display({_nested(box)})')})"


def width(box: Box) -> float:
    """About how many digits wide."""
    match box:
        case Row():
            return sum(map(width, box.items))
        case Digits() | Words():
            return len(box.text)
        case Symbol():
            return 1.4 * len(box.base) + 0.9 * len(box.sub or box.sup)
        case Sign():
            return 2.7
        case Space():
            return 0.4
        case Fraction():
            return max(width(box.above), width(box.below)) + 0.5
        case Power():
            return width(box.base) + 0.8 * width(box.exponent)
        case Root():
            return width(box.radicand) + 2.5
        case Fenced():
            return width(box.body) + 2.5


def _quoted(parts: Iterable[str]) -> Iterator[str]:
    for kind, same in groupby(parts, type):
        if kind is _Code:
            yield from same
        elif text := "".join(same):
            yield string(text)


def _in_line(box: Box) -> tuple[str, ...]:
    return tuple(_flat(box)) if _is_flat(box) else (_Code(f"equation({string(_nested(box))})"),)


def _is_flat(box: Box) -> bool:
    match box:
        case Row():
            return all(map(_is_flat, box.items))
        case Fenced():
            return _is_flat(box.body)
        case Power():
            return isinstance(box.exponent, Digits) and _is_flat(box.base)
    return not isinstance(box, Fraction | Root)


def _flat(box: Box) -> Iterator[str]:
    match box:
        case Row():
            for item in box.items:
                yield from _flat(item)
        case Symbol(base, sub, sup, vector):
            slanted = len(base) == 1 and base.isalpha() and base not in "ΔΣ"
            texts = map(string, (base, sub.replace(" ", _THIN), sup))
            yield _Code(array([*texts, str(slanted).lower(), str(vector).lower()]))
        case Power(base, Digits(text)):
            yield from _flat(base)
            yield _Code(f'("","",{string(text)},false,false)')
        case Fenced(body, bars):
            yield from ("|" if bars else "(", *_flat(body), "|" if bars else ")")
        case Sign(text, prefix):
            yield text if prefix else f"{_THIN}·{_THIN}" if text == "·" else f"{_NO_BREAK}{text}{_NO_BREAK}"
        case Digits(text) | Words(text):
            yield text
        case Space():
            yield _NO_BREAK


def _joined(parts: Iterable[str]) -> str:
    # Typst would set a space beside a string. Two names need one between them, and ignore it.
    source = text = ""
    for part in parts:
        if type(part) is not _Code:
            text += part
        else:
            source += (string(text) if text else " " if source else "") + part
            text = ""
    return source + string(text) if text or not source else source


def _nested(box: Box) -> str:
    return _joined(_parts(box))


def _parts(box: Box) -> Iterator[str]:
    match box:
        case Row():
            for item in box.items:
                yield from _parts(item)
        case Digits() | Words():
            yield box.text
        case Sign():
            yield _sign(box)
        case Space():
            yield _HAIR
        case Symbol():
            yield _symbol(box)
        case Fraction():
            yield _Code(f"frac({_nested(box.above)},{_nested(box.below)})")
        case Power():
            yield _Code(f"attach({_nested(box.base)},tr:{_nested(box.exponent)})")
        case Root():
            inside = _nested(box.radicand)
            yield _Code(f"sqrt({inside})" if box.index == 2 else f"root({box.index},{inside})")
        case Fenced() if _is_flat(box.body):
            yield from ("|" if box.bars else "(", *_parts(box.body), "|" if box.bars else ")")
        case Fenced():
            yield _Code(f"abs({_nested(box.body)})" if box.bars else f"lr(({_nested(box.body)}))")


def _sign(sign: Sign) -> str:
    gap = "" if sign.prefix else _HAIR if sign.text in _SPACED_SIGNS else _NO_BREAK
    return gap + sign.text.replace("·", "⋅") + gap


@lru_cache(maxsize=4096)
def _symbol(symbol: Symbol) -> _Code:
    head = symbol.base if len(symbol.base) == 1 and symbol.base.isalpha() else string(symbol.base)
    head = f"arrow({head})" if symbol.vector else head
    below = f",br:{string(symbol.sub.replace(' ', _HAIR))}" if symbol.sub else ""
    above = f",tr:{ {'*': 'ast', '′': 'prime'}.get(symbol.sup) or string(symbol.sup) }" if symbol.sup else ""
    return _Code(f"attach({head}{below}{above})" if below or above else head)
