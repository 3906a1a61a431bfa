"""Every worked solution says why, reads as a textbook does, and stands under a statement that is easy to scan."""

import re

import pytest

from exercises.catalogue import built_in, files
from exercises.engine.arithmetic import compile_tree
from exercises.engine.boxes import row
from exercises.engine.explanations import ROUNDED, sentences
from exercises.engine.formula import parse_formula
from exercises.engine.marking import mark
from exercises.engine.question import plain_paragraph, plain_question, question
from exercises.engine.render import plain
from exercises.engine.solving import solve
from exercises.engine.variants import draw
from exercises.engine.worked import plain_worked, worked
from exercises.figures.shafts import statics
from exercises.figures.shafts.parameters import Shaft
from exercises.solver.registry import functions
from tests.bank.cases import BEYOND_THE_COURSE

LANGUAGES = ("ro", "en")
LONG_SHAFTS = ("P5.1", "P5.2", "P5.3", "P5.4")
PROGRAM_TEXT = re.compile(
    r"\b(max|min|abs|round( up| down)?|floor|ceil|rotunjire( în \w+)?|pick|alegere|întreg|[a-z]+_[a-z_]{3,})\("
    r"|\*\*|[<>=!]=|\b(if|dacă|otherwise|altfel)\b"
    r"|= (?P<number>−?[\d.,]+)°? = (?P=number)(?![\d.,·/²³^]| [+−])"
)


def steps_of(solution, lang):
    return [step for part in worked(solution, lang).parts for step in part.steps]


@pytest.mark.parametrize(
    "text",
    ["F = max(−3055,31; 0) = 0 N", "z = rotunjire(71) = 71", "x = −y = −0,18 = −0,18", "(F if R ≥ 0, otherwise −F)"],
)
def test_the_sweep_knows_program_text(text):
    assert PROGRAM_TEXT.search(text)


@pytest.mark.parametrize("problem_id", files())
def test_each_solution_and_each_part_set_alone_has_a_reason_in_both_languages(problem_id):
    problem = built_in(problem_id)
    givens = draw(problem, 1).givens
    for parts in [[part] for part in problem.template.parts] or [[]]:
        said = {}
        for lang in LANGUAGES:
            own = [
                part for part in worked(solve(problem, givens, parts), lang).parts if not parts or part.letter in parts
            ]
            notes = {plain_paragraph(note) for part in own for step in part.steps for note in step.notes}
            said[lang] = notes - {text(lang) for text in ROUNDED.values()}
        assert said["ro"] - said["en"], parts
        assert said["en"] - said["ro"], parts


@pytest.mark.parametrize("problem_id", files())
def test_no_line_of_a_solution_is_program_text(problem_id):
    problem = built_in(problem_id)
    for seed, lang in ((1, "ro"), (2, "en"), (3, "ro")):
        solution = solve(problem, draw(problem, seed).givens, problem.template.parts)
        lines = [plain(row(*line)) for step in steps_of(solution, lang) for line in step.lines]
        assert [line for line in lines if PROGRAM_TEXT.search(line)] == [], seed


def test_each_sentence_belongs_to_a_closed_formula_and_has_both_languages():
    assert [name for name in sentences() if not functions()[name].closed_form] == []
    assert [name for name, text in sentences().items() if not (text.ro and text.en) or set("şţ") & set(text.ro)] == []


@pytest.mark.parametrize(
    ("problem_id", "key", "words"),
    [
        ("T035", "aw_I", "σH ≤ σHP"),
        ("T040", "d1", "σH ≤ σHP"),
        ("T042", "tu", "heat balance"),
        ("T108", "mu_prime", "wedges"),
        ("P2.9", "i1H", "Willis"),
        ("P4.5", "thrusts", "reverse the helix hand"),
        ("P4.9", "thrusts", "reverse the helix hand"),
    ],
)
def test_the_idea_of_a_problem_stands_at_its_step(problem_id, key, words):
    (step,) = (step for step in steps_of(draw(built_in(problem_id), 1), "en") if step.key == key)
    assert words in " ".join(map(plain_paragraph, step.notes))


