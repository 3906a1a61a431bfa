"""A result page's messages agree with the marks that are stored, whatever rules gave them."""

from django.utils import translation

from omii.exams.attempt_pages import pages_of
from omii.exams.models import Answer, Attempt
from tests.cast import make_exam, own_template, sit
from tests.exams.samples import SUMS


def shown(attempt):
    with translation.override("en"):
        (page,) = pages_of(Attempt.objects.get(pk=attempt.pk), marks=True)
    return page.shown.marks


def test_withholding_is_mentioned_only_where_the_stored_marks_withheld(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, SUMS))
    attempt = sit(exam, cast.student, {"x": "171", "y": "523", "z": "694", "w": "695"})
    assert "earns no points" in shown(attempt)["z"].message

    Answer.objects.filter(key="z").update(status="follow_through", credit=1)
    marks = shown(attempt)
    assert (marks["z"].credit, marks["w"].credit) == (1, 0)
    assert "Worked correctly" in marks["z"].message
    assert marks["w"].message == ""
