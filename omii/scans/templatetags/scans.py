"""What the pages of attempts and of marking by hand show of scans. Their apps know nothing of this one."""

from django import template

from omii.exams.models import Answer, Attempt, Exam
from omii.marking.models import rules_of
from omii.scans.models import Reading, ScannedSheet, SheetState
from omii.sheets.models import Sheet

register = template.Library()


@register.simple_tag
def is_scanned(attempt: Attempt) -> bool:
    codes = Sheet.objects.filter(attempt=attempt).values("code")
    return attempt.on_paper and ScannedSheet.objects.filter(code__in=codes).exists()


@register.inclusion_tag("scans/_answer.html")
def scanned_answer(attempt: Attempt, answer: Answer) -> dict[str, object]:
    """An answer's crop. The whole pages show the name, so anonymous marking has no link to them."""
    readings = Reading.objects.filter(page__sheet__code__in=Sheet.objects.filter(attempt=attempt).values("code"))
    reading = readings.filter(position=answer.question.position, key=answer.key).first()
    return {"attempt": attempt, "reading": reading, "is_anonymous": reading and rules_of(attempt.exam).anonymous}


@register.inclusion_tag("scans/_unfinished.html")
def unfinished_scans(exam: Exam) -> dict[str, object]:
    """Warn of scanned sheets that have no grade yet, since their students would be taken as absent."""
    done = (SheetState.MARKED, SheetState.TYPED, SheetState.LEFT_OUT)
    return {"exam": exam, "count": ScannedSheet.objects.filter(batch__exam=exam).exclude(state__in=done).count()}
