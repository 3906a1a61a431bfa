from datetime import timedelta

from django.conf import settings
from django.contrib import messages
from django.core.files.storage import default_storage
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from omii.accounts.access import Request, for_teachers
from omii.exams.views.access import taught
from omii.sheets import batches, printing
from omii.sheets.forms import CodeForm, OrderForm
from omii.sheets.models import Batch, Packing, Stage, State
from omii.sheets.rooms import rooms_of
from omii.sheets.variants import repeats_in
from omii.site.refusals import RefusedError

BATCHES_PER_PAGE = 20
SHEETS_PER_PAGE = 100
PATIENCE = timedelta(seconds=20)


@for_teachers
def overview(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    form = OrderForm(exam, request.POST if request.method == "POST" else None)
    if form.is_valid():
        site = settings.SITE_URL or request.build_absolute_uri("/").rstrip("/")
        try:
            return redirect(batches.order(exam, form.order(site[:300]), by=request.user, at=timezone.now()))
        except RefusedError as error:
            form.add_error(None, str(error))
    listed = exam.batches.annotate(marked=Count("sheets__attempt")).order_by("-pk")
    page = Paginator(listed, BATCHES_PER_PAGE).get_page(request.GET.get("page"))
    context = {"exam": exam, "tab": "sheets", "form": form, "code_form": CodeForm(), "page": page}
    return render(request, "sheets/overview.html", context)


@require_safe
@for_teachers
def batch(request: Request, batch_id: int) -> HttpResponse:
    found = get_object_or_404(Batch.objects.taught_by(request.user), pk=batch_id)
    context: dict[str, object] = {"exam": found.exam, "tab": "sheets", "batch": found}
    if found.state == State.PRINTING:
        context |= _progress(found)
        return render(request, "sheets/_progress.html" if request.htmx else "sheets/batch.html", context)
    if request.htmx:
        return HttpResponseClientRefresh()
    sheets = found.sheets.filter(questions__isnull=False).defer("questions", "layout")
    page = Paginator(sheets.select_related("attempt__student", "attempt__exam__course"), SHEETS_PER_PAGE)
    context |= {"page": page.get_page(request.GET.get("page")), "packings": Packing.choices}
    context |= {
        "rooms": [room for room in rooms_of(found) if room.file_name in found.files],
        "repeats": repeats_in(found),
        "has_moved": found.sheets.filter(has_moved=True).exists(),
        "unmarkings": found.unmarkings.select_related("student", "by")[:SHEETS_PER_PAGE],
    }
    return render(request, "sheets/batch.html", context | {"problem_met": printing.problem_met(found)})


@require_POST
@for_teachers
def change(request: Request, batch_id: int) -> HttpResponse:
    found = get_object_or_404(Batch.objects.taught_by(request.user), pk=batch_id)
    action, packing = request.POST.get("do"), request.POST.get("packing", "")
    try:
        if action == "cancel":
            batches.cancel(found.pk, at=timezone.now())
        elif action == "again":
            batches.print_again(found.pk, packing if packing in Packing.values else found.packing, at=timezone.now())
        elif action == "delete":
            batches.delete(found.pk)
            messages.success(request, _("The sheets are deleted."))
            return redirect("sheets:overview", found.exam_id)
    except RefusedError as error:
        messages.error(request, str(error))
    return redirect(found)


@require_safe
@for_teachers
def download(request: Request, batch_id: int, name: str) -> HttpResponseBase:
    found = get_object_or_404(Batch.objects.taught_by(request.user), pk=batch_id)
    if name not in found.files:
        raise Http404
    try:
        file = default_storage.open(found.files[name])
    except FileNotFoundError:
        messages.error(request, _("That file is no longer on the server. Prepare the same sheets again."))
        return redirect(found)
    response = FileResponse(file, as_attachment=True, filename=f"{slugify(found.exam.title)[:60]}-{found.pk}-{name}")
    response["Content-Encoding"] = "identity"  # Or the web process would spend seconds compressing it again.
    return response


@require_safe
@for_teachers
def room_lists(request: Request, batch_id: int) -> HttpResponse:
    from omii.sheets.room_lists import room_lists_pdf  # The typesetter is slow to load.

    found = get_object_or_404(Batch.objects.taught_by(request.user), pk=batch_id)
    disposition = content_disposition_header(False, f"{slugify(found.exam.title)[:60]}-{found.pk}-rooms.pdf")
    pdf = room_lists_pdf(found)
    return HttpResponse(pdf, content_type="application/pdf", headers={"Content-Disposition": disposition})


def _progress(batch: Batch) -> dict[str, object]:
    pieces, now = list(batch.pieces.defer("files")), timezone.now()
    last_sign = max([batch.state_at, *(piece.held_until for piece in pieces if piece.held_until)])
    done = sum(piece.last - piece.first + 1 for piece in pieces if piece.done and piece.stage == Stage.SHEETS)
    return {"done": done, "stalled": now - last_sign > PATIENCE}
