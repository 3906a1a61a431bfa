"""The site in a release's backup. It has a row in every table, so that later migrations are tried on each."""

from datetime import timedelta

from django.apps import apps
from django.db.models import QuerySet
from django.utils import timezone

from omii.accounts.mail import offer_reset
from omii.authoring.models import Opening, Share
from omii.backups.models import BackupRecord
from omii.exams.announcing import announce
from omii.exams.corrections import set_voided
from omii.exams.extending import give_time
from omii.exams.grading import submit
from omii.exams.models import StandingAllowance
from omii.exams.starting import start
from omii.lti.models import CopiedTest, LinkedCourse
from omii.merging.merging import merge
from omii.reports.models import FinalRule
from omii.sheets.batches import clear_old
from omii.sheets.drafts import keep_as_draft
from omii.sheets.marking import mark_sheet, unmark_sheet
from omii.sheets.models import Batch
from omii.uploads.storing import store
from tests.backups.filling import fill, fill_every_app
from tests.cast import RIGHT, answer_of, client_for, make_exam, minutes_from_now, own_template, person, sit, type_in
from tests.kinds.samples import BY_HAND, EVERY_KIND, SAMPLES
from tests.marking.doing import mark
from tests.outages.story import outage, sitting
from tests.sheets.printed import ordered
from tests.uploads.sending import picture

EVERY_KIND_TITLE = "Toate felurile de răspuns"
MAY_BE_EMPTY = {
    # Nothing uses Django's groups.
    *("auth.Group", "auth.Group_permissions"),
    # These rows last for minutes, and losing them loses nothing.
    *("site.Submission", "site.WebHeartbeat", "jobs.Heartbeat", "exams.PreparedAttempt", "exams.WrongCode"),
    *("marking.Claim", "lti.Launch"),
}


def fill_for_release(cast):
    fill(cast)
    fill_every_app(cast)
    for part in (_every_kind, _exam_day, _paper, _people, _sharing):
        part(cast)
    BackupRecord.objects.create(at=timezone.now(), scheduled=True, size=1000)


def empty_tables():
    models = apps.get_models(include_auto_created=True)
    return sorted({model._meta.label for model in models if not QuerySet(model).exists()} - MAY_BE_EMPTY)


def _every_kind(cast):
    """Every answer is right, and the two that are marked by hand get half."""
    exam = make_exam(cast.course, own_template(cast.teacher, EVERY_KIND), title=EVERY_KIND_TITLE)
    attempt = start(exam, cast.student)
    upload = store(answer_of(attempt, SAMPLES["file"].key), [picture()], at=timezone.now())
    type_in(attempt, {sample.key: sample.typed or upload.name for sample in SAMPLES.values()} | {"Ft": "2500"})
    submit(attempt.pk, at=timezone.now())
    for kind in BY_HAND:
        mark(client_for(cast.teacher), answer_of(attempt, SAMPLES[kind].key), percent="50")


def _exam_day(cast):
    by_now = {"by": cast.teacher, "at": timezone.now()}
    exam = make_exam(cast.course, own_template(cast.teacher), "T005", title="Examen", kind="exam", minutes=60)
    exam.group_windows.create(group="1-2", closes_at=minutes_from_now(120))
    exam.allowances.create(student=cast.classmate, extra_minutes=10)
    StandingAllowance.objects.create(course=cast.course, student=cast.classmate, percent=25)
    sit(exam, cast.student, RIGHT)
    set_voided(exam, exam.items.last().templates.get(), void=True, reason="Enunț greșit", **by_now)
    sitting(exam, cast.classmate, started=-20, ends=40)
    give_time(exam, 5, reason="Zgomot în sală", **by_now)
    announce(exam, "Mai sunt 45 de minute.", students=[cast.classmate.pk], **by_now)
    outage(-10, -8)
    submit(exam.attempts.get(student=cast.classmate).pk, at=timezone.now())


def _paper(cast):
    by_now = {"by": cast.teacher, "at": timezone.now()}
    batch = Batch.objects.earliest("pk")
    sheet = batch.sheets.get(student=cast.classmate)
    mark_sheet(sheet, cast.classmate, typed={(1, "d"): "80"}, **by_now)
    sheet.refresh_from_db()
    unmark_sheet(sheet, **by_now)
    keep_as_draft(sheet, {"q1-d": "80"})
    # PDFs are most of the backup's size, so only one batch keeps its files.
    Batch.objects.exclude(pk=batch.pk).update(state_at=timezone.now() - timedelta(days=60))
    clear_old(at=timezone.now())
    ordered(batch.exam, named=False, anonymous=1)


def _people(cast):
    stays, goes, left = (person(name, email=f"{name}@example.org") for name in ("stays", "goes", "left"))
    merge(stays, goes, answers={}, by=cast.admin, at=timezone.now())
    cast.course.former_students.add(left)
    offer_reset(stays)
    FinalRule.objects.get_or_create(course=cast.other_course, absence="blocks")


def _sharing(cast):
    template = own_template(cast.teacher)
    Share.objects.create(template=template, course=cast.other_course)
    Opening.objects.create(template=template, course=cast.course)
    CopiedTest.objects.create(copy=make_exam(cast.course, assigned=False), original=cast.course.exams.first().pk)
    LinkedCourse.objects.get().changes.create()
