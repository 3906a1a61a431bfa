"""Plain SQL and model instances from it, for the few statements that a whole faculty runs at once.

Building a query through the ORM, or setting up `raw`, costs several times what running it does. So does planning it
in PostgreSQL, which is why these statements, unlike the ORM's, are prepared there.
"""

from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from functools import cache
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection, connections, models
from django.db.backends.utils import CursorWrapper
from django.db.models import Model

M = TypeVar("M", bound=Model)

LARGEST_ID = 2**63 - 1
"""SQLite refuses to compare with a larger number."""
INSERTED_AT_ONCE = 500


def _cursor() -> CursorWrapper:
    database = connections[DEFAULT_DB_ALIAS]
    cursor = database.cursor()
    if database.vendor == "postgresql" and not database.queries_logged:
        # Django's own cursor writes the values into the statement, which can then be logged but not prepared.
        cursor.cursor = database.Database.Cursor(database.connection)  # type: ignore[attr-defined]
    return cursor


def fetch(sql: str, *values: object) -> list[tuple[Any, ...]]:
    with _cursor() as cursor:
        cursor.execute(sql, values)  # type: ignore[arg-type]
        return list(cursor.fetchall())


def write(sql: str, *values: object) -> None:
    with _cursor() as cursor:
        cursor.execute(sql, values)  # type: ignore[arg-type]


def insert(model: type[Model], names: tuple[str, ...], rows: Sequence[Sequence[object]]) -> list[int]:
    """Add rows that have these values in the named fields and the defaults in all others. Gives their ids."""
    database, (fields, head, one_row) = connections[DEFAULT_DB_ALIAS], _insertion(model, names)
    ids: list[int] = []
    for start in range(0, len(rows), INSERTED_AT_ONCE):
        part = rows[start : start + INSERTED_AT_ONCE]
        values = [f.get_db_prep_save(value, database) for row in part for f, value in zip(fields, row, strict=True)]
        ids += sorted(pk for (pk,) in fetch(f"{head} VALUES {', '.join([one_row] * len(part))} RETURNING id", *values))
    return ids


@cache
def _insertion(model: type[Model], names: tuple[str, ...]) -> tuple[list[Any], str, str]:
    """The named fields, the start of the statement, and one row of it, with defaults as a migration writes them."""
    given: list[Any] = [model._meta.get_field(name) for name in names]
    others = [field for field in model._meta.concrete_fields if field not in given and not field.primary_key]
    editor = connection.schema_editor()
    defaults = (editor.effective_default(field) for field in others)
    written = ["NULL" if value is None else editor.quote_value(value).replace("%", "%%") for value in defaults]
    columns = ", ".join(f'"{field.column}"' for field in given + others)
    return given, f'INSERT INTO "{model._meta.db_table}" ({columns})', f"({', '.join(['%s'] * len(given) + written)})"


class Columns(Generic[M]):
    """A model's columns, or only the named ones. In an f-string it gives their list for a SELECT, under `alias`."""

    def __init__(self, model: type[M], alias: str = "", *only: str) -> None:
        self.model, self.prefix = model, alias and f"{alias}."
        self.fields = [field for field in model._meta.concrete_fields if not only or field.name in only]
        self.names = [field.attname for field in self.fields]
        self.readers = [(n, reader) for n, reader in enumerate(map(_reader, self.fields)) if reader]

    def __str__(self) -> str:
        return ", ".join(f'{self.prefix}"{field.column}"' for field in self.fields)

    def read(self, row: Sequence[Any]) -> M:
        """The model instance whose columns stand at the start of the row."""
        values = list(row[: len(self.fields)])
        for n, reader in self.readers:
            if values[n] is not None:
                values[n] = reader(values[n])
        return self.model.from_db(DEFAULT_DB_ALIAS, self.names, values)

    def all(self, sql: str, *values: object) -> list[M]:
        return [self.read(row) for row in fetch(sql, *values)]

    def update(self, instances: Iterable[M]) -> None:
        """Write these columns of each instance to its row."""
        database = connections[DEFAULT_DB_ALIAS]
        settings = ", ".join(f'"{field.column}" = %s' for field in self.fields)
        rows = [
            [*(field.get_db_prep_save(getattr(each, field.attname), database) for field in self.fields), each.pk]
            for each in instances
        ]
        with _cursor() as cursor:
            cursor.executemany(f'UPDATE "{self.model._meta.db_table}" SET {settings} WHERE id = %s', rows)


def _reader(field: "models.Field[Any, Any]") -> Callable[[Any], Any] | None:
    """The function that turns a stored value into the field's own, where SQLite or PostgreSQL gives another type."""
    if from_db_value := getattr(field, "from_db_value", None):
        return lambda value: from_db_value(value, None, connection)
    if isinstance(field, models.DateTimeField):
        return _moment
    if isinstance(field, models.DecimalField):
        last_place = Decimal(1).scaleb(-field.decimal_places)
        return lambda value: Decimal(str(value)).quantize(last_place)
    if isinstance(field, models.DurationField):
        return lambda value: value if isinstance(value, timedelta) else timedelta(microseconds=value)
    if isinstance(field, models.BooleanField | models.DateField | models.TimeField | models.UUIDField):
        return field.to_python
    return None


def _moment(value: datetime | str) -> datetime:
    moment = datetime.fromisoformat(value) if isinstance(value, str) else value
    # SQLite stores UTC without saying so.
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
