"""What the demo's home page suggests to each role."""

from django.urls import reverse
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.courses.models import Course
from omii.sample import titles


def pointers_for(user: User) -> list[tuple[str, str]]:
    """Each suggestion with its address. One whose test the visitor has renamed or deleted is left out."""
    if not (course := Course.objects.filter(code=titles.COURSE).first()):
        return []
    tests = dict(course.exams.values_list("title", "pk"))

    def at_test(route: str, title: str) -> str:
        return reverse(route, args=[tests[title]]) if title in tests else ""

    essays = (_("Mark the waiting essays with a rubric"), at_test("marking:overview", titles.ESSAY_TEST))
    room = (_("Watch an exam room, and give it more time"), at_test("exams:results", titles.OPEN_EXAM))
    grades = (_("See how the final grades are made"), reverse("reports:gradebook", args=[course.pk]))
    if user.is_admin:
        found = [
            (_("Make an account for a teacher"), reverse("accounts:new_user")),
            (_("Export the whole faculty's grades"), reverse("reports:site_export")),
            (_("See who changed a grade, and why"), reverse("reports:changes")),
        ]
    elif user.username == "teacher":
        found = [
            (_("Set a quiz of ten problems in a minute"), reverse("exams:new", args=[course.pk])),
            (_("See which slips the class makes most"), at_test("reports:statistics", titles.FIRST_TEST)),
            essays,
            room,
            (_("Have a scanned pile of sheets marked"), at_test("scans:overview", titles.PAPER_EXAM)),
            (_("Follow the reducer projects, stage by stage"), at_test("projects:board", titles.PROJECT)),
            grades,
        ]
    elif user.can_teach:
        found = [essays, room, grades]
    else:
        found = [
            (_("Read a lesson, and move its drawings"), reverse("lessons:lesson", args=["belts"])),
            (_("Practise, and be told your likely slip"), reverse("practice:index")),
            (_("Check your homework answer by answer"), at_test("exams:cover", titles.CHECKED_HOMEWORK)),
            (_("Sit an exam with numbers of your own"), at_test("exams:cover", titles.OPEN_EXAM)),
            (_("Go on designing your reducer"), at_test("exams:cover", titles.PROJECT)),
            (_("See how your final grade stands"), reverse("reports:own")),
        ]
    return [(words, address) for words, address in found if address]
