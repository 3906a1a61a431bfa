"""Turns an error into what a job stores: a cause, a message in each language, and a detail for an admin."""

from collections.abc import Callable
from typing import TypedDict

from django.conf import settings
from django.core.exceptions import ObjectDoesNotExist
from django.utils import translation
from django.utils.translation import gettext as _

from exercises.messages import CodedError
from omii.jobs.kinds import Kind
from omii.jobs.models import Cause
from omii.site.refusals import RefusedError

LONGEST_DETAIL = 500


class WorkerLostError(Exception):
    """A run's lease has passed with no word from it."""


class Failure(TypedDict):
    cause: str
    messages: dict[str, str]
    detail: str


def failure_of(error: Exception, kind: Kind) -> Failure:
    cause, detail = _cause_of(error)
    messages = _in_each_language(lambda: str(kind.explain(error) or describe(error)))
    return Failure(cause=cause, messages=messages, detail=_storable(detail)[:LONGEST_DETAIL])


def describe(error: Exception) -> str:
    """The error in the active language, for the person who asked."""
    if isinstance(error, RefusedError):
        return str(error)
    if isinstance(error, CodedError):
        return ": ".join(filter(None, (error.source, error.message(translation.get_language()))))
    if isinstance(error, ObjectDoesNotExist):
        return _("Something that this work needs has been deleted.")
    if isinstance(error, WorkerLostError):
        return _("The worker stopped while it was doing this. It may be short of memory.")
    if isinstance(error, OSError):
        return _("The server could not write or read the files. Its disk may be full.")
    return _("The program met an error. The server's log has the details.")


def _cause_of(error: Exception) -> tuple[Cause, str]:
    match error:
        case RefusedError():
            return Cause.REFUSED, str(error)
        case CodedError():
            return Cause.PROBLEM, str(error)
        case ObjectDoesNotExist():
            return Cause.DELETED, str(error)
        case WorkerLostError():
            return Cause.WORKER, ""
        case OSError():
            return Cause.STORAGE, error.strerror or str(error)
    return Cause.UNKNOWN, f"{type(error).__name__}: {error}"


def _in_each_language(words: Callable[[], str]) -> dict[str, str]:
    found = {}
    for lang, _name in settings.LANGUAGES:
        with translation.override(lang):
            found[lang] = _storable(words())
    return found


def _storable(text: str) -> str:
    """Remove null and broken characters, which an error may quote and PostgreSQL cannot store."""
    return text.replace("\0", "").encode(errors="replace").decode()
