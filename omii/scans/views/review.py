"""What a person decides: the text of a doubtful box, the student of a sheet, and the sheet of a page."""

from dataclasses import dataclass

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.scanning.results import Doubt
from omii.accounts.access import Request, for_teachers
from omii.scans import reviewing
from omii.scans.forms import PickForm, StudentForm
from omii.scans.models import Page, PageState, Pile, Reading, ScannedSheet, SheetState
from omii.scans.views.piles import NEED_A_DECISION, staffed
from omii.sheets.models import Sheet
from omii.site.refusals import RefusedError

PIXELS_PER_MM = 6
LARGEST_NUMBER_CROP = (125, 32)
"""A width and a height in millimetres. A larger crop holds a formula or a diagram, and gets the page's whole width."""


@dataclass(frozen=True)
class Box:
    """A reading as the reviewer sees it. Neither the key nor whether the answer is right is shown."""

    reading: Reading
    text: str
    error: str = ""
    unreadable: str = ""
    """A text that the reviewer has been warned about, and may now keep."""
    is_saved: bool = False

    @property
    def ticked(self) -> list[str]:
        return self.text.split(",")

    @property
    def doubts(self) -> list[str]:
        return [Doubt(doubt).words(get_language()) for doubt in self.reading.found["doubts"]]

    @property
    def size(self) -> list[int]:
        return [round(length * PIXELS_PER_MM) for length in self.reading.found["area"][2:]]

    @property
    def is_large(self) -> bool:
        return any(
            length > most for length, most in zip(self.reading.found["area"][2:], LARGEST_NUMBER_CROP, strict=True)
        )


@require_safe
@for_teachers
def boxes(request: Request, exam_id: int) -> HttpResponse:
    exam = staffed(request, exam_id)
    taken = reviewing.take_boxes(request.user, exam, at=timezone.now(), from_others="all" in request.GET)
    context = {
        "boxes": [Box(each, each.text) for each in taken],
        "left": reviewing.to_review(request.user, exam).count(),
    }
    return render(request, "scans/review.html", context | {"exam": exam})


@for_teachers
def box(request: Request, reading_id: int) -> HttpResponse:
    readings = reviewing.readings_for(request.user).select_related("page__sheet", "page__pile__exam")
    reading = get_object_or_404(readings, pk=reading_id)
    shown = _checked(request, reading) if "seen" in request.POST else Box(reading, reading.text)
    if request.htmx:
        return render(request, "scans/_box.html", {"box": shown})
    if shown.is_saved:
        return redirect("scans:review", reading.page.pile.exam_id)
    context = {"exam": reading.page.pile.exam, "boxes": [shown], "left": 1}
    return render(request, "scans/review.html", context, status=422 if shown.error else 200)


def _checked(request: Request, reading: Reading) -> Box:
    text = ",".join(request.POST.getlist("text"))
    if text != request.POST.get("unreadable") and (cause := reviewing.why_unreadable(reading, text)):
        advice = _("Correct it, or confirm again if the student wrote just that.")
        return Box(reading, text, f"{cause} {advice}", unreadable=text)
    try:
        reviewing.check(reading, text, seen=request.POST["seen"], by=request.user, at=timezone.now())
    except RefusedError as cause:
        return Box(reading, reading.text, str(cause))
    return Box(reading, reading.text, is_saved=True)


@for_teachers
def sheet(request: Request, code: str) -> HttpResponse:
    own = ScannedSheet.objects.reached_by(request.user).select_related("batch__exam__course", "student")
    scanned = get_object_or_404(own, code=code)
    exam, asked = scanned.batch.exam, request.POST.get("do")
    form = StudentForm(exam, request.user, request.POST if asked == "student" else None, scanned.student_id)
    if asked in ("count", "leave") or form.is_valid():
        student, seen = form.cleaned_data["student"].student if form.is_bound else None, request.POST.get("seen", "")
        # Choosing the same student again says nothing about the sheet's other troubles.
        if student is None or student.pk != scanned.student_id:
            try:
                reviewing.decide(
                    scanned, seen, counts=asked != "leave", student=student, by=request.user, at=timezone.now()
                )
            except RefusedError as cause:
                messages.error(request, str(cause))
                return redirect(scanned)
        if scanned.state in NEED_A_DECISION:
            return redirect(scanned)
        messages.success(request, f"{scanned} {scanned.student or ''}: {scanned.get_state_display()}.")
        following = own.filter(batch__exam=exam, state__in=NEED_A_DECISION).first()
        return redirect(following) if following else redirect("scans:overview", exam.pk)
    context = {
        "exam": exam,
        "scanned": scanned,
        "printed": Sheet.objects.defer("questions", "layout").get(code=code),
        "form": form,
        "is_settled": scanned.state in (SheetState.MARKED, SheetState.TYPED),
        "pages": scanned.pages.filter(state=PageState.READ).order_by("number"),
    }
    return render(request, "scans/sheet.html", context)


@for_teachers
def page_aside(request: Request, page_id: int) -> HttpResponse:
    pages = Page.objects.filter(pile__in=Pile.objects.reached_by(request.user)).select_related("pile__exam")
    page = get_object_or_404(pages, pk=page_id)
    exam = page.pile.exam
    form = PickForm(exam, request.user, request.POST if "code" in request.POST and page.image else None)
    if page.state == PageState.ASIDE and "dismiss" not in request.POST and not form.is_valid():
        return render(request, "scans/page.html", {"exam": exam, "page": page, "form": form})
    try:
        if "dismiss" in request.POST:
            reviewing.dismiss(page)
        elif form.is_valid():
            reviewing.pick(page, form.cleaned_data["code"], form.cleaned_data["number"])
    except RefusedError as cause:
        messages.error(request, str(cause))
    return redirect("scans:overview", exam.pk)
