"""Puts the error that stopped a command into one line."""

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError
from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor


def cause_of(error: Exception) -> str:
    if isinstance(error, CommandError | ImproperlyConfigured):
        return str(error)
    if isinstance(error, Error):
        return _database_cause(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return f"unexpected {type(error).__name__}: {error}; --traceback shows where"


def is_up_to_date() -> bool:
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())


def not_set_up() -> str:
    return (
        f"the database {_name()} is not set up for this release; run `omii prepare`, or `omii serve` or `omii demo`, "
        "or check OMII_DATA_DIR and DATABASE_URL"
    )


def _name() -> str:
    """The database's name and place, without its password."""
    config = settings.DATABASES["default"]
    where = ":".join(str(config[part]) for part in ("HOST", "PORT") if config.get(part))
    return f"{config['NAME']} at {where}" if where else str(config["NAME"])


def _database_cause(error: Error) -> str:
    said = str(error).partition("\n")[0]
    missing = said.startswith("no such ") or getattr(error.__cause__, "sqlstate", "") in ("42P01", "42703")
    if missing and not is_up_to_date():
        return not_set_up()
    return f"cannot use the database {_name()}: {said}"
