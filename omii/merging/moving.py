"""Moving every row of one account to another. It walks the schema, so a new table needs no registration.

A row is simply pointed at the account that stays, unless a unique rule forbids it. Then the two rows become one: an
empty row gives way, and two that disagree are a clash for a person to settle.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.db import models
from django.db.models import Model, Q
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.models import User
from omii.courses.models import Enrolment
from omii.practice.models import Outcome, PracticeAttempt
from omii.reports.personal import Link, links_to, names_an_author

_BOOKKEEPING = ("revision", "writer", "sequence", "token", "confirmed", "at", "seen_at")
"""The fields that are not compared, since nobody would choose between two rows by them."""
_WORDS = {
    "enrolment": gettext_lazy("Group"),
    "allowance": gettext_lazy("Extra time, tries or dates"),
    "standing allowance": gettext_lazy("More time in every test"),
    "percent": gettext_lazy("Percent"),
    "candidate": gettext_lazy("Whom the test is for"),
    "is set": gettext_lazy("It is for this student"),
    "typed grade": gettext_lazy("Grade"),
    "hand grade": gettext_lazy("Final grade set by hand"),
    "grade": gettext_lazy("Grade"),
    "passed": gettext_lazy("Passed"),
    "reason": gettext_lazy("Reason"),
}
"""Labels for the tables and fields whose own names would mean nothing to a reader."""


@dataclass(frozen=True)
class Clash:
    key: str
    """The ids of the two rows, so that an answer is never applied to other rows."""
    about: str
    own: str
    other: str
    takes_other: bool
    dropped_row: dict[str, str]
    values: str
    """Both rows' values, the same in every language."""


@dataclass
class Mover:
    answers: Mapping[str, bool]
    """For each clash's key, whether the value of the account that goes is taken."""
    clashes: list[Clash] = field(default_factory=list)

    def move(self, source: Model, target: Model) -> None:
        """Point at the target everything that points at the source."""
        for link in links_to(type(source)):
            rows = link.model._base_manager.filter(**{link.name: source}).order_by("pk")
            if any(_unique_rules(link)):
                for row in list(rows):
                    if twin := _twin(row, link, target):
                        self._join(twin, row, link)
            rows.update(**{link.name: target})

    def _join(self, own: Model, other: Model, link: Link) -> None:
        """Keep one of two rows that a unique rule forbids together. If that is `other`, the caller then moves it."""
        says, other_says = _contents(own, link), _contents(other, link)
        if isinstance(own, PracticeAttempt) and isinstance(other, PracticeAttempt):
            takes_other = _progress(other) > _progress(own)
        elif says == other_says or not (_is_filled(says) and _is_filled(other_says)):
            takes_other = _is_filled(other_says) and not _is_filled(says)
        else:
            key = f"{own._meta.db_table}-{own.pk}-{other.pk}"
            takes_other = self.answers.get(key, False)
            dropped = own if takes_other else other
            row = {each.attname: each.value_to_string(dropped) for each in own._meta.concrete_fields}
            values = " / ".join(", ".join(map(str, each.values())) for each in (says, other_says))
            shown = _about(own, link), _in_words(says), _in_words(other_says)
            self.clashes.append(Clash(key, *shown, takes_other, row, values))
        stays, goes = (other, own) if takes_other else (own, other)
        self.move(goes, stays)
        # A queryset deletes it, since Enrolment.delete would record that the student left a group that they are in.
        type(goes)._base_manager.filter(pk=goes.pk).delete()
        if carried := _carried_over(stays, goes):
            type(stays)._base_manager.filter(pk=stays.pk).update(**carried)


def _unique_rules(link: Link) -> Iterator[tuple[set[str], Q]]:
    """For each unique rule that holds the link, its other fields and the rows that it is about."""
    meta = link.model._meta
    rules: list[tuple[Any, Q | None]] = [(names, None) for names in meta.unique_together]
    rules += [(rule.fields, rule.condition) for rule in meta.constraints if isinstance(rule, models.UniqueConstraint)]
    for names, condition in [*rules, ([link.name] if link.unique else [], None)]:
        if link.name in names:
            yield set(names) - {link.name}, condition or Q()


def _twin(row: Model, link: Link, target: Model) -> Model | None:
    """The target's row that would break a unique rule together with this one, if there is any."""
    for names, condition in _unique_rules(link):
        rows, same = link.model._base_manager.filter(condition), {name: row.serializable_value(name) for name in names}
        is_bound = None not in same.values() and (not condition or rows.filter(pk=row.pk).exists())
        if is_bound and (twin := rows.filter(**same, **{link.name: target}).first()):
            return twin
    return None


def _contents(row: Model, link: Link) -> dict[str, Any]:
    """What a row says, by its fields' labels, without whose it is, who wrote it and when."""
    naming = {name for names, _condition in _unique_rules(link) for name in names}
    return {
        str(each.verbose_name): getattr(row, each.name)
        for each in row._meta.concrete_fields
        if not (each.primary_key or each is link or each.name in naming or each.name in _BOOKKEEPING)
        and not (isinstance(each, models.ForeignKey) and each.related_model is User and names_an_author(each))
    }


def _is_filled(contents: dict[str, Any]) -> bool:
    return any(value not in (None, "", [], {}) for value in contents.values())


def _in_words(contents: dict[str, Any]) -> str:
    shown = {
        label: (_("yes") if value else _("no")) if isinstance(value, bool) else str(value)[:200]
        for label, value in contents.items()
        if value not in (None, "")
    }
    if len(contents) == 1 and not isinstance(next(iter(contents.values())), bool):
        return "".join(shown.values())
    return "; ".join(f"{_WORDS.get(label, label)}: {value}" for label, value in shown.items())


def _about(row: Model, link: Link) -> str:
    names = sorted({name for names, _condition in _unique_rules(link) for name in names})
    subjects = [getattr(row, name) for name in names]
    courses = [subject.course.code for subject in subjects if hasattr(subject, "course")]
    table = str(row._meta.verbose_name)
    return " · ".join(map(str, [*courses, *subjects, _WORDS.get(table, capfirst(table))]))


def _progress(attempt: PracticeAttempt) -> tuple[bool, bool, int, Any]:
    # A mock exam must keep its problems.
    return attempt.mock_id is not None, attempt.outcome == Outcome.SOLVED, len(attempt.earned), attempt.touched_at


def _carried_over(stays: Any, goes: Any) -> dict[str, Any]:
    if isinstance(stays, Enrolment):
        return {"confirmed": stays.confirmed or goes.confirmed}
    if isinstance(stays, PracticeAttempt):
        return {"earned": list(dict.fromkeys([*stays.earned, *goes.earned]))}
    # A page that was open on either value must not overwrite the merged one unasked.
    return {"revision": max(stays.revision, goes.revision) + 1} if hasattr(stays, "revision") else {}
