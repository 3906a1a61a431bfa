from django.db import migrations, models

from omii.operations import AlterField


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0001_initial"),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="changerequest",
            name="one_open_request",
        ),
        AlterField(
            model_name="stage",
            name="letter",
            field=models.CharField(max_length=40),
        ),
    ]
