"""Which answer each marker gets next. A claim keeps an answer from colleagues, so that no two mark the same one."""

from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Q, QuerySet

from omii.accounts.models import User
from omii.exams.models import Answer
from omii.marking.answers import TO_MARK
from omii.marking.models import Claim, Rubric
from omii.marking.rubrics import locked_rubric

CLAIM_LASTS = timedelta(minutes=15)
RENEWED_AFTER = timedelta(seconds=10)
"""A younger claim is left as it is, since `claim_next` has just made it for the page that is opening."""


@transaction.atomic
def claim_next(marker: User, rubric: Rubric, answers: QuerySet[Answer], *, after: int = 0, at: datetime) -> int | None:
    """Claim one of the answers that is still to be marked and that no colleague has open, and give its id."""
    locked_rubric(rubric)
    taken = Claim.objects.filter(rubric=rubric, until__gt=at).exclude(by=marker).values("answer")
    free = answers.filter(TO_MARK).exclude(pk__in=taken).values_list("pk", flat=True)
    found = free.filter(pk__gt=after).first() or free.first()
    _replace_claim(marker, rubric, found, at)
    return found


def claim(marker: User, rubric: Rubric, answer: Answer, *, at: datetime) -> User | None:
    """Claim the answer that a marker has opened. Gives the colleague who has it open instead, if one does."""
    present = Claim.objects.filter(answer=answer, until__gt=at).first()
    if present and present.by_id != marker.pk:
        return present.by
    if not present or present.until < at + CLAIM_LASTS - RENEWED_AFTER:
        with transaction.atomic():
            locked_rubric(rubric)
            _replace_claim(marker, rubric, answer.pk, at)
    return None


def _replace_claim(marker: User, rubric: Rubric, answer_id: int | None, at: datetime) -> None:
    """A marker has a claim on one answer of a question at a time."""
    Claim.objects.filter(Q(by=marker) | Q(until__lte=at), rubric=rubric).delete()
    if answer_id:
        new = Claim(rubric=rubric, answer_id=answer_id, by=marker, until=at + CLAIM_LASTS)
        # A colleague who opened the same answer in this very moment keeps it. The second to save a mark is told.
        Claim.objects.bulk_create([new], ignore_conflicts=True)
