"""What the editor shows of a draft: a variant, or the faults that stand in the way, each at its field."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.checking import example_faults
from exercises.engine.design_check import check_designs
from exercises.engine.errors import EngineError, Path, TemplateError
from exercises.engine.keys import BAD_KEY
from exercises.engine.loading import load_template
from exercises.engine.numerals import written
from exercises.engine.problem import NO_ORIGIN, NOTHING_ASKED, Problem
from exercises.engine.solving import Solution
from exercises.engine.text import NO_LANGUAGE
from exercises.engine.variants import draw
from exercises.illustration import FAILED as DRAWING_FAILED
from exercises.illustration import illustrate
from exercises.messages import Message
from omii.authoring.drafts import form_of
from omii.authoring.form.controls import Reading
from omii.authoring.form.convert import read_form
from omii.authoring.models import Draft
from omii.authoring.reference import explained
from omii.authoring.warnings import warnings_of

# A fault that is placed at a whole given or step, and names no field, lies in whichever of these it has.
_VALUE_FIELDS = ("formula", "from", "range")
# The engine's advice is for YAML, and these are what a new author meets first.
_PLAINER = {
    NOTHING_ASKED: _("No step is asked. Set Asked to yes in at least one."),
    NO_ORIGIN: _("Say which values it can take."),
    NO_LANGUAGE: _("Write it in at least one language."),
    BAD_KEY: _("A symbol starts with a Latin or Greek letter and has only letters, digits and _, as in tau_af."),
}


@dataclass(frozen=True)
class Fault:
    message: str
    control: str = ""
    """The name of the form's control at which the fault is shown."""
    line: int | None = None
    place: str = ""

    @property
    def subject(self) -> str:
        """The key of the given or step that it is about, if it is about one."""
        section, _dot, rest = self.place.partition(".")
        return rest.partition(".")[0] if section in ("hidden", "givens", "steps") else ""


@dataclass
class DraftReview:
    """All that the editor says about a draft."""

    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    """What leaves the draft valid, but stops it from being published."""
    problem: Problem | None = None
    solution: Solution | None = None
    hints: dict[str, str] = field(default_factory=dict)
    """For blank controls, what the glossary supplies."""
    notes: dict[str, str] = field(default_factory=dict)
    """For formulas, the solver functions that they call."""


@lru_cache(maxsize=16)
def compiled(source: str) -> Problem:
    return load_template(source)


def examine(draft: Draft, seed: int = 1, lang: str = "") -> DraftReview:
    """Find a draft's faults and draw one variant. `lang` is the language of the numbers in the teacher's form."""
    try:
        reading = read_form(*form_of(draft, lang or get_language()))[1]
    except TemplateError:
        reading = Reading(get_language())
    result = DraftReview([Fault(message, control) for control, message in reading.faults if draft.form])
    if result.faults:
        return result
    try:
        result.problem = problem = compiled(draft.source)
        _annotate(result, problem, reading)
        result.warnings = [fault_of(warning, reading) for warning in warnings_of(problem, draft.template)]
        solution = draw(problem, seed, strict=True)
    except TemplateError as error:
        result.faults += [fault_of(each, reading) for each in (error, *error.others)]
        return result
    try:
        for solved in (False, True):
            illustrate(solution, get_language(), solved=solved)
    except EngineError as error:
        # At the drawing's own field, there is no need to say that the fault is in the drawing.
        cause = error.cause.params["cause"] if error.cause.wording is DRAWING_FAILED else error.cause
        result.faults.append(_fault_at(error.path, cause, problem, reading))
        return result
    result.solution = solution
    try:
        check_designs(solution)
    except EngineError as error:
        result.faults.append(_fault_at((*error.path, "answer", "accept"), error.cause, problem, reading))
    for n, example in enumerate(problem.template.examples):
        for inside, fault in example_faults(problem, example):
            result.faults.append(_fault_at(("examples", n, *inside), fault.cause, problem, reading))
    return result


def _fault_at(path: Path, cause: Message, problem: Problem, reading: Reading) -> Fault:
    return fault_of(TemplateError(cause, path, line=problem.line_of(path)), reading)


def fault_of(error: TemplateError, reading: Reading | None = None) -> Fault:
    """An error in the teacher's language, at the nearest control that the form has for it."""
    places, path = reading.places if reading else {}, (*error.path, *error.field)
    candidates = [] if error.field else [(*path, name) for name in _VALUE_FIELDS]
    candidates += [path[:n] for n in range(len(path), 0, -1)]
    control = next((places[candidate] for candidate in candidates if candidate in places), "")
    message = str(_PLAINER.get(error.cause.wording) or error.message(get_language()))
    return Fault(message, control, error.line, ".".join(map(str, error.path)))


def _annotate(result: DraftReview, problem: Problem, reading: Reading) -> None:
    for section, quantities in (("givens", problem.givens), ("steps", problem.steps)):
        for key, quantity in quantities.items():
            hints: dict[Path, str] = {("name", lang): quantity.name(lang) for lang in ("ro", "en")}
            hints[("unit",)] = quantity.unit.shown(get_language())
            if key in problem.steps and (tolerance := problem.template.steps[key].tolerance):
                hints[("tolerance",)] = written(tolerance, get_language())
            result.hints |= {reading.places.get((section, key, *rest), ""): hint for rest, hint in hints.items()}
    for key, table in problem.tables.items():
        names = ", ".join(f"{key}.{column}" for column in table.columns)
        result.notes[reading.places.get(("tables", key, "rows"), "")] = _("In formulas: %(names)s") % {"names": names}
    for key, step in problem.steps.items():
        calls = [name for name in step.formula.calls if re.search(rf"\b{name}\b", step.text)]
        lines = [f"{entry.call}: {entry.title}" for entry in (explained(name, get_language()) for name in calls)]
        result.notes[reading.places.get(("steps", key, "formula"), "")] = "\n".join(lines)
