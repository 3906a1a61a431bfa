from django.db import migrations, models

from omii.operations import AlterField


class Migration(migrations.Migration):
    dependencies = [
        ("reports", "0003_merge_event"),
    ]

    operations = [
        AlterField(
            model_name="export",
            name="format",
            field=models.CharField(
                choices=[
                    ("xlsx", "Excel workbook (XLSX)"),
                    ("csv_ro", "CSV for Romanian Excel"),
                    ("csv_en", "CSV for English Excel"),
                    ("pdf", "PDF grade list to sign"),
                    ("csv_email", "For Moodle's gradebook, by e-mail address"),
                    ("csv_number", "For Moodle's gradebook, by student number"),
                    ("xml", "Moodle XML"),
                    ("json", "JSON"),
                ],
                max_length=10,
            ),
        ),
    ]
