import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from omii.operations import AddField, CreateModel


class Migration(migrations.Migration):
    dependencies = [
        ("exams", "0006_calculations"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        AddField(
            model_name="exam",
            name="chosen_only",
            field=models.BooleanField(default=False),
        ),
        AddField(
            model_name="exam",
            name="finished_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        AddField(
            model_name="exam",
            name="replaces",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="resits",
                to="exams.exam",
            ),
        ),
        AddField(
            model_name="exam",
            name="replacing",
            field=models.CharField(
                choices=[("better", "The better one"), ("newer", "This test's, even if it is lower")],
                default="better",
                max_length=10,
            ),
        ),
        AddField(
            model_name="exam",
            name="withdrawn_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        CreateModel(
            name="Candidate",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("is_set", models.BooleanField(default=True)),
                (
                    "exam",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="candidates",
                        to="exams.exam",
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("exam", "student"), name="one_candidate_per_student")],
            },
        ),
    ]
