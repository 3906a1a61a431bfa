"""The names of slips in a test's statistics. An answer stores only a kind, and `factor` stands for four mistakes."""

from functools import lru_cache

from django.utils.translation import get_language, gettext_noop
from django.utils.translation import gettext as _

from exercises.engine import slips
from exercises.engine.marking import Policy
from exercises.engine.problem import Problem
from exercises.engine.text import Text
from omii.exams.grading import marks_for
from omii.exams.models import Question

_FACTORS = {
    slips.EFFICIENCY_LEFT_OUT: gettext_noop("Left out an efficiency."),
    slips.EFFICIENCY_WRONG_SIDE: gettext_noop("Put an efficiency on the wrong side of the fraction."),
    slips.HELIX_LEFT_OUT: gettext_noop("Left out cos β."),
    slips.HELIX_WRONG_SIDE: gettext_noop("Put cos β on the wrong side of the fraction."),
}
_KINDS = {
    "unit_factor": gettext_noop("Got a unit or a power of ten wrong."),
    "radians": gettext_noop("Had the calculator in radians."),
    "inverted": gettext_noop("Took a ratio upside down."),
    "exponent": gettext_noop("Used the life exponent of the other kind of bearing."),
    "opposite": gettext_noop("Reversed a sign or a direction."),
    "factor": gettext_noop("Left out or misplaced a factor."),
}


def needs_marking_again(problem: Problem, key: str, kind: str) -> bool:
    return len({_name(kind, message) for message in _messages(problem, key, kind)}) > 1


def name_of(problem: Problem, key: str, kind: str, said: str = "") -> str:
    """A slip's name. `said` is the student's feedback, in English, which tells slips of one kind apart."""
    messages = [message for message in _messages(problem, key, kind) if not said or said.startswith(message("en"))]
    return _name(kind, messages[0] if messages else None)


def feedback_on(question: Question, policy: Policy) -> dict[str, str]:
    return {key: mark.message or "?" for key, mark in marks_for(question, policy, "en").items()}


def _name(kind: str, message: Text | None) -> str:
    if known := (message and _FACTORS.get(message)) or _KINDS.get(kind):
        return _(known)
    return _("Were told: “%(message)s”") % {"message": message(get_language())} if message else kind


@lru_cache(maxsize=4096)
def _messages(problem: Problem, key: str, kind: str) -> tuple[Text, ...]:
    found = (s for s in slips.slips_of(problem) if s.kind == kind and any(step.key == key for step in s.reach))
    return tuple(dict.fromkeys(slip.message for slip in found))
