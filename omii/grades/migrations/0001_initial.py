from decimal import Decimal

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from omii.operations import CreateModel


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("courses", "0002_alphabetical_order"),
        ("exams", "0006_calculations"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateModel(
            name="Category",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "preset",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("exam", "Exam"),
                            ("lab", "Laboratory"),
                            ("project", "Project"),
                            ("coursework", "Coursework"),
                        ],
                        max_length=10,
                    ),
                ),
                ("name", models.CharField(blank=True, max_length=60)),
                ("weight", models.DecimalField(decimal_places=2, max_digits=6)),
                (
                    "absence",
                    models.CharField(
                        choices=[
                            ("lowest", "Counts as the lowest grade"),
                            ("left_out", "Is left out"),
                            ("blocks", "Leaves no final grade"),
                        ],
                        default="lowest",
                        max_length=10,
                    ),
                ),
                ("drop", models.PositiveSmallIntegerField(default=0)),
                ("minimum", models.DecimalField(blank=True, decimal_places=2, max_digits=5, null=True)),
                ("most_missed", models.PositiveSmallIntegerField(blank=True, null=True)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="categories", to="courses.course"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="Change",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(blank=True, max_length=200)),
                (
                    "holds",
                    models.CharField(
                        choices=[
                            ("grade", "Grades from 1 to 10"),
                            ("points", "Points"),
                            ("pass_fail", "Pass or fail"),
                            ("attendance", "Attendance"),
                            ("bonus", "Bonus points"),
                        ],
                        default="points",
                        max_length=10,
                    ),
                ),
                ("old", models.CharField(blank=True, max_length=10)),
                ("new", models.CharField(blank=True, max_length=10)),
                ("reason", models.CharField(blank=True, max_length=500)),
                ("imported", models.BooleanField(default=False)),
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
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="courses.course"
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
                "ordering": ["-pk"],
            },
        ),
        CreateModel(
            name="Placement",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "category",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="grades.category"
                    ),
                ),
                (
                    "exam",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="exams.exam"
                    ),
                ),
            ],
        ),
        CreateModel(
            name="TypedColumn",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=200, verbose_name="Title")),
                (
                    "holds",
                    models.CharField(
                        choices=[
                            ("grade", "Grades from 1 to 10"),
                            ("points", "Points"),
                            ("pass_fail", "Pass or fail"),
                            ("attendance", "Attendance"),
                            ("bonus", "Bonus points"),
                        ],
                        default="grade",
                        max_length=10,
                        verbose_name="It holds",
                    ),
                ),
                ("out_of", models.DecimalField(decimal_places=2, default=Decimal("1"), max_digits=6)),
                ("weight", models.DecimalField(decimal_places=2, default=Decimal("1"), max_digits=6)),
                ("released", models.BooleanField(default=True, verbose_name="Students see it")),
                (
                    "category",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="grades.category",
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="typed_columns", to="courses.course"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="HandGrade",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("grade", models.DecimalField(decimal_places=2, max_digits=9)),
                ("passed", models.BooleanField()),
                ("reason", models.CharField(max_length=500)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="courses.course"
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
                "constraints": [
                    models.UniqueConstraint(fields=("course", "student"), name="one_hand_grade_per_student")
                ],
            },
        ),
        CreateModel(
            name="TypedGrade",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("text", models.CharField(blank=True, max_length=10)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("writer", models.CharField(blank=True, max_length=40)),
                ("sequence", models.BigIntegerField(default=0)),
                (
                    "column",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="grades", to="grades.typedcolumn"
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
                "constraints": [models.UniqueConstraint(fields=("column", "student"), name="one_typed_grade_per_cell")],
            },
        ),
    ]
