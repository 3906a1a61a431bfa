"""The student's form for an appeal, and the teachers' queue."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import F
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from omii.accounts.access import Request, for_teachers
from omii.exams.models import Answer
from omii.exams.supervision.closures import Material, closed_page
from omii.exams.views.access import staffed
from omii.marking.appeals import appeals_for, lodge, obstacle
from omii.marking.forms import AppealForm
from omii.marking.models import rules_of
from omii.site.access import for_members
from omii.site.refusals import RefusedError

PER_PAGE = 100


@for_members
def appeal(request: Request, answer_id: int) -> HttpResponse:
    own = Answer.objects.filter(question__attempt__student=request.user)
    answer = get_object_or_404(own.select_related("question__attempt__exam"), pk=answer_id)
    if closed := closed_page(request, Material.SOLUTIONS, of=answer.question.attempt.exam):
        return closed
    attempt, now, form = answer.question.attempt, timezone.now(), AppealForm(request.POST or None)
    refusal = obstacle(attempt, answer, now)
    if form.is_valid():
        try:
            lodge(answer, form.cleaned_data["text"], at=now)
            messages.success(request, _("Your appeal is sent. The reply will appear under the answer."))
            return redirect(attempt)
        except RefusedError as cause:
            refusal = str(cause)
    context = {
        "attempt": attempt,
        "answer": answer,
        "rules": rules_of(attempt.exam),
        "form": form,
        "refusal": refusal,
    }
    return render(request, "marking/appeal.html", context, status=409 if refusal and form.is_bound else 200)


@require_safe
@for_teachers
def queue(request: Request, exam_id: int) -> HttpResponse:
    exam = staffed(request, exam_id)[0]
    appeals = appeals_for(request.user).filter(answer__question__attempt__exam=exam)
    appeals = appeals.select_related("answer__question__attempt__student", "answer__question__version", "replied_by")
    appeals = appeals.defer("answer__question__version__source", "answer__question__version__filled")
    waiting_first = appeals.order_by(F("replied_at").desc(nulls_first=True), "pk")
    page = Paginator(waiting_first, PER_PAGE).get_page(request.GET.get("page"))
    return render(
        request, "marking/appeals.html", {"exam": exam, "tab": "marking", "page": page, "rules": rules_of(exam)}
    )
