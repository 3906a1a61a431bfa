"""Tells the admins by e-mail that the disk is nearly full, once a day while it lasts."""

import logging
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
from omii.site.disk import disk_state
from omii.site.templatetags.outages import low_disk_notice

logger = logging.getLogger(__name__)


def alert_if_disk_is_low(at: datetime) -> None:
    disk, day = disk_state(), timezone.localdate(at).isoformat()
    if disk.is_low and not find(DISK_ALERT, day):
        enqueue(DISK_ALERT, {}, key=day)
        logger.error("the disk is nearly full, and heavy background work waits: %s", disk)


def _send(run: Run) -> None:
    admins = User.objects.filter(role=Role.ADMIN, is_active=True).exclude(email="")
    addresses = list(admins.values_list("email", flat=True))
    with translation.override(settings.LANGUAGE_CODE):
        subject, notice = _("OMII: the server's disk is nearly full"), low_disk_notice()
    if notice and addresses and mail_is_on():
        body = f"{notice}\n\n{settings.SITE_URL}/\n"
        run.resources.get(MailServer).send(EmailMessage(subject, body, to=addresses))


DISK_ALERT = register(
    Kind(
        "accounts.disk_alert",
        _send,
        title=gettext_lazy("Sending an e-mail"),
        one_at_a_time=True,
        tries=8,
        back_off=timedelta(minutes=1),
        retry_on=(OSError,),
        lease=timedelta(minutes=1),
    )
)
