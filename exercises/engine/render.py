"""Writes laid-out mathematics as plain text and as MathML. All text in the MathML is escaped here."""

import re
from html import escape

from exercises.engine.boxes import Box, Digits, Fenced, Fraction, Power, Root, Row, Sign, Space, Symbol, Words
from exercises.engine.numerals import raised

_PRIME = ' class="prime"'


def plain(box: Box) -> str:
    # Every variant is worded through here, and a class pattern that unpacks costs several times as much.
    match box:
        case Row():
            return "".join([plain(item) for item in box.items]).replace("  ", " ")
        case Words():
            return box.text
        case Digits():
            return box.text.replace("\u202f", "")
        case Sign():
            return box.text if box.prefix or box.text == "·" else f" {box.text} "
        case Symbol():
            base = box.base + "_" if box.base.isdigit() else box.base
            return ("dir " if box.vector else "") + base + box.sub.replace(" ", "_") + box.sup
        case Space():
            return " "
        case Fraction(above, below):
            return f"{_bracketed(above, loose=True)}/{_bracketed(below)}"
        case Power(base, exponent):
            text = plain(exponent).replace("−", "-")
            if re.fullmatch(r"-?\d+", text):
                return plain(base) + raised(text)
            return plain(base) + (
                f"^({plain(exponent)})" if isinstance(exponent, Power) else f"^{_bracketed(exponent)}"
            )
        case Root(radicand, index):
            return f"{root_sign(index)}({plain(radicand)})"
        case Fenced(body, bars):
            return f"|{plain(body)}|" if bars else f"({plain(body)})"


def root_sign(index: int) -> str:
    """The sign of a root that has brackets in place of a bar.

    >>> root_sign(2), root_sign(3), root_sign(6)
    ('√', '∛', '⁶√')
    """
    return {2: "√", 3: "∛"}.get(index, raised(str(index)) + "√")


def _bracketed(box: Box, *, loose: bool = False) -> str:
    """`loose` lets a product go without brackets, as it can above a fraction bar."""
    items, text = box.items if isinstance(box, Row) else (box,), plain(box)
    binding = [i for i in items if isinstance(i, Fraction | Sign) or i == Words("/")]
    return f"({text})" if text.startswith("−") or any(not loose or i != Sign("·") for i in binding) else text


def mathml(box: Box, *, display: bool = False) -> str:
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{_mathml(box)}</math>"


def _mathml(box: Box) -> str:
    match box:
        case Symbol(base, sub, sup, vector):
            tag = "mn" if base.isdigit() else "mi"
            head = f"<{tag}>{escape(base)}</{tag}>"
            if vector:
                head = f'<mover accent="true">{head}<mo stretchy="false">→</mo></mover>'
            scripts = ([f"<mtext>{escape(sub.replace(' ', chr(0x2009)))}</mtext>"] if sub else []) + (
                [f"<mo{_PRIME * (sup == '′')}>{escape(sup.replace('*', '∗'))}</mo>"] if sup else []
            )
            tag = "m" + "sub" * bool(sub) + "sup" * bool(sup)
            return f"<{tag}>{head}{''.join(scripts)}</{tag}>" if scripts else head
        case Digits(text):
            return f"<mn>{text}</mn>"
        case Sign(text, prefix):
            form = "prefix" if prefix else "infix"
            return f'<mo form="{form}">{escape(text.replace("·", "⋅"))}</mo>'
        case Words(text):
            return f"<mtext>{escape(text)}</mtext>"
        case Space():
            return '<mspace width="0.2em"></mspace>'
        case Row(items):
            return f"<mrow>{''.join(map(_mathml, items))}</mrow>"
        case Fraction(above, below):
            return f"<mfrac>{_mathml(above)}{_mathml(below)}</mfrac>"
        case Power(Symbol(base, sub, "", False), exponent) if sub:
            return f"<msubsup><mi>{escape(base)}</mi><mtext>{escape(sub)}</mtext>{_mathml(exponent)}</msubsup>"
        case Power(base, exponent):
            return f"<msup>{_mathml(base)}{_mathml(exponent)}</msup>"
        case Root(radicand, index):
            inner = _mathml(radicand)
            return f"<msqrt>{inner}</msqrt>" if index == 2 else f"<mroot>{inner}<mn>{index}</mn></mroot>"
        case Fenced(body, bars):
            left, right = "||" if bars else "()"
            return f"<mrow><mo>{left}</mo>{_mathml(body)}<mo>{right}</mo></mrow>"
