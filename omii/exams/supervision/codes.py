"""Checks access codes. Wrong ones are counted for each student, since a whole room shares one address."""

import math
from datetime import datetime, timedelta

from django.db import transaction
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.models import Exam
from omii.exams.supervision.models import WrongCode
from omii.site.database.plain_sql import fetch

FREE_TRIES = 5
PAUSE = timedelta(minutes=1)
FORGOTTEN_AFTER = timedelta(hours=1)

_ANY_WRONG = "SELECT 1 FROM exams_wrongcode WHERE student_id = %s AND exam_id = %s LIMIT 1"


def code_refusal(exam: Exam, student: User, typed: str, *, code: str, at: datetime) -> str:
    """Why the typed text is not taken as `code`, or an empty string."""
    is_right = constant_time_compare(typed.strip().casefold(), code.casefold())
    if is_right and not fetch(_ANY_WRONG, student.pk, exam.pk):
        return ""
    with transaction.atomic():
        # One student's guesses are judged one at a time, so that sending many at once gains nothing.
        list(User.objects.filter(pk=student.pk).select_for_update(no_key=True).values_list("pk"))
        wrong = WrongCode.objects.filter(exam=exam, student=student)
        wrong.filter(at__lte=at - FORGOTTEN_AFTER).delete()
        times = list(wrong.values_list("at", flat=True))
        if len(times) >= FREE_TRIES and (wait := max(times) + PAUSE - at) > timedelta():
            text = _("Too many wrong access codes. This one was not checked. Try again in %(seconds)s s.")
            return text % {"seconds": math.ceil(wait.total_seconds())}
        if is_right:
            return ""
        if typed.strip():
            WrongCode.objects.create(exam=exam, student=student, at=at)
    return _("That is not the access code.")
