"""Finding something to practise, and looking back."""

from random import SystemRandom

from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from exercises.engine.glossary import topics
from exercises.lessons.loading import lesson_topics
from exercises.topics import topics_of
from omii.accounts.access import Request
from omii.exams.supervision.closures import Material
from omii.practice import mocks
from omii.practice.access import for_learners, for_readers_of
from omii.practice.learners import Who
from omii.practice.models import Outcome, PracticeAttemptQuerySet
from omii.practice.progress import by_topic, next_problem, progress_of
from omii.practice.session import PracticeSession
from omii.practice.variants import bank

PER_PAGE = 30


def _listed(who: Who) -> PracticeAttemptQuerySet:
    still_open = who.attempts.known().filter(version__template__in=bank(who.user))
    return still_open.select_related("version__template").defer("version__source", "version__filled")


@require_safe
@for_learners
def index(request: Request, who: Who) -> HttpResponse:
    mock, found, last = mocks.running(who, timezone.now()), progress_of(who), _listed(who).first()
    is_unfinished = last and not PracticeSession(last).is_finished
    context = {
        "topics": by_topic(found),
        "solved": sum(bool(progress.solved_at) for progress in found),
        "size": len(found),
        "mock": mock,
        "last": last if is_unfinished else None,
    }
    return render(request, "practice/index.html", context)


@require_safe
@for_learners
def topic(request: Request, who: Who, key: str) -> HttpResponse:
    found = by_topic(progress_of(who, key))
    if not found:
        raise Http404
    short, long = ([s for s in found[0].problems if s.template.has_parts == parts] for parts in (False, True))
    context = {"topic": found[0], "short": short, "long": long, "theory": progress_of(who, key, theory=True)}
    return render(request, "practice/topic.html", context)


@require_safe
@for_readers_of(Material.FORMULAS)
def formulas(request: Request, who: Who, key: str) -> HttpResponse:
    if not bank().filter(topic=key).exists():
        raise Http404
    if key not in lesson_topics():
        return redirect("practice:topic", key)  # A sheet is made from the topic's lesson.
    return render(request, "practice/formulas.html", {"key": key, "name": topics()[key]})


@require_safe
@for_learners
def following(request: Request, who: Who) -> HttpResponse:
    within, after = request.GET.get("topic", ""), request.GET.get("after", "")
    template = next_problem(
        who, SystemRandom(), timezone.now(), topic=within if within in topics_of(bank(who.user)) else "", after=after
    )
    return redirect("practice:problem", template.key) if template else redirect("practice:index")


@require_safe
@for_learners
def history(request: Request, who: Who) -> HttpResponse:
    only = request.GET.get("only", "")
    attempts = _listed(who).filter(outcome=only) if only in Outcome.values else _listed(who)
    page = Paginator(attempts, PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "practice/history.html", {"page": page, "only": only, "outcomes": Outcome.choices})
