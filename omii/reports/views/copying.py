"""The attempts of a test whose wrong answers fit another student's variant."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from omii.accounts.access import Request, for_teachers
from omii.exams.jobs import job_for_page
from omii.exams.views.access import taught
from omii.exams.views.job_pages import page_asking
from omii.reports.statistics.copying import COPYING, is_small, search
from omii.reports.statistics.copying_pairs import side_by_side

PER_PAGE = 10


@require_safe
@for_teachers
def report(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    context: dict[str, Any] = {"exam": exam, "tab": "statistics"}
    job = (
        None if is_small(exam) else job_for_page(COPYING, exam, {}, facts=None, by=request.user, **page_asking(request))
    )
    if result := job.result if job else search(exam):
        page = Paginator(result["findings"], PER_PAGE).get_page(request.GET.get("page"))
        context |= {"result": result, "page": page, "pairs": side_by_side(list(page))}
    return render(request, "reports/copying.html", context | {"job": job})
