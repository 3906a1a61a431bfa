"""What an answer field says about the text in it. It never knows the right answer."""

from django.utils.translation import get_language

from exercises.engine.answers.base import ParseFeedback
from exercises.engine.answers.number import read_as
from exercises.engine.marking import DEFAULT_POLICY, Policy
from exercises.engine.quantity import Step
from exercises.engine.reading import Unreadable, is_blank
from exercises.engine.render import mathml
from exercises.engine.units import unit


def feedback_on(step: Step | None, typed: str, policy: Policy = DEFAULT_POLICY) -> ParseFeedback:
    """Say how a typed text is read. `step` is None for a field that is no answer, such as a marker's tick."""
    if step is None or is_blank(typed):
        return ParseFeedback()
    lang = get_language()
    if not policy.calculations and isinstance(reading := policy.read(step, typed, lang), Unreadable):
        return ParseFeedback("unreadable", reading.cause(lang))
    return step.kind.feedback(step, typed, lang)


def as_json(feedback: ParseFeedback) -> dict[str, object]:
    """The `reading` of a save's reply. Its MathML is made from the parsed tree, and never from the text."""
    reading: dict[str, object] = {"kind": feedback.kind, "message": feedback.message}
    if feedback.maths:
        reading["mathml"] = mathml(feedback.maths, display=True)
    if feedback.values:
        reading["values"] = feedback.values
    return reading


def echo(typed: str, spelling: str) -> ParseFeedback:
    """Say how a typed number is read, in the unit that is written as `spelling`."""
    return ParseFeedback() if is_blank(typed) else read_as(typed, unit(spelling), get_language())
