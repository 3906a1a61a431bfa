import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from omii.operations import AddField, CreateModel


class Migration(migrations.Migration):
    dependencies = [
        ("exams", "0009_rubric_and_appeal_changes"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        AddField(
            model_name="answer",
            name="history_bytes",
            field=models.PositiveIntegerField(db_default=0, default=0),
        ),
        AddField(
            model_name="attempt",
            name="device",
            field=models.CharField(blank=True, db_default="", default="", max_length=32),
        ),
        AddField(
            model_name="attempt",
            name="handovers",
            field=models.PositiveIntegerField(db_default=0, default=0),
        ),
        AddField(
            model_name="exam",
            name="config_keys",
            field=models.TextField(blank=True, db_default="", default=""),
        ),
        AddField(
            model_name="exam",
            name="left_open",
            field=models.JSONField(blank=True, default=list),
        ),
        AddField(
            model_name="exam",
            name="networks",
            field=models.TextField(blank=True, db_default="", default=""),
        ),
        AddField(
            model_name="exam",
            name="new_devices",
            field=models.CharField(
                choices=[
                    ("code", "The access code or a supervisor's consent"),
                    ("consent", "A supervisor's consent"),
                    ("free", "Nothing"),
                ],
                db_default="code",
                default="code",
                max_length=10,
            ),
        ),
        CreateModel(
            name="Device",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("digest", models.CharField(max_length=32)),
                ("browser", models.CharField(blank=True, max_length=60)),
                ("address", models.CharField(blank=True, max_length=45)),
                (
                    "entry",
                    models.CharField(
                        choices=[
                            ("waiting", "Asked to continue the test"),
                            ("refused", "Turned away"),
                            ("first", "The first device"),
                            ("free", "Entered without a check"),
                            ("code", "Took over with the access code"),
                            ("consent", "Took over with the supervisor's consent"),
                        ],
                        max_length=10,
                    ),
                ),
                ("at", models.DateTimeField()),
                ("handed_over_at", models.DateTimeField(null=True)),
                ("handed_over", models.JSONField(default=dict)),
                (
                    "attempt",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="devices", to="exams.attempt"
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
            ],
            options={
                "ordering": ["at", "pk"],
            },
        ),
        CreateModel(
            name="WrongCode",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("at", models.DateTimeField()),
                (
                    "exam",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exams.exam"),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
        ),
    ]
