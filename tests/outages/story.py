"""Shortcuts for telling of an outage. Times are minutes from now, so past ones are negative."""

import json

from django.db import transaction
from django.urls import reverse

from omii.exams.models import Attempt
from omii.exams.starting import start
from omii.site.outages.causes import OutageCause
from omii.site.outages.records import record_outage
from tests.cast import answer_of, client_for, minutes_from_now


def outage(began, ended):
    with transaction.atomic():
        return record_outage(minutes_from_now(began), minutes_from_now(ended), OutageCause.DOWN)


def sitting(exam, student, *, started, ends, saved=None):
    attempt = start(exam, student)
    times = {"started_at": started, "deadline": ends, "saved_at": saved}
    Attempt.objects.filter(pk=attempt.pk).update(**{k: v and minutes_from_now(v) for k, v in times.items()})
    return fresh(attempt)


def fresh(row):
    return type(row).objects.get(pk=row.pk)


def send(attempt, typed, *, writer="tab", sequence=1, base=0):
    """Send edits as the outbox does, and as that of 0.1.0 did."""
    edits = [
        {"id": answer_of(attempt, key).pk, "text": text, "base": base, "writer": writer, "sequence": sequence}
        for key, text in typed.items()
    ]
    url = reverse("exams:save", args=[attempt.pk])
    return client_for(attempt.student).post(url, json.dumps({"edits": edits}), "application/json")


def page_of(user, url):
    return client_for(user).get(url).text


def post(user, route, exam, **fields):
    return client_for(user).post(reverse(route, args=[exam.pk]), fields, follow=True).text
