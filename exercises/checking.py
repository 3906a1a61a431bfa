"""Checks a problem: its examples, and that its variants are realistic, fair and telling."""

import math
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from random import Random

from exercises import pictures
from exercises.engine.design_check import check_designs, is_long_chain, walk_designs
from exercises.engine.errors import EngineError, Path
from exercises.engine.marking import as_chosen, mark
from exercises.engine.numerals import GIVEN_DIGITS
from exercises.engine.own_work import varying_givens
from exercises.engine.problem import Problem
from exercises.engine.quality import goes_unnoticed
from exercises.engine.quantity import Value
from exercises.engine.question import plain_question, question
from exercises.engine.reading import Reading
from exercises.engine.schema import Example
from exercises.engine.solving import MISSING_GIVEN, Solution, read_givens, solve
from exercises.engine.table_loading import as_word
from exercises.engine.text import LANGUAGES
from exercises.engine.variants import draw, slip_name, untellable
from exercises.engine.worked import plain_worked, worked
from exercises.figures import FigureError
from exercises.giveaways import check_giveaways
from exercises.illustration import illustrate
from exercises.messages import Wording

EXAMPLE_TOLERANCE = 1e-6
LEAST_DIFFERENT = 50
LEAST_ACCEPTED = 0.01
MOST_GUESSABLE = 0.8
JUDGED_FROM = 200
"""Variety is judged only on at least this many variants."""
PRESENTED = 20
"""How many variants are also worded, drawn and marked."""
IN_FULL = 3
"""How many variants of a long chain of design choices are checked in full. The rest get one random run of choices."""

AT_SEED = Wording("check.at_seed", en="seed {seed}: {error}", ro="varianta {seed}: {error}")
IN_EXAMPLE = Wording("check.in_example", en="example {number}: {error}", ro="exemplul {number}: {error}")
IN_EXAMPLE_AT = Wording(
    "check.in_example_at", en="example {number}, line {line}: {error}", ro="exemplul {number}, linia {line}: {error}"
)
NO_SUCH_STEP = Wording("check.no_such_step", en='there is no step "{key}"', ro="nu există pasul „{key}”")
OTHER_RESULT = Wording(
    "check.other_result", en="{key} comes out {value}, not {expected}", ro="{key} rezultă {value}, nu {expected}"
)
TOO_SLOW = Wording(
    "check.too_slow",
    en="only {count} variants were drawn in {seconds:g} seconds",
    ro="în {seconds:g} s s-au extras prea puține variante ({count})",
)
KEY_REFUSED = Wording(
    "check.key_refused",
    en='the printed answer "{text}" for {key} is marked {original}',
    ro="răspunsul tipărit „{text}” pentru {key} nu este notat drept corect",
)
LABELS_OVERLAP = Wording(
    "check.labels_overlap", en="labels overlap in the drawing: {labels}", ro="în desen se suprapun notații: {labels}"
)
FEW_VARIANTS = Wording(
    "check.few_variants",
    en="only {count} different variants; widen the givens to reach {least}",
    ro="prea puține variante diferite ({count}); lărgiți intervalele datelor pentru a ajunge la {least}",
)
FEW_ACCEPTED = Wording(
    "check.few_accepted",
    en="only {share:.2%} of draws are accepted; most are refused for: {cause}",
    ro="doar {share:.2%} dintre extrageri sunt acceptate; cele mai multe sunt respinse din cauza: {cause}",
)
GUESSABLE = Wording(
    "check.guessable",
    en="{key} is {value} in {share:.0%} of variants, so guessing pays",
    ro="{key} este {value} în {share:.0%} dintre variante, deci se poate ghici",
)


