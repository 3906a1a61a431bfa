"""For the pieces of practice that other apps' pages include."""

from django import template
from django.conf import settings

from omii.accounts.models import User
from omii.practice.learners import Who
from omii.practice.models import Outcome

register = template.Library()


@register.simple_tag
def guests_may_practise() -> bool:
    return bool(settings.GUEST_PRACTICE)


@register.simple_tag
def problems_solved(user: User) -> int:
    return Who(user).attempts.filter(outcome=Outcome.SOLVED).order_by().values("version__template").distinct().count()
