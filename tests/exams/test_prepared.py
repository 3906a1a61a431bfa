import io
import json
import re
from datetime import timedelta
from random import Random

import pytest
from django.utils import timezone
from PIL import Image

from exercises import pictures
from exercises.engine.errors import EngineError
from omii.exams import preparing, tasks
from omii.exams.grading import submit
from omii.exams.models import Exam, PreparedAttempt, Question
from omii.exams.starting import CannotStartError, start
from omii.reports.personal import erase, personal_data
from omii.server import processes
from omii.site.answers import presenting
from tests.cast import FORCE, RIGHT, answer_of, client_for, enrol, make_exam, minutes_from_now, own_template, type_in

pytestmark = pytest.mark.django_db

DAY = 24 * 60
REAL_SMALLEST_CLASS = preparing.SMALLEST_CLASS


@pytest.fixture(autouse=True)
def _small_classes(monkeypatch):
    monkeypatch.setattr(preparing, "SMALLEST_CLASS", 2)


def prepare_due(minutes=0, seconds=60):
    preparing.prepare_due(at=minutes_from_now(minutes), seconds=seconds)
    return PreparedAttempt.objects.filter(attempt=None).count()


def problems_on(client, attempt):
    page = client.get(attempt.get_absolute_url()).text
    return [" ".join(article.split()) for article in re.findall("<article.*?</article>", page, re.S)]


def test_a_class_of_fifty_gets_a_prepared_attempt_each_and_a_smaller_one_none(cast, monkeypatch):
    monkeypatch.setattr(preparing, "SMALLEST_CLASS", REAL_SMALLEST_CLASS)
    make_exam(cast.course, kind="exam")
    enrol(cast.course, 47)
    tasks.deal_ahead()
    assert not PreparedAttempt.objects.exists()
    cast.course.enrolments.create(student=cast.outsider)
    assert (prepare_due(), prepare_due()) == (50, 50)


@pytest.mark.parametrize(
    ("fields", "made"),
    [
        ({}, 2),
        ({"opens_at": DAY - 5}, 2),
        ({"opens_at": DAY + 5}, 0),
        ({"closes_at": 5}, 2),
        ({"closes_at": -5}, 0),
        ({"assigned": False}, 0),
        ({"kind": "homework"}, 0),
        ({"kind": "paper"}, 0),
    ],
)
def test_only_an_online_exam_that_is_open_or_opens_within_a_day_is_dealt_ahead(cast, fields, made):
    fields = {name: minutes_from_now(value) if name.endswith("_at") else value for name, value in fields.items()}
    make_exam(cast.course, **{"kind": "exam"} | fields)
    assert prepare_due() == made


@pytest.mark.parametrize(
    "then",
    [
        lambda attempt: None,
        lambda attempt: type_in(attempt, {attempt.questions.first().fields[0].key: "12,5"}),
        lambda attempt: attempt.questions.filter(position=2).update(flagged=True),
        lambda attempt: attempt.exam.voided.add(attempt.questions.first().version.template),
        lambda attempt: submit(attempt.pk, at=timezone.now()),
    ],
    ids=["untouched", "answered", "flagged", "voided", "submitted"],
)
def test_a_prepared_attempt_shows_just_what_rendering_the_attempt_itself_shows(cast, then, monkeypatch):
    exam = make_exam(cast.course, "T005", "T022", "T050", "T095", "P1.1", kind="exam", shuffle=True, show_marks="held")
    prepare_due()
    attempts = [start(exam, student) for student in (cast.student, cast.classmate)]
    for attempt in attempts:
        then(attempt)
    readers = list(zip(attempts, ("ro", "en"), strict=True))
    with monkeypatch.context() as patch:
        patch.delattr(presenting, "illustrate")
        ahead = [problems_on(client_for(attempt.student, lang), attempt) for attempt, lang in readers]
    PreparedAttempt.objects.all().delete()
    assert ahead == [problems_on(client_for(attempt.student, lang), attempt) for attempt, lang in readers]
    assert len(ahead[0]) == 5
    assert "<svg" in "".join(ahead[0])


def test_the_first_page_of_a_prepared_attempt_solves_nothing(cast, monkeypatch):
    exam = make_exam(cast.course, kind="exam")
    prepare_due()
    attempt = start(exam, cast.student)
    monkeypatch.delattr(Question, "solution")
    assert f'data-answer="{answer_of(attempt, "Ft").pk}"' in problems_on(client_for(cast.student, "ro"), attempt)[0]


