"""Parses a formula into a SymPy tree, against a short list of syntax nodes. Nothing typed is ever run."""

import ast
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import islice

from exercises.engine import table_calls, tables
from exercises.engine import tree as t
from exercises.engine.boxes import with_greek_letters
from exercises.engine.errors import FormulaError, unknown
from exercises.engine.library import Signature, Slot, Sort, signature
from exercises.engine.source import AMBIGUOUS_COMMA
from exercises.engine.text import Text
from exercises.engine.textbook import from_textbook
from exercises.engine.tree import Tree
from exercises.engine.units import Unit
from exercises.messages import Wording
from exercises.solver.registry import Mistake, functions

MAX_LENGTH = 1000
MAX_DEPTH = 40
MAX_NODES = 1000
MAX_LITERAL = 1e30

UNARY = (*t.TRIGONOMETRY, "inv", "sqrt", "cbrt", "exp", "ln", "lg", "abs", "round", "floor", "ceil", "is_whole")
VARIADIC = ("min", "max", "pick")
ALIASES = {"tg": "tan", "arctg": "atan", "arctan": "atan", "arcsin": "asin", "arccos": "acos", "nearest": "round"}
ALIASES |= {"ctg": "cot", "cotg": "cot", "log10": "lg"}
_SIGNS = str.maketrans({"^": "**", "×": "*", "·": "*", "−": "-", "≤": "<=", "≥": ">=", "π": "pi", "\n": " "})
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}

SORT_NAMES: dict[Sort, Text] = {
    "number": Text(en="a number", ro="un număr"),
    "word": Text(en="a word", ro="un cuvânt"),
    "condition": Text(en="a condition", ro="o condiție"),
}

TOO_LONG = Wording(
    "formula.too_long", en="the formula is longer than {limit} characters", ro="formula are peste {limit} de caractere"
)
UNREADABLE = Wording(
    "formula.unreadable",
    en='cannot read the formula "{text}"; {hint}',
    ro="formula „{text}” nu poate fi citită; {hint}",
)
USE_POINT = Wording(
    "formula.use_point",
    en="a formula takes a decimal point, as in 0.5",
    ro="scrieți aici zecimalele cu punct, ca în 0.5",
)
CHECK_BRACKETS = Wording(
    "formula.check_brackets",
    en="check the brackets, and write every product with *",
    ro="verificați parantezele și scrieți fiecare produs cu *",
)
STRAY_COMMA = Wording(
    "formula.stray_comma",
    en="a comma stands outside a function; {hint}",
    ro="o virgulă se află în afara unei funcții; {hint}",
)
TOO_LARGE = Wording(
    "formula.too_large",
    en="the formula expands to over {limit} terms or nests too deeply; split it into steps",
    ro="formula dezvoltată are peste {limit} de termeni sau prea multe niveluri; împărțiți-o în pași",
)
TOO_DEEP = Wording(
    "formula.too_deep",
    en="the formula nests more than {limit} levels deep",
    ro="formula are peste {limit} de niveluri de imbricare",
)
HUGE_NUMBER = Wording(
    "formula.huge_number",
    en="a number in a formula may not exceed {limit:g}",
    ro="un număr dintr-o formulă nu poate depăși {limit:g}",
)
NOT_ALLOWED = Wording(
    "formula.not_allowed", en='"{text}" is not allowed in a formula', ro="„{text}” nu este permis într-o formulă"
)
BAD_COMPARISON = Wording(
    "formula.bad_comparison", en='"{text}" cannot be compared that way', ro="„{text}” nu se poate compara astfel"
)
TAKES_ONE = Wording("formula.takes_one", en="{name} takes one argument", ro="{name} are un singur argument")
TAKES_SEVERAL = Wording(
    "formula.takes_several", en="{name} takes two or more arguments", ro="{name} are cel puțin două argumente"
)
TAKES_THESE = Wording(
    "formula.takes_these", en="{name} takes {count} arguments: {names}", ro="{name} are {count} argumente: {names}"
)
MIXED_RESULTS = Wording(
    "formula.mixed_results",
    en="the results of {name} must be all numbers or all words",
    ro="rezultatele lui {name} trebuie să fie ori toate numere, ori toate cuvinte",
)
WRONG_ARGUMENT = Wording(
    "formula.wrong_argument",
    en="{place} must be {wanted}, not {found}",
    ro="{place} trebuie să fie {wanted}, nu {found}",
)
WRONG_SORT = Wording(
    "formula.wrong_sort",
    en='"{text}" is {found}, where {wanted} is needed',
    ro="„{text}” este {found}, dar aici trebuie {wanted}",
)


