"""Compiles a filled template into a problem, refusing a bad one with the place and the cause."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from exercises.engine import schema
from exercises.engine import tree as t
from exercises.engine.arithmetic import Evaluator, Values, compile_tree, holds
from exercises.engine.compiling import Budget, KindCompiler, parsed_as, reported_at
from exercises.engine.errors import Path, TemplateError, unknown
from exercises.engine.faults import Faults
from exercises.engine.figure import FigureCall, compile_figure
from exercises.engine.formula import Term
from exercises.engine.numerals import RESULT_DIGITS
from exercises.engine.prose import check_prose
from exercises.engine.quantity import Given, Limits, Quantity, Step, Tolerance
from exercises.engine.source import Document
from exercises.engine.table_loading import columns_of, compile_tables, term_of, with_table_choices
from exercises.engine.tables import Table
from exercises.engine.text import Text
from exercises.engine.units import unit
from exercises.messages import BadValueError, Wording

KEY_TWICE = Wording(
    "problem.key_twice", en="this key is used twice", ro="acest simbol este folosit de două ori", field=("key",)
)
STEPS_TOO_LARGE = Wording(
    "problem.steps_too_large",
    en="the steps together expand to over {limit} terms",
    ro="pașii dezvoltați au împreună peste {limit} de termeni",
)
GIVENS_TOO_LARGE = Wording(
    "problem.givens_too_large",
    en="the givens and conditions together expand to over {limit} terms",
    ro="datele și condițiile dezvoltate au împreună peste {limit} de termeni",
)
MIXED_VALUES = Wording(
    "problem.mixed_values",
    en="the values must be all numbers or all choices",
    ro="valorile trebuie să fie ori toate numere, ori toate opțiuni",
)
NO_ORIGIN = Wording(
    "problem.no_origin",
    en="say where its value comes from: range, from or formula",
    ro="arătați de unde provine valoarea: range, from sau formula",
)
NARROW_RANGE = Wording(
    "problem.narrow_range",
    en="the range is narrower than its step, {step:g}; give a smaller step",
    ro="intervalul este mai îngust decât pasul lui, {step:g}; alegeți un pas mai mic",
    field=("step",),
)
SLIP_LOOKS_AHEAD = Wording(
    "problem.slip_looks_ahead",
    en="a slip may use givens and earlier steps only, not {key}",
    ro="o greșeală cunoscută poate folosi doar datele și pașii anteriori, nu {key}",
)
NOTHING_ASKED = Wording(
    "problem.nothing_asked",
    en="no step is asked; mark one with ask: true",
    ro="nu se cere niciun pas; marcați unul cu ask: true",
)
PART_NOT_ASKED = Wording(
    "problem.part_not_asked", en="no step of this part is asked", ro="nu se cere niciun pas din acest subpunct"
)
CIRCLE = Wording(
    "problem.circle",
    en="these depend on each other in a circle: {keys}",
    ro="aceste mărimi depind circular una de alta: {keys}",
)


@dataclass(frozen=True)
class Condition:
    text: str
    evaluate: Evaluator
    needs: frozenset[str]
    path: Path
    message: Text | None = None

    def holds(self, values: Values) -> bool:
        return holds(self.evaluate, values)


@dataclass(frozen=True, eq=False)
class Problem:
    """A compiled template, from which variants are drawn and solved."""

    template: schema.Template
    symbols: Mapping[str, Term]
    givens: Mapping[str, Given]
    """The givens that are shown, in the statement's order."""
    draws: tuple[Given, ...]
    """Hidden and shown givens, each after those it is derived from."""
    steps: Mapping[str, Step]
    """The steps, each after those that it needs, and otherwise as they were written."""
    require: tuple[Condition, ...]
    possible: tuple[Condition, ...]
    figure: FigureCall | None
    size: int
    """The number of terms in its formulas: what one draw costs."""
    document: Document | None = None
    """The YAML that it was read from. A problem from the database has none."""
    tables: Mapping[str, Table] = field(default_factory=dict)

    def line_of(self, path: Path) -> int | None:
        return self.document.line_of(path) if self.document else None

    @property
    def id(self) -> str:
        return self.template.id

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        return {**self.givens, **self.steps}

    @cached_property
    def answers(self) -> Mapping[str, Step]:
        return {key: step for key, step in self.steps.items() if step.is_answer}

    @cached_property
    def usual_parts(self) -> tuple[str, ...]:
        """The parts that are set unless others are named. A part whose answers are all optional is not among them."""
        asking = {step.part for step in self.steps.values() if step.asked}
        return tuple(part for part in self.template.parts if part in asking)

    @cached_property
    def usual_answers(self) -> tuple[Step, ...]:
        """The steps that are asked where no parts are named."""
        return tuple(step for step in self.answers.values() if step.asked)

    @cached_property
    def lists_its_variants(self) -> bool:
        """Whether one drawn number picks every given from a list. The author then chose each variant."""
        specs = self.template.hidden | self.template.givens
        drawn = [key for key, spec in specs.items() if spec.formula is None]
        picks = [spec.formula.startswith(f"pick({drawn[0]},") for spec in specs.values() if drawn and spec.formula]
        return self.template.format > 1 and len(drawn) == 1 and bool(picks) and all(picks)

    @cached_property
    def shuffles(self) -> bool:
        return any(step.kind.shuffles for step in self.steps.values())

    @cached_property
    def ancestors(self) -> Mapping[str, frozenset[str]]:
        """For each step, every given and step that it rests on."""
        found: dict[str, frozenset[str]] = {}
        for key, step in self.steps.items():
            found[key] = frozenset(step.needs).union(*(found.get(need, ()) for need in step.needs))
        return found


