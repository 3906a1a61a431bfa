import re

import pytest

from exercises.engine import slips
from exercises.engine.errors import TemplateError
from exercises.engine.loading import load_template
from exercises.engine.variants import draw
from tests.engine.made import asked, made, text_of
from tests.engine.samples import BOMB

GIVENS = {"eta": {"range": [1, 9]}}
GOOD = text_of(GIVENS, {"y": "2*eta"})


def refusal(text):
    with pytest.raises(TemplateError) as caught:
        draw(load_template(text, "X"), 1)
    assert "\n" not in str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("2*etta", 'unknown symbol "etta"; did you mean "eta"?'),
        ("sqr(eta)", 'did you mean "sqrt"'),
        ("0,5*eta", "decimal point"),
        ("2 eta", "write every product with *"),
        ("torque(eta)", "takes 2 arguments"),
        ("torque(eta, eta)", "must be a power"),
        ("eta > 1", "a number is needed"),
        ("9**9**9**9", "too large"),
        ("eta**9**9**9", "too large"),
        ("(eta + 1)**999**2", "too large"),
        ("1e999", "may not exceed"),
        ("eta/0", "division by zero"),
        ("1/(eta - eta)", "division by zero"),
        ("sqrt(-eta)", "outside its domain"),
        ("(" * 400 + "eta" + ")" * 400, "cannot read"),
        ("-" * 900 + "eta", "nests"),
        ("eta+" * 300 + "1", "longer than"),
        ("y + 1", "circle: y → y"),
        ("__import__('os')", "unknown function"),
        *((text, "not allowed") for text in ("eta.real", "[eta][0]", "(lambda: 1)()", "f'{eta}'", "(x := 1)", "1j")),
    ],
)
def test_a_bad_formula_is_refused_with_its_line_and_field(formula, cause):
    message = refusal(text_of(GIVENS, {"y": formula}))
    assert message.startswith("X, line 8, steps.y: ")
    assert cause in message


HEAVY = "+".join(["eta"] * 240)


@pytest.mark.parametrize(
    ("text", "start", "cause"),
    [
        (BOMB, "line 2, a1.0", "aliases"),
        ("id: !!python/object/apply:os.getcwd []", "line 1, id", "tags"),
        ("id: " + "[" * 50 + "]" * 50, "line 1, id", "nested more than"),
        ("id: " + "[" * 5000, "line 1", "nest"),
        (GOOD.replace("  eta:", "\teta:"), "line 6", "not tabs"),
        (f"```yaml\n{GOOD}\n```", "line 1", "remove the ```"),
        ("id:\u00a0X\ntopic: shafts", "line 2", "no-break space"),
        (GOOD.replace("kinetostatics", "Shafts"), "line 2, topic", "small letters"),
        (GOOD.replace('"A title"', "null"), "line 3, title.en", "is empty"),
        ("id: a\nid: b", "line 2", "written twice"),
        (GOOD.replace("A title", "A\\u0000"), "line 3, title.en", "control character"),
        (GOOD.replace("[1, 9]", "[1,5, 9]"), "line 6, givens.eta.range", "ambiguous"),
        (GOOD.replace("[1, 9]", "[9, 1]"), "line 6, givens.eta", "smaller number"),
        (GOOD.replace("range", "rnage"), "line 6, givens.eta", 'did you mean "range"'),
        (GOOD.replace("true", "false"), "line 7, steps", "no step is asked"),
        (GOOD.replace("A statement.", "{y}"), "line 4, statement.en", 'unknown given "y"'),
        (text_of(GIVENS, {"y": asked("eta", "furlong")}), "line 8, steps.y.unit", "unknown unit"),
        (text_of(GIVENS, {"y": asked("eta", "m^9^9^9^9")}), "line 8, steps.y.unit", "unknown unit"),
        (text_of(GIVENS, {"x": "y", "y": "x"}), "line 8, steps.x", "x → y → x"),
        (text_of(GIVENS, {"y": "eta"}, hidden={"h": {"formula": "h"}}), "line 5, hidden.h", "circle"),
        (text_of(GIVENS, {"y": "h"}, hidden={"h": {"from": [1]}}), "line 9, steps.y", 'unknown symbol "h"'),
        (
            text_of(GIVENS, {"y": "eta"}, require=["eta > 0", "eta > 10"]),
            "line 5, require.1",
            "2000 draws were refused",
        ),
        (text_of(GIVENS, {"y": "eta"}, require=[f"{HEAVY} < 0"] * 60), "line 5, require.", "over 8000 terms"),
        (text_of(GIVENS, {f"y{n}": HEAVY for n in range(60)}), "line 41, steps.y33", "over 8000 terms"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_template_is_refused_with_its_line_and_field(text, start, cause):
    message = refusal(text)
    assert message.startswith(f"X, {start}")
    assert cause in message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("[]", "set of fields"),
        ("#" * 300_001, "300 kB"),
        ("ţ".encode("cp1250"), "save the file as UTF-8"),
    ],
    ids=["empty", "list", "huge", "code page"],
)
def test_a_file_that_is_no_template_is_refused(content, cause):
    assert cause in refusal(content)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_file_saved_on_windows_loads_like_a_clean_one(encoding):
    text = GOOD.replace("A title", "Roți dințate")
    assert load_template(text.replace("\n", "\r\n").encode(encoding)).template == load_template(text).template


def test_a_huge_template_gets_fewer_draws():
    message = refusal(text_of(GIVENS, {f"y{n}": HEAVY for n in range(33)}, require=["eta < 0"]))
    assert 100 < int(re.search(r"all (\d+) draws", message)[1]) < 1000


def test_the_search_for_slips_is_bounded():
    steps = {f"s{n}": {"formula": f"s{n - 1}" + "*eta/eta" * 6} for n in range(1, 199)}
    found = slips.slips_of(made(GIVENS, {"s0": {"formula": "eta"}, **steps, "y": "s198"}))
    assert 0 < sum(step.size for slip in found for step, _ in slip.front) <= slips.MAX_TERMS
