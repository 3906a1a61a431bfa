"""The health check of a worker or scheduler: a file that it touches while it reaches the broker and has disk room."""

from pathlib import Path
from typing import Any

from celery import Celery, bootsteps, signals

from omii.site.outages.disk import disk_state

EVERY_SECONDS = 15


def keep_touching(app: Celery, path: Path) -> None:
    def touch() -> None:
        if not disk_state().is_low:
            path.touch()

    class TouchFile(bootsteps.StartStopStep):
        """Celery stops a consumer's steps when it loses the broker, and starts them when it is back."""

        requires = ("celery.worker.consumer.tasks:Tasks",)
        entry: Any = None

        def start(self, consumer: Any) -> None:
            touch()
            self.entry = consumer.timer.call_repeatedly(EVERY_SECONDS, touch)

        def stop(self, consumer: Any) -> None:
            if self.entry:
                self.entry.cancel()

    def touch_on_sending(**_: Any) -> None:
        signals.after_task_publish.connect(lambda **_: touch(), weak=False)

    app.steps["consumer"].add(TouchFile)
    signals.beat_init.connect(touch_on_sending, weak=False)
