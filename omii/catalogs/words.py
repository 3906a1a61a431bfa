"""A grade in words, in Romanian and English."""

from decimal import Decimal

_SMALL = {
    "ro": "zero unu doi trei patru cinci șase șapte opt nouă zece unsprezece doisprezece treisprezece paisprezece "
    "cincisprezece șaisprezece șaptesprezece optsprezece nouăsprezece",
    "en": "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen",
}
_TENS = {
    "ro": "douăzeci treizeci patruzeci cincizeci șaizeci șaptezeci optzeci nouăzeci",
    "en": "twenty thirty forty fifty sixty seventy eighty ninety",
}
_FEMININE = {"unu": "una", "doi": "două", "doisprezece": "douăsprezece"}
MOST_SPELLED = 999_999
"""The largest number that is spelled as a whole. A larger one is read digit by digit."""


def in_words(grade: Decimal, lang: str) -> str:
    """A grade of zero or more, to two decimals, as it is read aloud in `ro` or `en`."""
    units, cents = f"{grade:.2f}".split(".")
    words = _whole(int(units), lang) if int(units) <= MOST_SPELLED else _digits(units, lang)
    if cents == "00":
        return words
    if lang == "en":
        return f"{words} point {_digits(cents, lang)}"
    return f"{words} virgulă {_digits(cents, lang) if cents[0] == '0' else _whole(int(cents), lang)}"


def _digits(digits: str, lang: str) -> str:
    return " ".join(_whole(int(digit), lang) for digit in digits)


def _whole(n: int, lang: str) -> str:
    if n < 20:
        return _SMALL[lang].split()[n]
    size = 10 if n < 100 else 100 if n < 1000 else 1000
    count, rest = divmod(n, size)
    if size == 10:
        head, joint = _TENS[lang].split()[count - 2], " și " if lang == "ro" else "-"
    elif lang == "ro":
        head, joint = _counted(count, *(("sută", "sute") if size == 100 else ("mie", "mii"))), " "
    else:
        head, joint = f"{_whole(count, lang)} {'hundred' if size == 100 else 'thousand'}", " "
    return f"{head}{joint}{_whole(rest, lang)}" if rest else head


def _counted(count: int, one: str, many: str) -> str:
    """A count of hundreds or thousands in Romanian. Both nouns are feminine, and take "de" from twenty on."""
    if count == 1:
        return f"o {one}"
    *first, last = _whole(count, "ro").split()
    return " ".join([*first, _FEMININE.get(last, last), many if 0 < count % 100 < 20 else f"de {many}"])
