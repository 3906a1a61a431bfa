import django.db.models.deletion
from django.db import migrations, models

from omii.operations import AddConstraint, CreateModel


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("exams", "0006_calculations"),
    ]

    operations = [
        CreateModel(
            name="Upload",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=50, unique=True)),
                ("digest", models.CharField(max_length=64)),
                ("file", models.FileField(upload_to="uploads")),
                ("size", models.PositiveIntegerField()),
                ("at", models.DateTimeField()),
                (
                    "answer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="uploads", to="exams.answer"
                    ),
                ),
            ],
        ),
        CreateModel(
            name="Preview",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveSmallIntegerField()),
                ("file", models.FileField(editable=False, upload_to="uploads")),
                (
                    "upload",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="previews", to="uploads.upload"
                    ),
                ),
            ],
        ),
        AddConstraint(
            model_name="upload",
            constraint=models.UniqueConstraint(fields=("answer", "digest"), name="one_upload_per_content"),
        ),
    ]
