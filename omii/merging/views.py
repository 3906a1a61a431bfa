"""Finding a student's other account, and merging the two after a preview."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from omii.accounts.access import Request, for_teachers
from omii.accounts.models import User
from omii.accounts.names import matching
from omii.courses.models import Course
from omii.merging import merging
from omii.merging.forms import MergeForm
from omii.site.refusals import RefusedError

MOST_LISTED = 30


@require_safe
@for_teachers
def choose(request: Request, user_id: int) -> HttpResponse:
    accounts = merging.mergeable_by(request.user)
    student = get_object_or_404(accounts, pk=user_id)
    query = request.GET.get("q", student.last_name)
    found = list(accounts.exclude(pk=user_id).filter(matching(query))[: MOST_LISTED + 1])
    context = {
        "student": student,
        "query": query,
        "pairs": [(other, *_likely_order(student, other)) for other in found[:MOST_LISTED]],
        "has_more": len(found) > MOST_LISTED,
        "merges": student.merges.select_related("by"),
        # A clash may hold a grade from any of the student's courses.
        "shows_clashes": not merging.has_other_courses(student, request.user),
        "enrolment": student.enrolments.in_care_of(request.user).first(),
    }
    return render(request, "merging/choose.html", context)


@for_teachers
def merge(request: Request, stays_id: int, goes_id: int) -> HttpResponse:
    accounts, now = merging.mergeable_by(request.user), timezone.now()
    stays = get_object_or_404(accounts, pk=stays_id)
    if stays.merges.filter(account__id=goes_id).exists():
        messages.info(request, _("These accounts are merged already."))
        return redirect("merging:choose", stays_id)
    goes = get_object_or_404(accounts.exclude(pk=stays_id), pk=goes_id)
    context: dict[str, object] = {
        "stays": stays,
        "goes": goes,
        "accounts": [_facts(a, request.user) for a in (stays, goes)],
    }
    try:
        result = merging.preview(stays, goes, by=request.user, at=now)
        data = request.POST if request.method == "POST" else None
        form = MergeForm(data, stays=stays, goes=goes, clashes=result.clashes)
        if form.is_valid():
            merging.merge(stays, goes, answers=form.answers, by=request.user, at=now)
            message = _("The accounts are merged. The student signs in as %(stays)s; %(goes)s no longer works.")
            messages.success(request, message % {"stays": stays.username, "goes": goes.username})
            return redirect("merging:choose", stays_id)
        context |= {"form": form, "result": result}
    except RefusedError as refusal:
        context["obstacle"] = str(refusal)
    status = 409 if "obstacle" in context and request.method == "POST" else 200
    return render(request, "merging/merge.html", context, status=status)


def _likely_order(one: User, other: User) -> list[User]:
    """The account to keep comes first: the one that the student last used, or else the older."""
    return sorted((one, other), key=lambda user: (-user.last_login.timestamp() if user.last_login else 0, user.pk))


def _facts(account: User, teacher: User) -> dict[str, object]:
    managed = Course.objects.managed_by(teacher)
    return {
        "person": account,
        "enrolments": account.enrolments.managed_by(teacher),
        "elsewhere": Course.objects.taken_by(account).exclude(pk__in=managed.values("pk")).count(),
        "attempts": account.attempts.filter(exam__course__in=managed).count(),
    }
