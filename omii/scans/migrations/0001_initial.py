import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from omii.operations import AddConstraint, CreateModel


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("exams", "0012_holds_and_late_answers"),
        ("sheets", "0005_places_rooms_and_keys"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateModel(
            name="Pile",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("at", models.DateTimeField()),
                ("name", models.CharField(max_length=200)),
                ("size", models.BigIntegerField()),
                ("received", models.BigIntegerField(default=0)),
                ("file", models.FileField(blank=True, upload_to="scans")),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("arriving", "Arriving"),
                            ("reading", "Reading"),
                            ("read", "Read"),
                            ("refused", "Refused"),
                        ],
                        default="arriving",
                        max_length=10,
                    ),
                ),
                ("cause", models.JSONField(blank=True, default=dict)),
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
                        on_delete=django.db.models.deletion.CASCADE, related_name="piles", to="exams.exam"
                    ),
                ),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        CreateModel(
            name="ScannedSheet",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("code", models.CharField(max_length=8, unique=True)),
                ("at", models.DateTimeField()),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("incomplete", "Pages are missing"),
                            ("to_review", "Boxes to review"),
                            ("nameless", "Choose the student"),
                            ("blank", "Nothing is filled in"),
                            ("second", "The student has another attempt"),
                            ("marked", "Marked"),
                            ("typed", "Marked by a person, whose marks stay"),
                            ("left_out", "Not counted"),
                        ],
                        default="incomplete",
                        max_length=12,
                    ),
                ),
                ("accepted", models.JSONField(blank=True, default=list)),
                ("missing", models.JSONField(blank=True, default=list)),
                (
                    "batch",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name="+", to="sheets.batch"),
                ),
                (
                    "student",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="Page",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("index", models.PositiveIntegerField()),
                ("member", models.PositiveIntegerField(blank=True, null=True)),
                ("member_name", models.CharField(blank=True, max_length=200)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("waiting", "Waiting"),
                            ("read", "Read"),
                            ("double", "Double"),
                            ("blank", "Blank"),
                            ("aside", "Aside"),
                            ("dismissed", "Dismissed"),
                        ],
                        default="waiting",
                        max_length=10,
                    ),
                ),
                ("tries", models.PositiveSmallIntegerField(default=0)),
                ("digest", models.CharField(blank=True, db_index=True, max_length=64)),
                ("cause", models.JSONField(blank=True, default=dict)),
                ("picked", models.CharField(blank=True, max_length=20)),
                ("number", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("image", models.FileField(blank=True, upload_to="scans")),
                (
                    "pile",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="pages", to="scans.pile"
                    ),
                ),
                (
                    "sheet",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="pages",
                        to="scans.scannedsheet",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="Reading",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("position", models.PositiveSmallIntegerField()),
                ("key", models.CharField(max_length=30)),
                ("label", models.TextField()),
                ("choices", models.JSONField(blank=True, default=list)),
                ("found", models.JSONField()),
                ("needs_review", models.BooleanField(default=False)),
                ("checked", models.TextField(blank=True, null=True)),
                ("given", models.TextField(blank=True, null=True)),
                ("held_until", models.DateTimeField(blank=True, null=True)),
                (
                    "checked_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "held_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "page",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="readings", to="scans.page"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
                "constraints": [
                    models.UniqueConstraint(fields=("page", "position", "key"), name="one_reading_per_answer")
                ],
            },
        ),
        AddConstraint(
            model_name="page",
            constraint=models.UniqueConstraint(
                condition=models.Q(("state", "read")), fields=("sheet", "number"), name="one_scan_per_page"
            ),
        ),
    ]
