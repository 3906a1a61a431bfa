"""The list of lessons, and a lesson."""

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import get_language
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from exercises.engine.glossary import topics
from exercises.lessons.loading import lesson_of, lesson_topics
from omii.accounts.access import Request
from omii.courses.models import Course
from omii.exams.supervision.closures import Material, closure_for
from omii.lessons.models import Note
from omii.lessons.page import answered, lesson_context
from omii.practice.access import for_readers_of
from omii.practice.learners import Who


@require_safe
@for_readers_of(Material.LESSONS)
def index(request: Request, who: Who) -> HttpResponse:
    lessons = [(topics()[topic], lesson_of(topic)) for topic in lesson_topics()]
    return render(request, "lessons/index.html", {"lessons": lessons})


@require_safe
@vary_on_headers("HX-Request")
@for_readers_of(Material.LESSONS)
def lesson(request: Request, who: Who, topic: str) -> HttpResponse:
    """A lesson, or for htmx only the part that changed. Controls and quick checks store nothing, so they use GET."""
    if topic not in lesson_topics():
        raise Http404
    # An exam that leaves the lessons open does not open their checks, whose questions it may be asking.
    may_check = "part" in request.GET and not closure_for(who.user, Material.PRACTICE, timezone.now())
    changed = answered(topic, request.GET, timezone.now(), alone=bool(request.htmx), may_check=may_check)
    if request.htmx and changed:
        return HttpResponse(*changed.values())
    context = lesson_context(topic, get_language(), changed)
    if who.user:
        notes = Note.objects.visible_to(who.user).filter(topic=topic, course__archived=False)
        context["notes"] = notes.select_related("course").order_by("course", "pk")
        context["taught"] = Course.objects.taught_by(who.user).filter(archived=False) if who.user.can_teach else ()
    return render(request, "lessons/lesson.html", context)
