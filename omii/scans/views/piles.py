"""Uploading a pile, and the page that says how far a test's scans have come."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from exercises import scanning
from exercises.scanning import refusals
from omii.accounts.access import Request, for_teachers
from omii.accounts.models import User
from omii.courses.staff import assistant_in
from omii.exams.models import Exam
from omii.jobs.queue import enqueue, worker_is_running
from omii.scans import receiving
from omii.scans.jobs import SAMPLE
from omii.scans.models import Page, PageState, Pile, PileState, ScannedSheet, SheetState
from omii.scans.reviewing import to_review
from omii.sheets.models import Sheet
from omii.site.refusals import RefusedError

LISTED = 300
"""The most rows of one list. Each says how many there are in all."""
NEED_A_DECISION = (SheetState.INCOMPLETE, SheetState.NAMELESS, SheetState.BLANK, SheetState.SECOND)
LIMITS = {
    "gigabytes": refusals.MAX_BYTES // 10**9,
    "pages": refusals.MAX_PAGES,
    "megapixels": refusals.MAX_PIXELS // 10**6,
}


def staffed(request: Request, exam_id: int) -> Exam:
    return get_object_or_404(Exam.objects.staffed_by(request.user), pk=exam_id)


@for_teachers
def overview(request: Request, exam_id: int) -> HttpResponse:
    exam = staffed(request, exam_id)
    has_sample = settings.DEMO and not assistant_in(exam.course, request.user)
    if request.method == "POST":
        if "sample" in request.POST and has_sample and scanning.is_installed():
            return redirect(enqueue(SAMPLE, {"exam_id": exam.pk}, by=request.user))
        _take_whole_files(request, exam)
        return redirect("scans:overview", exam.pk)
    progress = _progress(exam, request.user)
    if request.htmx:
        return render(request, "scans/_progress.html", progress) if progress else HttpResponseClientRefresh()
    context = {"exam": exam, "tab": "scans", "is_installed": scanning.is_installed(), "has_sample": has_sample}
    context |= {"limits": LIMITS, "days": settings.SCAN_DAYS, "part_bytes": receiving.PART_BYTES, "listed": LISTED}
    return render(request, "scans/overview.html", context | progress | _lists(exam, request.user))


def _take_whole_files(request: Request, exam: Exam) -> None:
    """Without JavaScript the files come in one request."""
    if not request.FILES:
        messages.error(request, _("Choose the scanned files first."))
    for file in request.FILES.getlist("files"):
        try:
            pile = receiving.begin(exam, file.name or "", file.size or 0, by=request.user, at=timezone.now())
            receiving.add_part(pile, 0, file.chunks())
        except RefusedError as cause:
            messages.error(request, str(cause))


@require_POST
@for_teachers
def begin(request: Request, exam_id: int) -> HttpResponse:
    exam, name = staffed(request, exam_id), request.POST.get("name", "")
    try:
        pile = receiving.begin(exam, name, _number(request.POST.get("size")), by=request.user, at=timezone.now())
    except RefusedError as cause:
        return JsonResponse({"error": str(cause)}, status=422)
    return JsonResponse({"url": reverse("scans:part", args=[pile.pk])})


@require_POST
@for_teachers
def part(request: Request, pile_id: int) -> HttpResponse:
    """Take one part of a file. The request's body is the file's bytes from `start` on."""
    pile = get_object_or_404(Pile.objects.reached_by(request.user), pk=pile_id, by=request.user)
    if request.content_type != "application/octet-stream":
        return JsonResponse({"error": _("Send the file itself, as application/octet-stream.")}, status=415)
    try:
        receiving.add_part(pile, _number(request.GET.get("start")), iter(lambda: request.read(1 << 20), b""))
    except RefusedError as cause:
        return JsonResponse({"error": str(cause)}, status=422)
    return JsonResponse({})


def _number(text: str | None) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 19 else -1


def _progress(exam: Exam, user: User) -> dict[str, Any]:
    """How far the reading has come, for the page to show. It is empty when nothing is being read."""
    piles = Pile.objects.reached_by(user).filter(exam=exam)
    busy = piles.filter(Q(state=PileState.READING) | Q(pages__state=PageState.WAITING))
    if not busy.exists():
        return {}
    done = Count("pk", filter=~Q(state=PageState.WAITING))
    counts = Page.objects.filter(pile__in=busy.values("pk")).aggregate(total=Count("pk"), done=done)
    return {"is_reading": True, "has_worker": worker_is_running(), **counts}


def _lists(exam: Exam, user: User) -> dict[str, Any]:
    piles = Pile.objects.reached_by(user).filter(exam=exam)
    pages = Page.objects.filter(pile__in=piles).select_related("pile")
    scanned = ScannedSheet.objects.reached_by(user).filter(batch__exam=exam).select_related("student")
    printed = Sheet.objects.reached_by(user).filter(batch__in=scanned.values("batch"), attempt=None)
    return {
        "printed": exam.batches.exists(),
        "piles": piles.annotate(count=Count("pages")).order_by("-pk"),
        "refused": piles.filter(state=PileState.REFUSED),
        "aside": pages.filter(state=PageState.ASIDE),
        "blank": pages.filter(state=PageState.BLANK),
        "doubles": pages.filter(state=PageState.DOUBLE).select_related("sheet"),
        "scanned": scanned,
        "marked": scanned.filter(state__in=[SheetState.MARKED, SheetState.TYPED]).count(),
        "undecided": scanned.filter(state__in=NEED_A_DECISION),
        "unseen": printed.exclude(code__in=ScannedSheet.objects.values("code")).defer("questions", "layout"),
        "boxes": to_review(user, exam).count(),
    }
