import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from omii.operations import AddField, AlterField, CreateModel


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0008_platform_name"),
        ("exams", "0010_supervision"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        AddField(
            model_name="attempt",
            name="announced",
            field=models.BigIntegerField(default=0),
        ),
        AddField(
            model_name="attempt",
            name="paused_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        AddField(
            model_name="attempt",
            name="paused_deadline",
            field=models.DateTimeField(blank=True, null=True),
        ),
        AddField(
            model_name="exam",
            name="marks_released",
            field=models.BooleanField(default=False),
        ),
        AddField(
            model_name="exam",
            name="solutions_released",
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
            name="Announcement",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("text", models.TextField()),
                ("at", models.DateTimeField()),
                (
                    "by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "exam",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="announcements", to="exams.exam"
                    ),
                ),
                ("students", models.ManyToManyField(related_name="+", to=settings.AUTH_USER_MODEL)),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="ClockChange",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("give", "Time given"),
                            ("reopen", "Attempt reopened"),
                            ("pause", "Paused"),
                            ("resume", "Resumed"),
                            ("reschedule", "Times changed"),
                            ("close", "Test closed"),
                        ],
                        max_length=10,
                    ),
                ),
                ("at", models.DateTimeField()),
                ("reason", models.TextField(blank=True)),
                ("seconds_before", models.IntegerField(null=True)),
                ("seconds_after", models.IntegerField(null=True)),
                (
                    "attempt",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="clock_changes", to="exams.attempt"
                    ),
                ),
                (
                    "by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        CreateModel(
            name="GroupWindow",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("group", models.CharField(max_length=50)),
                ("opens_at", models.DateTimeField(blank=True, null=True, verbose_name="opens")),
                ("closes_at", models.DateTimeField(blank=True, null=True, verbose_name="closes")),
                ("access_code", models.CharField(blank=True, max_length=30, verbose_name="access code")),
                (
                    "exam",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="group_windows",
                        to="exams.exam",
                    ),
                ),
            ],
            options={
                "ordering": ["opens_at", "group"],
                "constraints": [models.UniqueConstraint(fields=("exam", "group"), name="one_window_per_group")],
            },
        ),
        CreateModel(
            name="StandingAllowance",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("percent", models.PositiveSmallIntegerField(default=0)),
                ("minutes", models.PositiveIntegerField(default=0)),
                (
                    "course",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="courses.course",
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
                "constraints": [models.UniqueConstraint(fields=("course", "student"), name="one_standing_allowance")],
            },
        ),
    ]
