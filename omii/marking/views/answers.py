"""The page on which one answer is marked, or the appeal against its mark is answered."""

from typing import Any

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.marking import Mark, Status
from omii.accounts.access import Request, for_teachers
from omii.exams.grading import marks_for, solved_by
from omii.exams.models import Answer, Attempt
from omii.marking import piles
from omii.marking.appeals import appeals_for, reply_to
from omii.marking.credit import starting_credit
from omii.marking.forms import ItemForm, MarkForm, ReplyForm
from omii.marking.marks import MarkedAnswer, give_mark, locked_answer
from omii.marking.models import Rubric
from omii.marking.views.overview import go_to_next
from omii.site.answers.presenting import ProblemView, prefix_at
from omii.site.refusals import RefusedError


@for_teachers
def answer(request: Request, answer_id: int) -> HttpResponse:
    found, rubric = _markable(request, answer_id)
    if request.method != "POST":
        return _page(request, MarkForm(None, _read(found, rubric)))
    with locked_answer(found, rubric) as marked:
        form = MarkForm(request.POST, marked)
        if form.is_valid():
            try:
                give_mark(marked, form.decision, by=request.user, at=timezone.now())
            except RefusedError as cause:
                form.add_error(None, str(cause))
    return _page(request, form) if form.errors else go_to_next(request, rubric, found.pk)


@for_teachers
def reply(request: Request, appeal_id: int) -> HttpResponse:
    appeal = get_object_or_404(appeals_for(request.user), pk=appeal_id)
    found, rubric = _markable(request, appeal.answer_id)
    if request.method != "POST":
        return _page(request, ReplyForm(None, _read(found, rubric)), appeal=appeal)
    with locked_answer(found, rubric) as marked:
        form = ReplyForm(request.POST, marked)
        if form.is_valid():
            try:
                reply_to(appeal, marked, form.decision, form.cleaned_data["reply"], by=request.user, at=timezone.now())
            except RefusedError as cause:
                form.add_error(None, str(cause))
    if form.errors:
        appeal.refresh_from_db()
        return _page(request, form, appeal=appeal)
    messages.success(request, _("The appeal is answered."))
    return redirect("marking:appeals", rubric.exam_id)


def _markable(request: Request, answer_id: int) -> tuple[Answer, Rubric]:
    answers = piles.answers_for(request.user).select_related("question__attempt__exam__course", "question__version")
    found = get_object_or_404(answers, pk=answer_id)
    return found, piles.rubric_for(found.question.attempt.exam_id, found.question.version.template_id, found.key)


def _read(found: Answer, rubric: Rubric) -> MarkedAnswer:
    return MarkedAnswer(found.question.attempt, found.pk, rubric)


def _page(request: Request, form: MarkForm, **more: Any) -> HttpResponse:
    marked, marker = form.marked, request.user
    attempt, rubric, found = marked.attempt, marked.rubric, marked.answer
    shown = _problem(attempt, marked)
    entries = [entry for _part, entries in shown.parts for entry in entries]
    steps = (step for part in shown.worked.parts for step in part.steps) if shown.worked else ()
    earlier = rubric.marks.filter(by=marker, **({"at__lt": marked.mark.at} if marked.mark else {}))
    context = {
        "exam": attempt.exam,
        "attempt": attempt,
        "marked": marked,
        "answer": found,
        "rubric": rubric,
        "form": form,
        "new_form": ItemForm(None),
        "shown": shown,
        "entry": next(entry for entry in entries if entry.field.key == found.key),
        "others": [entry for entry in entries if entry.field.key != found.key],
        "model": next((step for step in steps if step.key == found.key), None),
        "start": 100 * starting_credit(found, rubric),
        "anonymous": piles.rules_of(attempt.exam).anonymous,
        "holder": piles.hold(marker, rubric, found, at=timezone.now()),
        "previous": earlier.order_by("at").values_list("answer", flat=True).last(),
        "progress": piles.pile(marker, rubric).aggregate(
            size=Count("pk"), done=Count("pk", filter=~piles.TO_MARK), place=Count("pk", filter=Q(pk__lte=found.pk))
        ),
    }
    return render(request, "marking/answer.html", context | more)


def _problem(attempt: Attempt, marked: MarkedAnswer) -> ProblemView:
    """The student's own givens and key, with the automatic marks that method marks are added to."""
    question, policy = marked.question, attempt.exam.policy
    fresh, marks = marks_for(question, policy, get_language()), {}
    for each in question.fields:
        if each.status and each.status != Status.PENDING:
            message = fresh[each.key].message if fresh[each.key].status == each.status else ""
            marks[each.key] = Mark(Status(each.status), each.credit, message=message)
    return ProblemView(
        question.solution(),
        prefix_at(question.position),
        {each.key: each.text for each in question.fields},
        marks,
        released=True,
        policy=policy,
        _key=solved_by(question, question.key_version) if question.key_version else None,
    )
