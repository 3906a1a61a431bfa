"""Marks typed answers against a solution. docs/marking.md states the rules."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import StrEnum

from exercises.engine.arithmetic import UNDEFINED, Values
from exercises.engine.diagnosis import diagnose
from exercises.engine.errors import ImpossibleError
from exercises.engine.own_work import is_own_work
from exercises.engine.quantity import Step, Tolerance, Value
from exercises.engine.reading import Reading, Unreadable, is_blank
from exercises.engine.retracing import SearchTooLongError, Trace
from exercises.engine.rounding import is_from_rounded_steps, is_rounded_result, sound_routes
from exercises.engine.shared_slips import shared_slips
from exercises.engine.solving import Solution, with_choice
from exercises.engine.text import Text

FOLLOWS = Text(
    ro="Calcul corect, pornind de la propriile rezultate anterioare ({names}).",
    en="Worked correctly from your own earlier results ({names}).",
)
NO_CALCULATIONS = Text(
    ro="La acest test se scrie rezultatul, ca un singur număr, nu calculul.",
    en="In this test, type the result as one number, not as a calculation.",
)
OTHER_ROUTE = Text(
    ro="Rezultatul decurge din propriile rezultate rotunjite ({names}).",
    en="This follows from your own rounded results ({names}).",
)
SAME_SLIP = Text(
    ro="Provine din aceeași greșeală ca un răspuns anterior ({name}). Greșeala se penalizează o singură dată.",
    en="This follows from the same slip as an earlier answer ({name}). The slip is charged only once.",
)
HIDDEN_VALUE = Text(
    ro="Răspunsurile se potrivesc cu o singură valoare intermediară greșită. Verificați mai întâi: {name}.",
    en="Your answers fit one wrong intermediate value. Check this first: {name}.",
)
ROUNDED_ANSWER = Text(
    ro="Rezultatul pare rotunjit prea mult. Scrieți cel puțin {digits} cifre semnificative.",
    en="This looks rounded to too few digits. Give at least {digits} significant digits.",
)
ROUNDED_STEPS = Text(
    ro="Se pare că ați rotunjit prea mult pe parcurs. Păstrați cel puțin {digits} cifre semnificative.",
    en="It looks as if you kept too few digits along the way. Keep at least {digits} significant digits.",
)
WITHHELD = Text(
    ro="Rezultatul se potrivește cu celelalte răspunsuri, dar nu primește punctaj, deoarece prea multe dintre "
    "rezultatele care folosesc datele dumneavoastră sunt greșite. Verificați datele și reluați calculul de la primul "
    "răspuns greșit.",
    en="This agrees with your other answers, but earns no points, because too many of the results that use your "
    "givens are wrong. Check the givens, and start again from the first wrong answer.",
)


class Status(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow_through"
    WRONG = "wrong"
    INVALID = "invalid"
    BLANK = "blank"
    PENDING = "pending"
    """The answer waits for a person to mark it."""


@dataclass(frozen=True)
class Policy:
    """What a teacher may set for a whole test."""

    tolerance: float | None = None
    """A tolerance in percent that replaces each answer's own, except for whole numbers and choices."""
    follow_through: float = 1.0
    """The credit of an answer that is worked correctly from an earlier mistake."""
    calculations: bool = True
    """Whether an answer may be a calculation, such as 2*50000/80."""

    def read(self, step: Step, typed: str, lang: str) -> Reading | Unreadable:
        reading = step.read(typed, lang)
        is_barred = not self.calculations and isinstance(reading, Reading) and reading.is_calculation
        return Unreadable(NO_CALCULATIONS) if is_barred else reading

    def tolerance_of(self, step: Step) -> Tolerance:
        if self.tolerance is None or step.is_exact:
            return step.tolerance
        return replace(step.tolerance, relative=self.tolerance / 100)


DEFAULT_POLICY = Policy()


@dataclass(frozen=True)
class Mark:
    status: Status
    credit: float = 0.0
    read: Value | None = None
    slip: str | None = None
    message: str = ""


@dataclass(frozen=True)
class Marking:
    marks: Mapping[str, Mark]
    score: float
    """The share of the problem's points that was earned, from 0 to 1."""


