from datetime import UTC, datetime, timedelta
from random import Random

import pytest
from celery import signals
from django.db import OperationalError
from django.urls import reverse
from django.utils import timezone

from omii.exams import tasks
from omii.exams.building import copy_exam
from omii.exams.outages.touching import Span
from omii.exams.schedule import shows_marks, window_for
from omii.exams.starting import start
from omii.jobs import tasks as job_tasks
from omii.site.models import Outage, WebHeartbeat
from omii.site.outages import heartbeat
from omii.site.outages.causes import OutageCause
from omii.site.outages.records import recent_outages
from tests.cast import RIGHT, client_for, enrol, make_exam, minutes_from_now, sit, type_in
from tests.outages.story import fresh, outage, page_of, post, sitting


@pytest.fixture
def exam(cast):
    return make_exam(cast.course, kind="exam", minutes=60)


@pytest.fixture
def beating(monkeypatch):
    """This process as a web process that has just started."""
    monkeypatch.setattr(heartbeat, "_own", heartbeat.Heartbeat())
    return heartbeat._own


@pytest.mark.parametrize(
    ("kind", "minutes", "started", "saved", "ends", "down", "lost"),
    [
        ("exam", 60, -70, -30, -10, (-14.5, -1), 5),  # Across the deadline, only the part before it is lost.
        ("exam", 60, -30, -20, 30, (-10.5, -1), 10),
        ("exam", 60, -30, -20, 30, (-1.5, -1), None),  # A restart in the middle costs nothing.
        ("exam", 60, -61, -20, -1, (-1.2, -0.9), 1),  # At the deadline it does.
        ("exam", 60, -90, -40, -30, (-20, -1), None),  # The time was up before.
        ("homework", None, -3000, -2000, -300, (-600, -1), None),  # An idle night, with an attempt left open.
        ("homework", None, -3000, -320, -300, (-309.5, -1), 10),  # The same night, with a student at work.
        ("homework", None, -100, -35, 5000, (-30, -1), None),  # Days remain.
        ("homework", None, -100, -35, None, (-30, -1), None),
        ("homework", 20, -35, None, -15, (-29.5, -1), 15),
    ],
)
def test_an_outage_holds_only_a_test_that_it_cost_time(cast, kind, minutes, started, saved, ends, down, lost):
    exam = make_exam(cast.course, kind=kind, minutes=minutes)
    sitting(exam, cast.student, started=started, ends=ends, saved=saved)
    outage(*down)
    assert (fresh(exam).held, [hold.minutes_lost for hold in exam.holds.all()]) == (bool(lost), [lost] if lost else [])


def test_the_part_of_an_outage_within_a_time_equals_a_count_of_its_minutes():
    rng, zero = Random(18), datetime(2027, 1, 1, tzinfo=UTC)
    for _ in range(300):
        down, time = sorted(rng.sample(range(40), 2)), sorted(rng.sample(range(40), 2))
        span, ends = ([zero + timedelta(minutes=n) for n in pair] for pair in (down, time))
        assert Span(*span).within(*ends) == timedelta(minutes=len(set(range(*down)) & set(range(*time))))


def test_a_held_test_shows_a_student_no_grade_anywhere_and_says_why(cast, exam):
    early = sit(exam, cast.classmate, RIGHT)
    pages = [early.get_absolute_url(), "/", reverse("exams:cover", args=[exam.pk]), reverse("reports:own")]
    assert [">10" in page_of(cast.classmate, url) for url in pages] == [True] * 4
    sitting(exam, cast.student, started=-65, ends=-5)
    outage(-10, -1)
    assert [">10" in page_of(cast.classmate, url) for url in pages] == [False] * 4
    result = page_of(cast.classmate, pages[0])
    assert "The site had an outage" in result
    assert "Worked solution" not in result
    assert "Decide about the lost time first" in post(cast.teacher, "exams:publish", exam, do="release")
    assert not copy_exam(fresh(exam), cast.course).held


def test_one_action_gives_the_lost_time_to_all_who_lost_it_and_only_once(cast):
    exam = make_exam(cast.course, kind="exam", minutes=60)
    earlier, shut_out = enrol(cast.course, 2)
    timed_out = sitting(exam, cast.student, started=-65, ends=-5)
    running = sitting(exam, cast.classmate, started=-30, ends=30)
    done_before = sitting(exam, earlier, started=-100, ends=-40)
    exam.opens_at, exam.closes_at = minutes_from_now(-120), minutes_from_now(-2)
    exam.save()
    outage(-10.5, -1)
    assert "Give everybody the lost 10 min" in page_of(cast.teacher, reverse("exams:results", args=[exam.pk]))
    assert "More time was lost" in post(cast.teacher, "exams:resolve_hold", exam, do="give", minutes=4)
    before = timezone.now()
    assert "Attempts reopened for 10 min" in post(cast.teacher, "exams:resolve_hold", exam, do="give", minutes=10)
    assert "already been dealt with" in post(cast.teacher, "exams:resolve_hold", exam, do="give", minutes=10)
    ten = timedelta(minutes=10)
    assert fresh(running).deadline == running.deadline + ten
    assert (fresh(timed_out).submitted_at, fresh(done_before).deadline) == (None, done_before.deadline)
    for end in (fresh(timed_out).deadline, start(fresh(exam), shut_out).deadline):
        assert before + ten <= end <= timezone.now() + ten + timedelta(seconds=1)
    assert not fresh(exam).held


