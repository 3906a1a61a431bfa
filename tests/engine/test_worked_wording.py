"""A teacher's formulas are worked as a textbook would work them, and sentences break well on a page."""

import random
import re
from html import unescape

import pytest

from exercises.engine.boxes import Digits, Fraction, Root, Sign, Symbol, Words, row
from exercises.engine.html import line, sentence
from exercises.engine.loading import load_template
from exercises.engine.question import plain_paragraph, question
from exercises.engine.render import mathml, plain
from exercises.engine.solving import solve
from exercises.engine.worked import worked


def solved(formula, statement="Find it.", note="", **givens):
    lines = "".join(f"  {key}: {{from: [{value}], name: {{en: {key}}}, unit: mm}}\n" for key, value in givens.items())
    source = f"""
id: own
topic: other
title: {{en: Own}}
statement: {{en: "{statement}"}}
givens:
{lines}steps:
  y: {{formula: "{formula}", name: {{en: result}}, unit: mm, ask: true{note}}}
"""
    return solve(load_template(source), {key: float(value) for key, value in givens.items()})


def working(formula, **givens):
    (step,) = worked(solved(formula, **givens), "en").parts[0].steps
    return [plain(row(*each)) for each in step.lines], [plain_paragraph(note) for note in step.notes], step


@pytest.mark.parametrize(
    ("formula", "lines"),
    [
        ("max(a - b, 0)", ["a − b = 3 − 5 = −2 < 0", "y = 0 mm"]),
        ("max(a, b)", ["b = 5 mm > a = 3 mm", "y = b = 5 mm"]),
        ("min(2*a, b, 9)", ["b = 5 mm < 2·a = 2·3 = 6 mm", "b = 5 mm < 9", "y = b = 5 mm"]),
        ("2*max(a, b)", ["b = 5 mm > a = 3 mm", "y = 2·b = 2·5 = 10 mm"]),
        ("max(2*a, b)", ["2·a = 2·3 = 6 mm > b = 5 mm", "y = 2·a = 6 mm"]),
        ("centre_distance(a/b, 20, 30)", ["y = a·(20 + 30)/(2·b) = 3·(20 + 30)/(2·5) = 15 mm"]),
        ("(a*a/2)/b", ["y = a·a/(2·b) = 3·3/(2·5) = 0.9 mm"]),
        ("-a", ["y = −a = −3 mm"]),
        ("round(a*b)", ["y = a·b = 3·5 = 15 mm"]),
        ("round(b/a)", ["y = b/a = 5/3 = 1.66667 ≈ 2 mm"]),
        ("floor(b/a)", ["y = b/a = 5/3 = 1.66667 ≈ 1 mm"]),
        ("2*ceil(b/2)", ["y = 2·⌈b/2⌉ = 2·⌈5/2⌉ = 6 mm"]),
    ],
)
def test_choices_and_roundings_are_written_out(formula, lines):
    assert working(formula, a=3, b=5)[0] == lines


@pytest.mark.parametrize(("formula", "words"), [("ceil(b/a)", "up"), ("floor(b/a)", "down"), ("2*ceil(b/a)", "⌈")])
def test_the_way_of_rounding_is_said(formula, words):
    assert words in working(formula, a=3, b=5)[1][0]


def test_the_larger_or_smaller_is_the_result_and_no_hint_reaches_it():
    rng = random.Random(21)
    for _ in range(25):
        a, b, choose = rng.randint(-9, 9), rng.randint(-9, 9), rng.choice([max, min])
        lines, _, step = working(f"{choose.__name__}(a + b, -a, b)", a=a, b=b)
        assert lines[-1].endswith(f"= {choose(a + b, -a, b)} mm".replace("-", "−")), lines
        assert not re.search("max|min", " ".join(lines))
        assert "mm" not in plain(row(*step.chain[: step.setup]))


def test_a_solver_formula_brings_its_reason_unless_the_author_gives_one():
    assert "pitch circle" in working("pitch_diameter(a, 20)", a=3)[1][0]
    assert working("pitch_diameter(a, 20)", note=", note: {en: Mine.}", a=3)[1] == ["Mine."]


