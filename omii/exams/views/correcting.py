"""The pages on which a teacher changes a mark, reopens an attempt, voids a problem or regrades."""

from typing import Any

from django.contrib import messages
from django.core.paginator import Page, Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from exercises.models import Template
from omii.accounts.access import Request, for_teachers
from omii.authoring.copies import key_choices
from omii.exams import corrections, extending, jobs
from omii.exams.dealing import voided_in
from omii.exams.forms import OverrideForm, ReasonForm, ReopenForm
from omii.exams.grading import grade_overdue
from omii.exams.models import Answer, Attempt, Exam, GradeChange, Question
from omii.exams.views import time_messages
from omii.exams.views.access import taught
from omii.exams.views.job_pages import page_asking
from omii.jobs.running import run_if_no_worker
from omii.site.refusals import RefusedError

PER_PAGE = 50
CHANGES_PER_PAGE = 250


@for_teachers
def override(request: Request, answer_id: int) -> HttpResponse:
    answer = get_object_or_404(Answer, pk=answer_id, question__attempt__in=Attempt.objects.reached_by(request.user))
    attempt = answer.question.attempt
    form = OverrideForm(request.POST or None, answer)
    if form.is_valid():
        percent, reason = form.cleaned_data["percent"], form.cleaned_data["reason"]
        credit = None if percent is None else float(percent) / 100
        try:
            corrections.override(answer, credit, by=request.user, at=timezone.now(), reason=reason)
            return redirect(f"{reverse('exams:inspect', args=[attempt.pk])}#problem-{answer.question.position}")
        except RefusedError as cause:
            form.add_error(None, str(cause))
    context = {"exam": attempt.exam, "attempt": attempt, "answer": answer, "form": form}
    return render(request, "exams/override.html", context)


@for_teachers
def reopen(request: Request, attempt_id: int) -> HttpResponse:
    attempt = get_object_or_404(Attempt.objects.reached_by(request.user), pk=attempt_id)
    form = ReopenForm(request.POST or None, attempt)
    if form.is_valid():
        try:
            now = timezone.now()
            given = extending.reopen(attempt.pk, by=request.user, at=now, **form.cleaned_data)
            messages.success(request, time_messages.reopened(given, now))
            return redirect("exams:inspect", attempt.pk)
        except RefusedError as cause:
            form.add_error(None, str(cause))
    return render(request, "exams/reopen.html", {"exam": attempt.exam, "attempt": attempt, "form": form})


@for_teachers
def changes(request: Request, exam_id: int) -> HttpResponse:
    """The page that voids a problem and lists every change of a grade."""
    exam = taught(request, exam_id)
    dealt = Template.objects.filter(pk__in=Question.objects.filter(attempt__exam=exam).values("version__template"))
    form = ReasonForm(request.POST or None)
    template = next((template for template in dealt if template.key == request.POST.get("problem")), None)
    voided = voided_in(exam)
    if form.is_valid() and template:
        void = request.POST.get("do") != "restore"
        if not jobs.is_small_void(exam, template):
            job = jobs.start_voiding(exam, template, void=void, by=request.user, **form.cleaned_data)
            return redirect(run_if_no_worker(job))
        done = corrections.set_voided(
            exam, template, void=void, by=request.user, at=timezone.now(), **form.cleaned_data
        )
        messages.success(request, jobs.voiding_message(undone=not done))
        return redirect("exams:changes", exam.pk)
    log = GradeChange.objects.filter(attempt__exam=exam, attempt__is_preview=False).select_related(
        "by", "attempt__student"
    )
    page = Paginator(log, PER_PAGE).get_page(request.GET.get("page"))
    context = {"exam": exam, "tab": "changes", "dealt": dealt, "voided": voided, "form": form, "page": page}
    return render(request, "exams/changes.html", context | {"jobs": jobs.corrections_to_show(exam)})


@for_teachers
def regrade(request: Request, exam_id: int) -> HttpResponse:
    exam, now = taught(request, exam_id), timezone.now()
    is_small, form = jobs.is_small_regrade(exam), ReasonForm(request.POST or None)
    if is_small:
        grade_overdue(exam.attempts.all(), at=now)
    choices = key_choices(request.user, corrections.present_keys(exam), request.GET)
    keys = {choice.dealt.pk: choice.chosen.pk for choice in choices}
    if form.is_valid() and is_small:
        done = corrections.regrade(exam, by=request.user, at=now, keys=keys, **form.cleaned_data)
        messages.success(request, jobs.regrade_message(len(done.changed)))
        return redirect("exams:changes", exam.pk)
    if form.is_valid():
        try:
            return redirect(jobs.start_regrade(exam, keys, by=request.user, **form.cleaned_data))
        except RefusedError as cause:
            form.add_error(None, str(cause))
    context = {"exam": exam, "tab": "changes", "form": form, "choices": choices}
    if is_small:
        preview = corrections.preview_regrade(exam, keys)
        context |= {"preview": preview, "page": _changed(request, exam, preview.summary())}
    else:
        job = jobs.preview_job(exam, keys, by=request.user, **page_asking(request))
        context |= {"job": job, "preview": job.result, "page": job.result and _changed(request, exam, job.result)}
    return render(request, "exams/regrade.html", context)


def _changed(request: Request, exam: Exam, summary: dict[str, Any]) -> Page[Any]:
    """One page of the attempts that a regrade would change, each with its old and its new grade."""
    page = Paginator(summary["changed"], CHANGES_PER_PAGE).get_page(request.GET.get("page"))
    attempts = exam.attempts.select_related("student").in_bulk([row[0] for row in page])
    page.object_list = [(attempts[pk], old, new) for pk, old, new in page if pk in attempts]
    return page
