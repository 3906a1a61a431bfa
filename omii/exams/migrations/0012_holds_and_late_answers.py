import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from omii.operations import AddField, AlterField, CreateModel


class Migration(migrations.Migration):
    dependencies = [
        ("exams", "0011_one_model_of_time"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        AddField(
            model_name="attempt",
            name="has_late_answers",
            field=models.BooleanField(db_default=False, default=False),
        ),
        AddField(
            model_name="attempt",
            name="solution_seen_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        AddField(
            model_name="exam",
            name="held",
            field=models.BooleanField(default=False),
        ),
        AlterField(
            model_name="gradechange",
            name="kind",
            field=models.CharField(
                choices=[
                    ("override", "Mark set by hand"),
                    ("dropped", "Mark by hand dropped, since the answer changed"),
                    ("reopen", "Attempt reopened"),
                    ("excused", "Answers delayed by an outage counted"),
                    ("late", "Late answers accepted"),
                    ("declined", "Late answers not accepted"),
                    ("resubmit", "Submitted again"),
                    ("void", "Problem voided"),
                    ("restore", "Problem counted again"),
                    ("regrade", "Regraded"),
                    ("paper", "Paper marked"),
                    ("rubric", "Rubric changed"),
                    ("appeal", "Appeal answered"),
                ],
                max_length=10,
            ),
        ),
        CreateModel(
            name="Hold",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("began_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField()),
                ("seconds_lost", models.PositiveIntegerField()),
                ("settled_at", models.DateTimeField(blank=True, null=True)),
                ("gave_time", models.BooleanField(default=False)),
                (
                    "exam",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="holds", to="exams.exam"
                    ),
                ),
                (
                    "settled_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["began_at"],
            },
        ),
        CreateModel(
            name="LateAnswer",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("text", models.TextField(blank=True)),
                ("at", models.DateTimeField()),
                ("writer", models.CharField(blank=True, max_length=40)),
                ("sequence", models.BigIntegerField(default=0)),
                ("clashes", models.BooleanField(default=False)),
                ("after_solution", models.BooleanField(default=False)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("waiting", "Waits for the teacher"),
                            ("excused", "Counts, since the server was the cause"),
                            ("accepted", "Accepted by the teacher"),
                            ("declined", "Not accepted by the teacher"),
                            ("replaced", "Another answer counts instead"),
                        ],
                        default="waiting",
                        max_length=10,
                    ),
                ),
                (
                    "answer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="late", to="exams.answer"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
    ]
