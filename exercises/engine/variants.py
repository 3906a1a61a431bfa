"""Draws variants that are realistic, honest, fair and telling."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from random import Random
from typing import NamedTuple

from exercises.engine.arithmetic import UNDEFINED, Values, why_undefined
from exercises.engine.errors import ImpossibleError, NoVariantError, Path
from exercises.engine.numerals import significant, to_multiple, without_noise
from exercises.engine.problem import Condition, Problem
from exercises.engine.quality import goes_unnoticed, unfairness
from exercises.engine.quantity import Given, Value
from exercises.engine.slips import Slip, slips_of
from exercises.engine.solving import NO_VALUE, ORDER, Solution, TableGapError, solve
from exercises.engine.tables import OutsideTableError
from exercises.messages import Message, Wording

MAX_DRAWS = 2000
MAX_WORK = 4_000_000
"""The most terms evaluated in the search for one variant, about a second's worth. A huge template gets fewer draws."""
ORDERS = 10**9
SAMPLE = 100
"""How many realistic variants decide which slips can be told apart."""
LEAST_TELLING = 8
"""How many of those must remain once the slips are ruled out."""

ALL_REFUSED = Wording(
    "draw.all_refused",
    en="all {total} draws were refused, {count} of them for: {cause}",
    ro="toate cele {total} de extrageri au fost respinse, {count} dintre ele din cauza: {cause}",
)
BROKEN_CONDITION = Wording("draw.broken_condition", en="require {condition}", ro="condiția {condition}")
UNFAIR = Wording("draw.unfair", en="unfair, {key}: {cause}", ro="variantă nedreaptă, {key}: {cause}")
NOT_TELLING = Wording("draw.not_telling", en="not telling, {slip}", ro="variantă neconcludentă, {slip}")
SLIP = Wording("draw.slip", en="{original}", ro="{keys}: {message}")
TABLE_GAP = Wording(
    "draw.table_gap",
    en="{cause}. Extend the table, narrow the givens, or rule such values out with a condition",
    ro="{cause}. Extindeți tabelul, restrângeți datele sau excludeți aceste valori printr-o condiție",
)
OUTSIDE_TABLE = Wording(
    "draw.outside_table",
    en='{key} looks outside the table "{table}"',
    ro="{key} caută în afara tabelului „{table}”",
)


class _Refusal(NamedTuple):
    cause: Message
    path: Path
    gap: Message | None = None
    """What a table lacks. Such a draw is replaced, so that no student is left without one, but the check fails."""


