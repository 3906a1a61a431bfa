import django.db.models.deletion
from django.db import migrations, models

from omii.operations import CreateModel


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("exams", "0013_checking"),
    ]

    operations = [
        CreateModel(
            name="Check",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("check", "Checked"),
                            ("hint", "Hint"),
                            ("mark", "Marked by the teacher."),
                            ("reopen", "Opened again"),
                        ],
                        default="check",
                        max_length=10,
                    ),
                ),
                ("at", models.DateTimeField()),
                ("text", models.TextField(blank=True)),
                ("typed_at", models.DateTimeField(blank=True, null=True)),
                ("value", models.JSONField(blank=True, null=True)),
                ("status", models.CharField(blank=True, max_length=20)),
                ("is_right", models.BooleanField(default=False)),
                ("used_try", models.BooleanField(default=False)),
                ("is_carried", models.BooleanField(default=False)),
                ("basis", models.CharField(blank=True, max_length=60)),
                ("note", models.TextField(blank=True)),
                (
                    "answer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="checks", to="exams.answer"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
    ]
