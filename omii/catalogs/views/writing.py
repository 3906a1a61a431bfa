"""Closing a session and amending its catalog, which only the course's own teachers do."""

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from omii.accounts.access import Request, for_teachers
from omii.catalogs.amending import amend_entry, amend_heading, in_gradebook
from omii.catalogs.closing import Listing, close_session, draft_of
from omii.catalogs.forms import SESSIONS, ClosingForm, EntryForm, HeadingForm
from omii.catalogs.models import Catalog, Entry
from omii.courses.models import Course
from omii.site.refusals import RefusedError


@for_teachers
def close(request: Request, course_id: int) -> HttpResponse:
    """Preview a session's catalog, and close it on a POST. For both, the address says who is listed."""
    course, now = get_object_or_404(Course.objects.taught_by(request.user), pk=course_id), timezone.now()
    groups, group = course.groups(), request.GET.get("group", "")
    if group and group not in groups:
        raise Http404
    listing = asked if (asked := request.GET.get("listing", "")) in Listing.values else Listing.USUAL
    draft = draft_of(course, listing, group, at=now)
    form = ClosingForm(request.POST or None, draft)
    if form.is_valid():
        try:
            catalog = close_session(
                Catalog(course=course, **form.heading()),
                previewed=request.POST.get("previewed", ""),
                listing=listing,
                group=group,
                left_out=form.left_out,
                despite_provisional=form.cleaned_data["despite_provisional"],
                by=request.user,
                at=now,
            )
        except RefusedError as cause:
            form.add_error(None, str(cause))
        else:
            messages.success(request, _("The session is closed. Its students now see their recorded grades."))
            return redirect(catalog)
    context = {
        "course": course,
        "tab": "catalogs",
        "draft": draft,
        "form": form,
        "groups": groups,
        "listings": Listing.choices if course.catalogs.exists() else [],
        "sessions": SESSIONS,
        "provisional": sum(line.provisional for line in draft.lines),
        "lowered": sum(line.lowers for line in draft.lines),
        "missed": any(line.verdict.absent and not line.in_gradebook.absent for line in draft.lines),
    }
    return render(request, "catalogs/close.html", context, status=400 if form.errors else 200)


@for_teachers
@transaction.atomic
def entry(request: Request, entry_id: int) -> HttpResponse:
    entries = Entry.objects.in_full().filter(catalog__course__teachers=request.user, holder__isnull=False)
    if request.method == "POST":
        # A colleague's amendment of the same line is then either seen by the form, or waits for this one.
        Entry.objects.select_for_update().filter(pk=entry_id).first()
    found, now = get_object_or_404(entries, pk=entry_id), timezone.now()
    catalog, gradebook = found.catalog, in_gradebook(found, at=now)
    is_offered = gradebook and not found.superseded and catalog.scale == catalog.course.scale
    form = EntryForm(request.POST or None, found, gradebook if gradebook and is_offered else found.verdict)
    if form.is_valid():
        try:
            amend_entry(found, form.verdict(), reason=form.cleaned_data["reason"], by=request.user, at=now)
        except RefusedError as cause:
            form.add_error(None, str(cause))
        else:
            return _amended(request, catalog)
    return _amending_page(request, catalog, form=form, entry=found, gradebook=gradebook)


@for_teachers
def heading(request: Request, catalog_id: int) -> HttpResponse:
    catalog = get_object_or_404(Catalog, pk=catalog_id, course__teachers=request.user)
    form = HeadingForm(request.POST or None, catalog)
    if form.is_valid():
        edited = {name: value for name, value in form.heading().items() if name in form.edited}
        try:
            amend_heading(catalog, edited, reason=form.cleaned_data["reason"], by=request.user, at=timezone.now())
        except RefusedError as cause:
            form.add_error(None, str(cause))
        else:
            return _amended(request, catalog)
    return _amending_page(request, catalog, form=form, sessions=SESSIONS)


def _amended(request: Request, catalog: Catalog) -> HttpResponse:
    messages.success(request, _("The catalog is amended. Print it again for signing."))
    return redirect(catalog)


def _amending_page(request: Request, catalog: Catalog, **context: object) -> HttpResponse:
    return render(
        request, "catalogs/amend.html", {"course": catalog.course, "tab": "catalogs", "catalog": catalog, **context}
    )
