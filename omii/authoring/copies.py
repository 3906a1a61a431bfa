"""A corrected copy of a problem can give the key in a regrade, since a built-in problem cannot be edited."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.db.models import Q

from exercises.models import Template
from omii.accounts.models import User
from omii.authoring.access import usable_by


@dataclass(frozen=True)
class KeyChoice:
    dealt: Template
    options: list[Template]
    chosen: Template


def key_choices(teacher: User, present: Mapping[int, int], asked: Mapping[str, object]) -> list[KeyChoice]:
    """The choice of key for each dealt template that has copies.

    `present` maps a dealt template's id to the id of its present key. `asked` is the page's query.
    """
    reachable = Q(pk__in=usable_by(teacher)) | Q(pk__in=present.values())
    copies: dict[Template, list[Template]] = {}
    for copy in Template.objects.filter(reachable, draft__origin__in=present).select_related("draft__origin"):
        if dealt := copy.draft.origin:
            copies.setdefault(dealt, [dealt]).append(copy)
    choices = []
    for dealt, options in copies.items():
        wanted = (option for option in options if option.key == asked.get(f"key-{dealt.key}"))
        current = next((option for option in options if option.pk == present[dealt.pk]), dealt)
        choices.append(KeyChoice(dealt, options, next(wanted, current)))
    return choices
