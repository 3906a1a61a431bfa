"""Talking to the mail server: how the site greets it, whom the site trusts, and which refusals are final."""

import logging
import smtplib
import ssl
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from email.utils import make_msgid
from functools import cached_property
from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.smtp import EmailBackend

from omii.site.outages.server_log import MailError, Part, note_working
from omii.site.refusals import RefusedError

logger = logging.getLogger(__name__)


class MailRefusedError(RefusedError):
    """The server answered with a code from 500 to 599, which says that trying again will not help."""


class MailServer(EmailBackend):
    """The server of OMII_EMAIL_URL. It fails with `MailRefusedError`, or with a `MailError` that may pass."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**settings.SMTP | options)

    def __enter__(self) -> "MailServer":
        return self  # It connects when it is first needed.

    @property
    def connection_class(self) -> Callable[..., smtplib.SMTP]:
        """Greet with the site's name. Django would use the machine's, which strict servers reject from a container."""
        plain: Callable[..., smtplib.SMTP] = smtplib.SMTP_SSL if self.use_ssl else smtplib.SMTP
        return lambda host, port, **options: plain(host, port, **options | {"local_hostname": greeting_name()})

    @cached_property
    def ssl_context(self) -> ssl.SSLContext:
        context = ssl.create_default_context()
        if settings.CA_FILE:
            context.load_verify_locations(settings.CA_FILE)
        return context

    def connect(self) -> None:
        with self._explaining():
            self.open()

    def send(self, message: EmailMessage) -> None:
        message.extra_headers["Message-ID"] = make_msgid(domain=greeting_name())
        with self._explaining():
            self.open()
            self.send_messages([message])
        note_working(Part.MAIL)

    def close(self) -> None:
        with suppress(OSError):
            super().close()

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.close()
            replies = _replies_in(error)
            said = "; ".join(f"{code} {text}" for code, text in replies) or error.strerror or str(error)
            if not (replies and all(500 <= code <= 599 for code, _text in replies)):
                raise MailError(said) from error
            # One wrong address is no outage, but a refused password or sender stops every letter.
            if not isinstance(error, smtplib.SMTPRecipientsRefused):
                logger.warning("the mail server refused: %s", MailError(said))
            raise MailRefusedError(said) from error


def greeting_name() -> str:
    """The site's host as SMTP writes it, with a numeric address in brackets (RFC 5321, section 4.1.3)."""
    host: str = urlsplit(settings.SITE_URL).hostname or "localhost"
    try:
        return f"[IPv6:{host}]" if ip_address(host).version == 6 else f"[{host}]"
    except ValueError:
        return host


def _replies_in(error: OSError) -> list[tuple[int, str]]:
    replies: list[tuple[int, bytes | str]] = []
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        replies = list(error.recipients.values())
    elif isinstance(error, smtplib.SMTPResponseException):
        replies = [(error.smtp_code, error.smtp_error)]
    return [(code, text.decode(errors="replace") if isinstance(text, bytes) else text) for code, text in replies]
