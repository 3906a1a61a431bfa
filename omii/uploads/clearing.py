"""Deletes the uploads that no answer names."""

from datetime import datetime, timedelta

from django.db.models import Exists, F, OuterRef

from omii.exams.models import Kind
from omii.exams.outages.models import LateAnswer
from omii.site.stray_files import delete_stray_files
from omii.uploads.models import FOLDER, Preview, Upload

KEPT_AFTER_THE_END = timedelta(days=7)
"""Unused files stay this long, since a browser may still name them if the teacher reopens the attempt."""


def clear_unused(at: datetime) -> None:
    ended = Upload.objects.filter(answer__question__attempt__submitted_at__lt=at - KEPT_AFTER_THE_END)
    # A project's history shows the drawings that were sent back or replaced.
    ended = ended.exclude(answer__question__attempt__exam__kind=Kind.PROJECT)
    is_late_answer = Exists(LateAnswer.objects.filter(answer=OuterRef("answer"), text__contains=OuterRef("name")))
    ended.exclude(answer__text__contains=F("name")).exclude(is_late_answer).delete()
    known = {*Upload.objects.values_list("file", flat=True), *Preview.objects.values_list("file", flat=True)}
    delete_stray_files(FOLDER, known, at)
