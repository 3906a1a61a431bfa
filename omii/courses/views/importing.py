"""Adding students: a class list with its preview, or one by hand."""

import json
from contextlib import suppress
from dataclasses import astuple

from django.contrib import messages
from django.core import signing
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from omii.accounts.access import Request, for_teachers
from omii.accounts.mail import mail_is_on
from omii.courses.enrolling import import_roster
from omii.courses.forms import OneStudentForm, RosterForm
from omii.courses.matching import plan_import
from omii.courses.models import Course
from omii.courses.plans import Choices, RosterPlan
from omii.courses.rosters.guessing import COLUMNS, first_student
from omii.courses.rosters.headers import cell_at
from omii.courses.rosters.reading import Roster, RosterRow, read_table
from omii.courses.views.teaching import managed

PER_PAGE = 100
MOST_ASKED = 200
"""The most doubtful rows that a preview asks about at once. The next come when these are answered."""
_ANSWER = "answer-"


@for_teachers
def upload(request: Request, course_id: int) -> HttpResponse:
    course = managed(request, course_id)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    if not form.is_valid():
        return render(request, "courses/upload.html", {"course": course, "form": form, "tab": "students"})
    plan = plan_import(course, form.roster, by=request.user)
    return _preview(request, course, form.roster, plan, form, form.cleaned_data["order"])


@for_teachers
def confirm(request: Request, course_id: int) -> HttpResponse:
    """Import the previewed list, or show it again. The list travels in the form, so a preview stores nothing."""
    course = managed(request, course_id)
    try:
        roster, order = _unpacked(request.POST.get("roster", ""), course)
    except signing.BadSignature:
        messages.error(request, _("The preview was lost. Choose the list again."))
        return redirect("courses:upload", course_id)
    choices, only_looks = _choices(request), "page" in request.POST
    columns = [request.POST.get(f"column-{x}", column) for x, column in enumerate(roster.columns)]
    columns = [column if column in COLUMNS else "skip" for column in columns]
    if columns != roster.columns:
        # Nothing is imported in a reading that the teacher has not seen.
        roster, choices, only_looks = read_table(roster.table, order, columns, roster.sheet), Choices(), True
    if only_looks:
        plan = plan_import(course, roster, by=request.user, choices=choices)
    else:
        plan = import_roster(course, roster, by=request.user, invitations="invite" in request.POST, choices=choices)
    if only_looks or plan.problems:
        return _preview(request, course, roster, plan, RosterForm(), order)
    messages.success(request, plan.summary)
    return redirect("courses:students", course_id)


@for_teachers
def add_student(request: Request, course_id: int) -> HttpResponse:
    course = managed(request, course_id)
    form, doubts = OneStudentForm(request.POST or None), []
    if form.is_valid():
        plan = import_roster(course, form.roster(), by=request.user, choices=_choices(request))
        if not plan.problems and (plan.entries or plan.doubts):
            for note in plan.notes:
                messages.info(request, capfirst(note))
            messages.success(request, plan.summary)
            return redirect("courses:students", course_id)
        form.add_error(None, [capfirst(cause) for cause in plan.problems or plan.notes])
        doubts = plan.doubts
    context = {"course": course, "form": form, "doubts": doubts, "groups": course.groups(), "tab": "students"}
    return render(request, "courses/add_student.html", context)


def _choices(request: Request) -> Choices:
    answers = {}
    with suppress(ValueError, AttributeError, RecursionError):
        answers = {place: str(answer) for place, answer in json.loads(request.POST.get("answered", "{}")).items()}
    answers |= {
        name.removeprefix(_ANSWER): str(request.POST[name]) for name in request.POST if name.startswith(_ANSWER)
    }
    return Choices(answers, replace_addresses="addresses" in request.POST)


def _salt(course: Course) -> str:
    return f"omii.roster {course.pk}"


def _packed(roster: Roster, order: str, course: Course) -> str:
    more = {name: getattr(roster, name) for name in ("problems", "initials", "table", "columns", "sheet")}
    packed = [[astuple(row) for row in roster.rows], roster.notes, more, order]
    return signing.dumps(packed, salt=_salt(course), compress=True)


def _unpacked(text: str, course: Course) -> tuple[Roster, str]:
    rows, notes, *rest = signing.loads(text, salt=_salt(course))
    more, order = rest or ({}, "")  # A preview that was open during an upgrade has neither.
    return Roster([RosterRow(*row) for row in rows], notes=notes, **more), order


def _preview(
    request: Request, course: Course, roster: Roster, plan: RosterPlan, form: RosterForm, order: str
) -> HttpResponse:
    asked = plan.doubts if len(plan.doubts) <= MOST_ASKED else plan.unanswered[:MOST_ASKED]
    sample = roster.table[first_student(roster.table) :][:3]
    context = {
        "course": course,
        "tab": "students",
        "form": form,
        "plan": plan,
        "page": Paginator(plan.entries, PER_PAGE).get_page(request.POST.get("page")),
        "mail": mail_is_on(),
        "invite": "invite" in request.POST or "roster" not in request.POST,
        "addresses": "addresses" in request.POST,
        "doubts": asked,
        "answered": json.dumps({doubt.row.place: doubt.answer for doubt in plan.doubts if doubt.answer}),
        "was_refused": "roster" in request.POST and "page" not in request.POST,
        "columns": [(column, [cell_at(row, x) for row in sample]) for x, column in enumerate(roster.columns)],
        "uses": COLUMNS,
    }
    if roster.table or not plan.faults:
        context["roster"] = _packed(roster, order, course)
    return render(request, "courses/preview.html", context)
