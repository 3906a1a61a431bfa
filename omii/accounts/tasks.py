from django.core.management import call_command
from django.utils import timezone

from omii.accounts.alerts import alert_if_disk_is_low
from omii.accounts.mail import send_due
from omii.celery import app


@app.task
def send_mail() -> None:
    """Send the waiting mail. Only a message that release 0.1.0 queued asks for this."""
    send_due(timezone.now())


@app.task
def clear_sessions() -> None:
    call_command("clearsessions")


@app.task
def watch_disk() -> None:
    alert_if_disk_is_low(timezone.now())


app.conf.beat_schedule["watch-disk"] = {"task": watch_disk.name, "schedule": 30, "options": {"expires": 90}}
app.conf.beat_schedule["clear-sessions"] = {"task": "omii.accounts.tasks.clear_sessions", "schedule": 3600}
