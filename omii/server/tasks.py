"""Celery loads this in every worker and scheduler, however it was started."""

from celery import signals

from omii.site.database.restore_lock import use_the_site_until_exit


@signals.worker_init.connect
@signals.beat_init.connect
def keep_restores_away(**_: object) -> None:
    use_the_site_until_exit()
