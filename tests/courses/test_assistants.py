import pytest
from django.urls import reverse
from django.utils import timezone

from omii.accounts.models import Role
from omii.exams.models import Attempt
from omii.exams.starting import start, start_preview
from omii.grades.entering import address_of
from omii.marking.models import RubricItem
from omii.reports import exporting, jobs
from omii.reports.scope import Scope
from tests.cast import RIGHT, answer_of, client_for, make_exam, person, sit, type_in
from tests.marking.doing import essay_exam, essays, item_for
from tests.sheets.printed import printed


@pytest.fixture
def assistant(cast):
    """An assistant of group 1-1, which has the student but not the classmate."""
    user = person("assistant", Role.TEACHER)
    sent = {"user": user.pk, "groups": ["1-1"]}
    client_for(cast.teacher).post(reverse("courses:add_assistant", args=[cast.course.pk]), sent)
    return user


def opens(user, name, *args):
    return client_for(user).get(reverse(name, args=args)).status_code == 200


def test_the_reach_follows_the_groups_and_ends_with_the_post(cast, assistant):
    exam, teacher = make_exam(cast.course), client_for(cast.teacher)
    ours, theirs = (sit(exam, student, RIGHT).pk for student in (cast.student, cast.classmate))

    def reached():
        return [opens(assistant, "exams:inspect", attempt) for attempt in (ours, theirs)]

    assert reached() == [True, False]
    teacher.post(reverse("courses:assistant", args=[cast.course.pk, assistant.pk]), {"groups": ["1-2"]})
    assert reached() == [False, True]
    cast.student.enrolments.update(group="Laborator A, 1-2")
    assert reached() == [True, True]
    for _click in range(2):
        assert teacher.post(reverse("courses:remove_assistant", args=[cast.course.pk, assistant.pk])).status_code == 302
    assert reached() == [False, False]
    assert not opens(assistant, "courses:course", cast.course.pk)


def test_an_assistant_who_supervises_can_read_out_the_access_code(cast, assistant):
    exam = make_exam(cast.course, access_code="pinion7")
    assert "pinion7" in client_for(assistant).get(reverse("exams:results", args=[exam.pk])).text


def test_a_post_in_one_course_opens_nothing_of_the_same_student_in_another(cast, assistant):
    cast.other_course.enrolments.create(student=cast.student, group="1-1")
    assert not opens(assistant, "exams:inspect", sit(make_exam(cast.other_course, "T005"), cast.student).pk)


def test_nobody_is_both_teacher_and_assistant(cast, assistant):
    teacher, url = client_for(cast.teacher), reverse("courses:add_assistant", args=[cast.course.pk])
    for taken in (cast.teacher, assistant, cast.student):
        assert "not in the course yet" in teacher.post(url, {"user": taken.pk}).text
    teacher.post(reverse("courses:add_teacher", args=[cast.course.pk]), {"teacher": assistant.pk})
    assert not cast.course.assistants.exists()
    assert opens(assistant, "courses:settings", cast.course.pk)


def test_an_assistant_enters_grades_for_their_own_students_only(cast, assistant):
    column = cast.course.typed_columns.create(title="Lab")
    names = [address_of(column, student.pk) for student in (cast.student, cast.classmate)]
    sent = dict.fromkeys(names, "9") | {f"{name}-was": "0|" for name in names}
    page = client_for(assistant).post(reverse("grades:grid", args=[cast.course.pk]), sent, follow=True)
    assert list(column.grades.values_list("student", "text")) == [(cast.student.pk, "9.00")]
    assert "no longer in your list" in page.text


def test_an_assistant_adds_to_the_rubric_but_cannot_change_what_others_were_given(cast, assistant):
    exam = essay_exam(cast.course)
    essay, _other = essays(exam, [cast.student, cast.classmate])
    item = item_for(essay, "Names the undercut", 60)
    url, client = item.rubric.get_absolute_url(), client_for(assistant)
    for sent in ({"item": item.pk, "delete": "1"}, {"start": ""}):
        assert client.post(url, sent).status_code == 403
    client.post(url, {"new-text": "No sketch", "new-percent": "-10"})
    assert sorted(RubricItem.objects.values_list("text", flat=True)) == ["Names the undercut", "No sketch"]


def test_an_assistant_marks_the_papers_of_their_own_students_only(cast, assistant):
    sheets = printed(make_exam(cast.course), anonymous=1).sheets
    client, nameless = client_for(assistant), sheets.get(student=None)
    assert opens(assistant, "sheets:sheet", sheets.get(student=cast.student).code)
    assert not opens(assistant, "sheets:sheet", sheets.get(student=cast.classmate).code)
    for writer in (cast.classmate, cast.student):
        client.post(nameless.get_absolute_url(), {"student": writer.pk, "q1-d": "80"})
    assert [attempt.student for attempt in Attempt.objects.all()] == [cast.student]
    cast.course.assistants.update(groups=["1-2"])
    assert not opens(assistant, "sheets:sheet", nameless.code)


def test_a_removed_teacher_loses_exports_and_previews(cast):
    exam, now = make_exam(cast.course), timezone.now()
    cast.course.teachers.add(cast.other_teacher)
    preview, colleagues = (start_preview(exam, each, at=now) for each in (cast.other_teacher, cast.teacher))
    export = jobs.queue(exporting.of_grades(Scope(cast.course.pk), "grades", "xlsx", by=cast.other_teacher, at=now))
    jobs.run(export.pk)
    pages = [("reports:export", export.pk), ("reports:download", export.pk), ("exams:attempt", preview.pk)]
    assert all(opens(cast.other_teacher, *page) for page in pages)
    client_for(cast.teacher).post(reverse("courses:remove_teacher", args=[cast.course.pk, cast.other_teacher.pk]))
    assert not any(opens(cast.other_teacher, *page) for page in pages)
    listing = client_for(cast.other_teacher).get(reverse("reports:course_export", args=[cast.other_course.pk]))
    assert export.get_absolute_url() not in listing.text
    assert opens(cast.teacher, "exams:attempt", colleagues.pk)


def test_a_removed_student_cannot_go_on_and_keeps_what_was_saved(cast):
    exam = make_exam(cast.course)
    attempt, neighbours = start(exam, cast.student), start(exam, cast.classmate)
    type_in(attempt, {"d": "80"})
    client_for(cast.teacher).post(reverse("courses:remove", args=[cast.student.enrolments.get().pk]))
    client_for(cast.student).post(attempt.get_absolute_url(), {"q1-d": "81"})
    assert answer_of(attempt, "d").text == "80"
    assert list(Attempt.objects.filter(submitted_at=None)) == [neighbours]
