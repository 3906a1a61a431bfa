"""Laid-out mathematics, ready to be written as plain text, MathML or Typst."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from exercises.engine import numerals

_GREEK_NAMES = "alpha beta gamma delta epsilon eps zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεεζηθκλμνξρστφχψω", strict=True)) | {"Delta": "Δ", "Sigma": "Σ"}
_GREEK_NAME = "|".join(sorted(GREEK, key=len, reverse=True))


@dataclass(frozen=True)
class Symbol:
    base: str
    sub: str = ""
    sup: str = ""
    vector: bool = False


@dataclass(frozen=True)
class Digits:
    text: str


@dataclass(frozen=True)
class Sign:
    text: str
    prefix: bool = False


@dataclass(frozen=True)
class Words:
    """Upright text: a unit, a function's name, a choice."""

    text: str


@dataclass(frozen=True)
class Space:
    pass


@dataclass(frozen=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True)
class Fraction:
    above: "Box"
    below: "Box"


@dataclass(frozen=True)
class Power:
    base: "Box"
    exponent: "Box"


@dataclass(frozen=True)
class Root:
    radicand: "Box"
    index: int


@dataclass(frozen=True)
class Fenced:
    body: "Box"
    bars: bool = False


Box = Symbol | Digits | Sign | Words | Space | Row | Fraction | Power | Root | Fenced


def row(*items: Box) -> Box:
    """The boxes side by side, with no row nested in another. A single box stays as it is."""
    flat: tuple[Box, ...] = ()
    for item in items:
        flat += item.items if isinstance(item, Row) else (item,)
    return flat[0] if len(flat) == 1 else Row(flat)


def number(value: float, lang: str, digits: int = numerals.RESULT_DIGITS) -> Box:
    """A number as it is shown in a language, with a power of ten where it is very large or very small."""
    mantissa, exponent = numerals.split(value, lang, digits)
    if not exponent:
        return Digits(mantissa)
    power = Power(Digits("10"), Digits(str(exponent).replace("-", "−")))
    return power if mantissa == "1" else row(Digits(mantissa), Sign("·"), power)


def with_unit(box: Box, shown_unit: str) -> Box:
    if shown_unit == "°":
        return row(box, Words("°"))
    return row(box, Space(), Words(shown_unit)) if shown_unit else box


@lru_cache(maxsize=4096)
def symbol(key: str, markup: str | None = None) -> Box | None:
    """How a quantity is written: from its markup (`Z_R Z_L`, `h_an^*`, `~F_t1`), or else from its key.

    >>> symbol("sigma_HP"), symbol("z1_II")
    (Symbol(base='σ', sub='HP', sup='', vector=False), Symbol(base='z', sub='1 II', sup='', vector=False))
    >>> symbol("mu_prime"), symbol("c_star")
    (Symbol(base='μ', sub='', sup='′', vector=False), Symbol(base='c', sub='', sup='*', vector=False))
    """
    if markup is None:
        return _from_key(key)
    atoms = [item for atom in markup.split() for item in (Space(), _from_markup(atom))]
    return row(*atoms[1:]) if atoms else None


def with_greek_letters(key: str) -> str:
    """One spelling for a key, whether its Greek letters are named or typed.

    >>> with_greek_letters("tau_f"), with_greek_letters("τ_f")
    ('τ_f', 'τ_f')
    """
    return _greek(unicodedata.normalize("NFKC", key))


def _from_key(key: str) -> Symbol:
    match = re.fullmatch(rf"({_GREEK_NAME}|.)(?:_?(.+?))??(_star|_prime)?(_dir)?", key, re.DOTALL)
    assert match
    sup = {"_star": "*", "_prime": "′"}.get(match[3], "")
    return Symbol(GREEK.get(match[1], match[1]), _greek(match[2] or "").replace("_", " "), sup, bool(match[4]))


def _from_markup(atom: str) -> Symbol:
    rest, _, sup = atom.removeprefix("~").partition("^")
    base, _, sub = rest.partition("_")
    return Symbol(GREEK.get(base, base), _greek(sub).replace("_", " "), sup.replace("'", "′"), atom.startswith("~"))


def _greek(text: str) -> str:
    return re.sub(f"(?:{_GREEK_NAME})(?![a-z])", lambda m: GREEK[m[0]], text)
