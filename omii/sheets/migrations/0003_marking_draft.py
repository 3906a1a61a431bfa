import django.db.models.deletion
from django.db import migrations, models

from omii.operations import CreateModel


class Migration(migrations.Migration):
    dependencies = [
        ("sheets", "0002_print_task"),
    ]

    operations = [
        CreateModel(
            name="MarkingDraft",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("typed", models.JSONField(default=dict)),
                ("writers", models.JSONField(default=dict)),
                (
                    "sheet",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="sheets.sheet"
                    ),
                ),
            ],
        ),
    ]
