"""Who may send, name and see a file, and until when."""

import io
from contextlib import ExitStack
from random import Random

import pytest
from django.urls import reverse

from exercises.checking import check
from exercises.engine.answers.file import files_in
from exercises.engine.loading import load_template
from omii.authoring.form.convert import sections, state_from, to_form, to_source
from omii.exams.models import Attempt, AttemptState
from omii.practice.models import PracticeAttempt
from omii.uploads import receiving, storing
from omii.uploads.models import Upload
from tests.authoring.made import posted
from tests.cast import answer_of, client_for, minutes_from_now, own_template
from tests.practice.doing import Sitting
from tests.uploads.sending import SKETCH, Sketcher, pdf, picture


def inspected(cast, student):
    return client_for(cast.teacher).get(reverse("exams:inspect", args=[student.attempt.pk])).text


def test_the_template_passes_its_check():
    assert check(load_template(SKETCH), 3).failures == []


def test_the_editors_form_keeps_every_field():
    source = SKETCH.replace("max_files: 3", "max_files: 3, lines: 20")
    written = to_source(state_from(posted(sections(to_form(source, "en")))), "en", "u1", source)
    assert load_template(written).steps["sketch"].kind == load_template(source).steps["sketch"].kind


def test_an_answer_is_read_as_its_number_of_files():
    step = load_template(SKETCH).steps["sketch"]
    count = step.read(f"upload-{'a' * 32}.jpg,upload-{'b' * 32}-3.pdf").value
    assert (count, step.written(count, "en"), step.written(1, "ro")) == (2, "2 files", "1 fișier")


def test_only_a_plain_list_of_different_names_is_read():
    random = Random(7)
    for _ in range(300):
        names = [f"upload-{random.getrandbits(128):032x}{random.choice(['.jpg', '-12.pdf'])}" for _ in range(11)]
        text = ",".join(some := names[: random.randint(1, 10)])
        assert [file.name for file in files_in(text)] == some
        place = random.randrange(len(text) + 1)
        spoilt = text[:place] + random.choice(' \n/"<,٣') + text[place:]
        assert files_in(spoilt) == files_in(f"{text},{some[0]}") == files_in(",".join(names)) == ()


def test_a_named_file_awaits_a_person_who_sees_every_page(cast, student):
    photograph, document = student.upload(picture()), student.upload(pdf(2))
    student.save(photograph, document)
    student.submit()
    page = inspected(cast, student)
    assert (student.answer.status, Attempt.objects.get().state) == ("pending", AttemptState.AWAITING)
    for address in (f"{photograph}/", f"{document}/1/", f"{document}/2/"):
        assert f'<img src="/uploads/{address}"' in page


@pytest.mark.parametrize(("text", "status"), [("", "blank"), ("my sketch", "invalid")])
def test_an_answer_that_names_no_file_needs_no_person(cast, student, text, status):
    student.upload(picture())
    student.save(text)
    student.submit()
    inspected(cast, student)
    assert (student.answer.status, Attempt.objects.get().state) == (status, AttemptState.GRADED)


def test_an_answer_names_only_what_was_uploaded_for_it(cast, exam, student):
    earlier = student.upload(picture())
    student.submit()
    again = Sketcher(exam, cast.student)
    theirs, own = Sketcher(exam, cast.classmate).upload(picture()), again.upload(picture())
    assert again.save(own) == own
    for other in (theirs, earlier, f"upload-{'0' * 32}.jpg"):
        assert again.save(other) == again.save(own, other) == own
        again.client.post(again.attempt.get_absolute_url(), {"q1-sketch": other})
        assert again.answer.text == own


def test_an_answer_names_no_more_files_than_its_author_allows(student):
    names = [student.upload(picture(colour)) for colour in ("red", "blue", "green", "white")]
    assert student.save(*names) == ""
    assert student.save(*names[:3]) == ",".join(names[:3])


