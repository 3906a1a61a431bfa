"""One sweep over the whole bank, so that a new file is covered at once."""

import re

import pytest

from exercises import checking
from exercises.catalogue import built_in, files
from exercises.engine.loading import load_stored
from exercises.engine.marking import mark
from exercises.engine.numerals import written
from exercises.engine.question import plain_question, question
from exercises.engine.render import plain
from exercises.engine.solving import solve
from exercises.engine.variants import draw
from exercises.engine.worked import plain_worked, worked
from tests.bank.cases import close_to
from tests.engine.calculator import calculated

pytestmark = pytest.mark.parametrize("problem_id", files())


def test_passes_the_bank_check_and_has_a_thousand_different_variants(problem_id, monkeypatch):
    problem, seen = built_in(problem_id), set()

    def noted(*arguments, **options):
        solution = draw(*arguments, **options)
        seen.add(tuple(solution.givens.values()))
        return solution

    # The variants that the check draws, for the seeds 1 to 200, count towards the thousand.
    monkeypatch.setattr(checking, "draw", noted)
    assert problem.template.examples
    assert not problem.lists_its_variants, "the check would not judge its variety, nor look for giveaways"
    assert checking.check(problem, 200).failures == []
    for seed in range(201, 5000):
        noted(problem, seed)
        if len(seen) == 1000:
            break
    assert len(seen) == 1000


def test_is_solved_from_the_givens_as_they_are_shown(problem_id):
    problem = built_in(problem_id)
    for seed in range(5):
        solution = draw(problem, seed)
        shown = {}
        for line in question(solution, "ro").givens:
            shown[line.key] = problem.givens[line.key].read(_value_text(line.maths)).value
        assert solve(problem, shown).values == close_to(solution.values, rel=1e-12), seed


def _value_text(maths):
    return re.split(r" = |: ", plain(maths))[-1]


def test_answers_rounded_to_four_digits_earn_full_marks_and_zeros_do_not(problem_id):
    problem = built_in(problem_id)
    for seed in range(10):
        solution = draw(problem, seed)
        right = {step.key: solution.value(step.key) for step in solution.asked}
        typed = {key: v if isinstance(v, str) else written(float(f"{v:.4g}"), "ro") for key, v in right.items()}
        assert {m.status for m in mark(solution, typed).marks.values()} == {"correct"}, seed
        zeros = mark(solution, dict.fromkeys(right, "0")).marks
        assert [key for key, m in zeros.items() if m.credit and right[key] != 0] == [], seed


def test_each_part_can_be_set_alone_and_keeps_its_answers(problem_id):
    problem = built_in(problem_id)
    for seed in range(5):
        whole = solve(problem, draw(problem, seed).givens, problem.template.parts)
        typed = {step.key: step.written(step.kind.right(step, whole), "ro") for step in whole.asked}
        for part in problem.template.parts or [None]:
            alone = solve(problem, whole.givens, [part] if part else [])
            assert mark(alone, {step.key: typed[step.key] for step in alone.asked}).score == 1, (seed, part)


def test_one_wrong_answer_carried_on_faithfully_costs_only_its_own_step(problem_id):
    solution = draw(built_in(problem_id), 1)
    numbers = [step for step in solution.asked if not step.is_exact and solution.value(step.key)]
    assert numbers or all(step.is_exact for step in solution.asked)
    for slipped in numbers:
        values = dict(solution.values)
        for step in solution.problem.steps.values():
            values[step.key] = step.evaluate(values)
            if step is slipped:
                values[step.key] = step.to_working(float(f"{1.04 * solution.value(step.key):.4g}"))
        typed = {step.key: step.written(step.from_working(values[step.key]), "ro", 4) for step in solution.asked}
        assert {key for key, m in mark(solution, typed).marks.items() if not m.credit} <= {slipped.key}, slipped.key


def test_the_numbers_of_each_worked_step_read_back_give_its_result(problem_id):
    for seed in range(3):
        solution = draw(built_in(problem_id), seed)
        for step in (step for part in worked(solution, "en").parts for step in part.steps):
            value = calculated(plain(step.chain[1]).removeprefix(" = ")) if len(step.chain) > 2 else None
            if value is not None and "≈" in plain(step.chain[-1]):
                assert abs(value - solution.values[step.key]) <= 0.5, (seed, step.key)
            elif value is not None:
                # The numbers are shown to six digits, and a difference of close ones loses some of them.
                assert value == pytest.approx(solution.values[step.key], rel=2e-3, abs=2e-3), (seed, step.key)


def test_its_stored_form_draws_the_same_variants(problem_id):
    problem = built_in(problem_id)
    stored = load_stored(problem.template.as_data())
    assert stored.template == problem.template
    assert draw(stored, 7).values == draw(problem, 7).values


def test_is_worded_in_both_languages(problem_id):
    problem = built_in(problem_id)
    template = problem.template
    texts = [
        template.title,
        template.statement,
        *template.parts.values(),
        *(q.name for q in problem.quantities.values()),
    ]
    texts += [step.note for step in template.steps.values() if step.note]
    texts += [slip.message for step in template.steps.values() for slip in step.slips]
    assert [text for text in texts if not (text.ro and text.en)] == []
    solution = draw(problem, 1)
    romanian = plain_question(question(solution, "ro"), "ro") + plain_worked(worked(solution, "ro"), "ro")
    assert not re.search(r"[şţŞŢ]|\d\.\d", romanian)
