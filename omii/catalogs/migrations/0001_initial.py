import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

from omii.operations import CreateModel


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("courses", "0005_old_class_lists"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateModel(
            name="Catalog",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("session", models.CharField(max_length=100, verbose_name="Session")),
                ("date", models.DateField(verbose_name="Date of the exam")),
                ("credits", models.PositiveSmallIntegerField(verbose_name="Credits")),
                ("examiners", models.TextField(max_length=1000, verbose_name="Examiners")),
                ("institution", models.TextField(blank=True)),
                ("course_code", models.CharField(max_length=30)),
                ("course_name", models.CharField(max_length=200)),
                ("term", models.CharField(blank=True, max_length=50)),
                (
                    "scale",
                    models.CharField(
                        choices=[
                            ("romanian", "1 to 10, with one point by right"),
                            ("percent", "Percent"),
                            ("points", "Points"),
                        ],
                        max_length=10,
                    ),
                ),
                ("closed_by_name", models.TextField()),
                ("closed_at", models.DateTimeField()),
                (
                    "closed_by",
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
                        on_delete=django.db.models.deletion.PROTECT, related_name="catalogs", to="courses.course"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="Entry",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("group", models.CharField(blank=True, max_length=50)),
                ("position", models.PositiveIntegerField()),
                ("code", models.CharField(max_length=30)),
                ("in_gradebook", models.CharField(max_length=30)),
                ("amended", models.BooleanField(default=False)),
                ("superseded", models.BooleanField(default=False)),
                (
                    "catalog",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="entries", to="catalogs.catalog"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        CreateModel(
            name="Holder",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.TextField()),
                ("number", models.CharField(blank=True, max_length=40)),
                (
                    "entry",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="holder", to="catalogs.entry"
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
        ),
        CreateModel(
            name="Amendment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("field", models.CharField(blank=True, max_length=20)),
                ("old", models.TextField()),
                ("new", models.TextField()),
                ("reason", models.CharField(max_length=500)),
                ("by_name", models.TextField()),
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
                    "catalog",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="amendments", to="catalogs.catalog"
                    ),
                ),
                (
                    "holder",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalogs.holder"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
    ]
