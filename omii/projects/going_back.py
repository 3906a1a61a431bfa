"""Going back to a design choice of a finished stage, with the teacher's consent. Nothing that was done is deleted."""

from datetime import datetime

from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext as _

from exercises.engine.quantity import Step
from omii.accounts.models import User
from omii.exams.clocks import changing_clocks
from omii.exams.grade_record import Cause, record_grade
from omii.exams.grading import locked, questions_of
from omii.exams.models import Answer, Attempt, Change
from omii.exams.schedule import window_for
from omii.exams.subjects import subject_of
from omii.homework.models import Action, Check
from omii.projects.models import ChangeRequest
from omii.projects.session import ProjectSession
from omii.site.refusals import RefusedError

MOST_REQUESTS = 30


def session_of(attempt: Attempt) -> ProjectSession:
    return ProjectSession(questions_of(attempt)[0])


def settled_choices(session: ProjectSession) -> list[Step]:
    """The accepted choices that the student can no longer change alone."""
    reached = session.reached
    steps = (step for step in session.solution.asked if step.kind.is_chosen and step.part in reached)
    return [step for step in steps if session.is_right(step.key) and session.is_settled(step.key)]


def invalidated_by(session: ProjectSession, choice: Step) -> list[Step]:
    """The answers given so far that rest on a choice. A drawing or an essay is taken to rest on all before it."""
    letters = [stage.letter for stage in session.stages]
    from_here, ancestors = letters[letters.index(choice.part) :], session.problem.ancestors
    given = (
        step
        for step in session.solution.asked
        if step.key in session.record.checked or session.answers[step.key].manual_credit is not None
    )
    return [
        step for step in given if choice.key in ancestors[step.key] or (step.kind.by_hand and step.part in from_here)
    ]


def obstacle(attempt: Attempt, at: datetime) -> str:
    """Why nobody can go back in this attempt now, or an empty string."""
    is_closed = window_for(attempt.exam, attempt.student).has_closed(at) or attempt.exam.course.archived
    return _("The project has closed.") if is_closed and not attempt.has_time(at) else ""


@transaction.atomic
def ask(attempt_id: int, key: str, reason: str, *, at: datetime) -> ChangeRequest:
    attempt = locked(attempt_id)
    session = session_of(attempt)
    if cause := obstacle(attempt, at):
        raise RefusedError(cause)
    if all(step.key != key for step in settled_choices(session)):
        raise RefusedError(_("This choice is open already, so you can change it without asking."))
    if attempt.change_requests.filter(granted=None).exists():
        raise RefusedError(_("Your earlier request is still waiting for the teacher."))
    if attempt.change_requests.count() >= MOST_REQUESTS:
        raise RefusedError(_("A project takes at most %(limit)s requests to go back.") % {"limit": MOST_REQUESTS})
    return attempt.change_requests.create(key=key, text=session.answers[key].text, reason=reason, at=at)


def decide(request: ChangeRequest, *, grant: bool, reply: str, by: User, at: datetime) -> None:
    """Grant or refuse a request to go back.

    Granting opens the choice, and a finished project with it. Later answers are marked anew once it changes.
    """
    exam, student = request.attempt.exam, request.attempt.student
    with changing_clocks(exam, [student.pk], by=by, at=at, reason=request.reason) as clocks:
        attempt = next((each for each in clocks.attempts if each.pk == request.attempt_id), None)
        if attempt is None:
            raise RefusedError(_("Only the attempt of a student who is in the course can be reopened."))
        still_open = ChangeRequest.objects.filter(pk=request.pk, granted=None)
        if not still_open.update(granted=grant, reply=reply, decided_by=by, decided_at=at):
            raise RefusedError(_("This request has already been answered."))
        if not grant:
            return
        if obstacle(attempt, at):
            raise RefusedError(_("The project has closed for this student. Give them extra days first."))
        _open_again(session_of(attempt), request.key, at)
        if not attempt.has_time(at):
            clocks.reopen(attempt, window_for(exam, student).closes_at)
        session = session_of(attempt)
        session.store()
        cause = Cause(Change.BACK, by, at, request.reason, subject_of(session.question, request.key))
        record_grade(attempt, [session.question], cause)


def _open_again(session: ProjectSession, key: str, at: datetime) -> None:
    choice = session.problem.steps[key]
    steps = [choice, *invalidated_by(session, choice)]
    opened = [session.answers[step.key] for step in steps if step is choice or step.kind.by_hand]
    Check.objects.bulk_create(Check(answer=each, action=Action.REOPEN, at=at, text=each.text) for each in opened)
    # A mark by hand holds for one revision, so a new revision ends it. The log of checks keeps what it was.
    marked = Answer.objects.filter(question=session.question, key__in=[step.key for step in steps])
    marked.exclude(manual_credit=None).update(manual_credit=None, revision=F("revision") + 1)
