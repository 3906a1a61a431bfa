"""Every refusal has a code and both languages, and nothing in the core is raised without them."""

import ast
import importlib
import pickle
import re
from collections import Counter
from functools import cache
from pathlib import Path
from string import Formatter

import pytest

import exercises
from exercises.engine.errors import EngineError, ImpossibleError, TemplateError, unknown
from exercises.engine.faults import MAX_FAULTS
from exercises.engine.loading import load_template
from exercises.engine.solving import solve
from exercises.messages import Wording
from exercises.solver import directions, profile_shift, vectors
from tests.engine.made import asked, fixed, made, text_of
from tests.engine.samples import ENGLISH

ROOT = Path(exercises.__file__).parent
# Faults of the program or of a command's options, which no page shows.
NOT_REFUSALS = {"TypeError", "AttributeError", "NotImplementedError", "AssertionError", "CommandError"}
NOT_REFUSALS |= {"LessonError"}  # A fault of a built-in lesson, which the lessons' sweep finds.
UNCODED = {
    ("solver/registry.py", "_add"): "runs on import",
    ("engine/answers/__init__.py", "register"): "runs on import",
    ("scanning/files.py", "_ask"): "a broken installation",
    ("figures/sketch.py", "_is_one_shape"): "only built-in lessons sketch",
}


def sources():
    return [path for path in sorted(ROOT.rglob("*.py")) if "migrations" not in path.parts]


@cache
def wordings():
    found = {}
    for path in sources():
        name = ".".join(path.relative_to(ROOT.parent).with_suffix("").parts).removesuffix(".__init__")
        for value in list(vars(importlib.import_module(name)).values()):
            held = value.values() if type(value) is dict else [value]
            found |= {id(each): each for each in held if isinstance(each, Wording)}
    return list(found.values())