def test_practice_takes_no_file_and_says_so(cast, student):
    own_template(None, SKETCH.replace("T902", "T903"))
    name = student.upload(picture())
    student.submit()
    page = Sitting(student.client, "T903").check(d="1", sketch=name)
    assert "Nothing is uploaded here" in page
    assert PracticeAttempt.objects.get().typed == {"d": "1"}


def test_a_number_takes_no_file(student):
    student.url = reverse("uploads:add", args=[answer_of(student.attempt, "d").pk])
    assert student.send(picture()).status_code == 404


def test_a_file_sent_twice_is_stored_once(student):
    assert student.upload(picture()) == student.upload(picture())
    assert Upload.objects.count() == 1


@pytest.mark.parametrize(("field", "minutes"), [("deadline", -24 * 60 - 1), ("submitted_at", -1)])
@pytest.mark.parametrize("while_converting", [False, True])
def test_a_file_is_refused_once_handed_in_or_a_day_late(
    student, monkeypatch, settings, field, minutes, while_converting
):
    def end():
        Attempt.objects.update(**{field: minutes_from_now(minutes)})

    if while_converting:
        convert = storing.convert
        monkeypatch.setattr(storing, "convert", lambda folder: end() or convert(folder))
    else:
        end()
    reply = student.send(picture())
    assert (reply.status_code, Upload.objects.count(), list(settings.MEDIA_ROOT.rglob("*.*"))) == (409, 0, [])
    assert "closed before this file arrived" in reply.json()["error"]


def test_the_limit_of_size_includes_its_edge(student):
    content = picture(kind="JPEG").ljust(25_000_000, b"\0")
    assert student.send(content).status_code == 200
    reply = student.send(content + b"\0")
    assert (reply.status_code, reply.json()["error"]) == (413, "A file may have at most 25 MB.")


def fill(answer, count, at, size=1):
    rows = [{"name": f"{answer.pk}-{n}", "digest": str(n), "size": size, "at": at} for n in range(count)]
    Upload.objects.bulk_create(Upload(answer=answer, **row) for row in rows)


def test_an_answer_takes_forty_files_in_all(student):
    fill(student.answer, 39, minutes_from_now(-5000))
    assert student.send(picture()).status_code == 200
    assert "At most 40 files" in student.send(picture("blue")).json()["error"]


@pytest.mark.parametrize(("count", "size"), [(200, 1), (1, 500_000_000)])
def test_a_students_allowance_lasts_a_day_and_is_their_own(cast, exam, student, count, size):
    fill(answer_of(student.attempt, "d"), count, minutes_from_now(-23 * 60), size)
    assert "in 24 hours" in student.send(picture()).json()["error"]
    assert Sketcher(exam, cast.classmate).send(picture()).status_code == 200
    Upload.objects.update(at=minutes_from_now(-25 * 60))
    assert student.send(picture()).status_code == 200


def test_a_busy_process_turns_files_away_and_still_saves(student):
    name = student.upload(picture())
    with ExitStack() as others:
        for _ in range(2):
            others.enter_context(receiving.upload_slot())
        assert student.client.get(student.url).status_code == student.send(picture("blue")).status_code == 429
        assert student.save(name) == name
    assert student.client.get(student.url).status_code == 200


def test_a_file_that_stops_halfway_is_asked_for_again(student):
    half = {"wsgi.input": io.BytesIO(picture()[:50]), "CONTENT_TYPE": "application/octet-stream"}
    assert student.client.generic("POST", student.url, picture(), **half).status_code == 429


@pytest.mark.parametrize(
    ("content", "kind", "disposition"),
    [(picture(), "image/jpeg", "inline"), (pdf(), "application/pdf", "attachment")],
    ids=["picture", "pdf"],
)
def test_a_file_is_never_served_as_a_page(student, content, kind, disposition):
    reply = student.client.get(reverse("uploads:file", args=[student.upload(content)]))
    assert reply.getvalue()
    assert (reply["Content-Type"], reply["Content-Disposition"].split(";")[0]) == (kind, disposition)
    assert (reply["X-Content-Type-Options"], reply["Cache-Control"]) == ("nosniff", "no-store")
    assert "sandbox" in reply["Content-Security-Policy"]