def compile_problem(template: schema.Template, document: Document | None = None) -> Problem:
    """Compile a template that `glossary.complete` has filled. Raises `TemplateError`."""
    tables, stored = compile_tables(template.tables), template
    template = with_table_choices(template, columns_of(tables))
    sections: dict[str, Mapping[str, schema.Meaning]] = {
        "hidden": template.hidden,
        "givens": template.givens,
        "steps": template.steps,
    }
    terms = _terms(sections, tables)
    drawn = {key: term for key, term in terms.items() if key not in template.steps}
    # Steps cannot see hidden values: a variant is solved from the givens as they are shown.
    symbols = {key: term for key, term in terms.items() if key not in template.hidden}

    paths: dict[str, Path] = {key: (section, key) for section, specs in sections.items() for key in specs}
    budget = Budget(GIVENS_TOO_LARGE)
    faults = Faults(fatal=(GIVENS_TOO_LARGE, STEPS_TOO_LARGE))
    givens: dict[str, Given] = {}
    for key, given in (template.hidden | template.givens).items():
        with faults.collected():
            givens[key] = _given(key, given, drawn, paths[key], budget)
    steps = _steps(template, symbols, faults)
    _check_wording(template, faults)
    with faults.collected(), reported_at("figure"):
        figure = compile_figure(template.figure, symbols, template.parts) if template.figure else None
    require, possible = [], []
    for n, text in enumerate(template.require):
        with faults.collected():
            require.append(_condition(text, terms, ("require", n), budget))
    for n, rule in enumerate(template.possible):
        with faults.collected():
            possible.append(_condition(rule.formula, symbols, ("possible", n), budget, rule.message))
    faults.raise_any()
    order = _in_order({key: step.needs for key, step in steps.items()}, paths)
    for key in order:
        with faults.collected(), reported_at("steps", key, "answer"):
            steps[key] = steps[key].kind.linked(steps[key], givens | steps, handbook=template.steps[key].handbook)
    faults.raise_any()
    return Problem(
        template=stored,
        symbols=symbols,
        givens={key: givens[key] for key in template.givens},
        draws=tuple(givens[key] for key in _in_order({k: g.needs for k, g in givens.items()}, paths)),
        steps={key: steps[key] for key in order},
        require=tuple(require),
        possible=tuple(possible),
        figure=figure,
        size=budget.spent + sum(step.size for step in steps.values()),
        document=document,
        tables=tables,
    )


def _terms(sections: Mapping[str, Mapping[str, schema.Meaning]], tables: Mapping[str, Table]) -> dict[str, Term]:
    """Everything that a formula can name: the tables' columns, the hidden values, the givens and the steps."""
    terms = {name: term_of(column) for name, column in columns_of(tables).items()}
    for section, specs in sections.items():
        for key, spec in specs.items():
            if key in terms:
                raise TemplateError(KEY_TWICE(), (section, key))
            with reported_at(section, key):
                terms[key] = _term(key, spec)
    return terms


def _term(key: str, spec: schema.Meaning) -> Term:
    words = spec.choices or [option for option in getattr(spec, "options", None) or () if isinstance(option, str)]
    if words:
        return Term(t.symbol(key), "word", words=frozenset(words))
    if isinstance(spec, schema.Step) and spec.answer and schema.answer_kind(spec.answer).sort == "word":
        return Term(t.symbol(key), "word")
    return Term(t.symbol(key), unit=None if spec.unit is None else unit(spec.unit))


def _common(key: str, spec: schema.Meaning) -> dict[str, Any]:
    return {
        "key": key,
        "name": spec.name or Text(en=key),
        "symbol": spec.symbol,
        "unit": unit(spec.unit or ""),
        "choices": spec.choices if isinstance(spec.choices, dict) else {},
        "integer": bool(spec.integer),
        "limits": Limits.parse(spec.limits or "any"),
        "role": spec.role or "none",
    }


