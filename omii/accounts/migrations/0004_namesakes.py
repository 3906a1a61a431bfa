from django.db import migrations, models

from omii.operations import AddField


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0003_alphabetical_order"),
    ]

    operations = [
        AddField(
            model_name="user",
            name="father_initial",
            field=models.CharField(blank=True, db_default="", default="", editable=False, max_length=12),
        ),
        AddField(
            model_name="user",
            name="name_tag",
            field=models.CharField(blank=True, db_default="", default="", editable=False, max_length=254),
        ),
    ]
