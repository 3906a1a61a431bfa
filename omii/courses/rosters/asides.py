"""Telling students from what stands among and under them: totals, signatures, dates and remarks."""

import re

from omii.accounts.names import tidy, words
from omii.courses.rosters.headers import Header

_FOOTER = re.compile(
    r"(secretara?|secretariat|decan|decanat|prodecan|director|titular|intocmit|verificat|semnatura|data|pagina|"
    r"generat|tiparit|nota|observatii|secretary|dean|signature|date|page|generated|printed|exported|note|source)\b"
)
_COUNT = re.compile(r"total\b|(nr|numar|numarul|number) (total|(de |of )?student)")
_SIGNER = re.compile(r"\b(secretar|decan|prodecan|director|titular|intocmit|verificat|semnatura|dean|signature)")
_TITLE = re.compile(r"\b(prof|conf|univ|dr|ing|lect|asist|[sș]\.? ?l)\.", re.I)
_ADDRESS = re.compile(r"[^\s:]+@\S+")


def find_asides(rows: list[list[str]], header: Header) -> set[int]:
    """The positions of the rows under the header that are not students. The preview names each of them."""
    body = {
        y: filled
        for y in range(header.row + 1, len(rows))
        if (filled := [text for cell in rows[y] if cell and (text := tidy(cell))])
    }
    values = {y: header.values(rows[y]) for y in body}
    asides = {y for y, filled in body.items() if _is_aside(filled, values[y])}
    last_sure = max((y for y in body if y not in asides and _is_sure(body[y], values[y])), default=header.row)
    # Under the last sure student, a bare name that follows "Secretar," is the secretary's.
    signed = False
    for y, filled in body.items():
        if y <= last_sure:
            continue
        if y in asides:
            signs = bool(_SIGNER.search(" ".join(words(" ".join(filled)))))
            signed = signed or (signs and (last_sure > header.row or filled[-1].endswith((",", ":"))))
        elif signed or _is_remark(filled, values[y]):
            asides.add(y)
    return asides


def _is_footer(filled: list[str]) -> bool:
    return bool(_FOOTER.match(" ".join(words(" ".join(filled)))))


def _has_number(values: dict[str, str]) -> bool:
    return bool(re.fullmatch(r"[^:]*\d[^:]*", values.get("student_id", "")))


def _is_sure(filled: list[str], values: dict[str, str]) -> bool:
    """Whether a row has more than a name: an address, a number, a group or a place in the list."""
    has_more = _has_number(values) or re.fullmatch(r"\S*\d\S*|\w{1,3}", values.get("group", ""))
    return bool(has_more or re.fullmatch(r"\d+\.?", filled[0]) or any(map(_ADDRESS.fullmatch, filled)))


def _is_aside(filled: list[str], values: dict[str, str]) -> bool:
    if len(filled) == 1 and (filled[0].startswith(("# ", "* ")) or ": " in filled[0]):
        return True
    if any("@" in cell for cell in filled):
        return False
    said = words(" ".join(filled))
    if not said or not any(value for name, value in values.items() if name != "group"):
        return True
    if len(filled) > 1 and filled in ([str(n + start) for n in range(len(filled))] for start in (0, 1)):
        return True  # Official tables number their columns under the header.
    if _COUNT.match(" ".join(said)):
        return True
    if not _is_footer(filled):
        return False
    if filled[0].endswith((",", ":")) or all(map(_FOOTER.match, said)):
        return True
    # Decan is a last name too.
    if _has_number(values) and len(said) > 1 and said[0] not in ("data", "date"):
        return False
    is_no_name = said[0].startswith(("secretar", "intocmit", "verificat", "semnatura"))
    return is_no_name or bool(re.search(r"[:,\d]", filled[0]))


def _is_remark(filled: list[str], values: dict[str, str]) -> bool:
    text = " ".join(filled)
    if _TITLE.search(text):
        return True
    if len(filled) > 1:
        return _is_footer(filled) and not (values.get("last_name") and values.get("first_name"))
    if "full_name" not in values:
        return len(text.split()) > 2 or bool(re.search(r"[:\d]", text)) or _is_footer(filled)
    is_sentence = not text.islower() and sum(word.islower() for word in text.split()) > 2
    return is_sentence or bool(re.search(r":|\d\d", re.sub(r"^\d+[.)]? (?=[^\Wa-z\d])|=.*", "", text)))
