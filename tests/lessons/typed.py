"""Finds the figures that an author has typed into a lesson or a theory question, and works out arithmetic."""

import math
import re
from dataclasses import dataclass

FUNCTIONS = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "hypot": math.hypot,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "max": max,
    "min": min,
    "round": round,
}

# These turn LaTeX and a drawing's labels into Python. Fractions come last, when no other braces are left.
SPELLINGS = (
    (r"\^\\circ|°", ""),
    (r"_\{-?(\w+)\}", r"_\1"),
    (r"\^\{(\w+)\}", r"^\1"),
    (r"\^", "**"),
    (r"\\cdot", "*"),
    ("γ", "gamma"),
    ("'", "_prime"),
    (r"\\frac\{([^{}]+)\}\{([^{}]+)\}", r"((\1)/(\2))"),
    (r"\\", ""),
)

COUNTS = {
    "en": {"one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "nine": 9}
    | {"ten": 10, "sixteen": 16, "a hundred": 100, "a thousand": 1000},
    "ro": {"unul": 1, "două": 2, "trei": 3, "patru": 4, "cinci": 5, "șase": 6, "șapte": 7, "opt": 8, "nouă": 9}
    | {"zece": 10, "șaisprezece": 16, "o sută de": 100, "o mie de": 1000},
}
SHARES = {
    "en": {"third": 3, "quarter": 4, "fifth": 5, "sixth": 6, "eighth": 8, "ninth": 9, "tenth": 10, "sixteenth": 16},
    "ro": {"treim": 3, "sfert": 4, "cincim": 5, "șesim": 6, "optim": 8, "noim": 9, "zecim": 10},
}
PHRASES = {
    "en": r"(?P<double>twice|doubl\w+)|(?P<half>half|halve[sd]?)|(?P<times>{count}) times"
    r"|(?P<part>{count}) in (?P<whole>{count})|(?:an?|(?P<shares>{count}))[ -](?P<share>{share})s?",
    "ro": r"(?P<double>dubl\w+)|(?P<half>jumăt\w+)|de (?:circa )?(?P<times>{count}) ori"
    r"|(?P<part>{count}) din (?P<whole>{count})|(?:o|un|(?P<shares>{count})) (?P<share>{share})\w*",
}
DIGITS = r"(?P<digits>−?\d+(?:[.,]\d+)?)"


@dataclass(frozen=True)
class Figure:
    text: str
    value: float
    in_words: bool

    def is_right_for(self, exact):
        """Digits are rounded to their last place. Words, such as "about ten times", may be 5 % off."""
        if self.in_words:
            return math.isclose(self.value, exact, rel_tol=0.05)
        places = len(re.sub(r"^[^.,]*[.,]?", "", self.text))
        return round(exact, places) == self.value


def as_python(maths):
    for pattern, replacement in SPELLINGS:
        maths = re.sub(pattern, replacement, maths)
    return maths


def worked_out(maths, values):
    """Python does the arithmetic, so that nothing here rests on the engine. Angles are in degrees."""
    return eval(as_python(str(maths)).strip(), {"__builtins__": {}}, FUNCTIONS | values)


def has_number(maths):
    """A digit within a symbol, as in $z1$ or $L_{10}$, is not a number."""
    return bool(re.search(r"(?<!\w)\d", as_python(maths)))


def numbered_maths(text):
    return [maths for maths in re.findall(r"\$(.+?)\$", text) if has_number(maths)]


def figures(text, lang):
    """The numbers outside mathematics, in order: those in digits, and multiples and shares in words."""
    counts, shares = COUNTS[lang], SHARES[lang]
    phrases = PHRASES[lang].format(count="|".join(counts), share="|".join(shares))
    found = []
    for match in re.finditer(rf"(?<!\w)(?:{DIGITS}|(?:{phrases})\b)", re.sub(r"\$.+?\$", " ", text.lower())):
        if digits := match["digits"]:
            value = float(digits.replace(",", ".").replace("−", "-"))
        elif match["share"]:
            value = counts.get(match["shares"], 1) / shares[match["share"]]
        elif match["part"]:
            value = counts[match["part"]] / counts[match["whole"]]
        else:
            value = 2 if match["double"] else 0.5 if match["half"] else counts[match["times"]]
        found.append(Figure(match[0], value, in_words=not digits))
    return found