def _given(key: str, spec: schema.Given, scope: Mapping[str, Term], path: Path, budget: Budget) -> Given:
    with reported_at(*path):
        common = _common(key, spec)
        if spec.formula is not None:
            tree = budget.spend(parsed_as(spec.formula, scope, scope[key], handbook=spec.handbook).term.tree)
            step = spec.step or (1.0 if spec.integer else 0.0)
            digits = spec.digits or (RESULT_DIGITS if path[0] == "givens" else 0)
            return Given(**common, derive=compile_tree(tree), step=step, digits=digits, needs=t.keys_in(tree))
        if isinstance(spec.options, list):
            words = [option for option in spec.options if isinstance(option, str)]
            if (words or spec.choices) and len(words) < len(spec.options):
                raise BadValueError(MIXED_VALUES())
            if path[0] == "givens" and (stray := [word for word in words if word not in common["choices"]]):
                raise BadValueError(unknown("choice", stray[0], common["choices"]))
            return Given(**common, options=tuple(spec.options), count=len(spec.options))
        if spec.range is None:
            raise BadValueError(NO_ORIGIN())
        (low, high), step = spec.range, spec.step or 1.0
        if low < high < low + step * (1 - 1e-9):
            raise BadValueError(NARROW_RANGE(step=step))
        return Given(**common, start=low, step=step, count=int((high - low) / step + 1e-9) + 1)


def _steps(template: schema.Template, scope: Mapping[str, Term], faults: Faults) -> dict[str, Step]:
    steps: dict[str, Step] = {}
    budget = Budget(STEPS_TOO_LARGE)
    part = next(iter(template.parts), "")
    earlier = set(template.givens)
    for key, spec in template.steps.items():
        part = spec.part or part
        if part and part not in template.parts:
            faults.found.append(TemplateError(unknown("part", part, template.parts), ("steps", key, "part")))
            part = ""
        for n, slip in enumerate(spec.slips):
            with faults.collected(), reported_at("steps", key, "slips", n):
                tree = budget.spend(parsed_as(slip.formula, scope, scope[key]).term.tree)
                if later := set(t.keys_in(tree)) - earlier:
                    raise BadValueError(SLIP_LOOKS_AHEAD(key=min(later)))
        earlier.add(key)
        with faults.collected(), reported_at("steps", key):
            steps[key] = _step(key, part, template, scope, budget)
    if faults.found:
        # The checks below would mislead, because a faulty step may be the one that is asked.
        return steps
    if not any(step.asked for step in steps.values()):
        raise TemplateError(NOTHING_ASKED(), ("steps",))
    for part in template.parts:
        if not any(step.is_answer and step.part == part for step in steps.values()):
            raise TemplateError(PART_NOT_ASKED(), ("parts", part))
    return steps


def _step(key: str, part: str, template: schema.Template, scope: Mapping[str, Term], budget: Budget) -> Step:
    spec = template.steps[key]
    formula = parsed_as(spec.formula, scope, scope[key], handbook=spec.handbook)
    budget.spend(formula.term.tree)
    compiler = KindCompiler(key, scope, template.givens, budget, template.steps)
    answer = schema.answer_kind(spec.answer).compiled(key, compiler) if spec.answer else None
    judged_by = [need for need in (answer.needs() if answer else ()) if need != key]
    exact = spec.integer or scope[key].sort != "number" or (answer and answer.is_chosen)
    return Step(
        **_common(key, spec),
        text=spec.formula,
        formula=formula,
        evaluate=compile_tree(formula.term.tree),
        needs=tuple(dict.fromkeys([*t.keys_in(formula.term.tree), *judged_by])),
        size=t.cost(formula.term.tree),
        asked=spec.ask is True,
        is_answer=bool(spec.ask),
        tolerance=Tolerance() if exact else Tolerance((spec.tolerance or 0) / 100, spec.margin or 0),
        points=spec.points,
        part=part,
        note=spec.note,
        show=spec.show or bool(spec.ask),
        answer=answer,
    )


def _condition(
    text: str, scope: Mapping[str, Term], path: Path, budget: Budget, message: Text | None = None
) -> Condition:
    with reported_at(*path):
        tree = budget.spend(parsed_as(text, scope, Term(None, "condition")).term.tree)
    return Condition(text, compile_tree(tree), frozenset(t.keys_in(tree)), path, message)


def _check_wording(template: schema.Template, faults: Faults) -> None:
    texts: dict[Path, Text] = {("statement",): template.statement}
    texts |= {("parts", key): text for key, text in template.parts.items()}
    texts |= {("instructions", key): text for key, text in template.instructions.items()}
    letters: dict[Path, str] = {("instructions", key): key for key in template.instructions}
    letters |= {("tables", key, "part"): table.part for key, table in template.tables.items() if table.part}
    for path, letter in letters.items():
        if letter not in template.parts:
            faults.found.append(TemplateError(unknown("part", letter, template.parts), path))
    texts |= {("steps", key, "note"): step.note for key, step in template.steps.items() if step.note}
    for path, text in texts.items():
        for lang, words in text:
            with faults.collected(), reported_at(*path, lang):
                check_prose(words, template.givens)


def _in_order(needs: Mapping[str, Sequence[str]], paths: Mapping[str, Path]) -> list[str]:
    """The keys, each after those that it needs. A circle is refused."""
    ordered: dict[str, None] = {}

    def visit(key: str, trail: tuple[str, ...]) -> None:
        if key in trail:
            circle = " → ".join((*trail[trail.index(key) :], key))
            raise TemplateError(CIRCLE(keys=circle), paths[key])
        if key in needs and key not in ordered:
            for need in needs[key]:
                visit(need, (*trail, key))
            ordered[key] = None

    for key in needs:
        visit(key, ())
    return list(ordered)
