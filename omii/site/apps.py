from pathlib import Path

import django_stubs_ext
from django.apps import AppConfig
from django.conf import settings
from django.core.signals import request_started
from django.db.backends.signals import connection_created

from omii.site.alphabet import add_sort_key_to_sqlite
from omii.site.database.connection_check import trust_recent_check

# Lets forms.ModelForm[Exam] and the like be written at run time.
django_stubs_ext.monkeypatch()


class SiteConfig(AppConfig):
    name = "omii.site"

    def ready(self) -> None:
        from omii.celery import app  # Shared tasks are sent through this app.

        connection_created.connect(add_sort_key_to_sqlite)
        request_started.connect(trust_recent_check)
        if settings.PULSE_FILE:
            from omii.site.outages.health_file import keep_touching

            keep_touching(app, Path(settings.PULSE_FILE))
