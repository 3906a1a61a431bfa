"""Against a real SMTP server on loopback, over real TLS."""

import pytest

from omii.accounts.mail import offer_reset
from omii.accounts.models import Letter
from tests.accounts.mailing import IGNORING_AUTH_WARNINGS, deliver
from tests.cast import person
from tests.certificates import FLAWS

BOTH_WAYS = pytest.mark.parametrize("scheme", ["smtp+tls", "smtps"])
pytestmark = IGNORING_AUTH_WARNINGS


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