def mark(solution: Solution, typed: Mapping[str, str], lang: str = "ro", policy: Policy = DEFAULT_POLICY) -> Marking:
    """Mark every asked step, and any other step that `typed` answers."""
    run = StudentRun(solution, lang, policy)
    marks = _judge_all(run, typed)
    if wrong := {key for key in run.readings if marks[key].status is Status.WRONG}:
        _review(run, marks, wrong)
    steps = solution.problem.steps
    points = sum(steps[key].points for key in marks)
    return Marking(marks, sum(steps[key].points * m.credit for key, m in marks.items()) / points)


def automatic_score(solution: Solution, marks: Mapping[str, Mark]) -> float | None:
    """The score without the answers that only a person could mark, or None where there are no others."""
    steps = [step for key in marks if not (step := solution.problem.steps[key]).kind.by_hand]
    if not steps:
        return None
    return sum(step.points * marks[step.key].credit for step in steps) / sum(step.points for step in steps)


def mark_each(solution: Solution, typed: Mapping[str, str], lang: str, policy: Policy) -> dict[str, Mark]:
    """Judge each answer from those before it, without the rules that look at all the answers together."""
    return _judge_all(StudentRun(solution, lang, policy), typed)


def as_chosen(solution: Solution, typed: Mapping[str, str], policy: Policy = DEFAULT_POLICY) -> Solution:
    """The key for these answers: the solution as it goes on from each design choice that is right."""
    for key, step in solution.problem.steps.items():
        if step.kind.is_chosen and step not in solution.supplied and not is_blank(typed.get(key, "")):
            reading = policy.read(step, typed[key], "en")
            if isinstance(reading, Reading) and step.kind.admits(step, reading.value, solution.values):
                with suppress(ImpossibleError):
                    solution = with_choice(solution, key, reading.value)
    return solution


def _judge_all(run: "StudentRun", typed: Mapping[str, str]) -> dict[str, Mark]:
    solution, lang = run.solution, run.lang
    marks: dict[str, Mark] = {}
    for key, step in solution.problem.steps.items():
        if step in solution.supplied:
            run.carried.add(key)
            continue
        run.redo(step)
        text = typed.get(key, "")
        if is_blank(text):
            if step in solution.asked or key in typed:
                marks[key] = Mark(Status.BLANK)
        elif isinstance(reading := run.policy.read(step, text, lang), Unreadable):
            marks[key] = Mark(Status.INVALID, message=reading.cause(lang))
        else:
            marks[key] = step.kind.judge(step, reading, run)
    return marks


def _review(run: "StudentRun", marks: dict[str, Mark], wrong: set[str]) -> None:
    """Apply the rules that need all the answers together, to those that went through `StudentRun.compare`."""
    solution = run.solution
    trace = Trace(
        solution.problem, run.policy.tolerance_of, run.readings, wrong, run.carried, run.unrounded, run.as_typed
    )
    rounded: set[str] = set()
    with suppress(SearchTooLongError):
        # Routes come first, or the answer that pays for a slip would be excused by those that share it.
        _accept_other_routes(run, trace, marks)
        _charge_slips_once(run, trace, marks)
        rounded = _point_out_rounding(run, trace, marks)
    # A named slip or a rough rounding was made on the student's own givens, so it is no sign of copying.
    mistaken = _unexplained(trace, marks) - rounded
    if not is_own_work(solution, trace, mistaken):
        for key, found in marks.items():
            if found.status is Status.FOLLOW_THROUGH:
                marks[key] = Mark(Status.WRONG, 0.0, found.read, message=WITHHELD(run.lang))


def _charge_slips_once(run: "StudentRun", trace: Trace, marks: dict[str, Mark]) -> None:
    for found in shared_slips(trace):
        first, *later = found.explained
        if (hidden := found.suspect.hidden) and marks[first.key].slip is None:
            marks[first.key] = _advised(marks[first.key], HIDDEN_VALUE.fill(name=hidden.name)(run.lang))
        for step in later:
            marks[step.key] = run.followed(step, SAME_SLIP.fill(name=first.name))
            trace.wrong.remove(step.key)


def _accept_other_routes(run: "StudentRun", trace: Trace, marks: dict[str, Mark]) -> None:
    for step, sources in sound_routes(trace, trace.in_order(_unexplained(trace, marks))):
        marks[step.key] = run.followed(step, OTHER_ROUTE.fill(names=run.names(sources)))
        trace.wrong.remove(step.key)


