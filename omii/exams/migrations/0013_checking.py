from django.db import migrations, models

from omii.operations import AddField, AlterField


class Migration(migrations.Migration):
    dependencies = [
        ("exams", "0012_holds_and_late_answers"),
    ]

    operations = [
        AddField(
            model_name="allowance",
            name="extra_days",
            field=models.PositiveSmallIntegerField(db_default=0, default=0),
        ),
        AddField(
            model_name="answer",
            name="changed_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        AddField(
            model_name="answer",
            name="costs",
            field=models.JSONField(blank=True, null=True),
        ),
        AddField(
            model_name="answer",
            name="locked",
            field=models.BooleanField(db_default=False, default=False),
        ),
        AddField(
            model_name="attempt",
            name="waived",
            field=models.JSONField(blank=True, null=True),
        ),
        AddField(
            model_name="exam",
            name="check_tries",
            field=models.PositiveSmallIntegerField(blank=True, null=True),
        ),
        AddField(
            model_name="exam",
            name="due_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        AddField(
            model_name="exam",
            name="hint_cost",
            field=models.PositiveSmallIntegerField(db_default=0, default=0),
        ),
        AddField(
            model_name="exam",
            name="hints",
            field=models.BooleanField(db_default=False, default=False),
        ),
        AddField(
            model_name="exam",
            name="late_cost",
            field=models.PositiveSmallIntegerField(db_default=10, default=10),
        ),
        AddField(
            model_name="exam",
            name="most_late_cost",
            field=models.PositiveSmallIntegerField(db_default=50, default=50),
        ),
        AddField(
            model_name="exam",
            name="retry_wrong",
            field=models.BooleanField(db_default=False, default=False),
        ),
        AddField(
            model_name="exam",
            name="try_cost",
            field=models.PositiveSmallIntegerField(db_default=0, default=0),
        ),
        AlterField(
            model_name="exam",
            name="kind",
            field=models.CharField(
                choices=[
                    ("homework", "Homework"),
                    ("exam", "Exam"),
                    ("paper", "Exam on paper only"),
                    ("project", "Project"),
                ],
                default="homework",
                max_length=10,
                verbose_name="kind",
            ),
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
                    ("costs", "Costs or penalty changed"),
                    ("back", "Went back to a choice"),
                ],
                max_length=10,
            ),
        ),
    ]
