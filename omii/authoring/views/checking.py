"""The pages that check a draft, report on it and publish it."""

from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.engine.errors import TemplateError
from exercises.engine.problem import Problem
from exercises.engine.question import field
from omii.accounts.access import Request, for_teachers
from omii.authoring import publishing
from omii.authoring.access import editable_by
from omii.authoring.drafts import draft_of
from omii.authoring.findings import cause_in
from omii.authoring.models import Check
from omii.authoring.preview import drawn_variant_context, refused_draw_context, whole_number
from omii.authoring.validation import compiled, examine, fault_of
from omii.authoring.views.common import tabs_context, template_or_404
from omii.authoring.warnings import can_be_confirmed, warnings_of
from omii.site.refusals import RefusedError

OVERDUE = timedelta(seconds=20)
"""After this, the page says that no worker has come for the check."""
BAR_HEIGHT = 30


def _check(request: Request, check_id: int) -> Check:
    return get_object_or_404(Check, pk=check_id, template__in=editable_by(request.user))


@require_POST
@for_teachers
def start(request: Request, key: str) -> HttpResponse:
    template = template_or_404(editable_by(request.user), key)
    draft = draft_of(template)
    try:
        if examine(draft, lang=draft.language).problem is None:
            raise RefusedError(_("The draft has an error. Mend it, then check again."))
        return redirect(publishing.ask_for_check(template, request.user))
    except RefusedError as cause:
        messages.error(request, str(cause))
        return redirect("authoring:edit", key)


@require_safe
@for_teachers
def report(request: Request, check_id: int) -> HttpResponse:
    check = _check(request, check_id)
    context = tabs_context(request, check.template, "check") | {
        "check": check,
        "variants": publishing.VARIANTS,
        "current": publishing.is_current(check),
        "waiting": publishing.is_waiting(check),
        "overdue": check.started_at is None and timezone.now() - check.asked_at > OVERDUE,
        "found": _worded(check),
        "fixed": _is_fixed(check),
    }
    if check.passed is not None and context["current"] and not check.version_id:
        context |= _open_warnings(check)
    return render(request, "authoring/_report.html" if request.htmx else "authoring/report.html", context)


def _is_fixed(check: Check) -> bool:
    """Whether the problem has no givens, so that everybody gets the same question."""
    try:
        return not compiled(check.source).givens
    except TemplateError:
        return False


def _open_warnings(check: Check) -> dict[str, Any]:
    try:
        warnings = warnings_of(compiled(check.source), check.template)
    except TemplateError:
        return {}
    return {"warnings": [fault_of(each) for each in warnings], "blocked": not all(map(can_be_confirmed, warnings))}


def _worded(check: Check) -> dict[str, Any]:
    """The stored findings in the reader's language, with a histogram for each answer that varies."""
    found = check.found
    for entry in (entry for name in ("failures", "refusals", "untold") for entry in found.get(name, ())):
        entry["cause"] = cause_in(entry, get_language())
        if "words" not in entry and get_language() != "en":
            found["only_english"] = True
    with suppress(TemplateError):
        problem = compiled(check.source)
        # An answer that rests on no given is the same for everybody.
        answers = [each for each in found.get("answers", ()) if problem.givens.keys() & problem.ancestors[each["key"]]]
        found["spreads"] = [_spread(problem, answer) for answer in answers]
    return found


def _spread(problem: Problem, answer: dict[str, Any]) -> dict[str, Any]:
    step, lang = problem.steps[answer["key"]], get_language()
    if "words" in answer:
        return {"field": field(step, lang), "words": [(step.written(w, lang), share) for w, share in answer["words"]]}
    # Heights are rounded up, so that a single variant still shows.
    heights = [-(-BAR_HEIGHT * count // max(answer["bins"])) for count in answer["bins"]]
    return {
        "field": field(step, lang),
        "low": step.written(answer["low"], lang, 4),
        "high": step.written(answer["high"], lang, 4),
        "bars": [(6 * n, BAR_HEIGHT - height, height) for n, height in enumerate(heights) if height],
    }


@require_safe
@for_teachers
def variant(request: Request, check_id: int) -> HttpResponse:
    """A variant of the text that was checked: by its seed, or a draw that was refused."""
    check = _check(request, check_id)
    try:
        problem = compiled(check.source)
    except TemplateError:
        raise Http404 from None
    refusals, number = check.found.get("refusals", []), whole_number(request.GET, "refused")
    context: dict[str, Any] = {"check": check, "action": request.path}
    if 1 <= number <= len(refusals):
        refusal = refusals[number - 1]
        context |= {"refused": number, "cause": cause_in(refusal, get_language())}
        context |= refused_draw_context(problem, refusal["values"], request.GET)
    else:
        context |= drawn_variant_context(problem, request.GET)
    if request.htmx:
        return render(request, "authoring/_variant.html", context)
    return render(request, "authoring/variant.html", tabs_context(request, check.template, "check") | context)


@require_POST
@for_teachers
def publish(request: Request, check_id: int) -> HttpResponse:
    check = _check(request, check_id)
    try:
        version = publishing.publish_unless_warned(
            check, request.user, statements_agree="statements_agree" in request.POST
        )
    except RefusedError as cause:
        messages.error(request, str(cause))
        return redirect(check)
    if version:
        text = _("Version %(number)s is published. You can now add it to a test.") % {"number": version.number}
        messages.success(request, text)
    else:
        messages.info(request, _("The draft says the same as the published version, so no new one was made."))
    return redirect("authoring:problem", check.template.key)
