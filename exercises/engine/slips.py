"""The known ways to go wrong in a problem, each as the problem with one thing changed."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, product

from exercises.engine import tree as t
from exercises.engine.arithmetic import UNDEFINED, Calculator, Evaluator, Values, compile_tree
from exercises.engine.formula import parse_formula
from exercises.engine.problem import Problem
from exercises.engine.quantity import Given, Quantity, Step
from exercises.engine.text import Text
from exercises.engine.tree import Position, Tree
from exercises.engine.units import Unit, unit
from exercises.solver.registry import functions

MAX_PER_STEP = 24
MAX_SLIPS = 1000
MAX_TERMS = 60_000
"""What trying every slip on one variant may cost. Past either limit the least likely slips are dropped."""

UNCONVERTED = Text(
    ro="Se pare că o mărime dată în {unit} a intrat în formulă fără să fie transformată în {working}.",
    en="It looks as if a quantity given in {unit} went into the formula without being converted to {working}.",
)
POWER_OF_TEN = Text(
    ro="Pare o greșeală de ordin de mărime. Verificați transformările de unități și unitatea cerută la rezultat.",
    en="This looks off by a power of ten. Check your unit conversions, and the unit that the answer is asked in.",
)
RADIANS = Text(
    ro="Se pare că ați lucrat cu calculatorul în radiani. Unghiurile problemei sunt în grade (modul DEG).",
    en="It looks as if your calculator was in radians. The angles here are in degrees (DEG mode).",
)
INVERTED = Text(
    ro="Se pare că un raport a fost luat invers. Verificați ce mărime stă la numărător și ce mărime stă la numitor.",
    en="It looks as if a ratio is upside down. Check which quantity goes above the line and which below.",
)
EFFICIENCY_LEFT_OUT = Text(
    ro="Se pare că lipsește un randament. Fiecare treaptă prin care trece puterea pierde o parte din ea.",
    en="An efficiency seems to be missing. Every stage that the power passes through loses some of it.",
)
EFFICIENCY_WRONG_SIDE = Text(
    ro="Randamentul pare pus invers. Puterea scade de la intrare spre ieșire.",
    en="The efficiency seems to be on the wrong side. Power falls from the input towards the output.",
)
HELIX_LEFT_OUT = Text(
    ro="Se pare că lipsește cos β. La dantura înclinată, mărimile din planul normal diferă de cele din planul frontal.",
    en="cos β seems to be missing. With helical teeth, the normal plane and the transverse plane differ.",
)
HELIX_WRONG_SIDE = Text(
    ro="cos β pare pus de partea greșită a fracției. Verificați ce mărime este în planul normal și ce în cel frontal.",
    en="cos β seems to be on the wrong side of the fraction. Check which quantity is normal and which transverse.",
)
EXPONENT = Text(
    ro="Exponentul durabilității pare al celuilalt tip de rulment. Bilele și rolele au exponenți diferiți.",
    en="It looks as if you used the life exponent of the other kind of bearing. Balls and rollers differ.",
)

_THREE = t.number(3)
_TEN_THIRDS = t.product(t.number(10), t.reciprocal(_THREE))
_ROLLER_ROOTS = (t.number(0.3), t.product(_THREE, t.reciprocal(t.number(10))))


@dataclass(frozen=True)
class Slip:
    """One known way to go wrong: the formulas that it changes, and what to tell a student who made it."""

    number: int
    """Its place among the problem's slips, and all that equality looks at."""
    kind: str = field(compare=False)
    """An automatic kind, or the id that an author gave."""
    label: str = field(compare=False)
    """What was changed and where, for the bank check."""
    message: Text = field(compare=False)
    changes: Mapping[str, Evaluator] = field(compare=False)
    reach: tuple[Step, ...] = field(compare=False)
    """The changed steps and all that rest on them, in order."""
    front: tuple[tuple[Step, Evaluator], ...] = field(compare=False)
    """The steps of `reach` up to the first asked answers, each with its slipped formula."""

    def redo(self, values: Values, within: Collection[str] | None = None) -> Values | None:
        """Solve again with the slip, only the steps `within` if given. None where that has no value."""
        slipped = dict(values)
        changed: set[str] = set()
        try:
            for step in self.reach:
                if within is not None and step.key not in within:
                    continue
                if step.key in self.changes or not changed.isdisjoint(step.needs):
                    slipped[step.key] = self.changes.get(step.key, step.evaluate)(slipped)
                    changed.add(step.key)
        except UNDEFINED:
            return None
        return slipped


_Parts = tuple[str, str, Text, Mapping[str, Evaluator]]
"""Kind, label, message, and the changed steps."""
_Change = tuple[str, str, Text, Tree]
"""Kind, label, message, and the step's changed tree."""


