"""This site's MathML as TeX for Moodle's MathJax filter, since Moodle strips MathML wherever it cleans HTML."""

import re
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

_MATH = re.compile(r"<math[ >].*?</math>", re.DOTALL)
# These mean something to TeX or to HTML, and a colon could turn a pair of braces into a cloze field.
_SPECIAL = re.compile(r"([\\{}$&#%_^~<>:])")
_SIGNS = {"<": r"\lt ", ">": r"\gt ", "⋅": r"\cdot ", "−": "-", "∗": "*", "′": r"\prime "}
_SHAPES = {
    "msub": "{0}_{{{1}}}",
    "msup": "{{{0}}}^{{{1}}}",
    "msubsup": "{0}_{{{1}}}^{{{2}}}",
    "mover": r"\vec{{{0}}}",
    "mfrac": r"\frac{{{0}}}{{{1}}}",
    "msqrt": r"\sqrt{{{0}}}",
    "mroot": r"\sqrt[{1}]{{{0}}}",
    "mspace": r"\,",
}


def with_tex(html: str) -> str:
    r"""The HTML with each of its MathML formulas written as TeX.

    >>> print(with_tex("<p><math><mfrac><msup><mi>d</mi><mn>3</mn></msup><mn>3,2</mn></mfrac></math></p>"))
    <p>\(\frac{{d}^{3}}{3{,}2}\)</p>
    """
    return _MATH.sub(lambda found: rf"\({_tex(fromstring(found[0]))}\)", html)


def _tex(node: Element) -> str:
    parts, text = [_tex(child) for child in node], node.text or ""
    if shape := _SHAPES.get(node.tag):
        return shape.format(*parts)
    if node.tag == "mn":
        return text.replace(",", "{,}").replace("\u202f", r"\,").replace("−", "-")
    if node.tag == "mtext" or (node.tag == "mi" and len(text) > 1):
        return _escaped(text, r"\text{{{}}}")
    if node.tag in ("mi", "mo"):
        return _SIGNS.get(text) or _escaped(text, "{}")
    if (
        len(node) == 3
        and node[0].tag == node[2].tag == "mo"
        and (node[0].text, node[2].text) in (("(", ")"), ("|", "|"))
    ):
        return rf"\left{parts[0]}{parts[1]}\right{parts[2]}"
    return (r"\displaystyle " if node.get("displaystyle") else "") + "".join(parts)


def _escaped(text: str, shape: str) -> str:
    pieces = filter(None, _SPECIAL.split(text))
    return "".join(rf"\unicode{{x{ord(p):X}}}" if _SPECIAL.fullmatch(p) else shape.format(p) for p in pieces)
