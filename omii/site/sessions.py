"""Django's database sessions, read without building a query: every request does it, and building cost the most."""

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db import connection
from django.utils import timezone

from omii.site.rows import fetch

_LIVE = "SELECT session_data FROM django_session WHERE session_key = %s AND expire_date > %s"


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        now = connection.ops.adapt_datetimefield_value(timezone.now())
        for (data,) in fetch(_LIVE, self.session_key, now):
            return Session(session_data=data)
        self._session_key = None
        return None
