"""A course's notes: kept by its teachers, and read by its people."""

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from exercises.engine.glossary import topics
from omii.accounts.access import Request, for_members, for_teachers
from omii.courses.models import Course
from omii.exams.supervision.closures import Material
from omii.lessons.models import Note
from omii.lessons.notes import EditNoteForm, NewNoteForm
from omii.practice.access import for_readers_of
from omii.practice.learners import Who
from omii.site.refusals import RefusedError
from omii.uploads.views import served


def _own(request: Request, pk: int) -> Note:
    return get_object_or_404(Note.objects.filter(course__in=Course.objects.taught_by(request.user)), pk=pk)


@require_http_methods(["GET", "HEAD", "POST"])
@for_teachers
def of_course(request: Request, course_id: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.taught_by(request.user), pk=course_id)
    sent = (request.POST, request.FILES) if request.method == "POST" else ()
    form = NewNoteForm(*sent, initial={"topic": request.GET.get("topic")})
    if form.is_valid():
        try:
            form.add_to(course)
        except RefusedError as cause:
            form.add_error(None, str(cause))
        else:
            messages.success(request, _("The note is added. Your students see it with the lesson."))
            return redirect("lessons:notes", course.pk)
    notes = sorted(course.notes.all(), key=lambda note: list(topics()).index(note.topic))
    return render(request, "lessons/notes.html", {"course": course, "tab": "practice", "form": form, "notes": notes})


@require_http_methods(["GET", "HEAD", "POST"])
@for_teachers
def edit(request: Request, pk: int) -> HttpResponse:
    note = _own(request, pk)
    form = EditNoteForm(request.POST if request.method == "POST" else None, instance=note)
    if form.is_valid():
        form.save()
        messages.success(request, _("The changes are saved."))
        return redirect("lessons:notes", note.course_id)
    return render(request, "lessons/note.html", {"course": note.course, "tab": "practice", "form": form, "note": note})


@require_POST
@for_teachers
def delete(request: Request, pk: int) -> HttpResponse:
    note = _own(request, pk)
    note.delete()
    messages.success(request, _("The note is deleted."))
    return redirect("lessons:notes", note.course_id)


@require_safe
@for_members
@for_readers_of(Material.LESSONS)
def file(request: Request, who: Who, pk: int) -> FileResponse:
    """A note's file, which an exam closes as it closes the lesson."""
    note = get_object_or_404(Note.objects.visible_to(request.user), pk=pk)
    if not note.file:
        raise Http404
    return served(note.file, slugify(note.title) or "note")
