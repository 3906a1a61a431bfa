"""Sending grades: what the platform should have is compared with what it was sent, and the difference goes."""

import time
from datetime import datetime, timedelta
from typing import Any

from django.db.models import F, QuerySet
from django.utils import timezone

from omii.identities.calls import CallError
from omii.jobs.running import Run
from omii.lti.models import Change, CourseRole, LinkedCourse, Score, ScoreState
from omii.lti.releases import released_grades, releases_of
from omii.lti.services import SCORE_SCOPE, Services

TURN_SECONDS = 45
"""How long one job sends grades. The rest go in another job, so that a large course does not hold up others."""
STATUS_NEWER_GRADE_HELD = 409


def send_grades(run: Run, linked: LinkedCourse, services: Services, at: datetime) -> None:
    """Send the grades that the platform lacks.

    A refusal is recorded, and the other grades still go. A temporary failure raises its `CallError` at the end.
    """
    releases = _compare(run, linked, at)
    waiting = open_scores(linked).filter(state=ScoreState.WAITING)
    # The score that held up the previous try comes last, so that it cannot block the others.
    scores = list(waiting.select_related("link", "member__identity").order_by(F("offered_at").asc(nulls_first=True)))
    if not scores or not _has_token(run, services, waiting):
        return
    ends, temporary_error = time.monotonic() + TURN_SECONDS, None
    for done, score in enumerate(scores):
        run.progress(done, len(scores))
        if time.monotonic() > ends or not _still_holds(releases, score):
            with run.writing():
                Change.objects.create(linked=linked)
            break
        error = _send(run, services, score)
        if error and score.state == ScoreState.WAITING:
            temporary_error = error
            if not error.status:
                break
    if temporary_error:
        raise temporary_error


def open_scores(linked: LinkedCourse) -> QuerySet[Score]:
    """The students' scores that have a line item to go to."""
    return Score.objects.filter(link__linked=linked, member__role=CourseRole.STUDENT).exclude(link__line_item_url="")


def _compare(run: Run, linked: LinkedCourse, at: datetime) -> dict[str, Any]:
    """Bring the stored scores into line with the released grades, and return the releases that this rests on."""
    links = list(linked.links.all())
    exam_ids = {link.exam_id for link in links if link.exam_id}
    # The releases are read before the grades, so that a release which is withdrawn in between is noticed.
    releases = releases_of(exam_ids, at)
    grades = dict(released_grades(linked.course, exam_ids, at))
    students = linked.members.filter(role=CourseRole.STUDENT).values_list("pk", "identity__user")
    stored = {(score.link_id, score.member_id): score for score in Score.objects.filter(link__linked=linked)}
    new, changed, dropped = [], [], []
    for link in (link for link in links if link.line_item_url):
        for member_id, student_id in students:
            grade, maximum = grades.get((link.exam_id or 0, student_id), (None, None))
            score = stored.get((link.pk, member_id))
            if score is None:
                if grade is not None:
                    new.append(Score(link=link, member_id=member_id, grade=grade, maximum=maximum))
            elif grade is None and not score.may_have_arrived:
                dropped.append(score.pk)
            elif (score.grade, score.maximum) != (grade, maximum):
                score.grade, score.maximum, score.state, score.failure = grade, maximum, ScoreState.WAITING, []
                changed.append(score)
    with run.writing():
        Score.objects.bulk_create(new, batch_size=500)
        Score.objects.bulk_update(changed, ["grade", "maximum", "state", "failure"], batch_size=200)
        for start in range(0, len(dropped), 500):
            Score.objects.filter(pk__in=dropped[start : start + 500]).delete()
        LinkedCourse.objects.filter(pk=linked.pk).update(releases=releases)
    return releases


def _has_token(run: Run, services: Services, waiting: QuerySet[Score]) -> bool:
    try:
        services.authorization(SCORE_SCOPE)
    except CallError as error:
        if error.is_temporary:
            raise
        # Moodle refuses a token with 400, which from the scores' own address would mean something else.
        failure = [error.cause, error.url, 401 if error.status == 400 else error.status]
        with run.writing():
            waiting.update(state=ScoreState.REFUSED, failure=failure)
        return False
    return True


def _still_holds(releases: dict[str, Any], score: Score) -> bool:
    """Whether a score is still released. A class takes a while to send, and a teacher may take the release back."""
    if score.grade is None or score.link.exam_id is None:
        return score.grade is None
    return all(releases.get(pk) == now for pk, now in releases_of([score.link.exam_id], timezone.now()).items())


def _send(run: Run, services: Services, score: Score) -> CallError | None:
    # Moodle takes a score only if it is a whole second newer than the last.
    now, last = timezone.now().replace(microsecond=0), score.offered_at
    offered_at, row = max(now, last + timedelta(seconds=1)) if last else now, Score.objects.filter(pk=score.pk)
    with run.writing():
        row.update(offered_at=offered_at, may_have_arrived=True)
    try:
        subject = score.member.identity.subject
        services.send_score(score.link.line_item_url, subject, score.grade, score.maximum, offered_at)
    except CallError as error:
        is_temporary = error.is_temporary or error.status == STATUS_NEWER_GRADE_HELD
        score.state = ScoreState.WAITING if is_temporary else ScoreState.REFUSED
        with run.writing():
            row.update(state=score.state, failure=error.args, may_have_arrived=is_temporary or score.may_have_arrived)
        return error
    with run.writing():
        row.update(state=ScoreState.SENT, failure=[], may_have_arrived=score.grade is not None)
    return None
