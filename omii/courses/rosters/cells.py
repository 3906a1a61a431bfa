"""Cleaning and checking one cell."""

import re
from contextlib import suppress

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from omii.accounts.names import tidy, words
from omii.courses.rosters.grid import DateCell

_LONGEST = {"email": 254, "student_id": 40, "group": 50}
_LONGEST_NAME = 150
_NOTHING = {"-", "--", "–", "—", "n/a", "#n/a", "no groups", "fără grup", "fără grupuri", "niciun grup"}
_MONTH = "(jan|ian|feb|mar|apr|may|mai|jun|iun|jul|iul|aug|sep|oct|nov|dec)[a-z]?"
_DATE = re.compile(rf"\d\d?[-. ]{_MONTH}\.?|{_MONTH}\.?[-. ]\d\d?|\d\d?[./]\d\d?[./]\d{{4}}|\d{{4}}-\d\d-\d\d.*", re.I)
_REWRITTEN_NUMBER = re.compile(r"\d([.,]\d+)?e\+\d+|\d{1,3}([., ]\d{3})+", re.I)


def cleaned(cell: str, field: str) -> str:
    text = tidy(cell)
    # A spreadsheet is told to keep text as text by ="…" or by a leading apostrophe.
    text = quoted[1] if (quoted := re.fullmatch(r'="(.*)"', text)) else re.sub(r"^'(?=[\d=+@-])", "", text)
    if text.lower() in _NOTHING or (text.lower() == "null" and not field.endswith("_name")):
        return ""
    if field in ("student_id", "group") and (whole := re.fullmatch(r"(\d{2,})[.,]00?", text)):
        return whole[1]
    if field == "email":
        address = named[1] if (named := re.fullmatch(r"[^<>@]*<([^<>]*)>", text)) else text
        return address.lower().removeprefix("mailto:").strip(";, ")
    return text


def fault(cell: str, field: str) -> str:
    """What is wrong with a cell, or an empty string."""
    text = cleaned(cell, field)
    if not text:
        return ""
    if len(text) > (longest := _LONGEST.get(field, _LONGEST_NAME)):
        return _("“%(text)s…” is longer than %(limit)s characters.") % {"text": text[:20], "limit": longest}
    cause = _cause(cell, text, field)
    return cause and cause % {"text": text}


def _cause(cell: str, text: str, field: str) -> str:
    if isinstance(cell, DateCell) or (field in ("group", "student_id") and _DATE.fullmatch(text)):
        return _("the spreadsheet has turned “%(text)s” into a date. Format the column as text and type it again.")
    if _is_garbled(text):
        return _("“%(text)s” has lost letters to a wrong encoding. Mend them, and save as XLSX or CSV UTF-8.")
    if re.fullmatch(r"#[A-Z/0]+[!?]|#{3,}", text):
        return _("“%(text)s” is a spreadsheet's error, not a value.")
    if field == "email":
        try:
            validate_email(text)
        except ValidationError:
            return _("“%(text)s” is not an e-mail address.")
    elif re.search(r"\w@\w", text) or (
        field.endswith("_name") and ("".join(words(text)).isdigit() and "=" not in text)
    ):
        return _("“%(text)s” seems to be in the wrong column.")
    elif field.endswith("_name") and re.search(r"[;|]|,.*,", text):
        return _("“%(text)s” seems to hold several columns. Use the header's separator in every row.")
    elif field in ("student_id", "group") and _REWRITTEN_NUMBER.fullmatch(text):
        return _("“%(text)s” was saved as a quantity. Format the column as text and type it again.")
    return ""


def _is_garbled(text: str) -> bool:
    # Excel writes ? for the ș and ț that a code page lacks; þ, º and ª are ţ, ş and Ş read as Windows-1252.
    if re.search("[\ufffdþÞºª]", text) or ("?" in text and not text.startswith("#")):
        return True
    for code_page in () if text.isascii() else ("cp1252", "cp1250"):
        with suppress(UnicodeError):
            if re.search("[ăâîșțşţáéíóöőúüű]", text.encode(code_page).decode().lower()):
                return True
    return False