def test_an_exam_that_nobody_could_start_is_held_and_its_window_lengthened(cast):
    exam = make_exam(cast.course, kind="exam", opens_at=minutes_from_now(-20.5), closes_at=minutes_from_now(40))
    outage(-30, -1)
    post(cast.teacher, "exams:resolve_hold", exam, do="give", minutes=20)
    assert window_for(exam, cast.student).closes_at == exam.closes_at + timedelta(minutes=20)


def test_releasing_gives_no_time_and_the_waiting_page_follows(cast, exam):
    attempt = sitting(exam, cast.student, started=-65, ends=-5)
    outage(-9.5, -1)
    student, poll = client_for(cast.student), reverse("exams:hold", args=[attempt.pk])
    student.get(attempt.get_absolute_url())
    assert student.get(poll).status_code == 204
    post(cast.teacher, "exams:resolve_hold", exam, do="lift", minutes=5)
    assert student.get(poll)["HX-Refresh"] == "true"
    assert "Worked solution" in student.get(attempt.get_absolute_url()).text
    assert fresh(attempt).deadline == attempt.deadline


def test_of_an_outage_that_goes_on_after_the_decision_only_the_rest_is_owed(cast, exam):
    sitting(exam, cast.student, started=-30, ends=30)
    outage(-20, -15)
    outage(-15, -10.5)
    post(cast.teacher, "exams:resolve_hold", exam, do="give", minutes=10)
    outage(-10.5, -8)
    assert Outage.objects.count() == 1
    assert [(hold.minutes_lost, hold.gave_time) for hold in exam.holds.all()] == [(10, True), (3, False)]


@pytest.mark.parametrize(("silent_seconds", "ended", "held"), [(0, True, False), (8, False, False), (600, True, True)])
def test_the_worker_ends_no_attempt_before_it_knows_whether_the_site_was_up(cast, exam, silent_seconds, ended, held):
    attempt = sitting(exam, cast.student, started=-60, ends=-7 / 60)
    WebHeartbeat.objects.create(pk=1, at=minutes_from_now(-silent_seconds / 60))
    tasks.grade_overdue()
    assert (fresh(attempt).submitted_at is not None, fresh(exam).held) == (ended, held)


def test_a_worker_that_is_back_first_holds_the_test_before_any_task(cast, exam, monkeypatch):
    sitting(exam, cast.student, started=-65, ends=-5)
    WebHeartbeat.objects.create(pk=1, at=minutes_from_now(-10))
    monkeypatch.setattr(signals.task_prerun, "receivers", [])
    job_tasks.watch_the_site()
    job_tasks.clear_old_jobs.apply()
    assert not shows_marks(fresh(exam), timezone.now())


@pytest.mark.django_db(transaction=True)
def test_a_web_process_records_the_gap_before_it_may_show_a_result(cast, exam, beating):
    sitting(exam, cast.student, started=-65, ends=-5)
    WebHeartbeat.objects.create(pk=1, at=minutes_from_now(-10))
    other = make_exam(cast.course, "T005")
    assert not shows_marks(other, timezone.now())
    beating.beat_if_due()
    heartbeat.Heartbeat().beat_if_due()
    (recorded,) = recent_outages(at=timezone.now())
    assert (recorded.cause, recorded.seconds // 60, fresh(exam).held) == ("down", 10, True)
    assert shows_marks(other, timezone.now())


@pytest.mark.django_db(transaction=True)
def test_a_save_that_fails_is_an_outage_though_the_heartbeat_goes_on(cast, exam, beating, monkeypatch):
    attempt = sitting(exam, cast.student, started=-60, ends=0.1)
    type_in(attempt, {"d": "8"})
    beating.beat_if_due()

    def full(*_arguments, **_options):
        raise OperationalError from OSError(28, "No space left on device")

    monkeypatch.setattr("omii.exams.views.taking.save", full)
    student = client_for(cast.student)
    student.raise_request_exception = False
    url = reverse("exams:save", args=[attempt.pk])
    reply = student.post(url, {"edits": []}, "application/json", headers={"Accept": "application/json"})
    assert (reply.status_code, reply.json()["code"]) == (503, "disk")
    assert "disk is full" in reply.json()["error"]
    beating.beat_if_due()
    assert (Outage.objects.get().cause, fresh(exam).held) == (OutageCause.DISK, True)


@pytest.mark.parametrize(
    ("lang", "button"), [("en", "Release without extra time"), ("ro", "Deblochează fără timp în plus")]
)
def test_the_teachers_guide_leads_to_a_page_that_names_the_real_button(cast, exam, lang, button):
    sitting(exam, cast.student, started=-65, ends=-5)
    outage(-10, -1)
    teacher = client_for(cast.teacher, lang)
    assert 'href="/help/trouble/"' in teacher.get("/help/teachers/").text
    assert button in teacher.get("/help/trouble/").text
    assert button in teacher.get(reverse("exams:results", args=[exam.pk])).text
