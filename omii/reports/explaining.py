"""Putting the reasons for a final grade into words, for pages and files alike."""

from decimal import Decimal

from django.template.defaultfilters import floatformat
from django.utils.translation import gettext as _

from omii.reports.scheme import Fate, Line, Need, Obstacle, Result, Scheme


def figure(value: Decimal | int | None) -> str:
    return floatformat(value, 2) if isinstance(value, Decimal) else "–" if value is None else str(value)


def why(result: Result) -> list[str]:
    """What decided a result other than its mean, a sentence each."""
    if result.by_hand:
        return [_("Set by hand: %(reason)s") % {"reason": result.by_hand.reason}]
    return [obstacle_in_words(obstacle) for obstacle in result.obstacles]


def obstacle_in_words(obstacle: Obstacle) -> str:
    if obstacle.code == "absent":
        sentence = _("%(name)s: absent, so there is no final grade.")
    elif obstacle.code == "missed":
        sentence = _("%(name)s: absences and fails: %(figure)s; allowed: %(limit)s.")
    elif obstacle.figure is None:
        sentence = _("%(name)s: no grade, and the minimum is %(limit)s.")
    else:
        sentence = _("%(name)s: %(figure)s is under the minimum of %(limit)s.")
    return sentence % {"name": obstacle.name, "figure": figure(obstacle.figure), "limit": figure(obstacle.limit)}


def fate_in_words(line: Line) -> str:
    return {
        Fate.DROPPED: _("dropped, as one of the lowest"),
        Fate.WEIGHTLESS: _("not in the mean"),
        Fate.LOWEST: _("an absence counts as the lowest grade"),
        Fate.LEFT_OUT: _("an absence is left out"),
        Fate.BLOCKS: _("no final grade until it is made up"),
    }.get(line.fate, "")


def need_in_words(need: Need, scheme: Scheme) -> str:
    if need.grade is None:
        sentence = _("The grades still to come cannot bring a pass by themselves: %(titles)s.")
    elif need.grade == scheme.lowest:
        sentence = _("Any grade is enough for a pass, if nothing more is missed, in: %(titles)s.")
    else:
        sentence = _("%(grade)s is enough for a pass, if nothing more is missed, in each of: %(titles)s.")
    grade = figure(need.grade) + (" %" if scheme.highest == 100 else "")
    return sentence % {"grade": grade, "titles": ", ".join(column.title for column in need.columns)}
