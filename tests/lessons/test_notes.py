"""A course's own notes and files."""

from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from omii.exams.starting import start
from omii.lessons import notes
from omii.lessons.models import Note
from tests.cast import client_for, make_exam
from tests.uploads.sending import picture

LESSON = "/lessons/plain-bearings/"


def add(cast, content=None, **fields):
    data = {"topic": "plain-bearings", "title": "Seminar", "text": ""} | fields
    if content is not None:
        data["attachment"] = SimpleUploadedFile("board.jpg", content)
    return client_for(cast.teacher).post(f"/courses/{cast.course.pk}/notes/", data)


def test_a_note_is_shown_as_text_to_its_course_alone(cast, settings):
    settings.GUEST_PRACTICE = True
    assert add(cast, title="<i>Seminar", text="Bring <b>tables</b>.").status_code == 302
    for user in (cast.student, cast.teacher):
        page = client_for(user).get(LESSON).text
        assert "&lt;i&gt;Seminar" in page
        assert "Bring &lt;b&gt;tables&lt;/b&gt;." in page
    for user in (cast.outsider, cast.other_teacher, None):
        assert "Seminar" not in client_for(user).get(LESSON).text
    assert "Seminar" not in client_for(cast.student).get("/lessons/gear-forces/").text


def test_a_file_is_checked_served_inert_and_closed_by_an_exam(cast):
    add(cast, picture(), title='Tablă "1"')
    url = f"/notes/{Note.objects.get().pk}/file/"
    response = client_for(cast.student).get(url)
    assert b"".join(response.streaming_content)[:2] == b"\xff\xd8"
    assert response["Content-Disposition"] == 'inline; filename="tabla-1.jpg"'
    assert "sandbox" in response["Content-Security-Policy"]
    start(make_exam(cast.course, "T005", minutes=60), cast.student)
    assert client_for(cast.student).get(url).status_code == 403


@pytest.mark.parametrize(
    ("content", "text", "cause"),
    [
        (b"<html>", "Kept.", "neither a PDF nor a picture"),
        (None, "", "needs a text or a file"),
        (None, "x" * 20_001, "at most 20000 characters"),
    ],
    ids=["no picture", "nothing", "too long"],
)
def test_a_bad_note_is_refused_with_its_cause_and_what_was_typed(cast, content, text, cause):
    page = add(cast, content, text=text).text
    assert cause in page
    assert 'value="Seminar"' in page
    assert not Note.objects.exists()


def test_a_file_that_is_too_large_and_a_note_too_many_are_refused(cast, monkeypatch):
    monkeypatch.setattr(notes, "MAX_BYTES", 10)
    monkeypatch.setattr(notes, "MAX_NOTES", 1)
    assert "A file may have at most" in add(cast, picture()).text
    add(cast, text="First.")
    assert "A course has at most 1 notes" in add(cast, text="Second.").text
    assert Note.objects.count() == 1


def test_a_note_is_changed_and_deleted_with_its_file(cast, django_capture_on_commit_callbacks):
    add(cast, picture())
    note, client = Note.objects.get(), client_for(cast.teacher)
    client.post(f"/notes/{note.pk}/", {"topic": "gear-forces", "title": "Moved", "text": ""})
    assert "Moved" in client_for(cast.student).get("/lessons/gear-forces/").text
    assert Path(note.file.path).exists()
    with django_capture_on_commit_callbacks(execute=True):
        client.post(f"/notes/{note.pk}/delete/")
    assert not Note.objects.exists()
    assert not Path(note.file.path).exists()


def test_more_notes_cost_no_more_queries(cast):
    def counts():
        found = []
        for user, url in ((cast.student, LESSON), (cast.teacher, f"/courses/{cast.course.pk}/notes/")):
            client = client_for(user)
            with CaptureQueriesContext(connection) as queries:
                assert client.get(url).status_code == 200
            found.append(len(queries))
        return found

    add(cast, text="One.")
    with_one = counts()
    Note.objects.bulk_create(Note(course=cast.course, topic="plain-bearings", title=str(n)) for n in range(40))
    assert counts() == with_one
