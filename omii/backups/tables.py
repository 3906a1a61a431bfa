"""Rows as plain JSON values, which SQLite and PostgreSQL both take back.

Models come from the migrations, not from the apps: they describe the tables as they are, at any release.
"""

import base64
from collections.abc import Collection, Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import Any

from django.core.exceptions import ValidationError
from django.db import DatabaseError, connection, models, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

from omii.backups.archive import BackupError

BATCH = 1000

Model = type[models.Model]


def models_at(loader: MigrationLoader, migrations: Collection[tuple[str, str]]) -> dict[str, Model]:
    """The models after these migrations, by the name of their table. Many-to-many tables are included."""
    found = loader.project_state(list(migrations)).apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in found if model._meta.managed and not model._meta.proxy}


def columns_of(model: Model) -> dict[str, "models.Field[Any, Any]"]:
    return {field.column: field for field in model._meta.local_fields if field.column and not field.generated}


def read_rows(model: Model) -> Iterator[list[Any]]:
    # As text, JSON keeps its null apart from SQL's.
    wanted = [
        Cast(field.attname, models.TextField()) if isinstance(field, models.JSONField) else field.attname
        for field in columns_of(model).values()
    ]
    for row in models.QuerySet(model).order_by("pk").values_list(*wanted).iterator(BATCH):
        yield [_plain(value) for value in row]


def _plain(value: object) -> object:
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return duration_iso_string(value) if isinstance(value, timedelta) else str(value)


def write_rows(model: Model, columns: list[str], rows: Iterable[list[Any]]) -> None:
    """Replace a table's rows. This is plain SQL, since saving a model would set its automatic times anew."""
    quote, table = connection.ops.quote_name, model._meta.db_table
    fields = [columns_of(model)[column] for column in columns]
    insert = f"INSERT INTO {quote(table)} ({', '.join(map(quote, columns))}) VALUES ({', '.join(['%s'] * len(fields))})"
    refusals = (DatabaseError, ValidationError, ArithmeticError, TypeError, ValueError)

    def put(batch: list[list[Any]]) -> None:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.executemany(insert, [list(map(_stored, fields, row)) for row in batch])

    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {quote(table)}")
    remaining = iter(rows)
    while batch := list(islice(remaining, BATCH)):
        try:
            put(batch)
        except refusals:
            # Again one at a time, to name the row.
            for row in batch:
                try:
                    put([row])
                except refusals as error:
                    cause = str(error).partition("\n")[0]
                    raise BackupError(f"the database refuses row {row[0]} of {table}: {cause}") from error


def _stored(field: "models.Field[Any, Any]", value: Any) -> Any:
    if value is None or isinstance(field, models.JSONField):
        return value
    return field.get_db_prep_save(field.to_python(value), connection)
