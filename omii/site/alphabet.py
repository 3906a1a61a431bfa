"""Romanian alphabetical order, with numbers by their value, which neither database gives by default."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Func, TextField
from django.utils.deconstruct import deconstructible

# { and | follow z, so each of these letters comes after every word in its plain letter.
_LETTERS = {"ă": "a{", "â": "a|", "î": "i{", "ș": "s{", "ş": "s{", "ț": "t{", "ţ": "t{"}
_DECOMPOSED = {unicodedata.normalize("NFD", letter): key for letter, key in _LETTERS.items()}
_ACCENTS = "[\u0300-\u036f]"
_DIGITS = 12


@lru_cache(maxsize=16384)
def sort_key(text: str) -> str:
    """A text whose plain order is the Romanian order of the given one.

    >>> sorted(["Zaharia", "Ștefan", "Suciu", "gr. 10", "gr. 2"], key=sort_key)
    ['gr. 2', 'gr. 10', 'Suciu', 'Ștefan', 'Zaharia']
    """
    key = unicodedata.normalize("NFD", text).lower()
    for letter, replacement in _DECOMPOSED.items():
        key = key.replace(letter, replacement)
    return re.sub("[0-9]+", lambda number: number[0].lstrip("0").zfill(_DIGITS), re.sub(_ACCENTS, "", key))


def in_alphabetical_order(names: Iterable[str]) -> list[str]:
    """Sort the names, and keep each only once."""
    return sorted(set(names), key=lambda name: (sort_key(name), name))


@deconstructible(path="omii.site.alphabet.SortKey")
class SortKey(Func):
    """`sort_key` of a column, for `order_by`."""

    function = "omii_sort_key"
    output_field = TextField()

    def as_postgresql(self, compiler: Any, connection: Any, **more: Any) -> Any:
        key = "lower(normalize(%(expressions)s, NFD))"
        for letter, replacement in _DECOMPOSED.items():
            key = f"replace({key}, '{letter}', '{replacement}')"
        key = f"regexp_replace({key}, '{_ACCENTS}', '', 'g')"
        padded = f"regexp_replace({key}, '[0-9]+', '{'0' * _DIGITS}\\&', 'g')"
        template = f"""regexp_replace({padded}, '0*([0-9]{{{_DIGITS},}})', '\\1', 'g') COLLATE "C\""""
        return self.as_sql(compiler, connection, template=template, **more)


def add_sort_key_to_sqlite(connection: BaseDatabaseWrapper, **_: Any) -> None:
    """Give a new SQLite connection the function that `SortKey` calls."""
    if connection.vendor == "sqlite":
        connection.connection.create_function(
            SortKey.function, 1, lambda text: sort_key(text or ""), deterministic=True
        )
