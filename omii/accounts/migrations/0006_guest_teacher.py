from django.db import migrations, models

from omii.operations import AlterField


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0005_joined_at"),
    ]

    operations = [
        AlterField(
            model_name="user",
            name="role",
            field=models.CharField(
                choices=[
                    ("student", "Student"),
                    ("teacher", "Teacher"),
                    ("admin", "Admin"),
                    ("guest", "Guest teacher"),
                ],
                default="student",
                max_length=10,
                verbose_name="role",
            ),
        ),
    ]
