"""Two releases of a made-up app stand for OMII today and OMII after more migrations."""

import importlib
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from uuid import UUID

import pytest
from django.core.management import CommandError, call_command
from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

FIRST = """
from django.db import migrations, models

class Migration(migrations.Migration):
    operations = [
        migrations.CreateModel("Gear", [
            ("id", models.AutoField(primary_key=True)),
            ("mate", models.ForeignKey("server.Gear", models.CASCADE, null=True)),
            ("name", models.TextField()),
            ("teeth", models.BigIntegerField()),
            ("ratio", models.FloatField()),
            ("module", models.DecimalField(max_digits=6, decimal_places=3)),
            ("made", models.DateTimeField(auto_now=True)),
            ("day", models.DateField()),
            ("hour", models.TimeField()),
            ("life", models.DurationField()),
            ("code", models.UUIDField()),
            ("scan", models.BinaryField()),
            ("hardened", models.BooleanField()),
            ("notes", models.JSONField(null=True)),
        ]),
    ]
"""
SECOND = """
from django.db import migrations, models

def mate_all(apps, editor):
    apps.get_model("server", "Gear").objects.update(mate=2)

class Migration(migrations.Migration):
    dependencies = [("server", "0001_first")]
    operations = [migrations.RenameField("Gear", "name", "label"), migrations.RunPython(mate_all)]
"""
THIRD = """
from django.db import migrations, models

class Migration(migrations.Migration):
    dependencies = [("server", "0002_second")]
    operations = [
        migrations.AddField("Gear", "width", models.IntegerField(default=40)),
        migrations.CreateModel("Shaft", [("id", models.AutoField(primary_key=True))]),
    ]
"""
TEXT = "Roată „%s” '; --\r\n\u2028🔧"
VALUES = {
    "teeth": 2**63 - 1,
    "ratio": 0.1 + 0.2,
    "module": Decimal("1.125"),
    "made": datetime(2020, 1, 2, 3, 4, 5, 678901, UTC),
    "day": date(2028, 2, 29),
    "hour": time(23, 59, 59, 999999),
    "life": timedelta(days=-3, microseconds=7),
    "code": UUID(int=2**127 + 5),
    "scan": b"\0\xff\n",
    "hardened": False,
}


@pytest.fixture
def release(empty, settings, tmp_path, monkeypatch):
    """Installs a release: these migrations, for an app that has none of its own."""
    monkeypatch.syspath_prepend(tmp_path)

    def install(*sources):
        package = tmp_path / f"release_of_{len(sources)}"
        package.mkdir(exist_ok=True)
        for name, source in zip(("__init__", "0001_first", "0002_second", "0003_third"), ("", *sources), strict=False):
            (package / f"{name}.py").write_text(source)
        importlib.invalidate_caches()
        settings.MIGRATION_MODULES = {"server": package.name}
        return MigrationLoader(None).project_state().apps.get_model("server", "Gear").objects

    yield install
    with connection.cursor() as cursor:
        for table in ("server_gear", "server_shaft"):
            cursor.execute(f"DROP TABLE IF EXISTS {table}")
    MigrationRecorder(connection).migration_qs.filter(app="server").delete()


def test_a_later_release_migrates_an_earlier_backup_and_an_upgrade_can_be_undone(release, tmp_path):
    old, new = str(tmp_path / "old.zip"), str(tmp_path / "new.zip")
    gears = release(FIRST)
    call_command("migrate", "server", verbosity=0)
    for notes in ({"z": [17, 0.1], "ț": "null"}, models.Value(None, models.JSONField()), None):
        gears.create(name=TEXT, notes=notes, **VALUES)
    gears.update(made=VALUES["made"])

    # Backed up by the new release before its migrations have run, as an upgrade may well do.
    gears = release(FIRST, SECOND, THIRD)
    call_command("backup", old)
    call_command("restore", old, "--force")
    assert gears.values().get(pk=1) == VALUES | {
        "id": 1,
        "mate_id": 2,
        "label": TEXT,
        "width": 40,
        "notes": {"z": [17, 0.1], "ț": "null"},
    }
    assert [gear.pk for gear in gears.filter(notes__isnull=True)] == [3]
    assert gears.create(label="", **VALUES).pk == 4
    call_command("backup", new)

    gears = release(FIRST)
    for command in (["restore", new, "--force"], ["backup", new]):
        with pytest.raises(CommandError, match="later release"):
            call_command(*command)
    call_command("restore", old, "--force")
    assert list(gears.values_list("name", "mate")) == [(TEXT, None)] * 3
    assert "server_shaft" not in connection.introspection.table_names()
