"""What a release's backup holds, as seen through the models, the exports and the pages once it is restored."""

import csv
import hashlib
import json
import tempfile
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.contrib.sessions.backends.db import SessionStore
from django.core.management import call_command
from django.db.models import QuerySet
from django.urls import reverse

from omii.accounts.models import User
from omii.exams.models import Answer, Attempt
from omii.sheets.models import Sheet
from tests.cast import client_for
from tests.releases.names import own_models
from tests.releases.pins import ROOT
from tools.release_backup import BACKUP

_EXPORTS = {
    f"{name}_{lang}": [*options, "--lang", lang]
    for lang in ("ro", "en")
    for name, options in {
        "course": ["--course", "OM2"],
        "test": ["--course", "OM2", "--test", "Lucrare păstrată"],
        "answers": ["--course", "OM2", "--answers"],
        "site": ["--all"],
    }.items()
}


def restore(release, *options):
    call_command("restore", str(ROOT / "tests" / "backups" / "releases" / f"{release}.zip"), *options)


def _digest(content):
    return hashlib.sha256(content).hexdigest()[:16]


def _plain(value):
    value = json.loads(json.dumps(value, default=str))
    return _digest(value.encode()) if isinstance(value, str) and len(value) > 200 else value


def _field(row, name):
    value = getattr(row, name)
    return sorted(other.pk for other in value.all()) if hasattr(value, "all") else _plain(value)


def rows(fields):
    """By model and id, the values of these fields, under the names that the release gave them."""
    return {
        label: {str(row.pk): {name: _field(row, name) for name in names} for row in QuerySet(apps.get_model(label))}
        for label, names in fields.items()
    }


def stored_files():
    paths = sorted(path for path in settings.MEDIA_ROOT.rglob("*") if path.is_file())
    return {path.relative_to(settings.MEDIA_ROOT).as_posix(): _digest(path.read_bytes()) for path in paths}


def _export(options):
    """Each column under its title, and under its number among those of that title."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "grades.csv"
        call_command("export_grades", *options, "--format", "csv", "--out", str(path))
        with path.open(encoding="utf-8-sig", newline="") as file:
            titles, *lines = csv.reader(file, delimiter=";" if "ro" in options else ",")
    return {f"{t} #{titles[: n + 1].count(t)}": [line[n] for line in lines] for n, t in enumerate(titles)}


def observe(fields):
    return {
        "rows": rows(fields),
        "files": stored_files(),
        "grades": {str(attempt.pk): _plain(attempt.grade) for attempt in Attempt.objects.all()},
        "exports": {name: _export(options) for name, options in _EXPORTS.items()},
    }


def signed_in(session):
    """A browser whose session was stored by the release."""
    store, client = SessionStore(), client_for(None)
    store.update(session)
    store.create()
    client.cookies[settings.SESSION_COOKIE_NAME] = store.session_key
    return client


def send(waiting):
    """The reply to answers that waited in a browser while the site was upgraded."""
    reply = signed_in(waiting["session"]).post(waiting["address"], waiting["body"], "application/json")
    assert reply.status_code == 200
    found = reply.json()
    (answer,) = found["answers"]
    return found | {"answers": answer | {"reading": {key: type(v).__name__ for key, v in answer["reading"].items()}}}


def _waiting():
    running = Attempt.objects.filter(submitted_at=None, deadline=None)
    answer = Answer.objects.filter(question__attempt__in=running).exclude(unit=None).earliest("pk")
    attempt = answer.question.attempt
    edit = {"id": answer.pk, "text": "12,5", "base": answer.revision, "writer": "tab-1", "sequence": 1}
    waiting = {
        "session": dict(client_for(attempt.student).session),
        "address": reverse("exams:save", args=[attempt.pk]),
        "body": {"edits": [edit]},
    }
    return waiting | {"reply": send(waiting)}


def _pages(teacher):
    """The address of the newest row of each model that has a page, if the teacher may open it."""
    newest = (QuerySet(model).order_by("pk").last() for model in own_models() if hasattr(model, "get_absolute_url"))
    return [row.get_absolute_url() for row in newest if row and teacher.get(row.get_absolute_url()).status_code == 200]


def collect():
    restore(BACKUP.stem, "--force")
    fields = {m._meta.label: [f.attname for f in (*m._meta.fields, *m._meta.many_to_many)] for m in own_models()}
    return {
        "fields": fields,
        "seen": observe(fields),
        "secret_key": settings.SECRET_KEY,
        "waiting": _waiting(),
        "teacher": dict(client_for(User.objects.get(username="teacher")).session),
        "printed": [sheet.get_absolute_url() for sheet in Sheet.objects.filter(questions__isnull=False)],
        "pages": _pages(client_for(User.objects.get(username="teacher"))),
    }
