"""Tables in a template: loading, the three functions, units, the worked solution and the check."""

from random import Random

import pytest

from exercises.checking import check
from exercises.engine.errors import ImpossibleError, TemplateError
from exercises.engine.loading import load_stored, load_template
from exercises.engine.marking import mark
from exercises.engine.question import plain_question, question
from exercises.engine.slips import slips_of
from exercises.engine.solving import solve
from exercises.engine.unit_warnings import unit_warnings
from exercises.engine.variants import draw
from exercises.engine.worked import plain_worked, worked
from tests.tables.made import GIVENS, shaft, solved

HEAD = "format: 2\nid: t\ntopic: other\ntitle: {en: T}\nstatement: {en: S}\n"
KEYS = """
tables:
  keys:
    columns: {code: , d_max: {unit: mm}, b: {unit: mm}, T: {unit: N*m}}
    rows: [[6208, 22, 6, "12,5"], [6209, 30, 8, null], [6210, 38, 8, 40]]
"""


def one_step(formula, fields="", given="{name: {en: d}, unit: mm, from: [22]}", tables=KEYS):
    step = f'{{name: {{en: x}}, formula: "{formula}", ask: true, {fields}}}'
    return load_template(f"{HEAD}{tables}givens:\n  d: {given}\nsteps:\n  x: {step}\n")


def test_the_three_functions_work_in_working_units_and_survive_storing():
    solution = solve(load_stored(shaft().template.as_data()), GIVENS)
    assert (solution.value("code"), solution.value("d")) == ("6208", 24)
    assert solution.value("L10") == pytest.approx(13**3)
    assert solution.value("K") == pytest.approx(2 - 0.4 * 2 / 3)


@pytest.mark.parametrize(
    ("formula", "d", "expected"),
    [
        ("first(keys.b, d <= keys.d_max)", 22, 6),
        ("first(keys.b, d <= keys.d_max)", 22.1, 8),
        ("first(keys.T, d <= keys.d_max)", 25, 40),
        ("first(keys.d_max, keys.T > 20000)", 1, 38),
        ("lookup(keys.T, keys.d_max, d)", 22, 12.5),
        ("interpolate(keys.T, keys.d_max, d)", 30, 26.25),
        ("interpolate(keys.T, keys.d_max, d)", 38, 40),
    ],
)
def test_a_value_is_read_in_its_columns_unit_and_empty_cells_are_passed_over(formula, d, expected):
    assert solve(one_step(formula), {"d": d}).value("x") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "d", "cause"),
    [
        ("lookup(keys.b, keys.d_max, d)", 23, 'the table "keys" has no row with d_max = 23 mm'),
        ("lookup(keys.T, keys.d_max, d)", 30, "has no T in row 2"),
        ("lookup(keys.d_max, keys.b, d)", 8, "several rows with b = 8 mm"),
        ("first(keys.b, d <= keys.d_max)", 39, 'no row of the table "keys"'),
        ("interpolate(keys.b, keys.d_max, d)", 38.01, "outside the table .* from 22 mm to 38 mm"),
        ("interpolate(keys.b, keys.d_max, d)", 21.99, "outside the table"),
    ],
)
def test_a_look_up_is_never_a_guess(formula, d, cause):
    with pytest.raises(ImpossibleError, match=cause):
        solve(one_step(formula), {"d": d})


def test_interpolation_finds_any_straight_line_in_any_order_of_rows():
    rng = Random(16)
    for _ in range(25):
        slope, start, xs = rng.randint(-9, 9), rng.randint(-50, 50), rng.sample(range(-40, 40), rng.randint(2, 8))
        rows = [[x, start + slope * x] for x in xs]
        table = f"tables:\n  line: {{columns: {{u: {{unit: mm}}, v: {{}}}}, rows: {rows}}}\n"
        solution = solve(one_step("interpolate(line.v, line.u, d)", tables=table), {"d": rng.uniform(min(xs), max(xs))})
        assert solution.value("x") == pytest.approx(start + slope * solution.value("d"))
        assert "line, row" in plain_worked(worked(solution, "en"), "en")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 2", "format: 1", 'tables: this needs "format: 2"'),
        ('["6208", 32.5]', '["6208"]', "row 2 has 1 cells, but the table has 2 columns"),
        ("32.5", "big", 'row 2 has "big"'),
        ("32.5", '"32,500"', "ambiguous"),
        ("32.5", "true", "a cell holds a number"),
        ("unit: kN}}", "unit: kNN}}", 'unknown unit "kNN"'),
        ("notch.ratio", "notch.ratoi", 'did you mean "notch.ratio"'),
        ("notch.ratio", "noch.ratio", 'unknown table "noch"'),
        ("notch.ratio", "bearings.C", "one table"),
        ("notch.ratio, r / d", "r / d", r"write it as interpolate\(table.y"),
        ("[0.05, 2.0]", "[0.02, 2.0]", "each with a different ratio"),
        ("P * cbrt(L)", "2 * bearings.C", "whole column"),
        ("interpolate(notch.K, notch.ratio, r / d)", "lookup(bearings.C, bearings.C, r)", "must be a force, not a len"),
        ("bearings.C >= C_req)", "first(notch.K, notch.K > 1) > 1)", "a step of its own"),
        ("from: bearings.code", "from: bearings.cod", 'unknown column "bearings.cod"'),
        ("unit: Mrev, ask", "unit: Mrev, handbook: true, ask", "lookup works in working units"),
    ],
)
def test_a_bad_table_or_call_is_refused_by_name(old, new, cause):
    with pytest.raises(TemplateError, match=cause):
        shaft(old, new)


