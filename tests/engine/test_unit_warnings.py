"""Units in teachers' formulas: what is doubted, what is not, and handbook formulas."""

import json
from random import Random

import pytest

from exercises.batch import reply_to
from exercises.catalogue import built_in, files
from exercises.engine.errors import TemplateError
from exercises.engine.loading import load_stored, load_template
from exercises.engine.marking import mark
from exercises.engine.solving import solve
from exercises.engine.unit_analysis import mismatch_in
from exercises.engine.unit_warnings import doubts_of, unit_warnings
from exercises.engine.units import unit
from exercises.engine.worked import plain_worked, worked
from tests.engine.samples import MOTOR
from tests.engine.unit_corpus import SOUND, UNITS, UNSOUND

HANDBOOK = MOTOR.replace("9550*P/n", "9550*P/n, handbook: true")
GIVENS = {"P": 1.5, "n": 1500, "d": 4}


def mismatch(formula, result, units=UNITS):
    return mismatch_in(formula, {key: unit(each) for key, each in units.items()}, unit(result), handbook=False)


@pytest.mark.parametrize(("formula", "result"), [(f, u) for u, line in SOUND.items() for f in line.split("; ")])
def test_a_sound_formula_raises_no_alarm(formula, result):
    assert mismatch(formula, result) is None


@pytest.mark.parametrize(("formula", "result", "mend"), UNSOUND)
def test_an_unsound_formula_is_doubted_with_its_mend(formula, result, mend):
    assert mismatch(formula, result).factor == (mend and pytest.approx(mend, rel=1e-3))


def test_any_product_is_sound_with_its_factor_and_doubted_a_thousand_times_off():
    # Powers of N, mm and s, and the working unit in those.
    kinds = {"kN": (1, 0, 0, 1), "cm": (0, 1, 0, 1), "N*m": (1, 1, 0, 1), "bar": (1, -2, 0, 1)}
    kinds |= {"W": (1, 1, -1, 1e6), "km/h": (0, 1, -1, 1e3), "min": (0, 0, 1, 3600)}
    rng, tried = Random(15), 0
    while tried < 200:
        used = [(rng.choice(list(kinds)), rng.choice([-1, 1, 2])) for _ in range(rng.randint(1, 4))]
        powers = tuple(sum(kinds[name][axis] * power for name, power in used) for axis in range(3))
        result = next((name for name, kind in kinds.items() if kind[:3] == powers), None)
        if result is None:
            continue
        tried, needed = tried + 1, 1 / kinds[result][3]
        for name, power in used:
            needed *= kinds[name][3] ** power
        units = {f"x{n}": name for n, (name, _) in enumerate(used)}
        formula = "*".join([rng.choice(["1", "2", "0.5", "pi"]), *(f"x{n}^{p}" for n, (_, p) in enumerate(used))])
        formula += f"*{needed:.12g}"
        assert mismatch(formula, result, units) is None, (formula, units, result)
        assert mismatch(formula + rng.choice(["*1000", "/1000"]), result, units).factor, (formula, units, result)
        assert mismatch(formula + "*y", result, units | {"y": "N"}).factor is None, (formula, units, result)


def test_the_bank_has_no_warning():
    assert [str(warning) for key in files() for warning in unit_warnings(built_in(key))] == []


def test_a_warning_gives_the_value_and_the_mend_and_changes_nothing():
    problem = load_template(MOTOR.replace("format: 2\n", ""))
    (warning,) = unit_warnings(problem)
    assert (warning.path, warning.line) == (("steps", "T"), 10)
    assert warning.message("en").startswith("gives 0.00955 N·m; did you mean 9.55? The formula works in kW, rpm, N·mm")
    assert warning.message("ro").startswith("dă 0,00955 Nm; ați vrut 9,55?")
    assert solve(problem, GIVENS).value("T") == pytest.approx(0.00955)
    assert not problem.template.as_data()["steps"]["T"].keys() & {"handbook", "check_units"}


def test_a_derived_given_is_checked_and_can_be_a_handbook_formula():
    derived = HANDBOOK.replace("steps:", "  Pw: {name: {en: power}, unit: W, formula: 1000*P}\nsteps:")
    assert [warning.path for warning in unit_warnings(load_template(derived))] == [("givens", "Pw")]
    problem = load_template(derived.replace("1000*P}", "1000*P, handbook: true}"))
    assert doubts_of(problem) == ()
    assert problem.givens["Pw"].from_working(problem.givens["Pw"].derive({"P": 1.5})) == pytest.approx(1500)


def test_a_handbook_formula_works_and_reads_in_the_units_shown():
    slip = "handbook: true, slips: [{id: radius, formula: 100*T/d, message: {en: Use the radius.}}]"
    problem = load_template(HANDBOOK.replace("2*T/d", f"200*T/d, {slip}"))
    solution = solve(load_stored(problem.template.as_data()), GIVENS)
    assert (solution.value("T"), solution.value("F"), doubts_of(problem)) == (
        pytest.approx(9.55),
        pytest.approx(477.5),
        (),
    )
    text = plain_worked(worked(solution, "en"), "en")
    assert "with T in N·m, d in cm, F in N." in text
    assert "200·9.55/4=477.5N" in text.replace(" ", "").replace("(", "").replace(")", "")
    assert "mm" not in text
    assert mark(solution, {"T": "9.55", "F": "238.75"}, "en").marks["F"].slip == "radius"


def test_a_handbook_slip_may_spell_a_key_in_greek():
    slip = "200*T/δ, handbook: true, slips: [{id: radius, formula: 100*T/δ, message: {en: Use the radius.}}]"
    problem = load_template(HANDBOOK.replace("2*T/d", slip).replace("  d:", "  delta:"))
    solution = solve(problem, {"P": 1.5, "n": 1500, "delta": 4})
    assert mark(solution, {"T": "9.55", "F": "238.75"}, "en").marks["F"].slip == "radius"


def test_a_handbook_formula_written_for_working_units_is_doubted_until_the_check_is_turned_off():
    assert "did you mean 9.55?" in str(unit_warnings(load_template(HANDBOOK.replace("9550", "9.55e6")))[0])
    assert doubts_of(load_template(MOTOR.replace("9550*P/n", "9550*P/n, check_units: false"))) == ()


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [("format: 2", "format: 1", "template.needs_format_2"), ("9550*P/n", '"torque(P, n)"', "handbook.converts_twice")],
)
def test_a_handbook_formula_that_cannot_be_honoured_is_refused(old, new, code):
    with pytest.raises(TemplateError) as refusal:
        load_template(HANDBOOK.replace(old, new))
    assert refusal.value.code == code


def test_batch_reads_a_template_file(tmp_path):
    def reply(**request):
        return reply_to(json.dumps(request).encode())

    file = tmp_path / "motor.yaml"
    file.write_text(HANDBOOK.replace("format: 2", 'format: "2"'), "utf-8")
    assert reply(template=str(file), givens=GIVENS)["answers"]["T"] == {"value": 9.55, "unit": "N*m"}
    file.write_text(HANDBOOK.replace("P/n", "P/nn"), "utf-8")
    assert "motor.yaml, line 11, steps.T" in reply(template=str(file))["error"]
    assert "not both" in reply(template=str(file), problem="T005")["error"]
    assert "not an ordinary file" in reply(template=str(tmp_path))["error"]
    assert "cannot read" in reply(template=str(tmp_path / "none.yaml"))["error"]
    assert "cannot read" in reply(template="a\0b")["error"]
