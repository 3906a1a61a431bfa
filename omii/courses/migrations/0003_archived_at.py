from django.db import migrations, models

from omii.operations import AddField


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0002_alphabetical_order"),
    ]

    operations = [
        AddField(
            model_name="course",
            name="archived_at",
            field=models.DateTimeField(blank=True, editable=False, null=True),
        ),
    ]
