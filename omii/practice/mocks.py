"""Mock exams: dealt from chosen topics, timed by the server, marked at the end."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from itertools import zip_longest
from random import Random

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.engine.marking import automatic_score, mark
from exercises.engine.reading import is_blank
from exercises.models import THEORY, Template
from omii.practice.learners import Who
from omii.practice.models import Mock, PracticeAttempt
from omii.practice.session import PracticeSession
from omii.practice.variants import bank, fresh
from omii.site.answers.presenting import prefix_at
from omii.site.answers.saving import Edit, Saved
from omii.site.refusals import RefusedError

GRACE = timedelta(seconds=15)
"""Answers are accepted this long after the deadline, since the page sends them as the time runs out."""


def running(who: Who, at: datetime) -> Mock | None:
    """The learner's running mock exam, if any. One whose time has run out is ended and marked instead."""
    mock = who.mocks.filter(submitted_at=None).first()
    if mock and at > mock.deadline + GRACE:
        save(who, mock.pk, {}, at, submit=True)
        return None
    return mock


def start(
    who: Who, topics: Sequence[str], count: int, minutes: int, rng: Random, at: datetime, *, theory: bool = False
) -> Mock:
    """The mock that is running, or a new one."""
    attempts = _drawn(_spread(who, topics, rng, theory=theory), count, rng, at)
    with transaction.atomic():
        learner = who.lock(at)
        if mock := running(who, at):
            return mock
        who.allow(len(attempts), at)
        mock = Mock.objects.create(learner=learner, started_at=at, deadline=at + timedelta(minutes=minutes))
        for attempt in attempts:
            attempt.learner, attempt.mock, attempt.touched_at = learner, mock, at
        PracticeAttempt.objects.bulk_create(attempts)
    return mock


def _spread(who: Who, topics: Sequence[str], rng: Random, *, theory: bool) -> list[Template]:
    """Short problems, with the theory questions if they are wanted, taken from the topics in turn."""
    offered = bank(who.user) if theory else bank(who.user).exclude(THEORY)
    short = list(offered.filter(topic__in=topics, has_parts=False).select_related("current"))
    rng.shuffle(short)
    piles = [[template for template in short if template.topic == topic] for topic in rng.sample(topics, len(topics))]
    return [template for layer in zip_longest(*piles) for template in layer if template]


def _drawn(templates: Sequence[Template], count: int, rng: Random, at: datetime) -> list[PracticeAttempt]:
    """Variants of the first problems that have free numbers. A fixed question has none while it is in a test."""
    attempts, refusals = [], []
    for template in templates:
        try:
            attempts.append((template.position, _with_a_score(fresh(template, rng, at))))
        except RefusedError as refusal:
            refusals.append(refusal)
        if len(attempts) == count:
            break
    if refusals and not attempts:
        raise refusals[0]
    return [attempt for _position, attempt in sorted(attempts, key=lambda pair: pair[0])]


def _with_a_score(attempt: PracticeAttempt) -> PracticeAttempt:
    if not PracticeSession(attempt).scored:
        raise RefusedError(_("These problems are marked by hand, so they cannot make a mock exam. Choose more topics."))
    return attempt


def attempts_of(mock: Mock) -> list[PracticeAttempt]:
    attempts = mock.works.select_related("version__template").defer("version__source", "version__filled")
    return list(attempts.order_by("pk"))


def fields_of(mock: Mock) -> list[str]:
    """The names of the mock exam's controls."""
    numbered = enumerate(attempts_of(mock), 1)
    return [f"{prefix_at(n)}-{step.key}" for n, attempt in numbered for step in attempt.solution().asked]


def save(who: Who, mock_id: int, fields: Mapping[str, str], at: datetime, *, submit: bool = False) -> Mock:
    """Put texts into the fields of these names, whatever stood there."""
    return save_edits(who, mock_id, [Edit(name, text, None) for name, text in fields.items()], at, submit=submit)[0]


@transaction.atomic
def save_edits(
    who: Who, mock_id: int, edits: Sequence[Edit], at: datetime, *, submit: bool = False
) -> tuple[Mock, list[Saved]]:
    """Keep the edits that came in time. A late request ends the mock with what was saved before.

    A submission that clashes with another tab's answers saves the rest, and leaves the mock open.
    """
    who.lock(at)
    mock = who.mocks.get(pk=mock_id)
    if mock.submitted_at:
        return mock, []
    is_late, attempts, saved = at > mock.deadline + GRACE, attempts_of(mock), []
    for position, attempt in enumerate(() if is_late else attempts, 1):
        if own := [edit for edit in edits if str(edit.answer_id).startswith(f"{prefix_at(position)}-")]:
            saved += PracticeSession(attempt).save(own, prefix_at(position))
            attempt.save(update_fields=["typed", "writers"])
    if is_late or (submit and (at >= mock.deadline or not any(each.clash for each in saved))):
        mock.submitted_at = min(at, mock.deadline)
        mock.score = sum(_finish(attempt, mock.submitted_at) for attempt in attempts) / len(attempts)
        mock.save()
    return mock, saved


def score_of(attempt: PracticeAttempt) -> float:
    """A problem's score as in a real exam, with follow-through. What only a person could mark is left out."""
    solution = attempt.solution()
    return automatic_score(solution, mark(solution, attempt.checked).marks) or 0.0


def _finish(attempt: PracticeAttempt, at: datetime) -> float:
    session = PracticeSession(attempt)
    session.check()
    session.give_up()
    # A problem that was never reached says nothing of what the learner knows.
    is_reached = not all(map(is_blank, attempt.typed.values()))
    attempt.outcome, attempt.touched_at = session.outcome if is_reached else "", at
    attempt.save()
    return score_of(attempt)
