"""What an activity can open: a test of the course, a lesson, or practice. Each has a key, such as `test:12`."""

import re
from dataclasses import dataclass

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.glossary import topics
from exercises.lessons.loading import lesson_topics
from omii.courses.models import Course
from omii.exams.models import Exam
from omii.lti.models import CopiedTest, Link


@dataclass(frozen=True)
class Target:
    key: str
    title: str
    exam: Exam | None = None
    url: str = ""
    """The page's address, for a target that is no test."""


def target_groups(course: Course) -> list[tuple[str, list[Target]]]:
    """All that the course's teachers can pick, under headings."""
    tests = [Target(f"test:{exam.pk}", exam.title, exam) for exam in course.exams.all()]
    return [(_("Tests"), tests), (_("Lessons"), _lessons()), (_("Practice"), _practice())]


def targets_of(course: Course) -> dict[str, Target]:
    return {target.key: target for _heading, targets in target_groups(course) for target in targets}


def pages() -> dict[str, Target]:
    """The targets that are no tests, by their keys."""
    return {target.key: target for target in (*_lessons(), *_practice())}


def _lessons() -> list[Target]:
    title, names = _("Lesson: %(topic)s"), _topic_names()
    return [
        Target(f"lesson:{key}", title % {"topic": names[key]}, url=reverse("lessons:lesson", args=[key]))
        for key in lesson_topics()
    ]


def _practice() -> list[Target]:
    title = _("Practice: %(topic)s")
    by_topic = [
        Target(f"practice:{key}", title % {"topic": name}, url=reverse("practice:topic", args=[key]))
        for key, name in _topic_names().items()
        if key != "other"
    ]
    return [Target("practice", _("Practice: all topics"), url=reverse("practice:index")), *by_topic]


def _topic_names() -> dict[str, str]:
    return {key: name(get_language()) for key, name in topics().items()}


def exam_and_copies(key: str) -> QuerySet[Exam]:
    """The test that a key names, its copies in other courses, and theirs."""
    named = re.fullmatch("test:([0-9]{1,18})", key)
    found = latest = {int(named[1])} if named else set()
    while latest := set(CopiedTest.objects.filter(original__in=latest).values_list("copy", flat=True)) - found:
        found = found | latest
    return Exam.objects.filter(pk__in=found)


def resolve_target(link: Link, course: Course) -> None:
    """Point an activity at what it asks for. A test of another course gives way to its copy here, or to nothing."""
    own = list(exam_and_copies(link.asked).filter(course=course))
    link.exam = next((exam for exam in own if f"test:{exam.pk}" == link.asked), own[0] if own else None)
    link.page = link.asked if link.asked in pages() else ""