def test_an_uploaded_image_is_shown_but_not_stored_for_each_student(cast):
    image = io.BytesIO()
    Image.frombytes("L", (200, 200), Random(1).randbytes(40_000)).save(image, "PNG")
    figure = f"figure: {{kind: image, file: {pictures.store(image.getvalue())}, alt: {{ro: Schiță}}}}"
    exam = make_exam(cast.course, own_template(cast.teacher, FORCE + figure), kind="exam")
    prepare_due()
    assert len(PreparedAttempt.objects.first().html) < 10_000
    assert "data:image/png" in problems_on(client_for(cast.student, "ro"), start(exam, cast.student))[0]


def test_a_prepared_attempt_is_read_in_english_and_graded_once_its_stored_pages_are_gone(cast):
    exam = make_exam(cast.course, kind="exam")
    prepare_due()
    attempt = start(exam, cast.student)
    assert prepare_due() == 1
    assert "Aflați forța." in problems_on(client_for(cast.student, "ro"), attempt)[0]
    assert "Find the force." in problems_on(client_for(cast.student, "en"), attempt)[0]
    type_in(attempt, RIGHT)
    processes.prepare()
    assert not PreparedAttempt.objects.exists()
    assert submit(attempt.pk, at=timezone.now()).grade == 10


@pytest.mark.parametrize(
    "change",
    [
        lambda cast, exam: own_template(cast.teacher, FORCE.replace("[20]", "[25]")),
        lambda cast, exam: exam.items.update(points=3),
        lambda cast, exam: exam.voided.add(exam.items.last().templates.get()),
        lambda cast, exam: Exam.objects.update(shuffle=True),
    ],
)
def test_an_attempt_prepared_before_the_test_changed_is_never_used_and_is_replaced(cast, change):
    exam = make_exam(cast.course, own_template(cast.teacher), "T005", kind="exam")
    prepare_due()
    old = list(PreparedAttempt.objects.values_list("pk", flat=True))
    change(cast, exam)
    start(Exam.objects.get(), cast.student)
    assert not PreparedAttempt.objects.exclude(attempt=None).exists()
    assert prepare_due() == 1
    assert not PreparedAttempt.objects.filter(pk__in=old).exists()


def test_a_refused_start_takes_no_prepared_attempt(cast):
    exam = make_exam(cast.course, kind="exam", access_code="roata")
    prepare_due()
    with pytest.raises(CannotStartError):
        start(exam, cast.student, code="arbore")
    assert not PreparedAttempt.objects.exclude(attempt=None).exists()


def test_free_prepared_attempts_go_when_the_exam_closes_and_used_ones_after_a_day(cast):
    exam = make_exam(cast.course, kind="exam", closes_at=minutes_from_now(60))
    prepare_due()
    attempt = start(exam, cast.student)
    assert (prepare_due(61), PreparedAttempt.objects.count()) == (0, 1)
    assert (prepare_due(DAY + 1), PreparedAttempt.objects.count()) == (0, 0)
    assert answer_of(attempt, "Ft")


def test_an_exam_that_never_closes_keeps_no_prepared_attempts_after_its_first_day(cast):
    start(make_exam(cast.course, kind="exam"), cast.student, clock=lambda: timezone.now() - timedelta(hours=23))
    assert (prepare_due(), prepare_due(61)) == (1, 0)


def test_dealing_ahead_stops_when_its_time_is_up_and_passes_over_a_test_that_fails(cast, monkeypatch, caplog):
    broken, sound = make_exam(cast.course, "T005", kind="exam"), make_exam(cast.course, kind="exam")
    assert prepare_due(seconds=0) == 0

    def illustrate(solution, lang):
        if solution.problem.id == "T005":
            raise EngineError("no drawing")

    monkeypatch.setattr(presenting, "illustrate", illustrate)
    prepare_due()
    assert (broken.prepared_attempts.count(), sound.prepared_attempts.count()) == (0, 2)
    assert f"test {broken.pk} could not be dealt ahead" in caplog.text


def test_a_student_with_a_prepared_attempt_can_be_exported_and_erased(cast):
    exam = make_exam(cast.course, kind="exam")
    prepare_due()
    start(exam, cast.student)
    assert len(json.loads(personal_data(cast.student, at=timezone.now()))["records"]["exams.spare"]) == 1
    erase(cast.student, by=cast.admin, at=timezone.now())
    assert PreparedAttempt.objects.get().attempt is None
