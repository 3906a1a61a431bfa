"""The admin's pages for courses and terms."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from omii.accounts.access import Request, for_admins
from omii.accounts.names import tidy
from omii.courses.models import Course

PER_PAGE = 50


@require_safe
@for_admins
def courses(request: Request) -> HttpResponse:
    found = Course.objects.annotate(size=Count("enrolments")).order_by("archived", "-term", "name", "pk")
    if term := tidy(request.GET.get("term", "")):
        found = found.filter(term=term)
    page = Paginator(found.prefetch_related("teachers"), PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "courses/all.html", {"page": page, "terms": Course.objects.terms(), "tab": "courses"})


@for_admins
def terms(request: Request) -> HttpResponse:
    """List the terms. A POST archives one, or brings it back."""
    if request.method == "POST":
        archived = request.POST.get("do") != "restore"
        chosen = Course.objects.exclude(term="").filter(term=request.POST.get("term", "").replace("\0", ""))
        count = chosen.set_archived(archived)
        message = _("Courses archived: %(count)s.") if archived else _("Courses brought back: %(count)s.")
        messages.success(request, message % {"count": count})
        return redirect("courses:terms")
    counts = {"size": Count("pk"), "current": Count("pk", filter=Q(archived=False))}
    found = Course.objects.exclude(term="").values("term").annotate(**counts).order_by("-term")
    page = Paginator(found, PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "courses/terms.html", {"page": page, "tab": "terms"})