def parameters(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


def test_every_code_is_used_once():
    counts = Counter(wording.code for wording in wordings())
    assert len(counts) > 150
    assert [code for code, count in counts.items() if count > 1] == []


def test_every_code_has_both_languages_with_the_same_parameters():
    for wording in wordings():
        assert wording.en, wording.code
        assert wording.ro, wording.code
        assert "{original" not in wording.ro, wording.code
        # Where the English comes whole from elsewhere, it has no parameters to compare.
        if wording.en != "{original}":
            assert parameters(wording.en) - {("original", "")} == parameters(wording.ro), wording.code


def test_the_romanian_has_no_english_and_no_cedillas():
    for wording in wordings():
        words = re.sub(r"\{.*?\}|„.*?”", "", wording.ro).lower()
        assert not ENGLISH.search(words), wording.code
        assert not re.search("[şţ]", words), wording.code


def bypasses(source):
    """The functions that raise an error with text of their own, or an error that can carry no code."""
    for function in ast.walk(ast.parse(source)):
        for node in ast.walk(function) if isinstance(function, ast.FunctionDef) else ():
            if isinstance(node, ast.Call) and (name := getattr(node.func, "id", "")).endswith("Error"):
                uncoded = name in ("ValueError", "RuntimeError", "KeyError", "ArithmeticError", "LookupError")
                if name not in NOT_REFUSALS and (uncoded or any(is_text(each, function) for each in node.args[:1])):
                    yield function.name


def is_text(node, function):
    match node:
        case ast.Constant() | ast.JoinedStr() | ast.BinOp():
            return True
        case ast.Call(func=ast.Name(id="str") | ast.Attribute(attr="format" | "join")):
            return True
        case ast.IfExp():
            return is_text(node.body, function) or is_text(node.orelse, function)
        case ast.Name(id=name):
            assigned = [each for each in ast.walk(function) if isinstance(each, ast.Assign)]
            values = [each.value for each in assigned if getattr(each.targets[0], "id", "") == name]
            return any(not isinstance(value, ast.Name) and is_text(value, function) for value in values)
    return False


def test_no_raise_in_the_core_bypasses_the_codes():
    found = {(path.relative_to(ROOT).as_posix(), name) for path in sources() for name in bypasses(path.read_text())}
    # Pydantic's errors in that schema become a LessonError.
    found = {each for each in found if each[0] != "lessons/schema.py"}
    assert found - UNCODED.keys() == set(), "Define a Wording for it; see exercises/messages.py."


@pytest.mark.parametrize(
    "line",
    [
        'raise EngineError("no")',
        'raise FigureError(f"no {x}")',
        "raise TemplateError(str(error), path)",
        "raise ValueError(NO())",
        'raise FormulaError(NO() + "!")',
        'text = f"no {x}"; raise EngineError(text)',
    ],
)
def test_the_search_for_bypasses_finds_each_way_of_writing_one(line):
    assert list(bypasses(f"def f(): {line}")) == ["f"]


def test_numbers_take_the_decimal_mark_of_the_language_and_a_users_text_does_not():
    problem = made({"a": fixed(1, "mm", limits="(0.5, 2)")}, {"y": asked("a", "mm")})
    with pytest.raises(ImpossibleError) as caught:
        solve(problem, {"a": 2.5})
    error = caught.value
    assert str(error) == "X: a = 2.5 mm is impossible; it must be above 0.5 and below 2"
    assert error.message("ro") == "a = 2,5 mm este imposibil; trebuie să fie peste 0,5 și sub 2"
    assert (error.code, error.path) == ("solving.impossible_given", ("givens", "a"))
    assert unknown("symbol", "1.5{x}", []).words("ro") == "simbol necunoscut „1.5{x}”"


def test_an_authors_rule_is_said_in_the_readers_language():
    rule = {"formula": "a < 2", "message": {"en": "too long", "ro": "prea lung"}}
    with pytest.raises(ImpossibleError) as caught:
        solve(made({"a": fixed(1)}, {"y": "a"}, possible=[rule]), {"a": 3})
    assert (caught.value.summary, caught.value.message("ro")) == ("too long", "date imposibile: prea lung")


@pytest.mark.parametrize(
    ("call", "romanian"),
    [
        (lambda: directions.side_of("+x", 4.5), "de la 1 la 4, nu 4,5"),
        (lambda: directions.mesh_velocity("+x", "-x"), "+x și -x sunt pe aceeași axă"),
        (lambda: vectors.vector("up"), "„up” nu este un sens"),
        (lambda: profile_shift.inverse_involute(-1), "numai valori pozitive"),
    ],
)
def test_a_solver_function_raises_a_value_error_that_speaks_romanian(call, romanian):
    with pytest.raises(ValueError, match=r"\w") as caught:
        call()
    assert romanian in caught.value.message("ro")


def test_errors_still_take_plain_text():
    error = TemplateError("text", ("steps", "y"), source="X", line=3)
    assert (str(error), error.cause, error.message("ro")) == ("X, line 3, steps.y: text", "text", "text")
    impossible = ImpossibleError("long", "short", ("givens",))
    assert (str(impossible), impossible.summary, impossible.path) == ("long", "short", ("givens",))


def test_an_error_keeps_its_words_on_the_way_to_another_process():
    error = pickle.loads(pickle.dumps(EngineError(unknown("part", "c", []), source="X")))
    assert (str(error), error.message("ro")) == ('X: unknown part "c"', "subpunct necunoscut „c”")


def faults_of(text):
    with pytest.raises(TemplateError) as caught:
        load_template(text)
    return [(fault.line, *fault.path, *fault.field) for fault in (caught.value, *caught.value.others)]


def test_every_faulty_formula_is_found_at_once_and_no_sound_one_is_blamed():
    slips = [{"id": name, "formula": formula, "message": {"en": "m"}} for name, formula in (("s", "x"), ("t", "(("))]
    text = text_of(
        {"a": fixed(1), "b": {"formula": "q"}},
        {"x": "a +", "y": asked("x + b", slips=slips), "z": "sin()"},
        statement={"en": "$a +$"},
        figure={"kind": "shaft", "p": "=q", "solution": {"r": ["=a", "=q"]}},
        require=["z > 0", "q > 0"],
    )
    assert faults_of(text) == [
        (9, "givens", "b"),
        (11, "steps", "x"),
        (12, "steps", "y", "slips", 1),
        (13, "steps", "z"),
        (4, "statement", "en"),
        (5, "figure", "p"),
        (5, "figure", "solution", "r", 1),
        (6, "require", 1),
    ]


def test_the_list_of_faults_is_bounded_and_a_template_too_large_is_said_once():
    assert len(faults_of(text_of({"a": fixed(1)}, {f"y{n}": "q" for n in range(200)}))) == MAX_FAULTS
    assert len(faults_of(text_of({"a": fixed(1)}, {f"y{n}": "+".join("a" * 240) for n in range(60)}))) == 1
