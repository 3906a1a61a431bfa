"""Tells a question file's encoding and format from its content, and reads it."""

import codecs
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from exercises.importing import aiken, gift, moodle_xml
from exercises.importing.questions import Question, UnusableError
from exercises.messages import Message, Wording

MAX_BYTES = 50_000_000
MAX_QUESTIONS = 2000
MAX_LINES = 200_000
"""The most lines in a GIFT or Aiken file."""

_READERS = {"Moodle XML": moodle_xml.read, "GIFT": gift.read, "Aiken": aiken.read}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,60}encoding=["'](iso-8859-\d\d?|windows-125\d|latin-?[12])["']""", re.I)
# These bytes are ă, ș and ț in the Central European code pages, and are rare in Western text.
_ROMANIAN = re.compile(rb"[\xc3\xe3\xde\xfe]|[\xaa\xba][a-z]|[a-z]\xba")
_COMMA_BELOW = str.maketrans("şţŞŢ", "șțȘȚ")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufeff\ufffe\uffff]")
_TEMPLATE = re.compile(r"""^(steps|givens|statement):|\A\s*+\{\s*+["']?(format|id|topic|title)["']?:""", re.M)
_GIFT = re.compile(r"^[ \t]*+(::|\$CATEGORY:)|\{\s*+([=~#]|(T|F|TRUE|FALSE)?\s*+[#}])", re.M)

TOO_LARGE = Wording(
    "import.too_large",
    en="a question file may not be larger than {limit} MB",
    ro="un fișier de întrebări nu poate depăși {limit} MB",
)
TOO_MANY = Wording(
    "import.too_many",
    en="a file may hold at most {limit} questions; export one category at a time",
    ro="un fișier poate conține cel mult {limit} de întrebări; exportați categoriile pe rând",
)
TOO_MANY_LINES = Wording(
    "import.too_many_lines", en="the file has more than {limit} lines", ro="fișierul are peste {limit} de rânduri"
)
UNKNOWN_FORMAT = Wording(
    "import.unknown_format",
    en="this is not a Moodle XML, GIFT or Aiken file",
    ro="fișierul nu este în format Moodle XML, GIFT sau Aiken",
)
NO_QUESTIONS = Wording("import.no_questions", en="the file holds no question", ro="fișierul nu conține nicio întrebare")
GUESSED_ENCODING = Wording(
    "import.guessed_encoding",
    en="the file is not UTF-8 and was read as {encoding}; check its accents and signs",
    ro="fișierul nu este UTF-8 și a fost citit ca {encoding}; verificați diacriticele și semnele",
)


@dataclass(frozen=True)
class QuestionFile:
    format: str
    questions: list[Question]
    warning: Message | None = None


def is_question_file(content: bytes) -> bool:
    return _format_of(_decoded(content)[0]) is not None


def read_file(content: bytes) -> QuestionFile:
    """Read a file's questions. A fault of the whole file raises `UnusableError`; a question's is in its `fault`."""
    if len(content) > MAX_BYTES:
        raise UnusableError(TOO_LARGE(limit=MAX_BYTES // 10**6))
    text, warning = _decoded(content)
    name = _format_of(text)
    if name is None:
        raise UnusableError(UNKNOWN_FORMAT() if text.strip() else NO_QUESTIONS())
    if name != "Moodle XML" and text.count("\n") > MAX_LINES:
        raise UnusableError(TOO_MANY_LINES(limit=MAX_LINES))
    questions = list(islice(_READERS[name](text), MAX_QUESTIONS + 1))
    if len(questions) > MAX_QUESTIONS:
        raise UnusableError(TOO_MANY(limit=MAX_QUESTIONS))
    if not questions:
        raise UnusableError(NO_QUESTIONS())
    return QuestionFile(name, questions, warning)


def _format_of(text: str) -> str | None:
    if re.match(r"\s*+<(\?xml|!--|!DOCTYPE quiz|quiz)", text):
        return "Moodle XML"
    if _TEMPLATE.search(text) or re.match(r"PK |%PDF|\{\\rtf|\WPNG", text):
        return None
    # A question of either format may quote the other's signs, so the commoner ones decide.
    as_aiken, as_gift = (len(list(islice(sign.finditer(text), MAX_QUESTIONS))) for sign in (aiken.KEY, _GIFT))
    if as_aiken and (as_aiken >= as_gift or aiken.OPTION.search(text)):
        return "Aiken"
    return "GIFT" if as_gift else None


def _decoded(content: bytes) -> tuple[str, Message | None]:
    encoding, warning = _stated_encoding(content), None
    if encoding is None:
        encoding = "Windows-1250" if _ROMANIAN.search(content) else "Windows-1252"
        warning = GUESSED_ENCODING(encoding=encoding)
    text = content.decode(encoding, "replace")
    if not encoding.startswith("utf"):
        # The old code pages have only the letters with a cedilla.
        text = text.translate(_COMMA_BELOW)
    text = _CONTROL.sub(" ", re.sub(r"\r\r?\n|\r", "\n", text.lstrip("\ufeff")))
    return unicodedata.normalize("NFC", text), warning


def _stated_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content[:2]:
        return "utf-16-le" if content[0] else "utf-16-be"
    with suppress(UnicodeDecodeError):
        content.decode()
        return "utf-8"
    if declared := _DECLARED.match(content):
        with suppress(LookupError):
            return codecs.lookup(declared[1].decode()).name
    return None
