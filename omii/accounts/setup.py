"""Making the first admin of a new site."""

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac

from omii.accounts.models import User


def needs_setup() -> bool:
    return not User.objects.exists()


def setup_path() -> str:
    return f"{reverse('accounts:setup')}?token={_token()}"


def may_set_up(request: HttpRequest) -> bool:
    """Whether a request comes from the server itself, or carries the token that the server printed."""
    at_the_server = (
        request.META.get("REMOTE_ADDR") in ("127.0.0.1", "::1")
        and request.get_host().rsplit(":", 1)[0] in ("127.0.0.1", "localhost", "[::1]")
        and "X-Forwarded-For" not in request.headers
        and not settings.SITE_URL
    )
    return at_the_server or constant_time_compare(request.GET.get("token", ""), _token())


def _token() -> str:
    return salted_hmac("omii.setup", "first admin", algorithm="sha256").hexdigest()[:32]