@dataclass
class Report:
    """What the check of one problem found.

    Its failures, refusals and slips are `Message`s: English as strings, and ready to be worded for a page.
    """

    problem: Problem
    drawn: int = 0
    different: int = 0
    refusals: Counter[str] = field(default_factory=Counter)
    answers: dict[str, list[Value]] = field(default_factory=lambda: defaultdict(list))
    untellable: dict[str, float] = field(default_factory=dict)
    """Slips left aside, each with the share of realistic variants that tell it."""
    failures: list[str] = field(default_factory=list)
    refused: dict[str, dict[str, Value]] = field(default_factory=dict)
    """The values of one draw for each cause of refusal."""
    unnoticed: dict[str, int] = field(default_factory=dict)
    """For slips left aside, the seed of a variant that does not tell them."""
    repeats: Counter[int] = field(default_factory=Counter)
    """How many variants came up once, how many twice, and so on."""
    illustrated: int = 0

    @property
    def accepted(self) -> float:
        return self.drawn / (self.drawn + self.refusals.total()) if self.drawn else 0.0


def check(problem: Problem, variants: int, seconds: float | None = None) -> Report:
    """Check a problem's examples and this many of its variants.

    `seconds` limits the processor time. Up to a third of it then goes into the drawings of further variants, and
    a long chain of design choices stops at `JUDGED_FROM` variants.
    """
    report = Report(problem, failures=check_examples(problem))
    seen: Counter[tuple[Value, ...]] = Counter()
    solutions, started = [], time.thread_time()
    for seed in range(1, variants + 1):
        if seconds is not None and time.thread_time() - started > seconds:
            report.failures.append(TOO_SLOW(count=report.drawn, seconds=seconds))
            return report
        try:
            solution = draw(problem, seed, report.refusals, report.refused, strict=True)
            is_brief = seed > IN_FULL and is_long_chain(solution)
            _check_variant(report, solution, seed, is_brief=is_brief)
        except EngineError as error:
            report.failures.append(AT_SEED(seed=seed, error=error))
            return report
        report.drawn += 1
        seen[tuple(solution.givens[key] for key in problem.givens)] += 1
        solutions.append(solution)
        for key in problem.answers:
            report.answers[key].append(solution.value(key))
        if seconds is not None and seed >= JUDGED_FROM and is_brief:
            break
    report.different, report.repeats = len(seen), Counter(seen.values())
    for slip, share in untellable(problem).items():
        report.untellable[slip_name(slip)] = share
        if first := next((n for n, each in enumerate(solutions, 1) if goes_unnoticed(slip, each.values)), None):
            report.unnoticed[slip_name(slip)] = first
    if seconds is not None:
        _illustrate_more(report, solutions, until=min(started + seconds, time.thread_time() + seconds / 3))
    if variants >= JUDGED_FROM and not problem.lists_its_variants:
        report.failures += _check_variety(report) + check_giveaways(solutions)
    return report


def _check_variant(report: Report, solution: Solution, seed: int, *, is_brief: bool) -> None:
    """Raise `EngineError` for a variant that cannot be asked. A brief check tries one run of design choices."""
    for step in solution.problem.answers.values():
        step.kind.check(step, solution)
    chosen = walk_designs(solution, Random(seed)) if is_brief else check_designs(solution)
    if seed <= PRESENTED and not is_brief:
        _present(solution)
        # A result page shows the student's own choice, so another one is worded and drawn for each seed.
        if chosen:
            _present_chosen(chosen[-seed % len(chosen)])
        report.illustrated = seed


def _illustrate_more(report: Report, solutions: list[Solution], until: float) -> None:
    """Draw the figures of further variants. One that fails even rarely would cost some student the page."""
    for seed, solution in enumerate(solutions[report.illustrated :], report.illustrated + 1):
        if time.thread_time() > until:
            return
        try:
            for solved in _drawings_of(report.problem):
                illustrate(solution, LANGUAGES[0], solved=solved)
        except EngineError as error:
            report.failures.append(AT_SEED(seed=seed, error=error))
            return
        report.illustrated = seed


def check_examples(problem: Problem) -> list[str]:
    failures: list[str] = []
    for n, example in enumerate(problem.template.examples):
        line = problem.line_of(("examples", n))
        wording = IN_EXAMPLE_AT if line else IN_EXAMPLE
        failures += [wording(number=n + 1, line=line, error=error) for _, error in example_faults(problem, example)]
    return failures