def test_only_the_lines_that_end_a_statement_are_its_list():
    asked = question(solved("a", r"One.\n- Two.\nThree.\n- Four $a$.\n- Five.", a=3), "en")
    assert [plain_paragraph(each) for each in asked.paragraphs] == ["One.", "- Two.", "Three."]
    assert [plain_paragraph(each) for each in asked.conventions] == ["Four a.", "Five."]


def test_punctuation_is_bound_to_its_symbol_and_text_stays_text():
    x = mathml(Symbol("x"))
    html = sentence(["<b> (", Symbol("x"), "), ", Symbol("x"), " and"])
    assert html == f'&lt;b&gt; <span class="whole">({x}),</span> {x} and'


def test_a_line_loses_nothing_where_it_may_break():
    rng = random.Random(21)
    for _ in range(50):
        terms = [
            box for _ in range(rng.randint(1, 12)) for box in (Sign(rng.choice("+=·")), Digits(str(rng.random())[:7]))
        ]
        html = line([Words("a <long> name:"), row(*terms[1:])])
        assert html.startswith("<span>a &lt;long&gt; name:</span>")
        text = unescape(re.sub("<[^>]+>", "", html)).replace("⋅", "·")
        assert text == "a <long> name:" + "".join(box.text for box in terms[1:])


def test_a_root_or_a_fraction_too_wide_for_a_phone_is_opened_and_keeps_its_meaning():
    def joined(sign):
        return row(*[box for n in range(1, 5) for box in (Sign(sign), Digits(str(n) * 9))][1:])

    def read(box):
        stacked, opened = line([row(Sign("="), box)]).split('<span class="side opened">')
        assert mathml(row(Sign("="), box), display=True) in stacked
        assert "opened" not in line([row(Sign("="), box)], styled=False)
        html = re.sub("<mfrac>(.*?)(<mrow>.*?</mrow>|<mn>7</mn>)</mfrac>", r"\1:(\2)", opened)
        assert "<wbr>" in html
        return re.sub("<[^>]+>", "", html).replace("⋅", "·")

    total = "111111111+222222222+333333333+444444444"
    assert read(Root(joined("+"), 3)) == f"=∛[{total}]"
    assert read(Root(joined("+"), 2)) == f"=√[{total}]"
    assert read(Fraction(joined("+"), Digits("7"))) == f"=[{total}]/7"
    assert read(Fraction(joined("+"), row(Digits("7"), Sign("·"), Digits("8")))) == f"=[{total}]/(7·8)"
    assert read(Fraction(Digits("5"), joined("·"))) == "=5:(111111111·222222222)·1:(333333333·444444444)"


def test_an_opened_sum_breaks_between_its_products_and_not_inside_them():
    product = (Digits("1234.56"), Sign("·"), Digits("65.4321"))
    html = line([row(Sign("="), Fraction(row(*product, Sign("+"), *product, Sign("−"), *product), Digits("7")))])
    runs = [re.sub("<[^>]+>", "", run) for run in html.split('<span class="side opened">')[1].split("<wbr>")]
    assert [run[0] for run in runs] == ["=", "+", "−"]


def test_a_sentence_keeps_a_long_formula_a_percentage_and_an_equals_sign_together():
    long = row(*[box for n in range(5) for box in (Sign("+"), Digits(str(n) * 9))][1:])
    assert re.fullmatch(
        r'So <span class="side"><math>.*<wbr>.*</math>,</span></span> then', sentence(["So ", long, ", then"])
    )
    assert sentence(["90 % of them"]) == "90\u00a0% of them"
    assert sentence([Symbol("x"), " = ", Digits("2")]) == mathml(Symbol("x")) + mathml(row(Sign("="), Digits("2")))


def test_only_a_bare_result_is_marked_as_following_from_its_reasons():
    assert [working(formula, a=3, b=5)[2].concludes for formula in ("max(a - b, 0)", "2*max(a, b)", "7")] == [
        True,
        False,
        False,
    ]
