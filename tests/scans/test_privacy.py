"""Who sees a scan, and for how long."""

import json
from datetime import timedelta
from pathlib import Path

from django.urls import reverse
from django.utils import timezone

from omii.exams.models import Attempt, Exam
from omii.marking.appeals import lodge
from omii.marking.models import MarkingRules
from omii.reports.personal import erase, personal_data
from omii.scans.clearing import clear_old
from omii.scans.models import Page, Reading, ScannedSheet
from tests.cast import RIGHT, answer_of, assistant_of, client_for, minutes_from_now
from tests.scans.piles import confirm, read_as
from tests.sheets.marking import send


def test_the_student_sees_the_marks_on_their_pages_once_released_and_can_appeal(cast, sheets):
    read_as(sheets[0], RIGHT | {"Ft": "7"})
    confirm(cast.teacher, "Ft")
    attempt, client = Attempt.objects.get(), client_for(cast.student, "ro")
    url = reverse("scans:marked", args=[attempt.pk])
    assert url in client.get(attempt.get_absolute_url()).text
    Exam.objects.update(show_marks="held")
    assert ("<image" in client.get(url).text, "<rect" in client.get(url).text.partition("<main")[2]) == (True, False)
    Exam.objects.update(show_marks="submit")
    MarkingRules.objects.create(exam=attempt.exam, appeals_until=minutes_from_now(60))
    page = client.get(url).text
    x = sheets[0].layout["boxes"][2][4][0] - 0.8
    assert (page.count('<g class="right">'), f'<g class="wrong">\n      <rect x="{x}"' in page) == (2, True)
    assert reverse("marking:appeal", args=[answer_of(attempt, "Ft").pk]) in page


def test_the_pages_follow_the_sheet_to_the_student_who_wrote_it(cast, sheets):
    image = reverse("scans:image", args=[read_as(sheets[0], RIGHT).pages.get().pk])
    send(cast, sheets[0], RIGHT, student=cast.classmate)
    people = cast.student, cast.classmate
    assert [client_for(user).get(image).status_code for user in people] == [404, 200]
    assert [len(json.loads(personal_data(user, at=timezone.now()))["files"]) for user in people] == [0, 1]


def test_an_assistant_reviews_only_their_groups_and_nameless_sheets(cast, sheets):
    for sheet in sheets:
        read_as(sheet, RIGHT, unsure=["d"])
    client, exam = client_for(assistant_of(cast.course, "1-1")), sheets[0].batch.exam
    boxes = client.get(reverse("scans:review", args=[exam.pk])).context["boxes"]
    assert [box.reading.page.sheet.student for box in boxes] == [cast.student, None]
    assert "Classmate" not in client.get(reverse("scans:overview", args=[exam.pk])).text


def test_erasing_a_student_deletes_their_pages_and_no_others(cast, sheets):
    paths = [Path(read_as(sheet, RIGHT).pages.get().image.path) for sheet in sheets[:2]]
    erase(cast.student, by=cast.admin, at=timezone.now())
    assert ([path.exists() for path in paths], Reading.objects.count()) == ([False, True], 3)


def test_scans_go_after_the_retention_period_unless_an_appeal_waits_and_grades_stay(cast, sheets, settings):
    path, now = Path(read_as(sheets[0], RIGHT).pages.get().image.path), timezone.now()
    settings.SCAN_DAYS, attempt = 30, Attempt.objects.get()
    clear_old(now + timedelta(days=29))
    MarkingRules.objects.create(exam=attempt.exam, appeals_until=minutes_from_now(60))
    appeal = lodge(answer_of(attempt, "d"), "Look again.", at=now)
    clear_old(now + timedelta(days=31))
    assert path.exists()
    appeal.replied_at = now
    appeal.save()
    clear_old(now + timedelta(days=31))
    assert (path.exists(), Page.objects.exists(), ScannedSheet.objects.exists()) == (False, False, False)
    assert Attempt.objects.get().grade == 10
