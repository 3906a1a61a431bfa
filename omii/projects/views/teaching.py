"""A project's stages, its board, and one student's work, for teachers and their assistants."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.engine.problem import Problem
from exercises.engine.prose import Paragraph
from exercises.engine.question import part_title
from exercises.engine.variants import draw
from omii.accounts.access import Request, for_teachers
from omii.courses.staff import within_reach
from omii.exams.grading import try_to_mark
from omii.exams.models import Attempt, Exam, Kind
from omii.exams.results import class_of
from omii.exams.views.access import staffed, supervised, taught
from omii.exams.waiting import catch_up
from omii.projects.board import board_rows
from omii.projects.forms import DecisionForm, StagesForm
from omii.projects.going_back import decide, invalidated_by
from omii.projects.page import ProjectPage
from omii.projects.stages import problem_of, stages_of
from omii.site.refusals import RefusedError

PER_PAGE = 100
FILTERS = ("late", "stuck", "waiting")


def _problem(exam: Exam) -> Problem | None:
    if not exam.is_project:
        raise Http404
    return problem_of(exam)


def _titles(problem: Problem) -> dict[str, Paragraph]:
    """The title of each stage. A title may quote a given, so it is worded for a sample variant."""
    sample = draw(problem, "stages")
    return {letter: part_title(sample, letter, get_language()) for letter in problem.template.parts}


@for_teachers
def stages(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    if (problem := _problem(exam)) is None:
        return render(request, "projects/stages.html", {"exam": exam, "tab": "stages"})
    form = StagesForm(request.POST or None, exam, problem)
    if form.is_valid():
        form.save()
        messages.success(request, _("The changes are saved."))
        if form.edited and exam.attempts.marked().exists():
            messages.warning(request, _("Attempts already graded keep their marks until you regrade."))
            return redirect("exams:regrade", exam.pk)
        return redirect("projects:stages", exam.pk)
    titles = _titles(problem)
    rows = [(stage, titles[stage.letter], fields) for stage, fields in form.rows()]
    return render(request, "projects/stages.html", {"exam": exam, "tab": "stages", "form": form, "rows": rows})


@require_safe
@for_teachers
def board(request: Request, exam_id: int) -> HttpResponse:
    (exam, assistant), now = staffed(request, exam_id), timezone.now()
    problem = _problem(exam)
    catch_up(exam, now)
    listed, titles = (stages_of(exam, problem), _titles(problem)) if problem else ([], {})
    rows = board_rows(exam, listed, problem.steps if problem else {}, supervised(request, exam, assistant), now)
    found = {name: [row for row in rows if getattr(row, f"is_{name}")] for name in FILTERS}
    only = request.GET.get("only", "")
    context = {
        "exam": exam,
        "tab": "board",
        "stages": [(stage, titles[stage.letter]) for stage in listed],
        "page": Paginator(found.get(only, rows), PER_PAGE).get_page(request.GET.get("page")),
        "only": only if only in found else "",
        "counts": {"all": len(rows)} | {name: len(theirs) for name, theirs in found.items()},
        "groups": within_reach(class_of(exam), assistant).groups(),
    }
    return render(request, "projects/board.html", context)


@for_teachers
def student(request: Request, attempt_id: int) -> HttpResponse:
    """One student's project as they see it. A POST answers their request to go back."""
    attempts = Attempt.objects.reached_by(request.user).filter(exam__kind=Kind.PROJECT)
    attempt, now = get_object_or_404(attempts, pk=attempt_id), timezone.now()
    form = DecisionForm(request.POST or None)
    if form.is_valid():
        named = request.POST.get("request", "")
        asked = next((each for each in attempt.change_requests.all() if str(each.pk) == named), None)
        if asked is None:
            raise Http404
        grant = form.cleaned_data["decision"] == "grant"
        try:
            decide(asked, grant=grant, reply=form.cleaned_data["reply"], by=request.user, at=now)
            messages.success(request, _("The choice is open again.") if grant else _("The request is refused."))
        except RefusedError as cause:
            messages.error(request, str(cause))
        return redirect("projects:student", attempt.pk)
    attempt = try_to_mark(attempt.pk, at=now) or attempt
    page = ProjectPage(attempt, read_only=True)
    context = {"exam": attempt.exam, "tab": "board", "attempt": attempt, "page": page, "form": form}
    if asked := attempt.change_requests.filter(granted=None).first():
        choice = page.session.problem.steps[asked.key]
        context |= {"asked": asked, "choice": choice, "invalidated": invalidated_by(page.session, choice)}
    return render(request, "projects/student.html", context)
