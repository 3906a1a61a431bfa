from collections.abc import Sequence

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.typesetting.paper import Heading
from omii.accounts.access import Request, for_teachers
from omii.sheets.codes import CodeError, read_sheet_code
from omii.sheets.drafts import discard_draft, draft_of, keep_as_draft, save_draft
from omii.sheets.forms import CodeForm, WriterForm
from omii.sheets.keys import with_present_keys
from omii.sheets.layouts import store_layouts
from omii.sheets.locks import lock_for_marking
from omii.sheets.marking import Place, mark_sheet, unmark_sheet
from omii.sheets.marking_page import STUDENT, MarkingPage, lines_of
from omii.sheets.models import Sheet
from omii.sheets.variants import papers_of, versions_of
from omii.site.answers.presenting import Control
from omii.site.answers.saving import Edit, edits_in, saved_reply, takes_edits, warn_of_clashes
from omii.site.refusals import RefusedError

MODES = ("type", "tick")


@require_safe
@for_teachers
def find(request: Request) -> HttpResponse:
    """Asks for a code, and shows the sheet that was marked last."""
    own = Sheet.objects.reached_by(request.user)
    form = CodeForm(request.GET if "code" in request.GET else None)
    if form.is_valid():
        if found := own.filter(code=form.cleaned_data["code"]).first():
            return redirect(found)
        form.add_error("code", _("No sheet of your students has this code."))
    form.fields["code"].widget.attrs["autofocus"] = True
    marked = request.GET.get("marked", "")
    last = own.filter(code=marked, attempt__isnull=False).first() if marked.isalnum() else None
    return render(request, "sheets/find.html", {"form": form, "last": last})


@for_teachers
def sheet(request: Request, code: str) -> HttpResponse:
    found = _own_sheet(request, code)
    mode = _mode(request)
    if request.method != "POST":
        page = MarkingPage(found, draft_of(found))
        return _marking_page(request, page, WriterForm(page, None, request.user), mode)
    if "discard" in request.POST:
        discard_draft(found)
        return redirect(f"{found.get_absolute_url()}?mode={mode}")
    edits = edits_in(request.POST, {name: name for name in MarkingPage(found).stored})
    with transaction.atomic():
        page, saved = save_draft(found, edits)
        form, lines = WriterForm(page, request.POST, request.user), lines_of(page.problems)
        unreadable = [line.place for line in lines if line.is_unreadable]
        if warn_of_clashes(request, saved) or not form.is_valid() or unreadable:
            return _marking_page(request, page, form, mode, unreadable)
        typed = {line.place: line.entry.typed for line in lines}
        ticks = {n.place: n.credit for n in lines if n.tick_name in page.draft and n.credit is not None}
        student = form.cleaned_data["student"].student
        mark_sheet(page.sheet, student, typed=typed, ticks=ticks, by=request.user, at=timezone.now())
        discard_draft(found)
    request.session["marking_mode"] = mode
    return redirect(f"{reverse('sheets:find')}?marked={found.code}")


def _mode(request: Request) -> str:
    """Whether the marker types or ticks: as they ask, or else as they did for their last sheet."""
    asked = (request.POST if request.method == "POST" else request.GET).get("mode")
    mode = asked or request.session.get("marking_mode", "")
    return mode if mode in MODES else MODES[0]


def _marking_page(
    request: Request, page: MarkingPage, form: WriterForm, mode: str, unreadable: Sequence[Place] = ()
) -> HttpResponse:
    writer = Control.by_name(form["student"].as_field_group(), STUDENT, page.student)
    context = {"page": page, "sheet": page.sheet, "exam": page.sheet.batch.exam, "form": form, "writer": writer}
    return render(
        request, "sheets/sheet.html", context | {"mode": "type" if unreadable else mode, "unreadable": unreadable}
    )


@require_POST
@for_teachers
def unmark(request: Request, code: str) -> HttpResponse:
    found = _own_sheet(request, code)
    try:
        with transaction.atomic():
            lock_for_marking(found)
            if request.POST.get("student") != str(found.attempt.student_id if found.attempt else ""):
                raise RefusedError(_("This sheet has changed since you opened it. Nothing was done."))
            page = MarkingPage(found, draft_of(found))
            unmark_sheet(found, by=request.user, at=timezone.now())
            keep_as_draft(found, page.work_of_markers)
    except RefusedError as cause:
        messages.error(request, str(cause))
    else:
        messages.success(request, _("The marks are taken back. The student has no grade from this sheet."))
    return redirect(found)


@for_teachers
@takes_edits
def save(request: Request, code: str, edits: list[Edit]) -> HttpResponse:
    return saved_reply(save_draft(_own_sheet(request, code), edits)[1])


@require_safe
@for_teachers
def reprint(request: Request, code: str, what: str) -> HttpResponse:
    """Send one sheet or its solutions as PDF. That is quick, so it needs no worker."""
    from exercises.typesetting.sheets import print_sheets, solutions_pdf  # Slow to load, and no other page needs it.

    found = _own_sheet(request, code)
    heading, versions = Heading(**found.batch.heading), versions_of(found.batch)
    papers = papers_of(found.batch, [found], versions)
    if what == "sheet":
        pdf, (layout,) = print_sheets(heading, papers)
        store_layouts({found.pk: layout})
    elif what == "solutions":
        pdf = solutions_pdf(heading, with_present_keys(found.batch, [found], papers, versions))
    else:
        raise Http404
    disposition = content_disposition_header(False, f"{found}-{what}.pdf")
    return HttpResponse(pdf, content_type="application/pdf", headers={"Content-Disposition": disposition})


def _own_sheet(request: Request, code: str) -> Sheet:
    try:
        return get_object_or_404(Sheet.objects.reached_by(request.user), code=read_sheet_code(code))
    except CodeError:
        raise Http404 from None
