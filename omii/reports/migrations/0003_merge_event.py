from django.db import migrations, models

from omii.operations import AlterField


class Migration(migrations.Migration):
    dependencies = [
        ("reports", "0002_export_jobs"),
    ]

    operations = [
        AlterField(
            model_name="event",
            name="action",
            field=models.CharField(
                choices=[
                    ("rules", "Scale or weights changed"),
                    ("erase", "Student erased"),
                    ("merge", "Accounts merged"),
                ],
                max_length=10,
            ),
        ),
    ]
