"""Invitations and reset links. A request only writes to the outbox; the worker talks to the mail server."""

from datetime import datetime, timedelta

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import Q, QuerySet
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.mail_server import MailServer
from omii.accounts.models import Letter, Purpose, User
from omii.accounts.passwords import NO_PASSWORD, card_of, issue_codes
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job
from omii.jobs.queue import enqueue_all, worker_is_running
from omii.jobs.running import Run, run_ready
from omii.jobs.worker import LIGHT_TURN_SECONDS
from omii.site.outages.server_log import MailError

BETWEEN_LETTERS = timedelta(minutes=5)
"""The least time between two letters of one kind to one person."""
RECENT = timedelta(hours=6)
"""How long a failed letter says something about the mail server."""
MOST_TRIES = 12
"""The wait doubles from a minute, so the last try comes after 34 hours."""


def mail_is_on() -> bool:
    return bool(settings.SMTP and settings.SITE_URL)


def mail_is_stuck() -> bool:
    """Whether a letter would wait: no worker runs, or the last letters that were tried all failed."""
    tried = Letter.objects.filter(Q(due_at=None) | ~Q(error=""), queued_at__gt=timezone.now() - RECENT)
    errors = list(tried.order_by("-queued_at", "-pk").values_list("error", flat=True)[:3])
    return not worker_is_running() or (bool(errors) and all(errors))


def invite(users: QuerySet[User], course_name: str = "") -> int:
    """Queue an invitation for each user who has an address and no password, and count them."""
    if not mail_is_on():
        return 0
    newcomers = users.filter(NO_PASSWORD).exclude(email="")
    issue_codes(newcomers)
    # In the site's language: the teacher's choice says nothing of the student's.
    return _queue(newcomers, Purpose.INVITATION, settings.LANGUAGE_CODE, course_name)


def offer_reset(user: User) -> None:
    _queue(User.objects.filter(pk=user.pk), Purpose.RESET, translation.get_language())


@transaction.atomic
def _queue(users: QuerySet[User], purpose: Purpose, language: str, course_name: str = "") -> int:
    now = timezone.now()
    earlier = Letter.objects.filter(purpose=purpose, user__in=users)
    earlier.filter(queued_at__lte=now - BETWEEN_LETTERS).delete()
    recipients = users.filter(is_active=True).exclude(email="").exclude(pk__in=earlier.values("user"))
    letters = [
        Letter(user_id=pk, purpose=purpose, course_name=course_name, language=language, queued_at=now, due_at=now)
        for pk in recipients.values_list("pk", flat=True)
    ]
    Letter.objects.bulk_create(letters, ignore_conflicts=True)
    rank = 0 if purpose == Purpose.RESET else 1  # Somebody is waiting for a reset link.
    jobs = [
        Job(key=str(pk), arguments={"letter_id": pk}, about_id=user_id, lang=language, rank=rank)
        for pk, user_id in Letter.objects.filter(purpose=purpose, queued_at=now).values_list("pk", "user")
    ]
    # No worker is called: the time that takes would tell a stranger whether an account exists.
    enqueue_all(MAIL, jobs)
    return len(letters)


def send_due(at: datetime) -> None:
    """Make one round over the outbox in this process, reset links first. Two rounds at once send nothing twice."""
    if mail_is_on():
        run_ready(MAIL, at, seconds=LIGHT_TURN_SECONDS)


def _send(run: Run, *, letter_id: int) -> None:
    letter = Letter.objects.select_related("user").filter(pk=letter_id).first()
    if not (letter and (message := _compose(letter))):
        return
    if not mail_is_on():
        raise MailError("OMII_EMAIL_URL or OMII_URL is not set")
    # One connection serves a whole round, since mail servers limit how often one may sign in.
    server = run.resources.get(MailServer)
    server.connect()
    run.hold()  # Connecting can take long enough for another run to have taken the letter.
    server.send(message)


def _update_letter(job: Job) -> None:
    due_at = None if job.is_finished else job.due_at or job.queued_at
    error = (job.detail or job.message)[:300]
    Letter.objects.filter(pk=job.arguments["letter_id"]).update(tries=job.tries, due_at=due_at, error=error)


def _compose(letter: Letter) -> EmailMessage | None:
    """Write a letter's e-mail, or give None if its code or its account no longer works."""
    user, card = letter.user, card_of(letter.user)
    with translation.override(letter.language):
        if letter.purpose == Purpose.RESET:
            subject, secret = _("OMII: choose a new password"), default_token_generator.make_token(user)
        else:
            subject, secret = _("OMII: your account"), card.code if card else ""
        if not (secret and user.email and user.may_sign_in):
            return None
        link = settings.SITE_URL + reverse("accounts:welcome", args=[user.pk, secret])
        body = render_to_string(f"accounts/{letter.purpose}.txt", {"letter": letter, "link": link, "card": card})
    return EmailMessage(subject, body, to=[user.email])


MAIL = register(
    Kind(
        "accounts.mail",
        _send,
        title=gettext_lazy("Sending an e-mail"),
        one_at_a_time=True,
        tries=MOST_TRIES,
        back_off=timedelta(minutes=1),
        retry_on=(OSError, ValueError),
        lease=timedelta(minutes=1),
        explain=lambda error: _("The e-mail could not be sent."),
        on_change=_update_letter,
    )
)
