"""Plain SQL and model instances from it, for the few statements that a whole faculty runs at once.

Building a query through the ORM, or setting up `raw`, costs several times what running it does.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model

M = TypeVar("M", bound=Model)

LARGEST_ID = 2**63 - 1
"""SQLite refuses to compare with a larger number."""


def fetch(sql: str, *values: object) -> list[tuple[Any, ...]]:
    with connections[DEFAULT_DB_ALIAS].cursor() as cursor:
        cursor.execute(sql, values)  # type: ignore[arg-type]
        return list(cursor.fetchall())


def write(sql: str, *values: object) -> None:
    with connections[DEFAULT_DB_ALIAS].cursor() as cursor:
        cursor.execute(sql, values)  # type: ignore[arg-type]


class Columns(Generic[M]):
    """A model's columns under `alias`, or only the named ones. Written into SQL, it is their list."""

    def __init__(self, model: type[M], alias: str = "", *only: str) -> None:
        self.model, self.prefix = model, alias and f"{alias}."
        self.fields = [field for field in model._meta.concrete_fields if not only or field.name in only]
        self.names = [field.attname for field in self.fields]

    def __str__(self) -> str:
        return ", ".join(f'{self.prefix}"{field.column}"' for field in self.fields)

    def read(self, row: Sequence[Any]) -> M:
        """From the start of the row."""
        values = list(row[: len(self.fields)])
        for n, convert, column, connection in _converters(self):
            values[n] = convert(values[n], column, connection)
        return self.model.from_db(DEFAULT_DB_ALIAS, self.names, values)

    def all(self, sql: str, *values: object) -> list[M]:
        return [self.read(row) for row in fetch(sql, *values)]


@cache
def _converters(columns: Columns[Any]) -> list[tuple[int, Callable[..., Any], Any, Any]]:
    """They read only the connection's settings, so any thread's connection will do."""
    connection = connections[DEFAULT_DB_ALIAS]
    return [
        (n, convert, column, connection)
        for n, column in enumerate(field.cached_col for field in columns.fields)
        for convert in connection.ops.get_db_converters(column) + column.get_db_converters(connection)
    ]
