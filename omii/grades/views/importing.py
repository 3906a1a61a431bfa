"""Importing a file of grades, with a preview."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from omii.accounts.access import Request
from omii.courses.models import Course
from omii.grades import values
from omii.grades.grade_files import GradeFile
from omii.grades.import_forms import PreviewForm, UploadForm, sealed, unsealed
from omii.grades.importing import ImportPlan, import_grades, plan_import
from omii.grades.views.access import in_course, page

MOST_LISTED = 300
MOST_PROBLEMS = 50


@in_course
def upload(request: Request, course: Course) -> HttpResponse:
    form = UploadForm(request.POST or None, request.FILES or None)
    if not form.is_valid():
        return page(request, "import", course, form=form)
    plan = plan_import(course, form.read, {}, skip_strangers=False)
    return _preview(request, course, form.read, PreviewForm(None, form.read, plan), plan)


@require_POST
@in_course
def preview(request: Request, course: Course) -> HttpResponse:
    if not (file := unsealed(request.POST.get("read", ""))):
        messages.error(request, _("The preview is damaged. Choose the file again."))
        return redirect("grades:import", course.pk)
    form = PreviewForm(request.POST, file, plan_import(course, file, {}, skip_strangers=False))
    is_valid = form.is_valid()
    plan = plan_import(course, file, form.choices(), skip_strangers=form.cleaned_data["skip"])
    if is_valid and request.POST.get("do") == "import" and not plan.problems:
        if request.POST.get("shown") == plan.digest:
            import_grades(course, plan, by=request.user, at=timezone.now())
            messages.success(request, plan.summary)
            return redirect("reports:gradebook", course.pk)
        messages.warning(request, _("Nothing is imported yet: your choices or the stored grades changed. Look again."))
    return _preview(request, course, file, form, plan)


def _preview(request: Request, course: Course, file: GradeFile, form: PreviewForm, plan: ImportPlan) -> HttpResponse:
    # Grades that would be replaced come first, since they are what can be lost.
    changes = [
        (entry, *(values.written(plan.columns[entry.title].holds, text) for text in (entry.old, entry.new)))
        for entry in sorted(plan.changes, key=lambda entry: not entry.old)[:MOST_LISTED]
    ]
    listed = {"changes": changes, "problems": plan.problems[:MOST_PROBLEMS], "notes": plan.notes[:MOST_PROBLEMS]}
    return page(request, "preview", course, form=form, plan=plan, read=sealed(file), **listed)
