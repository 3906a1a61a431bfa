import pytest
from django.db import connection, migrations, models
from django.db.migrations.state import ProjectState

from omii import operations


def history(of):
    """A gear that points to a shaft and to itself, made with the operations of one module."""
    key = models.AutoField(primary_key=True)
    return [
        of.CreateModel("Shaft", [("id", key.clone())]),
        of.CreateModel("Gear", [("id", key.clone()), ("shaft", models.ForeignKey("toy.Shaft", models.CASCADE))]),
        of.AddField("Gear", "mate", models.ForeignKey("toy.Gear", models.SET_NULL, null=True)),
        of.AddField("Gear", "name", models.CharField(max_length=5, default="")),
        of.AddField("Shaft", "length", models.IntegerField(default=40)),
        of.AddField("Shaft", "spares", models.ManyToManyField("toy.Gear", related_name="+")),
        of.AlterField("Gear", "name", models.CharField(max_length=9, default="")),
        of.AddConstraint("Gear", models.UniqueConstraint(fields=["shaft", "name"], name="one_name")),
    ]


def migration_of(*steps):
    migration = migrations.Migration("first", "toy")
    migration.operations = steps
    return migration


@pytest.mark.django_db(transaction=True)
def test_the_sql_is_that_of_djangos_own_operations():
    def sql(module):
        with connection.schema_editor(collect_sql=True) as editor:
            migration_of(*history(module)).apply(ProjectState(), editor)
        return editor.collected_sql

    assert len(expected := sql(migrations)) >= 8
    assert sql(operations) == expected


@pytest.mark.django_db(transaction=True)
def test_a_data_migration_sees_a_new_field_through_a_relation():
    seen = []

    def look(apps, editor):
        shaft = apps.get_model("toy", "Gear").shaft.field.related_model
        seen.extend(field.name for field in shaft._meta.fields)

    with connection.schema_editor(collect_sql=True) as editor:
        migration_of(*history(operations)[:5], migrations.RunPython(look)).apply(ProjectState(), editor)
    assert seen == ["id", "length"]