def example_faults(problem: Problem, example: Example) -> Iterator[tuple[Path, EngineError]]:
    """What is wrong with an example, each fault with the field of the example to mend."""
    try:
        givens = read_givens(problem, example.givens)
        if missing := [key for key in problem.givens if key not in givens]:
            raise EngineError(MISSING_GIVEN(keys=", ".join(missing)))
        solution = solve(problem, givens)
    except EngineError as error:
        yield ("givens", *error.field), error
        return
    solution = as_chosen(solution, {key: as_word(value) for key, value in example.answers.items()})
    for key, expected in example.answers.items():
        if key not in problem.steps:
            yield ("answers", key), EngineError(NO_SUCH_STEP(key=key))
            return
        is_word = isinstance(expected, str) or problem.steps[key].choices
        reading = problem.steps[key].read(as_word(expected)) if is_word else None
        if not _agrees(solution.value(key), reading.value if isinstance(reading, Reading) else expected):
            yield ("answers", key), EngineError(OTHER_RESULT(key=key, value=solution.value(key), expected=expected))


def _agrees(value: Value, expected: Value) -> bool:
    """Whether a result is the example's, to a part in a million or to the last of four or more written digits."""
    if isinstance(value, str) or isinstance(expected, str):
        return value == expected
    mantissa, _, exponent = f"{expected:.{GIVEN_DIGITS}e}".partition("e")
    digits = max(len(mantissa.lstrip("-").replace(".", "").rstrip("0")), 4)
    half_digit = 0.5 * 10.0 ** (int(exponent) - digits + 1) if expected else 1e-9
    return math.isclose(value, expected, rel_tol=EXAMPLE_TOLERANCE, abs_tol=half_digit)


def _present(solution: Solution) -> None:
    """Word, draw and mark a variant in both languages, as the site would. Raises `EngineError` for a fault."""
    for step in solution.problem.answers.values():
        for name in step.kind.pictures():
            try:
                pictures.content_of(name)
            except FigureError as error:
                raise EngineError(error.cause, source=step.key) from None
    for lang in LANGUAGES:
        plain_question(question(solution, lang), lang)
        plain_worked(worked(solution, lang), lang)
        marked = [step for step in solution.problem.answers.values() if not step.kind.by_hand]
        typed = {step.key: step.kind.model_text(step, solution, lang) for step in marked}
        for key, result in mark(solution, typed, lang).marks.items():
            if key in typed and result.status != "correct":
                raise EngineError(KEY_REFUSED(text=typed[key], key=key, original=result.status))
        for solved in _drawings_of(solution.problem):
            drawing = illustrate(solution, lang, solved=solved)
            if drawing and drawing.overlaps:
                raise EngineError(LABELS_OVERLAP(labels=", ".join(drawing.overlaps)))


def _present_chosen(solution: Solution) -> None:
    plain_worked(worked(solution, LANGUAGES[0]), LANGUAGES[0])
    illustrate(solution, LANGUAGES[0], solved=True)


def _drawings_of(problem: Problem) -> tuple[bool, ...]:
    """The values of `solved` worth trying: drawing is costly, and without a solution block the two are one."""
    return (False, True) if {"solution", "after"} & set(problem.template.figure or ()) else (False,)


def _check_variety(report: Report) -> list[str]:
    """The failures of a problem whose variants are too alike or too rare. Fixed givens need no variety."""
    failures: list[str] = []
    problem, varying = report.problem, varying_givens(report.problem)
    if varying and report.different < LEAST_DIFFERENT:
        failures.append(FEW_VARIANTS(count=report.different, least=LEAST_DIFFERENT))
    if report.accepted < LEAST_ACCEPTED:
        cause = report.refusals.most_common(1)[0][0]
        failures.append(FEW_ACCEPTED(share=report.accepted, cause=cause))
    for key, values in report.answers.items():
        value, count = Counter(values).most_common(1)[0]
        step, varies = problem.steps[key], not varying.isdisjoint(problem.ancestors[key])
        # A design answer has several right choices, so how often the model's comes up says nothing.
        if step.asked and not step.kind.is_chosen and varies and count > MOST_GUESSABLE * len(values):
            failures.append(GUESSABLE(key=key, value=value, share=count / len(values)))
    return failures
