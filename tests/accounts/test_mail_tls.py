"""Against a real SMTP server on loopback, over real TLS."""

import ssl
from contextlib import ExitStack

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from omii.accounts.mail import offer_reset
from omii.accounts.models import Letter
from omii.accounts.smtp import connection_options
from tests.accounts.test_mail import Inbox, deliver
from tests.cast import person
from tests.certificates import FLAWS, make_certificates
from tests.services import free_port

BOTH_WAYS = pytest.mark.parametrize("scheme", ["smtp+tls", "smtps"])
# The server takes only STARTTLS for encryption, and so warns of a password over a connection that began encrypted.
pytestmark = pytest.mark.filterwarnings("ignore:Requiring AUTH while not requiring TLS", "ignore:Session.login_data")


@pytest.fixture
def secure_inbox(settings, tmp_path):
    """Starts a server that wants the password `p@ss`. Its inbox also lists the passwords that it was sent."""

    def start(scheme, flaw=None, *, password="p%40ss", offers_tls=True):
        settings.CA_FILE, certificate = make_certificates(tmp_path, flaw)
        context, inbox = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), Inbox()
        context.load_cert_chain(certificate)
        inbox.passwords = []

        def check(server, session, envelope, mechanism, given):
            is_encrypted = server.transport.get_extra_info("ssl_object") is not None
            inbox.passwords.append((given.password, is_encrypted))
            return AuthResult(success=given.password == b"p@ss", handled=False)

        options = {"ssl_context" if scheme == "smtps" else "tls_context": context} if offers_tls else {}
        options |= {"authenticator": check, "auth_required": True, "auth_require_tls": False}
        server = Controller(inbox, hostname="127.0.0.1", port=free_port(), ready_timeout=60, **options)
        server.start()
        stack.callback(server.stop)
        settings.SITE_URL = "https://omii.test"
        settings.SMTP = connection_options(f"{scheme}://omii:{password}@127.0.0.1:{server.port}") | {"timeout": 60}
        return inbox

    with ExitStack() as stack:
        yield start


def send_a_letter():
    offer_reset(person("ana", email="ana@example.org"))
    deliver()
    return Letter.objects.get()


@BOTH_WAYS
def test_a_letter_and_the_password_travel_encrypted(db, secure_inbox, scheme):
    inbox = secure_inbox(scheme)
    assert send_a_letter().error == ""
    assert [(letter["To"], letter.greeting) for letter in inbox] == [("ana@example.org", "omii.test")]
    assert inbox.passwords == [(b"p@ss", True)]


@BOTH_WAYS
@pytest.mark.parametrize("flaw", FLAWS)
def test_a_server_with_a_bad_certificate_is_told_nothing_and_the_letter_waits(db, secure_inbox, scheme, flaw):
    inbox = secure_inbox(scheme, flaw)
    letter = send_a_letter()
    assert (inbox, inbox.passwords) == ([], [])
    assert FLAWS[flaw] in letter.error
    assert letter.due_at is not None


def test_a_private_authority_is_trusted_only_when_it_is_named(db, secure_inbox, settings):
    secure_inbox("smtps")
    settings.CA_FILE = ""
    assert "certificate verify failed" in send_a_letter().error


def test_a_server_that_offers_no_tls_gets_no_password(db, secure_inbox):
    inbox = secure_inbox("smtp+tls", offers_tls=False)
    assert "STARTTLS" in send_a_letter().error
    assert (inbox, inbox.passwords) == ([], [])


def test_a_refused_password_is_final(db, secure_inbox):
    secure_inbox("smtp+tls", password="wrong")
    letter = send_a_letter()
    assert (letter.error[:3], letter.due_at) == ("535", None)
