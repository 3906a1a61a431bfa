"""Which catalogs are closed across the site, their pass rates, and the recorded grades as a file."""

from django.core.paginator import Paginator
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpResponse, HttpResponseBase, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.access import Request, for_admins
from omii.catalogs.documents import spreadsheet
from omii.catalogs.models import Catalog, Entry
from omii.catalogs.recorded import on_record
from omii.catalogs.tallies import pass_rates
from omii.catalogs.views.reading import SPREADSHEETS, send
from omii.courses.models import Course
from omii.reports.models import Format
from omii.site.alphabet import sort_key

PER_PAGE = 20


def _courses(asked: QueryDict) -> tuple[str, QuerySet[Course]]:
    term = asked.get("term", "").replace("\0", "")
    courses = Course.objects.order_by("-term", "code")
    return term, courses.filter(term=term) if term else courses


@require_safe
@for_admins
def overview(request: Request) -> HttpResponse:
    term, courses = _courses(request.GET)
    closed = courses.filter(Exists(Catalog.objects.filter(course=OuterRef("pk"))))
    page = Paginator(courses, PER_PAGE).get_page(request.GET.get("page"))
    context = {
        "tab": "catalogs",
        "terms": Course.objects.terms(),
        "term": term,
        "page": page,
        "closed": closed.count(),
        "courses": pass_rates(list(page)),
    }
    return render(request, "catalogs/overview.html", context)


@require_POST
@for_admins
def download(request: Request) -> HttpResponseBase:
    """Send the recorded grades of a term or of the whole site, with a row for each student and course."""
    term, courses = _courses(request.POST)
    file_format = asked if (asked := request.POST.get("format", "")) in SPREADSHEETS else Format.XLSX
    entries = sorted(
        on_record(Entry.objects.filter(catalog__course__in=courses)).values(),
        key=lambda each: (each.catalog.term, each.catalog.course_code, sort_key(each.group), sort_key(each.name)),
    )
    subject = f"{_('Recorded grades')}, {term or _('All courses')}"
    return send(request, subject, file_format, spreadsheet(entries, file_format))
