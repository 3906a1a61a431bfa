"""Names as they are stored, compared, searched for and turned into user names."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import count

from django.db.models import Q

LONGEST_INITIAL = 12

_COMMA_BELOW = str.maketrans("ŞşŢţ", "ȘșȚț")
_ALIKE = {"a": "aăâá", "e": "eé", "i": "iîí", "o": "oóöő", "s": "sș", "t": "tț", "u": "uúüű"}


def tidy(text: str) -> str:
    """Put a text on one line, with single spaces, no invisible characters, and ș and ț for the cedilla letters."""
    text = " ".join(text.split())
    if not text.isprintable():
        text = " ".join("".join(c for c in text if unicodedata.category(c) not in ("Cc", "Cf", "Cs")).split())
    return unicodedata.normalize("NFC", text).translate(_COMMA_BELOW)


def words(text: str) -> list[str]:
    """Split a text into words, in lower case and without diacritics.

    >>> words("ȚĂRANU, Ana-Maria")
    ['taranu', 'ana', 'maria']
    """
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", bare.casefold())


def name_key(last_name: str, first_name: str) -> frozenset[str]:
    """A key for comparing names, which ignores their order, case, diacritics and the father's initial."""
    name = f"{last_name} {first_name}"
    return frozenset(words(re.sub(r"(?<!\w)[^\W\d_]{1,4}\.", " ", name)) or [name])


def bare_first_name(first_name: str) -> str:
    """A first name without the father's initial, with which a namesake's begins.

    >>> bare_first_name("Gh. Ana M.")
    'Ana M.'
    """
    return re.sub(r"^(?:[^\W\d_][\w-]{0,5}\.-?)+ ", "", first_name)


def shown_name(last_name: str, first_name: str, tag: str = "") -> str:
    name = f"{last_name} {first_name}".strip()
    return f"{name} ({tag})" if tag else name


def free_username(last_name: str, first_name: str, taken: set[str]) -> str:
    """Make a user name that is not `taken`, such as ana.popescu or ana.popescu2, and add it to that set."""
    parts = (word[:30] for name in (first_name, last_name) for word in words(name)[:1] if word.isascii())
    stem = ".".join(parts) or "student"
    name = stem if stem not in taken else next(n for number in count(2) if (n := f"{stem}{number}") not in taken)
    taken.add(name)
    return name


def matching(query: str, prefix: str = "", also: Sequence[str] = ()) -> Q:
    """People with every word of the query in a name, address or number, with or without diacritics.

    `prefix` leads from the searched model to the user, and `also` names more of its fields to look in.
    """
    found, own = Q(), ("last_name", "first_name", "username", "email", "student_id")
    for word in words(query[:100])[:6]:
        # Both cases are spelled out, since a database may fold ASCII letters only.
        pattern = "".join(f"[{alike}{alike.upper()}]" if (alike := _ALIKE.get(c)) else c for c in word)
        anywhere = Q()
        for field in (*(prefix + name for name in own), *also):
            anywhere |= Q(**{f"{field}__iregex": pattern})
        found &= anywhere
    return found
