"""What becomes of each of a problem's answers in Moodle, and what its teacher should know of that."""

from dataclasses import dataclass, field

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.answers.design import Design
from exercises.engine.answers.options import Options
from exercises.engine.problem import Problem
from exercises.engine.quantity import Step
from omii.exams.building import LONG_PROBLEM_POINTS

_IN_CLOZE = ("number", "word", "options", "text", "diagram")


@dataclass
class QuestionPlan:
    fields: list[Step] = field(default_factory=list)
    """The steps that Moodle marks, together in one question."""
    essays: list[Step] = field(default_factory=list)
    """The steps that a person marks. Each is a question of its own, since a Cloze question cannot hold an essay."""
    stated: list[Step] = field(default_factory=list)
    """Choices that later answers go on from. The question states the model's, and does not ask for it."""
    notes: list[str] = field(default_factory=list)
    """What is left out or marked otherwise, and why, in the active language."""
    tex: bool = False
    """Whether formulas are written as TeX."""

    @property
    def is_empty(self) -> bool:
        return not (self.fields or self.essays)


def plan_for(problem: Problem) -> QuestionPlan:
    plan, asked = QuestionPlan(), [step for step in problem.steps.values() if step.asked]
    for step in asked:
        is_built_on = any(step.key in problem.ancestors[later.key] for later in asked)
        if note := _place(step, plan, is_built_on=is_built_on):
            plan.notes.append(f"{problem.id}, {step.name(get_language())}: {note}")
    if problem.template.parts and not plan.is_empty:
        plan.notes.append(f"{problem.id}: {worth(problem)}")
    return plan


def worth(problem: Problem) -> str:
    """Advice on the mark to set for a problem. Moodle gives every random question one mark, whatever the file says."""
    advice = _("Set its mark in the quiz to %(points)s, as in OMII. Moodle gives every random question 1.")
    return advice % {"points": LONG_PROBLEM_POINTS if problem.template.parts else 1}


def _place(step: Step, plan: QuestionPlan, *, is_built_on: bool) -> str:
    """Put a step where it belongs in the plan, and return the note on it, if there is one."""
    kind = step.kind
    if kind.by_hand:
        plan.essays.append(step)
        return ""
    if isinstance(kind, Design):
        if is_built_on:
            plan.stated.append(step)
            return _(
                "left out, because Moodle cannot go on from a student's own choice. The model's choice is a given."
            )
        if len(kind.listed) < 2:
            return _("left out, because Moodle cannot try a typed value against your conditions. Offer a list.")
    elif kind.kind not in _IN_CLOZE:
        return _("left out, because Moodle has no question like this kind of answer (%(kind)s).") % {"kind": kind.kind}
    plan.fields.append(step)
    if kind.kind == "diagram":
        return _("Moodle asks for the ordinates as numbers, with equal weights and in one sign convention.")
    if isinstance(kind, Options) and kind.several and len(kind.right_ids) > 1 and not kind.has_weights:
        return _("Moodle has no all-or-nothing marking, so ticking only some of the right options earns a share.")
    return ""
