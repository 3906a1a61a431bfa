import django.db.models.deletion
from django.db import migrations, models

from omii.operations import CreateModel


class Migration(migrations.Migration):
    dependencies = [
        ("authoring", "0002_check_jobs"),
        ("courses", "0002_alphabetical_order"),
        ("exercises", "0002_own_topics"),
    ]

    operations = [
        CreateModel(
            name="Opening",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="courses.course"
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exercises.template"
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("course", "template"), name="one_opening_per_course")],
            },
        ),
    ]
