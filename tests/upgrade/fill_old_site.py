"""Fills a site of release 0.1.0, with that release's own code, and prints what the test must know of it.

old_site.py runs it, with a checkout of that release on the path.
"""

import json
import sys
import tempfile
from pathlib import Path

import django

PASSWORD = "three green gears"
ACCESS_CODE = "pinion"


def earlier_grades(cast, now):
    from omii.exams.corrections import override
    from tests.cast import RIGHT, answer_of, make_exam, minutes_from_now, sit

    exam = make_exam(cast.course, title="Lucrarea 1")
    sit(exam, cast.student, RIGHT | {"T": "50 N·m", "Ft": "625"})
    blank = sit(exam, cast.classmate, {"d": "80"})
    override(answer_of(blank, "T"), 0.5, by=cast.teacher, at=now, reason="Rezolvat pe ciornă")
    exam.closes_at = minutes_from_now(0)
    exam.save()
    return exam


def printed_sheets(cast, now):
    from omii.sheets.marking import mark_sheet
    from tests.cast import RIGHT, make_exam, own_template
    from tests.sheets.printed import printed

    batch = printed(make_exam(cast.course, own_template(cast.teacher), "T005", title="Pe hârtie", kind="paper"))
    typed = {(1, key): text for key, text in RIGHT.items()}
    mark_sheet(batch.sheets.get(student=cast.student), cast.student, typed=typed, by=cast.teacher, at=now)
    return batch


def queued_work(cast, earlier, paper, now):
    from omii.accounts import mail
    from omii.celery import app
    from omii.reports import exporting, jobs
    from omii.reports.scope import Scope
    from tests.sheets.printed import ordered

    batch = ordered(paper, named=False, anonymous=3)
    scope = Scope(course=cast.course.pk, exam=earlier.pk)
    export = jobs.queue(exporting.of_grades(scope, "grades", "csv_en", by=cast.teacher, at=now))
    mail.offer_reset(cast.outsider)
    # One round of the scheduler.
    app.loader.import_default_modules()
    for entry in app.conf.beat_schedule.values():
        app.tasks[entry["task"]].apply_async(**entry.get("options", {}))
    return {"batch": batch.get_absolute_url(), "export": export.get_absolute_url()}


def main():
    from django.core.management import call_command
    from django.utils import timezone, translation

    from omii.accounts.models import User
    from tests.cast import make_cast, make_exam, minutes_from_now, own_template, person

    call_command("prepare", stdout=sys.stderr)
    translation.activate("en")
    cast, now = make_cast(), timezone.now()
    for name in ("reviewer", "latecomer"):
        cast.course.enrolments.create(student=person(name), group="1-1")
    cast.student.set_password(PASSWORD)
    User.objects.update(password=cast.student.password)
    User.objects.filter(username="outsider").update(email="outsider@example.org")

    earlier, printed = earlier_grades(cast, now), printed_sheets(cast, now)
    rules = {"kind": "exam", "minutes": 90, "access_code": ACCESS_CODE, "closes_at": minutes_from_now(180)}
    exam = make_exam(cast.course, own_template(cast.teacher), "T005", "T043", title="Examen", **rules)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "grades.csv"
        options = ["--course", "OM2", "--test", earlier.title, "--format", "csv", "--lang", "en", "--out", path]
        call_command("export_grades", *options, stdout=sys.stderr)
        grades = path.read_text("utf-8-sig")
    facts = {"course": cast.course.pk, "exam": exam.pk, "printed": printed.get_absolute_url(), "grades": grades}
    facts["codes"] = {sheet.student.username: sheet.code for sheet in printed.sheets.all()}
    print(json.dumps(facts | queued_work(cast, earlier, printed.exam, now)))


if __name__ == "__main__":
    django.setup()
    main()
