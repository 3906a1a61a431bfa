"""Django's database sessions, read in plain SQL, since every request reads one and building the query is slow."""

from typing import Any

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db import connection
from django.utils import timezone

from omii.site.database.plain_sql import fetch

_LIVE = "SELECT session_data FROM django_session WHERE session_key = %s AND expire_date > %s"
_EXPIRY = Session._meta.get_field("expire_date")


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, Any]:
        for (data,) in fetch(_LIVE, self.session_key, _EXPIRY.get_db_prep_value(timezone.now(), connection)):
            return self.decode(data)
        # Django looks again and drops the unknown key, so that a visitor cannot choose their own.
        return super().load()
