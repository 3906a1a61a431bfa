"""A lesson's drawings, and those that answer to controls."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.http import QueryDict
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from exercises.engine.boxes import Box
from exercises.engine.numerals import GIVEN_DIGITS
from exercises.engine.question import Field, equation, field
from exercises.engine.solving import Solution
from exercises.lessons.computing import Scope, picture
from exercises.lessons.schema import Control, Drawing, Value
from exercises.lessons.sentences import DIGITS
from omii.lessons.writing import inline


@dataclass(frozen=True)
class ControlView:
    field: Field
    value: str
    options: list[tuple[str, str]]
    """Each value with its label; none for a slider."""
    slider: tuple[str, ...]
    """The least value, the greatest and the step."""


def drawing_context(scope: Scope, drawing: Drawing, positions: Mapping[str, Value], lang: str) -> dict[str, object]:
    state = scope.state(drawing, positions)
    # A slider cannot show its own value, so that is listed with the results.
    listed = dict.fromkeys([*(key for key, control in drawing.controls.items() if control.range), *drawing.show])
    return {
        "drawing": picture(state, lang),
        "caption": inline(scope, drawing.caption, lang),
        "controls": [_control(state, key, control, lang) for key, control in drawing.controls.items()],
        "readings": [_reading(state, key, lang) for key in listed],
    }


def moved_drawing_html(scope: Scope, anchor: str, drawing: Drawing, query: QueryDict, lang: str, *, alone: bool) -> str:
    """The drawing as the query sets its controls. `alone` leaves them out, so that the one in use keeps the focus."""
    positions, notice = drawing.start, ""
    for key, control in drawing.controls.items():
        known = {_as_sent(position): position for position in control.positions}
        if (sent := query.get(key, _as_sent(control.start))) in known:
            positions[key] = known[sent]
        else:
            notice = _("The address gives a control a value that it does not have. That control is at its start.")
    context = drawing_context(scope, drawing, positions, lang)
    context |= {"anchor": anchor, "topic": scope.lesson.topic, "notice": notice}
    return render_to_string("lessons/_moved.html" if alone else "lessons/blocks/drawing.html", context)


def _as_sent(value: Value) -> str:
    return value if isinstance(value, str) else f"{value + 0:.12g}"


def _control(state: Solution, key: str, control: Control, lang: str) -> ControlView:
    given = state.problem.givens[key]
    options = [(_as_sent(option), given.written(option, lang, GIVEN_DIGITS)) for option in control.options]
    slider = tuple(map(_as_sent, (*control.range, control.step))) if control.range else ()
    return ControlView(field(given, lang), _as_sent(state.value(key)), options, slider)


def _reading(state: Solution, key: str, lang: str) -> tuple[str, Box]:
    quantity = state.problem.quantities[key]
    digits = GIVEN_DIGITS if key in state.givens else DIGITS
    return quantity.name(lang), equation(quantity, state.value(key), lang, digits)
