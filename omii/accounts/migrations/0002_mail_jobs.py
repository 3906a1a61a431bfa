"""Gives each unsent letter a job."""

from typing import Any

from django.db import migrations

KIND = "accounts.mail"


def queue(apps: Any, editor: Any) -> None:
    job = apps.get_model("jobs", "Job")
    job.objects.bulk_create(
        job(
            kind=KIND,
            key=str(letter.pk),
            arguments={"letter_id": letter.pk},
            about_id=letter.user_id,
            lang=letter.language,
            rank=0 if letter.purpose == "reset" else 1,
            tries=letter.tries,
            queued_at=letter.queued_at,
            due_at=letter.due_at,
            detail=letter.error,
        )
        for letter in apps.get_model("accounts", "Letter").objects.exclude(due_at=None).order_by("pk")
    )


def unqueue(apps: Any, editor: Any) -> None:
    apps.get_model("jobs", "Job").objects.filter(kind=KIND).delete()


class Migration(migrations.Migration):
    # Naming release 0.1.0's migrations makes a new site run them first, while there are few models to rebuild.
    dependencies = [
        ("accounts", "0001_initial"),
        ("authoring", "0001_initial"),
        ("exams", "0002_spare"),
        ("jobs", "0001_initial"),
        ("practice", "0001_initial"),
        ("reports", "0001_initial"),
        ("sheets", "0001_initial"),
    ]
    operations = [migrations.RunPython(queue, unqueue)]
