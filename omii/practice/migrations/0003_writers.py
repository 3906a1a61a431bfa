from django.db import migrations, models

from omii.operations import AddField


class Migration(migrations.Migration):
    dependencies = [
        ("practice", "0002_practice_attempt"),
    ]

    operations = [
        AddField(
            model_name="practiceattempt",
            name="writers",
            field=models.JSONField(blank=True, default=dict),
        ),
    ]
