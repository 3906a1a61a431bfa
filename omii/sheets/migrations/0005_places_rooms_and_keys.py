import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from omii.operations import AddField, CreateModel


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0002_own_topics"),
        ("sheets", "0004_print_jobs"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        AddField(
            model_name="sheet",
            name="fingerprint",
            field=models.CharField(blank=True, db_default="", default="", max_length=32),
        ),
        AddField(
            model_name="sheet",
            name="has_moved",
            field=models.BooleanField(db_default=False, default=False),
        ),
        AddField(
            model_name="sheet",
            name="layout",
            field=models.JSONField(blank=True, null=True),
        ),
        AddField(
            model_name="sheet",
            name="room",
            field=models.CharField(blank=True, db_default="", default="", max_length=40),
        ),
        AddField(
            model_name="sheet",
            name="seat",
            field=models.PositiveIntegerField(blank=True, null=True),
        ),
        AddField(
            model_name="source",
            name="key_version",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="exercises.templateversion",
            ),
        ),
        migrations.AlterField(
            model_name="batch",
            name="versions",
            field=models.ManyToManyField(
                related_name="+",
                through="sheets.Source",
                through_fields=("batch", "version"),
                to="exercises.templateversion",
            ),
        ),
        CreateModel(
            name="Unmarking",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("code", models.CharField(max_length=8)),
                ("old_grade", models.DecimalField(decimal_places=2, max_digits=8, null=True)),
                ("at", models.DateTimeField()),
                (
                    "batch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="unmarkings", to="sheets.batch"
                    ),
                ),
                (
                    "by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
    ]
