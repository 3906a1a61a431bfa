"""The downloads: exported problems and the format's JSON Schema."""

import io

from django.contrib import messages
from django.db.models import QuerySet
from django.http import FileResponse, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.models import Template
from omii.accounts.access import Request, for_teachers
from omii.authoring import exchange
from omii.authoring.access import editable_by, visible_to
from omii.authoring.json_schema import json_schema
from omii.authoring.search import matching
from omii.authoring.views.bank import searched
from omii.authoring.views.common import template_or_404

MAX_EXPORTED = exchange.MAX_FILES // 2
"""The most problems in one export. With an image each, they still fit in one import."""


def _download(request: Request, templates: QuerySet[Template]) -> FileResponse:
    """The templates' sources as a download.

    Those who may edit a template get its draft, unless they ask for the published version.
    """
    sources = dict(templates.exclude(current=None).values_list("key", "current__source"))
    edited = templates.filter(pk__in=editable_by(request.user), draft__isnull=False)
    if "published" in request.GET:
        edited = edited.filter(current=None)
    name, content = exchange.export(sources | dict(edited.values_list("key", "draft__source")))
    return FileResponse(io.BytesIO(content), as_attachment=True, filename=name)


@require_safe
@for_teachers
def export(request: Request, key: str) -> HttpResponseBase:
    return _download(request, Template.objects.filter(pk=template_or_404(visible_to(request.user), key).pk))


@require_safe
@for_teachers
def export_found(request: Request) -> HttpResponseBase:
    found = matching(searched(request), topic=request.GET.get("topic", ""))
    if not 1 <= found.count() <= MAX_EXPORTED:
        messages.error(request, _("An export holds from 1 to %(limit)s problems.") % {"limit": MAX_EXPORTED})
        return redirect("authoring:bank")
    return _download(request, found)


@require_safe
def schema(request: Request) -> HttpResponse:
    """The format's JSON Schema. It is open to all, so that a text editor can fetch it."""
    return HttpResponse(json_schema(), content_type="application/schema+json")