def test_the_involutes_are_given_their_values():
    problem = built_in("P1.2")
    givens = draw(problem, 1).givens | {"beta": 0.0, "alpha_n": 20.0, "mn": 2.0, "z1": 20.0, "i": 2.0, "aw": 61.0}
    # Tables of the involute function give 0.0149044 for 20°.
    assert "inv αt = tan 20° − π·20°/180° = 0.014904" in plain_worked(worked(solve(problem, givens), "en"), "en")


@pytest.mark.parametrize("problem_id", [*LONG_SHAFTS, "T075", "T080", "T081", "T084"])
def test_each_reaction_follows_an_equation_of_equilibrium_that_holds(problem_id):
    problem = built_in(problem_id)
    notes = [text for step in problem.steps.values() if step.note for _, text in step.note]
    equations = [found for note in notes for found in re.findall(r"\$([^$]+) = 0\$", note)]
    assert len(equations) == len(LANGUAGES) * (4 if problem_id in LONG_SHAFTS else 1)
    for seed in range(3):
        values = draw(problem, seed).values
        for equation in equations:
            left = compile_tree(parse_formula(equation, problem.symbols).term.tree)
            assert left(values) == pytest.approx(0, abs=1e-3), equation


@pytest.mark.parametrize("problem_id", LONG_SHAFTS)
def test_the_asked_diagrams_are_those_summed_from_the_drawn_loads(problem_id):
    problem = built_in(problem_id)
    for seed in range(10):
        solution = solve(problem, draw(problem, seed).givens, problem.template.parts)
        shaft = Shaft.model_validate(problem.figure.solution(solution.values))
        typed = {}
        for axis in "yz":
            boxes = [value / 1000 for pair in statics.bending(shaft, axis) for value in pair][1:-1]
            step = problem.steps[f"M_x{axis}"]
            assert step.kind.ordinates(step, solution.values) == pytest.approx(boxes, abs=1e-6)
            typed[step.key] = ";".join(f"{value:.4f}" for value in boxes)
        marks = mark(solution, typed, "en").marks
        assert [marks[key].status for key in typed] == ["correct", "correct"]


@pytest.mark.parametrize("problem_id", LONG_SHAFTS)
def test_the_diagrams_are_asked_only_where_their_part_is_named(problem_id):
    problem = built_in(problem_id)
    usual, last = draw(problem, 1), list(problem.template.parts)[-1]
    assert {step.kind.kind for step in usual.asked} == {"number", "word"}
    assert [step.kind.kind for step in solve(problem, usual.givens, [last]).asked] == ["diagram", "diagram"]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    ("problem_id", "parts", "relation"),
    [("P5.1", "gh", "π·d³/32"), ("P5.4", "fgh", "π·d³/32"), ("P1.2", "g", "(14 − z1)/17"), ("P4.9", "d", "γ + φ")],
)
def test_a_convention_is_stated_with_each_part_that_needs_it_and_no_other(problem_id, parts, relation, lang):
    problem = built_in(problem_id)
    whole = draw(problem, 1)
    alone = {p: plain_question(question(solve(problem, whole.givens, [p]), lang), lang) for p in problem.template.parts}
    assert "".join(part for part, text in alone.items() if relation in text) == parts
    stating = [
        p.letter for p in question(whole, lang).parts if any(relation in plain_paragraph(c) for c in p.paragraphs)
    ]
    assert stating == [parts[0]]


@pytest.mark.parametrize("problem_id", [name for name in files() if name.startswith("P")])
def test_a_long_problem_opens_with_at_most_two_paragraphs(problem_id):
    assert len(question(draw(built_in(problem_id), 1), "ro").paragraphs) <= 2


def test_a_tooth_count_that_is_only_nearly_whole_adds_up_as_it_is_shown():
    # 2·312·π/18.8496 is 103.99976.
    steps = steps_of(solve(built_in("T026"), {"p": 18.8496, "z2": 86, "a": 312}), "en")
    assert "103.9998 − 86 = 17.9998" in " ".join(plain(row(*line)) for step in steps for line in step.lines)


@pytest.mark.parametrize("problem_id", BEYOND_THE_COURSE)
def test_the_asked_step_of_a_strength_check_says_why(problem_id):
    asked = [step for step in steps_of(draw(built_in(problem_id), 1), "ro") if step.asked]
    assert asked
    assert [step.key for step in asked if not step.notes] == []
