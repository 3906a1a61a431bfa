import math
import re
from xml.etree import ElementTree

import pytest
import sympy
import typst
from hypothesis import assume, example, given
from hypothesis import strategies as st

from exercises.engine import boxes, render
from exercises.engine.arithmetic import compile_tree
from exercises.engine.errors import FormulaError
from exercises.engine.formula import Term, parse_formula
from exercises.engine.layout import Layout
from exercises.engine.question import plain_question, question
from exercises.engine.worked import plain_worked, worked
from exercises.typesetting.maths import equation
from exercises.typesetting.source import string as typst_string
from tests.engine.calculator import PYTHON, calculated
from tests.engine.made import QUICK, asked, fixed, solved

VALUES = {"a": 2.5, "b": -3.0, "c": 0.4, "big": 3.6e8}
SYMBOLS = {key: Term(sympy.Symbol(key)) for key in VALUES}


def formulas(*wrappers):
    def grown(inner):
        joined = st.tuples(inner, st.sampled_from("+-*/"), inner).map(" ".join)
        return joined | st.tuples(st.sampled_from(["({})", "-{}", "({})**2", "({})**-1", *wrappers]), inner).map(
            lambda pair: pair[0].format(pair[1])
        )

    return st.recursive(st.sampled_from(["a", "b", "c", "1.0", "2.0", "0.7", "pi"]), grown, max_leaves=7)


def tree_of(text):
    return parse_formula(text, SYMBOLS).term.tree


def by_python(text):
    """The oracle. It only ever sees text that this file made."""
    try:
        value = eval(text, PYTHON | VALUES)
    except (ArithmeticError, ValueError):
        value = math.inf
    assume(abs(value) < 1e12)
    return pytest.approx(value, rel=1e-7, abs=1e-7)


@QUICK
@given(formulas("sqrt({})", "cbrt({})", "sin({})", "cos({})", "abs({})", "a**cos({})"))
def test_a_compiled_formula_agrees_with_python(text):
    expected = by_python(text)
    assert compile_tree(tree_of(text))(VALUES) == expected


@QUICK
@given(formulas())
def test_a_compiled_formula_agrees_with_sympys_value_of_its_tree(text):
    by_python(text)
    tree = tree_of(text)
    expected = tree.xreplace({sympy.Symbol(key): sympy.Float(value) for key, value in VALUES.items()}).evalf()
    assert compile_tree(tree)(VALUES) == pytest.approx(float(expected), rel=1e-7, abs=1e-7)


@QUICK
@given(formulas("sqrt({})", "cbrt({})", "c**(1 + cos({}))", "2*sin({})"))
@example("a/c*b")
@example("a/(c*b)")
@example("a/c/b")
@example("a/(c/b)")
@example("b**2 - -b")
@example("-b**2")
@example("a - (b - c)")
@example("a**b**2")
@example("(a**c)**2")
@example("a**(c/b)*c")
@example("a/big + big**2/big/big")
@example("ln(big)")
def test_the_numbers_of_a_worked_step_read_back_give_its_result(text):
    expected = by_python(text)
    shown = render.plain(Layout("en", lambda key, _: boxes.number(VALUES[key], "en"), {}).box(tree_of(text)))
    assume(not re.search(r"(sin|cos)²\(|\|", shown))
    assert calculated(shown) == expected, shown


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("round(2.5) + round(3.5)", 7),
        ("2^3 × 2 − 1", 15),
        ("atan(1) + asin(0.5) + acos(0.5)", 135),
        ("inv(20)", 0.0149044),
        ("pick(2, 10, 20, 1/0)", 20),
        ("1 if b < 0 < a and not is_whole(a) else 1/0", 1),
        ("1 if 0.1 + 0.2 <= 0.3 else 0", 1),
        ("0 + 0.1 + 0.2 - 0.3", 0),
        ("torque(7.5, 1450)", 49392.9),
    ],
)
def test_functions_and_conditions_give_the_values_worked_by_hand(text, value):
    assert compile_tree(tree_of(text))(VALUES) == pytest.approx(value, rel=1e-5, abs=0)


@QUICK
@given(
    st.text(max_size=20)
    | st.lists(st.sampled_from([*"ab+-*/(),.<='[]:9 ", "**", " if ", " else ", "min"])).map("".join)
)
def test_any_text_is_a_formula_over_known_symbols_or_has_a_cause(text):
    try:
        outcome = tree_of(text)
    except FormulaError as error:
        outcome = str(error)
    assert outcome.strip() if isinstance(outcome, str) else {s.name for s in outcome.atoms(sympy.Symbol)} <= set(VALUES)


def test_a_worked_step_shows_conversions_formula_numbers_and_result():
    solution = solved({"T": fixed(50, "N*m"), "d": fixed(80, "mm")}, {"F": asked("2*T/d", "kN")})
    lines = [line.strip() for line in plain_worked(worked(solution, "ro"), "ro").splitlines()]
    assert "T = 50 Nm = 50000 Nmm" in lines
    assert "F = 2·T/d = 2·50000/80 = 1250 N = 1,25 kN" in lines
    assert not re.search("1250|1,25|2·T", plain_question(question(solution, "ro"), "ro"))


def test_only_the_branch_taken_is_shown_with_its_reason():
    text = plain_worked(worked(solved({"a": fixed(3)}, {"y": "7*a if a > 5 else 2*a"}), "en"), "en")
    assert "a = 3 ≤ 5" in text
    assert "y = 2·a = 2·3 = 6" in text


HOSTILE = ["<script>alert(1)</script>", '") #panic("ran") ("', "\\", "$ #pagebreak() $", "a & b // c", "x\ny"]


def carriers(text):
    marked_up = boxes.Symbol(text, text, text, vector=True)
    return [boxes.Words(text), marked_up, boxes.Power(boxes.Symbol(text, text), boxes.Words(text))]


@pytest.mark.parametrize("text", HOSTILE)
def test_an_authors_text_stays_text_in_mathml(text):
    for box in carriers(text):
        root = ElementTree.fromstring(render.mathml(box))
        assert all(element.tag.startswith("m") for element in root.iter())
        assert text in "".join(root.itertext())


def test_an_authors_text_stays_text_in_typst():
    source = "".join(f"{equation([box])}\n" for text in HOSTILE for box in carriers(text))
    for text in HOSTILE:
        points = "".join(f"{ord(c)}, " for c in text.replace("\n", " "))
        source += f"#assert.eq({typst_string(text)}.codepoints().map(str.to-unicode), ({points}))\n"
    source += "#context assert.eq(counter(page).final(), (1,))"
    assert typst.compile(source.encode(), ignore_system_fonts=True).startswith(b"%PDF")


def test_a_constant_with_no_value_fails_only_in_the_branch_that_is_taken():
    evaluate = compile_tree(tree_of("30*10**6 if a > 0 else 1/(2 - 2)"))
    assert evaluate({"a": 1}) == 30_000_000
    with pytest.raises(ZeroDivisionError):
        evaluate({"a": -1})
