"""A course's catalogs and their files, for its teachers and for admins."""

from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.access import Request, for_teachers
from omii.accounts.models import User
from omii.catalogs import documents
from omii.catalogs.models import Catalog
from omii.catalogs.recorded import differences
from omii.catalogs.tallies import pass_rates
from omii.courses.models import Course
from omii.courses.views.teaching import managed
from omii.reports.models import Content, Export, Format
from omii.reports.views.exports import logged_download

SPREADSHEETS = (Format.XLSX, Format.CSV_RO, Format.CSV_EN)


def _catalog(request: Request, catalog_id: int) -> Catalog:
    catalogs = Catalog.objects.filter(course__in=Course.objects.managed_by(request.user))
    return get_object_or_404(catalogs.select_related("course"), pk=catalog_id)


def _may_write(user: User, course: Course) -> bool:
    return not course.archived and course.teachers.contains(user)


@require_safe
@for_teachers
def of_course(request: Request, course_id: int) -> HttpResponse:
    course = managed(request, course_id)
    context = {
        "course": course,
        "tab": "catalogs",
        "rates": pass_rates([course])[0][1],
        "differences": differences(course, at=timezone.now()),
        "may_write": _may_write(request.user, course),
    }
    return render(request, "catalogs/course.html", context)


@require_safe
@for_teachers
def catalog(request: Request, catalog_id: int) -> HttpResponse:
    found = _catalog(request, catalog_id)
    groups = list(dict.fromkeys(found.entries.exclude(group="").values_list("group", flat=True)))
    group = asked if (asked := request.GET.get("group", "")) in groups else ""
    moved = differences(found.course, at=timezone.now())
    context = {
        "course": found.course,
        "tab": "catalogs",
        "catalog": found,
        "heading": documents.heading_of(found),
        "groups": groups,
        "group": group,
        "lists": documents.group_lists(found, group),
        "differences": [each for each in moved if each.entry.catalog_id == found.pk],
        "may_write": _may_write(request.user, found.course),
    }
    return render(request, "catalogs/catalog.html", context)


@require_POST
@for_teachers
def download(request: Request, catalog_id: int) -> HttpResponseBase:
    found, group = _catalog(request, catalog_id), request.POST.get("group", "")
    file_format = request.POST.get("format", Format.PDF)
    if "\0" in group or not (lists := documents.group_lists(found, group)):
        raise Http404
    if file_format in SPREADSHEETS:
        content = documents.spreadsheet((entry for each in lists for entry in each.entries), file_format)
    else:
        file_format, content = Format.PDF, documents.pdf(found, lists)
    return send(request, f"{_('Catalog')} {', '.join(filter(None, [str(found), group]))}", file_format, content)


def send(request: Request, subject: str, file_format: str, content: bytes) -> HttpResponseBase:
    """Send a file, and add a line to the log of exports."""
    what = {"content": Content.GRADES, "format": file_format, "subject": subject}
    return logged_download(Export(by=request.user, at=timezone.now(), lang=translation.get_language(), **what), content)