@dataclass(frozen=True)
class Term:
    """A parsed formula or a part of one, with what is known of its result."""

    tree: Tree
    sort: Sort = "number"
    unit: Unit | None = None
    """The unit, which is known only for a bare symbol or the result of a solver function."""
    words: frozenset[str] | None = None
    """The words it can be, where that is known."""


@dataclass(frozen=True)
class Formula:
    term: Term
    calls: tuple[str, ...]
    """The solver functions it uses, directly or through one another."""


def parse_formula(text: str, symbols: Mapping[str, Term], mistake: tuple[str, Mistake] | None = None) -> Formula:
    """Parse an author's formula over these symbols, with the solver's closed formulas written out in it.

    `mistake` names a solver function whose wrong version is to be used instead. Raises `FormulaError`.
    """
    parser = _Parser(mistake)
    term = parser.term(syntax(text), symbols, depth=0)
    _limit_size(term.tree)
    return Formula(term, tuple(parser.calls))


def syntax(text: str) -> ast.expr:
    """The Python syntax tree of a formula, which may be written as a textbook prints it. Raises `FormulaError`."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(TOO_LONG(limit=MAX_LENGTH))
    try:
        with warnings.catch_warnings(action="ignore"):
            node = _parsed(text.translate(_SIGNS).strip())
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hint = USE_POINT() if re.search(r"\d,\d", text) else CHECK_BRACKETS()
        raise FormulaError(UNREADABLE(text=" ".join(text.split())[:60], hint=hint)) from None
    # Among a function's arguments, 1,5 would silently be two numbers.
    pair = re.search(r"(?<![\w.])(\d+),(\d+)", text)
    if pair and not any(isinstance(each, ast.Tuple) for each in ast.walk(node)):
        raise FormulaError(AMBIGUOUS_COMMA(a=pair[1], b=pair[2]))
    return node


def _parsed(text: str) -> ast.expr:
    try:
        return ast.parse(text, mode="eval").body
    except SyntaxError:
        return ast.parse(from_textbook(text), mode="eval").body


def _looked_up(key: str, scope: Mapping[str, Term]) -> Term:
    """The term of a key. Where no key is spelled just so, σ and `sigma` stand for each other."""
    try:
        return scope[key]
    except KeyError:
        alike = [other for other in scope if with_greek_letters(other) == with_greek_letters(key)]
    if len(alike) != 1:
        raise FormulaError(unknown("symbol", key, scope))
    return scope[alike[0]]


def _column(node: ast.expr, scope: Mapping[str, Term], *, is_needed: bool = False) -> Term | None:
    """The term of `table.column`. None for any other node, and where the problem has no tables to offer."""
    columns = {with_greek_letters(key): term for key, term in scope.items() if "." in key}
    if not (isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and (columns or is_needed)):
        return None
    name, known = f"{node.value.id}.{node.attr}", [key for key in scope if "." in key]
    if found := scope.get(name) or columns.get(with_greek_letters(name)):
        return found if t.is_column(found.tree) else None
    names = {key.partition(".")[0] for key in known}
    raise FormulaError(
        unknown("column", name, known) if node.value.id in names else unknown("table", node.value.id, names)
    )


def _limit_size(tree: Tree) -> None:
    for count, (position, _) in enumerate(islice(t.walk(tree), MAX_NODES + 1)):
        if count == MAX_NODES or len(position) > 2 * MAX_DEPTH:
            raise FormulaError(TOO_LARGE(limit=MAX_NODES))


@dataclass
class _Parser:
    mistake: tuple[str, Mistake] | None
    calls: dict[str, None] = field(default_factory=dict)
    searched: tables.Table | None = None
    """In the condition of `first`: the table whose columns stand for the cells of one row."""

    def term(self, node: ast.expr, scope: Mapping[str, Term], depth: int) -> Term:
        if depth > MAX_DEPTH:
            raise FormulaError(TOO_DEEP(limit=MAX_DEPTH))

        def sub(child: ast.expr, sort: Sort = "number") -> Tree:
            return _expect(self.term(child, scope, depth + 1), sort, child).tree

        match node:
            case ast.Constant(value=str() as text) if len(text) <= 40:
                return Term(t.word(text), "word", words=frozenset([text]))
            case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
                if not value <= MAX_LITERAL:
                    raise FormulaError(HUGE_NUMBER(limit=MAX_LITERAL))
                return Term(t.number(value))
            case ast.Name(id="pi"):
                return Term(t.PI)
            case ast.Name(id=key):
                return _looked_up(key, scope)
            case ast.UnaryOp(op=ast.USub()):
                return Term(t.negative(sub(node.operand)))
            case ast.UnaryOp(op=ast.UAdd()):
                return Term(sub(node.operand))
            case ast.UnaryOp(op=ast.Not()):
                return Term(t.call("not", sub(node.operand, "condition")), "condition")
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                terms = _chain(node, ast.Add, ast.Sub)
                return Term(t.total(*(t.negative(sub(n)) if minus else sub(n) for minus, n in terms)))
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                factors = _chain(node, ast.Mult, ast.Div)
                return Term(t.product(*(t.reciprocal(sub(n)) if over else sub(n) for over, n in factors)))
            case ast.BinOp(op=ast.Pow()):
                return Term(t.power(sub(node.left), sub(node.right)))
            case ast.BoolOp():
                name = "and" if isinstance(node.op, ast.And) else "or"
                return Term(t.call(name, *(sub(value, "condition") for value in node.values)), "condition")
            case ast.Compare():
                return self.comparison(node, scope, depth)
            case ast.IfExp():
                branches = [self.term(branch, scope, depth + 1) for branch in (node.body, node.orelse)]
                return _one_of("if", sub(node.test, "condition"), branches)
            case ast.Attribute() if cell := _column(node, scope):
                if cell.tree.column.table is not self.searched:
                    raise FormulaError(table_calls.LOOSE_COLUMN(column=_quoted(node)))
                return cell
            case ast.Call(func=ast.Name(id=name), keywords=[]) if name in tables.FUNCTIONS:
                return self.table_call(name, node.args, scope, depth)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                arguments = [self.term(argument, scope, depth + 1) for argument in node.args]
                return self.call(ALIASES.get(name, name), arguments, node, depth)
            case ast.Tuple():
                raise FormulaError(STRAY_COMMA(hint=USE_POINT()))
        raise FormulaError(NOT_ALLOWED(text=_quoted(node)))

    def comparison(self, node: ast.Compare, scope: Mapping[str, Term], depth: int) -> Term:
        sides = [self.term(side, scope, depth + 1) for side in (node.left, *node.comparators)]
        links = []
        for operator, left, right in zip(node.ops, sides, sides[1:], strict=False):
            sign = _COMPARISONS.get(type(operator))
            if sign is None or left.sort != right.sort or (left.sort != "number" and sign not in ("==", "!=")):
                raise FormulaError(BAD_COMPARISON(text=_quoted(node)))
            if left.words and right.words and not left.words & right.words:
                raise FormulaError(unknown("choice", min(right.words), left.words))
            links.append(t.call(sign, left.tree, right.tree))
        return Term(links[0] if len(links) == 1 else t.call("and", *links), "condition")

    def call(self, name: str, arguments: list[Term], node: ast.Call, depth: int) -> Term:
        if name in functions():
            return self.solver_call(name, arguments, node, depth)
        if name not in UNARY + VARIADIC:
            raise FormulaError(unknown("function", name, [*UNARY, *VARIADIC, *tables.FUNCTIONS, *functions()]))
        if len(arguments) < 2 if name in VARIADIC else len(arguments) != 1:
            raise FormulaError(TAKES_SEVERAL(name=name) if name in VARIADIC else TAKES_ONE(name=name))
        if name == "pick":
            return _one_of("pick", _expect(arguments[0], "number", node.args[0]).tree, arguments[1:])
        trees = [_expect(argument, "number", n).tree for argument, n in zip(arguments, node.args, strict=True)]
        if name in ("sqrt", "cbrt"):
            return Term(t.root(trees[0], 2 if name == "sqrt" else 3))
        return Term(t.call(name, *trees), "condition" if name == "is_whole" else "number")

    def table_call(self, name: str, nodes: list[ast.expr], scope: Mapping[str, Term], depth: int) -> Term:
        columns = [found for node in nodes[:-1] if (found := _column(node, scope, is_needed=True))]
        if not len(nodes) - 1 == len(columns) == (1 if name == "first" else 2):
            raise FormulaError(table_calls.BAD_CALL(usage=table_calls.USAGE[name]))
        result, by = columns[0], columns[-1]
        if name == "first":
            if self.searched:
                raise FormulaError(table_calls.NESTED_FIRST())
            self.searched = result.tree.column.table
            last = _expect(self.term(nodes[-1], scope, depth + 1), "condition", nodes[-1])
            self.searched = None
        else:
            table_calls.check_columns(name, result.tree.column, by.tree.column)
            last = _expect(self.term(nodes[-1], scope, depth + 1), by.sort, nodes[-1])
            if last.unit and by.unit and last.unit.working != by.unit.working:
                raise FormulaError(WRONG_ARGUMENT(place=_quoted(nodes[-1]), wanted=by.unit.kind, found=last.unit.kind))
        return replace(result, tree=t.call(name, *(column.tree for column in columns), last.tree))

    def solver_call(self, name: str, arguments: list[Term], node: ast.Call, depth: int) -> Term:
        found = signature(name)
        if len(arguments) != len(found.parameters):
            raise FormulaError(TAKES_THESE(name=name, count=len(found.parameters), names=", ".join(found.parameters)))
        self.calls[name] = None
        bound = {
            key: _passed(_expect(argument, slot.sort, n), slot, f"{name}: {key}")
            for (key, slot), argument, n in zip(found.parameters.items(), arguments, node.args, strict=True)
        }
        tree = (
            self.expansion(name, found, bound, depth) if found.body else t.call(name, *(b.tree for b in bound.values()))
        )
        _limit_size(tree)
        return Term(tree, found.result.sort, found.result.unit)

    def expansion(self, name: str, found: Signature, scope: dict[str, Term], depth: int) -> Tree:
        """The tree of a closed formula's body, with the arguments in place of its parameters."""
        for statement in found.body:
            match statement:
                case ast.Assign(targets=[ast.Name(id=key)]):
                    scope[key] = self.term(statement.value, scope, depth + 1)
                case ast.Return(value=ast.expr() as result):
                    if self.mistake and self.mistake[0] == name:
                        return _Parser(None).term(syntax(self.mistake[1].formula), scope, depth + 1).tree
                    return self.term(result, scope, depth + 1).tree
                case _:
                    break
        raise TypeError(f"the body of {name} must be assignments and one return")


