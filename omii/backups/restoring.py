"""Restoring: the tables are built as they were at the backup, filled, and migrated to this release, all or nothing."""

from collections.abc import Collection
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.management.color import no_style
from django.db import IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from omii.backups import files
from omii.backups.archive import Backup, BackupError
from omii.backups.models import JOB_KIND
from omii.backups.progress import BYTES, Progress
from omii.backups.scratch import clear_abandoned, scratch_folder, sync_folder, whole_file
from omii.backups.tables import Model, columns_of, models_at, write_rows
from omii.jobs.models import Job
from omii.site.database.restore_lock import unfinished_restore
from omii.site.outages.disk import state_of

# A site that has only been started has rows in these. A teacher's template implies a teacher, who is found elsewhere.
_FILLED_BY_STARTING = {
    "auth_permission",
    "backups_backuprecord",
    "django_content_type",
    "site_outage",
    "site_submission",
    "site_webheartbeat",
    "django_migrations",
    "django_session",
    "exercises_template",
    "exercises_templateversion",
    "jobs_heartbeat",
}


def restore(backup: Backup, progress: Progress, *, force: bool = False) -> None:
    """Replace the site's tables, files and secret key with the backup's. The caller keeps the site stopped."""
    loader, root = MigrationLoader(None), Path(settings.MEDIA_ROOT)
    if set(backup.manifest.migrations) - set(loader.graph.nodes):
        raise backup.too_new()
    if not force and _holds_data():
        raise BackupError("this site already holds data; back it up, then add --force to replace it")
    root.mkdir(parents=True, exist_ok=True)
    clear_abandoned(root)
    check_space(root, backup.size, f"unpacking {backup.name}")
    backup.verify(progress)
    models = _models_of(backup, loader)
    # Inside the files' own folder, which may be a mount: a rename cannot cross one.
    with scratch_folder(root) as scratch:
        progress.begin("Unpacking files", backup.files_size, BYTES)
        files.unpack(backup, scratch / "new", progress)
        # SQLite changes a schema only with its foreign keys off, and cannot turn them off inside a transaction.
        with connection.constraint_checks_disabled(), transaction.atomic():
            _replace_tables(backup, models, loader, progress)
            # The commit and the renames cannot be one step, so the site does not start until both are done.
            unfinished_restore().touch()
            sync_folder(root)
        files.replace_with(scratch / "new")
        with whole_file(settings.DATA_DIR / "secret_key") as file:
            file.write(backup.manifest.secret_key.encode())
        sync_folder(root)
        unfinished_restore().unlink()


def check_space(folder: Path, needed: int, work: str) -> None:
    if needed > (free := state_of(folder).free):
        raise BackupError(f"{work} needs {needed // 10**6} MB in {folder}, and only {free // 10**6} MB are free")


def _models_of(backup: Backup, loader: MigrationLoader) -> dict[str, Model]:
    manifest = backup.manifest
    if any(set(loader.graph.forwards_plan(step)) - set(manifest.migrations) for step in manifest.migrations):
        raise backup.damaged("its list of migrations has a gap")
    models = models_at(loader, manifest.migrations)
    expected = {name: sorted(columns_of(model)) for name, model in models.items()}
    found = {name: sorted(table.columns) for name, table in manifest.tables.items()}
    if odd := [name for name in sorted(expected | found) if expected.get(name) != found.get(name)]:
        raise backup.damaged(f"{odd[0]} is not as its migrations define it")
    if not models:
        raise backup.damaged("it has no tables")
    return models


def _replace_tables(backup: Backup, models: dict[str, Model], loader: MigrationLoader, progress: Progress) -> None:
    _drop_tables()
    _migrate(backup.manifest.migrations, progress, "Making tables")
    _fill(backup, models, progress)
    _migrate(loader.graph.nodes, progress, "Upgrading")
    if settings.SITE_URL and apps.get_model(settings.AUTH_USER_MODEL).objects.filter(is_sample=True).exists():
        raise BackupError(f"{backup.name} holds the demo, which is not restored where OMII_URL is set")
    # A scheduled backup holds its own job, which would seem to have lost its worker.
    Job.objects.unfinished().filter(kind=JOB_KIND).delete()


def _own_tables() -> list[str]:
    """The tables of OMII in the database, whichever release made them."""
    labels = {app.label for app in apps.get_app_configs()}
    labels |= {app for app, _ in MigrationRecorder(connection).applied_migrations()}
    prefixes = tuple(f"{label}_" for label in (*labels, "django"))
    return [name for name in connection.introspection.table_names() if name.startswith(prefixes)]


def _holds_data() -> bool:
    with connection.cursor() as cursor:
        for table in set(_own_tables()) - _FILLED_BY_STARTING:
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchone():
                return True
    return any(files.stored())


def _drop_tables() -> None:
    with connection.schema_editor() as editor:
        for table in _own_tables():
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})


def _migrate(wanted: Collection[tuple[str, str]], progress: Progress, stage: str) -> None:
    def after_step(action: str, *_: object) -> None:
        if action != "apply_success":
            return
        progress.advance()
        # PostgreSQL alters no table that has checks still deferred.
        if connection.vendor == "postgresql":
            connection.check_constraints()

    executor = MigrationExecutor(connection, after_step)
    leaves = executor.loader.graph.leaf_nodes()
    plan = [step for step in executor.migration_plan(leaves) if (step[0].app_label, step[0].name) in wanted]
    progress.begin(stage, len(plan), "migrations")
    executor.migrate(leaves, plan)


def _fill(backup: Backup, models: dict[str, Model], progress: Progress) -> None:
    progress.begin("Filling tables", backup.manifest.rows, "rows")
    for name, table in backup.manifest.tables.items():
        write_rows(models[name], table.columns, progress.through(backup.rows(name)))
    try:
        connection.check_constraints()
    except IntegrityError as error:
        raise backup.damaged(f"a row refers to one that is missing: {str(error).splitlines()[0]}") from error
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
