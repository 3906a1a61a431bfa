from django.utils import timezone

from omii.celery import app
from omii.lessons.models import FOLDER, Note
from omii.site.stray_files import delete_stray_files


@app.task
def clear_stray_notes() -> None:
    delete_stray_files(FOLDER, set(Note.objects.values_list("file", flat=True)), timezone.now())


app.conf.beat_schedule["clear-stray-notes"] = {"task": clear_stray_notes.name, "schedule": 3600}
