"""The answers that a marker may mark, which of them are left, and how many there are to each question."""

from dataclasses import dataclass

from django.db.models import Count, F, Max, Min, Q, QuerySet
from django.db.models.functions import Coalesce
from django.db.models.lookups import LessThan
from django.utils.translation import get_language

from exercises.engine.marking import Status
from exercises.models import TemplateVersion
from omii.accounts.models import User
from omii.courses.models import Assistant
from omii.courses.staff import within_reach
from omii.exams.models import PENDING, Answer, Attempt, AttemptQuerySet, Exam, Kind
from omii.marking.models import Rubric

AWAITING = Q(status=PENDING, manual_credit=None)
# An answer that lost credit may earn method marks. On paper, even a blank box may have working beside it.
_MAY_EARN_METHOD_MARKS = (
    ~Q(status=PENDING)
    & Q(LessThan(Coalesce("manual_credit", "credit"), 1))
    & (~Q(status=Status.BLANK.value) | Q(question__attempt__on_paper=True))
    & (Q(hand_mark=None) | Q(hand_mark__revision__lt=F("revision")))
)
TO_MARK = AWAITING | _MAY_EARN_METHOD_MARKS
# A project's work is locked while it waits. Once it is sent back and changed, it is a draft again.
SENT_FOR_APPROVAL = Q(status=PENDING, question__attempt__exam__kind=Kind.PROJECT) & ~Q(locked=False, manual_credit=None)
_IS_MARKED = Q(question__attempt__submitted_at__isnull=False) & (
    Q(question__attempt__marked_at__isnull=False) | Q(question__attempt__points__isnull=False)
)


def attempts_for(marker: User) -> AttemptQuerySet:
    """Every attempt whose answers a user may mark."""
    return Attempt.objects.reached_by(marker).filter(is_preview=False)


def handed_in(exam: Exam, assistant: Assistant | None) -> QuerySet[Answer]:
    """A test's answers that count and are ready for a marker. An assistant gets those of their own groups.

    An answer is ready once it has its automatic mark, or in a project once it is sent for approval.
    """
    # Each next answer's page asks this twice, so it uses joins, which cost much less to plan than subqueries.
    wanted = Q(question__attempt__exam=exam.pk, question__attempt__is_preview=False, question__voided=False)
    if assistant:
        wanted &= Q(
            question__attempt__student__in=within_reach(exam.course.enrolments.all(), assistant).values("student")
        )
    return Answer.objects.filter(wanted, _IS_MARKED | SENT_FOR_APPROVAL if exam.is_project else _IS_MARKED)


def answers_to(rubric: Rubric, exam: Exam, assistant: Assistant | None) -> QuerySet[Answer]:
    """The answers to a rubric's question that are ready for a marker."""
    return (
        handed_in(exam, assistant).filter(question__version__template=rubric.template_id, key=rubric.key).order_by("pk")
    )


@dataclass(frozen=True)
class QuestionSummary:
    template_id: int
    key: str
    title: str
    name: str
    by_hand: bool
    size: int
    left: int


def summaries(answers: QuerySet[Answer]) -> list[QuestionSummary]:
    """Count these answers by their question, in the order of the test."""
    rows = list(
        answers.values("question__version__template", "key")
        .annotate(size=Count("pk"), left=Count("pk", filter=TO_MARK), newest=Max("question__version"), first=Min("pk"))
        .order_by("first")
    )
    versions, lang = TemplateVersion.objects.in_bulk({row["newest"] for row in rows}), get_language()
    found = []
    for row in rows:
        version = versions[row["newest"]]
        step, title = version.problem.steps[row["key"]], version.problem.template.title(lang)
        found.append(
            QuestionSummary(
                version.template_id, step.key, title, step.name(lang), step.kind.by_hand, row["size"], row["left"]
            )
        )
    return found