def draw(
    problem: Problem,
    seed: int | str,
    refusals: Counter[str] | None = None,
    refused: dict[str, dict[str, Value]] | None = None,
    *,
    strict: bool = False,
) -> Solution:
    """The variant for a seed. `refusals` counts why draws were thrown away; `refused` keeps one draw for each cause.

    With `strict`, a draw that looks outside a table is an error.
    """
    rng = Random(f"{problem.id}:{seed}")
    causes: list[_Refusal] = []
    for _ in range(min(MAX_DRAWS, MAX_WORK // problem.size)):
        shown: dict[str, Value] = {}
        outcome = _fair_draw(problem, rng, shown)
        if isinstance(outcome, Solution) and (slip := _unnoticed_slip(outcome)):
            outcome = _Refusal(NOT_TELLING(slip=slip_name(slip)), ("steps", slip.reach[0].key))
        if isinstance(outcome, Solution):
            return outcome
        if strict and outcome.gap:
            cause = TABLE_GAP(cause=outcome.gap)
            raise NoVariantError(cause, outcome.path, source=problem.id, line=problem.line_of(outcome.path))
        causes.append(outcome._replace(gap=None))
        if refusals is not None:
            refusals[outcome.cause] += 1
        if refused is not None:
            refused.setdefault(outcome.cause, shown)
    (cause, path, _), count = Counter(causes).most_common(1)[0]
    message = ALL_REFUSED(total=len(causes), count=count, cause=cause)
    raise NoVariantError(message, path, source=problem.id, line=problem.line_of(path))


def draw_with(problem: Problem, seed: int | str, fixed: Mapping[str, Value]) -> Solution:
    """A variant in which `fixed` replaces the drawn givens. Only impossible values are refused."""
    if fixed.keys() >= problem.givens.keys():
        return solve(problem, fixed)
    try:
        return solve(problem, {**draw(problem, seed).givens, **fixed})
    except ImpossibleError:
        # The clash may be with a given that was drawn to suit the replaced ones.
        rng = Random(f"{problem.id}:{seed}")
        for _ in range(SAMPLE):
            with suppress(ImpossibleError, *UNDEFINED):
                shown: dict[str, Value] = {}
                values: Values = {}
                for given in problem.draws:
                    shown[given.key] = fixed[given.key] if given.key in fixed else _value(given, rng, values)
                    values[given.key] = given.to_working(shown[given.key])
                return solve(problem, shown)
        raise


@lru_cache(maxsize=512)
def untellable(problem: Problem) -> Mapping[Slip, float]:
    """The slips that realistic givens cannot tell apart, each with the share of variants that do tell it.

    Slips are ruled out from the easiest to the hardest, for as long as enough variants remain.
    """
    rng = Random(f"{problem.id}:sample")
    sample: list[Values] = []
    for _ in range(min(5 * MAX_DRAWS, MAX_WORK // problem.size)):
        if isinstance(outcome := _fair_draw(problem, rng, {}), Solution):
            sample.append(outcome.values)
            if len(sample) == SAMPLE:
                break
    told = {
        slip: {n for n, values in enumerate(sample) if not goes_unnoticed(slip, values)} for slip in _screened(problem)
    }
    remaining, left_aside = set(range(len(sample))), {}
    for slip in sorted(told, key=lambda slip: -len(told[slip])):
        if len(remaining & told[slip]) * SAMPLE >= LEAST_TELLING * len(sample):
            remaining &= told[slip]
        else:
            left_aside[slip] = len(told[slip]) / len(sample)
    return left_aside


@lru_cache(maxsize=512)
def _screened(problem: Problem) -> tuple[Slip, ...]:
    """The slips that a draw can be chosen for. Whether one shows after a design choice depends on the student."""
    chosen = {key for key, step in problem.steps.items() if step.kind.is_chosen}
    return tuple(slip for slip in slips_of(problem) if chosen.isdisjoint(problem.ancestors[slip.reach[0].key]))


def slip_name(slip: Slip) -> Message:
    """A slip as the check lists it. Its label is English, so the Romanian is what a student would be told."""
    return SLIP(original=slip.label, keys=", ".join(slip.changes), message=slip.message)


def _unnoticed_slip(solution: Solution) -> Slip | None:
    """The first slip that this variant would mark correct, although other variants would show it."""
    problem = solution.problem
    for slip in () if problem.lists_its_variants else _screened(problem):
        if goes_unnoticed(slip, solution.values) and slip not in untellable(problem):
            return slip
    return None


def _fair_draw(problem: Problem, rng: Random, shown: dict[str, Value]) -> Solution | _Refusal:
    """One draw, or why it is refused. `shown` receives the values as they are drawn."""
    values: Values = {}
    early, late = _schedule(problem)
    for given, conditions in early:
        try:
            shown[given.key] = _value(given, rng, values)
        except UNDEFINED as error:
            section = "givens" if given.key in problem.givens else "hidden"
            cause = NO_VALUE(key=given.key, cause=why_undefined(error))
            if isinstance(error, OutsideTableError):
                return _Refusal(OUTSIDE_TABLE(key=given.key, table=error.table), (section, given.key), cause)
            return _Refusal(cause, (section, given.key))
        values[given.key] = given.to_working(shown[given.key])
        if conditions and (broken := _broken(conditions, values)):
            return broken
    if problem.shuffles:
        shown[ORDER] = 1 + int(rng.random() * ORDERS)
    try:
        solution = solve(problem, shown)
    except TableGapError as error:
        gap = _Refusal(OUTSIDE_TABLE(key=error.path[-1], table=error.table), error.path, error.summary)
        return _ruled_out(problem, (*late, *problem.possible), values | error.values) or gap
    except ImpossibleError as error:
        return _Refusal(error.summary, error.path)
    if late and (broken := _broken(late, values | solution.values)):
        return broken
    if not problem.lists_its_variants and (unfair := unfairness(problem, solution.values)):
        key, cause = unfair
        return _Refusal(UNFAIR(key=key, cause=cause), ("steps", key))
    return solution


def _value(given: Given, rng: Random, values: Values) -> Value:
    """One given's value in its own unit, drawn at random or derived from those before it."""
    if given.derive:
        value = given.from_working(given.derive(values))
        if isinstance(value, str):
            return value
        if given.step:
            return to_multiple(value, given.step)
        return significant(value, given.digits) if given.digits else value
    # Of Random's methods only random() is promised to give the same sequence in every Python.
    index = int(rng.random() * given.count)
    return given.options[index] if given.options else without_noise(given.start + index * given.step)


def _broken(conditions: tuple[Condition, ...], values: Values) -> _Refusal | None:
    """The refusal by the first of these conditions that does not hold, or None."""
    for condition in conditions:
        try:
            if condition.evaluate(values):
                continue
        except OutsideTableError as error:
            return _Refusal(OUTSIDE_TABLE(key=condition.text, table=error.table), condition.path, error.cause)
        except UNDEFINED:
            pass
        return _refusal_by(condition.text, condition.path)
    return None


def _ruled_out(problem: Problem, conditions: tuple[Condition, ...], known: Values) -> _Refusal | None:
    """The author's own condition against a draw that a table does not cover, from the results that it does have."""
    for key, step in problem.steps.items():
        if key not in known:
            with suppress(KeyError, *UNDEFINED):
                known[key] = step.evaluate(known)
    return _broken(tuple(condition for condition in conditions if condition.needs <= known.keys()), known)


@lru_cache(maxsize=4096)
def _refusal_by(condition: str, path: Path) -> _Refusal:
    """The refusal by a condition. It is cached, since most refused draws end here."""
    return _Refusal(BROKEN_CONDITION(condition=condition), path)


_Conditions = tuple[Condition, ...]


@lru_cache(maxsize=512)
def _schedule(problem: Problem) -> tuple[tuple[tuple[Given, _Conditions], ...], _Conditions]:
    """Each given with the conditions that can be tested once it is drawn; then those that need results."""
    waiting, known, early = list(problem.require), set(), []
    for given in problem.draws:
        known.add(given.key)
        early.append((given, tuple(condition for condition in waiting if condition.needs <= known)))
        waiting = [condition for condition in waiting if not condition.needs <= known]
    return tuple(early), tuple(waiting)
