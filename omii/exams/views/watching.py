"""A test's live results, and the page of one attempt, for teachers and their assistants."""

from collections.abc import Iterator, Sequence

from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from exercises.engine.errors import EngineError
from omii.accounts.access import Request, for_teachers
from omii.courses.models import Assistant
from omii.courses.staff import within_reach
from omii.exams.attempt_pages import QuestionPage, pages_of
from omii.exams.audience import is_sat_on_paper
from omii.exams.grading import try_to_mark
from omii.exams.live_results import rows_of, totals_of
from omii.exams.models import Attempt, Exam, Save
from omii.exams.results import class_of
from omii.exams.schedule import has_closed_for_all, is_overdue, shows_solutions
from omii.exams.submitting import end_overdue
from omii.exams.supervision.log import devices_in, log_of
from omii.exams.views.access import staffed, supervised
from omii.exams.waiting import catch_up

PER_PAGE = 100


@require_safe
@for_teachers
def results(request: Request, exam_id: int) -> HttpResponse:
    (exam, assistant), now = staffed(request, exam_id), timezone.now()
    catch_up(exam, now)
    everyone = supervised(request, exam, assistant)
    page = Paginator(everyone.found_by(request.GET.get("q", "")), PER_PAGE).get_page(request.GET.get("page"))
    on_paper = is_sat_on_paper(exam, exam.attempts.filter(on_paper=True).exists())
    # The whole test's totals also count the students who have since left the course.
    theirs = Q(student__in=everyone.values("student")) if assistant or request.GET.get("group") else Q()
    totals, closed = totals_of(exam.attempts.filter(theirs)), has_closed_for_all(exam, now)
    context = {
        "exam": exam,
        "tab": "results",
        "page": page,
        "rows": rows_of(exam, list(page), on_paper=on_paper, at=now),
        "size": everyone.count(),
        "closed": closed,
        "now": now,
        # A withdrawn test takes nobody new, but those who have started work on.
        "is_live": (exam.assigned and not closed) or any(totals[name] for name in ("working", "paused", "waiting")),
        "has_room": not on_paper and (exam.assigned or any(totals.values())),
        "announcement": exam.announcements.filter(students__in=everyone.values("student")).last(),
        "on_paper": on_paper,
        "devices": devices_in(exam, request.user, now),
        "released": shows_solutions(exam, now),
        **totals,
    }
    if request.htmx:
        return render(request, "exams/_live.html", context)
    groups = within_reach(class_of(exam), assistant).groups()
    return render(request, "exams/results.html", context | {"groups": groups, "codes": _codes(exam, groups, assistant)})


def _codes(exam: Exam, groups: Sequence[str], assistant: Assistant | None) -> list[tuple[str, str]]:
    """The access codes that the user may tell in a room, each with its group. The test's own has none."""
    windows = [each for each in exam.group_windows.exclude(access_code="") if not assistant or each.group in groups]
    codes = [(each.group, each.access_code) for each in windows]
    return [*codes, ("", exam.access_code)] if exam.access_code else codes


@require_safe
@for_teachers
def inspect(request: Request, attempt_id: int) -> HttpResponse:
    attempt, now = get_object_or_404(Attempt.objects.reached_by(request.user), pk=attempt_id), timezone.now()
    if not attempt.is_marked:
        if is_overdue(attempt, now):
            end_overdue([attempt.pk], at=now)
        # This also tries an attempt that the worker has given up on.
        attempt = try_to_mark(attempt.pk, at=now) or get_object_or_404(Attempt, pk=attempt.pk)
    try:
        pages = pages_of(attempt, marks=attempt.is_marked, solutions=True)
    except EngineError:
        pages = []  # The problems cannot be solved, but the history still shows what was typed.
    context = {
        "attempt": attempt,
        "exam": attempt.exam,
        "pages": pages,
        "devices": log_of(attempt),
        "saves": list(_history(attempt, pages)),
        "clock_changes": attempt.clock_changes.select_related("by"),
        "now": now,
        "changes": attempt.changes.select_related("by", "attempt__student"),
    }
    return render(request, "exams/inspect.html", context)


def _history(attempt: Attempt, pages: Sequence[QuestionPage]) -> Iterator[tuple[Save, str, str]]:
    """Each save with its text in words, and spelt out as well where it holds a character that cannot be seen."""
    solutions = {page.question.pk: page.question.solution() for page in pages}
    saves = Save.objects.filter(answer__question__attempt=attempt).select_related("answer__question")
    for save in saves.prefetch_related("answer__question__version"):
        text = save.answer.in_words(save.text, solutions.get(save.answer.question_id))
        yield save, text, "" if save.text.replace("\n", " ").isprintable() else ascii(save.text)[1:-1]
