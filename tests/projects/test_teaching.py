"""Setting a project, and watching a class do it."""

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.exams.building import copy_exam
from omii.exams.models import Attempt, Exam
from omii.grades.models import Preset
from omii.grades.schemes import preset_of_kind
from omii.projects.board import board_rows
from omii.projects.models import Stage
from omii.projects.stages import problem_of, stages_of
from tests.authoring.made import drafted, published
from tests.cast import FORCE, assistant_of, client_for, enrol, minutes_from_now, own_template
from tests.practice.doing import text_of
from tests.projects.doing import FIRST, WHEEL, Designer, project

DAY = 24 * 60


def new_project(cast, teacher):
    teacher.post(reverse("exams:new", args=[cast.course.pk]), {"title": "Mine", "kind": "project"})
    return Exam.objects.get()


def test_a_teacher_makes_a_project_of_their_own_problem_and_sets_its_stages(cast):
    teacher = client_for(cast.teacher)
    # The editor's check refuses a choice that leads nowhere, so the smallest wheels are ruled out here.
    exam, template = new_project(cast, teacher), published(drafted(cast.teacher, WHEEL.replace("<= 3000", "<= 2400")))
    url = teacher.post(reverse("exams:add", args=[exam.pk]), {"problem": template.key}).url
    sent = {"points-a": "2,5", "points-b": 4, "points-c": 3, "due_at-a": "2030-03-02T10:00"}
    assert "cannot be due before" in teacher.post(url, sent | {"due_at-b": "2030-03-01T10:00"}).text
    teacher.post(url, sent)
    assert float(exam.items.get().points) == 9.5
    copied = copy_exam(exam, cast.course).stages.all()
    assert [(float(stage.points), stage.due_at) for stage in copied] == [(2.5, None), (4, None), (3, None)]
    assert preset_of_kind(exam) == Preset.PROJECT
    assert teacher.post(reverse("exams:settings", args=[exam.pk]), {"kind": "exam"}).status_code == 200
    assert Exam.objects.get(pk=exam.pk).is_project


def test_a_problem_without_parts_and_a_second_problem_are_refused(cast):
    teacher = client_for(cast.teacher)
    url = reverse("exams:add", args=[new_project(cast, teacher).pk])
    short, long = (own_template(cast.teacher, source).key for source in (FORCE, WHEEL))
    refused = [
        "one problem, whose parts" in teacher.post(url, {"problem": key}, follow=True).text
        for key in (short, long, long)
    ]
    assert refused == [True, False, True]


def board(user, exam, **query):
    page = client_for(user).get(reverse("projects:board", args=[exam.pk]), query).text
    return text_of(page.partition("<tbody>")[2].partition("</tbody>")[0])


def test_the_board_says_who_is_late_stuck_or_waiting(cast):
    exam, (idle, absent) = project(cast), enrol(cast.course, 2)
    Stage.objects.create(exam=exam, letter="a", points=2, due_at=minutes_from_now(-60))
    Designer(exam, cast.student).up_to_approval()
    stuck = Designer(exam, cast.classmate)
    stuck.check("a", **FIRST)
    for text in "12":
        stuck.check("b", Ft=text)
    Designer(exam, idle)
    Attempt.objects.filter(student=idle).update(started_at=minutes_from_now(-14 * DAY - 1))
    assert "Classmate" not in board(cast.teacher, exam, only="stuck")
    stuck.check("b", Ft="3")

    def names(only):
        listed = board(cast.teacher, exam, only=only)
        return [user for user in (cast.student, cast.classmate, idle, absent) if str(user) in listed]

    assert (names("late"), names("stuck"), names("waiting")) == ([idle, absent], [cast.classmate, idle], [cast.student])
    assert "Tangential force F t : 3 wrong tries" in board(cast.teacher, exam)
    theirs = board(assistant_of(cast.course, "1-1"), exam)
    assert ("Student" in theirs, "Classmate" in theirs) == (True, False)


@pytest.mark.parametrize("size", [1, 5])
def test_the_board_takes_the_same_queries_for_any_class(cast, size, django_assert_num_queries):
    exam = project(cast)
    for student in enrol(cast.course, size):
        Designer(exam, student)
    stages, everyone = stages_of(exam, problem_of(exam)), cast.course.enrolments.select_related("student")
    with django_assert_num_queries(7):
        rows = board_rows(exam, stages, {}, everyone, timezone.now())
        assert sum(bool(row.attempt and row.attempt.grade is None and not row.is_late) for row in rows) == size


def test_an_assistant_approves_and_consents_for_their_own_group_only(cast):
    tab = Designer(project(cast), cast.student).up_to_approval()
    theirs, other = assistant_of(cast.course, "1-1"), assistant_of(cast.course, "1-2")
    tab.is_marked(other, 100)
    assert tab.points is None
    tab.is_marked(theirs, 100)
    assert tab.points == 6
    tab.ask("code")
    tab.is_answered(other, "grant")
    assert tab.points == 6
    tab.is_answered(theirs, "grant")
    assert tab.fields == ["code"]
