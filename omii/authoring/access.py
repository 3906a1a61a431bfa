"""Which templates a teacher may use or edit. The filters use subqueries and no joins, so that no row comes twice."""

from django.db.models import Q, QuerySet

from exercises.models import Template
from omii.accounts.models import User
from omii.authoring.models import Share


def _may_edit(teacher: User) -> Q:
    return Q(owner=teacher) | Q(pk__in=Share.objects.filter(course__teachers=teacher).values("template"))


def _may_use(teacher: User) -> Q:
    with_everyone = Q(pk__in=[] if teacher.is_guest else Share.objects.filter(course=None).values("template"))
    return (Q(owner=None) | with_everyone | _may_edit(teacher)) & Q(current__isnull=False)


def usable_by(teacher: User) -> QuerySet[Template]:
    """The published templates that a teacher may see and put into a test."""
    return Template.objects.filter(_may_use(teacher))


def editable_by(teacher: User) -> QuerySet[Template]:
    return Template.objects.filter(_may_edit(teacher))


def visible_to(teacher: User) -> QuerySet[Template]:
    """The templates that a teacher may use, and the unpublished ones that they work on."""
    return Template.objects.filter(_may_use(teacher) | _may_edit(teacher))
