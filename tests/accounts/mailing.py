"""Real SMTP servers on loopback, for the fixtures `inbox` and `secure_inbox`."""

import email.policy
import ssl
from contextlib import contextmanager
from datetime import timedelta

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from django.utils import timezone

from omii.accounts.mail import send_due
from omii.accounts.smtp import connection_options
from tests.certificates import make_certificates
from tests.services import free_port

# The server takes only STARTTLS for encryption, and so warns of a password over a connection that began encrypted.
IGNORING_AUTH_WARNINGS = pytest.mark.filterwarnings(
    "ignore:Requiring AUTH while not requiring TLS", "ignore:Session.login_data"
)


class Inbox(list):
    """The messages that a server took. It refuses `gone@` for good, and `full@` for now."""

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("gone@"):
            return "550 no such mailbox"
        if address.startswith("full@"):
            return f"452 {address} is full"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        self[-1].peer, self[-1].greeting = session.peer, session.host_name
        return "250 OK"


@contextmanager
def _listening(inbox, **options):
    server = Controller(inbox, hostname="127.0.0.1", port=free_port(), ready_timeout=60, **options)
    server.start()
    try:
        yield server.port
    finally:
        server.stop()


@contextmanager
def plain_server(settings):
    with _listening(inbox := Inbox()) as port:
        settings.SITE_URL = "http://omii.test"
        settings.SMTP = connection_options(f"smtp://127.0.0.1:{port}") | {"timeout": 60}
        yield inbox


@contextmanager
def secure_server(settings, folder, scheme, flaw=None, *, password="p%40ss", offers_tls=True):
    """A server that wants the password `p@ss`. Its inbox also lists the passwords that it was sent."""
    settings.CA_FILE, certificate = make_certificates(folder, flaw)
    context, inbox = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), Inbox()
    context.load_cert_chain(certificate)
    inbox.passwords = []

    def check(server, session, envelope, mechanism, given):
        is_encrypted = server.transport.get_extra_info("ssl_object") is not None
        inbox.passwords.append((given.password, is_encrypted))
        return AuthResult(success=given.password == b"p@ss", handled=False)

    options = {"ssl_context" if scheme == "smtps" else "tls_context": context} if offers_tls else {}
    with _listening(inbox, authenticator=check, auth_required=True, auth_require_tls=False, **options) as port:
        settings.SITE_URL = "https://omii.test"
        settings.SMTP = connection_options(f"{scheme}://omii:{password}@127.0.0.1:{port}") | {"timeout": 60}
        yield inbox


def deliver(minutes=0):
    for _ in range(4):  # A round is short, and a slow machine may need several.
        send_due(timezone.now() + timedelta(minutes=minutes))
