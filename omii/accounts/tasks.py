from django.core.management import call_command
from django.utils import timezone

from omii.accounts.mail import mail_is_on, send_due
from omii.celery import app

EVERY_SECONDS = 10


@app.task
def send_mail() -> None:
    send_due(timezone.now())


@app.task
def clear_sessions() -> None:
    call_command("clearsessions")


app.conf.beat_schedule["clear-sessions"] = {"task": "omii.accounts.tasks.clear_sessions", "schedule": 3600}
if mail_is_on():
    app.conf.beat_schedule["send-mail"] = {
        "task": "omii.accounts.tasks.send_mail",
        "schedule": EVERY_SECONDS,
        "options": {"expires": EVERY_SECONDS},
    }
