"""Formulas in their general form, for the lessons and for hints."""

from dataclasses import dataclass

from exercises.engine import tree as t
from exercises.engine.boxes import Box, Sign, row
from exercises.engine.layout import Layout
from exercises.engine.problem import Problem
from exercises.engine.prose import symbol_of
from exercises.engine.quantity import Step
from exercises.engine.question import field
from exercises.engine.units import unit
from exercises.engine.worked import Chain
from exercises.solver.registry import functions


@dataclass(frozen=True)
class Meaning:
    symbol: Box
    name: str
    unit: str


@dataclass(frozen=True)
class Formula:
    title: str
    lines: tuple[Chain, ...]
    """One for each case."""
    legend: tuple[Meaning, ...]


def rules_of(step: Step, lang: str) -> list[str]:
    named = [functions()[name] for name in step.formula.calls if not functions()[name].closed_form]
    return [getattr(function, lang) for function in named]


def general(problem: Problem, step: Step, title: str, lang: str) -> Formula:
    """A step with no number put in and no case decided."""
    units = {step.key: step.unit.working}

    def leaf(key: str, spelling: str) -> Box:
        units.setdefault(key, spelling or problem.quantities[key].unit.working)
        return symbol_of(problem.quantities[key], lang)

    labels = {word: label(lang) for q in problem.quantities.values() for word, label in q.choices.items()}
    angles = {key for key, quantity in problem.quantities.items() if quantity.unit.spelling == "deg"}
    layout, tree, symbol = Layout(lang, leaf, labels, angles), step.formula.term.tree, field(step, lang).symbol

    def equation(side: t.Tree) -> Box:
        return row(symbol, Sign("="), layout.box(side)) if symbol else layout.box(side)

    lines: list[Chain] = []
    if t.head(tree) in ("max", "min") and len(tree.args) == 2:
        tree = t.call("if", t.call(">" if t.head(tree) == "max" else "<", *tree.args), *tree.args)
    while t.head(tree) == "if":
        lines.append((equation(tree.args[1]), row(layout.spaced("if"), layout.box(tree.args[0]))))
        tree = tree.args[2]
    lines.append((equation(tree), layout.spaced("else")) if lines else (equation(tree),))
    legend = [
        Meaning(box, problem.quantities[key].name(lang), unit(spelling).shown(lang))
        for key, spelling in units.items()
        if (box := field(problem.quantities[key], lang).symbol)
    ]
    return Formula(title, tuple(lines), tuple(legend))
