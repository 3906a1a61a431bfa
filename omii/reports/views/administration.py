"""The admin's logs, and a student's personal data."""

from contextlib import suppress
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q, QuerySet
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_safe

from omii.accounts.access import Request, for_admins
from omii.accounts.models import AccountChange, Deed, Role, User
from omii.accounts.names import matching
from omii.exams.models import GradeChange
from omii.reports import personal
from omii.reports.forms import EraseForm
from omii.reports.models import Content, Event, Export, Format
from omii.reports.views.exports import logged_download
from omii.site.refusals import RefusedError

PER_PAGE = 50
_ALIKE_DEEDS: dict[str | None, list[Deed]] = {
    Deed.RESET: [Deed.RESET, Deed.RESET_BY_LINK, Deed.RECOVERED],
    Deed.ROLE: [Deed.ROLE, Deed.PLATFORM_ROLE, Deed.STAFF_ROLE, Deed.PLATFORM_STAFF_ROLE],
    Deed.STAFF_ROLE: [Deed.STAFF_ROLE, Deed.PLATFORM_STAFF_ROLE],
}
"""What each filter of the log shows. Somebody who looks for resets or changes of role wants every kind of them."""


def _log(
    request: Request, name: str, lines: QuerySet[Any], people: list[str], text: str, **context: object
) -> HttpResponse:
    """Show a page of a log. The search looks at the names of `people`, and in the field `text`."""
    if query := request.GET.get("q", "").replace("\0", "").strip()[:100]:
        found = Q(**{f"{text}__icontains": query})
        for person in people:
            found |= matching(query, f"{person}__")
        lines = lines.filter(found)
    page = Paginator(lines, PER_PAGE).get_page(request.GET.get("page"))
    return render(request, f"reports/{name}.html", {"page": page, "tab": name} | context)


@require_safe
@for_admins
def changes(request: Request) -> HttpResponse:
    lines = GradeChange.objects.filter(attempt__is_preview=False)
    lines = lines.select_related("by", "attempt__student", "attempt__exam__course")
    return _log(request, "changes", lines, ["by", "attempt__student"], "attempt__exam__course__code")


@require_safe
@for_admins
def exports(request: Request) -> HttpResponse:
    return _log(request, "exports", Export.objects.select_related("by"), ["by"], "subject")


@require_safe
@for_admins
def events(request: Request) -> HttpResponse:
    return _log(request, "events", Event.objects.select_related("by"), ["by"], "subject")


@require_safe
@for_admins
def accounts(request: Request) -> HttpResponse:
    lines = AccountChange.objects.select_related("account", "by")
    if (deed := request.GET.get("deed")) in Deed.values:
        lines = lines.filter(deed__in=_ALIKE_DEEDS.get(deed, [deed]))
    return _log(request, "accounts", lines, ["account", "by"], "detail", deeds=Deed.choices)


@require_GET
@for_admins
def personal_data(request: Request, user_id: int) -> HttpResponseBase:
    student, now = get_object_or_404(User, pk=user_id, role=Role.STUDENT), timezone.now()
    # By number, so that the log holds no name once the student is erased.
    export = Export(
        by=request.user,
        at=now,
        content=Content.PERSONAL,
        format=Format.JSON,
        lang=get_language(),
        subject=f"#{user_id}",
    )
    return logged_download(export, personal.personal_data(student, at=now))


@for_admins
def erase(request: Request, user_id: int) -> HttpResponse:
    student = get_object_or_404(User, pk=user_id)
    form = EraseForm(request.POST or None, student)
    if form.is_valid():
        try:
            # Another admin may have erased the account a moment ago, which comes to the same.
            with suppress(User.DoesNotExist):
                personal.erase(student, by=request.user, at=timezone.now())
        except RefusedError:
            pass  # The page names the obstacle.
        else:
            messages.success(request, _("The account and its data are erased."))
            return redirect("accounts:users")
    context = {
        "student": student,
        "form": form,
        "obstacle": personal.obstacle(student),
        "courses": student.enrolments.count(),
        "attempts": student.attempts.count(),
    }
    return render(request, "reports/erase.html", context)
