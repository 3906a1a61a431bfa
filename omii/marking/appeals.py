"""A student's appeal against one mark, and the reply to it."""

from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.grading import locked
from omii.exams.models import Answer, Attempt, AttemptState, Change
from omii.exams.schedule import shows_marks
from omii.marking.answers import attempts_for
from omii.marking.credit import as_percent
from omii.marking.marks import Decision, MarkedAnswer, give_mark
from omii.marking.models import Appeal, rules_of
from omii.site.refusals import RefusedError


def appeals_for(marker: User) -> QuerySet[Appeal]:
    return Appeal.objects.filter(answer__question__attempt__in=attempts_for(marker))


def sees_marks(attempt: Attempt, at: datetime) -> bool:
    return attempt.state == AttemptState.GRADED and shows_marks(attempt.exam, at)


def obstacle(attempt: Attempt, answer: Answer, at: datetime) -> str:
    """Why the student cannot appeal this answer's mark now; empty if they can."""
    rules = rules_of(attempt.exam)
    if rules.appeals_until is None or attempt.is_preview:
        return _("This test takes no appeals.")
    if not sees_marks(attempt, at):
        return _("You can appeal once your marks are released.")
    if answer.appeals.filter(revision=answer.revision).exists():
        return _("You have already appealed this mark.")
    if not rules.takes_appeals(at):
        return _("The period for appeals has ended.")
    if answer.question.voided:
        return _("This problem was voided, so its marks count for nobody.")
    return ""


@transaction.atomic
def lodge(answer: Answer, text: str, *, at: datetime) -> Appeal:
    attempt = locked(answer.question.attempt_id)
    answer = Answer.objects.select_related("question").get(pk=answer.pk)
    if cause := obstacle(attempt, answer, at):
        raise RefusedError(cause)
    return answer.appeals.create(revision=answer.revision, text=text, at=at, old_percent=as_percent(answer.earned))


def reply_to(appeal: Appeal, marked: MarkedAnswer, decision: Decision, reply: str, *, by: User, at: datetime) -> None:
    """Close the appeal on a locked answer. The log has the reply even where the mark stays."""
    appeal.refresh_from_db()
    if appeal.replied_at:
        raise RefusedError(_("This appeal has been answered meanwhile. Your reply and your mark were not saved."))
    give_mark(marked, decision, by=by, at=at, kind=Change.APPEAL, reason=reply)
    appeal.reply, appeal.replied_by, appeal.replied_at = reply, by, at
    appeal.new_percent = as_percent(marked.answer.earned)
    appeal.save()
