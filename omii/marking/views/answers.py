"""The page on which one answer is marked, or the appeal against its mark is answered."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.engine.marking import Status
from omii.accounts.access import Request, for_teachers
from omii.courses.staff import assistant_in
from omii.exams.attempt_pages import automatic_marks
from omii.exams.grading import solved_by
from omii.exams.models import Answer, Question
from omii.marking.answers import TO_MARK, answers_to, attempts_for
from omii.marking.appeals import appeals_for, reply_to
from omii.marking.claims import claim
from omii.marking.credit import starting_credit
from omii.marking.forms import ItemForm, MarkForm, ReplyForm
from omii.marking.marks import MarkedAnswer, give_mark, locked_answer
from omii.marking.models import Rubric, rules_of
from omii.marking.rubrics import rubric_for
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
    return _page(request, form) if form.errors else go_to_next(request, marked.attempt.exam, rubric, after=found.pk)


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
    """The answer's place and its rubric, if the user may mark it. `MarkedAnswer` reads all the rest."""
    places = Answer.objects.select_related("question__version").only(
        "key", "question__attempt", "question__version__template"
    )
    found = get_object_or_404(places, pk=answer_id)
    attempts = attempts_for(request.user)
    if request.method == "POST":
        attempts = attempts.select_related(None).only("exam")  # The rest is read under the lock.
    attempt = found.question.attempt = get_object_or_404(attempts, pk=found.question.attempt_id)
    return found, rubric_for(attempt.exam_id, found.question.version.template_id, found.key)


def _read(found: Answer, rubric: Rubric) -> MarkedAnswer:
    return MarkedAnswer(found.question.attempt, found.pk, rubric)


def _page(request: Request, form: MarkForm, **more: Any) -> HttpResponse:
    marked, marker = form.marked, request.user
    attempt, rubric, found = marked.attempt, marked.rubric, marked.answer
    shown = _problem(marked.question)
    entries = [entry for _part, entries in shown.parts for entry in entries]
    steps = (step for part in shown.worked.parts for step in part.steps) if shown.worked else ()
    earlier = rubric.marks.filter(by=marker, **({"at__lt": marked.mark.at} if marked.mark else {}))
    progress = answers_to(rubric, attempt.exam, assistant_in(attempt.exam.course, marker)).aggregate(
        size=Count("pk"), left=Count("pk", filter=TO_MARK), place=Count("pk", filter=Q(pk__lte=found.pk))
    )
    context = {
        "exam": attempt.exam,
        "attempt": attempt,
        "marked": marked,
        "answer": found,
        "rubric": rubric,
        "form": form,
        # The template keeps this blank form's HTML, so it is made only once.
        "blank_item_form": partial(ItemForm, None),
        "shown": shown,
        "entry": next(entry for entry in entries if entry.field.key == found.key),
        "others": [entry for entry in entries if entry.field.key != found.key],
        "model": next((step for step in steps if step.key == found.key), None),
        "start": 100 * starting_credit(found, rubric),
        "anonymous": rules_of(attempt.exam).anonymous,
        "holder": claim(marker, rubric, found, at=timezone.now()),
        "previous": earlier.order_by("at").values_list("answer", flat=True).last(),
        "progress": progress,
        "done": progress["size"] - progress["left"],
    }
    return render(request, "marking/answer.html", context | more)


def _problem(question: Question) -> ProblemView:
    """The student's own givens and key, with the automatic marks that method marks are added to."""
    marks = {key: mark for key, mark in automatic_marks(question).items() if mark.status != Status.PENDING}
    return ProblemView(
        question.solution(),
        prefix_at(question.position),
        {each.key: each.text for each in question.fields},
        marks,
        released=True,
        policy=question.attempt.exam.policy,
        _key=solved_by(question, question.key_version) if question.key_version else None,
    )
