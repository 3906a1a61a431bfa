from django.conf import settings
from django.db import migrations, models

from omii.operations import AddField


class Migration(migrations.Migration):
    dependencies = [
        ("exams", "0003_prepared_attempt"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        AddField(
            model_name="attempt",
            name="marked_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        AddField(
            model_name="attempt",
            name="marking_failures",
            field=models.PositiveSmallIntegerField(default=0),
        ),
        AddField(
            model_name="question",
            name="voided",
            field=models.BooleanField(default=False),
        ),
        migrations.AddIndex(
            model_name="attempt",
            index=models.Index(
                condition=models.Q(("marked_at", None), ("points", None)),
                fields=["submitted_at"],
                name="unmarked_attempts",
            ),
        ),
    ]
