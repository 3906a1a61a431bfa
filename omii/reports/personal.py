"""One student's personal data, found by walking the schema, so that a new table is covered without being listed.

A row is the student's if it points to their account, or to another row of theirs. The exception is a field named
`by`, `…_by` or `owner`: that says who did something, and the row itself belongs to the course.
"""

import base64
import io
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from functools import cache
from typing import Any

from django.apps import apps
from django.core.files.storage import default_storage
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models, transaction
from django.db.models import Model, Q, QuerySet
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.reports.jobs import delete_files, start_again
from omii.reports.models import Action, Content, Event, Export
from omii.sheets.drafts import discard_drafts_about
from omii.sheets.locks import locked_batch
from omii.sheets.models import Sheet
from omii.sheets.models import State as BatchState
from omii.sheets.states import move_to
from omii.site.refusals import RefusedError

Link = models.ForeignKey[Any, Any]

_SECRETS = {"password"}


def links_to(model: type[Model]) -> list[Link]:
    """Every foreign key to the model, those of many-to-many tables included."""
    fields = (field for each in apps.get_models(include_auto_created=True) for field in each._meta.concrete_fields)
    return [field for field in fields if isinstance(field, models.ForeignKey) and field.related_model is model]


def names_an_author(link: Link) -> bool:
    return link.name in ("by", "owner") or link.name.endswith("_by")


@cache
def paths() -> dict[type[Model], list[str]]:
    """For each table with students' rows, the lookups from it to the account. It comes before those it points to."""
    found: dict[type[Model], list[str]] = {}

    def walk(model: type[Model], path: list[str], above: set[type[Model]]) -> None:
        for link in links_to(model):
            if link.model not in above and not (model is User and names_an_author(link)):
                walk(link.model, [link.name, *path], above | {link.model})
                found.setdefault(link.model, []).append("__".join([link.name, *path]))

    walk(User, [], {User})
    return found


def rows_of(student: User) -> Iterator[QuerySet[Any]]:
    for model, lookups in paths().items():
        theirs = Q(*((lookup, student) for lookup in lookups), _connector=Q.OR)
        yield model._base_manager.filter(theirs).order_by("pk")


def _deeds_of(student: User) -> Iterator[tuple[Link, QuerySet[Any]]]:
    for link in filter(names_an_author, links_to(User)):
        yield link, link.model._base_manager.filter(**{link.name: student})


def _stored_name(model: type[Model]) -> str:
    """The model's key in the JSON. It follows the table, which keeps its name when a class is renamed."""
    return model._meta.db_table.replace("_", ".", 1)


def personal_data(student: User, *, at: datetime) -> bytes:
    """All of a student's personal data, as JSON.

    A link to something that is not the student's, such as a test, comes with that thing's name.
    `files` has the content of each of their files, in Base64.
    """

    @cache
    def name_of(model: type[Model], pk: int) -> str:
        return str(model._base_manager.get(pk=pk))

    def record(row: Model) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for field in row._meta.concrete_fields:
            value, target = field.value_from_object(row), field.related_model
            if isinstance(target, type) and target not in paths() and value is not None:
                value = {"id": value, "name": name_of(target, value)}
            if field.name not in _SECRETS and not isinstance(field, models.BinaryField):
                values[field.db_column or field.name] = value.name if isinstance(field, models.FileField) else value
        return values

    data = {
        "exported_at": at,
        "account": record(student),
        "records": {_stored_name(rows.model): [record(row) for row in rows] for rows in rows_of(student) if rows},
        "author_of": {
            f"{_stored_name(link.model)}.{link.name}": ids
            for link, rows in _deeds_of(student)
            if (ids := list(rows.values_list("pk", flat=True)))
        },
        "files": dict(_contents_of(student)),
    }
    # It is written piece by piece. In one string, a single ș would double the memory that the files take.
    written = io.BytesIO()
    written.writelines(map(str.encode, DjangoJSONEncoder(ensure_ascii=False, indent=1).iterencode(data)))
    return written.getvalue()


def _contents_of(student: User) -> Iterator[tuple[str, str]]:
    """The name and Base64 content of each of a student's files.

    A file that is not `editable` was made by the site from another, as a thumbnail is, and is left out.
    """
    for rows in rows_of(student):
        for field in rows.model._meta.concrete_fields:
            if isinstance(field, models.FileField) and field.editable:
                for name in filter(None, rows.values_list(field.name, flat=True)):
                    with suppress(FileNotFoundError), default_storage.open(name) as file:
                        yield name, base64.b64encode(file.read()).decode()


def obstacle(student: User) -> str:
    """Why the account cannot be erased; empty if it can."""
    needed = any(
        link.remote_field.on_delete is not models.SET_NULL and rows.exists() for link, rows in _deeds_of(student)
    )
    if student.can_teach or student.courses_taught.exists() or needed:
        return _("This account teaches, or owns a teacher's work. It can be switched off, but not erased.")
    return ""


def erase(student: User, *, by: User, at: datetime) -> None:
    """Erase a student's account and data for good. The log keeps the account's number and nothing else of it."""
    with transaction.atomic():
        student = User.objects.select_for_update().get(pk=student.pk)
        if cause := obstacle(student):
            raise RefusedError(cause)
        discard_drafts_about(student)
        _blank_sheets(student, at)
        # The rows are listed before any goes, since deleting one row can cut the path to another.
        doomed = [(rows.model, list(rows)) for rows in rows_of(student)]
        files = [name for _model, rows in doomed for row in rows for name in _files_of(row)]
        for model, rows in doomed:
            for start in range(0, len(rows), 5000):
                model._base_manager.filter(pk__in=[row.pk for row in rows[start : start + 5000]]).delete()
        Event.objects.create(by=by, at=at, action=Action.ERASE, subject=f"#{student.pk}")
        student.delete()
    # Any export of grades that is stored, or half written, may name the student.
    exports = Export.objects.exclude(content=Content.MOODLE)
    start_again(exports)
    delete_files(exports)
    for name in files:
        default_storage.delete(name)


def _blank_sheets(student: User, at: datetime) -> None:
    """Take a student's name off their sheets, and clear the files that show it. The batches can be printed again."""
    named = Sheet.objects.filter(student=student)
    for batch_id in sorted(set(named.values_list("batch", flat=True))):
        move_to(locked_batch(batch_id), BatchState.CLEARED, at)
    named.update(student=None, name="", group="")
    Sheet.objects.filter(attempt__student=student).update(attempt=None)


def _files_of(row: Model) -> Iterator[str]:
    for field in row._meta.concrete_fields:
        if isinstance(field, models.FileField) and (file := getattr(row, field.name)):
            yield file.name
