"""The pages that import problems, and the preview of questions from other programs."""

from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises import pictures
from exercises.importing.files import is_question_file
from omii.accounts.access import Request, for_teachers
from omii.authoring import bulk_publishing, exchange, import_preview
from omii.authoring.import_preview import Entry
from omii.authoring.models import Draft
from omii.authoring.preview import drawn_variant_context
from omii.authoring.validation import compiled
from omii.site.refusals import RefusedError

MEGABYTES = exchange.MAX_UPLOAD // 10**6


@dataclass(frozen=True)
class _Listed:
    """An entry of a preview, in the reader's language."""

    number: int
    entry: Entry
    is_known: bool = False

    @property
    def words(self) -> dict[str, Any]:
        lang = get_language()
        texts = {name: getattr(self.entry, name).get(lang) for name in ("fault", "warning", "statement", "key")}
        return texts | {"changes": [change[lang] for change in self.entry.changes]}


@for_teachers
def upload(request: Request) -> HttpResponse:
    files, outcomes, token = request.FILES.getlist("files"), [], ""
    if sum(file.size or 0 for file in files) > exchange.MAX_UPLOAD:
        messages.error(request, _("The files together may not be larger than %(limit)s MB.") % {"limit": MEGABYTES})
    elif files:
        questions: list[tuple[str, bytes]] = []
        templates: list[tuple[str, bytes]] = []
        for name, content in ((file.name or "", file.read()) for file in files):
            (questions if is_question_file(content) else templates).append((name, content))
        token = import_preview.hold(questions, request.user) if questions else ""
        if not templates:
            return redirect("authoring:import_preview", token)
        outcomes = exchange.import_files(templates, request.user)
    elif request.method == "POST":
        messages.error(request, _("Choose one or more files first."))
    return _outcomes(request, outcomes, token)


def _outcomes(request: Request, outcomes: list[exchange.Outcome], token: str = "") -> HttpResponse:
    sound = [each.draft.template for each in outcomes if each.draft and not (each.fault or each.warnings)]
    ready = list(dict.fromkeys(template.key for template in sound if not template.current_id))
    context = {"outcomes": outcomes, "ready": ready, "token": token, "megabytes": MEGABYTES}
    return render(request, "authoring/import.html", context)


def _preview_gone(request: Request) -> HttpResponse:
    return render(request, "authoring/import_gone.html", status=404)


@for_teachers
def preview(request: Request, token: str) -> HttpResponse:
    if not (held := import_preview.find(token, request.user)):
        return _preview_gone(request)
    if chosen := set(request.POST.getlist("question")):
        return _outcomes(request, import_preview.accept(held, chosen, request.user))
    if request.method == "POST":
        messages.error(request, _("Tick at least one question."))
    known = set(Draft.objects.filter(template__owner=request.user).values_list("imported", flat=True))
    listed = [_Listed(number, entry, entry.digest in known) for number, entry in held.entries.items()]
    context = {
        "token": token,
        "warned": [each for each in listed if each.entry.warning],
        "left_out": [each for each in listed if each.entry.fault],
        "questions": [each for each in listed if each.entry.source],
        "changed": sum(bool(each.entry.changes) for each in listed),
    }
    return render(request, "authoring/import_preview.html", context)


@require_safe
@for_teachers
def question(request: Request, token: str, number: int) -> HttpResponse:
    """One question of a preview as students would see it, with fields to try answers in."""
    if not (held := import_preview.find(token, request.user)):
        return _preview_gone(request)
    if not ((entry := held.entries.get(number)) and entry.source):
        raise Http404
    page = "authoring/_variant.html" if request.htmx else "authoring/import_question.html"
    with pictures.as_if_stored(held.images_of(entry)):
        context = {"token": token, "listed": _Listed(number, entry), "action": request.path}
        return render(request, page, context | drawn_variant_context(compiled(entry.source), request.GET))


@require_POST
@for_teachers
def publish(request: Request) -> HttpResponse:
    try:
        return redirect(bulk_publishing.ask_to_publish(request.POST.getlist("problem"), request.user))
    except RefusedError as cause:
        messages.error(request, str(cause))
        return redirect("authoring:import")
