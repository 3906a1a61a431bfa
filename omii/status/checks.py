"""The checks that need only the database and the disk, and so answer at once."""

from datetime import datetime, timedelta

from django.db import connection
from django.template.defaultfilters import floatformat
from django.utils.translation import gettext as _

from omii.backups.latest import last_backup
from omii.jobs.kinds import kinds
from omii.jobs.models import Heartbeat, Job
from omii.jobs.queue import worker_is_running
from omii.jobs.running import ready
from omii.site.database.plain_sql import fetch
from omii.site.models import Outage
from omii.site.outages import heartbeat
from omii.site.outages.causes import OutageCause
from omii.site.outages.disk import disk_state
from omii.status.findings import Finding, Level, when

RECENT = timedelta(days=1)
BUSY_SHARE = 0.9
"""The page warns once this share of the connections that PostgreSQL allows is in use."""
RESERVES_TO_SPARE = 5
"""With less than this many times the reserve free, one pile of scans could use up the rest."""
LONG_WAIT = timedelta(minutes=15)
OLD_BACKUP = timedelta(days=2)

_CONNECTIONS = "SELECT sum(numbackends), current_setting('max_connections')::int FROM pg_stat_database"


def check_database(at: datetime) -> Finding:
    if heartbeat.present_cause() == OutageCause.DATABASE:
        advice = _("Read the server log. The database may be locked by another program, or allow only reading.")
        return Finding(Level.BAD, _("The database can be read, but a write has just failed."), advice)
    summary = _("%(name)s answers.") % {"name": connection.display_name}
    if connection.vendor == "postgresql":
        [(used, most)] = fetch(_CONNECTIONS)
        summary += " " + _("Connections in use: %(used)s of %(most)s.") % {"used": used, "most": most}
        if used >= BUSY_SHARE * most:
            advice = _("Raise PostgreSQL's max_connections, or lower OMII_WEB_PROCESSES, before pages start to fail.")
            return Finding(Level.WARNING, summary, advice)
    if outage := Outage.objects.filter(cause=OutageCause.DATABASE, ended_at__gt=at - RECENT).first():
        summary += " " + _("It was away until %(time)s.") % {"time": when(outage.ended_at)}
        return Finding(Level.WARNING, summary, _("Look for the cause in the server log and in the database's own."))
    return Finding(Level.GOOD, summary)


def check_worker(at: datetime) -> Finding:
    if not worker_is_running():
        last = Heartbeat.objects.values_list("at", flat=True).first()
        summary = _("No worker has run yet.")
        if last:
            summary = _("No worker has been heard from since %(time)s.") % {"time": when(last)}
        advice = _(
            "Exams go on, but mail, printing and large exports wait. If the queue is in order, start the worker and "
            "the scheduler again: run docker compose up -d, or restart omii serve between exams."
        )
        return Finding(Level.BAD, summary, advice)
    summary = _("A worker is running. Unfinished jobs: %(count)s.") % {"count": Job.objects.unfinished().count()}
    if oldest := ready(kinds().values(), at).filter(due_at=None, queued_at__lt=at - LONG_WAIT).order_by("pk").first():
        summary += " " + _("One has waited since %(time)s.") % {"time": when(oldest.queued_at)}
        advice = _("A long job may be ahead of it. If this happens often, raise OMII_WORKER_PROCESSES.")
        return Finding(Level.WARNING, summary, advice)
    return Finding(Level.GOOD, summary)


def check_disk() -> Finding:
    disk = disk_state()
    figures = {"free": _size(disk.free), "total": _size(disk.total), "path": disk.path}
    summary = _("%(free)s of %(total)s are free at %(path)s.") % figures
    if disk.is_low:
        advice = _("Make room now. Printing, large exports and regrades wait, and answers may soon fail to save.")
        return Finding(Level.BAD, summary, advice)
    if heartbeat.present_cause() == OutageCause.DISK:
        advice = _("A write has just failed for lack of room. Check the database's own disk, and any quota.")
        return Finding(Level.BAD, summary, advice)
    if disk.free < RESERVES_TO_SPARE * disk.reserve:
        advice = _("Make room soon. Below %(reserve)s, printing and large exports will wait.")
        return Finding(Level.WARNING, summary, advice % {"reserve": _size(disk.reserve)})
    return Finding(Level.GOOD, summary)


def check_backup(at: datetime) -> Finding:
    last = last_backup()
    how = _("Run omii backup on the server, and set OMII_BACKUP_AT to have one made every night.")
    if last is None or last.at is None:
        summary = _("No backup of this site is on record.")
    else:
        summary = _("The last one was made on %(time)s, and holds %(size)s.")
        summary %= {"time": when(last.at), "size": _size(last.size)}
        summary += " " + (_("It is encrypted.") if last.encrypted else _("It is not encrypted."))
    if last and last.failure:
        failed = _("The backup of %(time)s failed.") % {"time": when(last.failure.at)}
        advice = _("Remove the cause, then run omii backup on the server to see that it works.")
        return Finding(Level.BAD, f"{failed} {summary}", advice, last.failure.message)
    if last is None or last.at is None or at - last.at > OLD_BACKUP:
        return Finding(Level.WARNING, summary, how)
    return Finding(Level.GOOD, summary)


def _size(count: int) -> str:
    """A number of bytes in decimal units, which OMII_DISK_RESERVE_MB uses too."""
    unit, name = (10**9, "GB") if count >= 10**9 else (10**6, "MB") if count >= 10**6 else (10**3, "kB")
    return f"{floatformat(count / unit, -1)}\N{NO-BREAK SPACE}{name}"
