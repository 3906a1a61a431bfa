"""The teacher's switch for answers that are calculations."""

import pytest
from django.urls import reverse

from omii.exams.models import Exam
from omii.exams.starting import start
from tests.cast import RIGHT, answer_of, client_for, make_exam, sit
from tests.site.posting import browser_for, form_on


@pytest.mark.parametrize(("allowed", "said", "grade"), [(True, "Read as 1250", 10), (False, "as one number", 7)])
def test_the_field_says_what_the_marking_then_does(cast, allowed, said, grade):
    exam, client = make_exam(cast.course, calculations=allowed), client_for(cast.student)
    attempt = start(exam, cast.student)
    url = attempt.get_absolute_url()
    edit = {"id": answer_of(attempt, "Ft").pk, "text": "2*50000/80", "base": 0, "writer": "tab", "sequence": 1}
    reply = client.post(f"{url}save/", {"edits": [edit]}, content_type="application/json").json()
    assert said in reply["answers"][0]["reading"]["message"]
    assert said in client.get(url).text
    assert (said in client.get(f"{url}submit/").text) != allowed
    assert sit(exam, cast.student, {"d": "80", "T": "5·10^4"}).grade == grade


def test_working_shown_before_the_result_is_always_read(cast):
    exam = make_exam(cast.course, calculations=False)
    assert sit(exam, cast.student, RIGHT | {"Ft": "2*50000/80 = 1250"}).grade == 10


def test_the_settings_turn_calculations_off_and_a_program_that_does_not_know_the_switch_leaves_them_on(cast):
    url, teacher = reverse("exams:settings", args=[make_exam(cast.course).pk]), browser_for(cast.teacher)
    form = form_on(teacher, url, "Save")
    del form.fields["calculations"]
    assert form.send(teacher, seen=[], tries=2).status_code == 302
    assert Exam.objects.values_list("tries", "calculations").get() == (2, True)
    form.send(teacher)
    assert not Exam.objects.get().calculations
