from pathlib import Path

from django.conf import settings
from django.utils import timezone

from omii.backups.jobs import queue_if_due
from omii.backups.schedule import backup_folder
from omii.backups.scratch import clear_abandoned
from omii.celery import app


@app.task
def back_up_if_due() -> None:
    queue_if_due(timezone.now())


@app.task
def clear_abandoned_scratch() -> None:
    for folder in (Path(settings.MEDIA_ROOT), settings.DATA_DIR, backup_folder()):
        clear_abandoned(folder)


if settings.BACKUP_TIMES:
    app.conf.beat_schedule["back-up"] = {"task": back_up_if_due.name, "schedule": 20, "options": {"expires": 60}}
app.conf.beat_schedule["clear-abandoned-scratch"] = {"task": clear_abandoned_scratch.name, "schedule": 3600}