def test_the_limit_on_rows_is_500():
    def with_rows(count):
        table = f"tables:\n  t: {{columns: {{a: {{}}}}, rows: {[[n] for n in range(count)]}}}\n"
        return one_step("first(t.a, t.a > 498)", tables=table)

    assert solve(with_rows(500), {"d": 1}).value("x") == 499
    with pytest.raises(TemplateError, match="500"):
        with_rows(501)


def test_a_table_is_printed_unless_hidden_and_the_solution_quotes_the_rows_used():
    assert "6208    | 32,5" in plain_question(question(solved(), "ro"), "ro")
    hidden = solved("  notch:\n", "  notch:\n    show: false\n")
    assert "Notch" not in plain_question(question(hidden, "en"), "en")
    text = plain_worked(worked(hidden, "en"), "en")
    assert "Ball bearings, row 2: bearing 6208; C = 32.5 kN" in text
    assert "Notch factors, row 3: r/d 0.1; K = 1.6" in text
    assert "= 2 + (2/24 − 0.05)/(0.1 − 0.05)·(1.6 − 2) = 1.73333" in text


def test_the_unit_check_follows_the_columns():
    assert unit_warnings(shaft()) == ()
    [warning] = unit_warnings(shaft("code) / P)^3", "code) / T)^3"))
    assert warning.path == ("steps", "L10")
    [warning] = unit_warnings(shaft("1.25 * d_min", "1.25 * P"))
    assert (warning.path, warning.field) == (("steps", "d"), ("answer", "accept"))


def test_a_rare_draw_outside_a_table_fails_the_check_but_never_a_student():
    # 4.3 kN for 1000 million revolutions needs 43 kN, and the largest bearing has 42.3 kN.
    wide = ("[1.5, 4]", "[1.5, 4.3]")
    assert check(shaft(), 200).failures == []
    problem = shaft(*wide)
    [failure] = check(problem, 200).failures
    assert 'steps.code: code has no value (no row of the table "bearings"' in failure
    assert all(draw(problem, seed).value("C_req") <= 42.3 for seed in range(200))
    assert check(shaft(*wide, more="require: [C_req <= 42300]\n"), 200).failures == []


def test_a_condition_that_looks_outside_a_table_fails_the_check_too():
    [failure] = check(shaft(more='require: ["interpolate(notch.K, notch.ratio, r / 9) > 1"]\n'), 30).failures
    assert 'outside the table "notch"' in failure


def test_a_given_on_the_edge_of_a_row_is_no_close_call():
    problem = one_step("first(keys.b, d <= keys.d_max)", given="{name: {en: d}, unit: mm, from: [21.9]}")
    assert draw(problem, 1).value("x") == 6


def test_a_given_can_be_drawn_from_a_column():
    problem = shaft("givens:\n", "givens:\n  old: {from: bearings.code}\n  C0: {from: bearings.C, range: [30, 50]}\n")
    drawn = [draw(load_stored(problem.template.as_data()), seed).givens for seed in range(30)]
    assert {givens["old"] for givens in drawn} == {"6008", "6208", "6308"}
    assert {givens["C0"] for givens in drawn} == {32.5, 42.3}


def test_a_code_that_is_a_number_has_no_tolerance():
    solution = solve(one_step("first(keys.code, d <= keys.d_max)"), {"d": 20})
    assert [mark(solution, {"x": code}).score for code in ("6208", "6209")] == [1, 0]


def test_a_handbook_step_has_no_conversion_to_forget():
    def labels(fields):
        given = "{name: {en: torque}, unit: N*m, range: [10, 90]}"
        return [slip.label for slip in slips_of(one_step("2 * d", f"unit: N*m, {fields}", given))]

    assert "d not converted" in labels("")
    assert "d not converted" not in labels("handbook: true")
