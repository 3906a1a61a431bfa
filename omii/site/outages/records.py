"""The record of outages. A gap between the web processes' heartbeats is one, and so is a write that failed."""

import logging
from datetime import datetime, timedelta

from django.db import transaction
from django.dispatch import Signal

from omii.site.models import Outage, WebHeartbeat
from omii.site.outages.causes import OutageCause

SILENCE = timedelta(seconds=10)
"""With no heartbeat for this long, the site is down."""
SAME_OUTAGE = timedelta(seconds=15)
"""Two outages that are closer than this are one."""

outage_recorded = Signal()
"""Sent with the `outage`, in the transaction that records it, and again each time that it grows."""

logger = logging.getLogger(__name__)


def recent_outages(*, at: datetime, days: int = 30, most: int = 100) -> list[Outage]:
    """The outages of the last days, newest first."""
    return list(Outage.objects.filter(ended_at__gte=at - timedelta(days=days))[:most])


def last_heartbeat() -> datetime | None:
    """When a web server last gave a sign of life, or None where none has ever run on this database."""
    return WebHeartbeat.objects.values_list("at", flat=True).first()


def locked_heartbeat(at: datetime) -> WebHeartbeat:
    """The heartbeat's row. Its lock lets one process at a time record an outage."""
    return WebHeartbeat.objects.select_for_update().get_or_create(pk=1, defaults={"at": at})[0]


@transaction.atomic
def record_outage(began_at: datetime, ended_at: datetime, cause: OutageCause) -> Outage:
    """Record an outage, or lengthen the one that it adjoins. The caller holds `locked_heartbeat`."""
    near = Outage.objects.filter(ended_at__gte=began_at - SAME_OUTAGE, began_at__lte=ended_at + SAME_OUTAGE)
    outage = near.first() or Outage(began_at=began_at, ended_at=ended_at, cause=cause)
    is_new = outage.pk is None
    outage.began_at, outage.ended_at = min(outage.began_at, began_at), max(outage.ended_at, ended_at)
    if cause != OutageCause.DOWN:
        outage.cause = cause
    outage.save()
    outage_recorded.send(Outage, outage=outage)
    if is_new:
        transaction.on_commit(lambda: logger.warning("an outage was recorded: %s", outage))
    return outage


def accounted_until(at: datetime) -> datetime:
    """The moment up to which the site is known to have been up or down. A worker ends no attempt due after it.

    If the web processes have gone silent, this records the outage so far.
    """
    last = last_heartbeat()
    if last is None or at - last <= SILENCE:
        return min(at, last or at)
    with transaction.atomic():
        last = locked_heartbeat(at).at
        if at - last <= SILENCE:
            return min(at, last)
        record_outage(last, at, OutageCause.DOWN)
    return at