@lru_cache(maxsize=512)
def slips_of(problem: Problem) -> tuple[Slip, ...]:
    """A problem's slips. Those that an author wrote come first, so they are named where two explain a number."""
    found: list[Slip] = []
    cost = 0
    for kind, label, message, changes in islice(_candidates(problem), MAX_SLIPS):
        reach = [s for k, s in problem.steps.items() if k in changes or not problem.ancestors[k].isdisjoint(changes)]
        front, moved = [], set[str]()
        for step in reach:
            if step.key in changes or not moved.isdisjoint(step.needs):
                front.append((step, changes.get(step.key, step.evaluate)))
                moved.update(() if step.asked else (step.key,))
        cost += sum(step.size for step, _ in front)
        if cost > MAX_TERMS:
            break
        found.append(Slip(len(found), kind, label, message, changes, tuple(reach), tuple(front)))
    return tuple(found)


def _candidates(problem: Problem) -> Iterator[_Parts]:
    for find in (_authored, _exponents, _factors, _inversions, _scales):
        for step in problem.steps.values():
            seen = {step.formula.term.tree}
            for kind, label, message, tree in islice(find(problem, step), MAX_PER_STEP):
                if tree not in seen:
                    seen.add(tree)
                    yield kind, f"{step.key}: {label}", message, {step.key: compile_tree(tree)}
    yield from _throughout(problem)


def _authored(problem: Problem, step: Step) -> Iterator[_Change]:
    for spec in problem.template.steps[step.key].slips:
        yield spec.id, spec.id, spec.message, parse_formula(spec.formula, problem.symbols).term.tree
    for name in step.formula.calls:
        for mistake in functions()[name].mistakes:
            tree = parse_formula(step.text, problem.symbols, (name, mistake)).term.tree
            yield mistake.id, mistake.id, Text(ro=mistake.ro, en=mistake.en), tree


def _exponents(problem: Problem, step: Step) -> Iterator[_Change]:
    """The step with the life exponent of the other kind of bearing."""
    tree = step.formula.term.tree
    for position, node in t.walk(tree):
        if t.head(node) == "if" and set(node.args[1:]) == {_THREE, _TEN_THIRDS}:
            other = t.call("if", node.args[0], node.args[2], node.args[1])
        elif node.is_Pow and (node.args[1] == _TEN_THIRDS or _is_ten_thirds(node.args[1])):
            other = t.power(node.args[0], _THREE)
        elif node.is_Pow and node.args[1] in _ROLLER_ROOTS:
            other = t.power(node.args[0], t.reciprocal(_THREE))
        elif node.is_Symbol and node.name in problem.givens and _is_life_exponent(problem.givens[node.name]):
            other = t.call("if", t.call(">", node, _THREE), _THREE, _TEN_THIRDS)
        elif not position and node == _TEN_THIRDS:
            other = _THREE
        else:
            continue
        yield "exponent", "the other life exponent", EXPONENT, t.replaced(tree, position, other)


def _is_ten_thirds(value: Tree) -> bool:
    return (isinstance(value, float) or bool(getattr(value, "is_Float", False))) and 3.3 <= float(value) <= 3.334


def _is_life_exponent(given: Given) -> bool:
    options = set(given.options) - {3.0}
    return not given.unit.spelling and bool(options) and all(map(_is_ten_thirds, options))


def _factors(problem: Problem, step: Step) -> Iterator[_Change]:
    """The step with an efficiency or a cos β left out, or put on the wrong side."""
    tree = step.formula.term.tree
    for position, node in t.walk(tree):
        if _role(problem, node) == "efficiency":
            label, left_out, wrong_side = node.name, EFFICIENCY_LEFT_OUT, EFFICIENCY_WRONG_SIDE
        elif t.head(node) == "cos" and _role(problem, node.args[0]) == "helix":
            label, left_out, wrong_side = f"cos {node.args[0].name}", HELIX_LEFT_OUT, HELIX_WRONG_SIDE
        elif node.is_Pow and _role(problem, node.args[0]) == "efficiency" and node.args[1].is_Integer:
            if node.args[1] > 1:
                once_less = t.replaced(tree, (*position, 1), node.args[1] - 1)
                yield "factor", f"one {node.args[0].name} left out", EFFICIENCY_LEFT_OUT, once_less
            continue
        else:
            continue
        if not _is_added(tree, position):
            yield "factor", f"{label} left out", left_out, t.replaced(tree, position, t.ONE)
            yield "factor", f"{label} on the wrong side", wrong_side, t.replaced(tree, position, t.reciprocal(node))


def _inversions(problem: Problem, step: Step) -> Iterator[_Change]:
    """The step with a ratio upside down."""
    tree = step.formula.term.tree
    if step.role == "ratio":
        yield "inverted", "upside down", INVERTED, t.reciprocal(tree)
        return
    for key in t.keys_in(tree):
        if problem.quantities[key].role == "ratio":
            yield (
                "inverted",
                f"{key} upside down",
                INVERTED,
                t.substituted(tree, t.symbol(key), t.reciprocal(t.symbol(key))),
            )
    for position, node in t.walk(tree):
        if not node.is_Mul:
            continue
        factors = list(_symbol_factors(node, position, above=True))
        for (at, a, a_above), (bt, b, b_above) in product(factors, factors):
            if a_above and not b_above and a != b and _alike(problem.quantities[a.name], problem.quantities[b.name]):
                yield "inverted", f"{a.name}/{b.name} upside down", INVERTED, t.replaced(t.replaced(tree, at, b), bt, a)


