from django.db import migrations, models

from omii.operations import AddField


class Migration(migrations.Migration):
    dependencies = [
        ("exams", "0005_state_of_old_attempts"),
    ]

    operations = [
        AddField(
            model_name="exam",
            name="calculations",
            field=models.BooleanField(default=True, verbose_name="accept a calculation as an answer"),
        ),
    ]
