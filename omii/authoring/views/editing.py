"""The editor's pages, and what static/js/editor.js asks of the server."""

import secrets
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises import pictures
from exercises.engine.errors import TemplateError
from exercises.engine.glossary import entries
from exercises.engine.text import Text
from exercises.figures import FigureError
from omii.accounts.access import Request, for_teachers
from omii.authoring import drafts
from omii.authoring.access import editable_by
from omii.authoring.differences import differences
from omii.authoring.form.convert import State, new_row, sections, state_from, topic_in
from omii.authoring.models import Draft
from omii.authoring.preview import seed_in, variant_context, whole_number
from omii.authoring.validation import examine, fault_of
from omii.authoring.views.common import tabs_context, template_or_404
from omii.site.refusals import RefusedError

UNITS = ("mm", "m", "mm^2", "mm^3", "deg", "N", "kN", "N*mm", "N*m", "MPa", "kW", "rpm", "m/s", "h", "degC")


def _draft(request: Request, key: str) -> Draft:
    return drafts.draft_of(template_or_404(editable_by(request.user), key))


def _numbers(request: Request) -> str:
    """The language in which the form on the screen writes its numbers."""
    return "en" if request.GET.get("numbers", get_language()) == "en" else "ro"


def _state(request: Request) -> State:
    return state_from((drafts.as_typed(name), drafts.as_typed(str(text))) for name, text in request.POST.items())


def _content(request: Request) -> str | State:
    return drafts.as_typed(request.POST["yaml"]) if "yaml" in request.POST else _state(request)


def _verdict(request: Request, draft: Draft, lang: str) -> dict[str, Any]:
    result = examine(draft, seed_in(request.GET), lang)
    preview = ""
    if result.solution:
        context = variant_context(result.solution, request.GET) | {
            "action": reverse("authoring:draft", args=[draft.template.key])
        }
        preview = render_to_string("authoring/_variant.html", context | {"titled": True})
    return {
        "revision": draft.revision,
        "title": draft.template.title,
        "faults": [vars(fault) for fault in result.faults],
        "warnings": [vars(warning) for warning in result.warnings],
        "hints": result.hints,
        "notes": result.notes,
        "preview": preview,
    }


def _page(request: Request, draft: Draft, tab: str, lang: str) -> dict[str, Any]:
    context = {"draft": draft, "numbers": lang, "window": secrets.token_hex(16)}
    return tabs_context(request, draft.template, tab) | context | {"verdict": _verdict(request, draft, lang)}


@require_safe
@for_teachers
def edit(request: Request, key: str) -> HttpResponse:
    draft = _draft(request, key)
    try:
        state, lang = drafts.form_of(draft, get_language())
    except TemplateError as error:
        fault = fault_of(error)
        text = _("The form cannot show this draft until it is mended here. Line %(line)s: %(cause)s")
        messages.warning(request, text % {"line": fault.line or 1, "cause": fault.message})
        return redirect("authoring:yaml", key)
    symbols = entries("symbols", topic_in(state))
    glossary = [(symbol, Text(**entry["name"])) for symbol, entry in symbols.items() if "name" in entry]
    context = {"sections": sections(state), "glossary": glossary, "units": UNITS}
    return render(request, "authoring/form.html", _page(request, draft, "edit", lang) | context)


@require_safe
@for_teachers
def yaml(request: Request, key: str) -> HttpResponse:
    return render(request, "authoring/yaml.html", _page(request, _draft(request, key), "yaml", get_language()))


@require_POST
@for_teachers
def save(request: Request, key: str) -> HttpResponse:
    """Save the draft. The body has the form's fields or `yaml`, and the query the revision and the preview's state."""
    template, content, lang = _draft(request, key).template, _content(request), _numbers(request)
    revision, window = whole_number(request.GET, "revision"), drafts.as_typed(request.GET.get("window", ""))[:32]
    try:
        if "apart" in request.GET:
            source = drafts.source_of(content, lang, template.draft)
            apart = drafts.create(request.user, source, origin=template.draft.origin).template
            return JsonResponse({"go": reverse("authoring:edit", args=[apart.key])})
        draft = drafts.save(template, content, lang=lang, revision=revision, by=request.user, window=window)
    except RefusedError as cause:
        return JsonResponse({"refused": str(cause)}, status=400)
    except drafts.ConflictError as conflict:
        theirs = conflict.draft
        context = {"draft": theirs, "lines": differences(theirs.source, drafts.source_of(content, lang, theirs))}
        notice = render_to_string("authoring/_conflict.html", context)
        return JsonResponse({"conflict": notice, "revision": theirs.revision}, status=409)
    return JsonResponse(_verdict(request, draft, lang))


@require_safe
@for_teachers
def draft(request: Request, key: str) -> HttpResponse:
    """The editor's preview, with another seed or with answers to mark."""
    result = examine(_draft(request, key), seed_in(request.GET))
    failed = {"cause": result.faults and result.faults[0].message, "seed": seed_in(request.GET)}
    context = variant_context(result.solution, request.GET) if result.solution else failed
    return render(request, "authoring/_variant.html", context | {"action": request.path, "titled": True})


@require_POST
@for_teachers
def row(request: Request, key: str) -> HttpResponse:
    _draft(request, key)
    bound = new_row(_state(request), request.GET.get("list", ""), secrets.token_hex(4), _numbers(request))
    if bound is None:
        return JsonResponse({"refused": _("There is no such list.")}, status=400)
    return JsonResponse({"row": render_to_string("authoring/controls/row.html", {"row": bound})})


@require_POST
@for_teachers
def upload(request: Request, key: str) -> HttpResponse:
    _draft(request, key)
    file = request.FILES.get("image")
    try:
        name = pictures.store(file.read(pictures.MAX_BYTES + 1) if file else b"")
    except FigureError as cause:
        return JsonResponse({"refused": cause.message(get_language())}, status=400)
    return JsonResponse({"name": name})


@require_safe
@for_teachers
def picture(request: Request, name: str) -> HttpResponse:
    """An uploaded image. Its name is a digest of its content, so only those who have seen it can ask for it."""
    try:
        content = pictures.content_of(name)
    except FigureError:
        raise Http404 from None
    return HttpResponse(content, content_type="image/png" if name.endswith(".png") else "image/jpeg")
