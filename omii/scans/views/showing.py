"""Scanned pages and parts of them, for the staff who reach the student and for the student."""

import io
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Q
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.views.decorators.http import require_safe
from PIL import Image

from exercises.typesetting.page_layout import NAME_BOX, PAGE_HEIGHT, PAGE_WIDTH, Rectangle
from omii.accounts.access import Request, for_members, for_teachers
from omii.exams.models import Answer, Attempt
from omii.exams.supervision.closures import Material, closed_page
from omii.marking.appeals import sees_marks
from omii.scans.models import Page, PageState, Pile, Reading, ScannedSheet
from omii.scans.reviewing import readings_for
from omii.sheets.models import Sheet


@dataclass(frozen=True)
class MarkedBox:
    answer: Answer
    label: str
    area: Rectangle
    """The rectangle around the answer's printed boxes."""

    @property
    def percent(self) -> int:
        return round(100 * self.answer.earned)

    @property
    def outcome(self) -> str:
        return "awaiting" if self.answer.awaits_person else {0: "wrong", 100: "right"}.get(self.percent, "partial")

    @property
    def corner(self) -> tuple[float, float]:
        return self.area.x + self.area.width, self.area.y


@require_safe
@for_members
def marked_pages(request: Request, attempt_id: int) -> HttpResponse:
    reached = Attempt.objects.filter(Q(student=request.user) | Q(pk__in=Attempt.objects.reached_by(request.user)))
    attempt = get_object_or_404(reached.select_related("exam__course", "student"), pk=attempt_id)
    sheet = get_object_or_404(Sheet, attempt=attempt)
    is_own = attempt.student_id == request.user.pk
    if is_own and (closed := closed_page(request, Material.SOLUTIONS, of=attempt.exam)):
        return closed
    marks = sees_marks(attempt, timezone.now()) if is_own else attempt.is_marked
    pages = Page.objects.filter(sheet__code=sheet.code, state=PageState.READ).order_by("number")
    answers = Answer.objects.filter(question__attempt=attempt).select_related("question__version") if marks else []
    by_place = {(answer.question.position, answer.key): answer for answer in answers}
    shown = [
        (page, [_marked(sheet, each, by_place[each.position, each.key]) for each in page.readings.all() if marks])
        for page in pages.prefetch_related("readings")
    ]
    if not shown:
        raise Http404
    return render(request, "scans/marked.html", {"attempt": attempt, "pages": shown, "marks": marks, "is_own": is_own})


def _marked(sheet: Sheet, reading: Reading, answer: Answer) -> MarkedBox:
    assert sheet.layout
    boxes = [Rectangle(*box[4]) for box in sheet.layout["boxes"] if box[1:3] == [reading.position, reading.key]]
    left, top = min(box.x for box in boxes) - 0.8, min(box.y for box in boxes) - 0.8
    right, bottom = max(box.x + box.width for box in boxes) + 0.8, max(box.y + box.height for box in boxes) + 0.8
    return MarkedBox(answer, reading.label, Rectangle(left, top, right - left, bottom - top))


@require_safe
@for_members
def page_image(request: Request, page_id: int) -> HttpResponse:
    user = request.user
    own = Q(sheet__code__in=Sheet.objects.filter(attempt__student=user).values("code"))
    reached = Q(sheet__in=ScannedSheet.objects.reached_by(user)) | Q(sheet=None, pile__in=Pile.objects.reached_by(user))
    page = get_object_or_404(Page.objects.filter(own | reached).select_related("sheet", "pile__exam"), pk=page_id)
    is_own = page.sheet and page.sheet.student_id == user.pk
    return (closed_page(request, Material.SOLUTIONS, of=page.pile.exam) if is_own else None) or _picture(page)


@require_safe
@for_teachers
def crop(request: Request, reading_id: int) -> HttpResponse:
    reading = get_object_or_404(readings_for(request.user).select_related("page"), pk=reading_id)
    return _picture(reading.page, reading.found["area"])


@require_safe
@for_teachers
def name_box(request: Request, code: str) -> HttpResponse:
    pages = Page.objects.filter(sheet__in=ScannedSheet.objects.reached_by(request.user), state=PageState.READ)
    x, y, width, height = NAME_BOX
    return _picture(get_object_or_404(pages, sheet__code=code, number=1), (x - 3, y - 5, width + 6, height + 8))


def _picture(page: Page, area: Sequence[float] | None = None) -> HttpResponse:
    """Send a page's picture, or an area of it in millimetres. The site encoded it, so it holds nothing but pixels."""
    try:
        with page.image.open("rb") as file:
            content = file.read()
    except (FileNotFoundError, ValueError):
        raise Http404 from None
    if area:
        with Image.open(io.BytesIO(content)) as whole:
            (x, y, width, height), across, down = area, whole.width / PAGE_WIDTH, whole.height / PAGE_HEIGHT
            part = whole.crop((x * across, y * down, (x + width) * across, (y + height) * down))
        part.save(out := io.BytesIO(), "JPEG", quality=85)
        content = out.getvalue()
    # It is compressed already, and a stated encoding keeps the middleware from trying again.
    headers = {"Content-Encoding": "identity", "Cache-Control": "private, no-store"}
    return HttpResponse(content, content_type="image/jpeg", headers=headers)