def _point_out_rounding(run: "StudentRun", trace: Trace, marks: dict[str, Mark]) -> set[str]:
    """Tell the student which answers were missed for want of digits, and return their keys."""
    rounded = set()
    for step in trace.in_order(_unexplained(trace, marks)):
        if is_rounded_result(trace, step, run.solution.values[step.key]):
            advice = ROUNDED_ANSWER
        elif is_from_rounded_steps(trace, step):
            advice = ROUNDED_STEPS
        else:
            continue
        marks[step.key] = _advised(marks[step.key], advice.fill(digits=trace.problem.template.digits)(run.lang))
        rounded.add(step.key)
    return rounded


def _unexplained(trace: Trace, marks: Mapping[str, Mark]) -> set[str]:
    """The wrong answers that no known slip explains."""
    return {key for key in trace.wrong if marks[key].slip is None}


def _advised(found: Mark, advice: str) -> Mark:
    return replace(found, message=f"{advice} {found.message}".rstrip())


class StudentRun:
    """The student's own run through the steps, up to the one that is being judged."""

    def __init__(self, solution: Solution, lang: str, policy: Policy) -> None:
        self.solution, self.lang, self.policy = solution, lang, policy
        # A correct answer may have been carried on as typed or unrounded from the calculator, so both are followed.
        self.as_typed: Values = dict(solution.values)
        self.unrounded: Values = dict(solution.values)
        self.carried: set[str] = set()
        """The steps whose value is the student's or the statement's, and not worked out by us."""
        self.mistakes: set[str] = set()
        """Those of them that are wrong."""
        self.readings: dict[str, Reading] = {}
        """The answers that were compared with the key."""

    def names(self, keys: Collection[str]) -> str:
        return "; ".join(step.name(self.lang) for key, step in self.solution.problem.steps.items() if key in keys)

    def names_behind(self, step: Step) -> str:
        """The names of the wrong answers that a step rests on, or without any, of all the answers that it rests on."""
        ancestors = self.solution.problem.ancestors[step.key]
        return self.names(ancestors & self.mistakes or ancestors & self.carried)

    def followed(self, step: Step, message: Text) -> Mark:
        """The mark of a compared answer that earns follow-through."""
        value = self.readings[step.key].value
        return Mark(Status.FOLLOW_THROUGH, self.policy.follow_through, value, message=message(self.lang))

    def redo(self, step: Step) -> None:
        """Work a step from the student's values so far. Where that has no result, the key stands in for it."""
        for values in (self.as_typed, self.unrounded):
            try:
                values[step.key] = step.evaluate(values)
            except UNDEFINED:
                values[step.key] = self.solution.values[step.key]

    def carry(self, step: Step, value: Value, unrounded: Value) -> None:
        """Let later steps go on from the student's value."""
        self.as_typed[step.key] = step.to_working(value)
        self.unrounded[step.key] = step.to_working(unrounded)
        self.carried.add(step.key)

    def compare(self, step: Step, reading: Reading) -> Mark:
        """Mark an answer against the key, then against the student's own results, and else look for its slip."""
        solution, kind, lang, value = self.solution, step.kind, self.lang, reading.value
        self.readings[step.key] = reading
        right, tolerance = kind.right(step, solution), self.policy.tolerance_of(step)
        if kind.accepts(value, right, tolerance):
            # An earlier mistake may be too small to show here and yet show in a later difference.
            self.carry(step, value, kind.nearest(value, right, step.from_working(self.unrounded[step.key])))
            return Mark(Status.CORRECT, 1.0, value)

        for values in (self.unrounded, self.as_typed):
            if kind.accepts(value, own := step.from_working(values[step.key]), tolerance):
                self.carry(step, value, own)
                return self.followed(step, FOLLOWS.fill(names=self.names_behind(step)))

        slip = diagnose(solution.problem, step, reading, (self.unrounded, solution.values), self.carried)
        own = step.from_working(self.unrounded[step.key])
        if slip or kind.is_plausible(value, right) or kind.is_plausible(value, own):
            self.carry(step, value, value)
            self.mistakes.add(step.key)
        messages = [text(lang) for text in (slip and slip.message, reading.warning) if text]
        return Mark(Status.WRONG, 0.0, value, slip.kind if slip else None, " ".join(messages))
