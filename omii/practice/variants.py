"""Which problems and which numbers practice may show. Givens never come from outside."""

from datetime import datetime
from random import Random

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from exercises.engine.solving import ORDER
from exercises.engine.variants import draw
from exercises.models import PROJECT, Template, TemplateVersion
from omii.accounts.models import User
from omii.authoring.models import Opening
from omii.courses.models import Course
from omii.exams.models import Attempt, Question
from omii.exams.schedule import GRACE
from omii.practice.models import PracticeAttempt
from omii.site.refusals import RefusedError

SEEDS = 10**9
MOST_DRAWS = 30


def bank(user: User | None = None) -> QuerySet[Template]:
    """The built-in problems, and those that are open in a current course that the user takes or teaches."""
    if user is None:
        return bank_of(Course.objects.none())
    return bank_of(Course.objects.filter(Q(enrolments__student=user) | Q(teachers=user), archived=False))


def bank_of(courses: QuerySet[Course]) -> QuerySet[Template]:
    opened = Opening.objects.filter(course__in=courses).values("template")
    offered = Template.objects.filter(Q(owner=None) | Q(pk__in=opened), current__isnull=False)
    return offered.exclude(PROJECT).defer("search_text")


def drawn(version: TemplateVersion, seed: int) -> PracticeAttempt:
    """A practice attempt at the variant of this seed, not yet stored.

    The prefix keeps these seeds apart from those of tests, sheets and exports.
    """
    return PracticeAttempt(version=version, seed=seed, givens=dict(draw(version.problem, f"practice:{seed}").givens))


def fresh(template: Template, rng: Random, at: datetime) -> PracticeAttempt:
    """A practice attempt at new numbers that nobody has in a running test."""
    assert template.current
    taken = _in_open_attempts(template.pk, at)
    for _draw in range(MOST_DRAWS):
        attempt = drawn(template.current, rng.randrange(SEEDS))
        if _numbers(attempt.givens) not in taken:
            return attempt
    raise RefusedError(_("This problem has no free numbers just now. Try another one."))


def is_taken(attempt: PracticeAttempt, at: datetime) -> bool:
    """Whether somebody has these very numbers in a running test.

    Some problems have only hundreds of variants, so seeds that are kept apart can still meet on the same givens.
    """
    return _numbers(attempt.givens) in _in_open_attempts(attempt.version.template_id, at)


def _in_open_attempts(template_id: int, at: datetime) -> list[object]:
    attempts = Attempt.objects.running(at - GRACE).filter(is_preview=False)
    questions = Question.objects.filter(version__template_id=template_id, attempt__in=attempts)
    return [_numbers(givens) for givens in questions.order_by().values_list("givens", flat=True)]


def _numbers(givens: dict[str, object]) -> dict[str, object]:
    """The givens without the order of the options, since another order makes no other question."""
    return {key: value for key, value in givens.items() if key != ORDER}
