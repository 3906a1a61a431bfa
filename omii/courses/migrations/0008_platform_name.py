from django.db import migrations, models

from omii.operations import AddField


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0007_enrolments_by_group"),
    ]

    operations = [
        AddField(
            model_name="course",
            name="platform_name",
            field=models.CharField(blank=True, db_default="", default="", editable=False, max_length=100),
        ),
    ]
