"""Fetching a test, and its students, for the pages of its teachers and assistants."""

from django.shortcuts import get_object_or_404

from omii.accounts.access import Request
from omii.courses.groups import in_groups
from omii.courses.models import Assistant, EnrolmentQuerySet
from omii.courses.staff import assistant_in, within_reach
from omii.exams.models import Exam
from omii.exams.results import class_of


def taught(request: Request, exam_id: int) -> Exam:
    return get_object_or_404(Exam.objects.taught_by(request.user), pk=exam_id)


def staffed(request: Request, exam_id: int) -> tuple[Exam, Assistant | None]:
    """The test, and the user's post if they only assist. The page must then keep to the students in their reach."""
    exam = get_object_or_404(Exam.objects.staffed_by(request.user), pk=exam_id)
    return exam, assistant_in(exam.course, request.user)


def supervised(request: Request, exam: Exam, assistant: Assistant | None) -> EnrolmentQuerySet:
    """The students within the user's reach, of the group that the address names if it names one."""
    everyone, group = within_reach(class_of(exam), assistant), request.GET.get("group", "")
    if not group.isprintable():
        return everyone.none()
    return everyone.filter(in_groups(group)) if group else everyone
