"""Tells the admins of trouble by e-mail, and of a nearly full disk once a day while it lasts."""

import logging
from collections.abc import Callable
from datetime import datetime, timedelta

from django.conf import settings
from django.core.mail import EmailMessage
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.mail import mail_is_on
from omii.accounts.mail_server import MailServer
from omii.accounts.models import Role, User
from omii.jobs.kinds import Kind, register
from omii.jobs.queue import enqueue, find
from omii.jobs.running import Run
from omii.site.outages.disk import disk_state, low_disk_notice

logger = logging.getLogger(__name__)


def alert_if_disk_is_low(at: datetime) -> None:
    disk, day = disk_state(), timezone.localdate(at).isoformat()
    if disk.is_low and not find(DISK_ALERT, day):
        enqueue(DISK_ALERT, {}, key=day)
        logger.error("the disk is nearly full, and heavy background work waits: %s", disk)


def mail_admins(run: Run, subject: str, text: str) -> None:
    """Send one e-mail to every admin who has an address, if the site sends mail."""
    admins = User.objects.filter(role=Role.ADMIN, is_active=True).exclude(email="")
    addresses = list(admins.values_list("email", flat=True))
    if addresses and mail_is_on():
        run.resources.get(MailServer).send(EmailMessage(subject, f"{text}\n\n{settings.SITE_URL}/\n", to=addresses))


def alert_kind(name: str, work: Callable[..., None]) -> Kind:
    """Make a kind of job whose `work` calls `mail_admins`."""
    return Kind(
        name,
        work,
        title=gettext_lazy("Sending an e-mail"),
        one_at_a_time=True,
        tries=8,
        back_off=timedelta(minutes=1),
        retry_on=(OSError,),
        lease=timedelta(minutes=1),
    )


def _send(run: Run) -> None:
    with translation.override(settings.LANGUAGE_CODE):
        subject, notice = _("OMII: the server's disk is nearly full"), low_disk_notice()
    if notice:
        mail_admins(run, subject, notice)


DISK_ALERT = register(alert_kind("accounts.disk_alert", _send))
