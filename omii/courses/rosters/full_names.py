"""Splitting a full name in two, and taking the father's initial out of it."""

import re
from collections import Counter
from collections.abc import Iterable

from omii.accounts.names import LONGEST_INITIAL, words

# A father's initial is written in many ways: I., Gh., I.-M., I.M, I, I-M, Gh or C-tin.
_INITIALS = re.compile(r"(?:[^\W\d_]{1,4}\.-?)+[^\W\d_]?|[A-ZĂÂÎȘȚ](?:-[A-ZĂÂÎȘȚ])?|G[hH]|[A-Z]-(?i:tin|tru)")
_PARTICLES = frozenset(words("al ben da de del della den der di dos el la le van von"))
_FIRST_NAMES = frozenset(
    words(
        "Adina Adrian Adriana Alexandra Alexandru Alin Alina Ana Anca Andra Andreea Andrei Anna Attila Bianca Bogdan "
        "Camelia Carmen Cătălin Cătălina Ciprian Claudia Claudiu Corina Cosmin Cristian Cristina Dan Dana Daniel "
        "Daniela Daria Darius David Denis Denisa Diana Dragoș Eduard Elena Emil Emma Florin Florina Gabriel Gabriela "
        "George Georgiana Gheorghe Horia Ilinca Ioan Ioana Ion Ionela Ionuț Irina István Iulia Iulian James Jane "
        "John Larisa Laura Laurențiu Liviu Lucian Maria Marian Marius Mary Mădălina Michael Mihaela Mihai Mircea "
        "Miruna Monica Nicolae Nicoleta Oana Octavian Ovidiu Paul Peter Radu Raluca Rareș Răzvan Robert Roxana Sarah "
        "Sebastian Sergiu Silviu Simona Sorin Ștefan Ștefania Teodor Teodora Tudor Valentin Vasile Victor Vlad Zoltán"
    )
)
_LAST_NAME = re.compile(r".+(escu|anu|[aeo]riu|aru|oiu|ache|ciuc|enco)|popa?|rusu?|stan|nagy|kovacs|szabo|smith")


def likely_order(names: Iterable[str], *, from_mail: bool = False) -> str:
    """Guess whether these full names are `last_then_first` or `first_then_last`.

    Romanian lists put the last name first and mail programs put it last, unless the names clearly say otherwise.
    """
    ends = [(parts[0], parts[-1]) for name in names if "," not in name and len(parts := words(name)) > 1]
    leanings = [_looks_first(start) - _looks_first(end) for start, end in ends]
    turned, usual = sum(lean > 0 for lean in leanings), sum(lean < 0 for lean in leanings)
    if from_mail:
        return "last_then_first" if usual > turned else "first_then_last"
    return "first_then_last" if turned > 2 * usual and 3 * turned > len(ends) else "last_then_first"


def _looks_first(word: str) -> int:
    return 1 if word in _FIRST_NAMES else -bool(_LAST_NAME.fullmatch(word))


def split_name(name: str, order: str) -> tuple[str, str]:
    """Split a full name into last and first name. A comma, the father's initial or capitals show where they part.

    >>> split_name("Pop Lazăr Gh. Ana", "last_then_first")
    ('Pop Lazăr', 'Ana')
    >>> split_name("Ana Maria Pop", "first_then_last")
    ('Pop', 'Ana Maria')
    """
    name = re.sub(r"^\d+[.)]? ", "", name)
    if "," in name:
        last, first = name.split(",", 1)
        return without_initials(last, first)
    parts = _parts(name)
    initials = [n for n in range(1, len(parts) - 1) if _INITIALS.fullmatch(parts[n])]
    capitals = [part.isupper() and not _INITIALS.fullmatch(part) for part in parts]
    if initials:
        before, after = parts[: initials[0]], [p for n, p in enumerate(parts) if n > initials[0] and n not in initials]
    elif any(capitals) and not name.isupper():
        marked = list(zip(parts, capitals, strict=True))
        return " ".join(p for p, big in marked if big), " ".join(p for p, big in marked if not big)
    else:
        cut = _cut(parts, order)
        before, after = parts[:cut], parts[cut:]
    return (" ".join(before), " ".join(after)) if order == "last_then_first" else (" ".join(after), " ".join(before))


def without_initials(last_name: str, first_name: str) -> tuple[str, str]:
    """Both names without the father's initial, which stands between them and so may be in either column.

    >>> without_initials("Pop I.", "Ana M.")
    ('Pop', 'Ana M.')
    """
    last, first = last_name.split(), first_name.split()
    while len(last) > 1 and _INITIALS.fullmatch(last[-1]):
        last.pop()
    while len(first) > 1 and _INITIALS.fullmatch(first[0]):
        first.pop(0)
    return " ".join(last), " ".join(first)


def dropped_initial(written: str, kept: str) -> str:
    """The father's initial that a name had as written, spelled with full stops.

    >>> dropped_initial("Pop I Ana M.", "Pop Ana M.")
    'I.'
    """
    dropped = Counter(_parts(written.replace(",", " "))) - Counter(_parts(kept))
    return "".join(f"{part.rstrip('.')}." for part in dropped if _INITIALS.fullmatch(part))[:LONGEST_INITIAL]


def _parts(name: str) -> list[str]:
    """The words of a name. A hyphenated name is one word, and a maiden name goes with the word before it."""
    name = re.sub(r"(?<=\w) ?[-–] ?(?=\w)", "-", name)
    name = re.sub(r"(?<=\w\.)(?=[^\W\d_]{3})", " ", name)
    return re.findall(r"\S+(?: \([^()]*\))?", name)


def _cut(parts: list[str], order: str) -> int:
    if order == "last_then_first":
        return next((n + 1 for n, part in enumerate(parts[:-1]) if part.lower() not in _PARTICLES), 1)
    return next((n for n in range(1, len(parts) - 1) if parts[n].lower() in _PARTICLES), -1)