def _chain(node: ast.expr, plain: type[ast.operator], inverse: type[ast.operator]) -> list[tuple[bool, ast.expr]]:
    """The operands of a run of + and -, or of * and /, each with whether it is subtracted or divides."""
    operands = []
    while isinstance(node, ast.BinOp) and isinstance(node.op, plain | inverse):
        operands.append((isinstance(node.op, inverse), node.right))
        node = node.left
    return [(False, node), *reversed(operands)]


def _one_of(name: str, selector: Tree, branches: list[Term]) -> Term:
    if len({branch.sort for branch in branches}) > 1:
        raise FormulaError(MIXED_RESULTS(name=name))
    known = [branch.words for branch in branches if branch.words]
    words = frozenset[str]().union(*known) if len(known) == len(branches) else None
    return Term(t.call(name, selector, *(branch.tree for branch in branches)), branches[0].sort, words=words)


def _passed(argument: Term, slot: Slot, place: str) -> Term:
    """An argument as a solver function takes it: checked against the parameter's unit, and converted to it."""
    if slot.unit is None:
        return Term(argument.tree, argument.sort, words=argument.words)
    if argument.unit and argument.unit.working != slot.unit.working:
        raise FormulaError(WRONG_ARGUMENT(place=place, wanted=slot.unit.kind, found=argument.unit.kind))
    if slot.unit.factor != 1:
        return Term(t.call("in_unit", argument.tree, t.word(slot.unit.spelling)))
    return Term(argument.tree, unit=slot.unit)


def _expect(term: Term, sort: Sort, node: ast.expr) -> Term:
    if term.sort != sort:
        raise FormulaError(WRONG_SORT(text=_quoted(node), found=SORT_NAMES[term.sort], wanted=SORT_NAMES[sort]))
    return term


def _quoted(node: ast.expr) -> str:
    try:
        return ast.unparse(node)[:60]
    except RecursionError:
        return "…"
