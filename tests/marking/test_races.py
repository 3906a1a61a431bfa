"""Markers in real threads, each with a connection of its own."""

from functools import partial

import pytest
from django.utils import timezone

from omii.accounts.models import Role
from omii.exams.models import Answer, GradeChange
from omii.marking.answers import answers_to
from omii.marking.claims import claim_next
from tests.cast import client_for, enrol, person
from tests.marking.doing import change_item, essay_exam, essays, grade_of, item_for, mark, page_of, rubric_of, seen_on
from tests.threads import at_once

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def markers(cast):
    cast.course.teachers.add(*(made := [person(f"marker{n}", Role.TEACHER) for n in range(6)]))
    return made


def test_markers_who_start_together_each_get_an_answer_of_their_own(cast, markers):
    answers = essays(essay_exam(cast.course), enrol(cast.course, 5))
    rubric = rubric_of(answers[0])
    taken = at_once(
        *(
            partial(claim_next, marker, rubric, answers_to(rubric, rubric.exam, None), at=timezone.now())
            for marker in markers
        )
    )
    assert sorted(taken, key=lambda pk: pk or 0) == [None, *(answer.pk for answer in answers)]


def test_of_markers_who_save_one_answer_together_one_wins_and_the_rest_are_told(cast, markers):
    (answer,) = essays(essay_exam(cast.course), [cast.student])
    clients = [client_for(marker) for marker in markers]
    seen = seen_on(clients[0], page_of(answer))
    replies = at_once(*(partial(mark, client, answer, percent=10 * n, seen=seen) for n, client in enumerate(clients)))
    (winner,) = [n for n, reply in enumerate(replies) if reply.status_code == 302]
    assert sum("This changed while the page was open" in reply.text for reply in replies) == 5
    assert (Answer.objects.get(pk=answer.pk).manual_credit, GradeChange.objects.count()) == (winner / 10, 1)


def test_marks_saved_while_an_item_changes_all_end_at_its_new_value(cast, markers):
    answers = essays(essay_exam(cast.course), enrol(cast.course, 6))
    item = item_for(answers[0], "Undercut", 20)
    saves = [partial(mark, client_for(marker), answer, item) for marker, answer in zip(markers, answers, strict=True)]
    at_once(*saves, partial(change_item, client_for(cast.teacher), item, percent="100"))
    assert [grade_of(answer) for answer in answers] == [10] * 6
