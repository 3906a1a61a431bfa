"""The bank's list, a published problem, and making, copying, sharing and deleting one."""

import secrets

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.engine.unit_warnings import doubts_of, unit_warnings
from exercises.engine.variants import draw
from exercises.models import THEORY, Template, TemplateVersion
from exercises.topics import topics_of
from omii.accounts.access import Request, for_teachers
from omii.authoring import drafts
from omii.authoring.access import editable_by, usable_by, visible_to
from omii.authoring.differences import differences
from omii.authoring.preview import drawn_variant_context
from omii.authoring.reference import by_subject
from omii.authoring.search import matching
from omii.authoring.sharing import SharingForm
from omii.authoring.validation import fault_of
from omii.authoring.views.common import tabs_context, template_or_404
from omii.site.answers.presenting import ProblemView
from omii.site.refusals import RefusedError

PER_PAGE = 30


def searched(request: Request) -> QuerySet[Template]:
    """The templates that pass the bank's filters of author and words. The topic is not applied."""
    mine, built_in = Q(owner=request.user), Q(owner=None)
    filters = {"mine": mine, "built-in": built_in & ~THEORY, "theory": THEORY, "shared": ~mine & ~built_in}
    whose = filters.get(request.GET.get("whose", ""), Q())
    return matching(visible_to(request.user).filter(whose), words=request.GET.get("q", ""))


@require_safe
@for_teachers
def index(request: Request) -> HttpResponse:
    found = searched(request)
    counts = dict(found.order_by().values_list("topic").annotate(Count("pk")))
    listed = matching(found, topic=request.GET.get("topic", "")).select_related("owner").defer("search_text")
    listed = listed.alias(built_in=Q(owner__isnull=True)).order_by("built_in", "position")
    page = Paginator(listed, PER_PAGE).get_page(request.GET.get("page"))
    own = [template.current_id for template in page if template.owner_id == request.user.pk and template.current_id]
    versions = TemplateVersion.objects.filter(pk__in=own).defer(None).defer("source")
    context = {
        "page": page,
        "doubted": {version.template_id for version in versions if doubts_of(version.problem)},
        "topics": [(key, title, counts.get(key, 0)) for key, title in topics_of(visible_to(request.user)).items()],
        "total": sum(counts.values()),
    }
    return render(request, "authoring/bank.html", context)


@require_safe
@for_teachers
def problem(request: Request, key: str) -> HttpResponse:
    template = template_or_404(visible_to(request.user), key)
    if template.current is None:
        return redirect("authoring:edit", key)
    context = drawn_variant_context(template.problem, request.GET) | {"action": request.path}
    if request.htmx:
        return render(request, "authoring/_variant.html", context)
    context |= tabs_context(request, template, "problem")
    if context["may_edit"]:
        context["warnings"] = [fault_of(warning) for warning in unit_warnings(template.problem)]
        context["changed"] = bool(differences(template.current.source, drafts.source_for(template, editor=True)))
    return render(request, "authoring/problem.html", context)


@for_teachers
def preview(request: Request, key: str) -> HttpResponse:
    """A fresh variant with its solution, as a fragment."""
    template = template_or_404(usable_by(request.user), key)
    shown = ProblemView(
        draw(template.problem, secrets.randbelow(10**6)), prefix=f"preview-{template.pk}", released=True
    )
    return render(request, "authoring/_preview.html", {"template": template, "shown": shown})


@require_safe
@for_teachers
def functions(request: Request) -> HttpResponse:
    name = "authoring/_functions.html" if request.htmx else "authoring/functions.html"
    return render(request, name, {"subjects": by_subject(get_language())})


@require_POST
@for_teachers
def new(request: Request) -> HttpResponse:
    return _start(request, drafts.BLANK)


@require_POST
@for_teachers
def copy(request: Request, key: str) -> HttpResponse:
    template = template_or_404(visible_to(request.user), key)
    editor = editable_by(request.user).filter(pk=template.pk).exists()
    return _start(request, drafts.source_for(template, editor=editor), template)


def _start(request: Request, source: str, origin: Template | None = None) -> HttpResponse:
    try:
        draft = drafts.create(request.user, source, origin=origin)
    except RefusedError as cause:
        messages.error(request, str(cause))
        return redirect("authoring:bank")
    if origin:
        messages.success(request, _("This is your own copy of %(key)s.") % {"key": origin.key})
    return redirect("authoring:edit", draft.template.key)


@for_teachers
def sharing(request: Request, key: str) -> HttpResponse:
    template = template_or_404(Template.objects.filter(owner=request.user), key)
    form = SharingForm(request.POST if request.method == "POST" else None, template)
    if form.is_valid():
        form.save()
        messages.success(request, _("The settings are saved."))
        return redirect("authoring:sharing", key)
    return render(request, "authoring/sharing.html", tabs_context(request, template, "sharing") | {"form": form})


@require_POST
@for_teachers
def delete(request: Request, key: str) -> HttpResponse:
    try:
        drafts.delete(template_or_404(Template.objects.filter(owner=request.user), key))
    except RefusedError as cause:
        messages.error(request, str(cause))
        return redirect("authoring:sharing", key)
    messages.success(request, _("The problem is deleted."))
    return redirect("authoring:bank")
