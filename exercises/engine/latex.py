"""Lays out the LaTeX that authors write between dollar signs. It is only shown, never computed."""

import re
from collections.abc import Callable
from dataclasses import replace

from exercises.engine.boxes import (
    GREEK,
    Box,
    Digits,
    Fenced,
    Fraction,
    Power,
    Root,
    Row,
    Sign,
    Space,
    Symbol,
    Words,
    row,
)
from exercises.engine.errors import FormulaError
from exercises.engine.formula import MAX_DEPTH, MAX_LENGTH, TOO_DEEP, TOO_LONG
from exercises.engine.render import plain
from exercises.messages import Wording

_LETTERS = GREEK | {"pi": "π", "varphi": "φ", "varepsilon": "ε", "vartheta": "θ", "varrho": "ρ", "iota": "ι"}
_LETTERS |= {"Gamma": "Γ", "Theta": "Θ", "Lambda": "Λ", "Pi": "Π", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω", "sum": "Σ"}
_LETTERS |= {"Xi": "Ξ", "upsilon": "υ", "varsigma": "ς", "ell": "ℓ", "prod": "Π", "varPhi": "Φ", "varDelta": "Δ"}
_SIGNS = {"cdot": "·", "times": "×", "div": "÷", "pm": "±", "approx": "≈", "to": "→", "rightarrow": "→"}
_SIGNS |= {"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "lt": "<", "gt": ">"}
_SIGNS |= {"leqslant": "≤", "geqslant": "≥", "ll": "≪", "gg": "≫", "mp": "∓", "sim": "∼", "simeq": "≃", "cong": "≅"}
_SIGNS |= {"equiv": "≡", "propto": "∝", "in": "∈", "notin": "∉", "subset": "⊂", "cup": "∪", "cap": "∩", "ast": "∗"}
_SIGNS |= {"perp": "⊥", "parallel": "∥", "leftarrow": "←", "Rightarrow": "⇒", "implies": "⇒", "bullet": "·"}
_SIGNS |= {"leftrightarrow": "↔", "Leftrightarrow": "⇔", "iff": "⇔", "longrightarrow": "→", "mid": "|"}
_MARKS = {
    "circ": "°",
    "degree": "°",
    "prime": "′",
    "infty": "∞",
    "ldots": "…",
    "dots": "…",
    "%": "%",
    "{": "{",
    "}": "}",
}
_MARKS |= {"int": "∫", "oint": "∮", "partial": "∂", "nabla": "∇", "angle": "∠", "cdots": "⋯", "textdollar": "$"}
_MARKS |= {"varnothing": "⌀", "emptyset": "∅", "oslash": "⌀", "diameter": "⌀", "&": "&", "#": "#", "_": "_", "|": "‖"}
_MARKS |= {"vert": "|", "lvert": "|", "rvert": "|", "langle": "⟨", "rangle": "⟩", "lbrace": "{", "rbrace": "}"}
_MARKS |= {"lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "forall": "∀", "exists": "∃"}
_ACCENTS = {"bar": "\u0304", "overline": "\u0305", "hat": "\u0302", "tilde": "\u0303", "dot": "\u0307"}
_ACCENTS |= {"ddot": "\u0308", "widehat": "\u0302", "widetilde": "\u0303"}
_FUNCTIONS: tuple[str, ...] = (
    "sin",
    "cos",
    "tan",
    "tg",
    "cot",
    "ctg",
    "arcsin",
    "arccos",
    "arctan",
    "arctg",
    "ln",
    "lg",
    "log",
    "exp",
)
_FUNCTIONS += ("sinh", "cosh", "tanh", "sec", "csc", "lim", "det")
_UPRIGHT = ("text", "textrm", "mathrm", "operatorname", "mbox", "textbf", "textit", "textnormal", "mathsf", "mathtt")
_STYLES = ("mathbf", "mathit", "boldsymbol", "bm", "mathcal", "mathbb", "boxed")
_SPACES = (",", ";", ":", " ", "quad", "qquad")
_IGNORED = ("left", "right", "displaystyle", "textstyle", "!", "limits", "rm", "bf", "it", "small", "large", "Large")
_SIZES = re.compile(r"[Bb]igg?[lr]?")
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_NUMBER = re.compile(r"[0-9]+(?:(?:[.,]|\{,\})[0-9]+)?")

UNKNOWN_COMMAND = Wording(
    "latex.unknown_command",
    en='the LaTeX command "\\{name}" is not known',
    ro="comanda LaTeX „\\{name}” nu este cunoscută",
)
UNBALANCED = Wording(
    "latex.unbalanced",
    en='a bracket or an argument is missing in "{text}"',
    ro="lipsește o paranteză sau un argument în „{text}”",
)


def latex_box(text: str, lang: str, written: Callable[[str], str] = str) -> Box:
    r"""The layout of a LaTeX formula, in which `\given{key}` shows `written(key)`. Raises `FormulaError`.

    >>> plain(latex_box(r"\sigma_{max} = \frac{32 M}{\pi d^3}", "en"))
    'σmax = 32M/πd³'
    """
    if len(text) > MAX_LENGTH:
        raise FormulaError(TOO_LONG(limit=MAX_LENGTH))
    text = re.sub(r"\\given\{(\w+)\}", lambda found: rf"{{\text{{{written(found[1])}}}}}", text)
    # A full stop stands for the missing half of a pair of brackets.
    return _Parser(re.sub(r"\\(left|right)\.", " ", text), lang).until("")


class _Parser:
    def __init__(self, text: str, lang: str) -> None:
        self.text, self.rest, self.lang, self.depth = text, text, lang, 0

    def take(self, start: str) -> bool:
        self.rest = self.rest.lstrip()
        found = self.rest.startswith(start)
        self.rest = self.rest.removeprefix(start)
        return found

    def unbalanced(self) -> FormulaError:
        return FormulaError(UNBALANCED(text=self.text[:60]))

    def until(self, closing: str) -> Box:
        """Everything up to a closing bracket, or with none up to the end."""
        items: list[Box] = []
        while not (self.take(closing) if closing else not self.rest.strip()):
            box = self.scripted(self.atom())
            if isinstance(box, Sign) and (not items or isinstance(items[-1], Sign)):
                box = replace(box, prefix=True)
            if items and isinstance(box, Symbol | Digits) and _is_function(items[-1]):
                items.append(Space())
            items += [Space(), box] if items and _is_function(box) else [box]
        return row(*items)

    def scripted(self, box: Box) -> Box:
        raised: Box | None = None
        for _ in range(2):
            if self.take("_"):
                index = plain(self.atom(single=True))
                box = replace(box, sub=index) if isinstance(box, Symbol) else Symbol(plain(box), index)
            elif raised is None and self.take("^"):
                raised = self.atom(single=True)
            elif raised is None and self.take("'"):
                raised = Words("′")
        if raised is None:
            return box
        mark = plain(raised).strip()
        if mark in ("*", "′") and isinstance(box, Symbol):
            return replace(box, sup=mark)
        return row(box, raised) if mark == "°" else Power(box, raised)

    def atom(self, *, single: bool = False) -> Box:
        """The next command, number or character. With `single`, a number gives one digit, as a command's argument."""
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise FormulaError(TOO_DEEP(limit=MAX_DEPTH))
        self.rest = self.rest.lstrip()
        if match := _COMMAND.match(self.rest):
            self.rest = self.rest[match.end() :]
            box = self.command(match[1])
        elif match := _NUMBER.match(self.rest[:1] if single else self.rest):
            self.rest = self.rest[match.end() :]
            box = Digits(re.sub(r"\{,\}|\.", "," if self.lang == "ro" else ".", match[0]))
        else:
            box = self.character()
        self.depth -= 1
        return box

    def character(self) -> Box:
        first, self.rest = self.rest[:1], self.rest[1:]
        if first in ("", "}", "_"):
            raise self.unbalanced()
        if first == "^":
            self.rest = first + self.rest
            return Words("")
        if first == "{":
            return self.until("}")
        # An interval such as (0, 1] has brackets that are no pair.
        if first == "(" and self.rest.count(")") > self.rest.count("("):
            return Fenced(self.until(")"))
        if first in "+-−=<>≤≥≈·×":
            return Sign(first.replace("-", "−"))
        return Symbol(first) if first.isalpha() else Space() if first == "~" else Words(first)

    def command(self, name: str) -> Box:
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            return Fraction(self.atom(single=True), self.atom(single=True))
        if name == "sqrt":
            index = re.match(r"\s*\[([1-9][0-9]?)\]", self.rest)
            self.rest = self.rest[index.end() if index else 0 :]
            return Root(self.atom(single=True), int(index[1]) if index else 2)
        if name in _STYLES:
            return self.atom(single=True)
        if name in _ACCENTS:
            inner = self.atom(single=True)
            if isinstance(inner, Symbol):
                return replace(inner, base=inner.base + _ACCENTS[name])
            return Words("".join(letter + _ACCENTS[name] for letter in plain(inner)))
        if name in ("vec", "overrightarrow"):
            inner = self.atom(single=True)
            return replace(inner, vector=True) if isinstance(inner, Symbol) else Symbol(plain(inner), vector=True)
        if name in _UPRIGHT:
            words = re.match(r"\s*\{([^{}\\^_]*)\}", self.rest)
            self.rest = self.rest[words.end() if words else 0 :]
            return Words(re.sub("[ ~]", "\u00a0", words[1]) if words else plain(self.atom()))
        return _without_arguments(name)


def _without_arguments(name: str) -> Box:
    if name in _LETTERS:
        return Symbol(_LETTERS[name])
    if name in _SIGNS:
        return Sign(_SIGNS[name])
    if name in (*_MARKS, *_FUNCTIONS, "min", "max"):
        return Words(_MARKS.get(name, name))
    if name in _SPACES:
        return Space()
    if name in _IGNORED or _SIZES.fullmatch(name):
        return Row(())
    raise FormulaError(UNKNOWN_COMMAND(name=name[:30]))


def _is_function(box: Box) -> bool:
    name = box.base if isinstance(box, Power) else box
    return isinstance(name, Words) and name.text in _FUNCTIONS