def _scales(problem: Problem, step: Step) -> Iterator[_Change]:
    """A torque or a power that is not asked, a thousand times off. Under a root or in a sum, that is not plain."""
    if step.unit.working in ("N*mm", "kW") and not step.asked:
        for factor in (1000, 0.001):
            yield "unit_factor", f"{factor:g} times", POWER_OF_TEN, t.product(step.formula.term.tree, t.number(factor))


def _throughout(problem: Problem) -> Iterator[_Parts]:
    """Slips that a student makes in every step alike."""
    trees = {key: step.formula.term.tree for key, step in problem.steps.items()}

    # A handbook formula takes its symbols as they are shown, so there is no conversion to forget.
    converting = {key: tree for key, tree in trees.items() if not problem.template.steps[key].handbook}

    def everywhere(pairs: Mapping[Tree, Tree], within: Mapping[str, Tree] = trees) -> dict[str, Evaluator]:
        changed = dict(within)
        for old, new in pairs.items():
            changed = {key: t.substituted(tree, old, new) for key, tree in changed.items()}
        return {key: compile_tree(tree) for key, tree in changed.items() if tree is not trees[key]}

    efficiencies = [t.symbol(key) for key, given in problem.givens.items() if given.role == "efficiency"]
    if len(changes := everywhere(dict.fromkeys(efficiencies, t.ONE))) > 1 or (changes and len(efficiencies) > 1):
        yield "factor", "every efficiency left out", EFFICIENCY_LEFT_OUT, changes
        yield (
            "factor",
            "every efficiency on the wrong side",
            EFFICIENCY_WRONG_SIDE,
            everywhere({eta: t.reciprocal(eta) for eta in efficiencies}),
        )
    cosines = [t.call("cos", t.symbol(key)) for key, given in problem.givens.items() if given.role == "helix"]
    if len(changes := everywhere(dict.fromkeys(cosines, t.ONE))) > 1:
        yield "factor", "every cos β left out", HELIX_LEFT_OUT, changes

    in_radians = {
        key: compile_tree(tree, Calculator(radians=True))
        for key, tree in trees.items()
        if any(t.head(node) in t.TRIGONOMETRY for _, node in t.walk(tree))
    }
    if len(in_radians) > 1:
        yield "radians", "calculator in radians", RADIANS, in_radians
    for key, evaluate in in_radians.items():
        yield "radians", f"{key}: calculator in radians", RADIANS, {key: evaluate}

    for key, given in problem.givens.items():
        as_shown = t.product(t.symbol(key), t.number(1 / given.unit.factor))
        if (
            given.unit.factor != 1
            and given.unit.working != "mm^2"
            and (changes := everywhere({t.symbol(key): as_shown}, converting))
        ):
            message = UNCONVERTED.fill(unit=_unit_name(given.unit), working=_unit_name(unit(given.unit.working)))
            yield "unit_factor", f"{key} not converted", message, changes


def _unit_name(found: Unit) -> Text:
    return Text.of(lambda lang: found.shown(lang) or "1")


def _role(problem: Problem, node: Tree) -> str:
    return problem.quantities[node.name].role if node.is_Symbol else ""


def _is_added(tree: Tree, position: Position) -> bool:
    """Whether the node is a term of a sum, as η is in 1 − η, rather than a factor."""
    parents = dict(t.walk(tree))
    while position and t.is_negative(parents[position[:-1]]):
        position = position[:-1]
    return bool(position) and bool(parents[position[:-1]].is_Add)


def _symbol_factors(node: Tree, position: Position, *, above: bool) -> Iterator[tuple[Position, Tree, bool]]:
    if node.is_Symbol:
        yield position, node, above
    elif t.is_reciprocal(node):
        yield from _symbol_factors(node.args[0], (*position, 0), above=not above)
    elif node.is_Mul:
        for index, factor in enumerate(node.args):
            yield from _symbol_factors(factor, (*position, index), above=above)


def _alike(a: Quantity, b: Quantity) -> bool:
    """Whether a/b is a ratio of like things: two tooth counts, two diameters, two speeds."""
    return a.unit.dimension == b.unit.dimension and bool(a.unit.working or (_is_count(a) and _is_count(b)))


def _is_count(quantity: Quantity) -> bool:
    # A teacher's tooth count is often just `range: [17, 30]`.
    return quantity.integer or (isinstance(quantity, Given) and quantity.step == 1 and quantity.start % 1 == 0)
