"""The pages of a problem's published versions."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.access import Request, for_teachers
from omii.authoring import drafts
from omii.authoring.access import editable_by, visible_to
from omii.authoring.differences import differences
from omii.authoring.preview import whole_number
from omii.authoring.views.common import tabs_context, template_or_404

PER_PAGE = 30


@require_safe
@for_teachers
def history(request: Request, key: str) -> HttpResponse:
    template = template_or_404(visible_to(request.user), key)
    versions = template.versions.select_related("approval__by").defer("approval__source", "approval__findings")
    context = tabs_context(request, template, "versions")
    context["page"] = Paginator(versions.order_by("-number"), PER_PAGE).get_page(request.GET.get("page"))
    if context["may_edit"] and template.current:
        context["lines"] = differences(template.current.source, drafts.source_for(template, editor=True))
    return render(request, "authoring/versions.html", context)


@require_safe
@for_teachers
def version(request: Request, key: str, number: int) -> HttpResponse:
    """One version, with what changed since the version before it, or since the one named in `since`."""
    template = template_or_404(visible_to(request.user), key)
    found = get_object_or_404(template.versions, number=number)
    since = template.versions.filter(number=whole_number(request.GET, "since", number - 1)).first()
    context = tabs_context(request, template, "versions")
    context |= {"version": found, "since": since, "lines": since and differences(since.source, found.source)}
    if context["may_edit"]:
        context["revision"] = drafts.draft_of(template).revision
    return render(request, "authoring/version.html", context)


@require_POST
@for_teachers
def restore(request: Request, key: str, number: int) -> HttpResponse:
    template = template_or_404(editable_by(request.user), key)
    source = get_object_or_404(template.versions, number=number).source
    revision = whole_number(request.POST, "revision")
    try:
        drafts.save(template, source, lang=get_language(), revision=revision, by=request.user)
    except drafts.ConflictError:
        messages.error(request, _("The draft was changed meanwhile, so it was not replaced. Its changes are below."))
        return redirect("authoring:versions", key)
    messages.success(request, _("The draft now holds version %(number)s.") % {"number": number})
    return redirect("authoring:edit", key)
