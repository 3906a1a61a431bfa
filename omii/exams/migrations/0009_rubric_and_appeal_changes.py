from django.db import migrations, models

from omii.operations import AlterField


class Migration(migrations.Migration):
    dependencies = [
        ("exams", "0008_absences_of_old_tests"),
    ]

    operations = [
        AlterField(
            model_name="gradechange",
            name="kind",
            field=models.CharField(
                choices=[
                    ("override", "Mark set by hand"),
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
    ]
