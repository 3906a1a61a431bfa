"""A test's questions to mark, and one question's rubric and answers."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import BooleanField, Count, ExpressionWrapper
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.engine.problem import Problem
from exercises.models import TemplateVersion
from omii.accounts.access import Request, for_teachers
from omii.courses.staff import assistant_in
from omii.exams.models import Answer, Exam, Question
from omii.exams.views.access import staffed
from omii.exams.waiting import catch_up
from omii.jobs.models import Job
from omii.jobs.running import run_if_no_worker
from omii.marking import jobs
from omii.marking.answers import TO_MARK, answers_to, handed_in, summaries
from omii.marking.appeals import appeals_for
from omii.marking.claims import claim_next
from omii.marking.forms import ItemForm, RulesForm, StartForm
from omii.marking.models import HandMark, MarkingRules, Rubric, RubricItem, rules_of
from omii.marking.rubrics import add_item, locked_rubric, rubric_for
from omii.site.ids import read_id
from omii.site.refusals import RefusedError

PER_PAGE = 100


@for_teachers
def overview(request: Request, exam_id: int) -> HttpResponse:
    exam, assistant = staffed(request, exam_id)
    if assistant and request.method == "POST":
        raise PermissionDenied
    rules = MarkingRules.objects.get_or_create(exam=exam)[0] if request.POST else rules_of(exam)
    form = RulesForm(request.POST or None, instance=rules)
    if form.is_valid():
        form.save()
        messages.success(request, _("Saved."))
        return redirect("marking:overview", exam.pk)
    catch_up(exam, timezone.now())
    questions = summaries(handed_in(exam, assistant))
    appeals = appeals_for(request.user).filter(answer__question__attempt__exam=exam)
    context = {
        "exam": exam,
        "tab": "marking",
        "form": form,
        "by_hand": [each for each in questions if each.by_hand],
        "automatic": [each for each in questions if not each.by_hand],
        "unready": exam.attempts.submitted().filter(marked_at=None, points=None).count(),
        "appeals": appeals.aggregate(all=Count("pk"), answered=Count("replied_at")),
    }
    return render(request, "marking/overview.html", context)


def _rubric(request: Request, exam_id: int, template_id: int, key: str) -> tuple[Exam, Rubric]:
    exam = staffed(request, exam_id)[0]
    asked = Answer.objects.filter(question__attempt__exam=exam, question__version__template=template_id, key=key)
    if not key.isprintable() or not asked.exists():
        raise Http404
    return exam, rubric_for(exam.pk, template_id, key)


@require_safe
@for_teachers
def next_answer(request: Request, exam_id: int, template_id: int, key: str) -> HttpResponse:
    exam, rubric = _rubric(request, exam_id, template_id, key)
    return go_to_next(request, exam, rubric, after=read_id(request.GET.get("after", "")) or 0)


def go_to_next(request: Request, exam: Exam, rubric: Rubric, *, after: int) -> HttpResponse:
    answers = answers_to(rubric, exam, assistant_in(exam.course, request.user))
    if found := claim_next(request.user, rubric, answers, after=after, at=timezone.now()):
        return redirect("marking:answer", found)
    if answers.filter(TO_MARK).exists():
        messages.info(request, _("Colleagues have the remaining answers to this question open."))
    else:
        messages.success(request, _("No answer to this question is left to mark."))
    return redirect("marking:overview", rubric.exam_id)


@for_teachers
def question(request: Request, exam_id: int, template_id: int, key: str) -> HttpResponse:
    """The rubric, which can be changed for everybody, and the list of the answers."""
    exam, rubric = _rubric(request, exam_id, template_id, key)
    refused = None
    if request.method == "POST":
        # An assistant may add an item. Any other change would reach the grades of other groups.
        if {"start", "item"} & set(request.POST) and assistant_in(exam.course, request.user):
            raise PermissionDenied
        with transaction.atomic():
            refused, job = _change_rubric(request, locked_rubric(rubric))
        if job:
            return redirect(run_if_no_worker(job))
        if not refused:
            back = read_id(request.POST.get("back", ""))
            return redirect(reverse("marking:answer", args=[back]) if back else rubric)

    def shown(form: ItemForm | StartForm) -> ItemForm | StartForm:
        """The form itself, or the one that was just refused in its place."""
        return refused if refused and refused.prefix == form.prefix else form

    answers = answers_to(rubric, exam, assistant_in(exam.course, request.user))
    items = rubric.items.annotate(uses=Count("marks")).order_by("pk")
    listed = answers.select_related("question__attempt__student", "question__version")
    listed = listed.defer("question__version__source", "question__version__filled")
    listed = listed.annotate(to_mark=ExpressionWrapper(TO_MARK, BooleanField()))
    page = Paginator(listed, PER_PAGE).get_page(request.GET.get("page"))
    marks = HandMark.objects.current().filter(answer__in=[answer.pk for answer in page]).select_related("by")
    markers = {mark.answer_id: mark.by for mark in marks}
    problem = _problem_of(rubric)
    context = {
        "exam": exam,
        "tab": "marking",
        "rubric": rubric,
        "problem": problem,
        "step": problem.steps[key],
        "has_left": answers.filter(TO_MARK).exists(),
        "anonymous": rules_of(exam).anonymous,
        "start_form": shown(StartForm(instance=rubric)),
        "item_forms": [(shown(ItemForm(None, item)), item) for item in items],
        "new_form": shown(ItemForm(None)),
        "job": jobs.job_to_show(rubric),
        "page": page,
        "rows": [(n, answer, markers.get(answer.pk)) for n, answer in enumerate(page, page.start_index())],
    }
    return render(request, "marking/question.html", context)


def _problem_of(rubric: Rubric) -> Problem:
    """The newest version of the problem in which a student was asked the rubric's question."""
    asked = Question.objects.filter(attempt__exam=rubric.exam_id, answers__key=rubric.key)
    return (
        TemplateVersion.objects.filter(template=rubric.template_id, pk__in=asked.values("version")).latest("pk").problem
    )


def _change_rubric(request: Request, rubric: Rubric) -> tuple[ItemForm | StartForm | None, Job | None]:
    """Do what the pressed button asks. Gives the form if it was refused, and the job if one updates the grades."""
    sent = request.POST
    if "start" in sent:
        form = StartForm(sent, instance=rubric)
        if not form.is_valid():
            return form, None
        reason = _("Marks start from full credit.") if form.save().from_full else _("Marks start from zero.")
    elif "item" not in sent:
        return _add(ItemForm(sent), rubric), None
    elif not (item := next((each for each in rubric.items.all() if str(each.pk) == sent["item"]), None)):
        messages.error(request, _("This item has been deleted meanwhile."))
        return None, None
    elif "delete" in sent:
        reason = _("Deleted: %(item)s") % {"item": _in_words(item)}
        item.delete()
    else:
        before, changed = _in_words(item), ItemForm(sent, item)
        if not changed.is_valid():
            return changed, None
        reason = f"{before} → {_in_words(changed.save())}"
    job = jobs.update_grades(rubric, by=request.user, at=timezone.now(), reason=reason)
    if not job:
        messages.success(request, _("The rubric is saved, and the grades follow it."))
    return None, job


def _add(form: ItemForm, rubric: Rubric) -> ItemForm | None:
    if form.is_valid():
        try:
            add_item(rubric, **form.cleaned_data)
            return None
        except RefusedError as cause:
            form.add_error(None, str(cause))
    return form


def _in_words(item: RubricItem) -> str:
    return f"{item.text} ({item.percent.normalize():+f} %)"
