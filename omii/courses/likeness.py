"""How near one name, address or number is to another, and which spelling of a name is the better."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import combinations

from omii.accounts.models import User
from omii.accounts.names import bare_first_name, name_key, words
from omii.courses.rosters.reading import RosterRow

_MOST_WORDS = 6
_MOST_LETTERS = 60


def key_of(user: User) -> frozenset[str]:
    return _key(user.last_name, user.first_name)


@lru_cache(maxsize=20_000)
def _key(last_name: str, first_name: str) -> frozenset[str]:
    return name_key(last_name, bare_first_name(first_name))


def one_holds_the_other(one: frozenset[str], other: frozenset[str]) -> bool:
    return one <= other or other <= one


def is_misspelt(one: frozenset[str], other: frozenset[str]) -> bool:
    """Whether the names differ by one letter, or by two that changed places."""
    if len(one - other) != 1 or len(other - one) != 1:
        return False
    (old,), (new,) = one - other, other - one
    if len(set(old) ^ set(new)) > 2 or set(_shortened(one - other)).isdisjoint(_shortened(other - one)):
        return False
    return len(old) != len(new) or sorted(old) == sorted(new) or sum(map(str.__ne__, old, new)) == 1


def looks_mended(old: str, new: str) -> bool:
    """Whether two addresses differ as little as a typing mistake does.

    >>> looks_mended("ana.pop@exmaple.org", "ana.pop@example.org"), looks_mended("a1@example.org", "pop@example.org")
    (True, False)
    """
    halves = zip(old.partition("@")[::2], new.partition("@")[::2], strict=True)
    return all(SequenceMatcher(None, one, other).ratio() >= 0.8 for one, other in halves)


def index_keys(name: frozenset[str]) -> Iterator[object]:
    """The keys under which a name is indexed. Its fuller and its misspelt forms share at least one of them."""
    yield name
    yield from combinations(sorted(name)[:_MOST_WORDS], 2)
    yield from _shortened(name)


def _shortened(name: frozenset[str]) -> Iterator[frozenset[str]]:
    """The name itself, and each form of it that lacks one letter."""
    yield name
    if sum(map(len, name)) <= _MOST_LETTERS:
        for word in name:
            yield from (name - {word} | {word[:n] + word[n + 1 :]} for n in range(len(word)) if word.isalpha())


def better_name(user: User, row: RosterRow) -> tuple[str, str]:
    """The last and first name to store for an account that a row matches.

    The list's spelling wins, unless it only has fewer given names, lacks diacritics or is all in capitals.
    """
    own, first = key_of(user), bare_first_name(user.first_name)
    if row.name_key < own:
        return user.last_name, user.first_name
    stored = {tuple(words(word)): word for word in re.findall(r"\w+", f"{user.last_name} {first}")}
    listed = {tuple(words(word)): word for word in re.findall(r"\w+", str(row))}
    has_small_letters = not f"{user.last_name}{first}".isupper()

    def best(match: re.Match[str]) -> str:
        key = tuple(words(match[0]))
        word = max(filter(None, [stored.get(key), listed.get(key)]), key=_accents, default=match[0])
        shows_case = has_small_letters or not str(row).isupper()
        return word.capitalize() if word.isupper() and len(word) > 1 and shows_case and word != kept(key) else word

    def kept(key: tuple[str, ...]) -> str | None:
        return stored.get(key) if has_small_letters else None

    # With the same words, the stored name keeps its order: a whole name may have been split in the wrong place.
    halves = (user.last_name, first) if row.name_key == own else (row.last_name, row.first_name)
    last, given = (re.sub(r"\w+", best, half)[:150] for half in halves)
    return last, (user.first_name.removesuffix(first) + given)[:150]


def _accents(word: str) -> int:
    return sum(not letter.isascii() for letter in word)
