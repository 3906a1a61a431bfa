"""The Celery application. Work is recorded in the database first, and a message only says to look there."""

import logging
import os
import warnings
from typing import Any

from celery import Celery, Task, signals
from celery.canvas import Signature
from celery.exceptions import SecurityWarning
from kombu.exceptions import OperationalError

from omii.site.outages.server_log import OutageFilter, Part, note_working

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "omii.settings")
# Celery's warning against root is about pickled messages, and ours are JSON.
warnings.filterwarnings("ignore", category=SecurityWarning)

QUEUE_ERRORS = (OperationalError, OSError)

logger = logging.getLogger(__name__)

app = Celery("omii")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()


@signals.after_setup_logger.connect
def shorten_outages(logger: logging.Logger, **_: object) -> None:
    """Add the outage filter to Celery's log handlers, which replace those of the settings."""
    for handler in logger.handlers:
        handler.addFilter(OutageFilter())


@signals.celeryd_after_setup.connect
def hide_upgrade_warning(**_: object) -> None:
    """Hide a long warning that Celery would print each time that it loses the broker."""
    warnings.filterwarnings("ignore", r"\s*In Celery 5.1 we introduced an optional breaking change")


@signals.after_task_publish.connect
@signals.task_received.connect
def note_queue_working(**_: object) -> None:
    note_working(Part.QUEUE)


def queue_at_once(
    task: "Task[Any, Any] | Signature[Any]", *, expires: float | None = None, **arguments: object
) -> None:
    """Send a task with no retries. If the broker is down, this raises one of `QUEUE_ERRORS` within two seconds."""
    options = app.conf.broker_transport_options | {"max_retries": 0, "socket_connect_timeout": 1, "socket_timeout": 1}
    with app.connection_for_write(transport_options=options) as connection:
        sending: dict[str, Any] = {"connection": connection, "retry": False, "expires": expires}
        task.apply_async(kwargs=arguments, **sending)


def try_to_queue(task: "Task[Any, Any] | Signature[Any]", *, expires: float | None = None, **arguments: object) -> bool:
    """Send a task, or return False if the broker is down. A scheduled task must then find the work."""
    try:
        queue_at_once(task, expires=expires, **arguments)
    except QUEUE_ERRORS as error:
        logger.warning("%s was not queued and waits for the broker: %s", task.name, error)
        return False
    return True
