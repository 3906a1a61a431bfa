"""The test e-mail. It is a job, so that it goes the way of every other letter, through the queue and a worker."""

from datetime import timedelta

from django.conf import settings
from django.core.mail import EmailMessage
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.mail import mail_is_on
from omii.accounts.mail_server import MailRefusedError, MailServer
from omii.accounts.models import User
from omii.jobs.kinds import Kind, register
from omii.jobs.running import Run
from omii.site.outages.server_log import MailError


def _send(run: Run, *, user_id: int) -> None:
    address = User.objects.get(pk=user_id).email
    if not (address and mail_is_on()):
        raise MailError("the worker has no OMII_EMAIL_URL or OMII_URL, or the account has no address")
    body = _("You asked for this message on the status page of %(site)s. The site can send e-mail.")
    message = EmailMessage(_("OMII: a test e-mail"), body % {"site": settings.SITE_URL} + "\n", to=[address])
    run.resources.get(MailServer).send(message)


def _explain(error: Exception) -> str | None:
    if isinstance(error, MailError | MailRefusedError):
        return _("The e-mail was not sent: %(cause)s") % {"cause": error}
    return None


TEST_MAIL = register(
    Kind(
        "status.test_mail",
        _send,
        title=gettext_lazy("Sending a test e-mail"),
        one_at_a_time=True,
        tries=1,
        lease=timedelta(minutes=1),
        can_run_in_page=True,
        next_url=lambda job: reverse("status:page"),
        done_message=lambda job: _("The mail server took the test e-mail. Look in your inbox, and in its spam folder."),
        explain=_explain,
    )
)
