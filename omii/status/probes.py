"""The checks that call another server. The page asks for each after it has opened, and waits a few seconds at most."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from urllib.parse import urlsplit

from django.conf import settings
from django.utils.translation import gettext as _

from omii.accounts.mail import MAIL, mail_is_on
from omii.accounts.mail_server import MailRefusedError, MailServer
from omii.celery import QUEUE_ERRORS, app, queue_at_once
from omii.jobs.models import Job, State
from omii.site.outages.server_log import MailError
from omii.status.findings import Finding, Level
from omii.status.tasks import do_nothing

WAIT_SECONDS = 4
LONGEST_DETAIL = 300


class Probe:
    """Calls a server and waits a few seconds. It uses a thread, since no socket's timeout covers looking up a name."""

    def __init__(self, call: Callable[[], None], errors: tuple[type[Exception], ...]) -> None:
        self.call, self.errors = call, errors
        self.thread = ThreadPoolExecutor(1)
        self.latest: Future[None] | None = None

    def error(self) -> Exception | None:
        if self.latest is None or self.latest.done():
            self.latest = self.thread.submit(self.call)
        if wait([calling := self.latest], WAIT_SECONDS).not_done:
            return TimeoutError(_("No answer came in %(seconds)s s.") % {"seconds": WAIT_SECONDS})
        try:
            calling.result()
        except self.errors as error:
            return error
        return None


def _send_a_task() -> None:
    """Send a real task, since a Redis that is full or only reads still answers a ping."""
    queue_at_once(do_nothing, expires=60)


def _sign_in_to_mail() -> None:
    with MailServer() as server:
        server.connect()


_queue = Probe(_send_a_task, QUEUE_ERRORS)
_mail = Probe(_sign_in_to_mail, (MailError, MailRefusedError, UnicodeError))


def check_queue() -> Finding:
    address, error = urlsplit(app.conf.broker_url.partition(";")[0]), _queue.error()
    if address.scheme == "filesystem":
        if error:
            advice = _("Check that the data folder has room, and that OMII may write to its cache folder.")
            return _failed(_("The queue of files cannot be written."), advice, error)
        return Finding(Level.GOOD, _("The queue is kept in the data folder, and takes tasks."))
    place = {"place": address.netloc.rpartition("@")[2]}  # Never with the password.
    if error is None:
        return Finding(Level.GOOD, _("Redis at %(place)s takes tasks.") % place)
    advice = _("Exams go on without it. Check that Redis is running, and the address and password in OMII_BROKER_URL.")
    return _failed(_("Redis at %(place)s takes no tasks, so background work waits.") % place, advice, error)


def check_mail() -> Finding:
    if not settings.SMTP:
        advice = _("To send invitations and reset links, set OMII_EMAIL_URL and OMII_URL.")
        return Finding(Level.OFF, _("The site sends no e-mail, so people get printed sign-in codes."), advice)
    if not mail_is_on():
        summary = _("No e-mail is sent: its links need the site's address. Set OMII_URL as well as OMII_EMAIL_URL.")
        return Finding(Level.BAD, summary)
    place = {"place": f"{settings.SMTP['host']}:{settings.SMTP['port']}"}
    error = _mail.error()
    if isinstance(error, MailRefusedError | UnicodeError):
        advice = _("Check the user and the password in OMII_EMAIL_URL. Refused letters are not sent again.")
        return _failed(_("The mail server at %(place)s refuses the site.") % place, advice, error)
    if error:
        advice = _("Check that it is running, and the protocol, host and port in OMII_EMAIL_URL. Letters wait.")
        return _failed(_("The site cannot talk to the mail server at %(place)s.") % place, advice, error)
    letters = Job.objects.filter(kind=MAIL.name)
    summary = _("The mail server at %(place)s answers. Letters waiting: %(count)s.")
    summary %= place | {"count": letters.unfinished().count()}
    last_tried = letters.exclude(started_at=None).exclude(state=State.RUNNING).order_by("started_at").last()
    if last_tried and last_tried.detail:
        advice = _("The last letter did not go out. Send a test e-mail to see whether others do.")
        return Finding(Level.WARNING, summary, advice, last_tried.detail)
    return Finding(Level.GOOD, summary)


def _failed(summary: str, advice: str, error: Exception) -> Finding:
    # Celery keeps only the text of an error of TLS.
    if "CERTIFICATE_VERIFY_FAILED" in str(error):
        advice = _(
            "Its certificate is not trusted. It must be in date and name that host. If your own authority issued it, "
            "give that authority's certificate in OMII_CA_FILE."
        )
    return Finding(Level.BAD, summary, advice, str(error)[:LONGEST_DETAIL])
