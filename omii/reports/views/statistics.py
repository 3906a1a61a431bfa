"""A test's statistics."""

from statistics import mean, median

from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from omii.accounts.access import Request, for_teachers
from omii.exams.jobs import job_for_page
from omii.exams.views.access import taught
from omii.exams.views.job_pages import page_asking
from omii.reports.columns import ABSENT, UNMARKED, Student
from omii.reports.final import passes
from omii.reports.gradebook import MARKING_SECONDS, Book
from omii.reports.statistics.analysis import ENOUGH_STUDENTS, analyse
from omii.reports.statistics.analysis_job import ANALYSIS, is_small
from omii.reports.statistics.distribution import bars
from omii.reports.statistics.tallies import AnswerCount, students_by_attempt, tallies_of
from omii.reports.views.gradebook import group_filter

MOST_SLIPS = 10


@require_safe
@for_teachers
def statistics(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    groups, group = group_filter(request, exam.course)
    book = Book(exam.course, at=timezone.now(), only=exam, seconds=MARKING_SECONDS)
    rows = list(book.all_rows(group))
    cells = [row.cells[0] for row in rows]
    sat = [(cell.grade, cell.sitting) for cell in cells if cell.sitting and cell.grade is not None]
    context = {"exam": exam, "tab": "statistics", "groups": groups, "group": group, "sat": len(sat)}
    context["unmarked"] = cells.count(UNMARKED)
    if attempts := list(students_by_attempt(exam, rows)):
        if is_small(exam):
            analysis = analyse(exam, attempts)
            context |= {"analysis": analysis, "slips": analysis.slips[:MOST_SLIPS]}
        else:
            job = job_for_page(
                ANALYSIS, exam, {"group": group}, facts=(attempts, len(sat)), by=request.user, **page_asking(request)
            )
            context |= {"job": job, "analysis": job.result, "slips": job.result and job.result["slips"][:MOST_SLIPS]}
    if sat:
        grades = [grade for grade, _sitting in sat]
        context |= {
            "enough": ENOUGH_STUDENTS,
            "bars": bars(exam.course.scale, cells),
            "absent": cells.count(ABSENT),
            "passed": sum(passes(exam.course.scale, grade, sitting.out_of) for grade, sitting in sat),
            "mean": mean(grades),
            "median": median(grades),
        }
    return render(request, "reports/statistics.html", context)


@require_safe
@for_teachers
def who_chose(request: Request, exam_id: int) -> HttpResponse:
    """The names behind one question's counts."""
    exam = taught(request, exam_id)
    _groups, group = group_filter(request, exam.course)
    students = students_by_attempt(exam, Book(exam.course, at=timezone.now(), only=exam).all_rows(group))

    def named(count: AnswerCount) -> list[tuple[int, Student]]:
        attempts = set(count.attempts)
        return [(pk, student) for pk, student in students.items() if pk in attempts]

    asked = request.GET.get("problem"), request.GET.get("answer")
    tallies = [tally for tally in tallies_of(exam, students) if (tally.problem, tally.key) == asked]
    found = [(tally, [(count, named(count)) for count in tally.counts]) for tally in tallies]
    context = {"exam": exam, "tab": "statistics", "group": group, "found": found}
    return render(request, "reports/who_chose.html", context)
